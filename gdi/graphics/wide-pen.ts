// GDI drew a wide line as one polygon: along one side of the path and back along the other, on the corners of a
// sixteen-sided pen tip. Recordings of wide lines and polygons bear it out.

import type { Budget } from '../budget.js';
import { mulDiv } from '../numbers.js';
import type { Path } from './polygon.js';

/** The tip of a pen: sixteen corners about the point that it is put on, clockwise from the left. */
export interface Nib {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

const CORNERS = 16;
const HALF_TURN = CORNERS / 2;
export const WIDEST_SQUARE_NIB = 5;
const POINT_COST = 100;

/** The x of each corner, for a nib 20,000 wide. A quarter turn later it is the y. */
const CIRCLE = [
  -9808, -8317, -5556, -1951, 1951, 5556, 8317, 9808, 9808, 8317, 5556, 1951, -1951, -5556, -8317, -9808,
];

export function roundNib(width: number, height: number): Nib {
  const xs = CIRCLE.map((x) => mulDiv(x, width, 20000));
  const ys = CIRCLE.map((_, corner) => mulDiv(CIRCLE[(corner + 12) % CORNERS], height, 20000));
  // The left and top sides are placed from the opposite ones, so that rounding cannot change the size.
  xs[0] = xs[15] = xs[7] - width;
  ys[3] = ys[4] = ys[12] - height;
  return { xs, ys };
}

/** Each corner of the box stands four times. */
export function squareNib(width: number, height: number): Nib {
  const [left, top] = [-(width >> 1), -(height >> 1)];
  return {
    xs: CIRCLE.map((x) => (x < 0 ? left : left + width)),
    ys: CIRCLE.map((_, corner) => (corner < HALF_TURN ? top : top + height)),
  };
}

export const nibOf = (width: number, height: number): Nib =>
  width > WIDEST_SQUARE_NIB ? roundNib(width, height) : squareNib(width, height);

/** A segment's direction in sixteenths of a turn, clockwise from straight up: the nib's corner on its left. */
function directionOf(dx: number, dy: number): number {
  const [across, down] = [Math.abs(dx), Math.abs(dy)];
  const steepness = down < across ? (down > across >> 1 ? 1 : 0) : across > down >> 1 ? 2 : 3;
  if (dx >= 0) return dy >= 0 ? 4 + steepness : 3 - steepness;
  return dy >= 0 ? 11 - steepness : 12 + steepness;
}

/** The polygon that the nib sweeps along `path`, to be filled by the winding rule. */
export function sweptPolygon(path: Path, { xs, ys }: Nib, budget: Budget): Path {
  if (path.length < 4) return [];
  budget.spend(POINT_COST * (CORNERS + path.length));
  const leftSide: number[] = [];
  const rightSide: number[] = [];
  function add(side: number[], at: number, corner: number): void {
    side.push(path[at] + xs[corner & (CORNERS - 1)], path[at + 1] + ys[corner & (CORNERS - 1)]);
  }

  // Each end is a half turn.
  let incoming = directionOf(path[2] - path[0], path[3] - path[1]) + HALF_TURN;
  for (let at = 0; at < path.length; at += 2) {
    const outgoing =
      at + 2 < path.length
        ? directionOf(path[at + 2] - path[at], path[at + 3] - path[at + 1])
        : incoming + HALF_TURN;
    const clockwise = (outgoing - incoming) & (CORNERS - 1);
    // The outside of a bend goes round the nib, and the inside cuts across it.
    if (clockwise <= HALF_TURN) {
      for (let step = 0; step <= clockwise; step++) add(leftSide, at, incoming + step);
      add(rightSide, at, incoming + HALF_TURN);
      add(rightSide, at, outgoing + HALF_TURN);
    } else {
      add(leftSide, at, incoming);
      add(leftSide, at, outgoing);
      for (let step = 0; step <= CORNERS - clockwise; step++) add(rightSide, at, incoming + HALF_TURN - step);
    }
    incoming = outgoing;
  }
  for (let at = rightSide.length - 2; at > 0; at -= 2) leftSide.push(rightSide[at], rightSide[at + 1]);
  return leftSide;
}
