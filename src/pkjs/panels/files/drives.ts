// Where a drive path leads. Only the document decides that, whoever names the path.
import type { Document } from '../../document/model';
import { percentEncode } from '../../values/url';
import { drivePath } from './paths';

export type Location = { text: string } | { url: string };

/** Answers for one entry of the document's `files`, whose key is `mount`. */
type Driver = (path: string, mount: string, entry: Location) => Location | undefined;

const isFolder = (mount: string): boolean => mount.slice(-1) === '/';

const singleFile: Driver = (path, mount, entry) =>
  path === mount && !isFolder(mount) ? entry : undefined;

/** `"U:/": {"url": "http://nas.local/plate/"}`. No path climbs out of that folder. */
const webFolder: Driver = (path, mount, entry) => {
  if (!('url' in entry) || !isFolder(mount) || path.indexOf(mount) !== 0) return undefined;
  const steps = path.slice(mount.length).split('/');
  if (steps.some((step) => /^\.*$|[\\%;]/.test(step))) return undefined;
  const [, folder, query] = /^([^?]*?)\/?(\?[^]*)?$/.exec(entry.url) as string[];
  return { url: `${folder}/${steps.map((step) => percentEncode(step)).join('/')}${query || ''}` };
};

/** In the order in which they are asked. */
const DRIVERS = [singleFile, webFolder];

export function locate(document: Document, name: string): Location | undefined {
  const files = document.files ?? {};
  const path = drivePath(name);
  const deepestFirst = Object.keys(files).sort((a, b) => b.length - a.length);
  for (const driver of DRIVERS) {
    for (const key of deepestFirst) {
      const entry = files[key];
      const found = driver(
        path,
        drivePath(key),
        typeof entry === 'string' ? { text: entry } : entry,
      );
      if (found) return found;
    }
  }
  return undefined;
}
