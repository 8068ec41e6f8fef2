// A µPanel without a phone or a watch: lines and presses go in, lines and elements come out.
import { metricsOf } from '../../../../src/pkjs/panels/layout/rows';
import { controlsFor } from '../../../../src/pkjs/panels/upanel/controls';
import { listenToDevice } from '../../../../src/pkjs/panels/upanel/device';
import { pageOf } from '../../../../src/pkjs/panels/upanel/page';
import { displayNamed } from '../../../../src/pkjs/scene/display';
import type { ControlEvent } from '../../../../src/pkjs/scene/model';
import { unreachable } from '../../../../src/pkjs/sources/causes';
import type { Answer } from '../../../../src/pkjs/values/answer';
import { success } from '../../../../src/pkjs/values/result';

/** `images` are the numbers that the document has files for. */
export function benchPanel(definition?: string, images: string[] = [], watch = 'basalt') {
  const sent: string[] = [];
  const device = listenToDevice((line) => sent.push(line));
  const controls = controlsFor({
    send(line, done) {
      if (!bench.isCutOff) sent.push(line);
      done(bench.isCutOff ? unreachable('Gone') : success(null));
    },
    close: () => undefined,
  });
  const page = () =>
    pageOf(device.definition!, {
      metrics: metricsOf(displayNamed(watch)!, []),
      phrases: [],
      controls,
      picture: (image) => (images.includes(image!) ? () => undefined : undefined),
    });
  const bench = {
    device,
    page,
    sent,
    isCutOff: false,
    answers: [] as Answer[],
    element: (key: string) => page().elements.find((each) => each.key.startsWith(key))!,
    work(key: string, event: ControlEvent = { type: 'tap', value: 0 }) {
      bench.element(key).onEvent!(event, (answer) => bench.answers.push(answer));
    },
  };
  if (definition !== undefined) device.define(definition);
  return bench;
}

export const says = (text: string) => ({ runs: [{ text }] });
export const filled = (rgb: number) => ({ look: { fill: { rgb } } });
