import { NO_PIXEL, type PhysicalPen } from './driver.js';
import { contains, type Rect } from './rect.js';
import { applyRop, ROP_PATTERN } from './rop.js';

export interface PixelAccess {
  getPixel(x: number, y: number): number;
  setPixel(x: number, y: number, pixel: number): void;
}

/**
 * Whether a line that passes midway between two pixels takes the lower one (for a shallow line; a steep one
 * mirrors it), given its length along its minor and major axes. Each driver had a rule of its own.
 */
export type TieRule = (minor: number, major: number) => boolean;

export const SOLID_DASHES = 0xff;

/** Draws thin lines pixel by pixel, with one pen and inside one clip. */
export class LineDrawer {
  constructor(
    private readonly target: PixelAccess,
    private readonly pen: PhysicalPen,
    private readonly rop: number,
    private readonly clip: Rect,
  ) {}

  polyline(points: ArrayLike<number>, tieRule: TieRule): void {
    for (let at = 2; at < points.length; at += 2) {
      const dx = points[at] - points[at - 2];
      const dy = points[at + 1] - points[at - 1];
      const major = Math.max(Math.abs(dx), Math.abs(dy));
      const low = tieRule(Math.min(Math.abs(dx), Math.abs(dy)), major);
      this.steps(points[at - 2], points[at - 1], dx, dy, low === dy > 0, 0, major);
    }
  }

  /** Steps `from` up to `to` of the line that sets out from (x, y). On a tie, `early` moves sideways at once. */
  steps(x: number, y: number, dx: number, dy: number, early: boolean, from: number, to: number): void {
    const steep = Math.abs(dy) > Math.abs(dx);
    const major = Math.abs(steep ? dy : dx);
    const minor = Math.abs(steep ? dx : dy);
    const signX = dx < 0 ? -1 : 1;
    const signY = dy < 0 ? -1 : 1;
    const first = Math.max(from, stepsToEnter(this.clip, x, y, dx, dy));
    const end = Math.min(to, first + (steep ? heightOf(this.clip) : widthOf(this.clip)));
    if (first >= end) return;

    const start = 2 * first * minor + (early ? major : major - 1);
    let aside = Math.floor(start / (2 * major));
    let error = start - aside * 2 * major;
    for (let step = first; step < end; step++) {
      // Dashes are four pixels long across and three down, to look alike on tall pixels.
      const dash = Math.abs(dx) > Math.abs(dy) ? step >> 2 : (Math.max(0, step - 1) / 3) | 0;
      this.plot(x + signX * (steep ? aside : step), y + signY * (steep ? step : aside), dash & 7);
      error += 2 * minor;
      if (error >= 2 * major) {
        error -= 2 * major;
        aside++;
      }
    }
  }

  private plot(x: number, y: number, dash: number): void {
    const { target, pen, rop } = this;
    const pixel = (pen.dashes >> dash) & 1 ? pen.pixel : pen.gapPixel;
    if (pixel === NO_PIXEL || !contains(this.clip, x, y)) return;
    target.setPixel(x, y, rop === ROP_PATTERN ? pixel : applyRop(rop, pixel, 0, target.getPixel(x, y)));
  }
}

const widthOf = (rect: Rect): number => rect.right - rect.left;
const heightOf = (rect: Rect): number => rect.bottom - rect.top;

/** How many steps the line takes to come between the edges of `rect` along its major axis; 0 or less if it is. */
export function stepsToEnter(rect: Rect, x: number, y: number, dx: number, dy: number): number {
  if (Math.abs(dy) > Math.abs(dx)) return dy > 0 ? rect.top - y : y - (rect.bottom - 1);
  return dx > 0 ? rect.left - x : x - (rect.right - 1);
}
