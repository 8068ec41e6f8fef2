import { own } from '../../pkjs/text/json';
import { adopt } from '../model/adopt';
import { settled } from '../model/draft';
import { renamePlaceholders } from '../model/placeholders';
import { labelPath, tilesOf, titleOf, type TileRef } from '../model/tiles';
import { setAt, type Tree, treeAt } from '../model/tree';
import { type Device, freePrefix } from './device-variables';
import { VARIANTS } from './preset-help';

/** An example document whose `variables` are what the user has to tell. */
interface Preset extends Device {
  name: string;
  document: Tree;
}

export function presetsOf(examples: Record<string, unknown>): Preset[] {
  return Object.entries(examples).map(([file, typed]) => {
    const document = settled(typed as Tree);
    const variables = Object.entries(treeAt(document, ['variables']));
    return {
      file,
      name: titleOf(tilesOf(document)[0]),
      document,
      examples: Object.fromEntries(variables.map(([name, value]) => [name, String(value)])),
    };
  });
}

/** One entry of the page's list. */
interface Product {
  name: string;
  variants: { label: string; preset: Preset }[];
}

/** Presets whose files start with one word are variants of one device. */
export function devicesOf(presets: Preset[]): Product[] {
  const stemOf = ({ file }: Preset): string => file.split('-')[0];
  const rank = ({ file }: Preset): number => Object.keys(VARIANTS).indexOf(file);
  return [...new Set(presets.map(stemOf))].map((stem) => {
    const family = presets
      .filter((each) => stemOf(each) === stem)
      .sort((a, b) => rank(a) - rank(b));
    const [{ name }] = family;
    return {
      name: family.length > 1 ? name.split(' ')[0] : name,
      variants: family.map((preset) => ({
        label: own(VARIANTS, preset.file) ?? preset.name,
        preset,
      })),
    };
  });
}

/** Only a public service's own address is the same for everyone. All else is the user's to give. */
export function firstAnswer(example: string): string {
  return /^https:/.test(example) && !/\.(local|example)\b/.test(example) ? example : '';
}

/** What a browser's address bar adds on a device's own pages. Any other path may be a proxy's. */
const PAGE_OF_DEVICE =
  /^(\w+:\/\/(?:.*@)?.*?)(\/(api|lovelace|dashboard-[^/]*|profile|config|overview|index\.html?)([/?#].*)?|[?#].*)$/;

/** An address as the example spells it: people leave out the scheme and port, or copy a page's. */
export function tidyAnswer(answer: string, example: string): string {
  const typed = answer.trim();
  const [, scheme, port = '', path] = /^(\w+:\/\/)[^/:]*(:\d+)?(.*)/.exec(example) ?? [];
  if (!scheme || !typed) return typed;
  const address = typed.replace(/\/+$/, '').replace(/^\w+:\/\//, (given) => given.toLowerCase());
  if (path && address.includes('://')) return typed;
  const whole = address.includes('://')
    ? address
    : scheme + address + (/[:/]/.test(address) ? '' : port) + (address.includes('/') ? '' : path);
  return /^http/.test(scheme) && !path
    ? whole.replace(PAGE_OF_DEVICE, '$1').replace(/\/+$/, '')
    : whole;
}

/** Adds a preset's tiles, with variables of their own so that any number of devices coexist. */
export function addPreset(
  tree: Tree,
  preset: Preset,
  title: string,
  answers: Record<string, string>,
  folder?: TileRef,
): void {
  const prefix = freePrefix(tree, preset);
  const names = new Map(Object.keys(preset.examples).map((name) => [name, prefix + name]));
  const source = renamePlaceholders(preset.document, names);
  const variables = Object.entries(preset.examples).map(([name, example]) => [
    prefix + name,
    tidyAnswer(answers[name] ?? '', example),
  ]);
  source.variables = Object.fromEntries(variables);
  const first = tilesOf(source)[0] as Tree;
  setAt(first, labelPath(first), title.trim() || preset.name);
  adopt(tree, source, folder);
}
