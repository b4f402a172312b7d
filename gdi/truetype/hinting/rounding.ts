import { divideUp } from './arithmetic.js';

const TWO_TO_30 = 2 ** 30;

/** A round state: distances go to `phase` plus a multiple of `period`, and `threshold` says how readily upward. */
export class Rounding {
  constructor(
    private readonly period: number,
    private readonly phase: number,
    private readonly threshold: number,
    /** After S45ROUND, the true period in pixels, times 2 to the 30th. Else 0. */
    private readonly diagonal = 0,
  ) {}

  round(value: number): number {
    const biased = (Math.abs(value) + this.threshold - this.phase) | 0;
    let size = (this.diagonal === 0 ? biased & -this.period : this.downToDiagonal(biased)) + this.phase;
    if (size < 0) size = this.phase;
    return (value < 0 ? 0 - size : size) | 0;
  }

  private downToDiagonal(value: number): number {
    return divideUp((divideUp(value * TWO_TO_30, this.diagonal) & ~63) * this.diagonal, TWO_TO_30);
  }
}

export const TO_GRID = new Rounding(64, 0, 32);
export const TO_HALF_GRID = new Rounding(64, 32, 32);
export const TO_DOUBLE_GRID = new Rounding(32, 0, 16);
export const DOWN_TO_GRID = new Rounding(64, 0, 0);
export const UP_TO_GRID = new Rounding(64, 0, 63);
export const NO_ROUNDING = new Rounding(1, 0, 0);

// The fourth period is illegal, and these are the values that Windows 3.1 then uses.
const PERIODS = [32, 64, 128, 999];
const DIAGONAL_PERIODS = [23, 45, 91, 0];
const DIAGONALS = [379625062, 759250125, 1518500250, 999];

const superRoundings = new Map<number, Rounding>();

/** For SROUND and S45ROUND, whose argument has two bits of period, two of phase and four of threshold. */
export function superRounding(argument: number, isDiagonal: boolean): Rounding {
  const key = (argument & 0xff) | (isDiagonal ? 0x100 : 0);
  let rounding = superRoundings.get(key);
  if (!rounding) {
    const kind = (argument >> 6) & 3;
    const period = (isDiagonal ? DIAGONAL_PERIODS : PERIODS)[kind];
    const phase = (((argument >> 4) & 3) * period + 2) >> 2;
    const eighths = argument & 15;
    const threshold = eighths === 0 ? period - 1 : ((eighths - 4) * period + 4) >> 3;
    rounding = new Rounding(period, phase, threshold, isDiagonal ? DIAGONALS[kind] : 0);
    superRoundings.set(key, rounding);
  }
  return rounding;
}
