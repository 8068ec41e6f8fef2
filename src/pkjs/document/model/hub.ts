// Normalised hubs. Their keys are in keys/hubs.ts.

/** At most one is given. Each takes ids and names alike. */
export interface Narrowing {
  area?: string;
  label?: string;
  /** In the order wanted. */
  entities?: string[];
  /** The tile opens straight to its screen. */
  entity?: string;
}

export interface HomeAssistantHub extends Narrowing {
  kind: 'home-assistant';
  url: string;
  username?: string;
  /** The phone takes these two out of the document as it saves. */
  password?: string;
  one_time_code?: string;
  token?: string;
}

/** It has either `url` or `topic`. */
export interface Zigbee2MqttHub extends Narrowing {
  kind: 'zigbee2mqtt';
  /** Of its web page. */
  url?: string;
  token?: string;
  /** Its base topic on the tile's broker. */
  topic?: string;
}

export type HubSettings = HomeAssistantHub | Zigbee2MqttHub;
