import { Gdi16Error } from '../../drivers/error.js';

const MEGA = 1024 * 1024;

/** Of a file, and again of what it expands to. */
export const MAX_FILE_BYTES = 64 * MEGA;
export const MAX_FONTS = 1024;
export const MAX_RESOURCES = 65_536;
/** Widths, heights and coordinates are signed words to GDI. */
export const MAX_EXTENT = 0x7fff;
export const MAX_NAME_LENGTH = 255;
/** All that 16-bit offsets reach. */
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

export function checkFileSize(size: number, what: string): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new Gdi16Error('too-large', `${what} is over the limit of ${MAX_FILE_BYTES / MEGA} MB`);
}

export function checkCount(count: number, limit: number, what: string): void {
  if (count > limit) throw new Gdi16Error('too-large', `more ${what} than the limit of ${limit}`);
}
