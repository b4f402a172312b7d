// What is known of the faces that metafiles name, so that another can take the same room.

import type { LogFont } from '../../../drivers/font-structures.js';
import { DOUBLE_BYTE_SETS } from '../../../gdi/charsets/double-byte.js';
import { SYMBOL, symbolMapOf } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import { FAMILY_BITS, PITCH_BITS } from '../../../gdi/fonts/logical-font.js';

export interface Family {
  /** The faces that draw it. */
  readonly outlines: string;
  readonly strikes: readonly string[];
  readonly strokes: string;
  /** Of those outlines, for where they are not at hand to be measured. */
  readonly widths: readonly number[];
  /** In ems. `average` is what `lfWidth` is measured against. */
  readonly ascent: number;
  readonly descent: number;
  readonly average: number;
  /** How wide it is beside those outlines, and how much wider its bold is. */
  readonly narrowing: number;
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
/** Symbol's, which are those of Times up to the letters. */
const GREEK = TIMES.slice(0, 33).concat([
  722, 667, 722, 612, 611, 763, 603, 722, 333, 631, 722, 686, 889, 722, 722, 768, 741, 556, 592, 611, 690,
  439, 768, 645, 795, 611, 333, 863, 333, 658, 500, 500, 631, 549, 549, 494, 439, 521, 411, 603, 329, 603,
  549, 549, 576, 521, 549, 549, 521, 549, 603, 439, 576, 713, 686, 493, 686, 494,
]);

/** In ems. */
export const usualWidthOf = ({ widths }: Family, ascii: number): number =>
  (widths[ascii - 0x20] ?? 600) / 1000;

const cell = (ascent: number, descent: number, average: number) => ({ ascent, descent, average });
const drawnBy = (outlines: string, strike: string, strokes: string) => ({
  outlines,
  strikes: [strike, 'Small Fonts'],
  strokes,
  narrowing: 1,
  bolder: 1.06,
});

const SANS = {
  ...drawnBy('Arial', 'MS Sans Serif', 'Modern'),
  ...cell(0.905, 0.212, 0.441),
  widths: HELVETICA,
};
const SERIF = {
  ...drawnBy('Times New Roman', 'MS Serif', 'Roman'),
  ...cell(0.891, 0.216, 0.401),
  widths: TIMES,
};
const MONO = {
  ...drawnBy('Courier New', 'Courier', 'Modern'),
  ...cell(0.833, 0.3, 0.6),
  widths: [],
  bolder: 1,
};
const PICTURES = { ...SERIF, ...cell(1.005, 0.22, 0.58), bolder: 1 };
export const SYMBOLS: Family = { ...PICTURES, strikes: ['Symbol'], strokes: 'Symbol', widths: GREEK };
const EAST_ASIAN = { ...cell(0.86, 0.14, 0.5), bolder: 1 };

/** The first that matches counts. The measures are approximate. */
const BY_NAME: readonly (readonly [RegExp, Family])[] = [
  [/consolas/i, { ...MONO, ...cell(0.92, 0.25, 0.55), narrowing: 0.92 }],
  [/courier|cousine|mono(?!type)|monaco|console|typewriter|letter gothic|fixed|terminal/i, MONO],
  [/mincho|ming ?liu|simsun|song|kaiti|dfkai|batang|[明宋楷]|바탕/i, { ...SERIF, ...EAST_ASIAN }],
  [/ms (p|ui )?gothic/i, { ...SANS, ...EAST_ASIAN }],
  [/calibri|carlito/i, { ...SANS, ...cell(0.952, 0.269, 0.5), narrowing: 0.9 }],
  [/narrow|condensed|impact|haetten/i, { ...SANS, ...cell(0.922, 0.21, 0.362), narrowing: 0.82 }],
  [/gill|myriad|candara|corbel|tw cen/i, { ...SANS, ...cell(0.929, 0.23, 0.41), narrowing: 0.92 }],
  [/tahoma|verdana|^system$|^ms sans|^helv$|shell dlg/i, { ...SANS, ...cell(1, 0.207, 0.444) }],
  [/segoe|comic/i, { ...SANS, ...cell(1.079, 0.251, 0.53) }],
  [/sans|arial|helv|swiss|univers|geneva|chicago|futura|trebuchet|gothic|avant|frutiger|^modern$/i, SANS],
  [/garamond|perpetua/i, { ...SERIF, ...cell(0.86, 0.263, 0.38), narrowing: 0.92 }],
  [/serif|times|tms|roman|book|century|palatino|georgia|cambria|dutch|antiqua|york|euclid|symbol/i, SERIF],
  [/^script$/i, { ...SERIF, strokes: 'Script' }],
];

export const knownFamily = (face: string): Family | undefined =>
  BY_NAME.find(([name]) => name.test(face))?.[1];

/** The name counts first: programs often leave another font's family bits in place. */
export function familyOf(font: LogFont): Family {
  if (/^webdings$/i.test(font.faceName)) return { ...PICTURES, ...cell(0.8, 0.2, 0.97) };
  if (/dings/i.test(font.faceName)) return { ...PICTURES, ...cell(0.899, 0.211, 0.89) };
  const symbols = symbolMapOf(font);
  if (symbols) return symbols === SYMBOL ? SYMBOLS : PICTURES;
  const named = knownFamily(font.faceName);
  if (named) return named;
  if (DOUBLE_BYTE_SETS.has(font.charSet)) return { ...SANS, ...EAST_ASIAN };
  const [pitch, family] = [font.pitchAndFamily & PITCH_BITS, font.pitchAndFamily & FAMILY_BITS];
  if (pitch === win.FIXED_PITCH || (family === win.FF_MODERN && pitch === win.DEFAULT_PITCH)) return MONO;
  return family === win.FF_ROMAN ? SERIF : family === win.FF_SCRIPT ? { ...SERIF, strokes: 'Script' } : SANS;
}
