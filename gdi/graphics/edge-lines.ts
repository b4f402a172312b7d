// A driver that cannot clip leaves to GDI every line that goes outside, and GDI's lines are not quite the driver's. The
// Hercules' is such a driver, and these rules are fitted to its recordings of thin lines and vector text. Those have
// only the screen's edges: that a clip's box acts in the same way is our choice.

import type { Driver, PhysicalPen } from '../../drivers/driver.js';
import { movesToEnter } from '../../drivers/framebuffers/line-run.js';
import { CP_RECTANGLE } from '../../drivers/gdi-info.js';
import { LineDrawer } from '../../drivers/line.js';
import { contains, type Rect } from '../../drivers/rect.js';

function isAllInside(points: ArrayLike<number>, bounds: Rect): boolean {
  for (let at = 0; at < points.length; at += 2)
    if (!contains(bounds, points[at], points[at + 1])) return false;
  return true;
}

/** Whether the segment that ends at `points[end]` is GDI's to draw. */
function isGdisSegment(points: ArrayLike<number>, end: number, bounds: Rect): boolean {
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

/**
 * A line leaves out its end point. But where that lies on the edge that the line is heading for, GDI takes it for the
 * place where it cut the line short, and inks it.
 */
function inksEndPoint(bounds: Rect, x: number, y: number, dx: number, dy: number): boolean {
  if (dx === 0 || dy === 0 || !contains(bounds, x, y)) return false;
  const onLastColumn = x === (dx > 0 ? bounds.right - 1 : bounds.left);
  const onLastRow = y === (dy > 0 ? bounds.bottom - 1 : bounds.top);
  const steep = Math.abs(dy) > Math.abs(dx);
  return (steep ? onLastRow : onLastColumn) || (dy < 0 && (steep ? onLastColumn : onLastRow));
}

function drawGdisSegment(drawer: LineDrawer, points: ArrayLike<number>, end: number, bounds: Rect): void {
  const [x, y] = [points[end - 2], points[end - 1]];
  const [dx, dy] = [points[end] - x, points[end + 1] - y];
  const withEnd = !contains(bounds, x, y) && inksEndPoint(bounds, x + dx, y + dy, dx, dy);
  const steps = Math.max(Math.abs(dx), Math.abs(dy)) + (withEnd ? 1 : 0);
  const entry =
    Math.abs(dy) > Math.abs(dx) ? movesToEnter(bounds, x, y, 0, dy) : movesToEnter(bounds, x, y, dx, 0);
  // Where the line passes midway between two pixels, its first step inside always takes the one nearer its end.
  if (entry > 0) drawer.steps(x, y, dx, dy, true, entry, Math.min(steps, entry + 1));
  drawer.steps(x, y, dx, dy, dy > 0, entry > 0 ? entry + 1 : 0, steps);
}

/** Has the driver draw what it can of a polyline inside `clip`, which is a part of a region whose box is `bounds`. */
export function drawPolyline(
  driver: Driver,
  clip: Rect,
  bounds: Rect,
  points: ArrayLike<number>,
  pen: PhysicalPen,
  rop: number,
): void {
  if (driver.polyline && (driver.info.clip & CP_RECTANGLE || isAllInside(points, bounds)))
    return driver.polyline(points, pen, rop, clip);
  const drawer = new LineDrawer(driver, null, pen, rop, clip);
  if (!driver.polyline) return drawer.polyline(points, () => false);
  const { dashes } = drawer;
  for (let end = 2; end < points.length; end += 2) {
    const segment = [points[end - 2], points[end - 1], points[end], points[end + 1]];
    dashes?.startSegment(segment[2] - segment[0], segment[3] - segment[1]);
    if (isGdisSegment(points, end, bounds)) drawGdisSegment(drawer, points, end, bounds);
    else driver.polyline(segment, dashes ? { ...pen, dashSum: dashes.sum } : pen, rop, clip);
  }
}
