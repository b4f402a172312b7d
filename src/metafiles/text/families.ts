// What is known of the faces that metafiles name, so that another can take the same room.

import type { LogFont } from '../../../drivers/font-structures.js';
import { DOUBLE_BYTE_SETS } from '../../../gdi/charsets/double-byte.js';
import { SYMBOL, symbolMapOf } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import { FAMILY_BITS, PITCH_BITS } from '../../../gdi/fonts/logical-font.js';
import type { Face } from './face.js';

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
/** Symbol's, from the byte of A. */
export const GREEK = [
  722, 667, 722, 612, 611, 763, 603, 722, 333, 631, 722, 686, 889, 722, 722, 768, 741, 556, 592, 611, 690,
  439, 768, 645, 795, 611, 333, 863, 333, 658, 500, 500, 631, 549, 549, 494, 439, 521, 411, 603, 329, 603,
  549, 549, 576, 521, 549, 549, 521, 549, 603, 439, 576, 713, 686, 493, 686, 494,
];

/** In ems. `average` is what `lfWidth` is measured against, and `narrowing` its width beside the outlines that draw it. */
const cell = (ascent: number, descent: number, average: number, narrowing = 1) =>
  ({ ascent, descent, average, narrowing }) as const;
/** The faces that draw a family, their widths for where they are not at hand, and how much wider their bold is. */
const faces = (outlines: string, strikes: string, strokes: string, widths: number[] = [], bolder = 1.06) =>
  ({ outlines, strikes, strokes, widths, bolder }) as const;

const SANS = { ...faces('Arial', 'MS Sans Serif', 'Modern', HELVETICA), ...cell(0.905, 0.212, 0.44) };
const SERIF = { ...faces('Times New Roman', 'MS Serif', 'Roman', TIMES), ...cell(0.891, 0.216, 0.4) };
const MONO = { ...faces('Courier New', 'Courier', 'Modern', [], 1), ...cell(0.833, 0.3, 0.6) };
const EAST_ASIAN = { ...SANS, ...cell(0.86, 0.14, 0.5), widths: [] };
export const SYMBOLS = { ...SERIF, ...cell(1.005, 0.22, 0.58), strikes: 'Symbol', strokes: 'Symbol' };

type Family = typeof SANS;
type Names = readonly (readonly [RegExp, Family])[];
const lookUp = (names: Names, face: string): Family | undefined =>
  names.find(([name]) => name.test(face))?.[1];

const FAMILIES: Names = [
  [/courier|mono(?!type)|consol|typewriter|letter gothic|fixed|terminal/i, MONO],
  [/sans|arial|helv|swiss|verdana|tahoma|segoe|calibri|univers|geneva|futura|trebuchet|impact/i, SANS],
  [/serif|times|tms|roman|garamond|book|century|palatino|georgia|cambria|dutch|antiqua/i, SERIF],
];

/** What outlines, which take any size and width, can follow more closely. The measures are approximate. */
const LIKENESSES: Names = [
  [/^webdings$/i, { ...SERIF, ...cell(0.8, 0.2, 0.97) }],
  [/dings/i, { ...SERIF, ...cell(0.899, 0.211, 0.89) }],
  [/^mt extra|^fences$|^euclid .+|dingbats|sorts/i, { ...SYMBOLS }],
  [/consolas/i, { ...MONO, ...cell(0.92, 0.25, 0.55, 0.92) }],
  [/cousine|monaco|letter gothic/i, MONO],
  [/mincho|ming ?liu|simsun|song|kaiti|dfkai|batang|[明宋楷]|바탕/i, { ...SERIF, ...cell(0.86, 0.14, 0.5) }],
  [/ms (p|ui )?gothic/i, EAST_ASIAN],
  [/calibri|carlito/i, { ...SANS, ...cell(0.952, 0.269, 0.5, 0.9) }],
  [/narrow|condensed|impact|haetten/i, { ...SANS, ...cell(0.922, 0.21, 0.362, 0.82) }],
  [/gill|myriad|candara|corbel|tw cen/i, { ...SANS, ...cell(0.929, 0.23, 0.41, 0.92) }],
  [/^system$/i, { ...SANS, ...cell(1, 0.23, 0.49) }],
  [/tahoma|verdana|^ms sans|^helv$|^small fonts$|shell dlg/i, { ...SANS, ...cell(1, 0.207, 0.444) }],
  [/segoe|comic/i, { ...SANS, ...cell(1.079, 0.251, 0.53) }],
  [/gothic|avant|chicago|frutiger|^modern$/i, SANS],
  [/garamond|perpetua/i, { ...SERIF, ...cell(0.86, 0.263, 0.38, 0.92) }],
  [/york|euclid|symbol|^script$/i, SERIF],
];

export const isPictureFace = (font: LogFont): boolean => (symbolMapOf(font) ?? SYMBOL) !== SYMBOL;
export const isCommonFace = (face: string): boolean => !!lookUp([...FAMILIES, ...LIKENESSES], face);

/** The name counts first: programs often leave another font's family bits in place. */
export function familyOf(font: LogFont): Family {
  if (symbolMapOf(font)) return isPictureFace(font) ? SANS : SYMBOLS;
  const named = lookUp(FAMILIES, font.faceName) ?? (DOUBLE_BYTE_SETS.has(font.charSet) && EAST_ASIAN);
  if (named) return named;
  const [pitch, family] = [font.pitchAndFamily & PITCH_BITS, font.pitchAndFamily & FAMILY_BITS];
  if (pitch === win.FIXED_PITCH || (family === win.FF_MODERN && pitch === win.DEFAULT_PITCH)) return MONO;
  return family === win.FF_ROMAN ? SERIF : family === win.FF_SCRIPT ? { ...SERIF, strokes: 'Script' } : SANS;
}

export const likenessOf = (font: LogFont): Family =>
  symbolMapOf(font) === SYMBOL ? SYMBOLS : (lookUp(LIKENESSES, font.faceName) ?? familyOf(font));

/** In pixels, what a request comes to in a face that is here, or else in its family. `width` is the em across, or 0. */
export function measuresOf({ height, width }: LogFont, family: Family, own?: Face) {
  const [ascent, descent] = own
    ? [own.metrics.ascent / own.em, own.metrics.descent / own.em]
    : [family.ascent, family.descent];
  const average = own ? Math.max(1, own.metrics.aveCharWidth) / own.across : family.average;
  const em = height < 0 ? -height : height / Math.max(0.1, ascent + descent);
  return { em, width: width / average, ascent: ascent * em, descent: descent * em };
}
