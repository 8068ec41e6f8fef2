// What holds against the real server and against the stand-in alike.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { closedUrl } from '../../../support/http';
import { startSim, type SimOptions } from '../../../support/sim';
import { VIBRATIONS } from '../../../support/tiles';
import { hubDocument, openHome, ownerOf, startTap, type Home } from './support';

const BED = 'light.bed_light';
const GUEST = { username: 'guest', password: 'guest-pass' };

export function contract(home: () => Home, clock: SimOptions['clock']) {
  const open: (options?: Parameters<typeof openHome>[1]) => ReturnType<typeof openHome> = (
    options,
  ) => openHome(home(), { clock, ...options });
  const owner = () => ownerOf(home());

  test('opens on favourites, floors, kinds and Assist, in that order', async () => {
    const { sim, goTo } = await open();
    await sim.waitFor('Bed Light');
    const titles: string[] = [];
    while (titles.at(-1) !== 'Assist' && titles.length < 60) {
      titles.push(sim.app!.selection!.texts[0]);
      await sim.steps('down settle');
    }
    const wanted = [
      'Bed Light',
      'Kitchen Lights',
      'Garage Door',
      'Hvac',
      'Ground floor',
      'Upstairs',
      'Covers',
      'Locks',
      'Sensors',
      'Assist',
    ];
    expect(titles.filter((title) => wanted.includes(title))).toEqual(wanted);
    expect(titles.slice(0, 6)).toEqual(wanted.slice(0, 6));
    await goTo('Sensors');
    await sim.press('select');
    await goTo('Basement Floor Wet');
    await sim.waitFor('Dry');
  });

  test.each(['android', 'ios', 'emulator'] as const)(
    'signs in by password on %s, and keeps only a token',
    async (phone) => {
      const { sim, tap, config } = await open({
        phone,
        hub: GUEST,
        document: { debug_logging: true },
      });
      await sim.waitFor(/^(On|Off)/);
      await sim.paste(config);
      await sim.steps('settle relaunch');
      await sim.waitFor(/^(On|Off)/);
      const token = String(tap.sent.findLast(({ type }) => type === 'auth')!.access_token);
      const stored = [...sim.state.phone];
      expect(JSON.stringify(stored)).not.toContain('guest-pass');
      expect(stored.filter(([, text]) => text.includes(token)).map(([key]) => key)).toEqual([
        'v1:hub-accounts',
      ]);
      const frames = sim.framesTo('watch').map((frame) => Buffer.from(frame).toString());
      expect(sim.log.join()).toContain('Home Assistant: connected');
      expect([...sim.log, ...frames].join()).not.toMatch(
        new RegExp(`${token.slice(-20)}|guest-pass`),
      );
    },
  );

  test('renews a token that has run out, without the password', async () => {
    const { sim, tap } = await open({ hub: GUEST });
    await sim.waitFor(/^(On|Off)/);
    const accounts = sim.state.phone.get('v1:hub-accounts')!;
    sim.state.phone.set('v1:hub-accounts', accounts.replace(/"expiresAt":\d+/, '"expiresAt":1'));
    tap.requests.length = 0;
    await sim.steps('relaunch');
    await sim.waitFor(/^(On|Off)/);
    expect(tap.requests).toEqual(['POST /auth/token']);
  });

  test('tries a wrong password once, and says so at every launch', async () => {
    const { sim, tap } = await open({ hub: { ...GUEST, password: 'wrong-pass' } });
    await sim.waitFor('Wrong user name or password');
    await sim.steps('relaunch wait:1000');
    await sim.waitFor('Wrong user name or password');
    expect(tap.requests.filter((line) => line.includes('login_flow/'))).toHaveLength(1);
    expect(JSON.stringify([...sim.state.phone])).not.toContain('wrong-pass');
  });

  test('tries a wrong token once', async () => {
    const { sim, tap } = await open({ hub: { token: 'wrong' } });
    await sim.waitFor('Token refused');
    await sim.wait(4000);
    expect(tap.sent).toEqual([{ type: 'auth', access_token: 'wrong' }]);
  });

  test.each(['aplite', 'emery'] as const)(
    'switches a light of an area on %s, following only rows near the screen',
    async (platform) => {
      await owner().call('input_boolean.extra_12', 'turn_off');
      const { sim, tap, choose, expectValue } = await open({ platform });
      await choose('Upstairs', 'Workshop', 'Helper 12');
      await expectValue('input_boolean.extra_12', 'on');
      await sim.steps('settle wait:1500');
      expect(sim.watch.vibrations).toEqual([VIBRATIONS.ok]);
      expect(tap.calls()).toEqual(['turn_on input_boolean.extra_12']);
      expect(tap.subscribed().sort()).toEqual(
        [10, 11, 12, 13, 14, 15, 9].map((n) => `input_boolean.extra_${n}`),
      );
      expect([tap.connections, tap.requests]).toEqual([1, []]);
      expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
    },
  );

  test('shows a change in one message, and asks for nothing meanwhile', async () => {
    await owner().call(BED, 'turn_off');
    const { sim, tap } = await open({ hub: { entities: [BED] } });
    await sim.waitFor('Off');
    await sim.steps('settle');
    const [sent, frames] = [tap.sent.length, sim.framesTo('watch').length];
    await owner().call(BED, 'turn_on', { brightness_pct: 40 });
    await sim.waitFor('On, 40%');
    await sim.steps('settle');
    expect([tap.sent.length - sent, sim.framesTo('watch').length - frames]).toEqual([0, 1]);
  });

  test('an area leaves out what is diagnostic, and follows what moves in', async () => {
    const move = (area_id: string) =>
      owner().ask({
        type: 'config/entity_registry/update',
        entity_id: 'input_boolean.extra_20',
        area_id,
      });
    const { sim, goTo } = await open({ hub: { area: 'KITCHEN' } });
    await goTo('Outside Temperature');
    await sim.waitFor('15.6 °C');
    await expect(sim.select('Outside Temperature Battery')).rejects.toThrow();
    await move('kitchen');
    try {
      await goTo('Helper 20');
    } finally {
      await move('workshop');
    }
  });

  test.each<[object, string[]]>([
    [{ area: 'living_room' }, ['Ceiling Lights']],
    [{ label: 'Watch' }, ['Bed Light', 'Kitchen Lights']],
    [{ entities: ['front door', BED] }, ['Front Door', 'Bed Light']],
    [{ entities: ['light.none', 'No such thing'] }, ['light.none', 'Not found', 'No such thing']],
    [{ entity: 'Outside Temperature' }, ['15.6 °C']],
    [{ area: 'Attic' }, ['No such area, or it is empty']],
    [{ label: 'Attic' }, ['No such label']],
    [{ area: "{{ 1 / 0 }}') %}" }, ['No such area, or it is empty']],
    [{ entities: ['{{ 1 / 0 }}'] }, ['{{ 1 / 0 }}', 'Not found']],
  ])('is narrowed by %j', async (hub, shown) => {
    const { sim } = await open({ platform: 'emery', hub: { ...hub } });
    for (const text of shown) await sim.waitFor(text);
    expect([...new Set(sim.texts().filter((text) => shown.includes(text)))]).toEqual(shown);
  });

  test('a name stays text, and one that two entities share works neither', async () => {
    const friendly_name = `{{ 7*7 }} <<a>> "é\\`;
    await owner().put('switch.first', 'off', { friendly_name });
    const { sim, tap } = await open({ platform: 'emery', hub: { entities: [friendly_name] } });
    await sim.waitFor('Off');
    expect(sim.texts()).toContain(friendly_name);
    await owner().put('switch.second', 'off', { friendly_name });
    await sim.steps('relaunch');
    await sim.waitFor('Several');
    await sim.steps('select settle');
    await Promise.all(['switch.first', 'switch.second'].map(owner().remove));
    expect(tap.calls()).toEqual([]);
  });

  test('a lock asks first, naming the action', async () => {
    await owner().call('lock.front_door', 'lock');
    const { sim, tap, agree, expectValue } = await open({ hub: { entities: ['lock.front_door'] } });
    await sim.waitFor('Locked');
    await sim.steps('select settle back settle select');
    expect(tap.calls()).toEqual([]);
    await agree('Unlock Front Door?');
    await expectValue('lock.front_door', 'unlocked');
    await sim.waitFor(() => sim.watch.vibrations.length);
    expect([tap.calls(), sim.watch.vibrations]).toEqual([
      ['unlock lock.front_door'],
      [VIBRATIONS.ok],
    ]);
  });

  test('agreeing to close a garage that has closed meanwhile does not open it', async () => {
    await owner().call('cover.garage_door', 'open_cover');
    const { sim, tap } = await open({ hub: { entities: ['cover.garage_door'] } });
    await sim.waitFor('Open');
    await sim.press('select');
    await sim.waitFor('Close Garage Door?');
    await owner().call('cover.garage_door', 'close_cover');
    await sim.steps('wait:1000 select settle');
    expect(tap.calls()).not.toContain('open_cover cover.garage_door');
  });

  test('a lock that jams is a failure, though the call succeeds', async () => {
    await owner().call('lock.poorly_installed_door', 'unlock');
    const { sim, agree } = await open({ hub: { entity: 'lock.poorly_installed_door' } });
    await sim.waitFor('Unlocked');
    await sim.press('up');
    await agree('Lock?');
    await sim.waitFor(() => sim.watch.vibrations.length);
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.failed]);
    expect(sim.texts()).toContain('Jammed');
  });

  test('an entity that is unavailable or removed says so, and is sent nothing', async () => {
    await owner().put('switch.passing', 'off');
    const { sim, tap } = await open({ hub: { entity: 'switch.passing' } });
    await sim.waitFor('Off');
    await owner().put('switch.passing', 'unavailable');
    await sim.waitFor('Unavailable');
    await sim.steps('select settle up settle');
    await owner().remove('switch.passing');
    await sim.waitFor('Not found');
    await sim.steps('select settle');
    expect(tap.calls()).toEqual([]);
    expect(sim.watch.vibrations).not.toContainEqual(VIBRATIONS.ok);
  });

  test('a later launch lists places from the stored copy, and a press waits for the server', async () => {
    await owner().call(BED, 'turn_off');
    const { sim, tap, choose, goTo, expectValue } = await open();
    await choose('Upstairs', 'Bedroom');
    await sim.waitFor('Off');
    await sim.steps('relaunch');
    await sim.waitFor('Bed Light');
    await sim.press('select');
    await expectValue(BED, 'on');
    tap.isFrozen = true;
    await sim.steps('relaunch');
    await sim.waitFor('Bed Light');
    await choose('Upstairs', 'Bedroom');
    await goTo('Bed Light');
    expect(sim.texts().join()).not.toMatch(/\b(On|Off)\b/);
  });

  test('a command is not sent again when the socket drops under it', async () => {
    await owner().call(BED, 'turn_off');
    const { sim, tap } = await open({ hub: { entities: [BED] } });
    await sim.waitFor('Off');
    tap.onCall = tap.cut;
    await sim.press('select');
    await sim.waitFor(() => sim.watch.vibrations.length);
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.failed]);
    await sim.waitFor(() => tap.connections === 2 && tap.subscribed().length);
    await sim.steps('wait:2000 settle');
    expect(tap.calls()).toEqual([`turn_on ${BED}`]);
  });

  test('comes back by itself after a restart', { timeout: 400_000 }, async () => {
    const { sim, tap, choose, expectValue } = await open({ hub: { area: 'Bedroom' } });
    await sim.waitFor(/^(On|Off)/);
    let isBack = false;
    const restart = home()
      .restart()
      .then(() => (isBack = true));
    await sim.waitFor(/Connection lost|Unreachable|Starting up/);
    while (!isBack) {
      await sim.wait(50);
      expect(sim.texts()).toContain('Bed Light');
    }
    await restart;
    await owner().call(BED, 'turn_off');
    await sim.waitFor(/^Off/);
    await choose('Bed Light');
    await expectValue(BED, 'on');
    expect(tap.calls()).toEqual([`turn_on ${BED}`]);
  });

  test('a pin puts an entity at the top until it is unpinned', async () => {
    const { sim, choose, goTo } = await open();
    await choose('Locks');
    await goTo('Front Door');
    await sim.steps('hold-select settle hold-select');
    await choose('Pin to top');
    await sim.steps('settle relaunch');
    await sim.waitFor('Bed Light');
    expect(sim.app!.selection!.texts).toContain('Front Door');
    await sim.steps('hold-select settle hold-select');
    await choose('Unpin');
    await sim.steps('settle back settle back settle');
    await expect(sim.select('Front Door')).rejects.toThrow();
  });

  test('Assist does what was dictated and shows its answer', async () => {
    await owner().call('light.kitchen_lights', 'turn_off');
    const { sim, expectValue } = await open({ hub: { entity: 'Assist' } });
    await sim.waitFor('speak');
    await sim.press('select');
    await sim.dictate('Turn on the kitchen lights');
    await sim.waitFor(/^Turned on/);
    await expectValue('light.kitchen_lights', 'on');
  });

  test('a to-do list takes an item by voice, and ticks it', async () => {
    const { sim, choose, expectValue } = await open({ hub: { entity: 'todo.shopping' } });
    await sim.waitFor('Add');
    await sim.press('select');
    await sim.dictate('Oat milk');
    await sim.waitFor('1 to do');
    await choose('Oat milk');
    await expectValue('todo.shopping', '0');
    await sim.steps('settle');
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.ok, VIBRATIONS.ok]);
  });

  test('signs in and connects at the fallback URL', async () => {
    const tap = await startTap(home());
    const config = hubDocument(await closedUrl(), GUEST, { fallback_url: tap.url });
    const sim = await startSim({ clock, config });
    await sim.waitFor(/^(On|Off)/);
    expect(tap.connections).toBe(1);
  });

  test('tiles of one server share a connection, and show their states in the menu', async () => {
    await owner().call(BED, 'turn_off');
    const tap = await startTap(home());
    const hub = { kind: 'home-assistant', url: '<<server>>/', token: '<<token>>' };
    const tiles = [{ entity: BED }, { entity: 'climate.hvac' }, { area: 'Kitchen' }].map(
      (narrowing, n) => ({
        payload: { title: `Tile ${n}` },
        hub: { ...hub, ...narrowing },
      }),
    );
    const variables = { server: tap.url, token: home().token('guest') };
    const sim = await startSim({ clock, config: { variables, tiles } });
    await sim.waitFor('Off');
    await sim.steps('down down select');
    await sim.waitFor('Lights');
    expect(tap.connections).toBe(1);
  });

  test('a Quick Launch switches its entity, and the launcher shows the state', async () => {
    await owner().call(BED, 'turn_off');
    const tap = await startTap(home());
    const { tiles } = hubDocument(tap.url, { token: home().token('guest'), entity: BED });
    tiles[0].payload.title = 'Bed';
    const config = { tiles, quick_launch: { tile: 'Bed', button: 'mid' }, glance: { tile: 'Bed' } };
    const sim = await startSim({ clock, config });
    await sim.steps('settle');
    sim.launch({ by: 'quick', button: 'select' });
    await sim.waitFor(() => sim.watch.vibrations.length);
    await sim.steps('settle');
    sim.quit();
    expect([tap.calls(), await owner().value(BED)]).toEqual([[`turn_on ${BED}`], 'on']);
    expect(sim.screen().glance).toMatch(/On|%/);
  });

  test("a document made by 1.0.0's entity picker still works", async () => {
    await owner().call(BED, 'turn_off');
    const picked = JSON.parse(
      readFileSync('test/pkjs/hubs/home-assistant/picked-in-1.0.0.json', 'utf8'),
    );
    const variables = { address: home().url, token: home().token('guest') };
    const sim = await startSim({ clock, config: { ...picked, variables, open_default: true } });
    await sim.waitFor('15.6 °C');
    await sim.steps('up settle');
    expect([await owner().value(BED), sim.screen().background]).toEqual(['on', '#00aa00']);
  });
}
