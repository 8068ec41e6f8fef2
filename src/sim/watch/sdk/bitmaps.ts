import { CLEAR, type Color } from '../../../pkjs/scene/color';
import type { Bitmap, Rect } from '../../graphics/shapes';
import type { Process } from '../hardware';
import type { Calls } from '../program';

const BITMAP_SIZE = 32;
/** The GBitmapFormat that has no palette, and its leftmost pixel in the low bit. */
const PLAIN_1_BIT = 0;
const BITS_BY_FORMAT: Record<number, number | undefined> = { [PLAIN_1_BIT]: 1, 2: 1, 3: 2, 4: 4 };

interface Part {
  address: number;
  isOwned: boolean;
}

interface Stored {
  data: Part;
  palette: Part;
  format: number;
  rowSize: number;
  bounds: Rect;
}

function bitsOf(format: number): number {
  const bits = BITS_BY_FORMAT[format];
  if (!bits) throw new Error(`the simulator has no bitmap format ${format}`);
  return bits;
}

function reversed(byte: number): number {
  let bits = 0;
  for (let bit = 0; bit < 8; bit++) bits |= ((byte >> bit) & 1) << (7 - bit);
  return bits;
}

export class Bitmaps {
  private readonly stored = new Map<number, Stored>();

  readonly calls: Calls = {
    gbitmap_create_blank: (size, format) => {
      const { x: w, y: h } = this.process.memory.point(size);
      return this.create({ x: 0, y: 0, w, h }, format);
    },
    gbitmap_get_data: (bitmap) => this.find(bitmap).data.address,
    // As on the watch, this does not free the data it replaces.
    gbitmap_set_data: (bitmap, address, format, rowSize, isOwned) =>
      this.change(bitmap, {
        data: { address, isOwned: Boolean(isOwned) },
        format,
        rowSize,
      }),
    gbitmap_set_bounds: (bitmap, bounds) =>
      this.change(bitmap, { bounds: this.process.memory.rect(bounds) }),
    gbitmap_set_palette: (bitmap, address, isOwned) => {
      if (!bitmap || !address) return;
      this.release(this.find(bitmap).palette);
      this.change(bitmap, { palette: { address, isOwned: Boolean(isOwned) } });
    },
    gbitmap_destroy: (bitmap) => this.destroy(bitmap),
  };

  constructor(private readonly process: Process) {}

  /** The bitmap as it is now, or undefined if this screen cannot draw it. */
  snapshot(bitmap: number, plainInk: Color | undefined): Bitmap | undefined {
    const { memory, hardware } = this.process;
    const { data, palette, format, rowSize, bounds } = this.find(bitmap);
    const bitsPerPixel = bitsOf(format);
    if (bitsPerPixel > 2 && !hardware.display.color) {
      hardware.warn('a black-and-white watch cannot draw a 4-bit bitmap');
      return undefined;
    }
    if (bounds.w <= 0 || bounds.h <= 0) return undefined;
    const rows = memory.copy(data.address, rowSize * (bounds.y + bounds.h));
    const layout = { bitsPerPixel, rowSize, bounds };
    if (format !== PLAIN_1_BIT) {
      return { ...layout, data: rows, palette: memory.copy(palette.address, 1 << bitsPerPixel) };
    }
    if (plainInk === undefined) throw new Error('the simulator only ORs or clears a plain bitmap');
    return { ...layout, data: rows.map(reversed), palette: Uint8Array.of(CLEAR, plainInk) };
  }

  private create(bounds: Rect, format: number): number {
    const { heap, memory } = this.process;
    const bitsPerPixel = bitsOf(format);
    const isPlain = format === PLAIN_1_BIT;
    const rowSize = isPlain
      ? Math.ceil(bounds.w / 32) * 4
      : Math.ceil((bounds.w * bitsPerPixel) / 8);
    const sizes = [BITMAP_SIZE, rowSize * bounds.h, ...(isPlain ? [] : [1 << bitsPerPixel])];
    const blocks = sizes.map((size) => heap.allocate(size));
    if (blocks.includes(0)) {
      blocks.forEach((block) => heap.free(block));
      return 0;
    }
    blocks.forEach((block, index) => memory.write(block, new Uint8Array(sizes[index])));
    const [, data, palette] = [...blocks, 0].map((address) => ({ address, isOwned: true }));
    this.stored.set(blocks[0], { data, palette, format, rowSize, bounds });
    return blocks[0];
  }

  private destroy(bitmap: number): void {
    if (!bitmap) return;
    const { data, palette } = this.find(bitmap);
    [data, palette, { address: bitmap, isOwned: true }].forEach((part) => this.release(part));
    this.stored.delete(bitmap);
  }

  private release({ address, isOwned }: Part): void {
    if (isOwned) this.process.heap.free(address);
  }

  private change(bitmap: number, fields: Partial<Stored>): void {
    if (bitmap) Object.assign(this.find(bitmap), fields);
  }

  private find(bitmap: number): Stored {
    const stored = this.stored.get(bitmap);
    if (!stored) throw new Error('not a bitmap');
    return stored;
  }
}
