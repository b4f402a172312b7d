// Cuts a rectangle of any format into columns of words over which a raster operation's masks do not change.

import type { Rect } from '../rect.js';
import { usesPattern, type DeviceBrush } from '../rop.js';
import type { MonoValues } from './blit-source.js';
import type { Framebuffer } from './framebuffer.js';
import { ALPHA, wordMask } from './plane-words.js';
import { NO_MEMORY, WordJob, type Memory } from './word-job.js';
import { mixWords } from './word-loops.js';

/** A source in memory, with as many bits a pixel as the target. It must not overlap what is drawn. */
export interface SourceBits {
  readonly memory: Memory;
  /** The byte with the pixel for the rectangle's top left, and how many bits into the byte that starts. */
  readonly at: number;
  readonly bit: number;
  /** The bytes to the next row, and to the next plane. With 0, the same serves again. */
  readonly pitch: number;
  readonly planePitch: number;
  /** If given, the source is a mask, whose clear and set bits stand for these. */
  readonly mono: MonoValues | null;
}

/** Words are read whole, so a source needs up to so many bytes before and after its pixels. */
export const SOURCE_MARGIN = 8;

const job = new WordJob();

/** Row `row` of the truth table where the pattern's bit is clear, and row `row + 4` where it is set. */
const resultOf = (rop: number, row: number, pattern: number): number =>
  (-((rop >> row) & 1) & ~pattern) | (-((rop >> (row + 4)) & 1) & pattern);

/** `cover` has the bits to draw; `zero` and `one` are the words for which the source's clear and set bits stand. */
function setMasks(
  rop: number,
  pattern: number,
  zero: number,
  one: number,
  alpha: number,
  cover: number,
): void {
  // With this pattern, the result is neither ^ (D & destination) ^ (S & source) ^ (D & S & both).
  const neither = resultOf(rop, 0, pattern);
  const destination = neither ^ resultOf(rop, 1, pattern);
  const source = neither ^ resultOf(rop, 2, pattern);
  const both = neither ^ destination ^ source ^ resultOf(rop, 3, pattern);
  const mixed = cover & ~alpha;
  job.and = ((destination ^ (zero & both)) & mixed) | ~cover;
  job.xor = ((neither ^ (zero & source)) | alpha) & cover;
  job.andChange = (zero ^ one) & both & mixed;
  job.xorChange = (zero ^ one) & source & mixed;
}

/** `words` words of each row, from byte `byte`; of each, the bits of `edge`. */
function mixColumns(
  target: Framebuffer,
  { left, top, bottom }: Rect,
  brush: DeviceBrush,
  rop: number,
  source: SourceBits | null,
  byte: number,
  words: number,
  edge: number,
): void {
  const { planes, bitsPixel, widthBytes } = target;
  const { solid, coverage } = brush;
  // A pattern repeats every eight pixels, so words that far apart are alike.
  const down = solid ? 1 : 8;
  const across = solid || bitsPixel === 1 ? 1 : bitsPixel >> 2;
  const alpha = bitsPixel === 32 ? ALPHA : 0;
  const sourceBit = (source?.bit ?? 0) + 8 * byte - left * bitsPixel;
  const mono = source?.mono;
  // Where every plane is treated alike, the rows of four planes are four times as many rows of one.
  const planesAreAlike =
    solid && !mono && !usesPattern(rop) && (!source || source.pitch === planes * source.planePitch);
  const together = planesAreAlike ? planes : 1;
  job.pitch = ((down * planes * widthBytes) / together) | 0;
  job.step = 4 * across;
  job.shift = sourceBit & 7;
  job.sourcePitch = source ? ((down * source.pitch) / together) | 0 : 0;

  for (let y = top; y < bottom && y < top + down; y++) {
    job.rows = solid ? (bottom - y) * together : (bottom - y + 7) >> 3;
    for (let plane = 0; plane < planes; plane += together) {
      const zero = mono ? target.solidWord(mono.zero, plane) : 0;
      const one = mono ? target.solidWord(mono.one, plane) : source ? -1 : 0;
      for (let word = 0; word < words && word < across; word++) {
        const at = byte + 4 * word;
        const pattern = solid
          ? target.solidWord(brush.pixel, plane)
          : target.patternWord(brush, y, plane, at);
        setMasks(
          rop,
          pattern,
          zero,
          one,
          alpha,
          coverage ? edge & target.patternWord(coverage, y, 0, at) : edge,
        );
        job.at = (y * planes + plane) * widthBytes + at;
        job.length = 4 * (words - word);
        if (source)
          job.sourceAt =
            source.at + (y - top) * source.pitch + plane * source.planePitch + (sourceBit >> 3) + 4 * word;
        mixWords(job);
      }
    }
  }
}

/** The target's rows must be at least a word long. */
export function mixRect(
  target: Framebuffer,
  rect: Rect,
  brush: DeviceBrush,
  rop: number,
  source: SourceBits | null,
): void {
  const leftBit = rect.left * target.bitsPixel;
  const rightBit = rect.right * target.bitsPixel;
  job.target = target;
  if (source) job.source = source.memory;
  for (let byte = leftBit >> 3; 8 * byte < rightBit;) {
    const whole = 8 * byte < leftBit ? 0 : (rightBit - 8 * byte) >> 5;
    // A row's last word steps back inside the row.
    const at = Math.min(byte, target.rowBytes - 4);
    const edge = whole > 0 ? -1 : wordMask(at, Math.max(leftBit, 8 * byte), rightBit);
    mixColumns(target, rect, brush, rop, source, at, whole || 1, edge);
    byte += 4 * (whole || 1);
  }
  // So that the job does not keep a dead surface's memory alive.
  job.target = job.source = NO_MEMORY;
}
