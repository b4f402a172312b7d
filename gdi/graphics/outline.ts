import type { Point, Rect } from '../../drivers/rect.js';
import type { Path } from './polygon.js';
import type { Budget } from '../budget.js';

type Pair = [x: number, y: number];

/** Beyond this radius a quarter is a few hundred chords, which stray by well under a pixel at any visible size. */
const MAX_WALKED_RADIUS = 4096;
const CHORDS = 512;
/** For a point of a quarter, with its three reflections and what is then done with them. */
const POINT_COST = 700;

/** A quarter of an ellipse with radii `a` and `b`, from (a, 0) to (0, b). */
function quarter(a: number, b: number): Pair[] {
  if (a === 0 || b === 0) return [[a, b]];
  if (a < b)
    return quarter(b, a)
      .map(([x, y]): Pair => [y, x])
      .reverse();
  if (a > MAX_WALKED_RADIUS) {
    return Array.from({ length: CHORDS + 1 }, (_, step) => {
      const angle = (step * Math.PI) / (2 * CHORDS);
      return [Math.round(a * Math.cos(angle)), Math.round(b * Math.sin(angle))];
    });
  }
  // In half pixels.
  const inside = (x: number, y: number): boolean => (b * x) ** 2 + (a * y) ** 2 < (2 * a * b) ** 2;
  const points: Pair[] = [];
  let [x, y] = [a, 0];
  while (inside(2 * x - 2, 2 * y + 1)) {
    points.push([x, y++]);
    if (!inside(2 * x - 1, 2 * y)) x--;
  }
  for (; x >= 0; x--) {
    if (points.at(-1)?.[0] !== x) points.push([x, y]);
    if (inside(2 * x - 2, 2 * y + 1)) y++;
  }
  return points;
}

/** A box with corners rounded `width` by `height`, anticlockwise from the right. All four edges are on it. */
export function outline(
  { left, top, right, bottom }: Rect,
  width: number,
  height: number,
  budget?: Budget,
): Path {
  const a = Math.max(0, Math.min(width, right - left)) >> 1;
  const b = Math.max(0, Math.min(height, bottom - top)) >> 1;
  const forward = quarter(a, b);
  budget?.spend(POINT_COST * forward.length);
  const backward = forward.toReversed();
  return [
    ...forward.flatMap(([x, y]) => [right - a + x, top + b - y]),
    ...backward.flatMap(([x, y]) => [left + a - x, top + b - y]),
    ...forward.flatMap(([x, y]) => [left + a - x, bottom - b + y]),
    ...backward.flatMap(([x, y]) => [right - a + x, bottom - b + y]),
  ];
}

export const centerOf = (box: Rect): Pair => [(box.left + box.right) >> 1, (box.top + box.bottom) >> 1];

/** The ellipse in `box`, anticlockwise between its points nearest to two radials. All of it if they are one. */
export function arcPath(box: Rect, start: Point, end: Point, budget: Budget): Path {
  const ellipse = outline(box, Infinity, Infinity, budget);
  const angleOf = (x: number, y: number): number =>
    Math.atan2(box.top + box.bottom - 2 * y, 2 * x - box.left - box.right);
  const nearest = ({ x, y }: Point): number => {
    let [best, closeness] = [0, -Infinity];
    for (let at = 0; at < ellipse.length; at += 2) {
      const cosine = Math.cos(angleOf(ellipse[at], ellipse[at + 1]) - angleOf(x, y));
      if (cosine > closeness) [best, closeness] = [at, cosine];
    }
    return best;
  };
  const [from, to] = [nearest(start), nearest(end)];
  const isSliver = from === to && Math.sin(angleOf(end.x, end.y) - angleOf(start.x, start.y)) > 0;
  return from < to || isSliver
    ? ellipse.slice(from, to + 2)
    : [...ellipse.slice(from), ...ellipse.slice(0, to + 2)];
}
