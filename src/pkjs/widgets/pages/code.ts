// A code of digits: Up and Down choose one, Select enters it, and a held Select sends the code.
import { inset, snappedIn, stack } from '../../scene/kit/box';
import { actionControl, localAction, localRange } from '../../scene/kit/controls';
import { framed, type Frame } from '../../scene/kit/frame';
import { rect, text } from '../../scene/kit/shapes';
import { label } from '../../scene/kit/text-fit';
import { VALUE_MARK } from '../../scene/model';
import type { Reply } from '../../values/answer';
import type { Page, Session } from '../parts/session';

const LONGEST_CODE = 12;

/** What has been entered stays on the phone: the watch is told only how many digits. */
export function codePage({ theme }: Session, send: (code: string, reply: Reply) => void): Page {
  let code = '';
  let digit = 0;
  const turn = (by: number) => (): number => (digit = (digit + by) % 10);
  const enter = localAction('enter', () => (code = (code + digit).slice(0, LONGEST_CODE)));
  const erase = localAction('erase', () => (code = code.slice(0, -1)));
  const sides: Frame = {
    up: { ...localAction('up', turn(1)), icon: 'up' },
    down: { ...localAction('down', turn(9)), icon: 'down' },
    select: { ...enter, icon: 'right', mustBeSeen: true },
    hold: {
      name: 'send',
      label: 'send',
      run: (reply) =>
        code ? send(code, reply) : reply({ outcome: 'failed', text: 'Enter the code first' }),
    },
  };

  return () =>
    framed(theme, sides, (body) => {
      const line = theme.size(26, 34);
      const [top, bottom] = stack(body, Math.min(body.h - line, theme.size(52, 64)), line);
      const wheel = snappedIn(top, theme.size(44, 56), top.h - 4);
      const shown = { ...text(wheel, theme.paper, VALUE_MARK, 'huge'), number: { decimals: 0 } };
      return [
        localRange('digit', (value) => (digit = value), {
          box: inset(wheel, -8),
          value: digit,
          max: 9,
          wraps: true,
          keys: ['up', 'down'],
          drag: 'wheel',
          shapes: [rect(wheel, theme.ink, 5), shown],
        }),
        label(bottom, theme.ink, code.replace(/./g, '•') || 'Enter code', 'largeBold'),
        ...(code ? [actionControl(erase, { keys: ['back'] })] : []),
      ];
    });
}
