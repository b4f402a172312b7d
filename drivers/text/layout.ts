import type { DrawMode } from '../driver.js';

/** What spacing needs to know of a font. */
export interface Spacing {
  /** For each of the 256 codes. */
  readonly advances: Int32Array;
  readonly breakChar: number;
}

/** Keeps sums within 32 bits. Nothing that far out can be seen. */
export const FAR = 2 ** 30 - 2 ** 27;

/** So many distances, each a word with a word of extra, cannot add up to that. */
const SHORT = 4096;

/** Where each cell of a string starts. One is used again and again, so that drawing allocates nothing. */
export class Layout {
  /** From the first cell's left edge. */
  offsets = new Int32Array(256);
  /** Whether some cell starts left of the one before it. */
  goesBack = false;
  /** How many cells were placed: all of them, unless they passed the limit. */
  placed = 0;
  /** The sum of the steps. */
  total = 0;
  /** The justification's running error after the last cell. */
  breakErr = 0;

  /** Makes room for so many cells. */
  reserve(count: number): Int32Array {
    if (this.offsets.length < count) this.offsets = new Int32Array(2 * count);
    return this.offsets;
  }

  /** May stop once the string is past `limit` for good. */
  place(
    font: Spacing,
    codes: Uint8Array,
    count: number,
    distances: Int32Array | null,
    mode: DrawMode,
    limit = FAR,
  ): void {
    this.reserve(count);
    this.breakErr = mode.breakErr;
    this.goesBack = false;
    if (distances === null && mode.tBreakExtra === 0 && mode.charExtra >= 0) {
      this.placeEvenly(font.advances, codes, count, mode.charExtra, limit);
    } else if (distances !== null && mode.tBreakExtra === 0 && count <= SHORT) {
      this.placeByDistances(distances, count, mode.charExtra);
    } else {
      this.placeSpaced(font, codes, count, distances, mode);
    }
  }

  /** Where the glyph that ends furthest right ends. Where glyphs overlap, that need not be the last. */
  farthestEdge({ advances }: Spacing, codes: Uint8Array): number {
    const { offsets, placed } = this;
    let edge = 0;
    for (let index = 0; index < placed; index++)
      edge = Math.max(edge, offsets[index] + advances[codes[index]]);
    return edge;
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

  private placeByDistances(distances: Int32Array, count: number, extra: number): void {
    const { offsets } = this;
    let offset = 0;
    let step = 0;
    let signs = 0;
    for (let index = 0; index < count; index++) {
      offsets[index] = offset;
      signs |= step;
      step = (distances[index] + extra) | 0;
      offset = (offset + step) | 0;
    }
    this.placed = count;
    this.total = offset;
    this.goesBack = signs < 0;
  }

  /** A negative step moves the next glyph back, as the study of the VGA's driver found. */
  private placeSpaced(
    { advances, breakChar }: Spacing,
    codes: Uint8Array,
    count: number,
    distances: Int32Array | null,
    mode: DrawMode,
  ): void {
    const { offsets } = this;
    const { charExtra } = mode;
    const justified = mode.tBreakExtra === 0 ? -1 : breakChar;
    let offset = 0;
    let step = 0;
    let signs = 0;
    let index = 0;
    for (; index < count && offset < FAR && offset > -FAR; index++) {
      const code = codes[index];
      offsets[index] = offset;
      signs |= step;
      step = ((distances === null ? advances[code] : distances[index]) + charExtra) | 0;
      if (code === justified) step += this.nextBreakExtra(mode);
      offset = (offset + step) | 0;
    }
    this.placed = index;
    this.total = offset;
    this.goesBack = signs < 0;
  }

  private nextBreakExtra({ breakExtra, breakRem, breakCount }: DrawMode): number {
    this.breakErr -= breakRem;
    // A negative remainder starts with its error on the wrong side, so -3 over 2 is -2 and -2, as recorded.
    const isDue = breakRem < 0 ? this.breakErr >= 0 : breakRem > 0 && this.breakErr <= 0;
    if (!isDue) return breakExtra;
    this.breakErr += Math.sign(breakRem) * breakCount;
    return breakExtra + Math.sign(breakRem);
  }
}
