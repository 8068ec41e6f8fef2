import { decodeBase64 } from '../text/base64';

interface PebbleEvent {
  payload?: Record<string, unknown>;
  response?: string;
}

declare const Pebble: {
  platform?: string;
  addEventListener(name: string, listener: (event: PebbleEvent) => void): void;
  sendAppMessage(message: Record<string, number[]>, ack: () => void, nack: () => void): void;
  openURL(url: string): void;
  getActiveWatchInfo?(): { platform?: string } | null;
};

declare const navigator: { userAgent?: string } | undefined;

function listen(name: string, listener: (event: PebbleEvent) => void): void {
  // Returns nothing, since the phone app removes a listener that returns true.
  Pebble.addEventListener(name, (event) => {
    listener(event);
  });
}

export function onReady(listener: () => void): void {
  listen('ready', () => listener());
}

export function onFrame(listener: (frame: number[]) => void): void {
  listen('appmessage', (event) => {
    const frame = event.payload?.frame;
    if (Array.isArray(frame)) listener(frame);
    // Gadgetbridge hands bytes over as base64.
    else if (typeof frame === 'string') listener(Array.prototype.slice.call(decodeBase64(frame)));
  });
}

/** `frame` must be a plain array: a typed one breaks every later send in the phone app. */
export function sendFrame(frame: number[], done: (acknowledged: boolean) => void): void {
  Pebble.sendAppMessage(
    { frame },
    () => done(true),
    () => done(false),
  );
}

export function onSettingsWanted(listener: () => void): void {
  listen('showConfiguration', () => listener());
}

/** `response` is percent-encoded or not, depending on the runtime. */
export function onSettingsClosed(listener: (response: string) => void): void {
  listen('webviewclosed', (event) => {
    if (event.response) listener(event.response);
  });
}

export function openUrl(url: string): void {
  Pebble.openURL(url);
}

export function isEmulator(): boolean {
  return Pebble.platform === 'pypkjs';
}

/** The phone app names itself so only there: on Android the WebView gives its own name. */
export function isIos(): boolean {
  return typeof navigator === 'object' && navigator.userAgent === 'PKJS';
}

/** The connected watch's platform name, where the phone app tells it. */
export function watchPlatformName(): string | undefined {
  return Pebble.getActiveWatchInfo?.()?.platform;
}
