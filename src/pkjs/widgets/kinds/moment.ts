// Date and time: Up and Down turn a field, Select moves on, and after the last one sends.
import type { DateWidget, TimeWidget } from '../../document/widget';
import { now } from '../../platform/timers';
import type { Color } from '../../scene/color';
import { VALUE_MARK, type Box, type Control, type Item, type Shape } from '../../scene/model';
import { framed } from '../look/frame';
import { keyControl } from '../look/hints';
import {
  box,
  centred,
  fontFor,
  icon,
  inset,
  NOWHERE,
  rect,
  ROUND,
  rows,
  text,
  when,
} from '../look/shapes';
import type { Page, Session } from '../parts/session';
import { SILENT, UNKNOWN } from '../value/cell';
import { fieldsOf, localMoment, momentCodec, momentOf, type Fields } from '../value/moments';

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

export function moment(widget: DateWidget | TimeWidget, session: Session): Page {
  const { look } = session;
  const cell = session.cell(widget, momentCodec(widget.kind, widget.pattern));
  const isDate = widget.kind === 'date';
  const places = isDate ? [YEAR, MONTH, DAY] : [HOUR, MINUTE];
  const step = isDate ? 1 : widget.step;
  const start = fieldsOf(localMoment(now()));
  start[MINUTE] -= start[MINUTE] % step;
  for (const place of isDate ? [HOUR, MINUTE, SECOND] : [SECOND]) start[place] = 0;
  let draft: Fields | undefined;

  function current(): Fields {
    const value = cell.value();
    const fields = (draft ?? (value === undefined ? start : fieldsOf(value))).slice();
    fields[DAY] = Math.min(fields[DAY], limitsOf(fields, step)[DAY][1]);
    return fields;
  }

  const isBlank = (): boolean => !draft && !!widget.read && cell.value() === undefined;

  function field(place: number, area: Box): Control {
    const fields = current();
    const [min, max] = limitsOf(fields, step)[place];
    const font = fontFor(
      '00',
      inset(area, 1, -2),
      isDate ? look.size('largeBold', 'titleBold') : 'huge',
    );
    const digits = (color: Color): Shape =>
      isBlank()
        ? text(area, color, UNKNOWN, font)
        : { ...text(area, color, VALUE_MARK, font), number: { decimals: 0, digits: 2 } };
    const arrow = (y: number, name: 'up' | 'down'): Shape =>
      icon(box(area.x, y, area.w, 16), look.ink, name);
    const focused = [
      rect(area, look.ink, 5),
      digits(look.paper),
      arrow(area.y - 15, 'up'),
      arrow(area.y + area.h - 1, 'down'),
    ];
    return {
      control: 'range',
      key: `field ${place}`,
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
        rect(area, look.color ? look.track : look.ink, 5, look.color ? 0 : 1),
        when('unfocused', digits(look.ink)),
        ...focused.map((shape) => when('focused', shape)),
      ],
      onEvent(event, reply) {
        if ('value' in event) (draft ??= current())[place] = event.value;
        reply(SILENT);
      },
    };
  }

  function sendButton(area: Box): Control {
    const control = keyControl(
      {
        name: 'send',
        run(reply) {
          if (isBlank()) return reply({ outcome: 'failed', text: `Choose a ${widget.kind} first` });
          const fields = current();
          if (!isDate) fields[SECOND] = 0;
          draft = undefined;
          cell.set(momentOf(fields), reply);
        },
      },
      [],
      area,
    );
    const font = look.size('mediumBold', 'largeBold');
    control.focus = 'own';
    control.shapes = [
      rect(area, look.ink, ROUND, 2),
      when('unfocused', text(area, look.ink, 'Set', font)),
      when('focused', rect(area, look.ink, ROUND)),
      when('focused', text(area, look.paper, 'Set', font)),
    ];
    return control;
  }

  return () => {
    const reported = cell.progress() ? undefined : cell.value();
    const known =
      reported === undefined
        ? undefined
        : `${widget.read ? 'Set to' : 'Last sent'} ${cell.text(reported)}`;
    const status = known ? { text: known } : cell.status();
    return framed(look, { status }, (body) => {
      const buttonHeight = widget.write ? look.size(22, 30) : 0;
      const [top, bottom] = rows(
        body,
        Math.min(body.h - buttonHeight, look.size(76, 96)),
        buttonHeight,
      );
      const line = centred(top, body.w + (look.round ? 16 : -2), top.h - 30);
      const shares = isDate ? [0.42, 0.29, 0.29] : [0.5, 0.5];
      const gap = isDate ? GAP : 2 * GAP;
      let { x } = line;
      const items: Item[] = places.map((place, i) => {
        const w = Math.floor(shares[i] * (line.w - gap * (places.length - 1)));
        return field(place, box((x += w + gap) - w - gap, line.y, w, line.h));
      });
      const colon = rows(centred(line, GAP), 14, 14).map((half) =>
        rect(centred(half, GAP), look.ink),
      );
      return items.concat(
        isDate ? [] : colon,
        widget.write ? sendButton(centred(bottom, look.size(64, 88), bottom.h)) : [],
      );
    });
  };
}
