import { makeRect } from '../../drivers/rect.js';
import { outline } from './outline.js';
import type { Path } from './polygon.js';
import type { Budget } from '../budget.js';

type Corner = readonly [x: number, y: number];

const WIDEST_SQUARE_NIB = 5;
const MAX_NIB_CORNERS = 32;
const CORNER_COST = 50;

/** Half of the convex hull of points that are in order. */
function chain(points: readonly Corner[]): Corner[] {
  const kept: Corner[] = [];
  for (const [x, y] of points) {
    while (kept.length >= 2) {
      const [x0, y0] = kept[kept.length - 2];
      const [x1, y1] = kept[kept.length - 1];
      if ((x1 - x0) * (y - y0) > (y1 - y0) * (x - x0)) break;
      kept.pop();
    }
    kept.push([x, y]);
  }
  return kept.slice(0, -1);
}

/** Always the same way round, so that the winding rule unites hulls. */
function hull(points: readonly Corner[]): Corner[] {
  const sorted = points.toSorted((one, other) => one[0] - other[0] || one[1] - other[1]);
  return [...chain(sorted), ...chain(sorted.reverse())];
}

/** The tip of a pen, about the point that it is put on. */
function nibOf(width: number, height: number, budget: Budget): Corner[] {
  const [left, top] = [-(width >> 1), -(height >> 1)];
  const rounding = width > WIDEST_SQUARE_NIB ? Infinity : 0;
  const path = outline(makeRect(left, top, left + width, top + height), rounding, rounding, budget);
  const corners = hull(
    Array.from({ length: path.length / 2 }, (_, at): Corner => [path[2 * at], path[2 * at + 1]]),
  );
  const stride = Math.ceil(corners.length / MAX_NIB_CORNERS);
  return corners.filter((_, at) => at % stride === 0);
}

/** A drawing mostly keeps to one pen for a while. */
let last: { width: number; height: number; nib: Corner[] } = { width: 0, height: 0, nib: [] };

/** What a wide pen covers along each segment of `path`: polygons, to be filled together by the winding rule. */
export function sweptPolygons(path: Path, width: number, height: number, budget: Budget): Path[] {
  if (last.width !== width || last.height !== height)
    last = { width, height, nib: nibOf(width, height, budget) };
  const { nib } = last;
  budget.spend(CORNER_COST * nib.length * path.length);
  const nibAt = (at: number): Corner[] => nib.map(([x, y]) => [path[at] + x, path[at + 1] + y]);
  const polygons: Path[] = [];
  for (let end = 2; end < path.length; end += 2)
    polygons.push(hull([...nibAt(end - 2), ...nibAt(end)]).flat());
  return polygons;
}
