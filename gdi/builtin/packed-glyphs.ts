// The built-in fonts are in every browser bundle. Packed as here they take under half of what gzip makes of FNT data.
// Each function is given glyphs when it packs, and none when it unpacks. Either way it returns them.

import type { FontHeader, RasterGlyph, VectorGlyph } from '../fontfile/font.js';
import type { ArithmeticCoder } from './arithmetic-coder.js';

/** Where each kind of value has its contexts. */
const [WIDTH, MODEL, ROW, PIXEL, RUNS, POINTS, START, STEP] = [0, 1, 2, 3, 4, 5, 6, 8].map(
  (kind) => kind << 11,
);

/** A number for each row, with the rightmost pixel in bit 0. */
export interface GlyphRows {
  readonly width: number;
  readonly rows: readonly number[];
  /** An earlier glyph of its width that shares rows with it, as A does with Á. 1 is the latest such, and 0 none. */
  readonly model: number;
}

const codesOf = ({ firstChar, lastChar }: FontHeader): undefined[] =>
  Array.from({ length: lastChar - firstChar + 1 });

/** A pixel's context is the two to its right, the three above, the one above those, and whether it is at a side. */
function codeRow(coder: ArithmeticCoder, width: number, above: number, higher: number, given = 0): number {
  let row = 0;
  for (let x = 0; x < width; x++) {
    const near = (((row << 2) >> x) & 3) | ((((above << 1) >> x) & 7) << 2) | (((higher >> x) & 1) << 5);
    const side = x === 0 ? 64 : x === width - 1 ? 128 : 0;
    if (coder.bit(PIXEL + near + side, ((given >> x) & 1) === 1)) row |= 1 << x;
  }
  return row;
}

export function codeStrike(
  coder: ArithmeticCoder,
  header: FontHeader,
  given?: readonly GlyphRows[],
): RasterGlyph[] {
  const height = header.pixHeight;
  const byWidth: number[][][] = [];
  return codesOf(header).map((_, index) => {
    const glyph = given?.[index];
    const width = coder.number(WIDTH, glyph?.width);
    const earlier = (byWidth[width] ??= []);
    const model = earlier.at(earlier.length - coder.number(MODEL, glyph?.model));
    const rows: number[] = [];
    const bits = new Uint8Array(((width + 7) >> 3) * height);
    for (let y = 0, isCopy = true; y < height; y++) {
      const likely = model?.[y] ?? 0;
      const above = y > 0 ? rows[y - 1] : 0;
      const context: number = ROW + 2 * (model ? Number(likely === above) : 2 + y) + Number(isCopy);
      isCopy = coder.bit(context, glyph?.rows[y] === likely);
      rows[y] = isCopy ? likely : codeRow(coder, width, above, y > 1 ? rows[y - 2] : 0, glyph?.rows[y]);
      for (let x = 0; x < width; x += 8) bits[(x >> 3) * height + y] = (rows[y] << 8) >> (width - x);
    }
    earlier.push(rows);
    return { width, bits };
  });
}

function codeSigned(coder: ArithmeticCoder, context: number, given: number, signContext: number): number {
  const size = coder.number(context, Math.abs(given));
  return size !== 0 && coder.bit(PIXEL + signContext, given < 0) ? -size : size;
}

/** `x, y` steps from point to point. A curve mostly goes on the way it went. */
function codeSteps(coder: ArithmeticCoder, given?: readonly number[]): number[] {
  const length = coder.number(POINTS, given?.length);
  const steps: number[] = [];
  for (let at = 0; at < length; at++) {
    const before = steps[at - 2] ?? 0;
    const size = Math.min(3, (32 - Math.clz32(Math.abs(before))) >> 1);
    steps.push(codeSigned(coder, STEP + (size << 11), given?.[at] ?? 0, 4 + Math.sign(before)));
  }
  return steps;
}

/** A run is its first point, and steps that may be those of an earlier run. */
export function codeStrokes(
  coder: ArithmeticCoder,
  header: FontHeader,
  given?: readonly VectorGlyph[],
): VectorGlyph[] {
  const shapes: number[][] = [];
  function codeRun(run?: readonly number[]): number[] {
    const points = [0, 1].map((axis) => codeSigned(coder, START + (axis << 11), run?.[axis] ?? 0, axis));
    const steps = run?.slice(2).map((value, at) => value - run[at]);
    const known = coder.number(
      MODEL,
      steps && shapes.findIndex((shape) => shape.join() === steps.join()) + 1,
    );
    if (known === 0) shapes.push(codeSteps(coder, steps));
    shapes.at(known - 1)?.forEach((step, at) => points.push(points[at] + step));
    return points;
  }
  return codesOf(header).map((_, index) => {
    const glyph = given?.[index];
    const width = coder.number(WIDTH, glyph?.width);
    const length = coder.number(RUNS, glyph?.runs.length);
    return { width, runs: Array.from({ length }, (_, run) => codeRun(glyph?.runs[run])) };
  });
}
