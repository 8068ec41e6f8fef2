// A `variable`, with what it picks from the last reply.
import { mdiFileTree } from '@mdi/js';
import { parametersOf } from '../../pkjs/document/compound';
import type { TextField } from '../../pkjs/document/keys/field';
import type { Json, Reading } from '../../pkjs/document/model';
import { MASK } from '../../pkjs/log/mask';
import type { App } from '../app/app';
import { isSecretName } from '../model/secrets';
import { tileRefOf } from '../model/tiles';
import { treeAt, valueAt, type Path, type Tree } from '../model/tree';
import { attempt, borrowed, isolated } from '../preview/borrowed';
import { h } from '../ui/dom';
import { button } from '../ui/parts';
import type { Entry } from './binding';
import { textField } from './scalar';

/** The request whose reply the keys at `holder` read. */
function requestFor(tree: Tree, holder: Path): Json {
  const [group, name, key] = holder.slice(-3);
  if (group === 'parameters' && key === 'read') {
    const widget = treeAt(tree, holder.slice(0, -3));
    return treeAt(parametersOf(widget as never) as Tree, [name, key]);
  }
  const isOfItsParent = /^(show|expect)$/.test(String(holder[holder.length - 1]));
  return treeAt(tree, isOfItsParent ? holder.slice(0, -1) : holder);
}

/** Where the page keeps the reply for the `variable` at `path`. */
export function replyKeyAt({ data, draft }: App, path: Path): string {
  const key = attempt(() => {
    const { document, tile } = isolated(draft.tree, tileRefOf(path));
    const request = requestFor(draft.tree, path.slice(0, -1)) as unknown as Reading;
    borrowed(data)?.takeSecretsFrom(document);
    return borrowed(data)?.keyOfReply(document, tile, request);
  });
  return key ?? '';
}

/** Fewer names than those of a single secret: a server's `sessions` are what is playing. */
const HOLDER_OF_SECRETS = /(password|secret|token|credential|\bauth)s?('\])?[.[]/i;

/** `path` leads to the text. A list's items go by the list's name. */
export function masked({ data }: App, path: string, text: string): string {
  const key = /([^.['\]]*)['\]]*$/.exec(path.replace(/(\[\d+\])+$/, ''))?.[1] ?? '';
  const isSecret = isSecretName(key, text) || HOLDER_OF_SECRETS.test(path);
  return isSecret ? MASK : (borrowed(data)?.maskSecrets(text) ?? MASK);
}

/** What the watch would show. Follows edits, and is empty without a reply. */
function resultLine(app: App, path: Path): HTMLElement {
  const line = h('p', { class: 'result', role: 'status' });
  app.whileShown(() => {
    const body =
      Object.keys(app.data.replies).length > 0 && app.data.replies[replyKeyAt(app, path)];
    const variable = String(valueAt(app.draft.tree, path) ?? '');
    const reading = { ...treeAt(app.draft.tree, path.slice(0, -1)), variable };
    const result =
      body && attempt(() => borrowed(app.data)?.interpretMessage(reading, body, Date.now()));
    line.hidden = !result;
    if (!result) return;
    line.className = `result ${result.ok ? result.value.state : 'bad'}`;
    line.textContent = result.ok
      ? `Shows: ${masked(app, variable, result.value.text).slice(0, 80)}`
      : result.cause;
  });
  return line;
}

export function variableField(entry: Entry): HTMLElement {
  const { app, path } = entry.binding;
  const field = textField(entry as Entry<TextField>);
  const pick = (): void => app.open({ screen: 'reply', path });
  field.append(resultLine(app, path));
  if (app.data.chunks && app.route.screen !== 'reply')
    field.append(button('Pick from a reply', pick, 'minor', mdiFileTree));
  return field;
}
