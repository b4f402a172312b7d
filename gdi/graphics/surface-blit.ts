// What a blit from one context to another draws inside `bounds`, as a source for the driver; or null if nothing.

import type { BlitSource } from '../../drivers/driver.js';
import { framebufferBehind } from '../../drivers/framebuffer-driver.js';
import { SurfaceSource } from '../../drivers/framebuffers/blit-source.js';
import { isMono } from '../../drivers/framebuffers/create.js';
import { intersect, makeRect, type Rect } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import { areAlike, contextSource, monoValues, type BlitContext } from './blit-sources.js';
import { extentOf } from './stretch-axis.js';
import { stretched, type Area } from './stretch.js';

function shareMemory({ bits: one }: Surface, { bits: other }: Surface): boolean {
  if (one.buffer !== other.buffer) return false;
  return one.byteOffset < other.byteOffset + other.length && other.byteOffset < one.byteOffset + one.length;
}

/** GDI stretches and converts the pixels. */
function byRows(
  source: BlitContext,
  from: Area,
  target: BlitContext,
  to: Area,
  bounds: Rect,
): BlitSource | null {
  framebufferBehind(source.driver)?.checkMemory();
  const rows = stretched(contextSource(source, target), from, to, bounds, target);
  return rows && shareMemory(source.driver.surface, target.driver.surface) ? rows.copyOut() : rows;
}

/** Each (x, y) of `to` takes the source's (x + dx, y + dy): straight from its memory, where the formats allow. */
export function copiedSurface(
  source: BlitContext,
  dx: number,
  dy: number,
  target: BlitContext,
  to: Rect,
  bounds: Rect,
): BlitSource | null {
  const { surface } = target.driver;
  const framebuffer = framebufferBehind(source.driver);
  if (!framebuffer || !(areAlike(framebuffer, surface) || isMono(framebuffer))) {
    const moved = (x: number, y: number): Area => ({
      x: extentOf(to.left + x, to.right + x),
      y: extentOf(to.top + y, to.bottom + y),
    });
    return byRows(source, moved(dx, dy), target, moved(0, 0), bounds);
  }
  framebuffer.checkMemory();
  const rect = makeRect(0 - dx, 0 - dy, framebuffer.width - dx, framebuffer.height - dy);
  if (!intersect(rect, rect, to) || !intersect(rect, rect, bounds)) return null;
  const mono = areAlike(framebuffer, surface) ? null : monoValues(target);
  const direct = new SurfaceSource(rect, surface, framebuffer, dx, dy, mono);
  // A driver sees to overlap within one surface, but cannot know that two are views of the same memory.
  const isAlias = framebuffer !== surface && framebuffer.buffer === framebufferBehind(target.driver)?.buffer;
  return isAlias && shareMemory(framebuffer, surface) ? direct.copyOut() : direct;
}

export function stretchedSurface(
  source: BlitContext,
  from: Area,
  target: BlitContext,
  to: Area,
  bounds: Rect,
): BlitSource | null {
  const { x, y } = to;
  const sameSize = from.x.size === x.size && from.y.size === y.size;
  if (!sameSize || from.x.backwards !== x.backwards || from.y.backwards !== y.backwards)
    return byRows(source, from, target, to, bounds);
  const rect = makeRect(x.start, y.start, x.start + x.size, y.start + y.size);
  return copiedSurface(source, from.x.start - x.start, from.y.start - y.start, target, rect, bounds);
}
