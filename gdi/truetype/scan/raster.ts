/** The pixels of a part of a glyph's box. Its columns and rows count from the box's bottom left corner. */
export class Raster {
  readonly height: number;
  /** Laid out as `GlyphBitmap.bits`. */
  readonly bits: Uint8Array;

  /** It holds the columns from `left` up to `right`, and the rows from `bottom` up to `top`. */
  constructor(
    readonly left: number,
    readonly bottom: number,
    readonly right: number,
    readonly top: number,
  ) {
    this.height = top - bottom;
    this.bits = new Uint8Array(((right - left + 7) >> 3) * this.height);
  }

  isInked(column: number, row: number): boolean {
    if (column < this.left || column >= this.right || row < this.bottom || row >= this.top) return false;
    const x = column - this.left;
    return (this.bits[(x >> 3) * this.height + this.top - 1 - row] & (0x80 >> (x & 7))) !== 0;
  }

  ink(column: number, row: number): void {
    if (row >= this.bottom && row < this.top) this.inkSpan(column, column + 1, row);
  }

  /** Inks the columns from `start` up to `end` of one of the raster's rows. */
  inkSpan(start: number, end: number, row: number): void {
    const { bits, height } = this;
    const first = Math.max(start, this.left) - this.left;
    const last = Math.min(end, this.right) - this.left - 1;
    if (last < first) return;
    let at = (first >> 3) * height + this.top - 1 - row;
    let mask = 0xff >> (first & 7);
    for (let bytes = (last >> 3) - (first >> 3); bytes > 0; bytes--, at += height, mask = 0xff)
      bits[at] |= mask;
    bits[at] |= mask & (0xff80 >> (last & 7));
  }

  /** A copy without the columns from `right` on and the rows from `top` on. */
  cropped(right: number, top: number): Raster {
    const copy = new Raster(this.left, this.bottom, right, top);
    const width = right - this.left;
    for (let byte = 0; 8 * byte < width; byte++) {
      const mask = 0xff00 >> Math.min(8, width - 8 * byte);
      const from = byte * this.height + this.top - top;
      for (let y = 0; y < copy.height; y++) copy.bits[byte * copy.height + y] = this.bits[from + y] & mask;
    }
    return copy;
  }
}
