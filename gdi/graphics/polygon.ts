import type { Rect } from '../../drivers/rect.js';
import type { Budget } from '../budget.js';

/** `x0, y0, x1, y1, ...` in pixels. */
export type Path = readonly number[];

/** Drops each point that falls on the one before. */
export function withoutRepeats(path: Path): Path {
  const points: number[] = [];
  for (let at = 0; at < path.length; at += 2) {
    if (path[at] !== points.at(-2) || path[at + 1] !== points.at(-1)) points.push(path[at], path[at + 1]);
  }
  return points;
}

export type SpanCallback = (y: number, left: number, right: number) => void;

/** An edge that is not level, taken from its upper end. */
interface Edge {
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  /** 1 if the outline runs down it, -1 if up. */
  readonly winding: number;
  crossing: number;
}

const CROSSING_COST = 20;

function edgesOf(polygons: readonly Path[], bounds: Rect): Edge[] {
  const edges: Edge[] = [];
  for (const path of polygons) {
    for (let from = path.length - 2, to = 0; to < path.length; from = to, to += 2) {
      const winding = Math.sign(path[to + 1] - path[from + 1]);
      const [upper, lower] = winding > 0 ? [from, to] : [to, from];
      const [x, y] = [path[upper], path[upper + 1]];
      if (winding === 0 || y >= bounds.bottom || path[lower + 1] <= bounds.top) continue;
      edges.push({ x, y, dx: path[lower] - x, dy: path[lower + 1] - y, winding, crossing: 0 });
    }
  }
  return edges.sort((one, other) => one.y - other.y);
}

/** A steep edge crosses at its nearest pixel, and a shallow one at the last of its pixels in the row. */
function crossingOf({ x, y, dx, dy }: Edge, row: number): number {
  const step = row - y;
  if (step === 0) return x;
  if (Math.abs(dx) <= dy) return x + Math.floor((2 * step * dx + dy) / (2 * dy));
  return x + Math.sign(dx) * Math.floor(((2 * step + 1) * Math.abs(dx) - 1) / (2 * dy));
}

/** The spans inside the polygons and inside `bounds`, by the winding rule or else the alternate one. */
export function scanPolygons(
  polygons: readonly Path[],
  byWinding: boolean,
  bounds: Rect,
  span: SpanCallback,
  budget?: Budget,
): void {
  const edges = edgesOf(polygons, bounds);
  if (edges.length === 0) return;
  const rowsOf = ({ y, dy }: Edge): number => Math.min(y + dy, bounds.bottom) - Math.max(y, bounds.top);
  budget?.spend(edges.reduce((sum, edge) => sum + CROSSING_COST * (4 + rowsOf(edge)), 0));
  let active: Edge[] = [];
  let next = 0;
  for (let row = Math.max(bounds.top, edges[0].y); row < bounds.bottom; row++) {
    if (active.length === 0) row = Math.max(row, edges[next].y);
    while (next < edges.length && edges[next].y <= row) active.push(edges[next++]);
    active = active.filter(({ y, dy }) => y + dy > row);
    if (active.length === 0 && next === edges.length) return;
    for (const edge of active) edge.crossing = crossingOf(edge, row);
    active.sort((one, other) => one.crossing - other.crossing);

    let depth = 0;
    let left = 0;
    for (const { crossing, winding } of active) {
      if (depth === 0) left = Math.max(crossing, bounds.left);
      depth = byWinding ? depth + winding : depth ^ 1;
      const right = Math.min(crossing, bounds.right);
      if (depth === 0 && left < right) span(row, left, right);
    }
  }
}
