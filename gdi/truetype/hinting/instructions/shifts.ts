import { timesPart } from '../arithmetic.js';
import type { Machine } from '../machine.js';
import { programError } from '../program.js';

/** SHPIX, `points… amount →`: along the freedom vector. The projection plays no part. */
export function shiftByPixels(m: Machine): void {
  const amount = m.pop();
  const dx = timesPart(amount, m.freedomX);
  const dy = timesPart(amount, m.freedomY);
  for (let left = m.takeLoop(); left > 0; left--) {
    const number = m.pop();
    // Courier New Bold Italic's "3" names the point -64 at one size, and Windows still fits it.
    if (m.zone2.has(number)) m.shift(m.zone2.point(number), dx, dy);
  }
}

/** SHP, SHC and SHZ repeat the move that this point has made: rp2, or for the second code rp1. */
const referenceOf = (m: Machine, opcode: number): number =>
  opcode & 1 ? m.zone0.point(m.rp1) : m.zone1.point(m.rp2);

function displacementOf(m: Machine, point: number): number {
  const { x, y, scaledX, scaledY } = m.points;
  return m.project((x[point] - scaledX[point]) | 0, (y[point] - scaledY[point]) | 0);
}

/** SHP, `points… →` */
export function shiftPoints(m: Machine, opcode: number): void {
  const distance = displacementOf(m, referenceOf(m, opcode));
  const dx = m.stepX(distance);
  const dy = m.stepY(distance);
  for (let left = m.takeLoop(); left > 0; left--) m.shift(m.zone2.point(m.pop()), dx, dy);
}

/** SHC, `contour →` */
export function shiftContour(m: Machine, opcode: number): void {
  const reference = referenceOf(m, opcode);
  const distance = displacementOf(m, reference);
  const dx = m.stepX(distance);
  const dy = m.stepY(distance);
  const { start, firstContour, contourCount } = m.zone2;
  const contour = m.pop();
  if (contour < 0 || contour >= contourCount) {
    throw programError(`names the contour ${contour}, which does not exist`);
  }
  const { contourEnds } = m.points;
  const first = contour === 0 ? start : contourEnds[firstContour + contour - 1] + 1;
  const last = contourEnds[firstContour + contour];
  m.stepsLeft -= last + 1 - first;
  for (let point = first; point <= last; point++) if (point !== reference) m.shift(point, dx, dy);
}

/** SHZ, `zone →`: touches nothing, and spares the phantom points. Our choice: the zone is always zone 2. */
export function shiftZone(m: Machine, opcode: number): void {
  const { x, y } = m.points;
  const reference = referenceOf(m, opcode);
  const distance = displacementOf(m, reference);
  const dx = m.stepX(distance);
  const dy = m.stepY(distance);
  const { start, outlineCount } = m.zone2;
  m.pop();
  m.stepsLeft -= outlineCount;
  for (let point = start; point < start + outlineCount; point++) {
    if (point === reference) continue;
    x[point] += dx;
    y[point] += dy;
  }
}
