import { DEFAULTS } from '../rig';
import { Simulator } from '../simulator';
import { emptyState, loadState, saveState } from '../state';
import { BUTTONS, type Launch } from '../watch/hardware';
import { choiceFrom, readArguments } from './arguments';
import { DEVICE_OPTIONS, deviceOptionsHelp, readDeviceOptions } from './device-options';
import { readDocumentFile } from './document-file';
import { parseStep, STEP_NAMES } from './steps';

const USAGE = `Usage: tessera run [OPTION...] STEP...

Launches the app headless, in real time, and performs the steps. Only the screen step prints on
stdout. A crash of the watchapp or the phone script exits with 1.

  --config FILE     save this document on the phone before the launch
  --state DIR       keep the watch's and the phone's storage here between runs
  --launch HOW      phone, launcher, quick, or quick:BUTTON for the button held (phone)
${deviceOptionsHelp(DEFAULTS.platform)}

Steps:
${STEP_NAMES.join(' ')
  .replace(/(.{1,80})(?: |$)/g, '  $1\n')
  .trimEnd()}`;

function readLaunch(text: string): Launch {
  const choices = ['phone', 'launcher', 'quick', ...BUTTONS.map((button) => `quick:${button}`)];
  const [by, button] = choiceFrom(text, '--launch', choices).split(':');
  return { by, button } as Launch;
}

export async function run(args: string[]): Promise<number> {
  const { options, operands, wantsHelp } = readArguments(args, [
    'config',
    'state',
    'launch',
    ...DEVICE_OPTIONS,
  ]);
  if (wantsHelp) {
    console.log(USAGE);
    return 0;
  }
  const devices = readDeviceOptions(options, DEFAULTS.platform);
  const launch = readLaunch(options.launch ?? 'phone');
  const steps = operands.map(parseStep);
  const config = options.config === undefined ? undefined : readDocumentFile(options.config);
  if (options.config !== undefined && !config?.document) return 1;

  const state = options.state ? loadState(options.state, console.error) : emptyState();
  const simulator = new Simulator({
    ...devices,
    state,
    onLog: (line) => console.error(`phone: ${line}`),
    onWarning: (message) => console.error(`watch: ${message}`),
  });
  try {
    await simulator.start(config?.text, launch);
    for (const step of steps) {
      await step(simulator);
      if (simulator.crash) break;
    }
  } finally {
    simulator.close();
    if (options.state) saveState(options.state, state);
  }
  if (simulator.crash) throw simulator.crash;
  return 0;
}
