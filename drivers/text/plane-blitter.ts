// Merges the strip into one bit plane or four, a block of 32 pixels by one band at a time.

import { leftMask, planeWord, wordMask } from '../framebuffers/plane-words.js';
import type { GlyphRun } from './glyph-run.js';
import { BAND_HEIGHT, type PreparedFont } from './prepared-font.js';
import { gatherBand, strip } from './strip.js';

/** Rows must be at least one word long. */
export interface Planes {
  readonly view: DataView;
  readonly planes: number;
  readonly widthBytes: number;
}

const MEMORY = {
  strip,
  /** One block of the strip, turned into rows. So small an array has a fixed address only if given a buffer. */
  rows: new Int32Array(new ArrayBuffer(4 * BAND_HEIGHT)),
};

/** Turns four columns of the strip into rows, as four transpositions of 4 x 4 bytes. */
function transpose(column: number): void {
  const { strip, rows } = MEMORY;
  for (let group = 0; group < 4; group++) {
    const at = ((column << 2) + group) & 0x1ffff;
    const a = strip[at];
    const b = strip[at + 4];
    const c = strip[at + 8];
    const d = strip[at + 12];
    const leftEven = (a & 0x00ff00ff) | ((b << 8) & 0xff00ff00);
    const leftOdd = ((a >>> 8) & 0x00ff00ff) | (b & 0xff00ff00);
    const rightEven = (c & 0x00ff00ff) | ((d << 8) & 0xff00ff00);
    const rightOdd = ((c >>> 8) & 0x00ff00ff) | (d & 0xff00ff00);
    const row = group << 2;
    rows[row] = (leftEven & 0xffff) | (rightEven << 16);
    rows[row + 1] = (leftOdd & 0xffff) | (rightOdd << 16);
    rows[row + 2] = (leftEven >>> 16) | (rightEven & 0xffff0000);
    rows[row + 3] = (leftOdd >>> 16) | (rightOdd & 0xffff0000);
  }
}

/** Sets the bits of `cover` to those of `paint`. */
function mergeWord(view: DataView, at: number, cover: number, paint: number): void {
  const old = view.getInt32(at, true);
  view.setInt32(at, old ^ ((old ^ paint) & cover), true);
}

/** `visible` has the bits that the clip lets through, and `ground` those to paint where there is no ink. */
function mergeOnePlane(
  target: Planes,
  run: GlyphRun,
  at: number,
  top: number,
  bottom: number,
  visible: number,
  ground: number,
): void {
  const { rows } = MEMORY;
  const { view } = target;
  const pitch = target.widthBytes | 0;
  const back = planeWord(run.groundPixel, 0);
  const flip = planeWord(run.groundPixel ^ run.textPixel, 0);
  for (let row = top | 0; row < bottom; row++, at = (at + pitch) | 0) {
    const ink = rows[row] & visible;
    mergeWord(view, at, ink | ground, back ^ (ink & flip));
  }
}

function mergeFourPlanes(
  target: Planes,
  run: GlyphRun,
  at: number,
  top: number,
  bottom: number,
  visible: number,
  ground: number,
): void {
  const { rows } = MEMORY;
  const { view } = target;
  const pitch = target.widthBytes | 0;
  const back = run.groundPixel;
  const flip = back ^ run.textPixel;
  const back0 = planeWord(back, 0),
    back1 = planeWord(back, 1),
    back2 = planeWord(back, 2),
    back3 = planeWord(back, 3);
  const flip0 = planeWord(flip, 0),
    flip1 = planeWord(flip, 1),
    flip2 = planeWord(flip, 2),
    flip3 = planeWord(flip, 3);
  for (let row = top | 0; row < bottom; row++, at = (at + (pitch << 2)) | 0) {
    const ink = rows[row] & visible;
    const cover = ink | ground;
    if (cover === 0) continue;
    mergeWord(view, at, cover, back0 ^ (ink & flip0));
    mergeWord(view, (at + pitch) | 0, cover, back1 ^ (ink & flip1));
    mergeWord(view, (at + pitch + pitch) | 0, cover, back2 ^ (ink & flip2));
    mergeWord(view, (at + pitch + pitch + pitch) | 0, cover, back3 ^ (ink & flip3));
  }
}

export function blitToPlanes(target: Planes, font: PreparedFont, run: GlyphRun): void {
  const { box, y, groundRight } = run;
  const { planes, widthBytes } = target;
  // Painting a pixel twice does no harm, so a row's last word steps back inside it. The strip leaves room for that.
  const origin = (Math.max(run.x, box.left - font.widest) >> 3) - 4;
  const inkRight = run.inkRight(font);
  const right = Math.min(box.right, Math.max(groundRight, inkRight));
  for (let band = (box.top - y) >> 4; y + band * BAND_HEIGHT < box.bottom; band++) {
    const bandY = y + band * BAND_HEIGHT;
    const top = Math.max(0, box.top - bandY);
    const bottom = Math.min(BAND_HEIGHT, box.bottom - bandY) | 0;
    gatherBand(font, run, band, 8 * origin);
    for (let next = box.left >> 3; 8 * next < right; next += 4) {
      const byte = Math.min(next, widthBytes - 4);
      const visible = wordMask(byte, box.left, right);
      const ground = visible & leftMask(groundRight - 8 * byte);
      const at = (bandY + top) * planes * widthBytes + byte;
      transpose(byte - origin);
      if (planes === 1) mergeOnePlane(target, run, at, top, bottom, visible, ground);
      else mergeFourPlanes(target, run, at, top, bottom, visible, ground);
    }
    strip.fill(0, 0, Math.max(0, (((inkRight + 7) >> 3) - origin) << 2));
  }
}
