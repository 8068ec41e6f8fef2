import type { HttpReply, HttpRequest } from '../net/types';
import type { Cancel } from '../time/clock';
import { EventSource } from './event-source';
import { bytesIntoScript, fromBase64InScript, type Realm } from './realm';
import type { Runtime } from './runtimes';
import { checkHeader, checkTarget, requestToSend } from './xhr-request';

const [UNSENT, OPENED, HEADERS_RECEIVED, DONE] = [0, 1, 2, 4];

function decodeText({ headers, body }: HttpReply, { isPhoneApp }: Runtime): string {
  const type = headers.find(([name]) => name === 'content-type')?.[1] ?? '';
  // The emulator keeps to HTTP's old default for text.
  const assumed = !isPhoneApp && type.includes('text') ? 'latin1' : 'utf-8';
  const charset = /charset="?([\w-]+)/i.exec(type)?.[1] ?? assumed;
  return /^(iso-8859-1|latin1)$/i.test(charset)
    ? body.toString('latin1')
    : new TextDecoder().decode(body);
}

/** The emulator passes on Python's words for a failure. */
function pythonError({ code, message }: NodeJS.ErrnoException): string {
  return /CERT|SIGNATURE/.test(code ?? '')
    ? `[SSL: CERTIFICATE_VERIFY_FAILED] ${message}`
    : message;
}

export class SimulatedXhr extends EventSource {
  readyState = UNSENT;
  status = 0;
  statusText = '';
  timeout = 0;
  responseType = '';
  response: unknown = null;
  responseText: string | null = '';
  /** Only a browser has it. */
  declare responseURL?: string;
  /** Only iOS has it: its native half calls it with the reply, a binary body as base64. */
  declare _onResponseComplete?: (
    headers: object,
    status: number,
    text: string,
    body: string,
  ) => void;
  readonly #realm: Realm;
  #request: Omit<HttpRequest, 'body'> = { method: '', url: '', headers: {} };
  #replyHeaders?: Map<string, string>;
  #underWay: Cancel[] = [];

  constructor(realm: Realm) {
    super();
    this.#realm = realm;
    if (!this.#is('ios')) return;
    this._onResponseComplete = (_headers, _status, _text, body) => {
      const isBinary = this.responseType === 'arraybuffer';
      this.response = isBinary ? fromBase64InScript(realm, body) : body;
      this.responseText = isBinary ? null : body;
    };
  }

  open(method: string, url: string, _async?: boolean, user?: string, password = ''): void {
    if (this.#is('android')) checkTarget(method, url);
    const headers = Object.create(null) as Record<string, string>;
    if (user)
      headers.Authorization = `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
    this.#request = { method, url: String(url), headers };
    this.readyState = OPENED;
    this.#fire('readystatechange');
  }

  setRequestHeader(name: string, value: unknown): void {
    const { headers } = this.#request;
    if (!this.#is('android')) return void (headers[name] = String(value));
    const text = String(value).replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
    checkHeader(name, text);
    const earlier = Object.keys(headers).find((key) => key.toLowerCase() === name.toLowerCase());
    headers[earlier ?? name] = (earlier ? `${headers[earlier]}, ` : '') + text;
  }

  send(data?: unknown): void {
    if (this.readyState !== OPENED || this.#underWay.length > 0)
      throw new Error('InvalidStateError');
    const realm = this.#realm;
    const request = requestToSend(realm.runtime, this.#request, data);
    if (!request) return void this.#underWay.push(realm.after(1, () => this.#fail(new Error())));
    this.#underWay.push(
      realm.network.request(
        request,
        realm.runtime.name,
        (status, url) => realm.enter(() => this.#receiveStatus(status, url)),
        (outcome, url) =>
          realm.enter(() =>
            outcome instanceof Error ? this.#fail(outcome) : this.#load(outcome, url),
          ),
      ),
    );
    if (this.timeout > 0 && !this.#is('ios')) {
      this.#underWay.push(realm.after(this.timeout, () => this.#finish(['timeout', 'loadend'])));
    }
  }

  abort(): void {
    if (this.#underWay.length > 0) this.#finish(this.#realm.runtime.eventsOnAbort);
  }

  getResponseHeader(name: string): string | null {
    return this.#headers().get(name.toLowerCase()) ?? null;
  }

  getAllResponseHeaders(): string {
    const lines = [...this.#headers()].map(([name, value]) => `${name}: ${value}`);
    return (this.#is('android') ? [...lines, ''] : lines).join('\r\n');
  }

  #is(name: Runtime['name']): boolean {
    return this.#realm.runtime.name === name;
  }

  #headers(): Map<string, string> {
    if (!this.#replyHeaders && this.#is('ios')) throw new TypeError('undefined is not an object');
    return this.#replyHeaders ?? new Map();
  }

  /** Only a browser tells of a reply before all of it is there, and never of a redirect. */
  #receiveStatus(status: number, url: string): void {
    if (!this.#is('android') || this.readyState !== OPENED || (status >= 300 && status < 400))
      return;
    this.status = status;
    this.responseURL = url;
    this.readyState = HEADERS_RECEIVED;
    this.#fire('readystatechange');
  }

  #fail(error: Error): void {
    if (this.#is('emulator')) this.statusText = pythonError(error);
    this.#finish(this.#realm.runtime.eventsOnFailure);
  }

  #load(reply: HttpReply, url: string): void {
    const headers = (this.#replyHeaders = new Map<string, string>());
    for (const [name, value] of reply.headers) {
      headers.set(
        name,
        headers.has(name) && !this.#is('ios') ? `${headers.get(name)}, ${value}` : value,
      );
    }
    if (this.#is('android')) headers.delete('set-cookie');
    if (this.#is('android')) this.responseURL = url;
    this.status = reply.status;
    this.statusText = reply.statusText;
    const isBinary = this.responseType === 'arraybuffer';
    if (this._onResponseComplete) {
      const body = isBinary
        ? reply.body.toString('base64')
        : decodeText(reply, this.#realm.runtime);
      this._onResponseComplete(Object.fromEntries(headers), reply.status, reply.statusText, body);
    } else if (isBinary) {
      this.response = bytesIntoScript(this.#realm, reply.body).buffer;
      this.responseText = null;
    } else {
      this.response = this.responseText = decodeText(reply, this.#realm.runtime);
    }
    this.#realm.enter(() => this.#finish(['load', 'loadend']));
  }

  #finish(events: string[]): void {
    this.#underWay.splice(0).forEach((cancel) => cancel());
    this.readyState = DONE;
    if (!events.includes('load')) this.status = 0;
    const order = this.#is('emulator')
      ? [...events, 'readystatechange']
      : ['readystatechange', ...events];
    order.forEach((type) => this.#fire(type));
  }

  #fire(type: string): void {
    this.dispatch(type, this.#is('ios') ? JSON.stringify({ type }) : { type, target: this });
  }
}
