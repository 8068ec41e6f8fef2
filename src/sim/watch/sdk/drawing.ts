import { isUtf8 } from 'node:buffer';
import { BLACK, WHITE } from '../../../pkjs/scene/color';
import { builtInWidth } from '../../../pkjs/scene/font-widths';
import { FONTS, type FontName } from '../../../pkjs/scene/fonts';
import type { Layer, Shape, TextBox } from '../../graphics/shapes';
import { layOut } from '../../graphics/text-layout';
import type { Process } from '../hardware';
import type { Calls } from '../program';
import type { Bitmaps } from './bitmaps';
import { circleIn, FULL_TURN, standardised } from './geometry';

const FONT_NAMES = Object.keys(FONTS) as FontName[];
const OVERFLOWS = ['wrap', 'ellipsis', 'fill'] as const;
const ALIGNMENTS = ['left', 'center', 'right'] as const;
const COMPOSITING = { ASSIGN: 0, OR: 2, CLEAR: 4, SET: 5 };
/** What a set bit of a bitmap without a palette paints. */
const PLAIN_INKS = { [COMPOSITING.OR]: WHITE, [COMPOSITING.CLEAR]: BLACK };
const FRESH_STATE = { fill: BLACK, stroke: BLACK, text: WHITE, width: 1, mode: COMPOSITING.ASSIGN };

/** The graphics context: it notes what the app draws. */
export class Drawing {
  shapes: Shape[] = [];
  layers: Layer[] = [];
  private state = { ...FRESH_STATE };

  readonly calls: Calls = {
    graphics_context_set_fill_color: (_, color) => (this.state.fill = this.color(color)),
    graphics_context_set_stroke_color: (_, color) => (this.state.stroke = this.color(color)),
    graphics_context_set_text_color: (_, color) => (this.state.text = this.color(color)),
    graphics_context_set_stroke_width: (_, width) => (this.state.width = width || this.state.width),
    graphics_context_set_compositing_mode: (_, mode) => (this.state.mode = mode),
    graphics_fill_rect: (_, rect, radius) => {
      if (radius) throw new Error('the simulator fills only square corners');
      this.shapes.push({
        kind: 'rect',
        color: this.state.fill,
        rect: standardised(this.process.memory.rect(rect)),
      });
    },
    graphics_draw_line: (_, ...ends) => {
      const [from, to] = ends.map((end) => this.process.memory.point(end));
      this.shapes.push({
        kind: 'line',
        color: this.state.stroke,
        width: this.state.width,
        from,
        to,
      });
    },
    graphics_fill_radial: (_, rect, mode, thickness, ...angles) => {
      const [start, end] = angles.map((angle) => angle / FULL_TURN);
      const circle = circleIn(this.process.memory.rect(rect), mode);
      if (thickness > 0)
        this.shapes.push({ kind: 'ring', color: this.state.fill, circle, thickness, start, end });
    },
    graphics_draw_bitmap_in_rect: (_, address, area) => {
      const { mode } = this.state;
      const bitmap = address && this.bitmaps.snapshot(address, PLAIN_INKS[mode]);
      const rect = this.process.memory.rect(area);
      if (bitmap)
        this.shapes.push({
          kind: 'bitmap',
          bitmap,
          rect,
          transparent: mode !== COMPOSITING.ASSIGN,
        });
    },
    fonts_get_system_font: (address) => {
      const key = this.process.memory.cString(address).toString();
      return FONT_NAMES.findIndex((name) => `RESOURCE_ID_${FONTS[name].key}` === key) + 1;
    },
    graphics_draw_text: (_, ...values) => {
      const textBox = this.textBox(values);
      if (textBox.text) this.shapes.push({ kind: 'text', color: this.state.text, ...textBox });
    },
    graphics_text_layout_get_content_size: (result, ...values) => {
      const textBox = this.textBox(values);
      const widths = layOut(textBox).map((line) => builtInWidth(line, textBox.font));
      this.process.memory.writeInt16s(
        result,
        Math.max(0, ...widths),
        widths.length * FONTS[textBox.font].lineHeight,
      );
    },
  };

  constructor(
    private readonly process: Process,
    private readonly bitmaps: Bitmaps,
  ) {}

  beginFrame(left: number): void {
    this.shapes = [];
    this.layers = [...(left ? this.layers.slice(0, 1) : []), { left, shapes: this.shapes }];
    this.state = { ...FRESH_STATE };
  }

  private color(address: number): number {
    return this.process.memory.bytes[address];
  }

  private textBox([text, font, box, overflow, alignment]: number[]): TextBox {
    const { memory, hardware, cost } = this.process;
    cost.textLayouts++;
    if (!FONT_NAMES[font - 1]) throw new Error('not a font');
    const bytes = memory.cString(text);
    const isValid = isUtf8(bytes);
    if (!isValid)
      hardware.warn(`invalid UTF-8 blanks the text ${JSON.stringify(bytes.toString())}`);
    return {
      text: isValid ? bytes.toString() : '',
      font: FONT_NAMES[font - 1],
      box: memory.rect(box),
      overflow: OVERFLOWS[overflow],
      alignment: ALIGNMENTS[alignment],
    };
  }
}
