import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Whole files that take long. See also `describeLong`. */
const LONG = [
  'test/**/*.fuzz.test.ts',
  'test/pkjs/hubs/{lists,zigbee2mqtt/page,home-assistant/stand-in}.test.ts',
  'test/pkjs/panels/*/{on-the-watch,home-assistant,any-input}.test.ts',
  'test/pkjs/widgets/{demo,gallery,image,mqtt,slider}.test.ts',
  'test/pkjs/{actions/lagging,document/properties,link/sync,images/custom-icons,sources/mqtt/session}.test.ts',
  'test/sim/commands/run.test.ts',
  'test/watch/{feel,memory}.test.ts',
  'test/examples/devices.test.ts',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: mode === 'all' ? [] : LONG,
    globalSetup: 'test/support/build.ts',
    // A file whose suites are all long has no tests in `npm test`.
    passWithNoTests: true,
    maxWorkers: availableParallelism(),
    // Loading the simulator anew for each file would take a fifth of the quick run.
    isolate: mode === 'all',
    // It starts only once, so `vi.resetModules` in a shared worker must reset it with its importer.
    server: { deps: { inline: ['@resvg/resvg-wasm'] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
