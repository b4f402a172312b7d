// The measures of the TrueType faces that metafiles name, so that a stand-in can take the same room.

import type { LogFont } from '../../../drivers/font-structures.js';
import * as win from '../../../gdi/constants.js';
import type { Font } from '../../../gdi/fontfile/font.js';
import { FAMILY_BITS, PITCH_BITS } from '../../../gdi/fonts/logical-font.js';
import { isPictureFace, type Character } from './characters.js';

/** In ems. */
export interface Proportions {
  readonly ascent: number;
  readonly descent: number;
  /** What `lfWidth` is measured against. */
  readonly average: number;
  readonly widthOf: (character: Character) => number;
}

export interface Family extends Proportions {
  /** The faces that stand in, as strikes and as strokes. */
  readonly strikes: string;
  readonly strokes: string;
  /** How much wider bold is. */
  readonly bolder: number;
}

// Thousandths of an em, from the space to the tilde. Arial has Helvetica's, and Times New Roman those of Times.
const HELVETICA = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556,
  556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278,
  500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469,
  556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500,
  278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
const TIMES = [
  250, 333, 408, 500, 500, 833, 778, 180, 333, 333, 500, 564, 250, 333, 250, 278, 500, 500, 500, 500, 500,
  500, 500, 500, 500, 500, 278, 278, 564, 564, 564, 444, 921, 722, 667, 667, 722, 611, 556, 722, 722, 333,
  389, 722, 611, 889, 722, 722, 556, 722, 667, 556, 611, 722, 722, 944, 722, 722, 611, 333, 278, 333, 469,
  500, 333, 444, 500, 444, 500, 444, 333, 500, 500, 278, 278, 500, 278, 778, 500, 500, 500, 500, 333, 389,
  278, 500, 500, 722, 500, 500, 444, 480, 200, 480, 541,
];
const OTHER_WIDTH = 600;

/** An accented letter is as wide as its base, and a character of two bytes is square. */
const widthsBy =
  (table: readonly number[]) =>
  ({ text, codes }: Character): number =>
    codes.length > 1 ? 1 : (table[text.normalize('NFD').charCodeAt(0) - 0x20] ?? OTHER_WIDTH) / 1000;

const plain = { strokes: 'Modern', bolder: 1.06 };
const SANS: Family = {
  ...plain,
  strikes: 'MS Sans Serif',
  ascent: 0.905,
  descent: 0.212,
  average: 0.44,
  widthOf: widthsBy(HELVETICA),
};
const SERIF: Family = {
  ...plain,
  strikes: 'MS Serif',
  strokes: 'Roman',
  ascent: 0.891,
  descent: 0.216,
  average: 0.4,
  widthOf: widthsBy(TIMES),
};
const TYPEWRITER: Family = {
  ...plain,
  strikes: 'Courier',
  ascent: 0.833,
  descent: 0.3,
  average: 0.6,
  widthOf: widthsBy([]),
  bolder: 1,
};
const SCRIPT: Family = { ...SERIF, strokes: 'Script' };
/** The Latin letters of an East Asian face. */
const HALF_WIDTH: Family = {
  ...SANS,
  ascent: 0.86,
  descent: 0.14,
  average: 0.5,
  widthOf: ({ codes }) => codes.length / 2,
};
export const SYMBOL: Family = {
  ...SERIF,
  strikes: 'Symbol',
  strokes: 'Symbol',
  ascent: 1.005,
  descent: 0.22,
  average: 0.58,
};

const BY_NAME: readonly (readonly [RegExp, Family])[] = [
  [/courier|mono(?!type)|consol|typewriter|letter gothic|fixed|terminal/i, TYPEWRITER],
  [/sans|arial|helv|swiss|verdana|tahoma|segoe|calibri|univers|geneva|futura|trebuchet|impact/i, SANS],
  [/serif|times|tms|roman|garamond|book|century|palatino|georgia|cambria|dutch|antiqua/i, SERIF],
];

const BY_BITS: Partial<Record<number, Family>> = { [win.FF_ROMAN]: SERIF, [win.FF_SCRIPT]: SCRIPT };

/** The name counts first: programs often leave another font's family bits in place. */
export function familyOf({ faceName, charSet, pitchAndFamily }: LogFont): Family {
  if (isPictureFace(faceName)) return SANS;
  if (charSet === win.SYMBOL_CHARSET) return SYMBOL;
  const named = BY_NAME.find(([name]) => name.test(faceName));
  if (named) return named[1];
  if (charSet >= 128 && charSet <= 136) return HALF_WIDTH;
  const [pitch, family] = [pitchAndFamily & PITCH_BITS, pitchAndFamily & FAMILY_BITS];
  if (pitch === win.FIXED_PITCH || (family === win.FF_MODERN && pitch === win.DEFAULT_PITCH))
    return TYPEWRITER;
  return BY_BITS[family] ?? SANS;
}

export const emOf = (font: Font): number => Math.max(1, font.pixHeight - font.internalLeading);

/** Those of a font that is here. */
export function proportionsOf(font: Font): Proportions {
  const em = emOf(font);
  const across = (em * (font.horizRes || 1)) / (font.vertRes || font.horizRes || 1);
  const widthOf = ({ codes }: Character): number =>
    (font.glyphs[codes[0] - font.firstChar]?.width ?? font.avgWidth) / across;
  const [ascent, descent] = [font.ascent / em, (font.pixHeight - font.ascent) / em];
  return { ascent, descent, average: Math.max(1, font.avgWidth) / across, widthOf };
}
