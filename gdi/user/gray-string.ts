import type { BlitSource } from '../../drivers/driver.js';
import { SurfaceSource } from '../../drivers/framebuffers/blit-source.js';
import { framebufferOf } from '../../drivers/framebuffers/create.js';
import type { Rect } from '../../drivers/rect.js';
import { pixelMask, type Surface } from '../../drivers/surface.js';

/** The brush where the source is clear, and the destination where it is set. */
export const GRAY_ROP = 0xb8;

/** Whitens `scratch` off a chequerboard that starts at its corner, and gives what is left as the source for `rect`. */
export function grayMask(scratch: Surface, rect: Rect, target: Surface): BlitSource {
  const { bits, widthBytes } = scratch;
  for (let at = 0; at < bits.length; at++) bits[at] |= Math.floor(at / widthBytes) & 1 ? 0xaa : 0x55;
  const mono = { zero: 0, one: pixelMask(target) };
  return new SurfaceSource(rect, target, framebufferOf(scratch), 0 - rect.left, 0 - rect.top, mono);
}
