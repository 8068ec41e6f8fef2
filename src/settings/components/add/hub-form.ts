import { mdiHomeAssistant, mdiZigbee } from '@mdi/js';
import { everyKey } from '../../../pkjs/document/keys/field';
import { HUB } from '../../../pkjs/document/keys/hubs';
import { wordsFor } from '../../../pkjs/document/keys/words';
import type { Answers, Route } from '../../app/route';
import { appendTiles } from '../../model/adopt';
import { nextColors } from '../../model/tiles';
import { HUB_CLIENTS } from '../../sources/hubs';
import { labelled, textInput } from '../../ui/inputs';
import { actions, button, card, errorLine, fold, lines } from '../../ui/parts';
import { screen } from '../shell/screen';
import { addTiles } from '../tiles/tile-actions';
import { addressCheck } from './address-check';
import { hasMissing, type Question } from './questions';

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
    example: 'homeassistant.local',
    asks: ['username', 'password', 'one_time_code'],
    folded: { title: 'Use a token instead', keys: ['token'] },
    needs: ({ token }) => (token ? [] : ['username', 'password']),
  },
  {
    kind: 'zigbee2mqtt',
    name: 'Zigbee2MQTT',
    badge: mdiZigbee,
    icon: 'bulb',
    summary: 'Every device, from one address',
    example: 'raspberrypi.local:8080',
    asks: [],
    folded: { title: 'If its page asks for a token', keys: ['token'] },
    needs: () => [],
  },
];

/** A token stands in for all else. A password keeps its spaces. */
function credentialsOf({ token, ...rest }: Answers): Answers {
  const given = Object.entries(token ? { token } : rest)
    .filter(([key]) => key !== 'url')
    .map(([key, text]) => [key, key === 'password' ? text : text.trim()])
    .filter(([, text]) => text);
  return Object.fromEntries(given);
}

export const hubForm = screen('hub', (app, route) => {
  const entry = HUB_ENTRIES[route.entry];
  const keys = everyKey(HUB);
  const answers = (route.answers ??= {});
  const client = HUB_CLIENTS[entry.kind];
  const check = addressCheck(entry.name, client);
  const questions: Question[] = [];
  const browse = button('Add and pick favourites', () => void add(true), 'tonal');
  // A password is of no use to the page: only the phone can sign in with it.
  const offerBrowsing = (): boolean => (browse.hidden = entry.needs(answers).length > 0);

  function question(key: string): HTMLElement {
    const { label, help } = wordsFor(key, keys[key]);
    const isAddress = key === 'url';
    const error = errorLine('Required');
    const input = textInput({
      label,
      value: answers[key],
      placeholder: isAddress ? entry.example : undefined,
      mode: isAddress ? 'url' : key === 'one_time_code' ? 'decimal' : undefined,
      secret: key === 'password' || key === 'token',
      oninput(text) {
        answers[key] = text;
        // A token answers for the user name and password too.
        for (const each of questions) each.error.hidden ||= !each.isMissing();
        if (isAddress) check.follow(text);
        offerBrowsing();
      },
    });
    const field = isAddress
      ? labelled(label, [input, error, check.line])
      : labelled(label, [input, error], help);
    const isNeeded = (): boolean => isAddress || entry.needs(answers).includes(key);
    questions.push({ field, error, isMissing: () => isNeeded() && !answers[key]?.trim() });
    return field;
  }

  async function add(browses = false): Promise<void> {
    if (hasMissing(questions)) return;
    const bases = await check.addresses();
    const [url] = bases;
    // A second tap may have come meanwhile.
    if (!url || app.route !== route) return;
    if (bases.length > 1) app.guesses.push({ bases, path: client.path });
    addTiles(app, 1, (tree) => {
      const payload = { title: entry.name, icon: entry.icon, ...nextColors(tree) };
      appendTiles(tree, [{ payload, hub: { kind: entry.kind, url, ...credentialsOf(answers) } }]);
    });
    const added = app.route as Route;
    if (browses && added.screen === 'tile') app.open({ screen: 'favourites', tile: added.tile });
  }

  check.follow(answers.url ?? '');
  offerBrowsing();
  app.unsaved = { isPending: () => Object.values(answers).some(Boolean), apply: add };
  const { title, keys: foldedKeys } = entry.folded;
  return {
    title: entry.name,
    content: [
      card(['url', ...entry.asks].map(question)),
      card(fold('hub-more', lines(title), false, foldedKeys.map(question))),
      actions(
        browse,
        button('Add tile', () => void add(), 'primary'),
      ),
    ],
  };
});
