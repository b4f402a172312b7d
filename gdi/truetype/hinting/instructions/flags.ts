import type { Machine } from '../machine.js';

/** UTP, `point →`: on each axis along which it is free. */
export function untouchPoint(m: Machine): void {
  const point = m.zone0.point(m.pop());
  if (m.freedomX !== 0) m.points.touchedX[point] = 0;
  if (m.freedomY !== 0) m.points.touchedY[point] = 0;
}

/** FLIPPT, `points… →`: from on the curve to off it, or back. */
export function flipPoints(m: Machine): void {
  for (let left = m.takeLoop(); left > 0; left--) m.points.onCurve[m.glyph.point(m.pop())] ^= 1;
}

/** FLIPRGON (0x81) and FLIPRGOFF (0x82), `first last →` */
export function flipRange(m: Machine, opcode: number): void {
  const last = m.glyph.point(m.pop());
  const first = m.glyph.point(m.pop());
  m.stepsLeft -= Math.max(0, last - first);
  m.points.onCurve.fill(opcode & 1, first, last + 1);
}
