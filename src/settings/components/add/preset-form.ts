import { isSecretName } from '../../model/secrets';
import { tilesOf } from '../../model/tiles';
import { addPreset, firstAnswer } from '../../sources/preset';
import { helpFor } from '../../sources/preset-help';
import { PRESETS } from '../../sources/presets';
import { describe, labelled, textControl, textInput } from '../../ui/inputs';
import { button, card, errorLine, inWords } from '../../ui/parts';
import { screen } from '../shell/screen';
import { addTiles } from '../tiles/tile-actions';

export const presetForm = screen('preset', (app, route) => {
  const preset = PRESETS[route.preset];
  const answers: Record<string, string> = {};

  const questions = Object.entries(preset.examples).map(([name, example]) => {
    const secret = isSecretName(name);
    const isAddress = example.includes('://');
    answers[name] = secret ? '' : firstAnswer(example);
    const label = inWords(name);
    const error = errorLine('Required');
    const input = textInput({
      label,
      value: answers[name],
      placeholder: example ? (secret ? undefined : example) : 'Optional',
      mode: isAddress ? 'url' : undefined,
      secret,
      oninput(text) {
        answers[name] = text;
        error.hidden = true;
      },
    });
    const field = labelled(label, [input, error], helpFor(preset.file, name, example));
    const isMissing = (): boolean => !(error.hidden = !example || answers[name].trim() !== '');
    return { field, error, isMissing };
  });

  const add = (): void => {
    const [missing] = questions.filter(({ isMissing }) => isMissing());
    if (!missing)
      return addTiles(app, tilesOf(preset.document).length, (tree) =>
        addPreset(tree, preset, title.value, answers),
      );
    const input = missing.field.querySelector('input');
    describe(input, missing.error);
    input?.focus();
  };
  const title = textControl({ label: 'Title', placeholder: preset.name, mode: 'prose' });
  const untouched = Object.values(answers).join();
  app.unsaved = { isPending: () => Object.values(answers).join() !== untouched, apply: add };
  return {
    title: preset.name,
    content: [
      card(
        questions.map(({ field }) => field),
        labelled('Title', title, "The tile's name in the watch's menu."),
      ),
      button('Add tile', add, 'primary'),
    ],
  };
});
