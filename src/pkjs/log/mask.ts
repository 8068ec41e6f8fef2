// Hides what looks like a credential by its name, place or shape. secrets.ts hides known ones.

export const MASK = '***';

const SECRET_NAME =
  /pass|pwd|secret|token|key|auth|credential|session|cookie|jwt|psk|signature|appid|^(p|pw|pin|pincode|sig|sid|otp)$/i;

/** A `code` is a remote's key name as often as an alarm's number. */
export function isSecret(name: string, value: string): boolean {
  return SECRET_NAME.test(name) || (/code$/i.test(name) && /^"?\d{3,}"?$/.test(value));
}

/** Group 1 is what leads up to the secret. */
export const SECRET_PATHS = [
  // Hue and deCONZ
  /(\/api\/)(?!v\d)[^/?#\s]+(?=\/(?:lights|groups|scenes|sensors|config|schedules|rules)\b)/gi,
  // IFTTT and the like
  /(\/(?:api_?key|key|token|secret|password|auth)\/)[^/?#\s]+/gi,
  // Home Assistant, Discord, Slack, Telegram
  /(\/(?:webhooks?|hooks?|services(?=\/T[A-Z0-9]+\/))\/|\/bot(?=\d+(?::|%3A)))[^?#\s]+/g,
];

/** A long run that no person would make up as a name. */
function maskOpaque(text: string): string {
  return text.replace(/[\w+-]{16,}/g, (run) => {
    const changes = run.match(/\d[a-z]|[a-z]\d/gi)?.length ?? 0;
    const humps = run.match(/[a-z][A-Z]/g)?.length ?? 0;
    return changes >= 3 || humps >= 5 || /[a-z\d]{28}/i.test(run) ? MASK : run;
  });
}

function maskPairs(text: string): string {
  const byName = (pair: string, head: string, name: string, value: string): string =>
    isSecret(name, value) ? head + MASK : pair;
  return text
    .replace(/("([^"]{1,64})"\s*:\s*)("(?:\\.|[^"\\])*"?|\[[^\]{]*\]|[^\s,{}[\]]+)/g, byName)
    .replace(/(\b([\w.%-]{1,64})=)("[^"]*"|[^&\s"?]+(?:\?(?![\w.%-]+=)[^&\s"]*)?)/g, byName)
    .replace(/(<([\w:-]{1,64})>)([^<]+)(?=<\/)/g, byName);
}

/** For a URL, a body or any line that may quote them. */
export function maskCredentials(text: string): string {
  let masked = text
    .replace(/(:\/\/)(?:[^/?#\s]*|[^/:\s]*:(?!\d+[/?])\S*)@/g, `$1${MASK}@`)
    .replace(/\b(Basic|Bearer) [\w.~+/=-]+/g, `$1 ${MASK}`);
  for (const path of SECRET_PATHS) masked = masked.replace(path, `$1${MASK}`);
  return maskOpaque(maskPairs(masked));
}
