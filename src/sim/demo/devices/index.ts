import type { Device, Home } from '../device';
import { WIDGET_DEVICES } from '../widgets';
import { zigbeeNetwork } from '../zigbee2mqtt';
import { fan } from './fan';
import { frontDoor } from './front-door';
import { garage } from './garage';
import { greenhouse } from './greenhouse';
import { lamp } from './lamp';
import { television } from './television';
import { wallPlate } from './wall-plate';

/** The demo home, in the order of the watch's menu. */
export const DEVICES: ((home: Home) => Device)[] = [
  lamp,
  garage,
  television,
  frontDoor,
  fan,
  wallPlate,
  ...WIDGET_DEVICES,
  greenhouse,
  zigbeeNetwork,
];
