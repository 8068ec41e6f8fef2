import type { Display } from '../scene/display';
import { layoutOf } from '../scene/layout';
import type { Bitmap } from '../scene/model';
import type { Devices } from '../sources';
import { refusal, success, type Done } from '../values/result';
import { toIcon } from './icon';
import { loadImage } from './load';

export function fetchIcon(
  devices: Devices,
  url: string,
  display: Display,
  done: Done<Bitmap>,
): void {
  loadImage(devices, url, (image) => {
    if (!image.ok) return done(image);
    const icon = toIcon(image.value, layoutOf(display).THEME_ICON_SIZE, display);
    done(icon ? success(icon) : refusal('Picture is all transparent'));
  });
}
