import { divideAway, UNIT } from '../arithmetic.js';
import type { Machine } from '../machine.js';

// In the comments of these files, `a b → c` is what an instruction pops and pushes, with b on top.
// Where it has two codes, the low bit chooses the variant.

/** The result of `findDirection`, kept here so that no instruction allocates. */
const direction = { x: UNIT, y: 0 };

/** The unit vector along `dx, dy`, or a quarter turn to the left of that. */
function findDirection(dx: number, dy: number, perpendicular: number): void {
  const length = Math.sqrt(dx * dx + dy * dy);
  const x = divideAway(UNIT * dx, length);
  const y = divideAway(UNIT * dy, length);
  direction.x = length === 0 ? UNIT : perpendicular ? 0 - y : x;
  direction.y = length === 0 ? 0 : perpendicular ? x : y;
}

function popLine(m: Machine, opcode: number): void {
  const { x, y } = m.points;
  const from = m.zone2.point(m.pop());
  const to = m.zone1.point(m.pop());
  findDirection(x[to] - x[from], y[to] - y[from], opcode & 1);
}

function setProjection(m: Machine, x: number, y: number): void {
  m.projectionX = m.dualX = x;
  m.projectionY = m.dualY = y;
  m.vectorsChanged();
}

function setFreedom(m: Machine, x: number, y: number): void {
  m.freedomX = x;
  m.freedomY = y;
  m.vectorsChanged();
}

/** SPVTCA: to y, or to x. */
export function setProjectionToAxis(m: Machine, opcode: number): void {
  setProjection(m, opcode & 1 ? UNIT : 0, opcode & 1 ? 0 : UNIT);
}

/** SFVTCA */
export function setFreedomToAxis(m: Machine, opcode: number): void {
  setFreedom(m, opcode & 1 ? UNIT : 0, opcode & 1 ? 0 : UNIT);
}

/** SPVTL, `to from →`: along the line, or across it. */
export function setProjectionToLine(m: Machine, opcode: number): void {
  popLine(m, opcode);
  setProjection(m, direction.x, direction.y);
}

/** SFVTL, `to from →` */
export function setFreedomToLine(m: Machine, opcode: number): void {
  popLine(m, opcode);
  setFreedom(m, direction.x, direction.y);
}

/** SDPVTL, `to from →`: as SPVTL, but the dual vector follows the line as it was before the program. */
export function setDualToLine(m: Machine, opcode: number): void {
  const { x, y, scaledX, scaledY } = m.points;
  const from = m.zone2.point(m.pop());
  const to = m.zone1.point(m.pop());
  findDirection(x[to] - x[from], y[to] - y[from], opcode & 1);
  m.projectionX = direction.x;
  m.projectionY = direction.y;
  findDirection(scaledX[to] - scaledX[from], scaledY[to] - scaledY[from], opcode & 1);
  m.dualX = direction.x;
  m.dualY = direction.y;
  m.vectorsChanged();
}

/** SPVFS, `x y →`. Our choice: the vector is not normalized. */
export function setProjectionFromStack(m: Machine): void {
  const y = m.pop();
  setProjection(m, m.pop(), y);
}

/** SFVFS, `x y →` */
export function setFreedomFromStack(m: Machine): void {
  const y = m.pop();
  setFreedom(m, m.pop(), y);
}

/** SFVTPV */
export function setFreedomToProjection(m: Machine): void {
  setFreedom(m, m.projectionX, m.projectionY);
}

/** GPV, `→ x y` */
export function getProjection(m: Machine): void {
  m.push(m.projectionX);
  m.push(m.projectionY);
}

/** GFV, `→ x y` */
export function getFreedom(m: Machine): void {
  m.push(m.freedomX);
  m.push(m.freedomY);
}
