// What an element says and where, for the layouts that measure it and the drawers that set it.
import { iconNumber } from '../../icons/table';
import { boxOf, inset } from '../../scene/kit/box';
import { plain, type RichText, type Run } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import type { Leaf, Placement } from './context';

/** The width that a checkbox's square or a dropdown's arrow takes beside the text. */
export function markWidth(size: number): number {
  return size < 18 ? 16 : 22;
}

export function longest(texts: string[]): string {
  return texts.reduce((most, text) => (text.length > most.length ? text : most), '');
}

export function richTextOf(element: Leaf, size: number): RichText | undefined {
  const { bold } = element.look;
  const centred = (runs: Run[]): RichText => ({ runs, size, align: 'center' });
  switch (element.kind) {
    case 'label': {
      const { runs, align, wraps, middle } = element;
      return { runs, size, bold, align, wraps, top: !middle };
    }
    case 'button':
    case 'toggle':
      return {
        runs: element.runs,
        size,
        bold: true,
        align: element.align ?? 'center',
        wraps: true,
      };
    case 'checkbox':
      return { runs: element.runs, size, bold, wraps: true };
    case 'roller':
    case 'dropdown':
      return centred(plain(longest(element.options)));
    case 'entry':
      return centred(element.text ? plain(element.text) : [{ icon: iconNumber('microphone') }]);
    default:
      return undefined;
  }
}

export function textBoxOf({ element: { kind }, box, text, size }: Placement): Box {
  const mark = markWidth(size);
  if (text || kind === 'label') return text ?? box;
  if (kind === 'checkbox') return boxOf(box.x + mark + 2, box.y, box.w - mark - 2, box.h);
  return inset(kind === 'dropdown' ? boxOf(box.x, box.y, box.w - mark + 2, box.h) : box, 2, 1);
}
