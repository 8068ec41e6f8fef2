import { refusal, type Failure } from '../../values/result';
import { unreachable } from '../causes';

export const SIGN_IN_PAGE = refusal('Sign-in page');
export const NO_SESSION = refusal('Login: no token or cookie');
export const REDIRECTED = refusal('Redirected: check the URL');

// A server's own status text may be absent (HTTP/2), or anything at all.
const STATUS_TEXTS: Record<number, string | undefined> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  423: 'Locked',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

export function statusFailure(status: number): Failure {
  const family = status < 400 ? 'Redirect' : status < 500 ? 'Refused' : 'Server Error';
  const cause = `${status} ${STATUS_TEXTS[status] ?? family}`;
  const mayPass = status >= 500 || status === 408 || status === 429;
  return mayPass ? unreachable(cause) : refusal(cause);
}
