import { headerOf, withoutHeaders, type HttpRequest } from '../net/types';
import { isUrl } from '../net/urls';
import { iosUrl } from './ios-url';
import { bytesOf } from './realm';
import type { Runtime } from './runtimes';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const STANDARD_METHODS = /^(delete|get|head|options|post|put)$/i;
/** A browser keeps these to itself. */
const FORBIDDEN_HEADERS =
  /^(accept-(charset|encoding)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|te|trailer|transfer-encoding|upgrade|user-agent|via|proxy-.*|sec-.*)$/i;

/** Throws where a browser's `open` would. */
export function checkTarget(method: string, url: string): void {
  if (!TOKEN.test(method) || /^(connect|trace|track)$/i.test(method)) {
    throw new SyntaxError(`'${method}' is not a valid HTTP method`);
  }
  if (!isUrl(url, 'file:///')) throw new SyntaxError('Invalid URL');
}

/** Throws where a browser's `setRequestHeader` would. */
export function checkHeader(name: string, value: string): void {
  if (!TOKEN.test(name)) throw new SyntaxError(`'${name}' is not a valid HTTP header field name`);
  if (/[\0\r\n\u0100-\uffff]/.test(value))
    throw new SyntaxError('not a valid HTTP header field value');
}

function bodyOf({ name }: Runtime, data: unknown): Buffer | undefined {
  if (typeof data === 'string') return Buffer.from(data);
  if (data === undefined || data === null || name === 'ios') return undefined;
  return bytesOf(data) ?? Buffer.from(String(data));
}

/** What a runtime makes of the script's request, or undefined if it fails on the spot. */
export function requestToSend(
  runtime: Runtime,
  asked: Omit<HttpRequest, 'body'>,
  data: unknown,
): HttpRequest | undefined {
  const isBrowser = runtime.name === 'android';
  const method = STANDARD_METHODS.test(asked.method) ? asked.method.toUpperCase() : asked.method;
  const takesNoBody = method === 'GET' || method === 'HEAD';
  const body = isBrowser && takesNoBody ? undefined : bodyOf(runtime, data);
  if (runtime.name === 'ios' && takesNoBody && body?.length) return undefined;
  const url = runtime.name === 'ios' ? iosUrl(asked.url) : asked.url;
  if (url === undefined) return undefined;
  const headers = isBrowser
    ? withoutHeaders(asked.headers, FORBIDDEN_HEADERS)
    : { ...asked.headers };
  const needsType =
    body && typeof data === 'string' && headerOf(headers, 'content-type') === undefined;
  if (needsType && runtime.defaultContentType) headers['Content-Type'] = runtime.defaultContentType;
  return { method, url, headers, body: body ?? Buffer.alloc(0) };
}
