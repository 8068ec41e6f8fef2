import { resolve } from 'node:path';
import type { GetManualChunk, GetModuleInfo } from 'rollup';

const source = (name: string): string => resolve(`src/pkjs/${name}.ts`);

/** A launch runs these in turn. Each takes what its modules import, unless an earlier one has it. */
const STAGES = {
  greeting: [source('index')],
  press: ['document/reopen', 'actions/buttons'].map(source),
};

function stagesOfModules(infoOf: GetModuleInfo): Map<string, string> {
  const stages = new Map<string, string>();
  for (const [stage, roots] of Object.entries(STAGES)) {
    const reached = new Set(roots);
    for (const id of reached) {
      infoOf(id)?.importedIds.forEach((next) => reached.add(next));
      if (!stages.has(id)) stages.set(id, stage);
    }
  }
  // It starts the script, which the settings page must not do when it borrows the others.
  stages.delete(source('index'));
  return stages;
}

/** Left to itself, rollup cuts a launch's code in twenty, by which other chunks share each part. */
export function launchChunks(): GetManualChunk {
  let stages: Map<string, string> | undefined;
  return (id, { getModuleInfo }) => (stages ??= stagesOfModules(getModuleInfo)).get(id);
}
