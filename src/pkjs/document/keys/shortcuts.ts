import { merged } from '../../text/json';
import { BUTTON_NAMES, LAUNCH_BUTTONS } from '../model';
import { objectOf, type Field, type Keys } from './field';

const TITLE: Field = { type: 'text' };
const TILE: Field = {
  type: 'either',
  plain: TITLE,
  nested: { type: 'list', of: TITLE },
  cycles: true,
  words: 'named_tile',
};
const BUTTON: Field = { type: 'choice', choices: BUTTON_NAMES.slice(), words: 'named_button' };
const SHORTCUT_KEYS: Keys = { tile: merged(TILE, { required: true }), button: BUTTON };

const QUICK_LAUNCH_KEYS: Keys = { tile: TILE, button: BUTTON };
for (const name of LAUNCH_BUTTONS) {
  QUICK_LAUNCH_KEYS[name] = objectOf(
    { keys: SHORTCUT_KEYS },
    { rare: true, words: `held_${name}` },
  );
}

export const SHORTCUTS: Keys = {
  quick_launch: objectOf({ keys: QUICK_LAUNCH_KEYS }),
  glance: objectOf({ keys: SHORTCUT_KEYS }),
};
