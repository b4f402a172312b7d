// A driver that cannot clip leaves to GDI every line that goes outside, and GDI's lines are not quite the driver's.

import { stepsToEnter, type LineDrawer } from '../../drivers/line.js';
import { contains, type Rect } from '../../drivers/rect.js';

/** Whether the segment that ends at `points[end]` is GDI's to draw. */
export function isGdisSegment(points: ArrayLike<number>, end: number, bounds: Rect): boolean {
  const [x, y] = [points[end], points[end + 1]];
  if (!contains(bounds, points[end - 2], points[end - 1]) || !contains(bounds, x, y)) return true;
  if (end + 2 >= points.length) return false;
  // So is one that ends on an edge, when the next sets out across that edge.
  const [nextX, nextY] = [points[end + 2], points[end + 3]];
  return (
    (x === bounds.left && nextX < x) ||
    (x === bounds.right - 1 && nextX > x) ||
    (y === bounds.top && nextY < y) ||
    (y === bounds.bottom - 1 && nextY > y)
  );
}

/** GDI takes an end point on the far edge for the place where it cut the line, and inks it. */
function inksEndPoint(bounds: Rect, x: number, y: number, dx: number, dy: number): boolean {
  if (dx === 0 || dy === 0 || !contains(bounds, x, y)) return false;
  const onLastColumn = x === (dx > 0 ? bounds.right - 1 : bounds.left);
  const onLastRow = y === (dy > 0 ? bounds.bottom - 1 : bounds.top);
  const steep = Math.abs(dy) > Math.abs(dx);
  return (steep ? onLastRow : onLastColumn) || (dy < 0 && (steep ? onLastColumn : onLastRow));
}

export function drawGdisSegment(
  drawer: LineDrawer,
  points: ArrayLike<number>,
  end: number,
  bounds: Rect,
): void {
  const [x, y] = [points[end - 2], points[end - 1]];
  const [dx, dy] = [points[end] - x, points[end + 1] - y];
  const withEnd = !contains(bounds, x, y) && inksEndPoint(bounds, x + dx, y + dy, dx, dy);
  const steps = Math.max(Math.abs(dx), Math.abs(dy)) + (withEnd ? 1 : 0);
  const entry = stepsToEnter(bounds, x, y, dx, dy);
  // The first step inside always takes a tie early.
  if (entry > 0) drawer.steps(x, y, dx, dy, true, entry, Math.min(steps, entry + 1));
  drawer.steps(x, y, dx, dy, dy > 0, entry > 0 ? entry + 1 : 0, steps);
}
