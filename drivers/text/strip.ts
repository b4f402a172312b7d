// Text for bit planes is gathered in a strip, one band high, and only then merged into the surface.
//
// The strip starts out in FNT's own order, columns a byte wide. A column is four words: the first holds rows 0, 4, 8
// and 12, from its low byte up, the second rows 1, 5, 9 and 13, and so on. So one OR places four rows of a glyph.
// A stored glyph is its size in words and then eight copies of its columns, one for each bit at which it can start.
//
// Four columns are a block. Once it is turned, its sixteen words are its sixteen rows, each of 32 pixels.

import { ahead } from '../fixed-memory.js';
import { repeatByte } from '../framebuffers/plane-words.js';
import type { GlyphRun } from './glyph-run.js';
import { glyphTables, keepGlyph, roomForGlyph, storedGlyphs } from './glyph-store.js';
import type { PreparedFont } from './prepared-font.js';

/** The strip takes this many rows at a time, which suits unrolled loops. */
export const BAND_HEIGHT = 16;
export const COLUMN_WORDS = BAND_HEIGHT / 4;
const COLUMN_FORM = 0;

/** Room for the widest surface, and the widest glyph hanging over each end. Clear between calls. */
export const strip = new Int32Array(1 << 17);

const MEMORY = { strip: ahead(strip), glyphs: ahead(storedGlyphs), tables: glyphTables };

function prepareGlyph(font: PreparedFont, table: number, code: number, band: number): void {
  const columns = Math.max(2, (font.advances[code] + 14) >> 3);
  const words = columns * COLUMN_WORDS;
  const glyph = (glyphTables[table + code] = roomForGlyph(1 + 8 * words));
  keepGlyph(glyph + 1 + 8 * words);
  storedGlyphs[glyph] = words;

  const top = band * BAND_HEIGHT;
  const bottom = Math.min(top + BAND_HEIGHT, font.image.height);
  for (let word = 0; word < COLUMN_WORDS; word++) {
    for (let column = 0, before = 0; column < columns; column++) {
      let own = 0;
      for (let row = top + word, bit = 0; row < bottom; row += 4, bit += 8)
        own |= font.byteAt(code, column, row) << bit;
      // Each of the four rows moves right within its byte, and takes in what left the column before.
      for (let shift = 0, at = glyph + 1 + column * COLUMN_WORDS + word; shift < 8; shift++, at += words) {
        const kept = repeatByte(0xff >> shift);
        storedGlyphs[at] = ((own >>> shift) & kept) | ((before << (8 - shift)) & ~kept);
      }
      before = own;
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
    const words = glyphs[0][glyph];
    const from = (glyph + 1 + Math.imul(x & 7, words)) | 0;
    const to = (x >> 3) << 2;
    // Up to nine pixels wide, a glyph is these two columns.
    strip[0][to] |= glyphs[0][from];
    strip[1][to] |= glyphs[1][from];
    strip[2][to] |= glyphs[2][from];
    strip[3][to] |= glyphs[3][from];
    strip[4][to] |= glyphs[4][from];
    strip[5][to] |= glyphs[5][from];
    strip[6][to] |= glyphs[6][from];
    strip[7][to] |= glyphs[7][from];
    for (let word = 8; word < words; word++) strip[0][to + word] |= glyphs[0][from + word];
  }
  return end;
}

/** ORs one band of the run into the strip, which starts at pixel `origin`. */
export function gatherBand(font: PreparedFont, run: GlyphRun, band: number, origin: number): void {
  const { codes, end } = run;
  const table = font.tableFor(band * BAND_HEIGHT, COLUMN_FORM);
  for (let index = run.first; ;) {
    index = gatherGlyphs(codes, run.layout.offsets, index, end, table, run.x - origin);
    if (index === end) return;
    prepareGlyph(font, table, codes[index], band);
  }
}

/** The words of the blocks that hold so many columns. */
const wordsOf = (columns: number): number => ((columns + 3) & ~3) << 2;

/** Turns the blocks from column `first` up to `end`, by transposing 4 x 4 bytes at a time. */
export function turnIntoRows(first: number, end: number): void {
  const { strip } = MEMORY;
  const last = wordsOf(end);
  // Through the four words of each block's first column.
  for (let at = first << 2; at < last; at = ((at | 12) + 1) & ~12) {
    let a = strip[0][at];
    let b = strip[4][at];
    let c = strip[8][at];
    let d = strip[12][at];
    // Bytes change places between neighbouring words, and then pairs of bytes between the next but one.
    const ab = ((a >>> 8) ^ b) & 0x00ff00ff;
    const cd = ((c >>> 8) ^ d) & 0x00ff00ff;
    a ^= ab << 8;
    b ^= ab;
    c ^= cd << 8;
    d ^= cd;
    const ac = ((a >>> 16) ^ c) & 0xffff;
    const bd = ((b >>> 16) ^ d) & 0xffff;
    strip[0][at] = a ^ (ac << 16);
    strip[4][at] = b ^ (bd << 16);
    strip[8][at] = c ^ ac;
    strip[12][at] = d ^ bd;
  }
}

/** Moves the pixels of the turned block that starts at `column`. */
export function moveBlockRight(column: number, bytes: number): void {
  for (let row = 0; row < BAND_HEIGHT; row++) strip[column * COLUMN_WORDS + row] <<= 8 * bytes;
}

export function clearStrip(columns: number): void {
  if (columns > 16) return void strip.fill(0, 0, wordsOf(columns));
  // For a short string, calling the engine's own fill costs more than it saves.
  const words = MEMORY.strip;
  for (let at = 0, end = wordsOf(columns); at < end; at = (at + 4) | 0)
    words[0][at] = words[1][at] = words[2][at] = words[3][at] = 0;
}
