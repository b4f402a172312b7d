import { DashCounter } from './dashes.js';
import { NO_PIXEL, type Driver, type PhysicalPen } from './driver.js';
import type { Framebuffer } from './framebuffers/framebuffer.js';
import { paintRun, SHORT_LINE } from './framebuffers/line-loops.js';
import { LineRun } from './framebuffers/line-run.js';
import { mixPlaces, PLACES, placesAcross, placesDown } from './framebuffers/places.js';
import { contains, type Rect } from './rect.js';
import { applyRop, ROP_PATTERN } from './rop.js';
import { pixelMask } from './surface.js';

export type PixelAccess = Pick<Driver, 'getPixel' | 'setPixel'>;

export const SOLID_DASHES = 0xff;

/**
 * Whether a line that passes midway between two pixels takes the lower one (for a shallow line; a steep one
 * mirrors it), given its length along its minor and major axes. Each driver had a rule of its own.
 */
export type TieRule = (minor: number, major: number) => boolean;

const run = new LineRun();

/**
 * Draws thin lines with one pen and inside one clip. A line takes one pixel a step along its major axis, the longer
 * one, and sidesteps along its minor axis to stay on the nearest pixel.
 */
export class LineDrawer {
  // Declared, since a drawer is made for every line, and defining its fields twice would show.
  declare private readonly driver: Driver;
  declare private readonly framebuffer: Framebuffer | null;
  declare private readonly pen: PhysicalPen;
  declare private readonly rop: number;
  declare private readonly clip: Rect;
  /** Null for a solid pen. */
  declare readonly dashes: DashCounter | null;
  /** A solid pen makes a pixel `(old & keep) ^ flip`, whatever the raster operation. */
  declare private readonly keep: number;
  declare private readonly flip: number;

  /** `framebuffer` is the driver's memory, if it may be written directly. */
  constructor(driver: Driver, framebuffer: Framebuffer | null, pen: PhysicalPen, rop: number, clip: Rect) {
    this.driver = driver;
    this.framebuffer = framebuffer;
    this.pen = pen;
    this.rop = rop;
    this.clip = clip;
    this.dashes = pen.dashes === SOLID_DASHES ? null : new DashCounter(driver.info, pen.dashSum ?? 0);
    this.flip = rop === ROP_PATTERN ? pen.pixel : applyRop(rop, pen.pixel, 0, 0);
    this.keep = rop === ROP_PATTERN ? 0 : applyRop(rop, pen.pixel, 0, -1) ^ this.flip;
  }

  polyline(points: ArrayLike<number>, tieRule: TieRule): void {
    for (let at = 2; at < points.length; at += 2) {
      if (this.framebuffer && !this.dashes) at = this.drawShortSegments(this.framebuffer, points, at);
      if (at >= points.length) return;
      const dx = points[at] - points[at - 2];
      const dy = points[at + 1] - points[at - 1];
      const major = Math.max(Math.abs(dx), Math.abs(dy));
      const minor = Math.min(Math.abs(dx), Math.abs(dy));
      // Level, upright and diagonal lines have no ties.
      const low = minor !== 0 && minor !== major && tieRule(minor, major);
      this.dashes?.startSegment(dx, dy);
      this.steps(points[at - 2], points[at - 1], dx, dy, low === dy > 0, 0, major);
    }
  }

  /** Steps `from` up to `to` of the line that sets out from (x, y). On a tie, `early` sidesteps at once. */
  steps(x: number, y: number, dx: number, dy: number, early: boolean, from: number, to: number): void {
    const { clip, framebuffer } = this;
    run.aim(x, y, dx, dy, early, to);
    const isWhole = from === 0 && contains(clip, x, y) && contains(clip, x + dx, y + dy);
    if (!isWhole) run.cut(from, clip);
    if (run.count <= 0) return;
    if (framebuffer && !this.dashes) paintRun(framebuffer, run, this.keep, this.flip);
    else this.plotRun();
  }

  /**
   * A curve is made of many short segments that are level, upright or diagonal, which need no `LineRun`. This draws
   * those that are inside the clip, from the one that ends at `points[at]`, and returns where it stopped.
   */
  private drawShortSegments(surface: Framebuffer, points: ArrayLike<number>, at: number): number {
    const { left, top, right, bottom } = this.clip;
    let x = points[at - 2] | 0;
    let y = points[at - 1] | 0;
    if (x < left || x >= right || y < top || y >= bottom) return at;
    const across = placesAcross(surface);
    const down = placesDown(surface);
    const places = PLACES;
    let place = (Math.imul(y, down) + Math.imul(x, across)) | 0;
    let listed = 0;
    for (; at < points.length && listed + SHORT_LINE <= places.length; at += 2) {
      const dx = (points[at] - x) | 0;
      const dy = (points[at + 1] - y) | 0;
      const count = Math.abs(dx) | Math.abs(dy);
      if (count >= SHORT_LINE || (dx !== 0 && dy !== 0 && dx !== dy && dx + dy !== 0)) break;
      x = (x + dx) | 0;
      y = (y + dy) | 0;
      if (x < left || x >= right || y < top || y >= bottom) break;
      const step = ((dy > 0 ? down : dy < 0 ? -down : 0) + (dx > 0 ? across : dx < 0 ? -across : 0)) | 0;
      for (const end = listed + count; listed < end; place = (place + step) | 0) places[listed++] = place;
    }
    if (listed > 0) mixPlaces(surface, listed, this.keep, this.flip);
    return at;
  }

  /** For dashes, and for a driver that offers nothing quicker. */
  private plotRun(): void {
    const { driver, dashes, pen, rop } = this;
    const target: PixelAccess = this.framebuffer ?? driver;
    const mask = pixelMask(driver.surface);
    const { stepX, stepY, sidestepX, sidestepY, gain, limit } = run;
    let { x, y, error, sidesteps } = run;
    for (let step = run.first, end = step + run.count; step < end; step++) {
      const pixel = !dashes || (pen.dashes >> dashes.bitAt(step, sidesteps)) & 1 ? pen.pixel : pen.gapPixel;
      if (pixel !== NO_PIXEL)
        target.setPixel(
          x,
          y,
          rop === ROP_PATTERN ? pixel : mask & applyRop(rop, pixel, 0, target.getPixel(x, y)),
        );
      x += stepX;
      y += stepY;
      error += gain;
      if (error >= limit) {
        error -= limit;
        x += sidestepX;
        y += sidestepY;
        sidesteps++;
      }
    }
  }
}
