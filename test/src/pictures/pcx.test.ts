import { expect, it } from 'vitest';
import { BLACK, fromHex, RGB, WHITE } from '../../../drivers/color.js';
import { decodePcx } from '../../../src/pictures/read-pcx.js';
import { encodePcx } from '../../../src/pictures/write-pcx.js';
import { looksOf } from '../../support/random-pictures.js';
import { errorOf, hex, joined, patched, u16 } from '../../support/sample-fnt.js';

function pcx({ version = 5, encoding = 1, depth = 8, width = 2, height = 1, colorMap = '' }, ...data) {
  const start = joined([10, version, encoding, depth], u16(0, 0, width - 1, height - 1, 0, 0), hex(colorMap));
  return joined(patched(patched(new Uint8Array(128), 0, start), 65, [1, ...u16(2)]), ...data);
}
const colorsOf = (bytes) => looksOf(decodePcx(bytes)).colors;
const PALETTE = patched(new Uint8Array(769), 0, [12, 1, 2, 3, 4, 5, 6]);

it.each([
  ['black and white', [WHITE, BLACK], 1, 1],
  ['two other colours', [1, 2], 1, 4],
  ['16 colours', Array(16).fill(1), 1, 4],
  ['17 colours', Array(17).fill(1), 8, 1],
  ['true colour', null, 8, 3],
])('picks the layout for %s', (_, palette, depth, planes) => {
  const bytes = encodePcx({
    width: 1,
    height: 1,
    palette,
    pixels: (palette ? Uint8Array : Uint32Array).of(0),
  });
  expect([bytes[3], bytes[65]]).toEqual([depth, planes]);
});

it('writes white as 1, and a byte that looks like a count as a run of one', () => {
  const bytes = encodePcx({ width: 3, height: 1, palette: [WHITE, BLACK], pixels: Uint8Array.of(0, 0, 1) });
  expect([...bytes.subarray(128)]).toEqual(hex('c1c0 00'));
});

it('follows a run across lines, and reads lines that have no runs', () => {
  expect([...decodePcx(pcx({ height: 2 }, hex('00 c301'), PALETTE)).pixels]).toEqual([0, 1, 1, 1]);
  expect([...decodePcx(pcx({ encoding: 0 }, hex('c301'), PALETTE)).pixels]).toEqual([0xc3, 1]);
});

it('finds the palette with padding before it or after it', () => {
  const colors = [RGB(1, 2, 3), RGB(4, 5, 6)];
  expect(colorsOf(pcx({}, [0, 1], PALETTE, Array(50).fill(26)))).toEqual(colors);
  expect(colorsOf(pcx({}, [0, 1], Array(50).fill(0), PALETTE))).toEqual(colors);
});

it('supplies the colours that old files leave out', () => {
  expect(colorsOf(pcx({ version: 3, depth: 1 }, hex('4000')))).toEqual([BLACK, WHITE]);
  expect(colorsOf(pcx({ version: 2 }, [0, 9]))).toEqual([BLACK, RGB(9, 9, 9)]);
  const cga = pcx({ depth: 2, width: 4, colorMap: '100000 60' }, hex('1b00'));
  expect(colorsOf(cga)).toEqual([0x0000aa, 0x55ffff, 0xff55ff, 0xffffff].map(fromHex));
});

it.each([
  ['truncated', 'no 256-colour palette', pcx({}, [0, 1])],
  ['truncated', 'cannot hold', pcx({ height: 30000 }, [0, 1])],
  ['corrupt', 'BytesPerLine', pcx({ width: 3 }, [0, 1])],
  ['corrupt', 'a size of 0 x 1', pcx({ width: 0 })],
  ['corrupt', 'NPlanes', patched(pcx({}), 65, [2])],
])('refuses as %s: %s', (code, words, bytes) => {
  expect(errorOf(() => decodePcx(bytes))).toMatchObject({ code, message: expect.stringContaining(words) });
});
