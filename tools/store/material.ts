import { readFileSync, writeFileSync } from 'node:fs';
import { banner, storeIcon } from './artwork';
import { CATEGORY, DESCRIPTION, RELEASE_NOTES, TITLE } from './listing';
import { takeScreenshots } from './screenshots';

/** Rebble asks for 48 and 144, the Pebble store for 80 and 144. */
const ICON_SIZES = [48, 80, 144];

/** Everything that the stores ask for, but the .pbw. */
export async function writeMaterial(folder: string): Promise<void> {
  await takeScreenshots(`${folder}/screenshots`);
  const shot = (name: string): Buffer => readFileSync(`${folder}/screenshots/basalt_${name}.png`);
  const files = {
    ...Object.fromEntries(ICON_SIZES.map((size) => [`icon-${size}.png`, storeIcon(size)])),
    'banner.png': banner(shot('1-home'), shot('4-thermostat')),
    'title.txt': TITLE,
    'category.txt': CATEGORY,
    'description.txt': DESCRIPTION,
    'release-notes.txt': RELEASE_NOTES,
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
}
