// Every domain of the real demo home, worked from its screen and checked on the server.
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../../support/http';
import { VIBRATIONS } from '../../../support/tiles';
import { openHome, ownerOf, type Home, type Visit } from './support';

/** `>Row` chooses a row, `?Question` agrees, `"words` dictates, `=Text` waits for it. */
type Case = [id: string, first: string, steps: string[], wanted?: unknown, attribute?: string];

const MORE = 'hold-select';
const digit = (n: number) => `${'up '.repeat(n)}select`;
const CODE = ['=Enter code', ...[1, 1, 1, 1].map(digit), '=••••', 'hold-select'];
const STAMP = expect.stringMatching(/^\d{4}-/);

// prettier-ignore
const CASES: Case[] = [
  ['light.ceiling_lights', '71%', ['up'], 191, 'brightness'],
  ['light.ceiling_lights', '75%', ['select'], 'off'],
  ['light.office_rgbw_lights', '%', [MORE, '>Colour', '=Hold Select: shade', 'up', 'select'], [255, 191, 128], 'rgb_color'],
  ['light.kitchen_lights', '%', [MORE, '>Warmth', '=2000 K', 'up', '=2250 K', 'wait:600', 'up'], 2500, 'color_temp_kelvin'],
  ['switch.ac', 'Off', ['select'], 'on'],
  ['input_boolean.guest_mode', 'Off', ['select'], 'on'],
  ['cover.kitchen_window', 'Closed', ['up'], 'open'],
  ['cover.hall_window', 'Open, 10%', [MORE, '>Position: 10%', 'settle', '=10%', 'up'], 20, 'current_position'],
  ['cover.living_room_window', 'Open, 70%', ['down', '=Closing', 'select'], 'open'],
  ['cover.office_blind', 'Open', [MORE, '>Tilt: 100%', 'settle', '=100%', 'down'], 90, 'current_tilt_position'],
  ['cover.pergola_roof', 'Open', ['down'], 0, 'current_tilt_position'],
  ['cover.front_gate', 'Closed', ['up', '?Open?'], 'open'],
  ['climate.hvac', 'Mode: Cool', ['up'], 21.5, 'temperature'],
  ['climate.hvac', 'Mode: Cool', ['select', '>Heat'], 'heat'],
  ['climate.hvac', 'Mode: Heat', [MORE, '>Fan: On high', '>Auto low'], 'auto_low', 'fan_mode'],
  ['climate.ecobee', 'Heat to: 21 °C', ['>Cool to: 24 °C', '=24.0 °C', 'up'], 24.5, 'target_temp_high'],
  ['water_heater.demo_water_heater_celsius', 'Mode: Eco', ['up'], 46, 'temperature'],
  ['water_heater.demo_water_heater_celsius', 'Mode: Eco', ['select', '>Gas'], 'gas'],
  ['humidifier.humidifier', '65%', ['up'], 70, 'humidity'],
  ['humidifier.hygrostat', '50%', [MORE, '>Mode: Home', '>Eco'], 'eco', 'mode'],
  ['fan.ceiling_fan', '0 of 3', ['up', 'up'], 66, 'percentage'],
  ['fan.living_room_fan', 'Off', [MORE, '>Oscillate: Off'], true, 'oscillating'],
  ['lock.kitchen_door', 'Unlocked', ['up', '?Lock?'], 'locked'],
  ['lock.openable_lock', 'Locked', [MORE, '>Open', '?Open?'], 'open'],
  ['valve.orchard', 'Closed', ['up'], 'open'],
  ['valve.back_garden', 'Open, 70%', [MORE, '>Position: 70%', 'settle', '=70%', 'up'], 80, 'current_position'],
  ['siren.siren', 'On', ['select'], 'off'],
  ['media_player.walkman', 'Technohead', ['down'], 0.95, 'volume_level'],
  ['media_player.walkman', 'Technohead', ['select'], 'paused'],
  ['media_player.kitchen', 'Technohead', [MORE, '=Hold Select: more', 'down'], 'Paul Elstak', 'media_artist'],
  ['media_player.lounge_room', 'Chapter', [MORE, '>Source: Dvd', '>Youtube'], 'youtube', 'source'],
  ['vacuum.demo_vacuum_0_ground_floor', 'Docked', ['up'], 'cleaning'],
  ['lawn_mower.my_lawn_mower', 'Docked', ['up'], 'mowing'],
  ['remote.remote_one', 'Off', ['select'], 'on'],
  ['scene.movie_night', 'Not run yet', ['select', '=Just now'], STAMP],
  ['script.good_night', 'Not run yet', ['select'], STAMP, 'last_triggered'],
  ['automation.welcome_home', 'On', [MORE, '>Run now'], STAMP, 'last_triggered'],
  ['automation.welcome_home', 'On', ['select'], 'off'],
  ['button.push', 'Not run yet', ['select'], STAMP],
  ['input_button.bell', 'Not run yet', ['select'], STAMP],
  ['number.volume', '42', ['up'], '43.0'],
  ['input_number.offset', '0.0', ['down'], '-0.5'],
  ['counter.cups', '0', ['up'], '1'],
  ['select.speed', 'Ridiculous speed', ['>Ludicrous speed'], 'ludicrous_speed'],
  ['input_select.mood', 'Calm', ['>Busy'], 'Busy'],
  ['text.text', 'Hello world', ['select', '"{{ Good }} "bye"'], '{{ Good }} "bye"'],
  ['input_text.note', 'Hello', ['select', '"Back soon'], 'Back soon'],
  ['date.date', 'Set to 2020-01-01', ['up select select select settle select'], '2021-01-01'],
  ['time.time', 'Set to 12:00', ['up select select settle select'], '13:00:00'],
  ['input_datetime.wake_up', 'Set to 07:00', ['select up select settle select'], '07:01:00'],
  ['datetime.date_and_time', 'Date: 2020', ['select', '=Set to', 'up select select select settle select'], '2021-01-01T12:00:00+00:00'],
  ['timer.tea', 'Idle, 4:00', ['up', '=3:58', 'select'], 'paused'],
  ['alarm_control_panel.security', 'Disarmed', ['>Arm home', ...CODE], 'armed_home'],
  ['alarm_control_panel.security', 'Armed home', ['>Disarm', ...CODE], 'disarmed'],
];

const SHOWN: [id: string, text: string | RegExp][] = [
  ['sensor.outside_humidity', '54%'],
  ['sensor.sun_next_noon', /^in \d+ (h|min|d)$/],
  ['sensor.thermostat', 'Eco'],
  ['binary_sensor.movement_backyard', 'Detected'],
  ['person.paulus', 'Away'],
  ['weather.demo_weather_south', /^\w{3} +\d+° \/ \d+°$/],
  ['text.password', '•••'],
  ['air_quality.demo_air_quality_home', '14 µg/m³'],
  ['image_processing.demo_face', 'Hans'],
];

async function perform({ sim, choose, agree }: Visit, step: string) {
  const text = step.slice(1);
  if (step[0] === '>') await choose(text);
  else if (step[0] === '?') await agree(text);
  else if (step[0] === '"') await sim.dictate(text);
  else if (step[0] === '=') await sim.waitFor(text);
  else await sim.steps(step);
}

export function everyDomain(home: () => Home) {
  const open = (entity: string) => openHome(home(), { clock: 'real', hub: { entity } });

  test.each(CASES)('%s: from %j, %j', async (id, first, steps, wanted, attribute) => {
    const visit = await open(id);
    await visit.sim.waitFor(first);
    for (const step of steps) await perform(visit, step);
    await visit.expectValue(id, wanted, attribute);
    await visit.sim.steps('settle');
    expect(visit.sim.watch.vibrations).not.toContainEqual(VIBRATIONS.failed);
  });

  test.each(SHOWN)('%s shows %s', async (id, text) => {
    const { sim } = await open(id);
    await sim.waitFor(text);
    expect(sim.texts().join()).not.toContain('Hello world');
  });

  test('a wrong alarm code is refused in words, and reaches no log', async () => {
    const entity = 'alarm_control_panel.security';
    const visit = await openHome(home(), {
      clock: 'real',
      hub: { entity },
      document: { debug_logging: true },
    });
    for (const step of [
      '=Disarmed',
      '>Arm away',
      '=Enter code',
      digit(7),
      'select select select',
      '=••••',
      'hold-select',
      '=Invalid',
    ]) {
      await perform(visit, step);
    }
    await visit.sim.wait(200);
    expect(visit.tap.sent).toContainEqual(
      expect.objectContaining({ service_data: { code: '7777' } }),
    );
    expect(visit.sim.log.join()).not.toContain('7777');
    expect(await visit.owner.value(entity)).toBe('disarmed');
  });

  test("a sensor's chart holds what the server recorded before it was opened", async () => {
    for (const state of ['10', '90', '50'])
      await ownerOf(home()).put('sensor.tank', state, { unit_of_measurement: 'l' });
    await new Promise((resolve) => setTimeout(resolve, 2500));
    const { sim } = await open('sensor.tank');
    await sim.waitFor('50 l');
    await sim.waitFor(/^(80|100)$/);
  });

  test("a camera's picture comes scaled, with the token in a header", async () => {
    const { sim, tap } = await open('camera.demo_camera');
    await sim.waitFor(() => tap.requests.length && !sim.texts().length && sim.screen().background);
    await sim.steps('settle');
    expect(new Set(sim.picture().pixels).size).toBeGreaterThan(6);
    expect(tap.requests[0]).toBe('GET /api/camera_proxy/camera.demo_camera?width=144&height=168');
  });

  test("a group's Select switches all its members", async () => {
    const owner = ownerOf(home());
    const entities = ['input_boolean.extra_1', 'input_boolean.extra_2'];
    await owner.rest('POST', 'services/group/set', { object_id: 'pair', name: 'Pair', entities });
    onTestFinished(async () => {
      await owner.rest('POST', 'services/group/remove', { object_id: 'pair' });
    });
    const hub = { entities: ['group.pair'] };
    const { sim, expectValue } = await openHome(home(), { clock: 'real', hub });
    await sim.waitFor('Off');
    await sim.press('select');
    for (const id of entities) await expectValue(id, 'on');
    await sim.waitFor(() => sim.watch.vibrations.length);
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.ok]);
  });

  test('an image shows its picture', async () => {
    const png = new PNG({ width: 300, height: 300 });
    png.data.fill(Buffer.of(255, 0, 0, 255));
    const { url } = await startServer(() => ({
      headers: { 'Content-Type': 'image/png' },
      body: PNG.sync.write(png),
    }));
    // The demo has no image, so this one is a template helper.
    const { rest } = ownerOf(home());
    const { flow_id } = await rest('POST', 'config/config_entries/flow', { handler: 'template' });
    const answer = (fields: object) =>
      rest('POST', `config/config_entries/flow/${flow_id}`, fields);
    await answer({ next_step_id: 'image' });
    const { result } = await answer({ name: 'Red', url });
    onTestFinished(async () => {
      await rest('DELETE', `config/config_entries/entry/${result.entry_id}`);
    });
    const { sim } = await open('image.red');
    await sim.waitFor(() => sim.picture().colorAt(72, 84) === '#ff0000');
  });
}
