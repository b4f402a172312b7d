// The built-in fonts are in every browser bundle. Packed as here they take under half of what gzip makes of FNT data.
// Each function is given glyphs when it packs, and none when it unpacks. Either way it returns them.

import type { FontHeader, RasterGlyph, VectorGlyph } from '../fontfile/font.js';
import type { ArithmeticCoder } from './arithmetic-coder.js';

/** Where each kind of value has its contexts. */
const [WIDTH, MODEL, ROW, PIXEL, RUNS, POINTS, START, STEP] = [0, 1, 2, 3, 4, 5, 6, 8].map(
  (kind) => kind << 11,
);

/** How far before its origin a stroke may start. */
const LEFTMOST = 15;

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
      const higher = y > 1 ? rows[y - 2] : 0;
      const place = likely === 0 ? 2 + y : Number(likely === above);
      isCopy = coder.bit(ROW + 4 * place + (model ? 2 : 0) + Number(isCopy), glyph?.rows[y] === likely);
      if (isCopy) rows[y] = likely;
      else if (
        above !== likely &&
        coder.bit(RUNS + (model ? 2 : 0) + Number(above === higher), glyph?.rows[y] === above)
      )
        rows[y] = above;
      else rows[y] = codeRow(coder, width, above, higher, glyph?.rows[y]);
      for (let x = 0; x < width; x += 8) bits[(x >> 3) * height + y] = (rows[y] << 8) >> (width - x);
    }
    earlier.push(rows);
    return { width, bits };
  });
}

type Step = readonly [dx: number, dy: number];

const isLike = (one?: Step, other?: Step): boolean =>
  one !== undefined &&
  other !== undefined &&
  one.every((value, axis) => Math.abs(value) === Math.abs(other[axis]));

/** 0 for none, and up to 3 for the longest. */
const sizeOf = (length: number): number => Math.min(3, (33 - Math.clz32(Math.abs(length))) >> 1);

/**
 * Codes the steps from point to point. A font draws the same curves again and again, mirrored and backwards, so a step
 * is mostly like the next or the last but one of an earlier curve.
 */
class StepCoder {
  private readonly steps: Step[] = [[0, 0]];
  /** The earlier step that the latest was like, the way in which that curve is followed, and how it is mirrored. */
  private like = 0;
  private way = 1;
  private readonly mirror = [1, 1];
  private lastGuess = 0;

  constructor(private readonly coder: ArithmeticCoder) {}

  code(given?: Step): Step {
    const { coder, steps, mirror, like, way } = this;
    const latest = steps.length - 1;
    const guesses = [like + way, like - way, latest, 0];
    const guess = guesses.findIndex(
      (at, index) => index === 3 || coder.bit(ROW + 4 * this.lastGuess + index, isLike(steps[at], given)),
    );
    let lengths = steps[guesses[guess]];
    if (guess === 3) {
      const dx = coder.number(STEP + (sizeOf(steps[latest][0]) << 11), Math.abs(given?.[0] ?? 0));
      lengths = [dx, coder.number(STEP + ((4 + sizeOf(dx)) << 11), Math.abs(given?.[1] ?? 0))];
      guesses[3] = steps.findLastIndex((step) => isLike(step, lengths));
    }
    const [dx, dy] = lengths.map((length, axis) => {
      const expected = Math.sign(guess < 2 ? length * mirror[axis] : steps[latest][axis]);
      const context = PIXEL + 1 + expected + 3 * (guess + 4 * this.lastGuess);
      const value =
        length !== 0 && coder.bit(context, (given?.[axis] ?? 0) < 0) ? -Math.abs(length) : Math.abs(length);
      mirror[axis] = Math.sign(value * (steps[guesses[guess]]?.[axis] ?? 0)) || mirror[axis];
      return value;
    });
    this.like = guesses[guess];
    this.way = [way, -way, -1, 1][guess];
    this.lastGuess = guess;
    steps.push([dx, dy]);
    return [dx, dy];
  }
}

/** A run is its first point, and steps that may be all those of an earlier run. */
export function codeStrokes(
  coder: ArithmeticCoder,
  header: FontHeader,
  given?: readonly VectorGlyph[],
): VectorGlyph[] {
  const stepCoder = new StepCoder(coder);
  const shapes: { steps: Step[]; start: number[] }[] = [];

  function codeRun(run?: readonly number[]): number[] {
    const steps = run?.flatMap((x, at): Step[] =>
      at < 2 || at & 1 ? [] : [[x - run[at - 2], run[at + 1] - run[at - 1]]],
    );
    const known = coder.number(
      MODEL,
      steps && shapes.findIndex((shape) => shape.steps.join() === steps.join()) + 1,
    );
    if (known === 0) {
      const length = coder.number(POINTS, steps?.length);
      shapes.push({ steps: Array.from({ length }, (_, at) => stepCoder.code(steps?.[at])), start: [] });
    }
    const shape = shapes[known ? known - 1 : shapes.length - 1];
    shape.start = [0, 1].map((axis) => {
      const value = run?.[axis] ?? 0;
      if (known && coder.bit(RUNS - 1 - axis, value === shape.start[axis])) return shape.start[axis];
      return coder.number(START + (axis << 11), value + LEFTMOST) - LEFTMOST;
    });
    const points = [...shape.start];
    shape.steps.flat().forEach((step, at) => points.push(points[at] + step));
    return points;
  }

  return codesOf(header).map((_, index) => {
    const glyph = given?.[index];
    const width = coder.number(WIDTH, glyph?.width);
    const length = coder.number(RUNS, glyph?.runs.length);
    return { width, runs: Array.from({ length }, (_, run) => codeRun(glyph?.runs[run])) };
  });
}
