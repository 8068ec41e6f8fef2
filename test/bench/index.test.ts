import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// Tests are not type-checked, so only loading the benchmark shows that its imports still exist.
test('the benchmark loads, and names its parts when asked for one that it lacks', () => {
  const words = ['--import', 'tsx', 'test/bench/index.ts', 'nothing'];
  const { status, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  expect(stderr).toContain('there is no part "nothing"; there are link,');
  expect(status).toBe(1);
});
