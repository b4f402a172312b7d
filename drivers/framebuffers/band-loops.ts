// Carries out a large `WordJob` a band of rows at a time: copies the band to fixed memory, works there, and copies it
// back. That takes half the time of working in place, for the reason that fixed-memory.ts gives.

import { ahead, LOOKAHEAD } from '../fixed-memory.js';
import { repeatByte } from './plane-words.js';
import { mixWord, Scratch, shiftWord, type WordJob } from './word-job.js';

/** A band of the target and one of the source fit the processor's nearest cache. */
const BAND_BYTES = 12 * 1024;
const LONGEST_ROW = 128 * 1024;

const newBand = (): Scratch => new Scratch(new ArrayBuffer(LONGEST_ROW + 8 * LOOKAHEAD));
const band = newBand();
const sourceBand = newBand();

const MEMORY = {
  words: ahead(new Int32Array(band.buffer)),
  source: ahead(new Int32Array(sourceBand.buffer)),
  mixWord,
  shiftWord,
};

/** Whether several rows can be copied as one: they must start on words, with not too much between them. */
function rowsAreClose({ target, pitch, sourcePitch, length }: WordJob, hasSource: boolean): boolean {
  const isClose = (distance: number): boolean => (distance & 3) === 0 && distance <= 5 * length;
  return !target.isShared && isClose(pitch) && (!hasSource || isClose(sourcePitch));
}

export function suitsBands(job: WordJob, hasSource: boolean): boolean {
  const { length, step, rows } = job;
  if (length < 48 || step !== 4) return false;
  return length >= 1024 || (rows * length >= 2048 && rowsAreClose(job, hasSource));
}

/** Counts and distances are in words here. */
function mixWithoutSource(rows: number, pitch: number, count: number, { and, xor }: WordJob): void {
  const { words } = MEMORY;
  for (let row = 0, start = 0; row < rows; row++, start = (start + pitch) | 0) {
    let at = start;
    for (const end = (start + (count & ~7)) | 0; at < end; at = (at + 8) | 0) {
      words[0][at] = (words[0][at] & and) ^ xor;
      words[1][at] = (words[1][at] & and) ^ xor;
      words[2][at] = (words[2][at] & and) ^ xor;
      words[3][at] = (words[3][at] & and) ^ xor;
      words[4][at] = (words[4][at] & and) ^ xor;
      words[5][at] = (words[5][at] & and) ^ xor;
      words[6][at] = (words[6][at] & and) ^ xor;
      words[7][at] = (words[7][at] & and) ^ xor;
    }
    for (const end = (start + count) | 0; at < end; at++) words[0][at] = (words[0][at] & and) ^ xor;
  }
}

function mixWithSource(rows: number, pitch: number, count: number, job: WordJob): void {
  const { words, source, mixWord } = MEMORY;
  const { and, xor, andChange, xorChange } = job;
  const sourcePitch = job.sourcePitch >> 2;
  for (let row = 0; row < rows; row++) {
    let at = Math.imul(row, pitch);
    let from = Math.imul(row, sourcePitch);
    const end = (at + count) | 0;
    for (const last = (end - 3) | 0; at < last; at = (at + 4) | 0, from = (from + 4) | 0) {
      words[0][at] = mixWord(words[0][at], source[0][from], and, xor, andChange, xorChange);
      words[1][at] = mixWord(words[1][at], source[1][from], and, xor, andChange, xorChange);
      words[2][at] = mixWord(words[2][at], source[2][from], and, xor, andChange, xorChange);
      words[3][at] = mixWord(words[3][at], source[3][from], and, xor, andChange, xorChange);
    }
    for (; at < end; at++, from = (from + 1) | 0)
      words[0][at] = mixWord(words[0][at], source[0][from], and, xor, andChange, xorChange);
  }
}

function shiftSource(count: number, shift: number): void {
  const { source, shiftWord } = MEMORY;
  const fromLater = repeatByte((1 << shift) - 1);
  for (let at = 0; at < count; at = (at + 2) | 0) {
    const a = source[0][at];
    const b = source[1][at];
    source[0][at] = shiftWord(a, (a >>> 8) | (b << 24), shift, fromLater);
    source[1][at] = shiftWord(b, (b >>> 8) | (source[2][at] << 24), shift, fromLater);
  }
}

export function mixInBands(job: WordJob, hasSource: boolean): void {
  const { target, source, pitch, sourcePitch, length, shift } = job;
  const widest = hasSource ? Math.max(pitch, sourcePitch) : pitch;
  const most = rowsAreClose(job, hasSource) ? Math.ceil(BAND_BYTES / widest) : 1;
  for (let row = 0; row < job.rows; row += most) {
    const rows = Math.min(most, job.rows - row);
    const at = job.at + row * pitch;
    const bytes = (rows - 1) * pitch + length;
    band.bits.set(target.bytesAt(at, bytes));
    if (hasSource) {
      const sourceBytes = (rows - 1) * sourcePitch + length;
      sourceBand.bits.set(
        source.bytesAt(job.sourceAt + row * sourcePitch, shift ? sourceBytes + 1 : sourceBytes),
      );
      if (shift) shiftSource(sourceBytes >> 2, shift);
      mixWithSource(rows, pitch >> 2, length >> 2, job);
    } else {
      mixWithoutSource(rows, pitch >> 2, length >> 2, job);
    }
    target.bits.set(band.bytesAt(0, bytes), at);
  }
}
