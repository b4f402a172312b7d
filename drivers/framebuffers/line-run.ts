// The visible part of a thin line, and the loops that paint it in each pixel format.

import type { Rect } from '../rect.js';
import type { Framebuffer } from './framebuffer.js';
import { ALPHA, planeWord } from './plane-words.js';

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

/** The loops count sidesteps in fixed point, which needs no test at each pixel. */
const FRACTION_BITS = 22;
const ONE = 1 << FRACTION_BITS;
/** So many sidesteps fit the bits that are left. */
const LONGEST_STRETCH = 511;

/** A part of a run, as places in memory: of bytes, or in bit planes of bits. */
class Stretch {
  start = 0;
  step = 0;
  sidestep = 0;
  count = 0;
  /** In fixed point: the sidesteps due at the start, which are less than one, and those due for each step. */
  aside = 0;
  slope = 0;
}

const stretch = new Stretch();

const placeOf = (along: number, aside: number, sidestep: number): number =>
  ((along | 0) + Math.imul(aside >> FRACTION_BITS, sidestep)) | 0;

// The loops for plain pens take four pixels a turn, which the benchmark shows to be a third quicker.

function storeBytes(bits: Uint8Array, pixel: number): void {
  const { step, sidestep, slope } = stretch;
  let { start: along, aside, count } = stretch;
  for (; count >= 4; count -= 4) {
    bits[placeOf(along, aside, sidestep)] = pixel;
    bits[placeOf((along = (along + step) | 0), (aside = (aside + slope) | 0), sidestep)] = pixel;
    bits[placeOf((along = (along + step) | 0), (aside = (aside + slope) | 0), sidestep)] = pixel;
    bits[placeOf((along = (along + step) | 0), (aside = (aside + slope) | 0), sidestep)] = pixel;
    along = (along + step) | 0;
    aside = (aside + slope) | 0;
  }
  for (; count > 0; count--, along = (along + step) | 0, aside = (aside + slope) | 0)
    bits[placeOf(along, aside, sidestep)] = pixel;
}

function storeWords(view: DataView, word: number): void {
  const { step, sidestep, slope } = stretch;
  let { start: along, aside, count } = stretch;
  for (; count >= 4; count -= 4) {
    view.setInt32(placeOf(along, aside, sidestep), word, true);
    view.setInt32(placeOf((along = (along + step) | 0), (aside = (aside + slope) | 0), sidestep), word, true);
    view.setInt32(placeOf((along = (along + step) | 0), (aside = (aside + slope) | 0), sidestep), word, true);
    view.setInt32(placeOf((along = (along + step) | 0), (aside = (aside + slope) | 0), sidestep), word, true);
    along = (along + step) | 0;
    aside = (aside + slope) | 0;
  }
  for (; count > 0; count--, along = (along + step) | 0, aside = (aside + slope) | 0)
    view.setInt32(placeOf(along, aside, sidestep), word, true);
}

/** `fill` is all ones or all zeros. */
function storeBit(bits: Uint8Array, byte: number, mask: number, fill: number): void {
  const old = bits[byte];
  bits[byte] = old ^ ((old ^ fill) & mask);
}

function storeInPlanes({ bits, planes, widthBytes }: Framebuffer, pixel: number): void {
  const { step, sidestep, slope } = stretch;
  let { start: along, aside, count } = stretch;
  const first = planeWord(pixel, 0);
  const second = planeWord(pixel, 1);
  const third = planeWord(pixel, 2);
  const fourth = planeWord(pixel, 3);
  for (; count > 0; count--, along = (along + step) | 0, aside = (aside + slope) | 0) {
    const at = placeOf(along, aside, sidestep);
    const mask = 0x80 >> (at & 7);
    let byte = at >>> 3;
    storeBit(bits, byte, mask, first);
    if (planes === 1) continue;
    storeBit(bits, (byte = (byte + widthBytes) | 0), mask, second);
    storeBit(bits, (byte = (byte + widthBytes) | 0), mask, third);
    storeBit(bits, (byte + widthBytes) | 0, mask, fourth);
  }
}

/** The general loop. */
function mix({ bits, view, planes, bitsPixel, widthBytes }: Framebuffer, keep: number, flip: number): void {
  const { step, sidestep, slope } = stretch;
  let { start: along, aside, count } = stretch;
  for (; count > 0; count--, along = (along + step) | 0, aside = (aside + slope) | 0) {
    const at = placeOf(along, aside, sidestep);
    if (bitsPixel === 8) bits[at] = (bits[at] & keep) ^ flip;
    else if (bitsPixel === 32) view.setInt32(at, ((view.getInt32(at, true) & keep) ^ flip) | ALPHA, true);
    else {
      for (let plane = 0, byte = at >>> 3; plane < planes; plane++, byte += widthBytes)
        storeBit(
          bits,
          byte,
          0x80 >> (at & 7),
          (bits[byte] & planeWord(keep, plane)) ^ planeWord(flip, plane),
        );
    }
  }
}

/** Makes each pixel of the run `(old & keep) ^ flip`, and uses the run up. */
export function paintRun(surface: Framebuffer, run: LineRun, keep: number, flip: number): void {
  const { planes, bitsPixel, widthBytes } = surface;
  const across = bitsPixel === 32 ? 4 : 1;
  const down = bitsPixel === 1 ? 8 * planes * widthBytes : widthBytes;
  const { gain, limit } = run;
  stretch.step = (run.stepY * down + run.stepX * across) | 0;
  stretch.sidestep = (run.sidestepY * down + run.sidestepX * across) | 0;
  // Rounding up adds under one unit a pixel. That is harmless until it makes a whole unit of the run's own error.
  const longest = Math.max(1, Math.min(LONGEST_STRETCH, (ONE / limit) | 0));
  stretch.slope = Math.ceil((gain * ONE) / limit) | 0;
  for (;;) {
    stretch.start = (run.y * down + run.x * across) | 0;
    stretch.count = Math.min(run.count, longest);
    stretch.aside = Math.min(ONE - 1, Math.ceil((run.error * ONE) / limit)) | 0;
    if (keep !== 0) mix(surface, keep, flip);
    else if (bitsPixel === 8) storeBytes(surface.bits, flip);
    else if (bitsPixel === 32) storeWords(surface.view, flip | ALPHA);
    else storeInPlanes(surface, flip);
    if (run.count <= longest) return;
    run.skip(longest);
  }
}
