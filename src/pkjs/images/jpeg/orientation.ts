// Cameras store a photo as the sensor lay, and say in Exif how to turn it.
import { asciiAt, type Image, type Size } from '../pixels';

const EXIF = 'Exif\0\0';
const ORIENTATION_TAG = 0x112;
const ENTRY_LENGTH = 12;

/** From 1 to 8, if this APP1 segment tells. */
export function orientationIn(segment: Uint8Array): number | undefined {
  if (asciiAt(segment, 0, EXIF.length) !== EXIF) return undefined;
  const tiff = segment.subarray(EXIF.length);
  const low = asciiAt(tiff, 0, 2) === 'II' ? 0 : 1;
  const wordAt = (at: number): number => tiff[at + low] | (tiff[at + 1 - low] << 8);
  const directory = wordAt(4 + 2 * low);
  for (let i = 0; i < wordAt(directory) && i * ENTRY_LENGTH < tiff.length; i++) {
    const entry = directory + 2 + i * ENTRY_LENGTH;
    if (wordAt(entry) === ORIENTATION_TAG) return wordAt(entry + 8);
  }
  return undefined;
}

export function upright(image: Image, orientation: number): Image {
  if (orientation < 2 || orientation > 8) return image;
  const swaps = orientation > 4;
  const mirrorsX = [2, 3, 7, 8].indexOf(orientation) >= 0;
  const mirrorsY = [3, 4, 6, 7].indexOf(orientation) >= 0;
  const turned = ({ width, height }: Size): Size =>
    swaps ? { width: height, height: width } : { width, height };
  const { width, height } = image;
  const from = new Uint32Array(image.rgba.buffer);
  const to = new Uint32Array(from.length);
  for (let y = 0; y < height; y++) {
    const row = (mirrorsY ? height - 1 - y : y) * width;
    for (let x = 0; x < width; x++) {
      to[swaps ? x * height + y : y * width + x] = from[row + (mirrorsX ? width - 1 - x : x)];
    }
  }
  return { ...turned(image), rgba: new Uint8Array(to.buffer), natural: turned(image.natural) };
}
