// Text for bit planes is gathered in a strip, one band high, and only then merged into the surface.
//
// The strip keeps FNT's own order, columns a byte wide: each column is four words, and each word four rows, the
// top one in its low byte. So one OR places four rows of a glyph. A stored glyph is its size in words and then
// eight copies of its columns, one for each bit at which it can start.

import type { GlyphRun } from './glyph-run.js';
import { glyphTables, newGlyph, storedGlyphs } from './glyph-store.js';
import { BAND_HEIGHT, type PreparedFont } from './prepared-font.js';

const COLUMN_WORDS = BAND_HEIGHT / 4;
const COLUMN_FORM = 0;

/** Room for the widest surface, and the widest glyph hanging over each end. Clear between calls. */
export const strip = new Int32Array(1 << 17);

const MEMORY = { strip, glyphs: storedGlyphs, tables: glyphTables };

function prepareGlyph(font: PreparedFont, table: number, code: number, band: number): void {
  const columns = Math.max(2, (font.advances[code] + 14) >> 3);
  const words = columns * COLUMN_WORDS;
  const glyph = newGlyph(table, code, 1 + 8 * words);
  storedGlyphs[glyph] = words;
  storedGlyphs.fill(0, glyph + 1, glyph + 1 + 8 * words);

  const rows = Math.min(BAND_HEIGHT, font.image.height - band * BAND_HEIGHT);
  for (let row = 0; row < rows; row++) {
    let pair = 0;
    for (let column = 0; column < columns; column++) {
      pair = ((pair & 0xff) << 8) | font.byteAt(code, column, band * BAND_HEIGHT + row);
      const word = glyph + 1 + column * COLUMN_WORDS + (row >> 2);
      for (let shift = 0; shift < 8 && pair !== 0; shift++) {
        storedGlyphs[word + shift * words] |= ((pair >> shift) & 0xff) << (8 * (row & 3));
      }
    }
  }
}

/** Stops at a glyph that is not prepared, and returns its index. */
function gatherGlyphs(
  codes: Uint8Array,
  offsets: Int32Array,
  first: number,
  end: number,
  table: number,
  start: number,
): number {
  const { strip, glyphs, tables } = MEMORY;
  table |= 0;
  start |= 0;
  end |= 0;
  for (let index = first | 0; index < end; index++) {
    const glyph = tables[(table + codes[index]) | 0];
    if (glyph === 0) return index;
    const x = (start + offsets[index]) | 0;
    const words = glyphs[glyph];
    const from = (glyph + 1 + Math.imul(x & 7, words)) & 0x3fffff;
    const to = ((x >> 3) << 2) & 0x1ffff;
    // Up to nine pixels wide, a glyph is these two columns.
    strip[to] |= glyphs[from];
    strip[to + 1] |= glyphs[from + 1];
    strip[to + 2] |= glyphs[from + 2];
    strip[to + 3] |= glyphs[from + 3];
    strip[to + 4] |= glyphs[from + 4];
    strip[to + 5] |= glyphs[from + 5];
    strip[to + 6] |= glyphs[from + 6];
    strip[to + 7] |= glyphs[from + 7];
    for (let word = 8; word < words; word++) strip[to + word] |= glyphs[from + word];
  }
  return end;
}

/** ORs one band of the run into the strip, which starts at pixel `origin`. */
export function gatherBand(font: PreparedFont, run: GlyphRun, band: number, origin: number): void {
  const { codes, end } = run;
  const table = font.tableFor(band, COLUMN_FORM);
  for (let index = run.first; ;) {
    index = gatherGlyphs(codes, run.layout.offsets, index, end, table, run.x - origin);
    if (index === end) return;
    prepareGlyph(font, table, codes[index], band);
  }
}
