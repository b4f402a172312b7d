// Planes are worked 32 pixels at a time. A word is read little-endian from any byte, so its low byte is leftmost.

export const swapBytes = (word: number): number =>
  (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);

const MASKS = {
  left: Int32Array.from({ length: 33 }, (_, pixels) => (pixels ? swapBytes(-1 << (32 - pixels)) : 0)),
};

/** The bits of a word's leftmost pixels. */
export const leftMask = (pixels: number): number => MASKS.left[pixels < 0 ? 0 : pixels > 32 ? 32 : pixels];

/** The bits from pixel `left` up to `right` in the word at `byte`. */
export const wordMask = (byte: number, left: number, right: number): number =>
  leftMask(right - 8 * byte) & ~leftMask(left - 8 * byte);

/** A plane's bit of a pixel value, for 32 pixels. */
export const planeWord = (pixel: number, plane: number): number => (pixel << (31 - plane)) >> 31;

export const repeatByte = (byte: number): number => Math.imul(byte, 0x01010101);

/** The fourth byte of a true-colour pixel's word. */
export const ALPHA = 0xff << 24;

/** Sets the bits of `cover` to those of `paint`. */
export function mergeWord(words: Int32Array, at: number, cover: number, paint: number): void {
  const old = words[at];
  words[at] = old ^ ((old ^ paint) & cover);
}
