// Carries out a `WordJob` where the words lie: best for small and narrow rectangles. See fixed-memory.ts on the style.

import { mixInBands, suitsBands } from './band-loops.js';
import { repeatByte } from './plane-words.js';
import { mixWord, shiftWord, type WordJob } from './word-job.js';

const INLINED = { mixWord, shiftWord };

function mixWithoutSource({
  target: { view },
  at: start,
  rows,
  pitch,
  length,
  step,
  and,
  xor,
}: WordJob): void {
  for (let row = 0; row < rows; row++, start = (start + pitch) | 0) {
    for (let at = start, end = (start + length) | 0; at < end; at = (at + step) | 0)
      view.setInt32(at, (view.getInt32(at, true) & and) ^ xor, true);
  }
}

function mixAligned(job: WordJob): void {
  const { mixWord } = INLINED;
  const { rows, pitch, length, step, sourcePitch, and, xor, andChange, xorChange } = job;
  const { view } = job.target;
  const source = job.source.view;
  const inFours = step === 4 ? length & ~15 : 0;
  let { at: start, sourceAt } = job;
  for (let row = 0; row < rows; row++, start = (start + pitch) | 0, sourceAt = (sourceAt + sourcePitch) | 0) {
    let at = start;
    let from = sourceAt;
    // Loading all first lets the loads share one look at each view.
    for (const end = (start + inFours) | 0; at < end; at = (at + 16) | 0, from = (from + 16) | 0) {
      const a = mixWord(view.getInt32(at, true), source.getInt32(from, true), and, xor, andChange, xorChange);
      const b = mixWord(
        view.getInt32((at + 4) | 0, true),
        source.getInt32((from + 4) | 0, true),
        and,
        xor,
        andChange,
        xorChange,
      );
      const c = mixWord(
        view.getInt32((at + 8) | 0, true),
        source.getInt32((from + 8) | 0, true),
        and,
        xor,
        andChange,
        xorChange,
      );
      const d = mixWord(
        view.getInt32((at + 12) | 0, true),
        source.getInt32((from + 12) | 0, true),
        and,
        xor,
        andChange,
        xorChange,
      );
      view.setInt32(at, a, true);
      view.setInt32((at + 4) | 0, b, true);
      view.setInt32((at + 8) | 0, c, true);
      view.setInt32((at + 12) | 0, d, true);
    }
    for (const end = (start + length) | 0; at < end; at = (at + step) | 0, from = (from + step) | 0)
      view.setInt32(
        at,
        mixWord(view.getInt32(at, true), source.getInt32(from, true), and, xor, andChange, xorChange),
        true,
      );
  }
}

function mixShifted(job: WordJob): void {
  const { mixWord, shiftWord } = INLINED;
  const { rows, pitch, length, step, sourcePitch, shift, and, xor, andChange, xorChange } = job;
  const { view } = job.target;
  const source = job.source.view;
  const fromLater = repeatByte((1 << shift) - 1);
  for (let offset = 0; offset < length; offset += step) {
    let at = (job.at + offset) | 0;
    let from = (job.sourceAt + offset) | 0;
    // A column at a time, since the rectangles that come here are narrow.
    for (let row = 0; row < rows; row++, at = (at + pitch) | 0, from = (from + sourcePitch) | 0) {
      const word = shiftWord(
        source.getInt32(from, true),
        source.getInt32((from + 1) | 0, true),
        shift,
        fromLater,
      );
      view.setInt32(at, mixWord(view.getInt32(at, true), word, and, xor, andChange, xorChange), true);
    }
  }
}

export function mixWords(job: WordJob): void {
  const hasSource = (job.andChange | job.xorChange) !== 0;
  if (!hasSource && job.and === -1 && job.xor === 0) return;
  if (suitsBands(job, hasSource)) mixInBands(job, hasSource);
  else if (!hasSource) mixWithoutSource(job);
  else if (job.shift === 0) mixAligned(job);
  else mixShifted(job);
}
