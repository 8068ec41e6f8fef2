// Gets the key of a Hue bridge that the page could not link, and saves it in its variable.
import { currentDocument, saveDocument, type StoredDocument } from '../document/store';
import { after, nothing, type Cancel } from '../platform/timers';
import { perform } from '../sources/http/request';
import { NOTHING_INHERITED } from '../sources/scope';
import { textOf } from '../text/json';
import { extract } from '../values/path';

const PAUSE_MS = 1000;
const MOST_TRIES = 120;

/** Undefined unless the text has a Hue preset's key empty. */
export function linkHue(
  stored: StoredDocument,
  tell: (text: string) => void,
  linked: (stored: StoredDocument) => void,
): Cancel | undefined {
  const { text } = stored;
  const [empty = '', prefix] = /"(hue_(?:\d+_)?)key": ""/.exec(text) ?? [];
  if (!empty) return undefined;
  const url = `${textOf(stored.document().variables?.[`${prefix}address`] ?? '')}/api`;
  const request = { method: 'POST', url, headers: {}, data: { devicetype: 'tessera#pebble' } };
  let stop = nothing;

  function ask(triesLeft: number): void {
    stop = perform(
      { request, inherited: NOTHING_INHERITED, secret: true, routine: true },
      (reply) => {
        if (!reply.ok) return tell(reply.cause);
        const key = extract(reply.value.text, '[0].success.username');
        if (!key.ok) {
          if (!triesLeft) return tell('Bridge not linked');
          stop = after(PAUSE_MS, () => ask(triesLeft - 1));
        } else if (currentDocument()?.text === text) {
          const saved = saveDocument(
            text.replace(empty, () => empty.slice(0, -2) + JSON.stringify(key.value)),
          );
          if (saved.ok) linked(saved.stored);
          else tell('Bridge not linked');
        }
      },
    );
  }
  tell("Press the bridge's button");
  ask(MOST_TRIES);
  return () => stop();
}
