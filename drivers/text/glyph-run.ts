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
  /** After `findWhole`: the sides of the box cut none of the glyphs from the one up to the other. */
  wholeFirst = 0;
  wholeEnd = 0;
  /** The top left of glyph 0's cell. */
  x = 0;
  y = 0;
  /** The clip, cut down to the string's rows and its left edge. Never empty. */
  readonly box = makeRect();
  /** The background fills the box up to here; in transparent mode, none of it. */
  backgroundRight = 0;
  textPixel = 0;
  backgroundPixel = 0;

  findWhole({ advances, widest }: PreparedFont): void {
    const { box, codes, x } = this;
    const { offsets } = this.layout;
    let { first, end } = this;
    while (first < end && x + offsets[first] < box.left) first++;
    for (let index = end - 1; index >= first && x + offsets[index] + widest > box.right; index--) {
      if (x + offsets[index] + advances[codes[index]] > box.right) end = index;
    }
    this.wholeFirst = first;
    this.wholeEnd = end;
  }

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

/** The glyphs from `first` up to `end`, pixel by pixel: for the few that the fast loops cannot take. */
export function plotGlyphs(
  target: PixelAccess,
  font: PreparedFont,
  run: GlyphRun,
  first: number,
  end: number,
): void {
  const { box, y, textPixel } = run;
  for (let index = first; index < end; index++) {
    const code = run.codes[index];
    const left = run.x + run.layout.offsets[index];
    const from = Math.max(0, box.left - left);
    const to = Math.min(font.advances[code], box.right - left);
    for (let column = from >> 3; column * 8 < to; column++) {
      const visible = (0xff >> Math.max(0, from - 8 * column)) & (0xff00 >> Math.min(8, to - 8 * column));
      for (let row = box.top; row < box.bottom; row++) {
        for (let ink = font.byteAt(code, column, row - y) & visible; ink !== 0; ink &= ink - 1)
          target.setPixel(left + 8 * column + Math.clz32(ink & -ink) - 24, row, textPixel);
      }
    }
  }
}
