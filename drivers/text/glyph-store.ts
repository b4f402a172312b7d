// All prepared glyphs, of every font and surface, live in these two arrays: 18 MB, of which the system
// commits only what is used. When one is full it is emptied, and glyphs are prepared again as they are drawn.
//
// The loops that read them follow fixed-memory.ts. So one that meets an unprepared glyph returns, and is entered again.

import { LOOKAHEAD } from '../fixed-memory.js';

const TABLE_SIZE = 256;

/** The glyphs, in whichever form their blitter likes. Word 0 is never used. */
export const storedGlyphs = new Int32Array(4 << 20);
/** Tables of 256 words: where each code's glyph starts, or 0 if it is not prepared. */
export const glyphTables = new Int32Array(2048 * TABLE_SIZE);

let glyphsEnd = 1;
let tablesEnd = 0;
let generation = 0;

/** Changes whenever every table is taken back. */
export const tableGeneration = (): number => generation;

function forgetGlyphs(): void {
  glyphTables.fill(0, 0, tablesEnd);
  glyphsEnd = 1;
}

export function newTable(): number {
  if (tablesEnd === glyphTables.length) {
    forgetGlyphs();
    tablesEnd = 0;
    generation++;
  }
  tablesEnd += TABLE_SIZE;
  return tablesEnd - TABLE_SIZE;
}

/** Where a glyph of up to so many words can go. Other glyphs may be lost to it; tables stay where they are. */
export function roomForGlyph(words: number): number {
  if (glyphsEnd + words > storedGlyphs.length - LOOKAHEAD) forgetGlyphs();
  return glyphsEnd;
}

/** Says where the glyph that was given room ends. */
export function keepGlyph(end: number): void {
  glyphsEnd = end;
}
