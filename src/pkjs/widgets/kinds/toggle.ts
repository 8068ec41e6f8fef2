import type { Asking, Channel, OnOff } from '../../document/model';
import type { IconName } from '../../icons/table';
import type { Color } from '../../scene/color';
import { boxOf, inset, NOWHERE, snappedIn, stack } from '../../scene/kit/box';
import type { Action } from '../../scene/kit/controls';
import { framed, type Frame } from '../../scene/kit/frame';
import { icon, rect, ROUND, when } from '../../scene/kit/shapes';
import type { SideIcon } from '../../scene/kit/side-icons';
import { badge, label } from '../../scene/kit/text-fit';
import type { Theme } from '../../scene/kit/theme';
import type { Box, Control, Item, Shape } from '../../scene/model';
import { failed, undecided } from '../../sources/commands/results';
import type { Reply } from '../../values/answer';
import type { Observation } from '../../values/result';
import { timestampOf, withExit, type Page, type Session } from '../parts/session';
import type { Binding } from '../value/binding';
import { switchCodec } from '../value/codecs';

const GREEN: Color = 0xc8;

/** Sends the opposite of the state. Where the device has said nothing at all, that is "on". */
export function flip(binding: Binding<boolean>, reply: Reply): void {
  binding.whenRead(reply, () => {
    const { failure, seen } = binding.sensor;
    if (binding.value() !== undefined || !(failure || seen)) binding.set(!binding.value(), reply);
    else reply(failure ? failed(failure) : undecided(seen as Observation));
  });
}

/** With a `mark`, the knob stands in the middle. */
function switchShapes(theme: Theme, area: Box, mark: IconName | undefined): Shape[] {
  const { ink, paper } = theme;
  const knobAt = (share: number): Box =>
    inset(boxOf(area.x + share * (area.w - area.h), area.y, area.h, area.h), 7);
  const outline = rect(area, ink, ROUND, 3);
  if (mark) return [outline, icon(knobAt(0.5), ink, mark)];
  const lit = theme.color && paper !== GREEN ? GREEN : ink;
  return [
    when('on', rect(area, lit, ROUND)),
    when('off', rect(area, theme.color ? theme.track : paper, ROUND)),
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
  const { theme } = session;
  const binding = session.bind(widget, switchCodec(widget));

  const set = (isOn: boolean, reply: Reply): void => binding.set(isOn, withExit(widget, reply));

  function action(name: string, target?: boolean): Action {
    const run = (reply: Reply): void =>
      target === undefined ? flip(binding, withExit(widget, reply)) : set(target, reply);
    const next = target ?? (binding.value() === undefined ? undefined : !binding.value());
    const question = next === undefined ? 'Switch?' : `Turn ${next ? 'on' : 'off'}?`;
    // What was agreed to is sent, even if the device changes while the question stands.
    const agreed = {
      name,
      run: next === undefined ? run : (reply: Reply) => set(next, reply),
    };
    return widget.confirm ? session.confirmed(agreed, question) : { name, run };
  }

  return () => {
    const value = binding.value();
    const isKnown = value !== undefined;
    const flipsAtOnce = isKnown && !!widget.write && !widget.confirm;
    const select: SideIcon = { ...action('flip'), icon: 'power' };
    const frame: Frame = {
      hold,
      status: binding.status() ?? timestampOf(binding),
    };
    if (widget.write) frame.select = select;
    if (widget.write && !isKnown && !binding.sensor.isExpecting) {
      frame.up = { ...action('on', true), icon: 'check' };
      frame.down = { ...action('off', false), icon: 'cross' };
    }
    return framed(theme, frame, (body) => {
      const [top, bottom] = stack(
        body,
        theme.size(46, 66),
        Math.min(body.h - 48, theme.size(46, 60)),
      );
      const area = snappedIn(top, theme.size(84, 120), top.h - 2);

      const control: Control = {
        control: 'toggle',
        key: 'switch',
        box: widget.write ? area : NOWHERE,
        value: value ? 1 : 0,
        focus: 'none',
        keys: flipsAtOnce ? ['select'] : [],
        shapes: switchShapes(
          theme,
          area,
          binding.isPending() ? 'sent' : isKnown ? undefined : 'question',
        ),
        onEvent: (event, reply) =>
          flipsAtOnce && 'value' in event ? set(event.value > 0, reply) : select.run(reply),
      };
      // The word waits for the device.
      const word = binding.text(binding.settled());
      const name = binding.icon();
      return [control as Item].concat(
        name ? badge(bottom, theme.ink, name, word) : label(bottom, theme.ink, word, 'huge'),
      );
    });
  };
}
