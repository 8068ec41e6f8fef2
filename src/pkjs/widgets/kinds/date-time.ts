// Date and time: Up and Down turn a field, Select moves on, and after the last one sends.
import type { DateWidget, TimeWidget } from '../../document/model';
import { now } from '../../platform/timers';
import type { Color } from '../../scene/color';
import { boxOf, inset, NOWHERE, snappedIn, stack } from '../../scene/kit/box';
import { actionControl, localRange } from '../../scene/kit/controls';
import { framed } from '../../scene/kit/frame';
import { icon, rect, ROUND, text, when } from '../../scene/kit/shapes';
import { fontFor } from '../../scene/kit/text-fit';
import { VALUE_MARK, type Box, type Control, type Item, type Shape } from '../../scene/model';
import { fieldsOf, localMoment, momentOf, type Fields } from '../../text/date-time';
import type { Reply } from '../../values/answer';
import type { Page, Session } from '../parts/session';
import { UNKNOWN } from '../value/binding';
import { dateTimeCodec } from '../value/date-time';

const [YEAR, MONTH, DAY, HOUR, MINUTE, SECOND] = [0, 1, 2, 3, 4, 5];
const GAP = 4;

function limitsOf(fields: Fields, minuteStep: number): number[][] {
  const days = fieldsOf(momentOf([fields[YEAR], fields[MONTH] + 1, 0, 0, 0, 0]))[DAY];
  return [
    [1900, 2199],
    [1, 12],
    [1, days],
    [0, 23],
    [0, 59 - (59 % minuteStep)],
  ];
}

export function dateTime(widget: DateWidget | TimeWidget, session: Session): Page {
  const { theme } = session;
  const binding = session.bind(widget, dateTimeCodec(widget.kind, widget.pattern));
  const isDate = widget.kind === 'date';
  const places = isDate ? [YEAR, MONTH, DAY] : [HOUR, MINUTE];
  const step = isDate ? 1 : widget.step;
  const start = fieldsOf(localMoment(now()));
  start[MINUTE] -= start[MINUTE] % step;
  for (const place of isDate ? [HOUR, MINUTE, SECOND] : [SECOND]) start[place] = 0;
  let draft: Fields | undefined;

  function current(): Fields {
    const value = binding.value();
    const fields = (draft ?? (value === undefined ? start : fieldsOf(value))).slice();
    fields[DAY] = Math.min(fields[DAY], limitsOf(fields, step)[DAY][1]);
    return fields;
  }

  const isBlank = (): boolean => !draft && !!widget.read && binding.value() === undefined;

  function field(place: number, area: Box): Control {
    const fields = current();
    const [min, max] = limitsOf(fields, step)[place];
    const font = fontFor(
      '00',
      inset(area, 1, -2),
      isDate ? theme.size('largeBold', 'titleBold') : 'huge',
    );
    const digits = (color: Color): Shape =>
      isBlank()
        ? text(area, color, UNKNOWN, font)
        : { ...text(area, color, VALUE_MARK, font), number: { decimals: 0, digits: 2 } };
    const arrow = (y: number, name: 'up' | 'down'): Shape =>
      icon(boxOf(area.x, y, area.w, 16), theme.ink, name);
    const focused = [
      rect(area, theme.ink, 5),
      digits(theme.paper),
      arrow(area.y - 15, 'up'),
      arrow(area.y + area.h - 1, 'down'),
    ];
    return localRange(`field ${place}`, (value) => ((draft ??= current())[place] = value), {
      box: widget.write ? inset(area, 0, -14) : NOWHERE,
      value: fields[place],
      min,
      max,
      step: place === MINUTE ? step : 1,
      direct: true,
      wraps: place !== YEAR,
      drag: 'wheel',
      focus: widget.write ? 'own' : 'none',
      shapes: [
        rect(area, theme.color ? theme.track : theme.ink, 5, theme.color ? 0 : 1),
        when('unfocused', digits(theme.ink)),
        ...when('focused', focused),
      ],
    });
  }

  function send(reply: Reply): void {
    if (isBlank()) return reply({ outcome: 'failed', text: `Choose a ${widget.kind} first` });
    const fields = current();
    if (!isDate) fields[SECOND] = 0;
    draft = undefined;
    binding.set(momentOf(fields), reply);
  }

  function sendButton(area: Box): Control {
    const font = theme.size('mediumBold', 'largeBold');
    const shapes = [
      rect(area, theme.ink, ROUND, 2),
      when('unfocused', text(area, theme.ink, 'Set', font)),
      ...when('focused', [rect(area, theme.ink, ROUND), text(area, theme.paper, 'Set', font)]),
    ];
    return actionControl({ name: 'send', run: send }, { box: area, focus: 'own', shapes });
  }

  return () => {
    const reported = binding.progress() ? undefined : binding.value();
    const known =
      reported === undefined
        ? undefined
        : `${widget.read ? 'Set to' : 'Last sent'} ${binding.text(reported)}`;
    const status = known ? { text: known } : binding.status();
    return framed(theme, { status }, (body) => {
      const buttonHeight = widget.write ? theme.size(22, 30) : 0;
      const [top, bottom] = stack(
        body,
        Math.min(body.h - buttonHeight, theme.size(76, 96)),
        buttonHeight,
      );
      const line = snappedIn(top, body.w + (theme.round ? 16 : -2), top.h - 30);
      const shares = isDate ? [0.42, 0.29, 0.29] : [0.5, 0.5];
      const gap = isDate ? GAP : 2 * GAP;
      let { x } = line;
      const items: Item[] = places.map((place, i) => {
        const w = Math.floor(shares[i] * (line.w - gap * (places.length - 1)));
        return field(place, boxOf((x += w + gap) - w - gap, line.y, w, line.h));
      });
      const colon = stack(snappedIn(line, GAP), 14, 14).map((half) =>
        rect(snappedIn(half, GAP), theme.ink),
      );
      return items.concat(
        isDate ? [] : colon,
        widget.write ? sendButton(snappedIn(bottom, theme.size(64, 88), bottom.h)) : [],
      );
    });
  };
}
