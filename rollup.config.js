import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { tsImport } from 'tsx/esm/api';

const { deferredImports } = await tsImport('./tools/build/plugins/deferred.ts', import.meta.url);
const { es5 } = await tsImport('./tools/build/plugins/es5.ts', import.meta.url);
const { launchChunks } = await tsImport('./tools/build/plugins/launch-chunks.ts', import.meta.url);
const { oneLazyFile } = await tsImport('./tools/build/plugins/one-lazy-file.ts', import.meta.url);
const { buildSettingsPage } = await tsImport('./tools/build/settings-page.ts', import.meta.url);

const SETTINGS_PAGE = 'virtual:settings-page';

/** The phone script carries the built page as text. */
const settingsPage = {
  name: 'settings-page',
  resolveId: (id) => (id === SETTINGS_PAGE ? id : null),
  load: async (id) =>
    id === SETTINGS_PAGE ? `export default ${JSON.stringify(await buildSettingsPage())};` : null,
};

export default {
  input: 'src/pkjs/index.ts',
  output: {
    dir: 'dist',
    format: 'cjs',
    exports: 'named',
    chunkFileNames: '[name].js',
    generatedCode: 'es5',
    hoistTransitiveImports: false,
    manualChunks: launchChunks(),
    minifyInternalExports: true,
  },
  plugins: [
    settingsPage,
    nodeResolve({ browser: true, preferBuiltins: false, extensions: ['.ts', '.js'] }),
    es5(),
    deferredImports(),
    commonjs({ include: /node_modules/ }),
    oneLazyFile('pebble-js-app.js'),
  ],
};
