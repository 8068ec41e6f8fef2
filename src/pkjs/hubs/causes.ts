import { unreachable } from '../sources/causes';
import { refusal } from '../values/result';

export const CONNECTING = 'Connecting…';
export const NOT_FOUND = refusal('Not found');
export const UNAVAILABLE = refusal('Unavailable');
export const NOT_CONNECTED = unreachable('Not connected, not sent');
export const LOST = unreachable('Connection lost');
export const TOKEN_REFUSED = refusal('Token refused');
/** What was drawn is no longer what the entity offers. */
export const CHANGED = refusal('Changed, not sent');
