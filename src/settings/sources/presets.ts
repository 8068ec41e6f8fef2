import examples from 'virtual:presets';
import { HUB_CLIENTS } from './hubs';
import { devicesOf, presetsOf } from './preset';

export const PRESETS = presetsOf(examples);

/** The preset of a server that is a hub serves only to know the tiles that were made from it. */
export const DEVICES = devicesOf(
  PRESETS.filter(({ file }) => !Object.keys(HUB_CLIENTS).some((kind) => file.startsWith(kind))),
);
