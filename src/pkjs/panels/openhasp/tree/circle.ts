import { isObject, type Json, type JsonObject } from '../../../text/json';
import { toInteger } from '../read/values';
import { LAST_ID } from './objects';

const USUAL_DIAMETER = 60;

/**
 * The properties, by id, that put `circle_arrange`'s objects evenly around the rim, clockwise from
 * the top. An id that no object has leaves a gap.
 */
export function circlePlaces(
  settings: Json,
  screen: number,
): Record<number, JsonObject> | undefined {
  if (!isObject(settings) || !Array.isArray(settings.objects)) return undefined;
  const size = (value: Json | undefined, usual: number): number =>
    toInteger(value ?? usual, 0x3fff);
  const centre = size(settings.screen_diameter, screen) / 2;
  const diameter = size(settings.widget_diameter, USUAL_DIAMETER);
  const radius = centre - size(settings.edge_clearance, 0) - diameter / 2;
  const [dx, dy] = Array.isArray(settings.offsets) ? settings.offsets : [];
  const places: Record<number, JsonObject> = {};
  settings.objects.slice(0, LAST_ID).forEach((id, place, ids) => {
    const angle = (2 * Math.PI * place) / ids.length;
    const box: JsonObject = {
      x: Math.round(centre + radius * Math.sin(angle) - diameter / 2) + size(dx, 0),
      y: Math.round(centre - radius * Math.cos(angle) - diameter / 2) + size(dy, 0),
      w: diameter,
      h: diameter,
    };
    if (settings.text_font_size) box.text_font = size(settings.text_font_size, 0);
    places[toInteger(id)] = box;
  });
  return places;
}
