import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMPS = 'node_modules/.cache/tessera';

export interface Step {
  name: string;
  /** Files and folders. */
  inputs: string[];
  outputs: string[];
  run(): Promise<void>;
}

export function filesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function digest(paths: string[]): string {
  const hash = createHash('sha1');
  for (const file of paths.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

const stampFile = (step: Step): string => `${STAMPS}/${step.name}`;
const inputsOf = (step: Step): string => digest([...step.inputs, 'package.json']);

/** Its inputs and outputs are as its last run left them. */
export function isCurrent(step: Step): boolean {
  if (![stampFile(step), ...step.outputs].every((path) => existsSync(path))) return false;
  return readFileSync(stampFile(step), 'utf8') === inputsOf(step) + digest(step.outputs);
}

export async function runIfStale(step: Step): Promise<void> {
  if (isCurrent(step)) return;
  const inputs = inputsOf(step);
  console.error(`building ${step.name}`);
  await step.run();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stampFile(step), inputs + digest(step.outputs));
}
