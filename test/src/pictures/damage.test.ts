import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { decodePng, encodePng } from '../../../src/node/png.js';
import { decodeBmp, encodeBmp } from '../../../src/pictures/bmp.js';
import { decodeBsave, encodeBsave } from '../../../src/pictures/bsave.js';
import { decodePcx } from '../../../src/pictures/read-pcx.js';
import { encodePcx } from '../../../src/pictures/write-pcx.js';
import { damagedCopies, seeded } from '../../support/random-fonts.js';
import { anyPictures } from '../../support/random-pictures.js';
import { patched } from '../../support/sample-fnt.js';

const pictures = fc.sample(anyPictures, { numRuns: 24, seed: 31 });

function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

/** With the checksums mended, damage gets past the first check. */
function resealed(png) {
  const bytes = Buffer.from(png);
  for (let at = 8; at + 12 <= bytes.length;) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (end + 4 <= bytes.length) bytes.writeInt32BE(crc32(bytes.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return bytes;
}

/** Plain rows taken for runs, or for masks and pixels, are as good as any. */
function compressedBmp(picture) {
  const bytes = encodeBmp(picture);
  return picture.palette ? patched(bytes, 30, [bytes[28] === 8 ? 1 : 2]) : patched(bytes, 28, [16, 0, 3]);
}

it.each([
  ['BMP', encodeBmp, decodeBmp],
  ['compressed BMP', compressedBmp, decodeBmp],
  ['PCX', encodePcx, decodePcx],
  ['BSAVE', (picture) => encodeBsave(picture, () => {}), decodeBsave],
  ['PNG', encodePng, (bytes) => decodePng(resealed(bytes))],
])('a damaged %s gives a Gdi16Error, or a sound picture in proportion to the file', (_, encode, decode) => {
  const outcomes = new Set();
  const copies = fc.oneof(...pictures.map((picture) => damagedCopies(encode(picture))));
  const property = fc.property(copies, (bytes) => {
    // `attempt` lets any other error through.
    const picture = attempt(() => decode(bytes));
    outcomes.add(picture instanceof Gdi16Error);
    if (picture instanceof Gdi16Error) return;
    const { width, height, palette, pixels } = picture;
    expect(pixels.length).toBe(width * height);
    expect(pixels.length).toBeLessThanOrEqual(Math.max(4 << 20, 128 * bytes.length));
    expect(pixels.every((pixel) => pixel < (palette?.length ?? 1 << 24))).toBe(true);
  });
  fc.assert(property, seeded(1000));
  expect(outcomes.size).toBe(2);
});
