import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RGB } from '../../../drivers/color.js';
import { readDib } from '../../../gdi/bitmaps/dib.js';
import { writeDib } from '../../../gdi/bitmaps/write-dib.js';
import { ByteReader } from '../../../gdi/byte-reader.js';
import { seeded } from '../../support/random-fonts.js';
import { anyPictures, looksOf } from '../../support/random-pictures.js';
import { errorOf, hex, joined, u16, u32 } from '../../support/sample-fnt.js';

const header = (width, height, bitCount, { compression = 0, colors = 0, size = 40 } = {}) => [
  ...u32(size, width, height),
  ...u16(1, bitCount),
  ...u32(compression, 0, 0, 0, colors, 0),
];
const read = (parts, options = {}) => readDib(new ByteReader(joined(...parts)), options);
const BLUE_AND_RED = hex('ff000000 0000ff00');

it('reads back what it writes', () => {
  const property = fc.property(anyPictures, (picture) => {
    expect(looksOf(read([writeDib(picture)]))).toEqual(looksOf(picture));
  });
  fc.assert(property, seeded(100));
});

it('writes rows from the bottom, padded to four bytes, after a table of blue, green, red', () => {
  const picture = {
    width: 2,
    height: 2,
    palette: [RGB(0, 0, 255), RGB(255, 0, 0)],
    pixels: Uint8Array.of(1, 0, 0, 1),
  };
  expect([...writeDib(picture).subarray(40)]).toEqual([...BLUE_AND_RED, ...hex('40000000 80000000')]);
});

it('reads a negative height from the top, even with the last padding missing', () => {
  expect([...read([header(2, -2, 1), BLUE_AND_RED, hex('80000000 40')]).pixels]).toEqual([1, 0, 0, 1]);
});

it('shows a pixel beyond a short table as black', () => {
  const picture = read([header(2, 1, 8, { colors: 2 }), BLUE_AND_RED, hex('01050000')]);
  expect(looksOf(picture).colors).toEqual([RGB(255, 0, 0), 0]);
  expect(picture.palette.length).toBeGreaterThan(5);
});

it('reads a table of palette indices, and fewer scan lines than the header has', () => {
  const picture = read([header(1, 9, 1), u16(7, 3), hex('80000000')], { paletteIndices: true, scanLines: 1 });
  expect(looksOf(picture)).toEqual({ width: 1, height: 1, colors: [0x01000003] });
});

it.each([
  ['RLE8', 8, 1, '0201 0003 02030100 0000 0002 0101 0902 0001', '02222 00000 11231'],
  ['RLE4', 4, 2, '0512 0000 0005 32103000 0001', '00000 32103 12121'],
])('expands %s: runs, literals, jumps, and pixels past the edge', (_, bitCount, compression, data, rows) => {
  const { pixels } = read([header(5, 3, bitCount, { compression, colors: 2 }), BLUE_AND_RED, hex(data)]);
  expect(pixels.join('')).toBe(rows.replaceAll(' ', ''));
});

it.each([
  ['5-5-5', [header(1, 1, 16), u32(0x7c1f)], RGB(255, 0, 255)],
  ['5-6-5', [header(1, 1, 16, { compression: 3 }), u32(0xf800, 0x7e0, 0x1f, 0x07ff)], RGB(0, 255, 255)],
  ['32 bits', [header(1, 1, 32), u32(0x99010203)], RGB(1, 2, 3)],
  [
    'masks in the top byte',
    [header(1, 1, 32, { compression: 3 }), u32(0xff000000, 0xff0000, 0xff00, 0xf1020300)],
    RGB(0xf1, 2, 3),
  ],
])('reads %s', (_, parts, color) => {
  expect(read(parts)).toEqual({ width: 1, height: 1, palette: null, pixels: Uint32Array.of(color) });
});

it('keeps an alpha channel, unless it was never filled in', () => {
  const start = [header(2, 1, 32, { compression: 3, size: 56 }), u32(0xff0000, 0xff00, 0xff, 0xff000000)];
  expect(read([...start, u32(0x80000000, 0)]).alpha).toEqual(Uint8Array.of(128, 0));
  expect(read([...start, u32(1, 2)]).alpha).toBeUndefined();
});

it.each([
  ['corrupt', 'biSize', [header(1, 1, 24, { size: 41 })]],
  ['corrupt', 'biBitCount', [header(1, 1, 7)]],
  ['corrupt', 'a size of -1 x 1', [header(-1, 1, 24)]],
  ['unsupported', 'compression (4)', [header(1, 1, 24, { compression: 4 })]],
  ['too-large', '32767 a side', [header(1 << 30, 1, 24)]],
  ['truncated', 'the bitmap', [header(16000, 16000, 32)]],
  [
    'too-large',
    'in 2 bytes',
    [header(16000, 16000, 8, { compression: 1, colors: 2 }), BLUE_AND_RED, hex('0001')],
  ],
])('refuses as %s: %s', (code, words, parts) => {
  expect(errorOf(() => read(parts))).toMatchObject({ code, message: expect.stringContaining(words) });
});
