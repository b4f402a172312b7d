import { ByteWriter } from '../../gdi/byte-writer.js';
import { Gdi } from '../../src/index.js';
import { neFile } from './sample-containers.js';
import { buildTrueType, rectangle } from './truetype.js';

/** A Gdi with these files, or fonts of these descriptions, and no others. */
export function gdiWithOutlines(...fonts) {
  const gdi = new Gdi({ builtInFonts: false });
  for (const font of fonts) gdi.addFontResource(font instanceof Uint8Array ? font : buildTrueType(font));
  return gdi;
}

/** At 16 pixels to the em, where a pixel is 128 units, this is the box from `left, bottom` to `right, top`. */
export const pixels = (...edges) => rectangle(...edges.map((edge) => 128 * edge));

/** Clockwise, with the corners of this box as its points off the curve. */
const oval = (...box) => rectangle(...box).map((corner) => [...corner, 'off']);

/** Letters with curves and slopes, and with ink before the pen (j), past the advance (f) and above the cell (É). */
// prettier-ignore
export const LETTERS = [
  { code: [' ', 0xa0], advance: 512 },
  { code: 'l', advance: 640, contours: [pixels(2, 0, 3, 11)] },
  { code: 'f', advance: 512, contours: [pixels(1, 0, 2, 11), pixels(2, 10, 6, 11), pixels(2, 6, 4, 7)] },
  { code: 'j', advance: 512, contours: [pixels(2, -3, 3, 7), pixels(-2, -3, 2, -2), pixels(2, 9, 3, 10)] },
  { code: 'o', advance: 1152, contours: [oval(100, -20, 1050, 1040), oval(290, 140, 860, 880).reverse()] },
  { code: 'A', advance: 1408, contours: [
    [[0, 0], [600, 1408], [808, 1408], [1408, 0], [1200, 0], [1040, 400], [368, 400], [208, 0]],
    [[430, 560], [978, 560], [704, 1220]],
  ] },
  { code: 'É', advance: 1152, contours: [
    pixels(1, 0, 2, 11), pixels(2, 0, 8, 1), pixels(2, 5, 7, 6), pixels(2, 10, 8, 11), pixels(4, 12, 5, 16),
  ] },
];

/** A .FOT file for an upright text font of 2048 units that is 2304 high. */
export function stubFile({ path = 'SAMPLE.TTF', face = 'Sample', weight = 400, hidden = false } = {}) {
  const entry = new ByteWriter()
    .u16(1)
    .u16(0)
    .u16(0x200)
    .seek(4 + 66);
  for (const word of [0x4003 | (hidden ? 0x80 : 0), 2048, 72, 72, 1792, 256, 0]) entry.u16(word);
  entry
    .seek(4 + 83)
    .u16(weight)
    .u8(0)
    .u16(0)
    .u16(2304)
    .u8(0x27)
    .u16(1024)
    .u16(896);
  entry
    .u8(30)
    .u8(255)
    .u8(1)
    .u8(2)
    .seek(4 + 113)
    .text(`\0${face}\0${face}\0Regular\0`);
  return neFile([
    { type: 7, id: 'FONTDIR', bytes: entry.toBytes() },
    { type: 0xcc, id: 1, bytes: new ByteWriter().text(`${path}\0`).toBytes() },
  ]);
}
