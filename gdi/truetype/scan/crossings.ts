import type { Contours } from '../outline.js';
import { CLOSES, Lines, OPENS } from './lines.js';
import { Polygon } from './polygon.js';

// A pixel's centre is 32 64ths from its edges. A stroke takes in a centre that lies exactly on its outline, so it
// opens at the first centre at or past a position, and closes before the first centre beyond one.
export const centreAtOrPast = (position: number): number => (position + 31) >> 6;
const centrePast = (position: number): number => (position + 32) >> 6;

/** Where an outline crosses the rows and columns of its box. Both count from the box's bottom left corner. */
export class Crossings {
  readonly rows = new Lines();
  /** Only dropout control needs these. */
  readonly columns = new Lines();
  private readonly polygon = new Polygon();
  private readonly markedColumns = new Set<number>();

  /** `left` and `bottom` are in pixels from the pen. A `width` of 0 leaves the columns out. */
  find(outline: Contours, left: number, bottom: number, width: number, height: number): void {
    const { rows, columns } = this;
    rows.reset(height);
    columns.reset(width);
    this.addContours(outline, 64 * left, 64 * bottom);
    if (rows.hasOverflowed || columns.hasOverflowed) {
      rows.resetWithRoom();
      columns.resetWithRoom();
      this.addContours(outline, 64 * left, 64 * bottom);
    }
    rows.sort();
    columns.sort();
    if (this.markedColumns.size > 0) this.overrunCrowdedColumns(outline);
  }

  private addContours(outline: Contours, originX: number, originY: number): void {
    if (this.markedColumns.size > 0) this.markedColumns.clear();
    for (let contour = 0, first = 0; contour < outline.contourCount; contour++) {
      const last = outline.contourEnds[contour];
      if (last > first) {
        this.polygon.trace(outline, first, last, originX, originY);
        if (this.polygon.count > 1) this.addPolygon();
      }
      first = last + 1;
    }
  }

  private addPolygon(): void {
    const { rows, columns } = this;
    const { x, y, count } = this.polygon;
    const hasColumns = columns.lineCount > 0;
    let fromX = x[count - 1];
    let fromY = y[count - 1];
    for (let vertex = 0; vertex < count; vertex++) {
      const toX = x[vertex];
      const toY = y[vertex];
      // Most chords are short, and stay between two lines.
      if ((fromY + 32) >> 6 !== (toY + 32) >> 6) {
        if (toY > fromY) addEdge(rows, OPENS, fromX, fromY, toX, toY);
        else addEdge(rows, CLOSES, toX, toY, fromX, fromY);
      }
      if (hasColumns && (fromX + 32) >> 6 !== (toX + 32) >> 6) {
        if (toX > fromX) addEdge(columns, CLOSES, fromY, fromX, toY, toX);
        else addEdge(columns, OPENS, toY, toX, fromY, fromX);
      }
      if ((toY & 63) === 32 || (hasColumns && (toX & 63) === 32)) this.addVertex(vertex, fromX, fromY);
      fromX = toX;
      fromY = toY;
    }
  }

  /** A vertex that lies exactly on a line. Fitted outlines have many. */
  private addVertex(vertex: number, fromX: number, fromY: number): void {
    const { polygon, rows, columns } = this;
    const x = polygon.x[vertex];
    const y = polygon.y[vertex];
    const next = vertex + 1 === polygon.count ? 0 : vertex + 1;
    const inX = x - fromX;
    const inY = y - fromY;
    const outX = polygon.x[next] - x;
    const outY = polygon.y[next] - y;
    const isClockwise = inX * outY < inY * outX;

    const isOnRow = (y & 63) === 32;
    if (isOnRow) {
      const rule = ON_A_ROW[headingOf(inY, inX)][headingOf(outY, outX)];
      addByRule(rows, y >> 6, x, rule, isClockwise || (inX === 0 && outX === 0));
    }
    if (columns.lineCount === 0 || (x & 63) !== 32) return;
    const rule = ON_A_COLUMN[headingOf(0 - inX, inY)][headingOf(0 - outX, outY)];
    addByRule(columns, x >> 6, y, rule, isClockwise || (inY === 0 && outY === 0));
    if (isOnRow && vertex > 0 && !isClockwise && (outY > 0 || (outY === 0 && outX > 0))) {
      this.markedColumns.add(x >> 6);
    }
  }

  /**
   * Windows keeps a column's two lists in one block, sized by how often the outline reverses, and can overrun it.
   * The cause is only partly known: this rule reproduces the recordings, and changes one glyph in 30,000.
   */
  private overrunCrowdedColumns(outline: Contours): void {
    const { counts } = this.columns;
    const room = Math.max(2, (countReversals(outline) + 1) & ~1);
    for (const column of this.markedColumns) {
      const opens = counts[2 * column + OPENS];
      const closes = counts[2 * column + CLOSES];
      if (opens > 0 && closes > 0 && opens + closes >= room) counts[2 * column + OPENS]--;
    }
  }
}

/**
 * Adds the lines that lie strictly between an edge's ends. `across` rises from the first end to the second, and
 * `along` runs with the lines. The crossing is never rounded to a 64th: it is `numerator / denominator` pixels.
 */
function addEdge(
  lines: Lines,
  kind: number,
  along0: number,
  across0: number,
  along1: number,
  across1: number,
): void {
  const first = centrePast(across0);
  const end = centreAtOrPast(across1);
  const run = along1 - along0;
  const rise = across1 - across0;
  const denominator = 64 * rise;
  let numerator = (along0 + 32) * rise + run * (64 * first + 32 - across0) - (kind === OPENS ? 1 : 0);
  for (let line = first; line < end; line++, numerator += 64 * run) {
    lines.add(line, kind, (numerator / denominator) | 0);
  }
}

/** 0 and 1 cross the line, in the directions that open and close. 2 and 3 run along it, forward and back. */
const headingOf = (across: number, along: number): number =>
  across > 0 ? 0 : across < 0 ? 1 : along > 0 ? 2 : 3;

type Rule = 'open' | 'close' | 'tip' | undefined;

// What a vertex on a line adds, as read from GDI.EXE: a row for each heading of the edge that arrives, and a column
// for each of the edge that leaves. On a row they are up, down, right, left; on a column left, right, up, down.
const ON_A_ROW: readonly (readonly Rule[])[] = [
  ['open', 'tip', 'open', undefined],
  ['tip', 'close', undefined, 'close'],
  [undefined, 'close', undefined, 'close'],
  ['open', undefined, 'open', undefined],
];
const ON_A_COLUMN = [...ON_A_ROW.slice(0, 3), ['open', undefined, undefined, undefined] as const];

/** At a tip the outline touches the line and turns back. One that points out of the ink both opens and closes. */
function addByRule(lines: Lines, line: number, along: number, rule: Rule, tipHasInk: boolean): void {
  const isBoth = rule === 'tip' && tipHasInk;
  if (isBoth || rule === 'open') lines.add(line, OPENS, centreAtOrPast(along));
  if (isBoth || rule === 'close') lines.add(line, CLOSES, centrePast(along));
}

/** How often the glyph's own points change between heading left and heading right. */
function countReversals({ x, contourCount, contourEnds }: Contours): number {
  let reversals = 0;
  for (let contour = 0, first = 0; contour < contourCount; first = contourEnds[contour++] + 1) {
    const last = contourEnds[contour];
    let headsRight = x[first] >= x[last];
    for (let point = first + 1; point <= last; point++) {
      if (headsRight ? x[point] >= x[point - 1] : x[point] <= x[point - 1]) continue;
      headsRight = !headsRight;
      reversals++;
    }
  }
  return reversals;
}
