import type { Surface } from '../../drivers/surface.js';

/** The brush where the source is clear, and the destination where it is set. */
export const GRAY_ROP = 0xb8;

/** Clear at the black pixels of `scratch` that lie on a chequerboard, which starts at its corner. */
export function grayMask(scratch: Surface): Uint8Array {
  const { width } = scratch;
  return scratch
    .toIndices()
    .map((white, at) => (white || ((at % width) + Math.floor(at / width)) & 1 ? 0xff : 0));
}
