// The .pbw carries other people's work, whose licences ask to travel with it.
import { readdirSync, readFileSync } from 'node:fs';

const MIT_LIBRARIES = ['pebble-clay', 'fflate', 'uqr', 'saxen', 'js-md5', 'js-sha1', 'js-sha256'];
const ICONS =
  'The icons are drawn from Material Design Icons by Pictogrammers, under the Apache License 2.0\n' +
  '(https://www.apache.org/licenses/LICENSE-2.0).';

function licenceIn(folder: string): string {
  const name = readdirSync(folder).find((each) => each.startsWith('LICENSE'));
  if (!name) throw new Error(`${folder} has no licence file`);
  return readFileSync(`${folder}/${name}`, 'utf8');
}

function holdersOf(name: string, folder: string): string[] {
  return (licenceIn(folder).match(/^Copyright .*/gm) ?? []).map((line) => `${name}: ${line}`);
}

/** A comment for the top of the phone script. */
export function licenceNotices(): string {
  const own = licenceIn('.');
  const holders = [
    ...holdersOf('Tessera', '.'),
    ...MIT_LIBRARIES.flatMap((name) => holdersOf(name, `node_modules/${name}`)),
  ];
  return `/*\n${holders.join('\n')}\n\n${own.slice(own.indexOf('Permission'))}\n${ICONS}\n*/\n`;
}
