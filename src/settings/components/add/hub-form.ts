import { mdiHomeAssistant } from '@mdi/js';
import { HUB } from '../../../pkjs/document/keys/hubs';
import { everyKey } from '../../../pkjs/document/keys/field';
import { wordsFor } from '../../../pkjs/document/keys/words';
import { appendTiles } from '../../model/adopt';
import { nextColors } from '../../model/tiles';
import { describe, labelled, textInput } from '../../ui/inputs';
import { button, card, errorLine, fold, lines } from '../../ui/parts';
import { screen } from '../shell/screen';
import { addTiles } from '../tiles/tile-actions';

type Answers = Record<string, string | undefined>;

interface HubEntry {
  kind: string;
  name: string;
  /** An SVG path for the page, and the tile's icon. */
  badge: string;
  icon: string;
  summary: string;
  example: string;
  /** Keys of the hub that are asked for after its address, and those that are folded away. */
  asks: string[];
  folded: { title: string; keys: string[] };
  /** Given an address, the keys that must not be empty. */
  needs(answers: Answers): string[];
}

export const HUB_ENTRIES: HubEntry[] = [
  {
    kind: 'home-assistant',
    name: 'Home Assistant',
    badge: mdiHomeAssistant,
    icon: 'home',
    summary: 'Sign in, and all of it is on the watch',
    example: 'http://homeassistant.local:8123',
    asks: ['username', 'password', 'one_time_code'],
    folded: { title: 'Use a token instead', keys: ['token'] },
    needs: ({ token }) => (token ? [] : ['username', 'password']),
  },
];

/** A token stands in for all else. A password keeps its spaces. */
function settingsOf({ url = '', ...rest }: Answers): Record<string, string> {
  const given = Object.entries(rest.token ? { token: rest.token } : rest)
    .map(([key, text = '']) => [key, key === 'password' ? text : text.trim()])
    .filter(([, text]) => text);
  const address = url.trim().replace(/^(?!\w+:\/\/)/, 'http://');
  return { url: address, ...Object.fromEntries(given) };
}

export const hubForm = screen('hub', (app, route) => {
  const entry = HUB_ENTRIES[route.entry];
  const keys = everyKey(HUB);
  const answers: Answers = {};
  const questions = new Map<string, { field: HTMLElement; error: HTMLElement }>();

  function question(key: string): HTMLElement {
    const { label, help } = wordsFor(key, keys[key]);
    const error = errorLine('Required');
    const input = textInput({
      label,
      placeholder: key === 'url' ? entry.example : undefined,
      mode: key === 'url' ? 'url' : key === 'one_time_code' ? 'decimal' : undefined,
      secret: key === 'password' || key === 'token',
      oninput(text) {
        answers[key] = text;
        error.hidden = true;
      },
    });
    const field = labelled(label, [input, error], help);
    questions.set(key, { field, error });
    return field;
  }

  function add(): void {
    const missing = ['url', ...entry.needs(answers)].filter((key) => !answers[key]?.trim());
    for (const [key, { error }] of questions) error.hidden = !missing.includes(key);
    const first = questions.get(missing[0]);
    if (first) {
      const input = first.field.querySelector('input');
      describe(input, first.error);
      return input?.focus();
    }
    addTiles(app, 1, (tree) => {
      const payload = { title: entry.name, icon: entry.icon, ...nextColors(tree) };
      appendTiles(tree, [{ payload, hub: { kind: entry.kind, ...settingsOf(answers) } }]);
    });
  }

  app.unsaved = { isPending: () => Object.values(answers).some(Boolean), apply: add };
  const { title, keys: foldedKeys } = entry.folded;
  return {
    title: entry.name,
    content: [
      card(['url', ...entry.asks].map(question)),
      card(fold('hub-more', lines(title), false, foldedKeys.map(question))),
      button('Add tile', add, 'primary'),
    ],
  };
});
