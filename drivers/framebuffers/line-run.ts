// The visible part of a thin line, and the loops that paint it in each pixel format.

import type { Rect } from '../rect.js';
import type { Framebuffer } from './framebuffer.js';
import { ALPHA } from './plane-words.js';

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
    this.count = (Math.min(this.count, leaves, movesToLeave(clip, x, y, stepX, stepY)) - first) | 0;
    if (this.count <= 0) return;

    const error = this.error + first * this.gain;
    const sidesteps = Math.floor(error / this.limit) | 0;
    this.first = first | 0;
    this.sidesteps = sidesteps;
    this.error = (error - sidesteps * this.limit) | 0;
    this.x = (x + first * stepX + sidesteps * sidestepX) | 0;
    this.y = (y + first * stepY + sidesteps * sidestepY) | 0;
  }

  /** The first step by which the line has made this many sidesteps, or `count` if there is none. */
  private stepAfter(sidesteps: number): number {
    if (sidesteps <= 0) return 0;
    return Math.min(this.count, Math.ceil((sidesteps * this.limit - this.error) / this.gain));
  }
}

function paintBytes(pixels: Uint8Array, pitch: number, run: LineRun, keep: number, flip: number): void {
  const { gain, limit } = run;
  const step = run.stepY * pitch + run.stepX;
  const sidestep = run.sidestepY * pitch + run.sidestepX;
  let at = run.y * pitch + run.x;
  let error = run.error - limit;
  for (let left = run.count; left > 0; left--) {
    pixels[at] = keep === 0 ? flip : (pixels[at] & keep) ^ flip;
    at = (at + step) | 0;
    error = (error + gain) | 0;
    if (error >= 0) {
      error = (error - limit) | 0;
      at = (at + sidestep) | 0;
    }
  }
}

function paintWords({ view, widthBytes }: Framebuffer, run: LineRun, keep: number, flip: number): void {
  const { gain, limit } = run;
  const step = run.stepY * widthBytes + 4 * run.stepX;
  const sidestep = run.sidestepY * widthBytes + 4 * run.sidestepX;
  let at = run.y * widthBytes + 4 * run.x;
  let error = run.error - limit;
  for (let left = run.count; left > 0; left--) {
    view.setInt32(at, (keep === 0 ? flip : (view.getInt32(at, true) & keep) ^ flip) | ALPHA, true);
    at = (at + step) | 0;
    error = (error + gain) | 0;
    if (error >= 0) {
      error = (error - limit) | 0;
      at = (at + sidestep) | 0;
    }
  }
}

/** One plane. `at` counts bits from the start of memory. */
function paintPlane(surface: Framebuffer, plane: number, run: LineRun, keep: number, flip: number): void {
  const { bits, widthBytes, planes } = surface;
  const { gain, limit } = run;
  const pitch = 8 * widthBytes * planes;
  const step = run.stepY * pitch + run.stepX;
  const sidestep = run.sidestepY * pitch + run.sidestepX;
  const clears = (keep >> plane) & 1 ? 0 : 0x80;
  const flips = (flip >> plane) & 1 ? 0x80 : 0;
  let at = (run.y * pitch + 8 * widthBytes * plane + run.x) | 0;
  let error = run.error - limit;
  for (let left = run.count; left > 0; left--) {
    bits[at >>> 3] = (bits[at >>> 3] & ~(clears >> (at & 7))) ^ (flips >> (at & 7));
    at = (at + step) | 0;
    error = (error + gain) | 0;
    if (error >= 0) {
      error = (error - limit) | 0;
      at = (at + sidestep) | 0;
    }
  }
}

/** Makes each pixel of the run `(old & keep) ^ flip`. */
export function paintRun(surface: Framebuffer, run: LineRun, keep: number, flip: number): void {
  if (surface.bitsPixel === 8) return paintBytes(surface.bits, surface.widthBytes, run, keep, flip);
  if (surface.bitsPixel === 32) return paintWords(surface, run, keep, flip);
  for (let plane = 0; plane < surface.planes; plane++) paintPlane(surface, plane, run, keep, flip);
}
