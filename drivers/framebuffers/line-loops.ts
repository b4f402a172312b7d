// Paints a thin line, with a quick loop in each pixel format for a long one in a plain colour.
// The loops call no helpers, since the engine runs out of room to inline them, and they then take twice as long.

import type { Framebuffer } from './framebuffer.js';
import type { LineRun } from './line-run.js';
import { mixPlaces, PLACES, placesAcross, placesDown } from './places.js';
import { ALPHA } from './plane-words.js';

/** Below this many pixels, the quick loops take longer to set up than they save. */
export const SHORT_LINE = 12;

/** The quick loops count sidesteps in fixed point, which needs no test at each pixel. */
const FRACTION = 22;
const ONE = 1 << FRACTION;
/** So many sidesteps fit the bits that are left. */
const LONGEST_STRETCH = 510;

/** A part of a run. `along` and `aside` are for the pixel before its first; `aside` and `slope` are in fixed point. */
const stretch = { along: 0, step: 0, aside: 0, slope: 0, sidestep: 0, count: 0 };

/** For any pen and any length. */
function mixRun(surface: Framebuffer, run: LineRun, start: number, keep: number, flip: number): void {
  const { step, sidestep } = stretch;
  const { gain, limit } = run;
  const places = PLACES;
  for (let { error, count: left } = run, at = start; left > 0; left -= places.length) {
    const count = Math.min(left, places.length);
    for (let index = 0; index < count; index++) {
      places[index] = at;
      at = (at + step) | 0;
      error += gain;
      if (error >= limit) {
        error -= limit;
        at = (at + sidestep) | 0;
      }
    }
    mixPlaces(surface, count, keep, flip);
  }
}

// Four pixels a turn, which the benchmark shows to be a third quicker.

function storeBytes(bits: Uint8Array, pixel: number): void {
  const { step, sidestep, slope } = stretch;
  let { along, aside, count } = stretch;
  for (; count >= 4; count -= 4) {
    bits[((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0] = pixel;
    bits[((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0] = pixel;
    bits[((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0] = pixel;
    bits[((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0] = pixel;
  }
  for (; count > 0; count--)
    bits[((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0] = pixel;
}

function storeWords(view: DataView, word: number): void {
  const { step, sidestep, slope } = stretch;
  let { along, aside, count } = stretch;
  for (; count >= 4; count -= 4) {
    view.setInt32(((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0, word, true);
    view.setInt32(((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0, word, true);
    view.setInt32(((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0, word, true);
    view.setInt32(((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0, word, true);
  }
  for (; count > 0; count--)
    view.setInt32(((along += step) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0, word, true);
}

function storeBits(bits: Uint8Array, pixel: number): void {
  const { step, sidestep, slope } = stretch;
  let { along, aside, count } = stretch;
  const fill = -(pixel & 1) | 0;
  for (; count > 0; count--) {
    const at = ((along = (along + step) | 0) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0;
    const old = bits[at >>> 3];
    bits[at >>> 3] = old ^ ((old ^ fill) & (0x80 >> (at & 7)));
  }
}

function storeInPlanes(bits: Uint8Array, widthBytes: number, pixel: number): void {
  const { step, sidestep, slope } = stretch;
  let { along, aside, count } = stretch;
  const fill0 = (pixel << 31) >> 31;
  const fill1 = (pixel << 30) >> 31;
  const fill2 = (pixel << 29) >> 31;
  const fill3 = (pixel << 28) >> 31;
  for (; count > 0; count--) {
    const at = ((along = (along + step) | 0) + Math.imul((aside += slope) >> FRACTION, sidestep)) | 0;
    const mask = 0x80 >> (at & 7);
    const at0 = at >>> 3;
    const at1 = (at0 + widthBytes) | 0;
    const at2 = (at1 + widthBytes) | 0;
    const at3 = (at2 + widthBytes) | 0;
    const old0 = bits[at0];
    const old1 = bits[at1];
    const old2 = bits[at2];
    const old3 = bits[at3];
    bits[at0] = old0 ^ ((old0 ^ fill0) & mask);
    bits[at1] = old1 ^ ((old1 ^ fill1) & mask);
    bits[at2] = old2 ^ ((old2 ^ fill2) & mask);
    bits[at3] = old3 ^ ((old3 ^ fill3) & mask);
  }
}

/** Makes each pixel of the run `(old & keep) ^ flip`, and uses the run up. */
export function paintRun(surface: Framebuffer, run: LineRun, keep: number, flip: number): void {
  const { bits, planes, bitsPixel } = surface;
  const { gain, limit } = run;
  const across = placesAcross(surface);
  const down = placesDown(surface);
  stretch.step = (Math.imul(run.stepY, down) + run.stepX * across) | 0;
  stretch.sidestep = (Math.imul(run.sidestepY, down) + run.sidestepX * across) | 0;
  // Rounding up adds under one unit a pixel. That is harmless until it makes a whole unit of the run's own error.
  const longest = Math.min(LONGEST_STRETCH, (ONE / limit) | 0);
  for (; ; run.skip(longest)) {
    const start = (Math.imul(run.y, down) + run.x * across) | 0;
    if (keep !== 0 || longest < SHORT_LINE || run.count < SHORT_LINE)
      return mixRun(surface, run, start, keep, flip);

    stretch.slope = Math.ceil((gain * ONE) / limit) | 0;
    stretch.along = (start - stretch.step) | 0;
    stretch.aside = (Math.ceil((run.error * ONE) / limit) - stretch.slope) | 0;
    stretch.count = Math.min(run.count, longest);
    if (bitsPixel === 8) storeBytes(bits, flip);
    else if (bitsPixel === 32) storeWords(surface.view, flip | ALPHA);
    else if (planes === 1) storeBits(bits, flip);
    else storeInPlanes(bits, surface.widthBytes, flip);
    if (run.count <= longest) return;
  }
}
