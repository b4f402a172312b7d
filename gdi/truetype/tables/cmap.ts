import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { toMacRoman } from './mac-roman.js';
import type { View } from './source.js';

/** A symbol font's codes are its bytes, nearly always plus 0xF000. Mac Roman is asked in Unicode. */
export type CmapEncoding = 'unicode' | 'symbol' | 'mac';

interface Subtable {
  readonly firstCode: number;
  readonly lastCode: number;
  lookUp(code: number): number;
}

const LAST_CODE_POINT = 0x10ffff;
const MAX_SUBTABLES = 64;

/** Platform, encoding (undefined for any) and meaning, the best first. */
const PREFERRED: readonly (readonly [number, number | undefined, CmapEncoding])[] = [
  [3, 10, 'unicode'],
  [0, 4, 'unicode'],
  [3, 1, 'unicode'],
  [3, 0, 'symbol'],
  [0, undefined, 'unicode'],
  [1, 0, 'mac'],
];

/** From character codes to glyph numbers, and back. */
export class CharacterMap {
  private highestCodes: Uint16Array | undefined;

  constructor(
    readonly encoding: CmapEncoding,
    private readonly subtable: Subtable,
    private readonly glyphCount: number,
  ) {}

  get firstCode(): number {
    return this.subtable.firstCode;
  }

  get lastCode(): number {
    return this.subtable.lastCode;
  }

  /** 0, the font's picture of a missing character, if there is none. */
  glyphOf(code: number): number {
    if (!(code >= 0 && code <= LAST_CODE_POINT)) return 0;
    const stored = this.encoding === 'mac' ? toMacRoman(code) : code;
    const glyph = stored < 0 ? 0 : this.subtable.lookUp(stored);
    return glyph < this.glyphCount ? glyph : 0;
  }

  /** The highest 16-bit code that gives this glyph. */
  codeOf(glyph: number): number | undefined {
    if (!this.highestCodes) {
      this.highestCodes = new Uint16Array(this.glyphCount);
      for (let code = 1; code < 0xffff; code++) this.highestCodes[this.glyphOf(code)] = code;
    }
    return (glyph > 0 && this.highestCodes[glyph]) || undefined;
  }
}

/** Takes the best subtable that can be read. */
export function readCmap(table: View, glyphCount: number): CharacterMap {
  const end = 4 + 8 * Math.min(table.u16(2), MAX_SUBTABLES);
  let damage: Gdi16Error | undefined;
  for (const [platform, encodingId, encoding] of PREFERRED) {
    for (let at = 4; at < end; at += 8) {
      if (table.u16(at) !== platform || (encodingId !== undefined && table.u16(at + 2) !== encodingId))
        continue;
      const subtable = attempt(() => readSubtable(table.from(table.u32(at + 4))));
      // One damaged subtable may have a sound twin, but there is no point in trying dozens.
      if (subtable instanceof Gdi16Error) {
        damage ??= subtable;
        break;
      }
      if (subtable) return new CharacterMap(encoding, subtable, glyphCount);
    }
  }
  throw damage ?? new Gdi16Error('unsupported', "the 'cmap' table has no Unicode, symbol or Mac Roman map");
}

function readSubtable(data: View): Subtable | undefined {
  switch (data.u16(0)) {
    case 0:
      data.need(6 + 256);
      return listOf(0, 256, (index) => data.u8(6 + index));
    case 4:
      return readSegments(data);
    case 6:
      data.need(10 + 2 * data.u16(8));
      return listOf(data.u16(6), data.u16(8), (index) => data.u16(10 + 2 * index));
    case 12:
      return readGroups(data);
    default:
      return undefined;
  }
}

/** Formats 0 and 6: a glyph for each code of one range. */
function listOf(firstCode: number, count: number, glyphAt: (index: number) => number): Subtable {
  const lastCode = firstCode + count - 1;
  const lookUp = (code: number) => (code >= firstCode && code <= lastCode ? glyphAt(code - firstCode) : 0);
  return { firstCode, lastCode, lookUp };
}

/** The first of `count` sorted ranges that ends at `code` or later, or `count`. */
function findRange(count: number, code: number, endOf: (index: number) => number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (endOf(middle) < code) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Format 4: four lists with a word for each segment. The stated length is not used, as large fonts overflow it. */
function readSegments(data: View): Subtable {
  const count = data.u16(6) >> 1;
  const [ends, starts, deltas, offsets] = [14, 16 + 2 * count, 16 + 4 * count, 16 + 6 * count];
  data.need(offsets + 2 * count);
  const endOf = (segment: number) => data.u16(ends + 2 * segment);
  // The last segment should be the code 0xFFFF alone, which only ends the list.
  const last = count > 1 && data.u16(starts + 2 * count - 2) === 0xffff ? count - 2 : count - 1;
  return {
    firstCode: count > 0 ? data.u16(starts) : 0,
    lastCode: count > 0 ? endOf(last) : 0,
    lookUp(code) {
      const at = 2 * findRange(count, code, endOf);
      if (at === 2 * count || code < data.u16(starts + at)) return 0;
      const offset = data.u16(offsets + at);
      if (offset === 0) return (code + data.u16(deltas + at)) & 0xffff;
      const place = offsets + at + offset + 2 * (code - data.u16(starts + at));
      const glyph = place + 2 <= data.length ? data.u16(place) : 0;
      return glyph && (glyph + data.u16(deltas + at)) & 0xffff;
    },
  };
}

/** Format 12: groups of a first code, a last code and a first glyph. */
function readGroups(data: View): Subtable {
  const count = data.u32(12);
  data.need(16 + 12 * count);
  const endOf = (group: number) => data.u32(20 + 12 * group);
  return {
    firstCode: count > 0 ? data.u32(16) : 0,
    lastCode: count > 0 ? endOf(count - 1) : 0,
    lookUp(code) {
      const group = findRange(count, code, endOf);
      const index = group < count ? code - data.u32(16 + 12 * group) : -1;
      return index < 0 ? 0 : data.u32(24 + 12 * group) + index;
    },
  };
}
