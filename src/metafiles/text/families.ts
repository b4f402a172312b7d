// What is known of the faces that metafiles name, so that another can take the same room.

import type { LogFont } from '../../../drivers/font-structures.js';
import { DOUBLE_BYTE_SETS } from '../../../gdi/charsets/double-byte.js';
import { symbolMapOf } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import { FAMILY_BITS, PITCH_BITS } from '../../../gdi/fonts/logical-font.js';

export interface Family {
  /** The faces that draw it: the first as outlines, and the others where there are none. */
  readonly faces: readonly [outlines: string, strikes: string, strokes: string];
  /** Of those outlines, for where they are not at hand to be measured. */
  readonly widths: readonly number[];
  /** In ems. `average` is what `lfWidth` is measured against. */
  readonly ascent: number;
  readonly descent: number;
  readonly average: number;
  /** How much wider bold is. */
  readonly bolder: number;
  /** How wide it is beside those outlines, if it is narrower. */
  readonly narrowing?: number;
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
/** Symbol's Greek, by the byte from that of A. */
export const GREEK_WIDTHS = [
  722, 667, 722, 612, 611, 763, 603, 722, 333, 631, 722, 686, 889, 722, 722, 768, 741, 556, 592, 611, 690,
  439, 768, 645, 795, 611, 333, 863, 333, 658, 500, 500, 631, 549, 549, 494, 439, 521, 411, 603, 329, 603,
  549, 549, 576, 521, 549, 549, 521, 549, 603, 439, 576, 713, 686, 493, 686, 494,
];

const SANS: Family = {
  faces: ['Arial', 'MS Sans Serif', 'Modern'],
  widths: HELVETICA,
  ascent: 0.905,
  descent: 0.212,
  average: 0.441,
  bolder: 1.07,
};
const SERIF: Family = {
  faces: ['Times New Roman', 'MS Serif', 'Roman'],
  widths: TIMES,
  ascent: 0.891,
  descent: 0.216,
  average: 0.401,
  bolder: 1.06,
};
const MONO: Family = {
  faces: ['Courier New', 'Courier', 'Modern'],
  widths: [],
  ascent: 0.833,
  descent: 0.3,
  average: 0.6,
  bolder: 1,
};
const SCRIPT: Family = { ...SERIF, faces: ['Times New Roman', 'MS Serif', 'Script'] };
const EAST_ASIAN = { ascent: 0.86, descent: 0.14, average: 0.5, bolder: 1 };
const SYMBOLS: Family = { ...SERIF, ascent: 1.005, descent: 0.22, average: 0.58, bolder: 1 };

/** The first that matches counts. */
const BY_NAME: readonly (readonly [RegExp, Family])[] = [
  [/consolas/i, { ...MONO, narrowing: 0.92, ascent: 0.92, descent: 0.25, average: 0.55 }],
  [/courier|cousine|mono(?!type)|monaco|console|typewriter|letter gothic|fixed|terminal/i, MONO],
  [/calibri|carlito/i, { ...SANS, narrowing: 0.9, ascent: 0.952, descent: 0.269, average: 0.5 }],
  [/narrow|condensed|impact|haetten/i, { ...SANS, narrowing: 0.82, ascent: 0.922, average: 0.362 }],
  [
    /gill|myriad|candara|corbel|tw cen/i,
    { ...SANS, narrowing: 0.92, ascent: 0.929, descent: 0.23, average: 0.41 },
  ],
  [/tahoma|verdana|^system$|^ms sans|^helv$|shell dlg/i, { ...SANS, ascent: 1, descent: 0.207 }],
  [/segoe|comic/i, { ...SANS, ascent: 1.079, descent: 0.251, average: 0.53 }],
  [
    /sans|arial|helv|swiss|univers|geneva|chicago|futura|trebuchet|century gothic|avant|frutiger|^modern$/i,
    SANS,
  ],
  [/^script$/i, SCRIPT],
  [/garamond|perpetua/i, { ...SERIF, narrowing: 0.92, ascent: 0.86, descent: 0.263, average: 0.38 }],
  [
    /serif|times|tms|roman|book|century|palatino|georgia|cambria|dutch|antiqua|new york|euclid|symbol/i,
    SERIF,
  ],
  [/mincho|ming|sun|song|kai|batang|[明宋楷]|바탕/i, { ...SERIF, ...EAST_ASIAN }],
];

export const knownFamily = (face: string): Family | undefined =>
  BY_NAME.find(([name]) => name.test(face))?.[1];

/** The name counts first: programs often leave another font's family bits in place. */
export function familyOf(font: LogFont): Family {
  if (/^webdings$/i.test(font.faceName)) return { ...SYMBOLS, ascent: 0.8, descent: 0.2, average: 0.97 };
  if (/dings/i.test(font.faceName)) return { ...SYMBOLS, ascent: 0.899, descent: 0.211, average: 0.89 };
  if (symbolMapOf(font)) return SYMBOLS;
  const named = knownFamily(font.faceName);
  if (named) return named;
  if (DOUBLE_BYTE_SETS.has(font.charSet)) return { ...SANS, ...EAST_ASIAN };
  const [pitch, family] = [font.pitchAndFamily & PITCH_BITS, font.pitchAndFamily & FAMILY_BITS];
  if (pitch === win.FIXED_PITCH || (family === win.FF_MODERN && pitch === win.DEFAULT_PITCH)) return MONO;
  return family === win.FF_ROMAN ? SERIF : family === win.FF_SCRIPT ? SCRIPT : SANS;
}
