// An object's `value_str`.
import { own } from '../../../text/json';
import type { Element } from '../../model/elements';
import type { StyledObject } from './presenter';
import { glyphRuns } from './text';

/** From -1 to 1, across and down. The numbers are LVGL's. */
// prettier-ignore
const CORNERS: Record<string, number[]> = {
  left: [-1, 0], right: [1, 0], top: [0, -1], bottom: [0, 1],
  1: [-1, -1], 2: [0, -1], 3: [1, -1], 4: [-1, 1], 5: [0, 1], 6: [1, 1], 7: [-1, 0], 8: [1, 0],
};
/** Of a letter, in font sizes. */
const [USUAL_WIDTH, USUAL_HEIGHT] = [0.55, 1.2];

export function captionOf(
  styled: StyledObject,
  fill: (text: string) => string,
): Element['caption'] {
  const { style, size, box } = styled;
  const text = fill(String(style('value_str') ?? ''));
  const { ink, fontSize = 0 } = styled.look(styled.state, 'value');
  if (!text || !ink?.opacity) return undefined;
  const [across, down] = own(CORNERS, String(style('value_align'))) ?? [0, 0];
  const slack = (side: number, taken: number): number => Math.max(0, Math.round(side - taken) >> 1);
  return {
    runs: glyphRuns(text),
    look: { ink, fontSize },
    dx: size('value_ofs_x') + across * slack(box.w, text.length * fontSize * USUAL_WIDTH),
    dy: size('value_ofs_y') + down * slack(box.h, fontSize * USUAL_HEIGHT),
  };
}
