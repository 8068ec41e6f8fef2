import type { Request } from '../document/model';
import { loadNow } from '../platform/lazy';
import { httpSource } from './http';
import type { Inherited } from './scope';
import type { Source } from './source';

export interface SourceKind {
  /** The key that a request of this kind has, and that says where it goes. */
  key: string;
  /** Each message is answered by the device, which says nothing unasked. */
  isDirect: boolean;
  open(inherited: Inherited): Source;
}

export const SOURCE_KINDS: SourceKind[] = [
  { key: 'topic', isDirect: false, open: (scope) => loadNow(import('./mqtt')).mqttSource(scope) },
  { key: 'url', isDirect: true, open: httpSource },
];

export function kindOf(request: Request): SourceKind {
  return SOURCE_KINDS.filter(({ key }) => key in request)[0];
}

/** A command whose reply is read. Only a device that answers directly gives one. */
export function wantsReply(command: Request): boolean {
  return kindOf(command).isDirect && ('save' in command || 'show' in command);
}
