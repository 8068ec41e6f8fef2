// `npm test` needs only Node, and is quick. `npm run test:all` adds the suites defined through this.
import { describe } from 'vitest';

/** For a long run, or for tests that need an installed program. */
export function describeLong(name: string, define: () => void) {
  if (process.env.MODE === 'all') describe(name, define);
}
