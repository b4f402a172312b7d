import { timesPart } from '../arithmetic.js';
import type { Machine } from '../machine.js';

// Instructions that place one point. Unless marked as our choice, each rule reproduces recorded glyphs.

// The flags of MDRP and MIRP. Their two low bits name a "colour", which has no effect in Windows.
const SETS_RP0 = 16;
const KEEPS_MINIMUM = 8;
const ROUNDS = 4;

/** MDAP, `point →`: touches it where it is, or rounds it. */
export function moveDirectAbsolute(m: Machine, opcode: number): void {
  const number = m.pop();
  const point = m.zone0.point(number);
  const position = m.position(point);
  m.move(point, opcode & 1 ? m.settings.rounding.round(position) - position : 0);
  m.rp0 = m.rp1 = number;
}

/** MIAP, `point index →`: moves it to a control value, as that is or rounded. */
export function moveIndirectAbsolute(m: Machine, opcode: number): void {
  let target = m.controlValue(m.pop());
  const number = m.pop();
  const point = m.zone0.point(number);
  if (m.zone0 === m.twilight) {
    m.points.plant(point, timesPart(target, m.projectionX), timesPart(target, m.projectionY));
  }
  const position = m.position(point);
  if (opcode & 1) {
    if (Math.abs(target - position) > m.settings.cutIn) target = position;
    target = m.settings.rounding.round(target);
  }
  m.move(point, target - position);
  m.rp0 = m.rp1 = number;
}

/** MDRP, `point →`: keeps the outline's own distance from rp0. */
export function moveDirectRelative(m: Machine, opcode: number): void {
  const number = m.pop();
  const point = m.zone1.point(number);
  const origin = m.zone0.point(m.rp0);
  const original = applySingleWidth(m, designDistance(m, point, origin));
  let distance = opcode & ROUNDS ? m.settings.rounding.round(original) : original;
  if (opcode & KEEPS_MINIMUM) distance = keepMinimum(m, distance, original);
  m.move(point, distance - m.distance(point, origin));
  advanceReferences(m, number, opcode & SETS_RP0);
}

/** MIRP, `point index →`: puts it a control value away from rp0. */
export function moveIndirectRelative(m: Machine, opcode: number): void {
  const { settings } = m;
  let distance = applySingleWidth(m, m.controlValue(m.pop()));
  const number = m.pop();
  const point = m.zone1.point(number);
  const origin = m.zone0.point(m.rp0);
  if (m.zone1 === m.twilight) {
    plantBeside(m, point, origin, timesPart(distance, m.projectionX), timesPart(distance, m.projectionY));
  }
  // Unlike MDRP, it measures the scaled outline.
  const original = m.scaledDistance(point, origin);
  if (settings.autoFlip && original !== 0 && distance < 0 !== original < 0) distance = 0 - distance;
  if (opcode & ROUNDS) {
    // Our choice: there is no cut-in between different zones.
    if (m.zone0 === m.zone1 && Math.abs(distance - original) > settings.cutIn) distance = original;
    distance = settings.rounding.round(distance);
  }
  if (opcode & KEEPS_MINIMUM) distance = keepMinimum(m, distance, original);
  m.move(point, distance - m.distance(point, origin));
  advanceReferences(m, number, opcode & SETS_RP0);
}

/** MSIRP, `point distance →`: puts it that far from rp0. The second code sets rp0. */
export function moveStackRelative(m: Machine, opcode: number): void {
  const distance = m.pop();
  const number = m.pop();
  const point = m.zone1.point(number);
  const origin = m.zone0.point(m.rp0);
  if (m.zone1 === m.twilight) plantBeside(m, point, origin, m.stepX(distance), m.stepY(distance));
  m.move(point, distance - m.distance(point, origin));
  advanceReferences(m, number, opcode & 1);
}

/** SCFS, `point position →` */
export function setCoordinate(m: Machine): void {
  const target = m.pop();
  const point = m.zone2.point(m.pop());
  m.move(point, target - m.position(point));
}

/** ALIGNRP, `points… →`: brings each level with rp0. */
export function alignToReference(m: Machine): void {
  const origin = m.zone0.point(m.rp0);
  for (let left = m.takeLoop(); left > 0; left--) {
    const point = m.zone1.point(m.pop());
    m.move(point, 0 - m.distance(point, origin));
  }
}

/** ALIGNPTS, `first second →`: they meet half way. The rounding is our choice. */
export function alignPoints(m: Machine): void {
  const second = m.zone1.point(m.pop());
  const first = m.zone0.point(m.pop());
  const distance = m.distance(second, first);
  m.move(first, distance >> 1);
  m.move(second, (distance >> 1) - distance);
}

/** The distance in font units, scaled only afterwards, where the points have such positions. */
function designDistance(m: Machine, point: number, origin: number): number {
  if (m.isComposite || m.zone0 === m.twilight || m.zone1 === m.twilight)
    return m.scaledDistance(point, origin);
  const { designX, designY } = m.points;
  const { isSquare, xScale, yScale } = m.sizing;
  const dx = designX[point] - designX[origin];
  const dy = designY[point] - designY[origin];
  return isSquare ? yScale.of(m.projectDual(dx, dy)) : m.projectDual(xScale.of(dx), yScale.of(dy));
}

/** As documented; no recorded font sets a single width. */
function applySingleWidth(m: Machine, distance: number): number {
  const { singleWidth, singleWidthCutIn } = m.settings;
  if (Math.abs(Math.abs(distance) - singleWidth) >= singleWidthCutIn) return distance;
  return distance < 0 ? 0 - singleWidth : singleWidth;
}

/** The side is that of the outline's distance, since the rounded one may be 0. */
function keepMinimum(m: Machine, distance: number, original: number): number {
  const { minimumDistance } = m.settings;
  return original >= 0 ? Math.max(distance, minimumDistance) : Math.min(distance, 0 - minimumDistance);
}

function plantBeside(m: Machine, point: number, origin: number, dx: number, dy: number): void {
  m.points.plant(point, m.points.scaledX[origin] + dx, m.points.scaledY[origin] + dy);
}

function advanceReferences(m: Machine, number: number, setsRp0: number): void {
  m.rp1 = m.rp0;
  m.rp2 = number;
  if (setsRp0) m.rp0 = number;
}
