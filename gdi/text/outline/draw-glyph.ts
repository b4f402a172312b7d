import { makeRect, type Rect } from '../../../drivers/rect.js';
import type { GlyphBitmap } from '../../truetype/scan/fill.js';
import { placer } from '../glyph-placer.js';
import type { TextCall } from '../text-call.js';
import type { Glyph, GlyphCache } from './glyph-cache.js';

/** The most that simulated bold adds to a bitmap's width. */
const SMEAR = 2;

/** Puts one glyph with its pen at (x, y), between the placer's `begin` and `end`. */
export function drawGlyph(
  cache: GlyphCache,
  glyph: Glyph,
  x: number,
  y: number,
  call: TextCall,
  clip: Rect,
): void {
  const left = (x + glyph.left) | 0;
  if (left >= clip.right || left + glyph.width + SMEAR <= clip.left) return;
  if (glyph.sheet !== null) placer.put(glyph.sheet, glyph.code, left, y);
  else if (glyph.isShown) drawLargeGlyph(cache, glyph, x, y, call, clip);
}

function drawLargeGlyph(
  cache: GlyphCache,
  glyph: Glyph,
  x: number,
  y: number,
  call: TextCall,
  clip: Rect,
): void {
  const { budget } = call.output;
  if (y - glyph.top >= clip.bottom || y - glyph.top + glyph.height <= clip.top) return;
  if (cache.putOnSheet(glyph, budget)) return drawGlyph(cache, glyph, x, y, call, clip);
  // No image can hold it, so GDI paints the part that is in sight.
  const window = makeRect(clip.left - x - SMEAR, clip.top - y, clip.right - x, clip.bottom - y);
  const bitmap = cache.fillPart(glyph, window, budget);
  if (bitmap) paintRuns(bitmap, x + bitmap.left, y - bitmap.top, call, clip);
}

function paintRuns(
  { bits, width, height }: GlyphBitmap,
  x: number,
  y: number,
  call: TextCall,
  clip: Rect,
): void {
  const { output, mode } = call;
  for (let row = 0; row < height; row++) {
    let start = -1;
    for (let column = 0; column <= width; column++) {
      const byte = column < width ? bits[(column >> 3) * height + row] : 0;
      const isInk = (byte & (0x80 >> (column & 7))) !== 0;
      if (isInk && start < 0) start = column;
      if (!isInk && start >= 0) {
        output.fillWithin(clip, x + start, y + row, x + column, y + row + 1, mode.textColor);
        start = -1;
      }
      if (byte === 0 || byte === 0xff) column = Math.max(column, Math.min(column | 7, width - 1));
    }
  }
}
