import { execFileSync } from 'node:child_process';
import { isCurrent } from '../../tools/build/step';
import { STEPS } from '../../tools/build/steps';

// Tests run what ships, so it must be current.
export default function build() {
  if (!STEPS.every(isCurrent))
    execFileSync('npm', ['run', '--silent', 'build'], { stdio: 'inherit' });
}
