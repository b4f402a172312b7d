import type { View } from './source.js';

/** Two glyph numbers, and the change to the distance between them in font units. */
export interface GlyphPair {
  readonly left: number;
  readonly right: number;
  readonly amount: number;
}

const HORIZONTAL_PAIRS = 1;
const HEADER_SIZE = 14;
const PAIR_SIZE = 6;

/** The first subtable of plain horizontal pairs, in the file's order. Apple's form of the table gives none. */
export function readKern(table: View): GlyphPair[] {
  if (table.u16(0) !== 0) return [];
  for (let left = table.u16(2), at = 4; left > 0; left--, at += table.u16(at + 2)) {
    if (table.u16(at + 4) !== HORIZONTAL_PAIRS) continue;
    const start = at + HEADER_SIZE;
    const count = Math.min(table.u16(at + 6), Math.floor((table.length - start) / PAIR_SIZE));
    return Array.from({ length: count }, (_, index) => {
      const pair = start + PAIR_SIZE * index;
      return { left: table.u16(pair), right: table.u16(pair + 2), amount: table.i16(pair + 4) };
    });
  }
  return [];
}
