// What the font mapper charges a font for each way in which it differs from a request. The weights are in Ron Gery's
// "Windows Font Mapping" (Microsoft, 1992) and winbox.js's study of GDI. The mapper's recordings confirm those for the
// character set, the name and a strike's height. Gery also charges a stroke font 19,000 when strokes were not asked
// for, which the recordings refute.

import type { LogFont } from '../../drivers/font-structures.js';
import {
  DEFAULT_PITCH,
  FF_MODERN,
  FIXED_PITCH,
  FW_NORMAL,
  OUT_STROKE_PRECIS,
  VARIABLE_PITCH,
} from '../constants.js';
import type { FontHeader } from '../fontfile/font.js';
import { mulDiv } from '../numbers.js';
import { isVariablePitch, type FontKind } from './entry.js';
import { FAMILY_BITS, PITCH_BITS } from './logical-font.js';
import type { Simulations } from './metrics.js';
import { vectorCell, type StrikeFit } from './sizing.js';

export type NameMatch = 'unasked' | 'exact' | 'alias' | 'other';

/** One font, held against one request. */
export interface Comparison {
  readonly asked: LogFont;
  readonly font: FontHeader;
  readonly kind: FontKind;
  readonly name: NameMatch;
  /** The character set in which the font would answer. */
  readonly charSet: number;
  readonly simulated: Simulations;
  /** Whether TrueType is on. It changes two small terms, for a weight of 0 and for an orientation. */
  readonly trueType: boolean;
}

/** One kind of penalty: its name, its price, and how many times a font must pay it. */
type Term<Facts> = readonly [name: string, weight: number, times: (facts: Facts) => number | boolean];

const pitch = (asked: LogFont): number => asked.pitchAndFamily & PITCH_BITS;
const family = (of: LogFont | FontHeader): number => of.pitchAndFamily & FAMILY_BITS;
const otherFamily = ({ asked, font }: Comparison): boolean =>
  family(asked) !== 0 && family(font) !== 0 && family(asked) !== family(font);

function weightError({ asked, font, simulated, trueType }: Comparison): number {
  if (trueType && asked.weight === 0) return mulDiv(1, Math.abs(FW_NORMAL - font.weight), 20);
  const drawn = font.weight + (simulated.bold ? 120 : 0);
  return mulDiv(1, Math.abs((asked.weight || FW_NORMAL) - drawn), 10);
}

const EVERY_FONT: readonly Term<Comparison>[] = [
  ['character set', 65000, ({ asked, charSet }) => asked.charSet !== charSet],
  ['not strokes', 19000, ({ asked, kind }) => asked.outPrecision === OUT_STROKE_PRECIS && kind === 'strike'],
  ['not fixed pitch', 15000, ({ asked, font }) => pitch(asked) === FIXED_PITCH && isVariablePitch(font)],
  ['face name', 10000, ({ name }) => name === 'other'],
  ['other family', 9000, otherFamily],
  ['no family', 8000, ({ asked, font }) => family(asked) !== 0 && family(font) === 0],
  ['substitute', 500, ({ name }) => name === 'alias'],
  ['not variable pitch', 350, ({ asked, font }) => pitch(asked) === VARIABLE_PITCH && !isVariablePitch(font)],
  [
    'unlikely family',
    50,
    (it) => otherFamily(it) && family(it.asked) > FF_MODERN !== family(it.font) > FF_MODERN,
  ],
  ['italic unasked', 4, ({ asked, font }) => font.italic !== 0 && asked.italic === 0],
  ['weight', 3, weightError],
  ['underline unasked', 3, ({ asked, font }) => font.underline !== 0 && asked.underline === 0],
  ['strikeout unasked', 3, ({ asked, font }) => font.strikeOut !== 0 && asked.strikeOut === 0],
  ['italic simulated', 1, ({ simulated }) => simulated.italic],
  ['fixed pitch unasked', 1, ({ asked, font }) => pitch(asked) === DEFAULT_PITCH && !isVariablePitch(font)],
  [
    'turned and simulated',
    1,
    ({ asked, kind, simulated, trueType }) =>
      (asked.escapement !== 0 || (trueType && asked.orientation !== 0)) &&
      kind === 'strike' &&
      (simulated.bold || simulated.italic),
  ],
];

const STRIKES: readonly Term<StrikeFit>[] = [
  ['too tall', 600, ({ tooTall }) => tooTall > 0],
  ['height', 150, ({ tooTall }) => Math.abs(tooTall)],
  ['width', 50, ({ widthError }) => widthError],
  ['stretched', 50, ({ across, down }) => across > 1 || down > 1],
  ['aspect', 30, ({ aspectError }) => aspectError],
  ['multiple down', 20, ({ triedDown, down }) => triedDown && down],
  ['multiple across', 20, ({ triedAcross, across }) => triedAcross && across],
  [
    'uneven stretch',
    4,
    ({ across, down }) => across !== down && mulDiv(100, Math.max(across, down), Math.min(across, down)),
  ],
];

const VECTOR_FONTS: readonly Term<Comparison>[] = [
  ['scaled down', 2, ({ asked, font }) => Math.max(0, font.pixHeight - vectorCell(asked, font))],
  ['scaled up', 1, ({ asked, font }) => Math.max(0, vectorCell(asked, font) - font.pixHeight)],
];

const OUTLINES: readonly Term<Comparison>[] = [
  ['too small for an outline', 750, ({ asked }) => Math.abs(asked.height) <= 2],
];

/** The penalties that are not 0, by name. Only a strike has a `fit`. */
export function penaltiesOf(comparison: Comparison, fit: StrikeFit | null): Record<string, number> {
  const penalties: Record<string, number> = {};
  function charge<Facts>(terms: readonly Term<Facts>[], facts: Facts): void {
    for (const [name, weight, times] of terms) {
      const penalty = weight * Number(times(facts));
      if (penalty > 0) penalties[name] = penalty;
    }
  }
  charge(EVERY_FONT, comparison);
  if (fit) charge(STRIKES, fit);
  else charge(comparison.kind === 'outline' ? OUTLINES : VECTOR_FONTS, comparison);
  return penalties;
}
