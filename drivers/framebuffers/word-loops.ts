// The loops that apply a raster operation to little-endian words, whatever pixels those hold.
//
// Once the brush's word is known, every operation comes down to `(destination & and) ^ xor`, where each bit of the
// source picks one of two pairs of masks. Gaps in a brush, the edges of a rectangle, a monochrome source's colours
// and the alpha byte all go into those masks, so the loops know nothing of them.
//
// `| 0` spares a sum V8's check for overflow.

import { repeatByte } from './plane-words.js';

export const NO_MEMORY: DataView = new DataView(new ArrayBuffer(0));

/** Some words of some rows, and what to do to them. Addresses and distances are in bytes. */
export class WordJob {
  view = NO_MEMORY;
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

function mixWithoutSource({ view, at: start, rows, pitch, length, step, and, xor }: WordJob): void {
  for (let row = 0; row < rows; row++, start = (start + pitch) | 0) {
    for (let at = start, end = (start + length) | 0; at < end; at = (at + step) | 0)
      view.setInt32(at, (view.getInt32(at, true) & and) ^ xor, true);
  }
}

function mixAligned(job: WordJob): void {
  const { view, rows, pitch, length, step, source, sourcePitch, and, xor, andChange, xorChange } = job;
  let { at: start, sourceAt } = job;
  for (let row = 0; row < rows; row++, start = (start + pitch) | 0, sourceAt = (sourceAt + sourcePitch) | 0) {
    const distance = (sourceAt - start) | 0;
    for (let at = start, end = (start + length) | 0; at < end; at = (at + step) | 0) {
      const word = source.getInt32((at + distance) | 0, true);
      view.setInt32(
        at,
        (view.getInt32(at, true) & (and ^ (word & andChange))) ^ xor ^ (word & xorChange),
        true,
      );
    }
  }
}

/** Each byte of the source's word is the end of one byte and the start of the next. */
function mixShifted(job: WordJob): void {
  const { view, rows, pitch, length, step, source, sourcePitch, shift, and, xor, andChange, xorChange } = job;
  let { at: start, sourceAt } = job;
  const fromNext = repeatByte((1 << shift) - 1);
  for (let row = 0; row < rows; row++, start = (start + pitch) | 0, sourceAt = (sourceAt + sourcePitch) | 0) {
    const distance = (sourceAt - start) | 0;
    for (let at = start, end = (start + length) | 0; at < end; at = (at + step) | 0) {
      const own = source.getInt32((at + distance) | 0, true) << shift;
      const next = source.getInt32((at + distance + 1) | 0, true) >> (8 - shift);
      const word = own ^ ((own ^ next) & fromNext);
      view.setInt32(
        at,
        (view.getInt32(at, true) & (and ^ (word & andChange))) ^ xor ^ (word & xorChange),
        true,
      );
    }
  }
}

export function mixWords(job: WordJob): void {
  if ((job.andChange | job.xorChange) === 0) {
    if (job.and !== -1 || job.xor !== 0) mixWithoutSource(job);
  } else if (job.shift === 0) mixAligned(job);
  else mixShifted(job);
}
