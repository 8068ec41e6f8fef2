import type { MqttRequest, Request } from '../document/model';
import { loadNow } from '../platform/lazy';
import { askedByHttp, httpSource } from './http';
import type { Inherited } from './scope';
import type { Source } from './source';

export interface SourceKind {
  /** The key that a request of this kind has, and that says where it goes. */
  key: string;
  /** Each message is answered by the device, which says nothing unasked. */
  isDirect: boolean;
  /** What its source keeps the request's last reply under: see `replyKey`. */
  asked(request: Request, base?: string): unknown[];
  open(inherited: Inherited): Source;
}

export const SOURCE_KINDS: SourceKind[] = [
  {
    key: 'topic',
    isDirect: false,
    asked: ({ topic }: MqttRequest) => [topic],
    open: (scope) => loadNow(import('./mqtt')).mqttSource(scope),
  },
  { key: 'url', isDirect: true, asked: askedByHttp, open: httpSource },
];

export function kindOf(request: Request): SourceKind {
  return SOURCE_KINDS.filter(({ key }) => key in request)[0];
}

/** A command whose reply is read. Only a device that answers directly gives one. */
export function wantsReply(command: Request): boolean {
  return kindOf(command).isDirect && ('save' in command || 'show' in command);
}
