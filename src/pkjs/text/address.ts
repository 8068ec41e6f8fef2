// The parts of a URL.

export function hasScheme(url: string): boolean {
  return /^[a-z][a-z0-9+.-]*:\/\//i.test(url);
}

export function joinUrl(base: string, url: string): string {
  return hasScheme(url) ? url : base + url;
}

/** Scheme, host and port, in lower case and without credentials. Empty for a relative URL. */
export function originOf(url: string): string {
  const parts = /^([a-z][a-z0-9+.-]*:\/\/)(?:[^/?#\\]*@)?([^/?#\\]*)/.exec(url.toLowerCase());
  return parts ? (parts[1] + parts[2]).replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2') : '';
}

const LOCAL_NAME = /^[^.:]+$|\.(local|localdomain|lan|home|internal|arpa|fritz\.box)\.?$/;
const PRIVATE_ADDRESS =
  /^(10|127|169\.254|172\.(1[6-9]|2\d|3[01])|192\.168)\.[\d.]+$|^\[(f[cd]..:|fe[89ab].:|::1\])/;

function hostOf(url: string): string {
  return originOf(url).replace(/^.*\/\/|:\d*$/g, '');
}

/** By its name or number alone: a public name may also lead into the home. */
export function isLocal(url: string): boolean {
  return LOCAL_NAME.test(hostOf(url)) || PRIVATE_ADDRESS.test(hostOf(url));
}

/** No public authority vouches for an IP address at home, a bare name or a local domain. */
export function mayLackCertificate(url: string): boolean {
  return /^(https|wss):/i.test(url) && (isLocal(url) || /^[\d.]+$|^\[/.test(hostOf(url)));
}
