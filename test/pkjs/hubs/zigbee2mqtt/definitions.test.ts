// Every real device definition: its commands, its screens as packed scenes, and on the real C the
// largest screen of each shape.
import { beforeAll, expect, test, type TestContext } from 'vitest';
import type { Ability, Entity } from '../../../../src/pkjs/hubs/entity';
import type { Scene } from '../../../../src/pkjs/scene/model';
import { addressOf } from '../../../../src/sim/demo/zigbee2mqtt/devices';
import { startPhone } from '../../../support/phone';
import { describeLong } from '../../../support/suites';
import {
  isAllowed,
  loadDefinitions,
  PACKAGE,
  stateOf,
  valuesIn,
  type Definition,
} from './definitions';
import { openZigbee, startPage } from './support';

/** Less than any of these watches has. */
const CAPACITY = 12_000;
const NAME = 'Device';
const ADDRESS = addressOf(1);

const startHub = () =>
  startPhone<typeof import('./in-phone')>('test/pkjs/hubs/zigbee2mqtt/in-phone.ts');
type Phone = Awaited<ReturnType<typeof startHub>>;

function entitiesOf(phone: Phone, definition: Definition, values: object, sent?: object[]) {
  const device = { ieee_address: ADDRESS, friendly_name: NAME, definition };
  const group = {
    id: 1,
    friendly_name: 'Group',
    members: [{ ieee_address: ADDRESS, endpoint: 1 }],
  };
  return phone.exports.entitiesOf([device], sent ? [group] : [], values, sent);
}

/** All that its widget can send, or of a long range both ends and what is next to them. */
function inputsOf(ability: Ability): unknown[] {
  if (ability.kind === 'switch') return [true, false];
  if (ability.kind === 'choice') return ability.options.map(({ value }) => value);
  if (ability.kind === 'color') return ['#ff0000', '#00ff00', '#000080', '#ffffff'];
  if (ability.kind !== 'number') return [''];
  const { min, max, step } = ability;
  const steps = Array.from({ length: Math.min(30, (max - min) / step) }, (_, i) => i * step);
  return [min, max, ...steps.flatMap((each) => [min + each, max - each])];
}

describeLong(PACKAGE, () => {
  let definitions: Definition[] | undefined;
  let whyNot = '';
  beforeAll(async () => {
    definitions = await loadDefinitions().catch((error) => {
      if (process.env.CI) throw error;
      whyNot = `not run: could not install it (${error})`;
      process.stderr.write(`${PACKAGE}: ${whyNot}\n`);
      return undefined;
    });
  }, 600_000);
  const all = ({ skip }: TestContext) => definitions ?? skip(whyNot);

  test('every command names a settable property, with a value in its range', async (context) => {
    const phone = await startHub();
    const counts: Record<string, number> = {};
    const count = (name: string, more = 1) => (counts[name] = (counts[name] ?? 0) + more);
    const faults = new Set<string>();
    for (const definition of all(context)) {
      const { model, exposes } = definition;
      const sent: object[] = [];
      const keys = new Set<string>();
      for (const { id, abilities } of entitiesOf(phone, definition, stateOf(exposes), sent)) {
        // A group's properties name no endpoint.
        const plain = valuesIn(exposes).map((it) => ({
          ...it,
          property: (it.name as string).replace(/_(xy|hs)$/, ''),
        }));
        const isGroup = id.startsWith('group');
        for (const ability of abilities) {
          if (!isGroup) keys.add(ability.key.replace(/ (Open|Close|Stop|Lock|Unlock)$/, ''));
          for (const input of ability.set ? inputsOf(ability) : []) {
            ability.set!(input as never, () => undefined);
            const payload = sent.pop()!;
            if (!isAllowed(payload, isGroup ? plain : exposes))
              faults.add(`${model} ${id} ${JSON.stringify(payload)}`);
            count('commands');
          }
        }
        if (!isGroup) count('entities');
      }
      count('definitions');
      if (!keys.size)
        count(exposes.length ? 'definitions with nothing mapped' : 'definitions with no values');
      for (const { type, name, property } of valuesIn(exposes)) {
        count(keys.has(property!) || name === 'lock_state' ? 'values mapped' : `unmapped ${type}`);
      }
    }
    expect([...faults].slice(0, 20)).toEqual([]);
    // docs/zigbee2mqtt.md quotes these.
    expect(counts).toMatchInlineSnapshot(`
      {
        "commands": 730973,
        "definitions": 4739,
        "definitions with no values": 33,
        "entities": 5850,
        "unmapped composite": 444,
        "unmapped list": 77,
        "unmapped numeric": 2,
        "unmapped text": 615,
        "values mapped": 37111,
      }
    `);
  });

  test.for(['basalt', 'chalk', 'emery'] as const)(
    'every screen is usable on %s',
    { timeout: 600_000 },
    async (platform, context) => {
      const phone = await startHub();
      const { open, isControl, packedSize } = phone.exports;
      const seen = new Set<string>();
      const isNew = (...parts: unknown[]) => seen.size < seen.add(JSON.stringify(parts)).size;
      const largest = new Map<
        string,
        { size: number; definition: Definition; id: string; path: string[] }
      >();
      const faults: string[] = [];

      async function look(definition: Definition, entity: Entity, only?: Ability) {
        const screen = open(entity, platform, CAPACITY, only);
        const path = only ? [only.key] : [];
        function check(scene: Scene) {
          const size = packedSize(scene.items);
          const shapes = scene.items.flatMap((item) => (isControl(item) ? item.shapes : item));
          const texts = shapes.flatMap((shape) => (shape.shape === 'text' ? shape.text : []));
          const isBroken = texts.some((text) =>
            /undefined|NaN|\[object|Reading…|out of range/.test(text),
          );
          if (
            size > CAPACITY ||
            isBroken ||
            (!texts.includes(entity.name) && !texts.some((text) => text.startsWith(NAME)))
          ) {
            faults.push(`${definition.model} ${path}: ${size} B, ${texts.slice(0, 6)}`);
          }
          const kinds = scene.items.map((item) => (isControl(item) ? item.control : item.shape));
          const shape = JSON.stringify([only?.kind ?? path, [...new Set(kinds)], !!scene.height]);
          if (size > (largest.get(shape)?.size ?? 0))
            largest.set(shape, { size, definition, id: entity.id, path: [...path] });
          return scene;
        }
        await phone.wait(0);
        let scene = check(screen.render());
        if (!only && screen.tap(scene, ({ key }) => / more$/.test(key))) {
          path.push('more');
          scene = check(screen.render());
        }
        if (!only && screen.tap(scene, ({ key }) => / row settings$/.test(key))) {
          path.push('settings');
          check(screen.render());
        }
        screen.close();
      }

      for (const definition of all(context)) {
        for (const entity of entitiesOf(phone, definition, stateOf(definition.exposes))) {
          // Many models differ only in what no screen shows.
          if (isNew(entity)) await look(definition, entity);
          for (const ability of entity.abilities) {
            if (ability.kind !== 'command' && isNew({ ...ability, key: 0, label: 0 })) {
              await look(definition, entity, ability);
            }
          }
        }
      }
      expect(faults.slice(0, 20)).toEqual([]);
      expect(largest.size).toBeGreaterThan(15);
      expect([...largest.values()].map(({ path }) => path)).toContainEqual(['more', 'settings']);

      for (const { definition, id, path } of largest.values()) {
        const isWidget = path.length === 1 && !/^(more|settings)$/.test(path[0]);
        // Alone and as no setting, a value is the device's first page or is one press from it.
        const exposes = isWidget
          ? valuesIn(definition.exposes)
              .filter(({ property }) => property === path[0])
              .map((each) => ({ ...each, category: undefined }))
          : definition.exposes;
        const device = {
          ...definition,
          address: ADDRESS,
          name: NAME,
          exposes,
          state: stateOf(exposes),
        };
        const page = await startPage({ devices: [device], groups: [] });
        const { sim, choose, sets } = await openZigbee(page, {
          platform,
          hub: { entity: isWidget ? ADDRESS : id },
        });
        await sim.waitFor(NAME);
        if (path[0] === 'more') await sim.steps('hold-select settle');
        if (path.includes('settings')) await choose('Settings');
        for (const step of ['settle', 'down', 'up', 'select', 'down']) {
          await sim.steps(`${step} wait:300`);
          expect(sim.texts().join(), definition.model).toMatch(/^(?!.*Too large)./s);
        }
        expect(sets().filter(([, payload]) => !isAllowed(payload, exposes))).toEqual([]);
        sim.finish();
        await page.stop();
      }
    },
  );
});
