// The outlines of ellipses and rounded rectangles, point for point as GDI listed them. The ends of an arc and the
// edges of a frame are found by counting these points, so the list matters and not only the pixels that it covers.

import type { Rect } from '../../drivers/rect.js';
import type { Budget } from '../budget.js';
import { MAX_WORD } from '../numbers.js';
import type { Path } from './polygon.js';

/** Windows had no radius over a word. Our choice for those is chords, which stray by a millionth of the radius. */
const CHORDS = 512;
/** For a step of a quarter, with its three reflections and what is then done with them. */
const STEP_COST = 100;

/** The points at which a path changes direction. One in the middle of a straight stretch is dropped. */
class TurningPoints {
  readonly points: number[] = [];
  private stepX = 0;
  private stepY = 0;

  add(x: number, y: number): void {
    const { points } = this;
    const end = points.length;
    const stepX = end === 0 ? 0 : x - points[end - 2];
    const stepY = end === 0 ? 0 : y - points[end - 1];
    if (end > 2 && stepX === this.stepX && stepY === this.stepY) {
      points[end - 2] = x;
      points[end - 1] = y;
    } else {
      points.push(x, y);
    }
    this.stepX = stepX;
    this.stepY = stepY;
  }
}

/** GDI's midpoint walk from (long, 0) to (0, short), as winbox.js's study of the binaries gives it. */
function walkQuarter(long: number, short: number): Path {
  const turns = new TurningPoints();
  const longSquared = long * long;
  const shortSquared = short * short;
  let x = long;
  let y = 0;
  let lastX = x;
  let error = longSquared - long * shortSquared + Math.floor(shortSquared / 4);
  // While the curve is steep, a row at a time.
  do {
    turns.add(x, y);
    lastX = x;
    if (error >= 0) error -= 2 * shortSquared * --x;
    error += longSquared * (2 * ++y + 1);
  } while (longSquared * y < shortSquared * x);

  const difference = shortSquared - longSquared;
  error += Math.floor((difference + Math.floor(difference / 2)) / 2) - longSquared * y - shortSquared * x;
  // Then a column at a time.
  while (x >= 0) {
    if (error < 0 || x !== lastX) turns.add(x, y);
    if (error < 0) error += 2 * longSquared * ++y;
    error += shortSquared * (1 - 2 * --x);
  }
  return turns.points;
}

function chordsOfQuarter(long: number, short: number): Path {
  return Array.from({ length: CHORDS + 1 }, (_, step) => (step * Math.PI) / (2 * CHORDS)).flatMap((angle) => [
    Math.round(long * Math.cos(angle)),
    Math.round(short * Math.sin(angle)),
  ]);
}

/** A quarter of an ellipse about the origin, from (radiusX, 0) to (0, radiusY). */
export function quarter(radiusX: number, radiusY: number, budget?: Budget): Path {
  // Reversing the numbers both reverses the points and swaps each x and y.
  if (radiusX < radiusY) return quarter(radiusY, radiusX, budget).toReversed();
  budget?.spend(radiusX > MAX_WORD ? STEP_COST * CHORDS : radiusX + STEP_COST * radiusY);
  return radiusX > MAX_WORD ? chordsOfQuarter(radiusX, radiusY) : walkQuarter(radiusX, radiusY);
}

/**
 * The turning points of a box with corners rounded `width` by `height`, anticlockwise from the right.
 * All four of the box's edges are on it. Infinite corners give an ellipse.
 */
export function outline(box: Rect, width: number, height: number, budget?: Budget): Path {
  const { left, top, right, bottom } = box;
  const radiusX = Math.min(width, right - left) >> 1;
  const radiusY = Math.min(height, bottom - top) >> 1;
  if (radiusX <= 0 || radiusY <= 0) return [right, top, left, top, left, bottom, right, bottom];

  const corner = quarter(radiusX, radiusY, budget);
  const size = corner.length;
  // The centres of the four corners.
  const west = left + radiusX;
  const east = right - radiusX;
  const north = top + radiusY;
  const south = bottom - radiusY;
  // Where two quarters end on the same point, it stands once.
  const sharedX = west === east ? 2 : 0;
  const sharedY = north === south ? 2 : 0;
  const topLeftEnd = 2 * size - sharedX - 2;
  const bottomLeft = topLeftEnd + 2 - sharedY;
  const end = bottomLeft + topLeftEnd;
  // Made at its full length, since growing it would take longer than all the rest.
  const path = corner.concat(corner, corner, corner);
  for (let at = 0; at < size; at += 2) {
    path[at] = path[end - at] = east + corner[at];
    path[topLeftEnd - at] = path[bottomLeft + at] = west - corner[at];
    path[at + 1] = path[topLeftEnd - at + 1] = north - corner[at + 1];
    path[bottomLeft + at + 1] = path[end - at + 1] = south + corner[at + 1];
  }
  path.length = end + 2 - sharedY;
  return path;
}
