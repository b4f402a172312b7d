import { divideAway } from '../arithmetic.js';
import type { Machine } from '../machine.js';
import { programError } from '../program.js';

// Memory, measurements, and the arithmetic that is more than an operator.

/** WS, `index value →`. A write to a cell that does not exist is dropped. */
export function writeStorage(m: Machine): void {
  const value = m.pop();
  const index = m.pop();
  if (index >= 0 && index < m.storageCount) m.cells[m.cvtCount + index] = value;
}

/** For RS. A cell that does not exist reads as 0. */
export function readStorage(m: Machine, index: number): number {
  return index >= 0 && index < m.storageCount ? m.cells[m.cvtCount + index] : 0;
}

/** WCVTF, `index fontUnits →` */
export function writeControlValueInUnits(m: Machine): void {
  const value = m.sizing.cvtScale.of(m.pop());
  m.setControlValue(m.pop(), value);
}

/** GC, `point → position`: now, or before the program. */
export function getCoordinate(m: Machine, opcode: number): void {
  const point = m.zone2.point(m.pop());
  m.push(opcode & 1 ? m.projectDual(m.points.scaledX[point], m.points.scaledY[point]) : m.position(point));
}

/** MD, `point origin → distance`: now (0x49), or before the program (0x4A). */
export function measureDistance(m: Machine, opcode: number): void {
  const origin = m.zone1.point(m.pop());
  const point = m.zone0.point(m.pop());
  m.push(opcode & 1 ? m.distance(point, origin) : m.scaledDistance(point, origin));
}

/** MUL, `a b → product`, in 64ths. */
export function multiply(m: Machine): void {
  m.push(divideAway(m.pop() * m.pop(), 64));
}

/** DIV, `a b → quotient`, in 64ths. It does not round (recorded). Our choice: by 0, it gives 0. */
export function divide(m: Machine): void {
  const divisor = m.pop();
  const dividend = m.pop();
  m.push(divisor === 0 ? 0 : Math.trunc((dividend * 64) / divisor));
}

/** ODD and EVEN, `value → flag`: of the number of pixels that it rounds to. */
export function testParity(m: Machine, opcode: number): void {
  const remainder = m.settings.rounding.round(m.pop()) & 127;
  m.push(remainder === (opcode & 1 ? 0 : 64) ? 1 : 0);
}

/** MINDEX, `k →`: moves the kth entry to the top. */
export function moveToTop(m: Machine): void {
  const { stack } = m;
  const depth = m.pop();
  if (depth < 1) throw programError(`names the stack entry ${depth}`);
  m.need(depth);
  const last = m.top - 1;
  const value = stack[m.top - depth];
  for (let at = m.top - depth; at < last; at++) stack[at] = stack[at + 1];
  stack[last] = value;
}
