// The fallback for a Gdi that has no outlines.

import * as win from '../../../gdi/constants.js';
import type { FontRequest } from '../../../gdi/fonts/logical-font.js';
import { inPixels, type Face, type FaceFinder } from './face.js';
import { usualWidthOf, type Family } from './families.js';

/** A strike fits if its em is within these multiples of the one wanted, and likewise its alphabet's length. */
const [SHORTEST, TALLEST, NARROWEST, WIDEST] = [0.8, 1.15, 0.7, 1.1];
/** Below this em, doubled strokes would close the letters up. */
const SMALLEST_BOLD = 14;
const LARGE = 1000;
const ALPHABET = Array.from({ length: 26 }, (_, at) => 0x61 + at);

export const isNearInSize = (ratio: number): boolean => ratio >= SHORTEST && ratio <= TALLEST;

/** A strike of the family that fits, or else its strokes. */
export function plainFace(
  find: FaceFinder,
  family: Family,
  look: FontRequest,
  em: number,
  across: number,
): Face {
  const wanted = ALPHABET.reduce((sum, code) => sum + across * usualWidthOf(family, code), 0);
  const lengthOf = (face: Face): number =>
    ALPHABET.reduce((sum, code) => sum + (face.measure(code)?.advance ?? 0), 0) / wanted;
  const misfit = (face: Face): number => Math.abs(face.em - em);

  for (const faceName of look.escapement ? [] : family.strikes) {
    const sized = (height: number): Face => find({ ...look, faceName, height, quality: win.PROOF_QUALITY });
    const nearest = [-inPixels(em), -inPixels(Math.floor(TALLEST * em))]
      .map(sized)
      .filter((face) => face.isNamed && face.kind === 'strike' && isNearInSize(face.em / em))
      .sort((one, other) => misfit(one) - misfit(other))
      .find((face) => lengthOf(face) >= NARROWEST && lengthOf(face) <= WIDEST);
    if (nearest) return nearest;
  }
  const strokes = { faceName: family.strokes, charSet: win.OEM_CHARSET, outPrecision: win.OUT_STROKE_PRECIS };
  const width = inPixels(LARGE / lengthOf(find({ ...strokes, height: -LARGE, width: LARGE })));
  const weight = em < SMALLEST_BOLD ? win.FW_NORMAL : look.weight;
  return find({ ...strokes, ...look, weight, width, height: -inPixels(em) });
}
