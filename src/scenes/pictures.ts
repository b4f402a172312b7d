// The pictures that a scene's blits draw.

import type { IndexedPicture } from '../../gdi/bitmaps/picture.js';
import { DEFAULT_PALETTE } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { ranged } from '../../gdi/numbers.js';
import { expected, listOf, numbers, string, structure, type Reader } from './values.js';

const fields = structure({ colors: numbers, rows: listOf(string) });

/** `{ colors, rows }`: COLORREFs, and strings from the top row down with a hex digit a pixel. */
export const picture: Reader<IndexedPicture> = (value) => {
  const { colors, rows } = fields(value);
  if (!colors?.length || !rows?.[0]) throw expected('a picture with colors and rows', value);
  const palette = colors.map((color) => ranged(color, "a picture's colour", 0, 0xffffff));
  const width = rows[0].length;
  const pixels = rows.flatMap((row) => {
    const digits = Array.from(row, (digit) => parseInt(digit, 16));
    if (digits.length === width && digits.every((digit) => digit < palette.length)) return digits;
    throw expected(`a row of ${width} hex digits, each naming one of the ${palette.length} colours`, row);
  });
  return { width, height: rows.length, palette, pixels: Uint8Array.from(pixels) };
};

/** A memory context with the picture in a bitmap like `dc`'s surface, matched through `dc`'s palette. */
export function inBitmap(gdi: Gdi, dc: DeviceContext, shown: IndexedPicture): DeviceContext {
  const { width, height } = shown;
  const memory = gdi.createCompatibleDC(dc);
  memory.selectObject(gdi.createCompatibleBitmap(dc, width, height));
  const palette = dc.selectPalette(gdi.getStockObject(DEFAULT_PALETTE));
  dc.selectPalette(palette);
  memory.selectPalette(palette);
  memory.setDIBitsToDevice(0, 0, width, height, 0, 0, shown);
  return memory;
}

/** The first `scans` rows in a DIB's order. */
export function bottomRows(whole: IndexedPicture, scans: number): IndexedPicture {
  const height = Math.min(whole.height, ranged(scans, 'the number of scans', 0, 0xffff));
  return { ...whole, height, pixels: whole.pixels.subarray((whole.height - height) * whole.width) };
}
