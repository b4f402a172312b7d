import {
  NO_PIXEL,
  type BlitSource,
  type Driver,
  type PhysicalBrush,
  type PhysicalPen,
} from '../../drivers/driver.js';
import { CP_RECTANGLE } from '../../drivers/gdi-info.js';
import { LineDrawer } from '../../drivers/line.js';
import { intersect, makeRect, setRect, type Rect } from '../../drivers/rect.js';
import { applyRop, ROP_PATTERN, solidBrush } from '../../drivers/rop.js';
import type { Budget } from '../budget.js';
import { RGN_AND } from '../constants.js';
import { drawGdisSegment, isGdisSegment } from './edge-lines.js';
import { Region } from './region.js';

const visible = makeRect();

/** A driver's drawing entries behind a clip region, with GDI standing in for those that it lacks. In pixels. */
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
    for (const clip of this.clip.rects) {
      if (intersect(visible, rect, clip)) this.blitVisible(brush, rop, source);
    }
  }

  span(y: number, left: number, right: number, brush: PhysicalBrush, rop: number): void {
    const { rects } = this.clip;
    for (let index = firstReaching(rects, y); index < rects.length && rects[index].top <= y; index++) {
      if (intersect(visible, setRect(visible, left, y, right, y + 1), rects[index])) {
        this.paintRow(y, brush, rop, null);
      }
    }
  }

  polyline(points: ArrayLike<number>, pen: PhysicalPen, rop: number): void {
    for (const clip of this.clip.rects) this.polylineWithin(clip, this.clip.box, points, pen, rop);
  }

  /** `bounds` is the box of the whole clip, of which `clip` is a part. */
  polylineWithin(clip: Rect, bounds: Rect, points: ArrayLike<number>, pen: PhysicalPen, rop: number): void {
    const { driver } = this;
    if (driver.polyline && driver.info.clip & CP_RECTANGLE) return driver.polyline(points, pen, rop, clip);
    const drawer = new LineDrawer(driver, pen, rop, clip);
    if (!driver.polyline) return drawer.polyline(points, () => false);
    for (let end = 2; end < points.length; end += 2) {
      if (isGdisSegment(points, end, bounds)) drawGdisSegment(drawer, points, end, bounds);
      else driver.polyline([points[end - 2], points[end - 1], points[end], points[end + 1]], pen, rop, clip);
    }
  }

  private blitVisible(brush: PhysicalBrush, rop: number, source: BlitSource | null): void {
    if (this.driver.bitBlt) return this.driver.bitBlt(visible, brush, rop, source);
    for (let y = visible.top; y < visible.bottom; y++) this.paintRow(y, brush, rop, source);
  }

  private paintRow(y: number, brush: PhysicalBrush, rop: number, source: BlitSource | null): void {
    const { driver } = this;
    if (driver.scanLine && !source) return driver.scanLine(y, visible.left, visible.right, brush, rop);
    const { planes, bitsPixel } = driver.surface;
    const mask = (1 << (planes * bitsPixel)) - 1;
    const from = source?.rect ?? visible;
    const sourceAt = (y - from.top) * (from.right - from.left) - from.left;
    for (let x = visible.left; x < visible.right; x++) {
      const paint = brush.pattern[(y & 7) * 8 + (x & 7)];
      if (paint === NO_PIXEL) continue;
      driver.setPixel(
        x,
        y,
        mask & applyRop(rop, paint, source?.pixels[sourceAt + x] ?? 0, driver.getPixel(x, y)),
      );
    }
  }
}

/** The first of a region's rectangles that ends below row `y`. */
function firstReaching(rects: readonly Rect[], y: number): number {
  let low = 0;
  for (let high = rects.length; low < high;) {
    const middle = (low + high) >> 1;
    if (rects[middle].bottom > y) high = middle;
    else low = middle + 1;
  }
  return low;
}
