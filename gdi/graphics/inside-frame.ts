// A polygon's fill leaves out its right and bottom edges. For the frame that a PS_INSIDEFRAME pen draws round an
// ellipse, GDI moved stretches of the outline by a pixel to take them in. Recordings of such frames bear it out.

import type { Rect } from '../../drivers/rect.js';
import type { Budget } from '../budget.js';
import type { Path } from './polygon.js';

const ROW_COST = 500;

/** Each row of a convex outline from its leftmost pixel to its rightmost, as a staircase. Rows outside `bounds` go. */
function coveredRows(path: Path, bounds: Rect, budget: Budget): Path {
  const rows = new Map<number, { left: number; right: number }>();
  function include(x: number, y: number): void {
    const { left = x, right = x } = rows.get(y) ?? {};
    rows.set(y, { left: Math.min(left, x), right: Math.max(right, x + 1) });
  }
  for (let from = path.length - 2, to = 0; to < path.length; from = to, to += 2) {
    const [x, y] = [path[from], path[from + 1]];
    const [dx, dy] = [path[to] - x, path[to + 1] - y];
    const [first, last] = [Math.min(y, y + dy), Math.max(y, y + dy)];
    for (let row = Math.max(first, bounds.top); row <= last && row < bounds.bottom; row++)
      include(x + (dy && Math.round(((row - y) * dx) / dy)), row);
  }
  budget.spend(ROW_COST * rows.size);
  const downward = [...rows].sort(([one], [other]) => one - other);
  return [
    ...downward.flatMap(([y, { left }]) => [left, y, left, y + 1]),
    ...downward.reverse().flatMap(([y, { right }]) => [right, y + 1, right, y]),
  ];
}

/** A polygon whose fill is nearly all that a thin pen and a brush cover of `outline`. It need be right only in `bounds`. */
export function withFarEdges(outline: Path, bounds: Rect, budget: Budget): Path {
  const count = outline.length / 2;
  const stepX = (index: number): number => outline[(2 * index + 2) % outline.length] - outline[2 * index];
  const stepY = (index: number): number => outline[(2 * index + 3) % outline.length] - outline[2 * index + 1];
  function firstFrom(index: number, test: (index: number) => boolean): number {
    while (index < count && !test(index)) index++;
    return index;
  }

  const descent = firstFrom(0, (index) => stepY(index) > 0);
  const firstLevel = firstFrom(descent, (index) => stepY(index) === 0 && stepX(index) > 0);
  // What GDI did with an outline that comes to a point at the bottom is not known. This is our choice.
  if (firstLevel >= count - 1) return coveredRows(outline, bounds, budget);
  // The mirror image of `firstLevel`, on the right.
  const lastLevel = count + (count >> 1) - firstLevel - 1;
  const ascent = Math.min(
    firstFrom(firstLevel, (index) => stepY(index) < 0),
    lastLevel,
  );

  const path: number[] = [];
  function addMoved(from: number, to: number, dx: number, dy: number): void {
    for (let index = from; index < Math.min(to, count); index++)
      path.push(outline[2 * index] + dx, outline[2 * index + 1] + dy);
  }
  addMoved(0, descent, 1, 0);
  addMoved(descent, firstLevel + 1, 0, 0);
  addMoved(firstLevel, ascent, 1, 1);
  addMoved(ascent, lastLevel, 0, 1);
  addMoved(lastLevel, count, 1, 0);
  return path;
}
