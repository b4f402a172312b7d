// A few bytes of a metafile can ask for hours of drawing. So whatever is costly reports its work to its context's
// budget, and is stopped when that runs out. A unit is about the time of painting one pixel through a raster operation.

import type { PhysicalBrush } from '../drivers/driver.js';
import { Gdi16Error } from '../drivers/error.js';
import { ROP_PATTERN } from '../drivers/rop.js';

export const OVER_BUDGET = 'the file asks for more work than is allowed, unless the effort is raised';

/** Each context has one. It has no limit, except while a metafile player plays a record on that context. */
export class Budget {
  left = Infinity;

  /** Call it before the work. What is refused costs nothing, so that one absurd call does not stop the others. */
  spend(units: number): void {
    if (units > this.left) throw new Gdi16Error('too-large', OVER_BUDGET);
    this.left -= units;
  }

  /** For work whose size is known only once it is done. */
  spendAfter(units: number): void {
    this.left -= units;
  }

  /** For painting `pixels` pixels. A plain fill is far quicker than any other. */
  spendOnPaint(pixels: number, brush: PhysicalBrush, rop: number): void {
    this.spend(brush.solid && rop === ROP_PATTERN ? pixels / 32 : pixels);
  }
}
