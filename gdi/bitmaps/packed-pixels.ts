/** Rows of 1, 2, 4 or 8 bits a pixel, the leftmost pixel in the highest bits, as every format of the era has them. */

/** ORs each of `packed`'s values, shifted up to bit `plane`, into `row`. */
export function unpackRow(packed: Uint8Array, depth: number, row: Uint8Array, plane = 0): void {
  const mask = (1 << depth) - 1;
  for (let x = 0, bit = 0; x < row.length; x++, bit += depth) {
    row[x] |= ((packed[bit >> 3] >> (8 - depth - (bit & 7))) & mask) << plane;
  }
}

/** `length` bytes that hold `depth` bits of each pixel, from bit `plane` up. */
export function packRow(row: Uint8Array, depth: number, length: number, plane = 0): Uint8Array {
  const packed = new Uint8Array(length);
  const mask = (1 << depth) - 1;
  for (let x = 0, bit = 0; x < row.length; x++, bit += depth) {
    packed[bit >> 3] |= ((row[x] >> plane) & mask) << (8 - depth - (bit & 7));
  }
  return packed;
}

/** The bits a pixel that a palette is saved with. */
export const depthOf = (palette: readonly unknown[]): 1 | 4 | 8 =>
  palette.length <= 2 ? 1 : palette.length <= 16 ? 4 : 8;
