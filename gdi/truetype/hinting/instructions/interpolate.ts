import { divideAway, UNIT } from '../arithmetic.js';
import type { Machine } from '../machine.js';

// Both instructions take their proportions from the design positions, which are finer than the scaled ones.

/** IP, `points… →`: each keeps its place between rp1 and rp2, or beyond them. */
export function interpolatePoints(m: Machine): void {
  const { points, zone0, zone1, zone2 } = m;
  const from = zone0.point(m.rp1);
  const to = zone1.point(m.rp2);
  // Our choice, as the twilight zone has no font units to compare with the glyph's.
  const isOneZone = zone0 === zone1 && zone1 === zone2;
  const x = isOneZone ? points.designX : points.scaledX;
  const y = isOneZone ? points.designY : points.scaledY;

  const whole = measure(m, x[to], y[to]) - measure(m, x[from], y[from]);
  const span = m.distance(to, from);
  for (let left = m.takeLoop(); left > 0; left--) {
    const point = zone2.point(m.pop());
    const part = measure(m, x[point] - x[from], y[point] - y[from]);
    const distance = m.sizing.isSquare ? share(m, span, part, whole) : stretchedShare(m, span, part, whole);
    m.move(point, distance - m.distance(point, from));
  }
}

/** Where the size is not square, each axis is weighted by its own size, and nothing is rounded. */
function measure(m: Machine, x: number, y: number): number {
  const { isSquare, xScale, yScale } = m.sizing;
  return isSquare ? m.projectDual(x, y) : x * xScale.size * m.dualX + y * yScale.size * m.dualY;
}

function share(m: Machine, span: number, part: number, whole: number): number {
  return whole === 0 ? m.sizing.yScale.of(part) : divideAway(span * part, whole);
}

/** The half that rounds is cut to whole font units, which decides about one recorded glyph in 5,000. */
function stretchedShare(m: Machine, span: number, part: number, whole: number): number {
  const fontUnit = UNIT * m.sizing.yScale.size;
  if (whole === 0) return m.sizing.yScale.of(part / fontUnit);
  const half = fontUnit * Math.floor(Math.abs(whole) / (2 * fontUnit));
  const size = Math.floor((Math.abs(span * part) + half) / Math.abs(whole));
  return (span * part * whole < 0 ? -size : size) | 0;
}

/** IUP, along y or x: in each contour, the points that are not touched follow those that are. */
export function interpolateUntouched(m: Machine, opcode: number): void {
  const { points } = m;
  const { start, outlineCount, firstContour, contourCount } = m.glyph;
  const touched = opcode & 1 ? points.touchedX : points.touchedY;
  const current = opcode & 1 ? points.x : points.y;
  const scaled = opcode & 1 ? points.scaledX : points.scaledY;
  const design = opcode & 1 ? points.designX : points.designY;
  m.stepsLeft -= outlineCount + contourCount;

  for (let contour = 0, first = start; contour < contourCount; contour++) {
    const last = points.contourEnds[firstContour + contour];
    let firstTouched = first;
    while (firstTouched <= last && !touched[firstTouched]) firstTouched++;
    let previous = firstTouched;
    for (let point = firstTouched + 1; point <= last; point++) {
      if (!touched[point]) continue;
      if (point > previous + 1) follow(current, scaled, design, previous, point, previous + 1, point);
      previous = point;
    }
    if (firstTouched <= last) {
      // The run that passes the contour's end and goes on from its start.
      follow(current, scaled, design, previous, firstTouched, previous + 1, last + 1);
      follow(current, scaled, design, previous, firstTouched, first, firstTouched);
    }
    first = last + 1;
  }
}

/** Places the points from `start` up to `end`, which lie between the touched points `before` and `after`. */
function follow(
  current: Int32Array,
  scaled: Int32Array,
  design: Int32Array,
  before: number,
  after: number,
  start: number,
  end: number,
): void {
  const low = design[before] < design[after] ? before : after;
  const high = before + after - low;
  const whole = design[high] - design[low];
  if (whole === 0) {
    const base = before === after ? scaled : current;
    for (let point = start; point < end; point++)
      current[point] = base[point] + current[before] - scaled[before];
    return;
  }
  const lowNow = current[low];
  const highNow = current[high];
  const lowWas = scaled[low];
  const highWas = scaled[high];
  const lowDesign = design[low];
  for (let point = start; point < end; point++) {
    const was = scaled[point];
    if (was >= highWas) current[point] = was + highNow - highWas;
    else if (was <= lowWas) current[point] = was + lowNow - lowWas;
    else
      current[point] =
        lowNow + ((((design[point] - lowDesign) * (highNow - lowNow) + (whole >> 1)) / whole) | 0);
  }
}
