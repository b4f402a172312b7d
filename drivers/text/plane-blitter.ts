// Merges the strip into one bit plane or four, 32 pixels at a time. Words are read little-endian from any byte,
// so a word's low byte is its leftmost column. Painting a pixel twice does no harm, which lets the last word of a
// row step back inside it.

import type { GlyphRun } from './glyph-run.js';
import { BAND_HEIGHT, type PreparedFont } from './prepared-font.js';
import { COLUMN_WORDS, gatherBand, strip } from './strip.js';

/** Rows must be at least one word long. */
export interface Planes {
  readonly view: DataView;
  readonly planes: number;
  readonly widthBytes: number;
}

const swapBytes = (word: number): number =>
  (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);

const MEMORY = {
  strip,
  /** One word's width of the strip, turned into rows. */
  rows: new Int32Array(BAND_HEIGHT),
  leftMasks: Int32Array.from({ length: 33 }, (_, pixels) => (pixels ? swapBytes(-1 << (32 - pixels)) : 0)),
};

/** The bits of a word's leftmost pixels. */
const leftMask = (pixels: number): number => MEMORY.leftMasks[pixels < 0 ? 0 : pixels > 32 ? 32 : pixels];

/** The bits from pixel `left` up to `right` in the word at `byte`. */
export const wordMask = (byte: number, left: number, right: number): number =>
  leftMask(right - 8 * byte) & ~leftMask(left - 8 * byte);

/** A plane's bit of a pixel value, for 32 pixels. */
export const planeWord = (pixel: number, plane: number): number => (pixel << (31 - plane)) >> 31;

/** Turns four columns of the strip into rows, as four transpositions of 4 x 4 bytes. */
function transpose(column: number): void {
  const { strip, rows } = MEMORY;
  for (let group = 0; group < COLUMN_WORDS; group++) {
    const at = (column << 2) + group;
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
  for (let row = top; row < bottom; row++, at = (at + pitch) | 0) {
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
  const back = run.groundPixel | 0;
  const flip = back ^ run.textPixel;
  for (let row = top; row < bottom; row++, at = (at + 4 * pitch) | 0) {
    const ink = rows[row] & visible;
    const cover = ink | ground;
    if (cover === 0) continue;
    mergeWord(view, at, cover, planeWord(back, 0) ^ (ink & planeWord(flip, 0)));
    mergeWord(view, at + pitch, cover, planeWord(back, 1) ^ (ink & planeWord(flip, 1)));
    mergeWord(view, at + 2 * pitch, cover, planeWord(back, 2) ^ (ink & planeWord(flip, 2)));
    mergeWord(view, at + 3 * pitch, cover, planeWord(back, 3) ^ (ink & planeWord(flip, 3)));
  }
}

export function blitToPlanes(target: Planes, font: PreparedFont, run: GlyphRun): void {
  const { box, y, groundRight } = run;
  const { planes, widthBytes } = target;
  // The strip starts a word early, for a word that steps back.
  const origin = (Math.max(run.x, box.left - font.widest) >> 3) - 4;
  for (let band = (box.top - y) >> 4; y + band * BAND_HEIGHT < box.bottom; band++) {
    const bandY = y + band * BAND_HEIGHT;
    const top = Math.max(0, box.top - bandY);
    const bottom = Math.min(BAND_HEIGHT, box.bottom - bandY);
    const reached = gatherBand(font, run, band, 8 * origin);
    const right = Math.min(box.right, Math.max(groundRight, 8 * (origin + (reached >> 2))));
    for (let next = box.left >> 3; 8 * next < right; next += 4) {
      const byte = Math.min(next, widthBytes - 4);
      const visible = wordMask(byte, box.left, right);
      const ground = visible & leftMask(groundRight - 8 * byte);
      const at = (bandY + top) * planes * widthBytes + byte;
      transpose(byte - origin);
      if (planes === 1) mergeOnePlane(target, run, at, top, bottom, visible, ground);
      else mergeFourPlanes(target, run, at, top, bottom, visible, ground);
    }
    strip.fill(0, 0, reached);
  }
}
