// Normalised widgets. Their keys are in ../keys.
import type {
  HttpReading,
  HttpRequest,
  Json,
  MqttReading,
  MqttRequest,
  Reading,
  Request,
} from './request';

/** Where a value comes from and goes to. */
export interface Channel {
  read?: Reading;
  /** Its `data` is `"<<value>>"` where the user gave the value no other place. */
  write?: Request;
  /** Show a written value at once, without waiting for a reading. */
  update_locally?: boolean;
}

export interface Range {
  min: number;
  max: number;
  step: number;
  unit?: string;
  /** The device's numbers for `min` and `max`. */
  device_range?: number[];
}

export interface Option {
  label: string;
  value: Json;
}

/** The values that mean, and that set, on and off. */
export interface OnOff {
  on: Json;
  off: Json;
}

/** Ask before sending; close the app after success. */
export interface Asking {
  confirm?: boolean;
  exit?: boolean;
}

export type ColorFormat = 'hex' | 'rgb' | 'hsv' | 'json' | 'int';

interface Common {
  /** Show the widget's value under its title in the menu. */
  menu_value?: boolean;
}

type Standard<Kind, Keys> = { kind: Kind } & Common & Channel & Keys;

export type ButtonWidget = Standard<
  'button',
  { write: Request; label?: string; value?: Json } & Asking
>;
export type ToggleWidget = Standard<'toggle', OnOff & Asking>;
export type SelectWidget = Standard<'select', { options: Option[] } & Asking>;
export type TextWidget = Standard<'text', { unit?: string; phrases?: string[] }>;
/** With a `write`, it can be set like a slider. */
export type ProgressWidget = Standard<'progress', Range>;
export type SliderWidget = Standard<'slider', Range>;
/** `pattern` holds yyyy, MM, dd, HH, mm and ss, or is `epoch` for milliseconds. */
export type DateWidget = Standard<'date', { pattern: string }>;
/** `step` is in minutes. */
export type TimeWidget = Standard<'time', { pattern: string; step: number }>;
/** A reading that is a list is the series; `x` and `y` are then paths inside each item. */
export type ChartWidget = Standard<
  'chart',
  { read: Reading; points: number; x?: string; y?: string } & Partial<Omit<Range, 'step'>>
>;
export type ColorWidget = Standard<'color', { color_format: ColorFormat }>;
/** Shows `url`, or the URL that `read` gives. */
export type ImageWidget = Standard<
  'image',
  { url?: string; refresh?: number; fit: 'contain' | 'cover' }
>;

/** A parameter as typed. `parametersOf` in compound.ts adds the derived topics. */
export interface Overrides {
  read?: HttpReading | Partial<MqttReading>;
  write?: HttpRequest | Partial<MqttRequest>;
  update_locally?: boolean;
  /** The device lacks this parameter. */
  hidden?: boolean;
}

/** For each compound kind, its parameters and their own keys. */
export interface CompoundParameters {
  thermostat: {
    setpoint: Range;
    temperature: { unit?: string };
    humidity: { unit?: string };
    mode: { options: Option[] };
  };
  light: {
    /** Without it, off is a brightness of 0. */
    power?: OnOff;
    brightness: Range;
    color: { color_format: ColorFormat };
    temperature?: Range;
  };
  media: {
    playing: OnOff;
    volume: Range;
    title: object;
    artist: object;
    previous: { value: Json };
    next: { value: Json };
  };
}

export type CompoundKind = keyof CompoundParameters;

export interface CompoundWidget<Kind extends CompoundKind> extends Common {
  kind: Kind;
  /** Absent when every parameter in use has its own `read` or `write`. */
  topic?: string;
  qos: 0 | 1 | 2;
  retain: boolean;
  /** For the parameters that do not say. */
  update_locally?: boolean;
  parameters: {
    [Name in keyof CompoundParameters[Kind]]: CompoundParameters[Kind][Name] & Overrides;
  };
}

export type Widget =
  | ButtonWidget
  | ToggleWidget
  | SelectWidget
  | TextWidget
  | ProgressWidget
  | SliderWidget
  | DateWidget
  | TimeWidget
  | ChartWidget
  | ColorWidget
  | ImageWidget
  | CompoundWidget<'thermostat'>
  | CompoundWidget<'light'>
  | CompoundWidget<'media'>;
