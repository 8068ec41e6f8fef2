import type { Cancel } from '../platform/timers';
import type { Devices } from '../sources';
import type { Done } from '../values/result';
import { decodeImage } from './decode';
import type { Image } from './pixels';

/** Downloads and decodes. `url` may be a data: URI. */
export function loadImage(
  devices: Pick<Devices, 'download'>,
  url: string,
  done: Done<Image>,
): Cancel {
  let stop = devices.download(url, (bytes) => {
    if (bytes.ok) stop = decodeImage(bytes.value, done);
    else done(bytes);
  });
  return () => stop();
}
