// An open µPanel: its device, the line to it, and its screen.
import type { Document, MicroPanel, PanelTile } from '../../document/model';
import { nothing } from '../../platform/timers';
import type { Scene } from '../../scene/model';
import { noticeScene, type Notice } from '../../scene/notice';
import type { SceneSource, Stage } from '../../scene/source';
import { openFiles } from '../files';
import { locate } from '../files/drives';
import { pictureStore } from '../files/pictures';
import { metricsOf } from '../layout/rows';
import { panelView } from '../view';
import { controlsFor } from './controls';
import { describeFault } from './cursor';
import { listenToDevice } from './device';
import { pageOf } from './page';
import { isDrivePath } from './parse';
import { openTransport } from './transport';

/** Image 5.20 is the file `L:/5.20.png`, or the first of the others that the document has. */
const IMAGE_ENDINGS = ['.png', '.jpg', ''];
const MOST_EARLY = 100;

export function openMicroPanel(
  document: Document,
  tile: PanelTile,
  panel: MicroPanel,
  stage: Stage,
): SceneSource {
  const files = openFiles(document, tile);
  const pictures = pictureStore(files, stage);
  const view = panelView(stage);
  const device = listenToDevice((line) => transport.send(line, nothing));
  let trouble: string | undefined;
  /** Retained run-time lines that came before the definition. */
  let early: string[] = [];
  let fileTrouble: string | undefined;

  const fileOf = (image: string | undefined): string | undefined =>
    image
      ? IMAGE_ENDINGS.map((end) => image + end).filter((name) => locate(document, name))[0]
      : undefined;

  function changed(): void {
    if (device.definition) early.splice(0, Infinity).forEach(device.hear);
    const names = device
      .images()
      .map(fileOf)
      .filter((name): name is string => !!name);
    pictures.keep(names.map((name) => ({ name, version: 0 })));
    stage.invalidate();
  }

  const transport = openTransport(document, tile, panel, {
    message(text, isRetained) {
      // Retained messages come in any order, and a definition comes again with each connection.
      if (isRetained && !device.definition && text[0] === '#')
        early = early.slice(-MOST_EARLY).concat(text);
      else if (!isRetained || text.trim() !== device.definition?.text.trim()) device.hear(text);
      changed();
    },
    connection(result) {
      trouble = result.ok ? undefined : result.cause;
      stage.invalidate();
    },
  });
  const controls = controlsFor(transport);

  function define(text: string): void {
    if (!device.definition) device.define(text);
    changed();
  }
  if (panel.definition && isDrivePath(panel.definition)) {
    files.text(panel.definition, (result) => {
      if (result.ok) return define(result.value);
      fileTrouble = result.cause;
      stage.invalidate();
    });
  } else if (panel.definition) define(panel.definition);

  function notice(): Notice {
    const { title } = tile.payload;
    const cause = fileTrouble ?? trouble;
    if (device.fault)
      return { icon: 'alert', title: 'Bad definition', detail: describeFault(device.fault) };
    return cause
      ? { icon: 'alert', title, detail: cause }
      : { icon: 'wifi', title, detail: 'Waiting for the panel' };
  }

  function render(): Scene {
    const { definition, fault } = device;
    if (!definition) return noticeScene(notice(), stage.display);
    const page = pageOf(definition, {
      metrics: metricsOf(stage.display, []),
      phrases: panel.phrases ?? [],
      controls,
      picture(image) {
        const name = fileOf(image);
        return name ? pictures.get(name).bitmap : undefined;
      },
    });
    page.layout = panel.layout ?? 'auto';
    page.status = trouble ?? (fault && `Bad definition at ${fault.at + 1}`);
    return view(page);
  }

  return {
    render,
    close() {
      controls.close();
      transport.close();
      pictures.keep([]);
      files.close();
    },
  };
}
