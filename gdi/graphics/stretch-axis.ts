// Which source pixels make each pixel of a stretched picture, along one axis. Windows' rules differ between columns
// and rows, and between colour and monochrome. The colour rules give every pixel of the recordings of StretchBlt and
// StretchDIBits on the VGA. The monochrome ones are from winbox.js's study of GDI, and no recording checks them.

import { checkRowLength, newRow } from '../../drivers/framebuffers/pixel-row.js';

/** A run of pixels along one axis. */
export interface Extent {
  readonly start: number;
  readonly size: number;
  readonly backwards: boolean;
}

/** From `from` towards `to`, which is left out. So a backward extent includes the pixel at which it starts. */
export const extentOf = (from: number, to: number): Extent =>
  to < from
    ? { start: to + 1, size: from - to, backwards: true }
    : { start: from, size: to - from, backwards: false };

/** The source pixel for a destination pixel, both counted from 0. In shrinking, the last of those that fall together. */
export type StretchRule = (pixel: number, sourceSize: number, size: number) => number;

const inColor =
  (rounding: number): StretchRule =>
  (pixel, sourceSize, size) => {
    if (size < sourceSize)
      return Math.min(sourceSize - 1, Math.floor(((pixel + 1) * sourceSize - (size >> 1) - rounding) / size));
    if (size === sourceSize) return pixel;
    return Math.max(0, Math.floor((pixel * sourceSize + (sourceSize >> 1) - 1 + rounding) / size));
  };

export const colorColumn = inColor(0);
export const colorRow = inColor(1);

/** Our choice: monochrome shrinks as colour does. */
export const monoRow: StretchRule = (pixel, sourceSize, size) =>
  size > sourceSize
    ? Math.floor((pixel * sourceSize + ((sourceSize - 1) >> 1)) / size)
    : colorRow(pixel, sourceSize, size);

export const monoColumn: StretchRule = (pixel, sourceSize, size) => {
  if (size <= sourceSize) return colorColumn(pixel, sourceSize, size);
  // Windows repeats source column s until ((s + 1) * size - size % sourceSize + sourceSize - 1) / sourceSize
  // columns are filled. This is the first s for which that is past `pixel`.
  return Math.floor((pixel * sourceSize + (size % sourceSize)) / size);
};

/** Within a pixel of the same size both ways, Windows does not stretch: it drops or repeats the last column and row. */
export const nearlySame: StretchRule = (pixel, sourceSize) => Math.min(pixel, sourceSize - 1);

/** How one axis is to be stretched. */
export interface AxisPlan {
  readonly from: Extent;
  readonly to: Extent;
  readonly rule: StretchRule;
  /** Whether all the pixels that fall together count, or only the last. */
  readonly merges: boolean;
  /** Mirrored rows count the destination from its other end, and mirrored columns the source. */
  readonly mirrors: 'source' | 'destination' | null;
}

/** For each destination pixel from `start` up to `end`, the source pixels from `first` up to and including `last`. */
export class AxisTable {
  start = 0;
  end = 0;
  readonly first = newRow();
  readonly last = newRow();

  /** Only for the pixels from `low` up to `high`, and of those, the ones whose source lies from 0 up to `limit`. */
  fill({ from, to, rule, merges, mirrors }: AxisPlan, low: number, high: number, limit: number): void {
    const start = Math.max(low, to.start);
    const end = from.size === 0 ? start : Math.min(high, to.start + to.size);
    checkRowLength(end - start);
    let count = 0;
    for (let at = start; at < end; at++) {
      const pixel = mirrors === 'destination' ? to.start + to.size - 1 - at : at - to.start;
      const final = rule(pixel, from.size, to.size);
      const initial = !merges ? final : pixel === 0 ? 0 : rule(pixel - 1, from.size, to.size) + 1;
      const first = from.start + (mirrors === 'source' ? from.size - 1 - final : initial);
      const last = first + final - initial;
      if (last < 0 || first >= limit) continue;
      if (count === 0) this.start = at;
      this.first[count] = Math.max(0, first);
      this.last[count++] = Math.min(limit - 1, last);
    }
    this.end = this.start + count;
  }

  /** The lowest source pixel of the entries from `from` up to `to`. */
  lowest(from = 0, to = this.end - this.start): number {
    return Math.min(this.first[from], this.first[to - 1]);
  }

  /** The one after the highest. */
  beyond(from = 0, to = this.end - this.start): number {
    return Math.max(this.last[from], this.last[to - 1]) + 1;
  }
}
