// Knows the page that a proxy or a portal serves, with status 200, in place of the device's reply.
import type { HttpReply } from '../../platform/http';
import { decodeUtf8 } from '../../text/utf8';

const SEARCHED_LENGTH = 256 * 1024;
const MARKUP_START = /^[\s\ufeff]*</;
const HTML = /<(!doctype html|html|head|body|form|input)[\s>]/i;
const PASSWORD_FIELD = /<input\s(?:[^<>]*[\s"'])?type\s*=\s*["']?password/i;
/** A device's own page may ask for the Wi-Fi password, or for a new one. */
const SETUP_FORM = /\bssid\b|["'=]new-password/i;
/** All there is to go by where a script draws the form. */
const TITLE = /<title>[^<]{0,80}\b(log|sign)[ -]?in\b/i;
const ADDRESS = /^[^/]*\/\/[^?]*\/((log|sign)[_-]?in|auth|authorize|oauth2?|sso)([/.?;]|$)/i;

/** The start of the reply if it is a web page, else nothing. */
export function pageIn({ text, bytes }: HttpReply): string {
  const start = (length: number): string =>
    text ? text.slice(0, length) : decodeUtf8(bytes.subarray(0, length));
  const markup = MARKUP_START.test(start(256)) ? start(SEARCHED_LENGTH) : '';
  return HTML.test(markup) ? markup : '';
}

export function asksToSignIn(page: string): boolean {
  return TITLE.test(page) || (PASSWORD_FIELD.test(page) && !SETUP_FORM.test(page));
}

export function isSignInAddress(url: string): boolean {
  return ADDRESS.test(url);
}
