// A few bytes of a metafile can ask for hours of drawing. So whatever is costly reports its work here, and is
// stopped when a budget runs out. A unit is about the time of painting one pixel through a raster operation.

import type { PhysicalBrush } from '../../drivers/driver.js';
import { Gdi16Error } from '../../drivers/error.js';
import { ROP_PATTERN } from '../../drivers/rop.js';

/** Drawing is synchronous, so one budget at most is in force. */
let current: Budget | null = null;

export class Budget {
  constructor(public left: number) {}

  /** Charges to this budget all that `action` spends. */
  cover(action: () => void): void {
    const outer = current;
    // oxlint-disable-next-line typescript/no-this-alias -- it is the one in force, not a shorthand
    current = this;
    try {
      action();
    } finally {
      current = outer;
    }
  }
}

export const OVER_BUDGET = 'the file asks for more work than is allowed, unless the effort is raised';

/** Call it before the work. What is refused costs nothing, so that one absurd call does not stop the others. */
export function spend(units: number): void {
  if (!current) return;
  if (units > current.left) throw new Gdi16Error('too-large', OVER_BUDGET);
  current.left -= units;
}

/** For work whose size is known only once it is done. */
export function spendAfter(units: number): void {
  if (current) current.left -= units;
}

/** For painting `pixels` pixels. A plain fill is far quicker than any other. */
export function spendOnPaint(pixels: number, brush: PhysicalBrush, rop: number): void {
  spend(brush.solid && rop === ROP_PATTERN ? pixels / 32 : pixels);
}
