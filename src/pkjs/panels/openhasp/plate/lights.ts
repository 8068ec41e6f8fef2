import { clamp } from '../../../scene/clamp';
import { channelsOf, fromChannels } from '../../../scene/rgb';
import { isObject, type Json, type JsonObject } from '../../../text/json';
import { unwrapJson } from '../read/json';
import { describeColor, toColor, toFlag, toInteger } from '../read/values';
import { logPlate } from './interpreter';
import { publishState, type Plate } from './plate';
import { onOrOff } from './reports';

const ANTIBURN_MS = 30000;

function toByte(value: Json): number {
  return clamp(toInteger(value), 0, 255);
}

/** Takes `{"state": …, "brightness": …}`, a state, or a brightness above 1. */
function switchLight(light: { on: boolean; brightness: number }, asked: Json): void {
  const isLevel = typeof asked === 'number' && asked > 1;
  const keys: JsonObject = isObject(asked) ? asked : { [isLevel ? 'brightness' : 'state']: asked };
  const { state, brightness } = keys;
  if ((state ?? '') !== '') light.on = toFlag(state);
  light.brightness = toByte(brightness ?? light.brightness);
}

export function backlight(plate: Plate, payload: string): void {
  const light = plate.state.backlight;
  switchLight(light, unwrapJson(payload));
  publishState(plate, 'backlight', { state: onOrOff(light.on), brightness: light.brightness });
}

/** A watch has no such light, but automations read its state. */
export function moodlight(plate: Plate, payload: string): void {
  const light = plate.state.moodlight;
  const asked = unwrapJson(payload);
  switchLight(light, asked);
  if (isObject(asked)) {
    const channels = channelsOf(light.rgb).map((old, place) => toByte(asked['rgb'[place]] ?? old));
    light.rgb = toColor(asked.color ?? '') ?? fromChannels(channels);
    logPlate('moodlight: a watch has no such hardware; only its state is kept');
  }
  const { on, brightness, rgb } = light;
  publishState(plate, 'moodlight', {
    state: onOrOff(on),
    brightness,
    ...describeColor('color', rgb),
  });
}

/** The watch's screen cannot burn in, so this too only keeps the state. */
export function antiburn(plate: Plate, payload: string): void {
  const asked = unwrapJson(payload);
  const on = toFlag(isObject(asked) ? (asked.state ?? false) : asked);
  plate.state.antiburn = on;
  if (on) logPlate('antiburn: a watch has no such hardware; only its state is kept');
  plate.setTimer('antiburn', on ? ANTIBURN_MS : undefined, () => antiburn(plate, 'off'));
  publishState(plate, 'antiburn', { state: onOrOff(on) });
}
