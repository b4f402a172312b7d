import { Gdi16Error } from '../../drivers/error.js';
import { MEGA } from '../limits.js';

export const MAX_FONTS = 1024;
export const MAX_RESOURCES = 65_536;
/** Widths, heights and coordinates are signed words to GDI. */
export const MAX_EXTENT = 0x7fff;
export const MAX_NAME_LENGTH = 255;
/** The most that 16-bit offsets can address. */
export const MAX_VERSION_2_BYTES = 0x10000;

/** Of all the glyphs in a file. Entries can share their bits, so the file's size bounds nothing. */
const MAX_GLYPH_AREA = 128 * MEGA;
// These take more memory than a bit, so they count as several pixels.
const COLOR_PIXEL_AREA = 8;
export const STROKE_BYTE_AREA = 32;

export function glyphArea(width: number, height: number, bitsPerPixel = 1): number {
  return ((width + 7) >> 3) * 8 * height * (bitsPerPixel > 1 ? COLOR_PIXEL_AREA : 1);
}

export function checkGlyphArea(area: number): void {
  if (area <= MAX_GLYPH_AREA) return;
  const limit = `the limit of ${MAX_GLYPH_AREA / MEGA} Mpixels`;
  throw new Gdi16Error('too-large', `the glyphs come to ${Math.ceil(area / MEGA)} Mpixels, over ${limit}`);
}
