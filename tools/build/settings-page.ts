import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { ICONS } from '../../src/pkjs/icons/table';
import { DATA_MARK } from '../../src/pkjs/settings/page-data';
import { minify } from './minify';
import { packScript } from './pack-script';
import { readPresets } from './presets';

const require = createRequire(import.meta.url);

async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`src/settings/${entry}`],
    bundle: true,
    minify: true,
    target: ['chrome80', 'safari15'],
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** Offers each value as the default export of `virtual:<name>`. */
function virtualModules(values: Record<string, unknown>): Plugin {
  return {
    name: 'virtual-modules',
    setup(builder) {
      builder.onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'virtual' }));
      builder.onLoad({ filter: /./, namespace: 'virtual' }, ({ path }) => ({
        contents: `export default ${JSON.stringify(values[path.slice('virtual:'.length)])}`,
      }));
    },
  };
}

function iconPaths(): Record<string, string> {
  const mdi = require('@mdi/js') as Record<string, string>;
  return Object.fromEntries(Object.entries(ICONS).map(([name, source]) => [name, mdi[source]]));
}

/**
 * Clay's own page, whose custom function hands over to ours. Clay runs here, not on the phone:
 * the page's frame never varies, and Clay's generator is a third of the phone script's budget.
 */
function clayPage(): string {
  const library = readFileSync(require.resolve('pebble-clay/src/js/index.js'), 'utf8');
  const url = runInNewContext(
    `${library};
    new module.exports([], function () { startTessera(this); }).generateUrl();`,
    {
      exports: {},
      module: {},
      require: () => ({}),
      Pebble: { addEventListener: () => undefined },
      localStorage: { getItem: () => null },
    },
  ) as string;
  return decodeURIComponent(url.slice(url.indexOf(',') + 1));
}

/** Icons' paths to a tenth of their grid, which no eye can tell. Relative ones would drift. */
function withCoarserIcons(script: string): string {
  return script.replace(/"M\d[\d., A-Z-]{20,}"/g, (path) =>
    path.replace(/\d+\.\d+/g, (number) => String(+(+number).toFixed(1))).replace(/,/g, ' '),
  );
}

// Unlike Clay's, this viewport lets people zoom.
const HEAD =
  '<meta name="viewport" content="width=device-width,initial-scale=1,viewport-fit=cover">' +
  '<meta name="color-scheme" content="light dark"><title>Tessera settings</title>';

/** Around Clay's style and viewport, which ours replace, and its script, which travels packed. */
const CLAY_PARTS =
  /^(.*)<style>.*<\/style><meta name="viewport"[^>]*>(.*<\/form><script>)(.*)(<\/script>.*)$/s;

/** The page's HTML as the phone script carries it, with DATA_MARK where its data goes. */
export async function buildSettingsPage(): Promise<string> {
  const parts = CLAY_PARTS.exec(clayPage());
  if (!parts) throw new Error("Clay's page is no longer laid out as expected");
  const [, start, middle, clayScript, end] = parts;
  const style = await bundle('styles/index.css');
  const script = await bundle('index.ts', {
    plugins: [virtualModules({ style, icons: iconPaths(), presets: readPresets() })],
  });
  const packed = packScript(await minify(`${withCoarserIcons(script)};${clayScript}`, {}));
  const boot = await bundle('boot.ts', {
    define: { PACKED_SCRIPT: `"${packed}"`, PACKED_DATA: `"${DATA_MARK}"` },
  });
  return start + HEAD + middle + boot + end;
}
