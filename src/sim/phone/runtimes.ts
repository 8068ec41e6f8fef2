// How the homes of a PebbleKit JS script differ.

export const RUNTIME_NAMES = ['android', 'ios', 'emulator', 'gadgetbridge'] as const;
export type RuntimeName = (typeof RUNTIME_NAMES)[number];

export interface Runtime {
  /** Gadgetbridge runs the script in Android's WebView too. */
  name: Exclude<RuntimeName, 'gadgetbridge'>;
  /** The phone app on Android and iOS, as against the SDK's pypkjs. */
  isPhoneApp: boolean;
  /** In characters. */
  storageQuota: number;
  shortestTimerMs: number;
  defaultContentType?: string;
  /** After readystatechange. */
  eventsOnFailure: string[];
  eventsOnAbort: string[];
  /** A message's bytes reach the script as base64 text. */
  givesBase64?: boolean;
}

const ANDROID: Runtime = {
  name: 'android',
  isPhoneApp: true,
  storageQuota: 5 * 2 ** 20,
  shortestTimerMs: 0,
  defaultContentType: 'text/plain;charset=UTF-8',
  eventsOnFailure: ['error', 'loadend'],
  eventsOnAbort: ['abort', 'loadend'],
};

export const RUNTIMES: Record<RuntimeName, Runtime> = {
  android: ANDROID,
  gadgetbridge: { ...ANDROID, givesBase64: true },
  ios: {
    name: 'ios',
    isPhoneApp: true,
    storageQuota: Infinity,
    shortestTimerMs: 0,
    defaultContentType: 'application/octet-stream',
    eventsOnFailure: ['error'],
    eventsOnAbort: ['abort', 'error'],
  },
  emulator: {
    name: 'emulator',
    isPhoneApp: false,
    storageQuota: Infinity,
    shortestTimerMs: 4,
    eventsOnFailure: ['loadend'],
    eventsOnAbort: ['loadend'],
  },
};
