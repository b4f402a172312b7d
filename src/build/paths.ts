// The lines and paths that the sources of stroke fonts and of outlines share.

export type Point = readonly [x: number, y: number];

/** The two ends of a line, or the four points of a cubic Bézier curve. */
export type Segment = readonly Point[];

/** What the pen draws without being lifted. */
export type Stroke = readonly Segment[];

/** A name, an advance, and the terms. */
export const GLYPH_LINE = /^(\S+) +(\d+)(?: +(.+))?$/;

const OPERAND_COUNTS: Readonly<Record<string, number>> = { M: 2, L: 2, H: 1, V: 1, C: 6, X: 2, Y: 2, Z: 0 };

/** How far towards its corner the handles of a quarter ellipse reach. */
const QUARTER_HANDLE = 0.5523;

export function parsePath(path: string): Stroke[] {
  const strokes: Segment[][] = [];
  let start: Point = [0, 0];
  let pen = start;
  for (const command of path.split(/ +(?=[A-Z])/)) {
    const operands = (command.slice(1).match(/[^ ,]+/g) ?? []).map(Number);
    if (operands.length !== OPERAND_COUNTS[command[0]] || operands.some(Number.isNaN)) {
      throw new Error(`cannot read "${command}" in the path "${path}"`);
    }
    if (command[0] === 'M') {
      pen = start = [operands[0], operands[1]];
      strokes.push([]);
    } else {
      const points = command === 'Z' ? [start] : pointsAfter(pen, command[0], operands);
      strokes[strokes.length - 1].push([pen, ...points]);
      pen = points[points.length - 1];
    }
  }
  return strokes;
}

function pointsAfter(pen: Point, letter: string, operands: readonly number[]): Point[] {
  if (letter === 'H') return [[operands[0], pen[1]]];
  if (letter === 'V') return [[pen[0], operands[0]]];
  const points = operands.flatMap((x, index): Point[] => (index % 2 ? [] : [[x, operands[index + 1]]]));
  if (letter === 'L' || letter === 'C') return points;
  const [end] = points;
  const corner: Point = letter === 'X' ? [end[0], pen[1]] : [pen[0], end[1]];
  return [between(pen, corner, QUARTER_HANDLE), between(end, corner, QUARTER_HANDLE), end];
}

/** The point `t` of the way along a cubic curve. */
export function pointOn([a, b, c, d]: Segment, t: number): Point {
  const middle = between(b, c, t);
  return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
}

function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}
