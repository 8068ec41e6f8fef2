// Writes every file that is derived from another. With --check, fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { appInfo } from './derive/appinfo';
import { fontHeader, iconHeader, layoutHeader, wireHeader } from './derive/c-headers';
import { glyphResource, iconResource, menuIcon, plainIconResource } from './derive/icons';
import { documentSchema } from './derive/schema';

const DERIVED: Record<string, () => string | Buffer> = {
  'appinfo.json': appInfo,
  'docs/tessera.schema.json': documentSchema,
  'src/c/wire.h': wireHeader,
  'src/c/ui/icon_table.h': iconHeader,
  'src/c/ui/font_table.h': fontHeader,
  'src/c/ui/layout_table.h': layoutHeader,
  'resources/icons.bin': iconResource,
  'resources/plain-icons.bin': plainIconResource,
  'resources/glyphs.bin': glyphResource,
  'resources/menu-icon.png': menuIcon,
};

for (const [file, derive] of Object.entries(DERIVED)) {
  const content = Buffer.from(derive());
  if (existsSync(file) && readFileSync(file).equals(content)) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is stale: run npm run derive`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, content);
    console.log(`wrote ${file}`);
  }
}
