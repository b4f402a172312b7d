// What a specimen sheet shows of each kind of font.

import type { Text } from '../../gdi/charsets/text.js';
import { SYMBOL_CHARSET } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { charSetOf, type FontEntry, type OutlineEntry, type TableEntry } from '../../gdi/fonts/entry.js';

export interface Contents {
  readonly heading: string;
  /** Lines of text at several sizes. `em` is in pixels. */
  readonly samples: readonly { readonly label: string; readonly text: string; readonly em: number }[];
  /** The grid's size. A strike or stroke font has one of its own. */
  readonly em?: number;
  /** In ascending order. */
  readonly codes: readonly number[];
  textOf(code: number): Text;
  /** The room for a glyph in the grid, given a context with the font at that size. */
  widest(dc: DeviceContext): number;
}

const PANGRAM = 'The quick brown fox jumps over the lazy dog';
const SAMPLE_POINTS = [8, 10, 12, 18, 24];
const GRID_EM = 20;
/** A few very wide glyphs may overlap their neighbours, sooner than spread out all the rest. */
const WIDEST_EMS = 1.4;

const byteOf = (code: number): Text => Uint8Array.of(code);
const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

function contentsOfFont({ header }: FontEntry): Contents {
  const { face, vector, points, pixHeight, weight, italic, charSet, firstChar, lastChar } = header;
  const size = vector ? `strokes, ${pixHeight} high` : `${points} points, ${pixHeight} pixels`;
  return {
    heading: `${face}: ${size}, weight ${weight}${italic ? ', italic' : ''}, character set ${charSet}`,
    samples: [],
    codes: between(firstChar, lastChar),
    textOf: byteOf,
    widest: (dc) => Math.max(...dc.getCharWidth(firstChar, lastChar)),
  };
}

/** Every character that a text font has a glyph for. */
export function codePointsIn({ font: { cmap } }: OutlineEntry): number[] {
  // A Macintosh map counts in bytes, but is asked in Unicode.
  const last = cmap.encoding === 'mac' ? 0xffff : Math.min(cmap.lastCode, 0x10ffff);
  const codePoints: number[] = [];
  for (let code = 0; code <= last; code++) {
    if (cmap.glyphOf(code) !== 0 && !/[\p{Cc}\p{Cs}\uffff]/u.test(String.fromCodePoint(code)))
      codePoints.push(code);
  }
  return codePoints;
}

function contentsOfOutline(entry: OutlineEntry, most: number): Contents {
  const { font, header } = entry;
  const { fullName, weight, italic, symbolBase, lastChar } = header;
  const isSymbol = charSetOf(header) === SYMBOL_CHARSET && symbolBase !== 0;
  const glyphOf = (code: number): number => font.cmap.glyphOf(isSymbol ? symbolBase + code : code);
  const all = isSymbol ? between(32, lastChar).filter(glyphOf) : codePointsIn(entry);
  const codes = all.slice(0, most);
  const count = `${codes.length < all.length ? `the first ${codes.length} of ` : ''}${all.length} characters`;
  const hasSample = Array.from(PANGRAM).every((letter) => glyphOf(letter.charCodeAt(0)) !== 0);
  const widest = codes.reduce((greatest, code) => Math.max(greatest, font.advanceWidth(glyphOf(code))), 0);
  return {
    heading: `${fullName}: TrueType, weight ${weight}${italic ? ', italic' : ''}, ${count}, by ${isSymbol ? 'byte' : 'Unicode'}`,
    samples: (hasSample ? SAMPLE_POINTS : []).map((points) => ({
      label: String(points),
      text: PANGRAM,
      em: Math.round((points * 96) / 72),
    })),
    em: GRID_EM,
    codes,
    textOf: isSymbol ? byteOf : (code) => String.fromCodePoint(code),
    widest: () => Math.ceil(GRID_EM * Math.min(WIDEST_EMS, widest / header.em)),
  };
}

export const contentsOf = (entry: TableEntry, mostGlyphs: number): Contents =>
  entry.kind === 'outline' ? contentsOfOutline(entry, mostGlyphs) : contentsOfFont(entry);
