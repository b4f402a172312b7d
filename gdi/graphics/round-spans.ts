// The commonest ellipse or rounded rectangle has a thin solid pen that covers the edge of the fill. Each of its rows is
// then pen, brush and pen again, which can be read from one quarter, twice as quickly as from the whole outline.

import type { Spans } from '../../drivers/framebuffers/spans.js';
import type { Rect } from '../../drivers/rect.js';
import type { Budget } from '../budget.js';
import { quarter } from './outline.js';

/** In a larger shape, the time goes into the pixels anyway. */
const LONGEST_SIDE = 1024;

/** For each row of the quarter, the columns of the outline that are farthest from its centre and nearest to it. */
const FARTHEST = new Int32Array(LONGEST_SIDE);
const NEAREST = new Int32Array(LONGEST_SIDE);

class SpanList implements Spans {
  readonly values = new Int32Array(2 * 3 * LONGEST_SIDE);
  length = 0;
  pixels = 0;

  add(y: number, left: number, right: number): void {
    if (left >= right) return;
    const { values, length } = this;
    values[length] = y;
    values[length + 1] = left;
    values[length + 2] = right;
    this.length = length + 3;
    this.pixels += right - left;
  }
}

const spans = { pen: new SpanList(), brush: new SpanList() };

/** Fills the two tables. From one turn to the next, the quarter runs level, upright or diagonally. */
function measureQuarter(radiusX: number, radiusY: number, budget: Budget): void {
  const turns = quarter(radiusX, radiusY, budget);
  FARTHEST[0] = NEAREST[0] = radiusX;
  for (let at = 2; at < turns.length; at += 2) {
    let x = turns[at - 2];
    let y = turns[at - 1];
    while (y < turns[at + 1]) {
      if (x > turns[at]) x--;
      FARTHEST[++y] = NEAREST[y] = x;
    }
    NEAREST[y] = turns[at];
  }
}

/**
 * The pixels of `outline(box, width, height)` that are in `bounds`, and those inside it. They last until the next call.
 * Null if the shape is too large, or has no corners.
 */
export function roundSpans(
  box: Rect,
  width: number,
  height: number,
  bounds: Rect,
  budget: Budget,
): { readonly pen: SpanList; readonly brush: SpanList } | null {
  const { left, top, right, bottom } = box;
  const radiusX = Math.min(width, right - left) >> 1;
  const radiusY = Math.min(height, bottom - top) >> 1;
  if (radiusX <= 0 || radiusY <= 0 || Math.max(right - left, bottom - top) >= LONGEST_SIDE) return null;
  measureQuarter(radiusX, radiusY, budget);

  const { pen, brush } = spans;
  const { left: leftmost, right: rightmost } = bounds;
  pen.length = pen.pixels = brush.length = brush.pixels = 0;
  for (let y = Math.max(top, bounds.top), last = Math.min(bottom, bounds.bottom - 1); y <= last; y++) {
    const row = Math.max(0, top + radiusY - y, y + radiusY - bottom);
    const start = Math.max(leftmost, left + radiusX - FARTHEST[row]);
    const end = Math.min(rightmost, right - radiusX + FARTHEST[row] + 1);
    const insideStart = Math.max(start, left + radiusX - NEAREST[row] + 1);
    const insideEnd = Math.min(end, right - radiusX + NEAREST[row]);
    if (row === radiusY || insideStart >= insideEnd) {
      pen.add(y, start, end);
    } else {
      pen.add(y, start, insideStart);
      brush.add(y, insideStart, insideEnd);
      pen.add(y, insideEnd, end);
    }
  }
  return spans;
}
