// What the simulator's page and its server say to each other, as JSON over a WebSocket.
import type { Card } from '../demo/device';
import type { RuntimeName } from '../phone/runtimes';
import type { Button } from '../watch/hardware';
import type { Touch } from '../watch/sdk/window';

export const LOG_LENGTH = 200;

export interface LogEntry {
  /** Epoch milliseconds. */
  at: number;
  /** An HTTP method, or what else this is. */
  kind: string;
  subject: string;
  result: string;
  isFailure: boolean;
  details: string;
}

export interface View {
  platform: string;
  phone: RuntimeName;
  isConnected: boolean;
  isRunning: boolean;
  isSettingsOpen: boolean;
  isListening: boolean;
  /** A colour byte for each pixel, in base64. */
  pixels: string;
  texts: string[];
  vibrations: number;
  messages: number;
  heapFree: number;
  crash?: string;
  cards: Card[];
}

export type Update =
  | { type: 'view'; view: View }
  | { type: 'log'; entries: LogEntry[] }
  | { type: 'settings'; url: string };

export interface Inputs {
  button: { button: Button; isDown: boolean };
  touch: { touch: Touch; x: number; y: number };
  dictate: { said?: string };
  choose: { platform: string; phone: RuntimeName };
  connect: { isConnected: boolean };
  launch: object;
  openSettings: object;
  closeSettings: { reply: string };
  touchDevice: { index: number };
}

export type Input = { [Type in keyof Inputs]: { type: Type } & Inputs[Type] }[keyof Inputs];
