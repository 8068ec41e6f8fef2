// HTTP Digest, RFC 7616, with the older RFC 2069 form for servers that offer no `qop`.
import { md5 } from 'js-md5';
import { sha256 } from 'js-sha256';
import { asUtf8Bytes, wireValue } from '../../../values/headers';

type Parameters = Record<string, string | undefined>;

export interface Challenge {
  parameters: Parameters;
  hash: (bytes: number[]) => string;
  /** How often its nonce has been used. */
  count: number;
}

interface Signed {
  username: string;
  password: string;
  method: string;
  target: string;
  body: string;
}

/** Strongest first. */
const ALGORITHMS = [
  { name: /^SHA-256(-sess)?$/i, hash: (bytes: number[]) => sha256(bytes) },
  { name: /^MD5(-sess)?$/i, hash: (bytes: number[]) => md5(bytes) },
];

/** Several challenges may share the header, each opening with its scheme. */
function digestOffers(header: string): Parameters[] {
  const item = /([\w-]+)(?:\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^\s,]*)))?/g;
  const offers: Parameters[] = [];
  let current: Parameters = {};
  for (let found; (found = item.exec(header));) {
    const name = found[1].toLowerCase();
    const value = found[2]?.replace(/\\(.)/g, '$1') ?? found[3];
    if (value !== undefined) {
      current[name] = value;
    } else {
      current = {};
      if (name === 'digest') offers.push(current);
    }
  }
  return offers.filter((offer) => offer.nonce !== undefined);
}

export function readChallenge(header: string): Challenge | undefined {
  const offers = digestOffers(header);
  for (const { name, hash } of ALGORITHMS) {
    const parameters = offers.filter((offer) => name.test(offer.algorithm ?? 'MD5'))[0];
    if (parameters) return { parameters, hash, count: 0 };
  }
  return undefined;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** The Authorization header for the nonce's next use. Like the challenge, it has a character for each byte. */
export function answerChallenge(challenge: Challenge, signed: Signed, cnonce: string): string {
  const { realm = '', nonce = '', algorithm, opaque, qop: offered = '' } = challenge.parameters;
  const { method, target } = signed;
  const username = wireValue(signed.username);
  const [password, body] = [signed.password, signed.body].map(asUtf8Bytes);
  const hash = (...parts: string[]): string =>
    challenge.hash(
      parts
        .join(':')
        .split('')
        .map((byte) => byte.charCodeAt(0) & 0xff),
    );
  const qop = ['auth', 'auth-int'].filter((each) => offered.split(/[\s,]+/).indexOf(each) >= 0)[0];
  const nc = (0x100000000 + ++challenge.count).toString(16).slice(1);
  const account = hash(username, realm, password);
  const secret = /-sess$/i.test(algorithm ?? '') ? hash(account, nonce, cnonce) : account;
  const message = qop === 'auth-int' ? hash(method, target, hash(body)) : hash(method, target);
  const response = qop
    ? hash(secret, nonce, nc, cnonce, qop, message)
    : hash(secret, nonce, message);
  const fields = [
    `username=${quoted(username)}`,
    `realm=${quoted(realm)}, nonce=${quoted(nonce)}, uri=${quoted(target)}`,
    algorithm && `algorithm=${algorithm}`,
    qop && `qop=${qop}, nc=${nc}, cnonce="${cnonce}"`,
    `response="${response}"`,
    opaque !== undefined && `opaque=${quoted(opaque)}`,
  ];
  return `Digest ${fields.filter(Boolean).join(', ')}`;
}
