import { expect, test } from 'vitest';
import { expectScreenshot } from '../../support/screenshots';
import { GALLERY, openKind, VALUES } from './support';

const KINDS = Object.keys(GALLERY);
const LONG = 'Ünïcödé, and far longer than any screen '.repeat(30);

test.each(['aplite', 'chalk', 'emery'])('every kind on %s', async (platform) => {
  for (const kind of KINDS) {
    const { sim } = await openKind(
      kind,
      {},
      {
        platform,
        // Without times, which depend on the time zone.
        prepare: ({ values }) => (values.series = VALUES.series.map(([, degrees]) => degrees)),
      },
    );
    await sim.steps('settle');
    expectScreenshot(sim, `widget-${kind}`);
  }
});

test.each(KINDS)('aplite holds a %s whose every text is long, or its cause', async (kind) => {
  const { sim, device } = await openKind(
    kind,
    {},
    {
      platform: 'aplite',
      payload: { title: LONG },
      prepare: ({ values }) =>
        ['note', 'title', 'artist', 'mode', 'scene'].forEach((name) => (values[name] = LONG)),
    },
  );
  for (const steps of ['settle', 'hold-select settle', 'select settle', 'relaunch settle']) {
    await sim.steps(steps);
    expect(sim.texts()).not.toContain('Too large');
    expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
    if (steps === 'select settle') device.onRead = { status: 503 };
  }
  expect(sim.texts()).toContain(kind === 'button' ? 'Open' : '503 Service Unavailable');
});
