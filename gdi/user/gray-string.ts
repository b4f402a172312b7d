// GrayString draws the text of a disabled control. As recorded, the text goes on a monochrome scratch bitmap, every
// other pixel of that is erased, and the rest are painted with a brush.

import type { BlitSource } from '../../drivers/driver.js';
import { SurfaceSource } from '../../drivers/framebuffers/blit-source.js';
import { framebufferOf } from '../../drivers/framebuffers/create.js';
import type { Rect } from '../../drivers/rect.js';
import { pixelMask, type Surface } from '../../drivers/surface.js';

/** The raster operation that paints the brush where the source is black, and leaves the rest alone. */
export const GRAY_ROP = 0xb8;

/**
 * Whitens every other pixel of `scratch`, and gives what is left as the source for `rect`. Our choice is that the
 * chequerboard starts at the text's corner: the recordings cannot tell that from the screen's.
 */
export function grayMask(scratch: Surface, rect: Rect, target: Surface): BlitSource {
  const { bits, widthBytes } = scratch;
  for (let at = 0; at < bits.length; at++) bits[at] |= Math.floor(at / widthBytes) & 1 ? 0xaa : 0x55;
  const mono = { zero: 0, one: pixelMask(target) };
  return new SurfaceSource(rect, target, framebufferOf(scratch), 0 - rect.left, 0 - rect.top, mono);
}
