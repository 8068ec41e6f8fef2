import { after, now, type Cancel } from '../platform/timers';
import { refusal, success, type Done } from '../values/result';
import { jpegDecoder } from './jpeg';
import { asciiAt, DAMAGED, Unreadable, type Decoder, type Image } from './pixels';
import { pngDecoder } from './png';

/** iOS only interprets the script, so a photo takes seconds. Presses get a turn this often. */
const SLICE_MS = 25;

function decoderFor(bytes: Uint8Array): Decoder {
  if (asciiAt(bytes, 0, 4) === '\x89PNG') return pngDecoder(bytes);
  if (asciiAt(bytes, 0, 2) === '\xff\xd8') return jpegDecoder(bytes);
  throw new Unreadable('Not a PNG or JPEG');
}

/** PNG or JPEG, told apart by content. Never calls back before it has returned. */
export function decodeImage(bytes: Uint8Array, done: Done<Image>): Cancel {
  let step: Decoder | undefined;
  let stop = after(0, work);
  function work(): void {
    const until = now() + SLICE_MS;
    let image: Image | undefined;
    try {
      step ??= decoderFor(bytes);
      do image = step();
      while (!image && now() < until);
    } catch (error) {
      return done(refusal(error instanceof Unreadable ? error.cause : DAMAGED));
    }
    if (image) done(success(image));
    else stop = after(0, work);
  }
  return () => stop();
}
