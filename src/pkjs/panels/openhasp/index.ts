// An open openHASP panel: the plate, its broker and its screen.
import type { Document, OpenHaspPanel, Tile } from '../../document/model';
import { scopeOf } from '../../document/model/scope';
import { after, type Cancel } from '../../platform/timers';
import type { SceneSource, Stage } from '../../scene/source';
import { devicesFor } from '../../sources';
import { openConnection, type Connection } from '../../sources/mqtt/plain-topics';
import { textOf } from '../../text/json';
import { success, type Result } from '../../values/result';
import { NO_SUCH_FILE, openFiles } from '../files';
import { pictureStore } from '../files/pictures';
import { panelView } from '../view';
import { executeLine } from './plate/commands';
import { noteActivity } from './plate/idle';
import { freshState, type Plate } from './plate/plate';
import { commandQueue } from './plate/queue';
import { reportAll } from './plate/reports';
import { boot, runSystemScript } from './plate/scripts';
import { listen, presence } from './plate/topics';
import { pageOf } from './show/page';
import { syncWithObjects } from './show/sync';

export function openOpenHasp(
  document: Document,
  tile: Tile,
  panel: OpenHaspPanel,
  stage: Stage,
): SceneSource {
  const { fill } = devicesFor(document, tile);
  const hasBroker = !!scopeOf(document, tile).mqtt;
  const files = openFiles(document, tile);
  const pictures = pictureStore(files, stage);
  const view = panelView(stage);
  const timers: Record<string, Cancel | undefined> = {};
  let connection: Connection | undefined;
  let line: Result<null> | undefined;
  let open = true;

  const plate: Plate = {
    panel,
    state: freshState(panel),
    node: fill(panel.node),
    model: `Pebble ${stage.display.name}`,
    files,
    execute: executeLine,
    unanswered: [],
    publish(topic, payload, done) {
      const message = {
        topic: `hasp/${topic}`,
        payload: textOf(payload),
        qos: 0,
        retain: false,
      } as const;
      // Only a press is worth waiting for the broker; the rest is reported anew on connecting.
      if (connection && (done || line?.ok)) connection.publish(message, done);
      else done?.(success(null));
    },
    announce(online) {
      if (!line?.ok) return;
      connection?.publish(presence(plate, online));
      if (online) reportAll(plate);
    },
    setTimer(name, ms, callback) {
      timers[name]?.();
      timers[name] = open && callback && ms !== undefined ? after(ms, callback) : undefined;
    },
    changed() {
      if (!open) return;
      syncWithObjects(plate, pictures);
      stage.invalidate();
    },
  };

  const enqueue = commandQueue(plate);

  function onStatus(status: Result<null>): void {
    const isNews = status.ok !== line?.ok;
    line = status;
    stage.invalidate();
    if (!isNews) return;
    const scripts = status.ok ? ['online', 'mqtt_on'] : ['offline', 'mqtt_off'];
    // After the pages, so that what an automation sends in answer finds its objects.
    enqueue((interpreter) => {
      plate.announce(true);
      interpreter.next(scripts.map((name) => () => runSystemScript(interpreter, name)));
    });
  }

  function status(): string | undefined {
    const { problem, pages } = plate.state;
    if (line && !line.ok) return line.cause;
    if (pages.some((page) => page.children.length)) return undefined;
    // Home Assistant may hold the pages, and send them once the plate is online.
    return problem === NO_SUCH_FILE.cause || !problem
      ? hasBroker
        ? 'Waiting for pages'
        : 'No pages'
      : problem;
  }

  noteActivity(plate);
  enqueue(boot);
  if (hasBroker) {
    connection = openConnection(document, tile, { will: presence(plate, false), onStatus });
    listen(connection, [plate.node, fill(panel.group), 'broadcast'], enqueue);
  }

  return {
    render: () => view(pageOf(plate, pictures, status())),
    close() {
      open = false;
      for (const name of Object.keys(timers)) plate.setTimer(name);
      pictures.keep([]);
      files.close();
      plate.unanswered.forEach((end) => end('Panel closed'));
      connection?.close(presence(plate, false));
    },
  };
}
