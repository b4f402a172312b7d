// Turns polygons into spans. Each edge writes where it crosses each row into one table, and then each row of the
// table is sorted and read off in pairs. The tables are kept from call to call, so nothing is allocated for a span.

import type { Spans } from '../../drivers/framebuffers/spans.js';
import type { Rect } from '../../drivers/rect.js';
import type { Budget } from '../budget.js';

/** `x0, y0, x1, y1, ...` in pixels. */
export type Path = readonly number[];

/** With its first point again at the end. */
export function closed(path: Path): Path {
  return path.length === 0 ? path : [...path, path[0], path[1]];
}

/** Drops each point that falls on the one before. */
export function withoutRepeats(path: Path): Path {
  let points: number[] | null = null;
  for (let at = 2; at < path.length; at += 2) {
    if (path[at] === path[at - 2] && path[at + 1] === path[at - 1]) points ??= path.slice(0, at);
    else points?.push(path[at], path[at + 1]);
  }
  return points ?? path;
}

export type SpanCallback = (y: number, left: number, right: number) => void;

/** Takes some spans, with how many pixels are in them. It must not scan polygons itself, since the tables are shared. */
export type SpansCallback = (spans: Spans, pixels: number) => void;

const CROSSING_COST = 10;
const EDGE_COST = 20;
/** A taller polygon, or one with more crossings than the table holds, is scanned a band of rows at a time. */
const BAND_ROWS = 1024;
const USUAL_CROSSINGS = 16384;
/** Up to this many crossings in a row are sorted by insertion. */
const FEW_CROSSINGS = 24;

/** For each row of a band, its place in the table of crossings. */
const rowPlaces = new Int32Array(BAND_ROWS + 1);
const usualTable = new Int32Array(USUAL_CROSSINGS);
const batch = { values: new Int32Array(3 * BAND_ROWS), length: 0 };

/** Sets `rowPlaces` to where each row starts, for as many rows from `top` as fit. Returns the row after them. */
function planBand(polygons: readonly Path[], top: number, bottom: number, room: number): number {
  const rows = bottom - top;
  // At first, how many more edges cross each row than the one above.
  for (let row = 0; row <= rows; row++) rowPlaces[row] = 0;
  for (const path of polygons) {
    let from = Math.min(Math.max(path[path.length - 1] - top, 0), rows);
    for (let at = 1; at < path.length; at += 2) {
      const to = Math.min(Math.max(path[at] - top, 0), rows);
      rowPlaces[Math.min(from, to)]++;
      rowPlaces[Math.max(from, to)]--;
      from = to;
    }
  }
  for (let row = 0, edges = 0, place = 0; row < rows; row++) {
    edges += rowPlaces[row];
    rowPlaces[row] = place;
    place += edges;
    if (place > room) return top + row;
  }
  return bottom;
}

/**
 * Adds the crossings of one edge, taken from its upper end (x, y), with the rows of the band up to `end`.
 * `y` counts from the band's top. A crossing is twice its column, plus 1 if the outline runs down the edge.
 */
function addEdge(
  table: Int32Array,
  x: number,
  y: number,
  dx: number,
  dy: number,
  runsDown: number,
  end: number,
  inPairs: boolean,
): void {
  // These rules are those of the recordings of polygons. In its first row, an edge crosses at its upper end.
  if (y >= 0) table[inPairs ? 2 * y + runsDown : rowPlaces[y]++] = 2 * x + runsDown;
  const first = y >= 0 ? y + 1 : 0;
  if (first >= end) return;

  // After that, a steep edge crosses at its nearest pixel, and a shallow one at the last of its pixels in the row.
  const bias = dx > dy ? dx - 1 : dx < -dy ? dx + 2 * dy : dy;
  const divisor = 2 * dy;
  const start = 2 * (first - y) * dx + bias;
  const offset = Math.floor(start / divisor);
  const wholeStep = Math.floor(dx / dy) | 0;
  const partStep = (2 * dx - wholeStep * divisor) | 0;
  let crossing = (2 * (x + offset) + runsDown) | 0;
  let remainder = (start - offset * divisor) | 0;
  for (let row = first; row < end; row++) {
    table[inPairs ? (row << 1) | runsDown : rowPlaces[row]++] = crossing;
    remainder += partStep;
    // All ones when the remainder makes a whole column. A branch here would often be mispredicted.
    const carries = (divisor - 1 - remainder) >> 31;
    remainder -= divisor & carries;
    crossing += 2 * (wholeStep - carries);
  }
}

function addCrossings(table: Int32Array, path: Path, top: number, rows: number, inPairs: boolean): void {
  for (let from = path.length - 2, to = 0; to < path.length; from = to, to += 2) {
    const runsDown = path[to + 1] > path[from + 1] ? 1 : 0;
    const upper = runsDown ? from : to;
    const lower = runsDown ? to : from;
    const y = path[upper + 1] - top;
    const end = path[lower + 1] - top;
    if (y < end && y < rows && end > 0)
      addEdge(
        table,
        path[upper],
        y,
        path[lower] - path[upper],
        end - y,
        runsDown,
        Math.min(end, rows),
        inPairs,
      );
  }
}

function sortRow(table: Int32Array, start: number, end: number): void {
  if (end - start > FEW_CROSSINGS) return void table.subarray(start, end).sort();
  for (let next = start + 1; next < end; next++) {
    const crossing = table[next];
    let at = next;
    for (; at > start && table[at - 1] > crossing; at--) table[at] = table[at - 1];
    table[at] = crossing;
  }
}

function handOver(length: number, pixels: number, take: SpansCallback): void {
  batch.length = length;
  take(batch, pixels);
}

/** Once the crossings are in, each of `rowPlaces` has moved on to the end of its row. */
function readSpans(
  table: Int32Array,
  top: number,
  rows: number,
  byWinding: boolean,
  bounds: Rect,
  take: SpansCallback,
): void {
  const { values } = batch;
  const { left: leftmost, right: rightmost } = bounds;
  let length = 0;
  let pixels = 0;
  for (let row = 0, at = 0; row < rows; row++) {
    const end = rowPlaces[row];
    sortRow(table, at, end);
    while (at < end) {
      const left = Math.max(table[at] >> 1, leftmost);
      let depth = 2 * (table[at++] & 1) - 1;
      if (byWinding) while (depth !== 0) depth += 2 * (table[at++] & 1) - 1;
      else at++;
      const right = Math.min(table[at - 1] >> 1, rightmost);
      if (left >= right) continue;
      if (length === values.length) {
        handOver(length, pixels, take);
        length = pixels = 0;
      }
      values[length++] = top + row;
      values[length++] = left;
      values[length++] = right;
      pixels += right - left;
    }
  }
  handOver(length, pixels, take);
}

/** For a band in which every row has just two crossings, so that neither order nor the fill mode matters. */
function readPairs(table: Int32Array, top: number, rows: number, bounds: Rect, take: SpansCallback): void {
  const { values } = batch;
  const { left: leftmost, right: rightmost } = bounds;
  let length = 0;
  let pixels = 0;
  for (let row = 0; row < rows; row++) {
    const one = table[row << 1] >> 1;
    const other = table[(row << 1) | 1] >> 1;
    const left = Math.max(Math.min(one, other), leftmost);
    const right = Math.min(Math.max(one, other), rightmost);
    if (left >= right) continue;
    values[length++] = top + row;
    values[length++] = left;
    values[length++] = right;
    pixels += right - left;
  }
  handOver(length, pixels, take);
}

/** The spans inside the polygons and inside `bounds`, by the winding rule or else the alternate one. */
export function scanInBatches(
  polygons: readonly Path[],
  byWinding: boolean,
  bounds: Rect,
  take: SpansCallback,
  budget?: Budget,
): void {
  let top = bounds.bottom;
  let bottom = bounds.top;
  let edges = 0;
  let crossings = 0;
  for (const path of polygons) {
    let from = Math.min(Math.max(path[path.length - 1], bounds.top), bounds.bottom);
    for (let at = 1; at < path.length; at += 2) {
      const to = Math.min(Math.max(path[at], bounds.top), bounds.bottom);
      crossings += Math.abs(to - from);
      top = Math.min(top, to);
      bottom = Math.max(bottom, to);
      from = to;
    }
    edges += path.length >> 1;
  }
  budget?.spend(EDGE_COST * edges + CROSSING_COST * crossings + Math.max(0, bottom - top));

  // One outline crosses each of its rows at least twice. Most, and all convex ones, do so exactly twice.
  if (polygons.length === 1 && crossings === 2 * (bottom - top)) {
    for (; top < bottom; top += BAND_ROWS) {
      const rows = Math.min(bottom - top, BAND_ROWS);
      addCrossings(usualTable, polygons[0], top, rows, true);
      readPairs(usualTable, top, rows, bounds, take);
    }
    return;
  }

  // Every band goes through all the edges, so there must be room for several full rows.
  const room = Math.min(crossings, 16 * edges);
  const table = room > USUAL_CROSSINGS ? new Int32Array(room) : usualTable;
  while (top < bottom) {
    const end = planBand(polygons, top, Math.min(bottom, top + BAND_ROWS), table.length);
    for (const path of polygons) addCrossings(table, path, top, end - top, false);
    readSpans(table, top, end - top, byWinding, bounds, take);
    top = end;
  }
}

/** Likewise, a span at a time. */
export function scanPolygons(
  polygons: readonly Path[],
  byWinding: boolean,
  bounds: Rect,
  span: SpanCallback,
  budget?: Budget,
): void {
  function eachSpan({ values, length }: Spans): void {
    for (let at = 0; at < length; at += 3) span(values[at], values[at + 1], values[at + 2]);
  }
  scanInBatches(polygons, byWinding, bounds, eachSpan, budget);
}
