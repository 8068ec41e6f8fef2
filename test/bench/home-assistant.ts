// What a hub costs against the real server, in a small home and in a large one.
import { startHomeAssistant } from '../../tools/home-assistant/server';
import { openHome, ownerOf, type Home } from '../pkjs/hubs/home-assistant/support';
import { closedUrl } from '../support/http';
import { medianMs, table } from './report';

const MORE_HELPERS = 1900;
const HELPER = 'input_boolean.extra_1';
const LOGIN = { username: 'guest', password: 'guest-pass' };

async function figuresOf(home: Home) {
  const owner = ownerOf(home);
  const { sim, tap, choose } = await openHome(home, { clock: 'real', latency: 0, hub: LOGIN });
  async function openWorkshop(before: number) {
    await choose('Upstairs', 'Workshop');
    await sim.waitFor('Off');
    await sim.steps('settle');
    return tap.bytes - before;
  }
  const first = await openWorkshop(0);
  sim.launch();
  const later = await openWorkshop(tap.bytes);
  // The rows of the lists on the way are let go after a moment.
  await sim.wait(2000);

  const [frames, sent] = [sim.framesTo('watch').length, tap.sent.length];
  let changes = 0;
  const delay = await medianMs(11, async () => {
    await sim.wait(300);
    const isOn = ++changes % 2 === 1;
    const call = owner.call(HELPER, isOn ? 'turn_on' : 'turn_off');
    await sim.waitFor(() => sim.texts().includes('On') === isOn);
    const ms = performance.now() - tap.heardAt;
    await call;
    return ms;
  });
  const messages = (sim.framesTo('watch').length - frames) / changes;
  const figures = [
    (await owner.rest('GET', 'states')).length,
    first,
    later,
    tap.openSockets(),
    tap.subscribed().length,
    tap.sent.length - sent,
    messages,
    delay,
  ];
  sim.finish();
  await tap.stop();

  const small = await openHome(home, { clock: 'real', platform: 'aplite' });
  await small.choose('Switches');
  await small.sim.steps(`wait:3000 settle ${'down '.repeat(15)} settle`);
  const heap = small.sim.screen().heap_free_min;
  small.sim.finish();
  await small.tap.stop();
  return [...figures, heap];
}

export async function benchHomeAssistant() {
  const columns: (string | number)[][] = [];
  for (const helpers of [20, 20 + MORE_HELPERS]) {
    const home = await startHomeAssistant(Number(new URL(await closedUrl()).port), helpers);
    columns.push(await figuresOf(home).finally(() => home.stop()));
  }
  const names = [
    'Entities',
    'Bytes from sign-in to an open area of 20',
    'The same at a later launch',
    'Open sockets',
    'Entities subscribed to',
    'Requests while 16 changes arrive',
    'AppMessages for a change',
    "From the server's frame to the screen, ms",
    'Least free heap on aplite, in the list of switches',
  ];
  table(
    'Home Assistant',
    names.map((name, row) => [name, ...columns.map((column) => column[row])]),
  );
}
