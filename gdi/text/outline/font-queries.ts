// What a program can ask about a TrueType font as a whole. All of it is recorded on the VGA.

import type { TextMetric } from '../../../drivers/font-structures.js';
import { makeRect, type Point, type Rect } from '../../../drivers/rect.js';
import { styleFlagsOf } from '../../fonts/outline-header.js';
import type { Mapping } from '../../graphics/mapping.js';
import { badArgument, mulDiv, ranged } from '../../numbers.js';
import type { TrueTypeFont } from '../../truetype/tables/font.js';
import { NameId } from '../../truetype/tables/names.js';
import type { GlyphPlan } from './glyph-cache.js';

/** OUTLINETEXTMETRIC. Lengths are in logical units, and count upward from the baseline. */
export interface OutlineTextMetric {
  /** The bytes that Win16's structure takes, with its names. */
  readonly size: number;
  readonly textMetrics: TextMetric;
  readonly panoseNumber: readonly number[];
  /** The OS/2 table's `fsSelection` and `fsType`. */
  readonly selection: number;
  readonly type: number;
  readonly charSlopeRise: number;
  readonly charSlopeRun: number;
  /** In tenths of a degree. */
  readonly italicAngle: number;
  /** In the font's own units. */
  readonly emSquare: number;
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** Windows gives a half and a quarter of the em, whatever the letters are like. */
  readonly capEmHeight: number;
  readonly xHeight: number;
  readonly fontBox: Rect;
  readonly macAscent: number;
  readonly macDescent: number;
  readonly macLineGap: number;
  /** Windows scales this as if it were a length, so it is nearly always 0. */
  readonly minimumPPEM: number;
  readonly subscriptSize: Point;
  readonly subscriptOffset: Point;
  readonly superscriptSize: Point;
  readonly superscriptOffset: Point;
  readonly strikeoutSize: number;
  readonly strikeoutPosition: number;
  readonly underscorePosition: number;
  readonly underscoreSize: number;
  /** "Arial", "Arial Bold", "Bold", and the maker's own name for this very font. */
  readonly familyName: string;
  readonly faceName: string;
  readonly styleName: string;
  readonly fullName: string;
}

/** KERNINGPAIR: two bytes, and what to add to the first one's advance, in logical units. */
export interface KerningPair {
  readonly first: number;
  readonly second: number;
  readonly kernAmount: number;
}

const STRUCTURE_SIZE = 114;
/** What `type` is for a font without an OS/2 table. */
const NO_TYPE = 256;

function namesOf(font: TrueTypeFont) {
  const ids = [NameId.family, NameId.full, NameId.style, NameId.unique];
  const names = ids.map((id) => font.name(id) ?? '');
  const [familyName, faceName, styleName, fullName] = names;
  const length = names.reduce((sum, name) => sum + name.length + 1, STRUCTURE_SIZE);
  return { size: length + (length & 1), familyName, faceName, styleName, fullName };
}

export function outlineTextMetrics(
  { repertoire, size }: GlyphPlan,
  textMetrics: TextMetric,
  mapping: Mapping,
): OutlineTextMetric {
  const { font } = repertoire.entry;
  const { head, hhea, os2, post } = font;
  const em = head.unitsPerEm;
  // Every field is scaled by the vertical size. The division cuts toward 0, so -3.4 pixels are -2.
  const pixels = (units: number): number => ((units * size.ppem + (em >> 1)) / em) | 0;
  const down = (units = 0): number => mapping.y.lengthToLogical(pixels(units));
  const across = (units: number): number => mapping.x.lengthToLogical(pixels(units));
  const pair = (x?: number, y?: number): Point => ({ x: down(x), y: down(y) });
  return {
    ...namesOf(font),
    textMetrics,
    panoseNumber: Array.from({ length: 10 }, (_, index) => os2?.panose[index] ?? 0),
    selection: styleFlagsOf(font),
    type: (os2?.fsType ?? NO_TYPE) | (post?.isFixedPitch ? 1 : 0),
    charSlopeRise: hhea.caretSlopeRise,
    charSlopeRun: hhea.caretSlopeRun,
    italicAngle: Math.floor(10 * (post?.italicAngle ?? 0)),
    emSquare: em,
    ascent: down(os2?.sTypoAscender ?? hhea.ascender),
    descent: down(os2?.sTypoDescender ?? hhea.descender),
    lineGap: down(os2?.sTypoLineGap ?? hhea.lineGap),
    capEmHeight: down(em >> 1),
    xHeight: down(em >> 2),
    fontBox: makeRect(across(head.xMin), down(head.yMax), across(head.xMax), down(head.yMin)),
    macAscent: down(hhea.ascender),
    macDescent: down(hhea.descender),
    macLineGap: down(hhea.lineGap),
    minimumPPEM: pixels(head.lowestRecPPEM),
    subscriptSize: pair(os2?.ySubscriptXSize, os2?.ySubscriptYSize),
    subscriptOffset: pair(os2?.ySubscriptXOffset, os2?.ySubscriptYOffset),
    superscriptSize: pair(os2?.ySuperscriptXSize, os2?.ySuperscriptYSize),
    superscriptOffset: pair(os2?.ySuperscriptXOffset, os2?.ySuperscriptYOffset),
    strikeoutSize: down(os2?.yStrikeoutSize),
    strikeoutPosition: down(os2?.yStrikeoutPosition),
    underscorePosition: down(post?.underlinePosition),
    underscoreSize: down(post?.underlineThickness),
  };
}

export function kerningPairs({ repertoire, size }: GlyphPlan, mapping: Mapping): KerningPair[] {
  const { cmap, kerningPairs: pairs, head, isNewer } = repertoire.entry.font;
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  const codes = bytes.map((byte) => repertoire.codeOfByte(byte));
  const glyphs = bytes.map((byte) => repertoire.glyphOfByte(byte));
  // Windows goes by a glyph's highest code, so the space is 160. In a font of many scripts that code often has no
  // byte though another has, as the hyphen's.
  const byteOf = (glyph: number): number => {
    const code = cmap.codeOf(glyph);
    const byte = code === undefined ? -1 : codes.indexOf(code);
    return byte < 0 && isNewer && glyph !== 0 ? glyphs.indexOf(glyph) : byte;
  };
  return pairs.flatMap(({ left, right, amount }) => {
    const [first, second] = [byteOf(left), byteOf(right)];
    const kernAmount = mapping.x.lengthToLogical(mulDiv(amount, size.ppem, head.unitsPerEm));
    return first < 0 || second < 0 ? [] : { first, second, kernAmount };
  });
}

/** A copy of the bytes. Null if the table is missing, or ends before `offset`. */
export function fontData(
  { repertoire }: GlyphPlan,
  tag: string | null,
  offset: number,
  size: number,
): Uint8Array | null {
  if (tag !== null && !(typeof tag === 'string' && tag.length <= 4))
    throw badArgument("a table's tag", 'its four letters, or null for the whole file', tag);
  ranged(offset, 'the offset', 0, 0xffffffff);
  if (size !== Infinity) ranged(size, 'the size', 0, 0xffffffff);
  const data = repertoire.entry.font.rawData(tag?.padEnd(4));
  if (!data || offset >= data.length) return null;
  return new Uint8Array(data.read(offset, Math.min(size, data.length - offset)));
}
