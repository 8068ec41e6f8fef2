import { merged } from '../../text/json';
import type { CompoundKind, Overrides } from '../model';
import { objectOf, type Field, type Keys, type Shape } from './field';
import { commandShape, QOS, readingShape, RETAIN } from './requests';
import {
  COLOR_SHAPE,
  onOffShape,
  optionsShape,
  rangeShape,
  unitKeys,
  UPDATE_LOCALLY,
} from './values';

const STATE: Keys = { read: objectOf(readingShape(true)) };
const COMMAND: Keys = { write: objectOf(commandShape(true)) };
const BOTH = merged(merged(STATE, COMMAND), { update_locally: UPDATE_LOCALLY });

function parameter(directions: Keys, own: Shape = { keys: {} }, words?: string): Field {
  const keys = merged(merged(own.keys, directions), { hidden: { type: 'flag' } } as Keys);
  return objectOf({ keys, finish: own.finish }, { default: {}, words });
}

/** A parameter that is in use only where the document names it, if only with `{}`. */
function optional(field: Field): Field {
  return merged(field, { default: undefined, keepsBlank: true });
}

function fixedCommand(value: string): Field {
  return parameter(COMMAND, { keys: { value: { type: 'json', default: value } } });
}

/** Each parameter has a `read` key if it has a state, and a `write` key if it takes commands. */
export const PARAMETERS: Record<CompoundKind, Keys> = {
  thermostat: {
    setpoint: parameter(BOTH, rangeShape(5, 35, 0.5, '°C')),
    temperature: parameter(STATE, { keys: unitKeys('°C') }),
    humidity: parameter(STATE, { keys: unitKeys('%') }),
    mode: parameter(BOTH, optionsShape(['off', 'on', 'heat', 'cool', 'eco', 'auto'])),
  },
  light: {
    power: optional(parameter(BOTH, onOffShape('ON', 'OFF'))),
    brightness: parameter(BOTH, rangeShape(0, 100, 5)),
    color: parameter(BOTH, COLOR_SHAPE, 'light_color'),
    temperature: optional(parameter(BOTH, rangeShape(2000, 6500, 250, 'K'), 'light_temperature')),
  },
  media: {
    playing: parameter(BOTH, onOffShape('play', 'pause')),
    volume: parameter(BOTH, rangeShape(0, 100, 5)),
    title: parameter(STATE, undefined, 'track_title'),
    artist: parameter(STATE),
    previous: fixedCommand('previous'),
    next: fixedCommand('next'),
  },
};

function standsAlone(override: object | undefined): boolean {
  return !!override && ('url' in override || 'topic' in override);
}

function compoundShape(parameters: Keys): Shape {
  return {
    keys: {
      topic: { type: 'text', form: 'topic', words: 'base_topic' },
      qos: QOS,
      retain: RETAIN,
      update_locally: UPDATE_LOCALLY,
      parameters: objectOf({ keys: parameters }, { default: {}, rare: true }),
    },
    finish(widget: { topic?: string; parameters: Record<string, Overrides> }, report) {
      const isReachable = Object.keys(parameters).some((name) => {
        const { read, write } = widget.parameters[name] || {};
        return standsAlone(read) || standsAlone(write);
      });
      if (widget.topic) report.request({ topic: widget.topic, qos: 0, retain: false });
      else if (!isReachable)
        report.error('needs a "topic", or "parameters" with a "read" or "write"');
    },
  };
}

export const COMPOUND_KINDS: Record<CompoundKind, Shape> = {
  thermostat: compoundShape(PARAMETERS.thermostat),
  light: compoundShape(PARAMETERS.light),
  media: compoundShape(PARAMETERS.media),
};
