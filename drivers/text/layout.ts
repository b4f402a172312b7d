import type { DrawMode } from '../driver.js';

/** What spacing needs to know of a font. */
export interface Spacing {
  /** For each of the 256 codes. */
  readonly advances: Int32Array;
  readonly breakChar: number;
}

/** Keeps sums within 32 bits. Nothing that far out can be seen. */
const FAR = 2 ** 30 - 2 ** 27;

/** Where each cell of a string starts. One is used again and again, so that drawing allocates nothing. */
export class Layout {
  /** From the first cell's left edge. They never go back. */
  offsets = new Int32Array(256);
  /** How many cells were placed: all of them, unless they passed the limit. */
  placed = 0;
  /** The sum of the steps. */
  total = 0;
  /** The justification's running error after the last cell. */
  breakErr = 0;

  /** Stops once the string is past `limit` for good. */
  place(
    font: Spacing,
    codes: Uint8Array,
    count: number,
    distances: Int32Array | null,
    mode: DrawMode,
    limit = FAR,
  ): void {
    if (this.offsets.length < count) this.offsets = new Int32Array(2 * count);
    this.breakErr = mode.breakErr;
    if (distances === null && mode.tBreakExtra === 0 && mode.charExtra >= 0) {
      this.placeEvenly(font.advances, codes, count, mode.charExtra, limit);
    } else {
      this.placeSpaced(font, codes, count, distances, mode, limit);
    }
  }

  private placeEvenly(advances: Int32Array, codes: Uint8Array, count: number, extra: number, limit: number) {
    const { offsets } = this;
    let offset = 0;
    let index = 0;
    for (; index < count && offset < limit; index++) {
      offsets[index] = offset;
      offset = (offset + advances[codes[index]] + extra) | 0;
    }
    this.placed = index;
    this.total = offset;
  }

  private placeSpaced(
    { advances, breakChar }: Spacing,
    codes: Uint8Array,
    count: number,
    distances: Int32Array | null,
    mode: DrawMode,
    limit: number,
  ): void {
    const { offsets } = this;
    const { charExtra, breakExtra } = mode;
    const justified = mode.tBreakExtra === 0 ? -1 : breakChar;
    // Only the last step may go back, and by no more than this.
    const end = limit - Math.min(0, charExtra) - Math.min(0, breakExtra - 1);
    let offset = 0;
    let step = 0;
    let index = 0;
    for (; index < count && offset < end; index++) {
      const code = codes[index];
      offsets[index] = offset;
      step = (distances === null ? advances[code] : distances[index]) + charExtra;
      if (code === justified) step += this.nextBreakExtra(mode);
      if (step > 0) offset += step;
    }
    this.placed = index;
    this.total = index === count && step < 0 ? offset + step : offset;
  }

  private nextBreakExtra({ breakExtra, breakRem, breakCount }: DrawMode): number {
    this.breakErr -= breakRem;
    // With a negative remainder the error only grows, so Windows takes a pixel from every break.
    if (breakRem < 0) return this.breakErr >= 0 ? breakExtra - 1 : breakExtra;
    if (breakRem === 0 || this.breakErr > 0) return breakExtra;
    this.breakErr += breakCount;
    return breakExtra + 1;
  }
}
