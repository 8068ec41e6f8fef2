import type { Reply } from '../../actions/answer';
import { failed, undecided } from '../../actions/results';
import type { Asking, Channel, OnOff } from '../../document/widget';
import type { IconName } from '../../icons/table';
import type { Observation } from '../../net/types';
import type { Color } from '../../scene/color';
import type { Box, Control, Shape } from '../../scene/model';
import { framed, type Frame } from '../look/frame';
import type { Action, Hint } from '../look/hints';
import type { Look } from '../look/look';
import { box, centred, icon, inset, label, NOWHERE, rect, ROUND, rows, when } from '../look/shapes';
import { leaving, stampOf, type Page, type Session } from '../parts/session';
import type { Cell } from '../value/cell';
import { switchCodec } from '../value/codecs';

const GREEN: Color = 0xc8;

/** Sends the opposite of the state. Where the device has said nothing at all, that is "on". */
export function flip(cell: Cell<boolean>, reply: Reply): void {
  cell.whenRead(() => {
    const { failure, seen } = cell.sensor;
    if (cell.value() !== undefined || !(failure || seen)) cell.set(!cell.value(), reply);
    else reply(failure ? failed(failure) : undecided(seen as Observation));
  });
}

/** With a `mark`, the knob stands in the middle. */
function switchShapes(look: Look, area: Box, mark: IconName | undefined): Shape[] {
  const { ink, paper } = look;
  const knobAt = (share: number): Box =>
    inset(box(area.x + share * (area.w - area.h), area.y, area.h, area.h), 7);
  const outline = rect(area, ink, ROUND, 3);
  if (mark) return [outline, icon(knobAt(0.5), ink, mark)];
  const lit = look.color && paper !== GREEN ? GREEN : ink;
  return [
    when('on', rect(area, lit, ROUND)),
    when('off', rect(area, look.color ? look.track : paper, ROUND)),
    outline,
    when('on', rect(knobAt(1), lit === ink ? paper : ink, ROUND)),
    when('off', rect(knobAt(0), ink, ROUND)),
  ];
}

export function toggle(
  widget: Channel & OnOff & Asking,
  session: Session,
  hold?: Frame['hold'],
): Page {
  const { look } = session;
  const cell = session.cell(widget, switchCodec(widget));

  const set = (isOn: boolean, reply: Reply): void => cell.set(isOn, leaving(widget, reply));

  function action(name: string, target?: boolean): Action {
    const run = (reply: Reply): void =>
      target === undefined ? flip(cell, leaving(widget, reply)) : set(target, reply);
    const next = target ?? (cell.value() === undefined ? undefined : !cell.value());
    const question = next === undefined ? 'Switch?' : `Turn ${next ? 'on' : 'off'}?`;
    // What was agreed to is sent, even if the device changes while the question stands.
    const agreed = {
      name,
      run: next === undefined ? run : (reply: Reply) => set(next, reply),
    };
    return widget.confirm ? session.confirmed(agreed, question) : { name, run };
  }

  return () => {
    const value = cell.value();
    const isKnown = value !== undefined;
    const flipsAtOnce = isKnown && !!widget.write && !widget.confirm;
    const select: Hint = { ...action('flip'), icon: 'power' };
    const frame: Frame = {
      hold,
      status: cell.status() ?? stampOf(cell),
    };
    if (widget.write) frame.select = select;
    if (widget.write && !isKnown && !cell.sensor.isExpecting) {
      frame.up = { ...action('on', true), icon: 'check' };
      frame.down = { ...action('off', false), icon: 'cross' };
    }
    return framed(look, frame, (body) => {
      const [top, bottom] = rows(body, look.size(46, 66), Math.min(body.h - 48, look.size(46, 60)));
      const area = centred(top, look.size(84, 120), top.h - 2);

      const control: Control = {
        control: 'toggle',
        key: 'switch',
        box: widget.write ? area : NOWHERE,
        value: value ? 1 : 0,
        focus: 'none',
        keys: flipsAtOnce ? ['select'] : [],
        shapes: switchShapes(
          look,
          area,
          cell.isPending() ? 'sent' : isKnown ? undefined : 'question',
        ),
        onEvent: (event, reply) =>
          flipsAtOnce && 'value' in event ? set(event.value > 0, reply) : select.run(reply),
      };
      // The word waits for the device.
      const word = cell.text(cell.settled());
      return [control, label(bottom, look.ink, word, 'huge')];
    });
  };
}
