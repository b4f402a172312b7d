import { type BlitSource, type Driver, type PhysicalBrush, type PhysicalPen } from '../../drivers/driver.js';
import { framebufferBehind, FramebufferDriver } from '../../drivers/framebuffer-driver.js';
import { RowSource, SurfaceSource } from '../../drivers/framebuffers/blit-source.js';
import { paintSpans, type Spans } from '../../drivers/framebuffers/spans.js';
import { paintPixels } from '../../drivers/paint-pixels.js';
import { intersect, makeRect, setRect, type Rect } from '../../drivers/rect.js';
import { deviceBrush, ROP_PATTERN, solidBrush } from '../../drivers/rop.js';
import type { Budget } from '../budget.js';
import { RGN_AND } from '../constants.js';
import { drawPolyline } from './edge-lines.js';
import { Region } from './region.js';

const visible = makeRect();

/**
 * Draws through a driver, in pixels and inside a clip region. What the driver has no call for is done with simpler
 * ones.
 */
export class Output {
  readonly clip: Region;

  constructor(
    readonly driver: Driver,
    clip: Region | null,
    readonly budget: Budget,
  ) {
    const surface = Region.of([makeRect(0, 0, driver.surface.width, driver.surface.height)]);
    this.clip = clip ? clip.combine(surface, RGN_AND, budget) : surface;
  }

  /** Inside `clip`, which is one of the region's rectangles or a part of one. */
  fillWithin(clip: Rect, left: number, top: number, right: number, bottom: number, pixel: number): void {
    if (intersect(visible, setRect(visible, left, top, right, bottom), clip)) {
      this.blitVisible(solidBrush(pixel), ROP_PATTERN, null);
    }
  }

  blit(rect: Rect, brush: PhysicalBrush, rop: number, source: BlitSource | null = null): void {
    const framebuffer = framebufferBehind(this.driver);
    if (!framebuffer && source instanceof RowSource) source = source.copyOut();
    let { rects } = this.clip;
    if (source instanceof SurfaceSource && source.surface === framebuffer) rects = orderedFor(rects, source);
    for (let index = 0; index < rects.length; index++) {
      if (intersect(visible, rect, rects[index])) this.blitVisible(brush, rop, source);
    }
  }

  span(y: number, left: number, right: number, brush: PhysicalBrush, rop: number): void {
    const { rects } = this.clip;
    for (let index = firstEndingBelow(rects, y); index < rects.length && rects[index].top <= y; index++) {
      if (intersect(visible, setRect(visible, left, y, right, y + 1), rects[index])) {
        this.paintVisible(brush, rop);
      }
    }
  }

  /** They lie inside the clip's box. */
  spans(spans: Spans, brush: PhysicalBrush, rop: number): void {
    const { driver } = this;
    // A driver that is built on one of ours, with a `scanLine` of its own, must still get every row.
    const framebuffer = driver.scanLine === FramebufferDriver.prototype.scanLine && framebufferBehind(driver);
    if (framebuffer && this.clip.rects.length === 1) {
      framebuffer.checkMemory();
      return paintSpans(framebuffer, spans, deviceBrush(brush, framebuffer), rop);
    }
    const { values, length } = spans;
    for (let at = 0; at < length; at += 3) this.span(values[at], values[at + 1], values[at + 2], brush, rop);
  }

  polyline(points: ArrayLike<number>, pen: PhysicalPen, rop: number): void {
    for (const clip of this.clip.rects) this.polylineWithin(clip, this.clip.box, points, pen, rop);
  }

  /** `bounds` is the box of the whole clip, of which `clip` is a part. */
  polylineWithin(clip: Rect, bounds: Rect, points: ArrayLike<number>, pen: PhysicalPen, rop: number): void {
    drawPolyline(this.driver, clip, bounds, points, pen, rop);
  }

  private blitVisible(brush: PhysicalBrush, rop: number, source: BlitSource | null): void {
    const { driver } = this;
    if (driver.bitBlt) driver.bitBlt(visible, brush, rop, source);
    else if (source) paintPixels(driver, driver.surface, visible, brush, rop, source);
    else this.paintVisible(brush, rop);
  }

  private paintVisible(brush: PhysicalBrush, rop: number): void {
    const { driver } = this;
    if (!driver.scanLine) return paintPixels(driver, driver.surface, visible, brush, rop, null);
    for (let y = visible.top; y < visible.bottom; y++)
      driver.scanLine(y, visible.left, visible.right, brush, rop);
  }
}

/** In an order in which none is drawn on before it has served as the source of another. */
function orderedFor(rects: readonly Rect[], { dx, dy }: SurfaceSource): readonly Rect[] {
  if (rects.length < 2) return rects;
  return [...rects].sort((one, other) => (one.top - other.top) * (dy || 1) || (one.left - other.left) * dx);
}

/** The first of a region's rectangles that ends below row `y`. */
function firstEndingBelow(rects: readonly Rect[], y: number): number {
  let low = 0;
  for (let high = rects.length; low < high;) {
    const middle = (low + high) >> 1;
    if (rects[middle].bottom > y) high = middle;
    else low = middle + 1;
  }
  return low;
}
