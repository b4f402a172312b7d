import { NO_PIXEL, type BlitSource, type PhysicalBrush } from './driver.js';
import type { PixelAccess } from './line.js';
import type { Rect } from './rect.js';
import { applyRop } from './rop.js';
import { isTrueColor, pixelMask, type Surface } from './surface.js';

/** A blit a pixel at a time: for a driver that has no `bitBlt`, and for rows too short to hold a word. */
export function paintPixels(
  target: PixelAccess,
  surface: Surface,
  { left, top, right, bottom }: Rect,
  brush: PhysicalBrush,
  rop: number,
  source: BlitSource | null,
): void {
  const mask = pixelMask(surface);
  const pattern = (isTrueColor(surface) && brush.pattern32) || brush.pattern;
  const pixels = (isTrueColor(surface) && source?.pixels32) || source?.pixels;
  for (let y = top; y < bottom; y++) {
    const rowAt = source
      ? (y - source.rect.top) * (source.rect.right - source.rect.left) - source.rect.left
      : 0;
    for (let x = left; x < right; x++) {
      const paint = pattern[(y & 7) * 8 + (x & 7)];
      if (paint === NO_PIXEL) continue;
      target.setPixel(x, y, mask & applyRop(rop, paint, pixels?.[rowAt + x] ?? 0, target.getPixel(x, y)));
    }
  }
}
