import { divideAway } from '../arithmetic.js';
import type { Machine } from '../machine.js';

/**
 * ISECT, `point a0 a1 b0 b1 →`: puts the point where the lines A and B cross, whatever the vectors.
 * Windows rounds along the way. The exact crossing is a 64th off often enough to show in the recordings.
 */
export function moveToIntersection(m: Machine): void {
  const { x, y, touchedX, touchedY } = m.points;
  const b1 = m.zone0.point(m.pop());
  const b0 = m.zone0.point(m.pop());
  const a1 = m.zone1.point(m.pop());
  const a0 = m.zone1.point(m.pop());
  const point = m.zone2.point(m.pop());
  const aDx = x[a1] - x[a0];
  const aDy = y[a1] - y[a0];
  const bDx = x[b1] - x[b0];
  const bDy = y[b1] - y[b0];
  const gapX = x[a0] - x[b0];
  const gapY = y[a0] - y[b0];

  // The crossing is `part / whole` of the way along A.
  let part: number;
  let whole: number;
  if (bDy === 0) {
    part = gapY;
    whole = -aDy;
  } else if (Math.abs(bDx) >= Math.abs(bDy)) {
    part = gapY - divideAway(gapX * bDy, bDx);
    whole = divideAway(aDx * bDy, bDx) - aDy;
  } else {
    part = divideAway(gapY * bDx, bDy) - gapX;
    whole = aDx - divideAway(aDy * bDx, bDy);
  }

  if (bDy === 0 && aDx === 0) {
    x[point] = x[a0];
    y[point] = y[b0];
  } else if (bDy !== 0 && bDx === 0 && aDy === 0) {
    x[point] = x[b0];
    y[point] = y[a0];
  } else if (whole === 0) {
    // Our choice for parallel lines: half way between their middles.
    x[point] = (x[a0] + (aDx >> 1) + x[b0] + (bDx >> 1)) >> 1;
    y[point] = (y[a0] + (aDy >> 1) + y[b0] + (bDy >> 1)) >> 1;
  } else {
    x[point] = x[a0] + divideAway(aDx * part, whole);
    y[point] = y[a0] + divideAway(aDy * part, whole);
  }
  touchedX[point] = touchedY[point] = 1;
  m.stepsLeft -= 8; // It is as slow as that many other instructions.
}
