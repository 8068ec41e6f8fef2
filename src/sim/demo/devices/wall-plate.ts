import { mdiCeilingLight } from '@mdi/js';
import { parseJson } from '../../../pkjs/text/json';
import { fieldOf, type Device, type Home } from '../device';

const NODE = 'hall';
const SCENES: Record<string, number> = { Dim: 15, Read: 60, Full: 100 };
const TEXT = { text_font: 24 };

const PAGES = [
  { page: 1, id: 0, swipe: 1, prev: 2 },
  { id: 1, obj: 'label', x: 12, y: 16, w: 140, h: 32, text: '\ue769 Hall', ...TEXT },
  { id: 2, obj: 'switch', x: 158, y: 12, w: 70, h: 38 },
  { id: 3, obj: 'arc', x: 35, y: 66, w: 170, h: 170, adjustable: true, line_color10: 'gold' },
  { id: 3, value_font: 32 },
  { id: 4, obj: 'btn', x: 12, y: 252, w: 216, h: 56, text: 'Scenes', action: 'next', ...TEXT },
  { page: 2, id: 0, swipe: 1, next: 1 },
  {
    id: 1,
    obj: 'btnmatrix',
    x: 12,
    y: 12,
    w: 216,
    h: 228,
    options: ['Dim', '\n', 'Read', '\n', 'Full'],
    ...TEXT,
  },
  { id: 2, obj: 'btn', x: 12, y: 252, w: 216, h: 56, text: '\ue141 Back', action: 'prev', ...TEXT },
];

/** An openHASP panel, and the automation that ties it to a light. */
export function wallPlate(home: Home): Device {
  let [on, level] = [false, 60];

  function set(nowOn: boolean, nowLevel = level): void {
    [on, level] = [nowOn && nowLevel > 0, nowLevel || level];
    const commands = [
      `p1b2.val=${Number(on)}`,
      `p1b3.val=${on ? level : 0}`,
      `p1b3.value_str=${status()}`,
    ];
    home.publish(`hasp/${NODE}/command/json`, JSON.stringify(commands));
  }

  const status = (): string => (on ? `${level}%` : 'Off');

  function onEvent(
    object: string,
    events: string[],
    act: (val: number, text: string) => void,
  ): void {
    home.subscribe(`hasp/${NODE}/state/${object}`, (payload) => {
      const message = parseJson(payload);
      if (!events.includes(String(fieldOf(message, 'event')))) return;
      act(Number(fieldOf(message, 'val')), String(fieldOf(message, 'text')));
    });
  }

  home.subscribe(`hasp/${NODE}/LWT`, (payload) => payload === 'online' && set(on));
  onEvent('p1b2', ['up'], (val) => set(val === 1));
  onEvent('p1b3', ['changed', 'up'], (val) => set(true, val));
  onEvent('p2b1', ['up'], (_, text) => set(true, SCENES[text]));

  const pages = PAGES.map((line) => JSON.stringify(line)).join('\n');
  return {
    tiles: [
      {
        payload: { title: 'Hall panel', icon: 'dashboard', color: '#0055aa' },
        panel: { dialect: 'openhasp', node: NODE, pages },
      },
    ],
    touch: () => set(!on),
    card: () => ({
      name: 'Hall light',
      icon: mdiCeilingLight,
      status: status(),
      glow: on ? '#ffd76a' : undefined,
      level: on ? level / 100 : 0,
      hint: 'Flip the wall switch',
    }),
  };
}
