import { MAX_CELLS, MAX_STACK } from '../limits.js';
import { divideAway, ONE, over, Scale, timesPart, timesRatio, UNIT } from './arithmetic.js';
import { Points, Zone } from './points.js';
import { NO_DEFINITIONS, programError } from './program.js';
import { Settings } from './settings.js';

/** The depth is checked between instructions, and one instruction can push this many entries. */
const LONGEST_PUSH = 255;
export const STACK = new Int32Array(MAX_STACK + LONGEST_PUSH);
const stack = STACK;

// Nearly all of a program's work is along an axis, where measuring and moving need no multiplication.
const OBLIQUE = 0;
const X_AXIS = 1;
const Y_AXIS = 2;

const axisOf = (x: number, y: number): number =>
  x === UNIT && y === 0 ? X_AXIS : x === 0 && y === UNIT ? Y_AXIS : OBLIQUE;

/** What a program can learn about the size at which it runs. */
export interface Sizing {
  readonly xScale: Scale;
  readonly yScale: Scale;
  /** The larger of the two. There is one table of control values, and it is kept at this scale. */
  readonly cvtScale: Scale;
  readonly isSquare: boolean;
  /** True of a slant too, but not of a quarter turn. */
  readonly isRotated: boolean;
  readonly isNewer: boolean;
}

const NO_SCALE = new Scale(1, 64);

/** The registers and memory of the interpreter, and the measuring and moving that instructions share. */
export class Machine {
  readonly stack = STACK;
  /** Where the next push goes. */
  top = 0;
  stepsLeft = 0;

  sizing: Sizing = {
    xScale: NO_SCALE,
    yScale: NO_SCALE,
    cvtScale: NO_SCALE,
    isSquare: true,
    isRotated: false,
    isNewer: false,
  };
  /** The control values, and after them the storage. */
  readonly cells = new Int32Array(2 * MAX_CELLS);
  cvtCount = 0;
  storageCount = 0;
  definitions = NO_DEFINITIONS;
  /** False while `definitions` is shared with other programs, which must not see this one's. */
  ownsDefinitions = false;
  readonly settings = new Settings();

  readonly points = new Points();
  readonly twilight = new Zone(this.points);
  readonly glyph = new Zone(this.points);
  isComposite = false;
  /** Whether a program has had access to the twilight zone since it was last restored. */
  twilightChanged = true;

  zone0 = this.glyph;
  zone1 = this.glyph;
  zone2 = this.glyph;
  /** The reference points, by their numbers. */
  rp0 = 0;
  rp1 = 0;
  rp2 = 0;
  loop = 1;

  /** Distances are measured along the projection vector. */
  projectionX = UNIT;
  projectionY = 0;
  /** The dual vector takes its place for positions from before the program. */
  dualX = UNIT;
  dualY = 0;
  /** Points move along the freedom vector. */
  freedomX = UNIT;
  freedomY = 0;

  // Worked out from the vectors.
  private measuringAxis = X_AXIS;
  private movingAxis = X_AXIS;
  /** The cosine of the angle between projection and freedom. */
  private cosine = UNIT;
  private canMove = true;
  /** The size along the projection vector, as a ratio to that of the control values. 0 until it is needed. */
  private knownRatio = 0;

  /** Resets what no program inherits. */
  startProgram(): void {
    this.top = 0;
    this.ownsDefinitions = false;
    this.zone0 = this.zone1 = this.zone2 = this.glyph;
    this.rp0 = this.rp1 = this.rp2 = 0;
    this.loop = 1;
    this.setAxis(true);
  }

  push(value: number): void {
    stack[this.top++] = value;
  }

  /** The dispatch loop has checked that the instruction's arguments are there. */
  pop(): number {
    return stack[--this.top];
  }

  /** For an instruction that takes any number of entries. Each costs a step. */
  need(count: number): void {
    if (count < 0 || count > this.top) throw programError('takes more than the stack holds');
    this.stepsLeft -= count;
  }

  /** How many points the instruction is to pop. SLOOP counts for one instruction only. */
  takeLoop(): number {
    const count = this.loop;
    this.loop = 1;
    this.need(count);
    return count;
  }

  /** Points all three vectors along an axis. */
  setAxis(isX: boolean): void {
    this.projectionX = this.dualX = this.freedomX = isX ? UNIT : 0;
    this.projectionY = this.dualY = this.freedomY = isX ? 0 : UNIT;
    this.measuringAxis = this.movingAxis = isX ? X_AXIS : Y_AXIS;
    this.cosine = UNIT;
    this.canMove = true;
    this.knownRatio = 0;
  }

  /** Call it after changing a vector. */
  vectorsChanged(): void {
    const { projectionX, projectionY, freedomX, freedomY } = this;
    const dualIsSame = this.dualX === projectionX && this.dualY === projectionY;
    this.measuringAxis = dualIsSame ? axisOf(projectionX, projectionY) : OBLIQUE;
    const cosine = divideAway(projectionX * freedomX, UNIT) + divideAway(projectionY * freedomY, UNIT);
    this.canMove = cosine !== 0;
    // Vectors that are nearly at right angles would throw a point far away.
    this.cosine = Math.abs(cosine) >= UNIT / 16 ? cosine : cosine < 0 ? -UNIT : UNIT;
    this.movingAxis = cosine === UNIT ? axisOf(freedomX, freedomY) : OBLIQUE;
    this.stepsLeft -= 4;
    this.knownRatio = 0;
  }

  /** Each product is rounded by itself. */
  project(x: number, y: number): number {
    if (this.measuringAxis !== OBLIQUE) return this.measuringAxis === X_AXIS ? x : y;
    return (timesPart(x, this.projectionX) + timesPart(y, this.projectionY)) | 0;
  }

  projectDual(x: number, y: number): number {
    if (this.measuringAxis !== OBLIQUE) return this.measuringAxis === X_AXIS ? x : y;
    return (timesPart(x, this.dualX) + timesPart(y, this.dualY)) | 0;
  }

  position(point: number): number {
    return this.project(this.points.x[point], this.points.y[point]);
  }

  /** How far `point` now is from `origin`. Rounding can make the reverse differ by more than its sign. */
  distance(point: number, origin: number): number {
    const { x, y } = this.points;
    return this.project((x[point] - x[origin]) | 0, (y[point] - y[origin]) | 0);
  }

  /** The same, before the program moved them. */
  scaledDistance(point: number, origin: number): number {
    const { scaledX, scaledY } = this.points;
    return this.projectDual((scaledX[point] - scaledX[origin]) | 0, (scaledY[point] - scaledY[origin]) | 0);
  }

  /** The x part of the move along the freedom vector that changes a point's projection by `distance`. */
  stepX(distance: number): number {
    return divideAway(distance * this.freedomX, this.cosine);
  }

  stepY(distance: number): number {
    return divideAway(distance * this.freedomY, this.cosine);
  }

  /** Shifts and touches a point on each axis along which it is free, even if by 0. */
  shift(point: number, dx: number, dy: number): void {
    const { points } = this;
    if (this.freedomX !== 0) {
      points.x[point] += dx;
      points.touchedX[point] = 1;
    }
    if (this.freedomY !== 0) {
      points.y[point] += dy;
      points.touchedY[point] = 1;
    }
  }

  /** Moves a point along the freedom vector until its projection has changed by `distance`. */
  move(point: number, distance: number): void {
    if (this.movingAxis !== OBLIQUE) this.shift(point, distance, distance);
    else if (this.canMove) this.shift(point, this.stepX(distance), this.stepY(distance));
  }

  /** Control values are read and written through this, so that they suit the direction of the moment. */
  get ratio(): number {
    return (this.knownRatio ||= this.sizing.isSquare ? ONE : this.measureRatio());
  }

  /** Along the projection vector. */
  get pixelsPerEm(): number {
    const { isSquare, cvtScale } = this.sizing;
    return isSquare ? cvtScale.size : timesRatio(cvtScale.size, this.ratio);
  }

  hasControlValue(index: number): boolean {
    return index >= 0 && index < this.cvtCount;
  }

  /** One that does not exist reads as 0. */
  controlValue(index: number): number {
    if (!this.hasControlValue(index)) return 0;
    return this.sizing.isSquare ? this.cells[index] : timesRatio(this.cells[index], this.ratio);
  }

  /** A write to one that does not exist is dropped. */
  setControlValue(index: number, value: number): void {
    if (this.hasControlValue(index)) this.cells[index] = value;
  }

  /** From a distance along the projection vector to the scale of the control values. */
  toCvtScale(distance: number): number {
    return this.sizing.isSquare ? distance : over(distance, this.ratio);
  }

  private measureRatio(): number {
    const { xScale, yScale, cvtScale } = this.sizing;
    const xRatio = over(xScale.size, cvtScale.size);
    const yRatio = over(yScale.size, cvtScale.size);
    if (this.projectionY === 0) return xRatio;
    if (this.projectionX === 0) return yRatio;
    const square = squareOf(this.projectionX, xRatio) + squareOf(this.projectionY, yRatio);
    return Math.min(Math.round(Math.sqrt(ONE * square)), ONE) | 0;
  }
}

/** The square of a vector's part times a ratio, as a ratio. */
const squareOf = (part: number, ratio: number): number =>
  timesRatio(4 * timesPart(part, part), timesRatio(ratio, ratio));
