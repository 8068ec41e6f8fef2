import { deflateRawSync } from 'node:zlib';
import { PACKED_MARK } from '../../src/pkjs/text/inflate';

function deflate(text: string): Buffer {
  return deflateRawSync(text, { level: 9, memLevel: 6 });
}

/** A sixteenth shorter than base64. Pads with zeros. */
export function encodeBase85(bytes: Uint8Array): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = '';
  for (let at = 0; at < padded.length; at += 4) {
    const word = padded.readUint32BE(at);
    const digits = [4, 3, 2, 1, 0].map((place) => Math.floor(word / 85 ** place) % 85);
    text += String.fromCharCode(...digits.map((digit) => 40 + digit));
  }
  return text;
}

/** ASCII code for `codeOf`. */
export function packCode(code: string): string {
  return PACKED_MARK + encodeBase85(deflate(code));
}

/** What `pack` makes of ASCII code, by a better deflater than the phone carries. */
export function packScript(code: string): string {
  return deflate(JSON.stringify(code)).toString('base64');
}
