// Small documents for tests of the watchapp and the link. Their requests are answered in process.
import type { Sim } from './sim';

export const BASE = 'http://127.0.0.1:9/';
export const BUTTONS = ['up', 'up_hold', 'mid', 'mid_hold', 'down', 'down_hold'];
export const COLORS = { own: '#0055aa', good: '#00aa00', bad: '#ff0000', failed: '#ffaa00' };
export const VIBRATIONS = {
  ok: [40],
  good: [120],
  bad: [70, 110, 70],
  sent: [40, 160, 40, 160, 40],
  failed: [450],
};

/** Each label is a local button that posts to a path of that name, unless `buttons` says more. */
export function buttonTile(
  title: string,
  labels: string[],
  buttons: Record<string, object> = {},
  payload: object = {},
) {
  return {
    payload: {
      color: COLORS.own,
      highlight: '#00aaff',
      texts: [...BUTTONS.map((_, slot) => labels[slot] ?? ''), title],
      ...payload,
    },
    buttons: Object.fromEntries(
      BUTTONS.map((name, slot) => [
        name,
        labels[slot]
          ? { type: 0, url: encodeURIComponent(labels[slot]), ...buttons[name] }
          : { type: 3 },
      ]),
    ),
  };
}

export const documentOf = (tiles: object[], rest: object = {}) => ({
  base_url: BASE,
  tiles,
  ...rest,
});

export const folder = (title: string, tiles: object[], rest: object = {}) => ({
  payload: { title },
  tiles,
  ...rest,
});

/** One open tile. */
export const remote = (labels: string[], buttons?: Record<string, object>) =>
  documentOf([buttonTile('Remote', labels, buttons)], { open_default: true });

/** Tiles "Room 0" and on, whose six buttons are labelled like "Lamp 7.2". */
export function rooms(count: number, rest: object = {}) {
  const labels = (tile: number) => BUTTONS.map((_, slot) => `Lamp ${tile}.${slot}`);
  return documentOf(
    Array.from({ length: count }, (_, tile) => buttonTile(`Room ${tile}`, labels(tile))),
    rest,
  );
}

export const pathOf = (url: string) => decodeURIComponent(url.slice(BASE.length));

/** What the phone has finished asking for, in order. */
export const asked = (sim: Sim) => sim.exchanges.map(({ request }) => pathOf(request.url));
