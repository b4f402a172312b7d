// Once the brush's word is known, every raster operation comes down to `(destination & and) ^ xor`, where each bit of
// the source picks one of two pairs of masks. Gaps in a brush, the edges of a rectangle, a monochrome source's colours
// and the alpha byte all go into those masks, so the loops know nothing of them, nor what pixels a word holds.

/** Bytes, to be read as little-endian words at any address or copied in bulk. */
export interface Memory {
  readonly view: DataView;
  readonly bits: Uint8Array;
  /** Whether another thread may write to it, so that bytes must not be taken away and put back. */
  readonly isShared: boolean;
  bytesAt(start: number, length: number): Uint8Array;
}

/** Memory of our own, for pixels on their way. */
export class Scratch implements Memory {
  readonly bits: Uint8Array;
  readonly view: DataView;
  readonly isShared = false;

  constructor(readonly buffer: ArrayBuffer) {
    this.bits = new Uint8Array(buffer);
    this.view = new DataView(buffer);
  }

  bytesAt(start: number, length: number): Uint8Array {
    return new Uint8Array(this.buffer, start, length);
  }
}

export const NO_MEMORY: Memory = new Scratch(new ArrayBuffer(0));

/** Some words of some rows, and what to do to them. Addresses and distances are in bytes. */
export class WordJob {
  target = NO_MEMORY;
  at = 0;
  rows = 0;
  pitch = 0;
  /** Each row's words are `step` apart, in a stretch of `length`. */
  length = 0;
  step = 0;

  source = NO_MEMORY;
  sourceAt = 0;
  sourcePitch = 0;
  /** How many bits into its first byte the source starts. */
  shift = 0;

  /** The masks where the source's bit is clear, and the bits in which those for a set bit differ. */
  and = 0;
  xor = 0;
  andChange = 0;
  xorChange = 0;
}

export const mixWord = (
  word: number,
  source: number,
  and: number,
  xor: number,
  andChange: number,
  xorChange: number,
): number => (word & (and ^ (source & andChange))) ^ xor ^ (source & xorChange);

/** Each byte of the result is the end of that of `word` and the start of that of `later`, which is read a byte on. */
export const shiftWord = (word: number, later: number, shift: number, fromLater: number): number =>
  ((word << shift) & ~fromLater) | ((later >> (8 - shift)) & fromLater);
