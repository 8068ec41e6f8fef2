import type { App } from '../../app/app';
import type { Answers, RouteTo } from '../../app/route';
import { isSecretName } from '../../model/secrets';
import { tilesOf } from '../../model/tiles';
import { addPreset, firstAnswer, tidyAnswer } from '../../sources/preset';
import { cautionFor, helpFor } from '../../sources/preset-help';
import { DEVICES } from '../../sources/presets';
import type { Child } from '../../ui/dom';
import { labelled, selectInput, textInput } from '../../ui/inputs';
import { button, card, errorLine, fold, inWords, lines, notice } from '../../ui/parts';
import { screen } from '../shell/screen';
import { addTiles } from '../tiles/tile-actions';
import { hueLink } from './hue-link';
import { hasMissing, type Question } from './questions';

/** With `choices` it is chosen from what the device listed. */
function question(
  file: string,
  name: string,
  example: string,
  answers: Answers,
  choices?: string[][],
): Question {
  const secret = isSecretName(name);
  const label = inWords(name);
  const error = errorLine('Required');
  function oninput(text: string): void {
    answers[name] = text;
    error.hidden = true;
  }
  answers[name] ??= firstAnswer(example);
  const all = [['', 'Choose one'], ...(choices ?? [])];
  const input = choices
    ? selectInput(
        label,
        all.map(([, title]) => title),
        all.findIndex(([id]) => id === answers[name]),
        (index) => oninput(all[index][0]),
      )
    : textInput({
        label,
        value: answers[name],
        placeholder: example ? (secret ? undefined : `Such as ${example}`) : 'Optional',
        mode: example.includes('://') ? 'url' : undefined,
        secret,
        oninput,
      });
  const field = labelled(label, [input, error], choices ? undefined : helpFor(file, name, example));
  // The phone links a bridge that has no key yet.
  const isNeeded = !!example && `${file} ${name}` !== 'hue key';
  return { field, error, isMissing: () => isNeeded && !answers[name].trim() };
}

/** The key comes from the link button, and the light from the bridge's list. */
function hueFields(
  app: App,
  route: RouteTo<'preset'>,
  [address, key, light]: HTMLElement[],
): Child {
  const { answers = {}, lights } = route;
  if (lights) return [address, light];
  const link = hueLink(
    () => tidyAnswer(answers.address, 'http://bridge'),
    (found) => {
      answers.key = found.key;
      route.lights = found.lights;
      app.say('Linked. Now choose a light.');
    },
  );
  return [address, link, light, fold('key', lines('I have a key'), false, key)];
}

export const presetForm = screen('preset', (app, route) => {
  const { name: device, variants } = DEVICES[route.device];
  const { preset } = variants[route.variant ?? 0];
  const { file, examples } = preset;
  const answers = (route.answers ??= {});
  const questions = Object.entries(examples).map(([name, example]) =>
    question(file, name, example, answers, name === 'light' ? route.lights : undefined),
  );
  const fields = questions.map(({ field }) => field);

  function add(): void {
    if (hasMissing(questions)) return;
    addTiles(app, tilesOf(preset.document).length, (tree, folder) =>
      addPreset(tree, preset, route.title ?? '', answers, folder),
    );
  }
  function chooseVariant(variant: number): void {
    const next = variants[variant].preset.examples;
    // A device's address and password are not its broker's.
    if (next.address?.slice(0, 2) !== examples.address?.slice(0, 2)) route.answers = {};
    route.variant = variant;
    app.redraw();
  }
  const title = textInput({
    label: 'Title',
    value: route.title,
    placeholder: preset.name,
    mode: 'prose',
    oninput: (text) => (route.title = text),
  });
  const isAnswered = ([name, example]: string[]): boolean => answers[name] !== firstAnswer(example);
  app.unsaved = { isPending: () => Object.entries(examples).some(isAnswered), apply: add };
  const labels = variants.map(({ label }) => label);
  const caution = cautionFor(file);
  return {
    title: device,
    content: [
      card(
        labels.length > 1 &&
          labelled('Kind', selectInput('Kind', labels, route.variant ?? 0, chooseVariant)),
        file === 'hue' ? hueFields(app, route, fields) : fields,
        labelled('Title', title, "The tile's name in the watch's menu."),
      ),
      caution && notice('info', caution),
      button('Add tile', add, 'primary'),
    ],
  };
});
