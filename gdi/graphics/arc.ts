// Where two radials cut an ellipse. The rules are fitted to recordings of Arc, Chord and Pie.

import type { Point, Rect } from '../../drivers/rect.js';
import type { Budget } from '../budget.js';
import { outline } from './outline.js';
import type { Path } from './polygon.js';

/** Where a radial crosses the outline. */
interface Cut {
  /** The index in the path of the first turning point that is past the radial. */
  readonly next: number;
  /** The pixels on either side of the radial. */
  readonly before: Point;
  readonly after: Point;
}

/** A whole pixel, and so not always the true middle. */
export const centerOf = (box: Rect): Point => ({
  x: (box.left + box.right) >> 1,
  y: (box.top + box.bottom) >> 1,
});

/** Whether (x, y) is less than half a turn anticlockwise from the radial. */
const isPast = (center: Point, radial: Point, x: number, y: number): boolean =>
  (center.y - y) * (radial.x - center.x) + (x - center.x) * (radial.y - center.y) > 0;

const isNearer = (one: Point, other: Point, { x, y }: Point): boolean =>
  (one.x - x) ** 2 + (one.y - y) ** 2 < (other.x - x) ** 2 + (other.y - y) ** 2;

/** Null if the radial's point is the centre, which nothing is past. */
function cutOf(ellipse: Path, center: Point, radial: Point): Cut | null {
  const passes = ({ x, y }: Point): boolean => isPast(center, radial, x, y);
  for (let from = ellipse.length - 2, next = 0; next < ellipse.length; from = next, next += 2) {
    const [x, y] = [ellipse[from], ellipse[from + 1]];
    if (isPast(center, radial, x, y) || !isPast(center, radial, ellipse[next], ellipse[next + 1])) continue;
    const [dx, dy] = [ellipse[next] - x, ellipse[next + 1] - y];
    const steps = Math.max(Math.abs(dx), Math.abs(dy));
    const pixelAt = (step: number): Point => ({
      x: x + Math.round((step * dx) / steps),
      y: y + Math.round((step * dy) / steps),
    });
    let [before, after] = [0, steps];
    while (after - before > 1) {
      const middle = (before + after) >> 1;
      if (passes(pixelAt(middle))) after = middle;
      else before = middle;
    }
    return { next, before: pixelAt(before), after: pixelAt(after) };
  }
  return null;
}

/**
 * The ellipse in `box`, anticlockwise from the radial through `start` to that through `end`: all of it if they are
 * one. It is empty if a radius is 0. A point may repeat, which a wide pen shows.
 */
export function arcPath(box: Rect, start: Point, end: Point, budget: Budget): Path {
  if (box.right - box.left < 2 || box.bottom - box.top < 2) return [];
  const ellipse = outline(box, Infinity, Infinity, budget);
  const center = centerOf(box);
  const [from, to] = [cutOf(ellipse, center, start), cutOf(ellipse, center, end)];
  if (!from || !to) return [];

  const first = isNearer(from.before, from.after, start) ? from.before : from.after;
  const last = isNearer(to.after, to.before, end) ? to.after : to.before;
  const isSliver = from.next === to.next && isPast(center, start, end.x, end.y);
  const between =
    from.next < to.next || isSliver
      ? ellipse.slice(from.next, to.next)
      : ellipse.slice(from.next).concat(ellipse.slice(0, to.next));
  return [first.x, first.y].concat(between, last.x, last.y);
}
