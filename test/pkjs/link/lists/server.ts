// A list whose rows a test changes at will, behind the tile "Hub" of the real script and watchapp.
import type { Folder, FolderRow } from '../../../../src/pkjs/scene/folder';
import { noticeScene } from '../../../../src/pkjs/scene/notice';
import type { Answer } from '../../../../src/pkjs/values/answer';
import { bundle } from '../../../support/phone';
import { startSim, type SimOptions } from '../../../support/sim';
import { BASE, documentOf, rooms } from '../../../support/tiles';

const script = bundle('src/pkjs/index.ts', {
  'src/pkjs/hubs/index.ts': 'export const openHub = (...all) => globalThis.openList(all.at(-1));',
});
const HUB = {
  payload: { title: 'Hub' },
  hub: { kind: 'home-assistant', url: BASE, token: 'unused' },
};

export function changingList(rows: FolderRow[] = []) {
  const list = {
    rows,
    notice: 'Connecting…',
    shown: [] as string[],
    /** One for each time that it is open. */
    listeners: [] as (() => void)[],
    open(changed: () => void): Folder {
      list.listeners.push(changed);
      return {
        rows: () => [...list.rows],
        notice: () => list.notice,
        show: (ids) => void (list.shown = [...ids]),
        close: () => void list.listeners.splice(list.listeners.indexOf(changed), 1),
      };
    },
  };
  return list;
}

export async function openHub(titles: string[], options: SimOptions = {}) {
  const pressed: string[] = [];
  const server = { answer: { outcome: 'ok' } as Answer };
  const row = (title: string, more: Partial<FolderRow> = {}, question?: string): FolderRow => ({
    id: title,
    title,
    icon: 'bulb',
    action: {
      question,
      run(reply) {
        pressed.push(question ?? title);
        reply(server.answer);
      },
    },
    target: {
      scene: ({ display }) => ({
        render: () => noticeScene({ icon: 'bulb', title: `All of ${title}`, detail: '' }, display),
        close() {},
      }),
    },
    ...more,
  });
  const list = changingList(titles.map((title) => row(title)));
  // Only the shipped script has the settings page, which a save needs.
  const saver = await startSim({ config: documentOf([HUB, ...rooms(1).tiles]), launch: false });
  const sim = await startSim({ state: saver.state, script: await script, ...options });
  const connect = () => (sim.phone.run!.globals.openList = list.open);
  connect();
  await sim.steps('select settle');
  return {
    sim,
    list,
    row,
    pressed,
    server,
    /** Takes no time, so that a test decides what the watch hears of it, and when. */
    change(rows: FolderRow[], changed = list) {
      changed.rows = rows;
      sim.phone.run!.enter(() => changed.listeners.forEach((tell) => tell()));
    },
    async restartScript() {
      await sim.steps('disconnect connect');
      list.listeners.length = 0;
      await sim.waitFor(() => sim.phone.run);
      connect();
    },
  };
}
