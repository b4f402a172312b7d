// The visible part of a thin line.

import type { Rect } from '../rect.js';

/** How many moves by (dx, dy), a unit along one axis, bring (x, y) between the edges of `rect`; 0 or less if it is. */
export function movesToEnter(rect: Rect, x: number, y: number, dx: number, dy: number): number {
  if (dx === 0) return dy > 0 ? rect.top - y : y - (rect.bottom - 1);
  return dx > 0 ? rect.left - x : x - (rect.right - 1);
}

const movesToLeave = (rect: Rect, x: number, y: number, dx: number, dy: number): number =>
  1 - movesToEnter(rect, x, y, -dx, -dy);

/** Bresenham's line: each step adds `gain` to `error`, and when that reaches `limit` the line sidesteps too. */
export class LineRun {
  /** The first pixel. */
  x = 0;
  y = 0;
  count = 0;
  stepX = 0;
  stepY = 0;
  sidestepX = 0;
  sidestepY = 0;
  error = 0;
  gain = 0;
  limit = 0;
  /** How many steps and sidesteps were cut from the start. */
  first = 0;
  sidesteps = 0;

  /** The first `count` pixels of the line from (x, y) to (x + dx, y + dy). On a tie, `early` sidesteps at once. */
  aim(x: number, y: number, dx: number, dy: number, early: boolean, count: number): void {
    const isSteep = Math.abs(dy) > Math.abs(dx);
    const major = Math.abs(isSteep ? dy : dx);
    const signX = dx < 0 ? -1 : 1;
    const signY = dy < 0 ? -1 : 1;
    this.x = x;
    this.y = y;
    this.count = count;
    this.stepX = isSteep ? 0 : signX;
    this.stepY = isSteep ? signY : 0;
    this.sidestepX = isSteep ? signX : 0;
    this.sidestepY = isSteep ? 0 : signY;
    this.error = early ? major : major - 1;
    this.gain = 2 * Math.abs(isSteep ? dx : dy);
    this.limit = 2 * major;
    this.first = this.sidesteps = 0;
  }

  /** Leaves the pixels from step `from` on that are inside `clip`. */
  cut(from: number, clip: Rect): void {
    const { x, y, stepX, stepY, sidestepX, sidestepY } = this;
    const enters = this.stepAfter(movesToEnter(clip, x, y, sidestepX, sidestepY));
    const leaves = this.stepAfter(movesToLeave(clip, x, y, sidestepX, sidestepY));
    const first = Math.max(from, enters, movesToEnter(clip, x, y, stepX, stepY));
    this.count = Math.min(this.count, leaves, movesToLeave(clip, x, y, stepX, stepY)) | 0;
    if (first < this.count) this.skip(first);
    else this.count = 0;
  }

  /** Drops the first pixels. */
  skip(steps: number): void {
    const error = this.error + steps * this.gain;
    const sidesteps = Math.floor(error / this.limit) | 0;
    this.count = (this.count - steps) | 0;
    this.first = (this.first + steps) | 0;
    this.sidesteps += sidesteps;
    this.error = (error - sidesteps * this.limit) | 0;
    this.x = (this.x + steps * this.stepX + sidesteps * this.sidestepX) | 0;
    this.y = (this.y + steps * this.stepY + sidesteps * this.sidestepY) | 0;
  }

  /** The first step by which the line has made this many sidesteps, or `count` if there is none. */
  private stepAfter(sidesteps: number): number {
    if (sidesteps <= 0) return 0;
    return Math.min(this.count, Math.ceil((sidesteps * this.limit - this.error) / this.gain));
  }
}
