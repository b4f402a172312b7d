// Ink is so sparse that a glyph is often best kept as a list: where the list ends, and then each place to write, as a
// distance in the surface from the glyph's corner. The last entry is repeated up to a multiple of four words.
// A list depends on the surface's pitch and on the rows that the clip leaves, but not on colours.

import { swapBytes } from '../framebuffers/plane-words.js';
import { glyphTables, keepGlyph, roomForGlyph, storedGlyphs } from './glyph-store.js';
import type { PreparedFont } from './prepared-font.js';

/** Some rows of a font's glyphs, bound for a surface whose rows are `pitch` array elements apart. */
export interface Band {
  font: PreparedFont;
  table: number;
  top: number;
  bottom: number;
  pitch: number;
}

/** Which pixels of 32 a list takes, the leftmost in the highest bit. */
export type Selection = (ink: number) => number;

export const everyPixel: Selection = (ink) => ink;

/** The first pixel of each four in a row that can be written as one word. */
export const startsOfFours: Selection = (ink) => {
  let starts = 0;
  for (let open = ink & (ink << 1) & (ink << 2) & (ink << 3); open !== 0;) {
    const first = Math.clz32(open);
    starts |= 0x80000000 >>> first;
    open &= 0x0fffffff >>> first;
  }
  return starts;
};

export const outsideFours: Selection = (ink) => ink & ~Math.imul(startsOfFours(ink) >>> 3, 15);

const MEMORY = { glyphs: storedGlyphs };

/** Returns where the list that starts at `list` now ends. An entry is `size` words. */
function closeList(list: number, end: number, size: number): number {
  const { glyphs } = MEMORY;
  for (; (end - list - 1) & 3; end++) glyphs[end] = glyphs[end - size];
  return (glyphs[list] = end);
}

/** A list of pixels, each of which is `step` array elements wide. */
export function listPixels(
  { font, table, top, bottom, pitch }: Band,
  code: number,
  select: Selection,
  step: number,
): void {
  const { glyphs } = MEMORY;
  const width = font.advances[code];
  const list = roomForGlyph(4 + (width + 8) * (bottom - top));
  let end = list + 1;
  for (let row = top; row < bottom; row++) {
    for (let left = 0; left < width; left += 32) {
      for (let ink = select(font.wordAt(code, left >> 3, row)); ink !== 0;) {
        const x = Math.clz32(ink);
        glyphs[end++] = (row - top) * pitch + (left + x) * step;
        ink &= 0x7fffffff >>> x;
      }
    }
  }
  keepGlyph(closeList(list, end, 1));
  glyphTables[table + code] = list;
}

/** Packs the list that was made last two entries to a word, which saves loads. Each must be under 65,536. */
export function packList({ table }: Band, code: number): void {
  const { glyphs } = MEMORY;
  const list = glyphTables[table + code];
  let end = list + 1;
  for (let at = end; at < glyphs[list]; at += 2) glyphs[end++] = glyphs[at] | (glyphs[at + 1] << 16);
  keepGlyph((glyphs[list] = end));
}

/**
 * For bit planes: a list of words, each followed by its inked bits. A glyph has one for each bit of a word at which it
 * can start, made when it is first needed. Its table leads to 32 words that say where those are.
 */
export function listPlaneWords({ font, table, top, bottom, pitch }: Band, code: number, shift: number): void {
  const { glyphs } = MEMORY;
  const words = (font.advances[code] + shift + 31) >> 5;
  let list = roomForGlyph(32 + 4 + 2 * words * (bottom - top));
  if (glyphTables[table + code] === 0) {
    glyphTables[table + code] = list;
    storedGlyphs.fill(0, list, (list += 32));
  }
  let end = list + 1;
  for (let row = top; row < bottom; row++) {
    for (let word = 0, before = 0; word < words; word++) {
      const own = font.wordAt(code, 4 * word, row);
      const ink = (own >>> shift) | ((before << 1) << (31 - shift));
      before = own;
      if (ink === 0) continue;
      glyphs[end++] = (row - top) * pitch + word;
      glyphs[end++] = swapBytes(ink);
    }
  }
  keepGlyph(closeList(list, end, 2));
  glyphs[glyphTables[table + code] + shift] = list;
}
