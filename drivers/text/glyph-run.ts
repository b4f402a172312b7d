import type { PixelAccess } from '../line.js';
import { makeRect } from '../rect.js';
import { Layout } from './layout.js';
import type { PreparedFont } from './prepared-font.js';

/** One string, placed and clipped, as a driver hands it to its framebuffer. */
export class GlyphRun {
  codes: Uint8Array = new Uint8Array(0);
  readonly layout = new Layout();
  /** The glyphs before this one end left of the box, and those from `end` start right of it. */
  first = 0;
  end = 0;
  /** The top left of glyph 0's cell. */
  x = 0;
  y = 0;
  /** The clip, cut down to the string's rows and its left edge. Never empty. */
  readonly box = makeRect();
  /** The ground fills the box up to here; in transparent mode, none of it. */
  groundRight = 0;
  textPixel = 0;
  groundPixel = 0;

  /** Where the rightmost glyph ends. With distances that need not be the last. */
  inkRight({ advances, widest }: PreparedFont): number {
    const { offsets } = this.layout;
    let right = 0;
    for (let index = this.end - 1; index >= this.first && offsets[index] + widest > right; index--) {
      right = Math.max(right, offsets[index] + advances[this.codes[index]]);
    }
    return this.x + right;
  }
}

/** Rows `top` up to `bottom` of one glyph, pixel by pixel: for the few that the fast loops cannot take. */
export function plotGlyph(
  target: PixelAccess,
  font: PreparedFont,
  run: GlyphRun,
  index: number,
  top: number,
  bottom: number,
): void {
  const code = run.codes[index];
  const left = run.x + run.layout.offsets[index];
  const from = Math.max(0, run.box.left - left);
  const to = Math.min(font.advances[code], run.box.right - left);
  for (let row = top; row < bottom; row++) {
    for (let column = from >> 3; column * 8 < to; column++) {
      let ink = font.byteAt(code, column, row);
      for (let x = column * 8; ink !== 0; x++, ink = (ink << 1) & 0xff) {
        if (ink & 0x80 && x >= from && x < to) target.setPixel(left + x, run.y + row, run.textPixel);
      }
    }
  }
}
