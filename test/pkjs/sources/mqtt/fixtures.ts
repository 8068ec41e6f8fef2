import { buttonTile, BUTTONS } from '../../../support/tiles';

/** One open tile, with these buttons on Up, Select and Down. */
export function mqttRemote(mqtt: object, ...buttons: object[]) {
  const labels = BUTTONS.map((name, slot) => (buttons[slot / 2] ? name : ''));
  const byName = Object.fromEntries(
    buttons.map((button, i) => [BUTTONS[2 * i], { url: undefined, ...button }]),
  );
  return { mqtt, open_default: true, tiles: [buttonTile('Remote', labels, byName)] };
}
