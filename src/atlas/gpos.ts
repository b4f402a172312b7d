// Pair kerning from OpenType's GPOS table, where most of today's fonts keep it. Windows 3.1 knew only `kern`.
// Structures and their fields are named as in the OpenType specification.

import { Gdi16Error } from '../../drivers/error.js';
import type { View } from '../../gdi/truetype/tables/source.js';

const PAIR_ADJUSTMENT = 2;
const EXTENSION = 9;
/** The bit of a ValueFormat. The fields of the two lower bits come before it. */
const X_ADVANCE = 0x4;
/** Subtables can be shared, so the table's size bounds neither time nor memory. */
const MAX_STEPS = 50_000_000;
const MAX_PAIRS = 2_000_000;

/** Amounts in font units, by `left * 0x10000 + right`. */
type Amounts = Map<number, number>;

const keyOf = (left: number, right: number): number => left * 0x10000 + right;

const countBits = (bits: number): number => bits.toString(2).replaceAll('0', '').length;

/** The index of the record that holds a glyph, or -1. A record starts with a glyph, or with a first and a last. */
function search(records: View, count: number, size: 2 | 6, glyph: number): number {
  for (let low = 0, high = count - 1; low <= high;) {
    const middle = (low + high) >> 1;
    if (glyph < records.u16(middle * size)) high = middle - 1;
    else if (glyph > records.u16(middle * size + (size === 6 ? 2 : 0))) low = middle + 1;
    else return middle;
  }
  return -1;
}

function coverageIndex(coverage: View, glyph: number): number {
  const [isList, records] = [coverage.u16(0) === 1, coverage.from(4)];
  const index = search(records, coverage.u16(2), isList ? 2 : 6, glyph);
  return isList || index < 0 ? index : records.u16(6 * index + 4) + glyph - records.u16(6 * index);
}

function classOf(classDef: View, glyph: number): number {
  if (classDef.u16(0) === 1) {
    const index = glyph - classDef.u16(2);
    return index >= 0 && index < classDef.u16(4) ? classDef.u16(6 + 2 * index) : 0;
  }
  const index = search(classDef.from(4), classDef.u16(2), 6, glyph);
  return index < 0 ? 0 : classDef.u16(4 + 6 * index + 4);
}

class PairReader {
  private steps = 0;

  constructor(
    private readonly table: View,
    private readonly glyphs: ReadonlySet<number>,
  ) {}

  /** Each script has its own `kern` feature. The first that has a pair decides it; within one, lookups add up. */
  read(): Amounts {
    const all: Amounts = new Map();
    for (const lookups of this.kernFeatures()) {
      const sums: Amounts = new Map();
      for (const lookup of lookups)
        for (const [key, amount] of this.readLookup(lookup))
          this.put(sums, key, (sums.get(key) ?? 0) + amount);
      for (const [key, amount] of sums) if (!all.has(key)) this.put(all, key, amount);
    }
    return all;
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new Gdi16Error('too-large', 'the GPOS table takes too long to read');
  }

  private put(amounts: Amounts, key: number, amount: number): void {
    if (amounts.set(key, amount).size > MAX_PAIRS)
      throw new Gdi16Error('too-large', `there are more than ${MAX_PAIRS} pairs`);
  }

  /** A count, and that many words. */
  private wordsAt(view: View, at: number): number[] {
    this.spend(1 + view.u16(at));
    return Array.from({ length: view.u16(at) }, (_, index) => view.u16(at + 2 + 2 * index));
  }

  /** The indices of each one's lookups. Features that have the same count once. */
  private kernFeatures(): Iterable<number[]> {
    const list = this.table.from(this.table.u16(6));
    const features = new Map<string, number[]>();
    for (let index = 0, at = 2; index < list.u16(0); index++, at += 6) {
      if (list.tag(at) !== 'kern') continue;
      const lookups = this.wordsAt(list.from(list.u16(at + 4)), 2);
      features.set(lookups.join(), lookups);
    }
    return features.values();
  }

  private readLookup(index: number): Amounts {
    const list = this.table.from(this.table.u16(8));
    const lookup = list.from(list.u16(2 + 2 * index));
    const amounts: Amounts = new Map();
    // The first subtable that has a pair decides it, and one of classes has every pair of the glyphs that it covers.
    const open = new Set(this.glyphs);
    this.spend(open.size);
    for (const offset of this.wordsAt(lookup, 4)) {
      const [subtable, isExtension] = [lookup.from(offset), lookup.u16(0) === EXTENSION];
      if ((isExtension ? subtable.u16(2) : lookup.u16(0)) !== PAIR_ADJUSTMENT) continue;
      this.readPairPos(isExtension ? subtable.from(subtable.u32(4)) : subtable, open, amounts);
    }
    return amounts;
  }

  private readPairPos(subtable: View, open: Set<number>, amounts: Amounts): void {
    const [coverage, format1, format2] = [subtable.from(subtable.u16(2)), subtable.u16(4), subtable.u16(6)];
    const valuesSize = 2 * (countBits(format1) + countBits(format2));
    const advanceOffset = 2 * countBits(format1 & (X_ADVANCE - 1));
    const advanceAt = (at: number): number => (format1 & X_ADVANCE ? subtable.i16(at + advanceOffset) : 0);
    const add = (left: number, right: number, amount: number): void => {
      if (!amounts.has(keyOf(left, right))) this.put(amounts, keyOf(left, right), amount);
    };

    this.spend(open.size);
    const lefts = [...open].filter((glyph) => coverageIndex(coverage, glyph) >= 0);
    if (subtable.u16(0) === 1) {
      for (const left of lefts) {
        const pairSet = subtable.u16(10 + 2 * coverageIndex(coverage, left));
        const count = subtable.u16(pairSet);
        this.spend(count);
        for (let index = 0, at = pairSet + 2; index < count; index++, at += 2 + valuesSize)
          if (this.glyphs.has(subtable.u16(at))) add(left, subtable.u16(at), advanceAt(at + 2));
      }
      return;
    }
    this.spend((1 + lefts.length) * this.glyphs.size);
    const [classDef1, classDef2] = [8, 10].map((at) => subtable.from(subtable.u16(at)));
    const rights = Array.from(this.glyphs, (glyph) => ({ glyph, column: classOf(classDef2, glyph) }));
    for (const left of lefts) {
      const row = classOf(classDef1, left) * subtable.u16(14);
      for (const { glyph, column } of rights) {
        const amount = advanceAt(16 + (row + column) * valuesSize);
        if (amount !== 0) add(left, glyph, amount);
      }
      open.delete(left);
    }
  }
}

/** The pairs among these glyphs, in font units. */
export function readGposPairs(
  table: View,
  glyphs: Iterable<number>,
): { left: number; right: number; amount: number }[] {
  const amounts = new PairReader(table, new Set(glyphs)).read();
  return Array.from(amounts, ([key, amount]) => ({ left: key >>> 16, right: key & 0xffff, amount }));
}
