import { afterEach, beforeEach } from 'vitest';
import { startStandIn, type StandIn } from '../../../../src/sim/demo/home-assistant';
import { contract } from './contract';

let home: StandIn;
beforeEach(async () => void (home = await startStandIn()));
afterEach(() => home.stop());

contract(() => home, 'virtual');
