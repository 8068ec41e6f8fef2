import type { Zigbee2MqttHub } from '../../document/model';
import { loadNow } from '../../platform/lazy';
import { originOf } from '../../text/address';
import type { HubKind } from '../hub';
import { basesOf } from '../settings';
import { Network } from './network';
import { baseOf, pageLine } from './page-line';

const baseTopic = (topic: string): string => topic.trim().replace(/\/+$/, '');

export const zigbee2mqtt: HubKind<Zigbee2MqttHub> = {
  nameOf: ({ url, topic = '' }, { broker }) =>
    url ? baseOf(url) : `${baseTopic(topic)} at ${originOf(broker?.url ?? '')}`,

  open: ({ url, token = '', topic = '' }, inherited) =>
    new Network((events) =>
      url
        ? pageLine(basesOf(url, inherited, baseOf), token, events)
        : loadNow(import('./broker-line')).brokerLine(baseTopic(topic), inherited, events),
    ),
};
