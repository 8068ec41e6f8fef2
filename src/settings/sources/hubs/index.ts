import { homeAssistant } from './home-assistant';
import type { HubClient } from './socket';
import { zigbee2mqtt } from './zigbee2mqtt';

/** By a hub's `kind`. */
export const HUB_CLIENTS: Record<string, HubClient> = {
  'home-assistant': homeAssistant,
  zigbee2mqtt,
};
