// Builds dist/. With names as arguments, only those steps.
import { runIfStale } from './build/step';
import { STEPS } from './build/steps';

const names = process.argv.slice(2);

for (const step of STEPS) {
  if (names.length === 0 || names.includes(step.name)) await runIfStale(step);
}
