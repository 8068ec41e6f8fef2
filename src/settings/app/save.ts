import { BUTTON_NAMES, type ButtonName } from '../../pkjs/document/model';
import { encodeReply } from '../../pkjs/settings/reply';
import { tileRefOf } from '../model/tiles';
import type { Path } from '../model/tree';
import { counted } from '../ui/parts';
import type { App } from './app';
import { closePage } from './close';
import { trailToTile, type Route } from './route';

/** The screens that lead to a path's field. */
function trailTo(path: Path): Route[] {
  if (path[0] !== 'tiles') return [{ screen: path.length ? 'options' : 'json' }];
  const tile = tileRefOf(path);
  const [part, key, target] = path.slice(2 * tile.length);
  if (!tile.length || part === undefined) return [{ screen: 'json' }];
  const button = (
    part === 'buttons' ? key : part === 'payload' && BUTTON_NAMES[target as number]
  ) as ButtonName;
  const trail = trailToTile(tile);
  return BUTTON_NAMES.includes(button) ? [...trail, { screen: 'button', tile, button }] : trail;
}

async function close(app: App, reply: string): Promise<void> {
  if (await closePage(reply)) return;
  app.say('Not saved: too large to send back. Move files and icons to URLs.');
}

/** Closes the page with the document, or else shows its first error. */
export async function save(app: App): Promise<void> {
  const { draft, route, unsaved } = app;
  if (unsaved?.isPending()) {
    await unsaved.apply();
    // Still there: the screen has said what it lacks.
    if (app.route === route) return;
  }
  if (draft.isBlank && !app.data.document) return close(app, '');
  const { errors } = draft.problems;
  const guesses = app.guesses.filter(({ bases }) => draft.text.includes(`"${bases[0]}"`));
  if (errors.length === 0) return close(app, encodeReply(draft.text, guesses));
  const inText = app.route.screen === 'json' || !draft.version.fromForm;
  const cause = draft.isBlank ? errors[0].cause : `${counted(errors.length, 'error')} to fix first`;
  const text = `Not saved: ${cause}.`;
  app.go(inText ? [{ screen: 'json' }] : trailTo(errors[0].segments), { text, undoable: false });
  document.querySelector('.problem.error')?.scrollIntoView({ block: 'center' });
}
