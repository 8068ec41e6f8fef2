// A plate without a phone or a watch: commands and control events go in, messages and elements come out.
import type { OpenHaspPanel, PanelTile } from '../../../../src/pkjs/document/model';
import { readDocument } from '../../../../src/pkjs/document/read';
import { openFiles } from '../../../../src/pkjs/panels/files';
import type { Pictures } from '../../../../src/pkjs/panels/files/pictures';
import type { Element } from '../../../../src/pkjs/panels/model/elements';
import { executeLine } from '../../../../src/pkjs/panels/openhasp/plate/commands';
import { interpret } from '../../../../src/pkjs/panels/openhasp/plate/interpreter';
import { freshState, type Plate } from '../../../../src/pkjs/panels/openhasp/plate/plate';
import { boot } from '../../../../src/pkjs/panels/openhasp/plate/scripts';
import { pageOf } from '../../../../src/pkjs/panels/openhasp/show/page';
import type { ControlEvent } from '../../../../src/pkjs/scene/model';
import { textOf } from '../../../../src/pkjs/text/json';
import type { Answer } from '../../../../src/pkjs/values/answer';
import { success } from '../../../../src/pkjs/values/result';

export type Pages = string | object[];

export const jsonl = (pages: Pages) =>
  typeof pages === 'string' ? pages : pages.map((line) => JSON.stringify(line)).join('\n');

export function plateDocument(
  pages: Pages,
  { files = {}, panel = {}, ...rest }: Record<string, unknown> = {},
) {
  return {
    open_default: true,
    files: { 'L:/pages.jsonl': jsonl(pages), ...(files as object) },
    tiles: [
      {
        payload: { title: 'Plate' },
        panel: { dialect: 'openhasp', node: 'plate', ...(panel as object) },
      },
    ],
    ...rest,
  };
}

export function readPlate(pages: Pages, rest?: Record<string, unknown>) {
  const read = readDocument(JSON.stringify(plateDocument(pages, rest)));
  if (!read.ok) throw new Error(read.errors[0].cause);
  const tile = read.document.tiles[0] as PanelTile;
  return { document: read.document, tile, panel: tile.panel as OpenHaspPanel };
}

/** Its bitmaps are the effects that were asked for. */
const pictures: Pictures = {
  keep: () => undefined,
  get: () => ({ bitmap: (_width, _height, effects) => effects as never }),
};

function everyElement(elements: Element[] = []): Element[] {
  return elements.flatMap((element) => [
    element,
    ...everyElement(element.children),
    ...(element.kind === 'tabs' ? element.tabs.flatMap((tab) => everyElement(tab.children)) : []),
  ]);
}

export function benchPlate(pages: Pages, rest?: Record<string, unknown>) {
  const { document, tile, panel } = readPlate(pages, rest);
  const sent: string[] = [];
  const plate: Plate = {
    panel,
    state: freshState(panel),
    node: panel.node,
    model: 'Bench',
    files: openFiles(document, tile),
    execute: executeLine,
    unanswered: [],
    publish(topic, payload, done) {
      sent.push(`${topic.replace('plate/state/', '')} ${textOf(payload)}`);
      done?.(success(null));
    },
    announce: (online) => sent.push(`LWT ${online}`),
    setTimer: () => undefined,
    changed: () => undefined,
  };
  interpret(plate, boot);
  const page = () => pageOf(plate, pictures, undefined);
  const elements = () => everyElement([...page().elements, ...(page().overlay ?? [])]);
  const bench = {
    plate,
    page,
    elements,
    answers: [] as Answer[],
    /** Why the last command failed. */
    cause: undefined as string | undefined,
    element: (name: string) => elements().find(({ key }) => key.startsWith(`${name}:`))!,
    names: () => elements().map(({ key }) => key.split(':')[0]),
    /** This and `work` give what was published. */
    run(...lines: string[]) {
      for (const line of lines)
        interpret(
          plate,
          (interpreter) => executeLine(interpreter, line),
          (cause) => (bench.cause = cause),
        );
      return sent.splice(0);
    },
    get: (property: string) =>
      Object.values(JSON.parse(bench.run(property)[0].replace(/^\S+/, '')))[0],
    work(name: string, ...events: (ControlEvent['type'] | [ControlEvent['type'], number])[]) {
      for (const event of events) {
        const [type, value] = typeof event === 'string' ? [event, 0] : event;
        bench.element(name).onEvent!({ type, value } as ControlEvent, (answer) =>
          bench.answers.push(answer),
        );
      }
      return sent.splice(0);
    },
  };
  return bench;
}
