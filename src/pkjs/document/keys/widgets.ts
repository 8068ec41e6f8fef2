import { merged } from '../../text/json';
import type { ButtonWidget, Channel, ImageWidget } from '../model';
import { COMPOUND_KINDS } from './compounds';
import { objectOf, taggedShape, type Field, type Keys, type Shape } from './field';
import { commandShape, readingShape, URL_TEXT } from './requests';
import { hasShow } from './sequences';
import {
  carryValue,
  checkRange,
  COLOR_SHAPE,
  onOffShape,
  optionsShape,
  rangeShape,
  unitKeys,
  UPDATE_LOCALLY,
} from './values';

const READ = objectOf(readingShape());
const WRITE = objectOf(commandShape());
const REQUIRED = { required: true };
const RARE_FLAG: Field = { type: 'flag', rare: true };
const ASKING: Keys = { confirm: RARE_FLAG, exit: RARE_FLAG };

/** A kind that shows a value, sets it, or both. */
function settable(own: Shape, more: Keys = {}): Shape {
  const channel = { read: READ, write: WRITE, update_locally: UPDATE_LOCALLY };
  return {
    keys: merged(merged(own.keys, channel), more),
    finish(widget: Channel, report) {
      if (!widget.read && !widget.write) report.error('needs a "read", a "write" or both');
      if (widget.write) carryValue(widget.write);
      if (widget.write && hasShow(widget.write) && !more.phrases) {
        report.warn('"show" has an effect only in a button or a text', 'write');
      }
      own.finish?.(widget as never, report);
    },
  };
}

function patternShape(pattern: string): Shape {
  return { keys: { pattern: { type: 'text', default: pattern } } };
}

const STANDARD_KINDS: Record<string, Shape> = {
  button: {
    keys: {
      label: { type: 'text' },
      write: merged(WRITE, REQUIRED),
      value: { type: 'json', rare: true },
      read: merged(READ, { rare: true }),
      ...ASKING,
    },
    finish({ value, write }: ButtonWidget) {
      if (value !== undefined) carryValue(write);
    },
  },
  toggle: settable(onOffShape('ON', 'OFF'), ASKING),
  select: settable(optionsShape(), ASKING),
  text: settable({ keys: unitKeys() }, { phrases: { type: 'list', of: { type: 'text' } } }),
  progress: settable(rangeShape(0, 100, 1)),
  slider: settable(rangeShape(0, 100, 1)),
  date: settable(patternShape('yyyy-MM-dd')),
  time: settable(patternShape('HH:mm'), {
    step: { type: 'number', whole: true, min: 1, max: 60, default: 1, words: 'minute_step' },
  }),
  chart: {
    keys: merged(rangeShape().keys, {
      read: merged(READ, REQUIRED),
      points: { type: 'number', whole: true, min: 2, default: 60, rare: true },
      x: { type: 'text', form: 'path', rare: true },
      y: { type: 'text', form: 'path', rare: true },
    } as Keys),
    finish: checkRange,
  },
  color: settable(COLOR_SHAPE),
  image: {
    keys: {
      url: merged(URL_TEXT, { words: 'image_url' }),
      read: READ,
      refresh: { type: 'number', min: 0 },
      fit: { type: 'choice', choices: ['contain', 'cover'], default: 'contain', rare: true },
    },
    finish({ url, read }: ImageWidget, report) {
      if (!url && !read) report.error('needs a "url", or a "read" that gives one');
    },
  },
};

export const WIDGET = taggedShape('kind', merged(STANDARD_KINDS, COMPOUND_KINDS), {
  menu_value: { type: 'flag' },
});

export function widgetShape(): Shape {
  return WIDGET;
}
