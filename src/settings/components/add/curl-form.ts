import type { HttpRequest } from '../../../pkjs/document/model';
import { scopeOf } from '../../../pkjs/document/model/scope';
import { maskCredentials } from '../../../pkjs/log/mask';
import type { App } from '../../app/app';
import type { ButtonRef } from '../../app/route';
import { adopt } from '../../model/adopt';
import {
  buttonTile,
  iconOf,
  labelOf,
  type NewButton,
  nextColors,
  putButton,
  tileAt,
} from '../../model/tiles';
import { copyOf, type Tree } from '../../model/tree';
import { attempt, isolated } from '../../preview/borrowed';
import { readCurl } from '../../sources/curl';
import { fill, h } from '../../ui/dom';
import { labelled, textControl } from '../../ui/inputs';
import { button, card, inWords, notice } from '../../ui/parts';
import { screen } from '../shell/screen';
import { addTiles } from '../tiles/tile-actions';

const EXAMPLE = `curl -X POST http://lamp.local/api/toggle \\\n  -H 'Content-Type: application/json' \\\n  -d '{"on": true}'`;

/** The host, and the last step of the path that reads as a word. Both go to the watch. */
function namesIn({ url }: HttpRequest): [string, string] {
  const [host, ...steps] = maskCredentials(String(url))
    .replace(/^\w+:\/\/|[?#].*/g, '')
    .split('/');
  const words = steps.filter((step) =>
    /^(?!(key|with|webhook|api)$)[a-z][a-z_.-]{1,15}$/i.test(step),
  );
  return [host.replace(/:\d+$/, ''), inWords(words.pop() ?? 'Send')];
}

/** A button of a tile that exists sends that tile's headers too. A new tile inherits none. */
function inheritanceWarnings(app: App, target?: ButtonRef): string[] {
  const headers = attempt(() => {
    const { document, tile } = isolated(app.draft.tree, target?.tile ?? []);
    return tile && scopeOf(document, tile).headers;
  });
  const names = Object.keys(headers ?? {});
  return names.length ? [`It also inherits this tile's headers: ${names.join(', ')}.`] : [];
}

function use(app: App, request: HttpRequest, typedLabel: string, target?: ButtonRef): void {
  const [host, action] = namesIn(request);
  const made: NewButton = {
    label: typedLabel || action,
    icon: 'power',
    button: copyOf({ type: 0, ...request }) as unknown as Tree,
  };
  if (!target)
    return addTiles(app, 1, (tree, folder) =>
      adopt(tree, { tiles: [buttonTile(host, 'power', nextColors(tree), [made])] }, folder),
    );
  app.edit((tree) => {
    const tile = tileAt(tree, target.tile);
    const label = typedLabel || labelOf(tile, target.button) || action;
    putButton(tile, target.button, {
      ...made,
      label,
      icon: iconOf(tile, target.button) || made.icon,
    });
  });
  app.back();
}

export const curlForm = screen('curl', (app, { target }) => {
  const validation = h('div', { role: 'status', hidden: true });
  const label = textControl({ label: 'Label', placeholder: 'Optional', mode: 'prose' });
  const command = textControl({
    label: 'cURL command',
    placeholder: EXAMPLE,
    rows: 7,
    oninput: check,
  });

  function check(): HttpRequest | undefined {
    const read = readCurl(command.value);
    validation.hidden = false;
    if ('error' in read) return void fill(validation, notice('error', read.error));
    const steps = [read.request, ...(read.request.then ?? [])] as HttpRequest[];
    const sends = `Sends ${steps.map((step) => `${step.method} to ${namesIn(step)[0]}`).join(', then ')}.`;
    const warnings = [...read.warnings, ...inheritanceWarnings(app, target)];
    fill(validation, notice(warnings.length ? 'warning' : 'info', [sends, ...warnings].join(' ')));
    return read.request;
  }
  const make = (): void => {
    const request = check();
    if (request) use(app, request, label.value.trim(), target);
  };
  app.unsaved = { isPending: () => command.value.trim() !== '', apply: make };
  return {
    title: 'From cURL',
    content: [
      card(labelled('cURL command', command), labelled('Label', label)),
      validation,
      button('Make the button', make, 'primary'),
    ],
  };
});
