// The device definitions of zigbee-herdsman-converters. It is large, so `npm ci` leaves it out.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Expose } from '../../../../src/sim/demo/zigbee2mqtt/devices';
import { cachedText } from '../../../../tools/build/shared-cache';

export const PACKAGE = 'zigbee-herdsman-converters@26.139.0';

export interface Definition {
  model: string;
  description: string;
  exposes: Expose[];
}

/** A definition whose values depend on the device gives them all for a dummy. */
const PRINT = `
  const { prepareDefinition } = require('zigbee-herdsman-converters');
  const all = require('zigbee-herdsman-converters/devices/index').default.map(prepareDefinition);
  const exposesOf = (it) => (typeof it === 'function' ? it({ isDummyDevice: true }, {}) : it);
  console.log(JSON.stringify(all.map(({ model, description, exposes }) =>
    ({ model, description, exposes: exposesOf(exposes) }))));`;

async function install() {
  const cwd = mkdtempSync(join(tmpdir(), 'tessera-zigbee-'));
  try {
    const flags = ['--prefix', cwd, '--ignore-scripts', '--no-audit', '--no-fund'];
    execFileSync('npm', ['install', ...flags, PACKAGE], { cwd, stdio: 'pipe' });
    return execFileSync(process.execPath, ['-e', PRINT], { cwd, maxBuffer: 2 ** 28 }).toString();
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Installs the package the first time, and keeps what it defines in the build's cache. */
export async function loadDefinitions(): Promise<Definition[]> {
  return JSON.parse(await cachedText([PACKAGE, PRINT], install));
}

/** The values of a device, with those of its lights, locks and so on. */
export function valuesIn(exposes: Expose[]): Expose[] {
  return exposes.flatMap((each) => (each.property ? [each] : (each.features ?? [])));
}

/** Within a composite, the converters take and give names, without an endpoint's suffix. */
function partsOf({ features = [] }: Expose): Expose[] {
  return features.map((each) => ({ ...each, property: each.name as string }));
}

/** A value that it could report. */
function sampleOf(expose: Expose): unknown {
  const { type, value_on, value_min = 0, value_max, values } = expose;
  if (type === 'numeric') return /^[xy]$/.test(expose.property!) ? 0.3 : (value_max ?? value_min);
  if (type === 'binary') return value_on;
  if (type === 'enum') return (values as unknown[]).at(-1);
  if (type === 'text') return 'Some words';
  return type === 'list' ? [] : stateOf(partsOf(expose));
}

export function stateOf(exposes: Expose[]): Record<string, unknown> {
  const published = valuesIn(exposes).filter(({ access }) => access! & 1);
  return Object.fromEntries(published.map((each) => [each.property, sampleOf(each)]));
}

/** Whether every key of a `/set` is a settable property, with a value that it takes. */
export function isAllowed(payload: object, exposes: Expose[]): boolean {
  function takes(expose: Expose, value: unknown): boolean {
    const { type, access } = expose;
    const { value_min = -Infinity, value_max = Infinity, value_on, value_off, values } = expose;
    if (!(access! & 2)) return false;
    if (type === 'binary') return value === value_on || value === value_off;
    if (type === 'enum') return (values as unknown[]).includes(value);
    if (type === 'composite') return isAllowed(Object(value), partsOf(expose));
    const isNumber = type === 'numeric' && typeof value === 'number';
    return isNumber && value >= (value_min as number) && value <= (value_max as number);
  }
  const entries = Object.entries(payload);
  const isTaken = ([key, value]: [string, unknown]) =>
    valuesIn(exposes).some((each) => each.property === key && takes(each, value));
  return entries.length > 0 && entries.every(isTaken);
}
