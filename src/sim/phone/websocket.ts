import type { Socket } from '../net/types';
import { EventSource } from './event-source';
import { iosUrl } from './ios-url';
import { bytesIntoScript, bytesOf, bytesOutOfScript, type Realm } from './realm';

export const SOCKET_STATES = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 };
const { CONNECTING, OPEN, CLOSING, CLOSED } = SOCKET_STATES;

export class SimulatedWebSocket extends EventSource {
  readyState = CONNECTING;
  protocol = '';
  binaryType: string;
  readonly #realm: Realm;
  #socket?: Socket;
  #isOpen = false;
  readonly #unsent: (string | Buffer)[] = [];

  constructor(
    realm: Realm,
    readonly url: string,
    protocols: string | string[] = [],
  ) {
    super();
    this.#realm = realm;
    const { name } = realm.runtime;
    this.binaryType = name === 'android' ? 'blob' : 'arraybuffer';
    if (name === 'emulator')
      Object.assign(this, { addEventListener: undefined, removeEventListener: undefined });
    try {
      const address = name === 'ios' ? iosUrl(String(url)) : String(url);
      if (address === undefined || (name === 'android' && address.includes('#')))
        throw new SyntaxError(`invalid URL '${url}'`);
      this.#socket = realm.network.connect(address, [protocols].flat(), {
        open: (protocol) => realm.enter(() => this.#opened(protocol)),
        message: (data) => realm.enter(() => this.#received(data)),
        close: (code, reason, failed) => realm.enter(() => this.#closed(code, reason, failed)),
      });
    } catch (error) {
      if (name === 'android') throw error;
      realm.after(1, () => this.#closed(1006, '', true));
    }
  }

  send(data: unknown): void {
    const realm = this.#realm;
    if (this.readyState !== OPEN) {
      if (this.readyState === CONNECTING || !realm.runtime.isPhoneApp)
        throw new Error('InvalidStateError');
      return;
    }
    const bytes = bytesOf(data);
    const payload = bytes ? bytesOutOfScript(realm, bytes) : String(data);
    if (realm.runtime.name !== 'ios') return this.#socket?.send(payload);
    // iOS runs sends concurrently. Here, those made in one go leave in the worst order.
    if (this.#unsent.unshift(payload) === 1) realm.after(0, () => this.#flush());
  }

  close(code = 1000): void {
    if (this.readyState >= CLOSING) return;
    // Only a browser can call off a connection that is still being made.
    if (this.#isOpen || this.#realm.runtime.name === 'android') {
      this.#flush();
      this.#socket?.close(code);
    }
    this.readyState = CLOSING;
  }

  #flush(): void {
    this.#unsent.splice(0).forEach((payload) => this.#socket?.send(payload));
  }

  #opened(protocol: string): void {
    this.#isOpen = true;
    this.readyState = OPEN;
    this.protocol = protocol;
    this.dispatch('open', { type: 'open' });
  }

  #received(message: string | Buffer): void {
    let data: unknown = message;
    if (typeof message !== 'string') {
      const isBlob = this.binaryType === 'blob' && this.#realm.runtime.name === 'android';
      data = isBlob
        ? new Blob([new Uint8Array(message)])
        : bytesIntoScript(this.#realm, message).buffer;
    }
    this.#realm.enter(() => this.dispatch('message', { type: 'message', data }));
  }

  #closed(code: number, reason: string, failed: boolean): void {
    const { isPhoneApp } = this.#realm.runtime;
    // The emulator says nothing of a connection that was refused or cut.
    if (failed && !isPhoneApp) return;
    this.readyState = CLOSED;
    if (failed) this.dispatch('error', { type: 'error' });
    this.dispatch('close', {
      type: 'close',
      ...(isPhoneApp && { code, reason, wasClean: !failed }),
    });
  }
}
