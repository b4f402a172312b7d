// Copies that the engine's own `set` and `copyWithin` can make, at the speed of memory.
//
// Each call of those costs as much as a thousand bytes. So a rectangle that leaves only narrow margins is copied as
// one run, from its first byte to its last, and the margins between its rows are put back afterwards.

import type { Rect } from '../rect.js';
import type { Framebuffer } from './framebuffer.js';
import { wordMask } from './plane-words.js';

/** Below so many bytes a row, a loop is quicker than a call for each. */
const LEAST_BYTES = { within: 48, between: 160 };
/** Above so many bytes between rows, a call for each row is quicker than keeping those. */
export const MOST_MARGIN = 32;
/** A block that is copied again and again stays this small, and so in the processor's nearest cache. */
const BLOCK_BYTES = 16 * 1024;

const MEMORY = { kept: new Int32Array(32 * 1024) };

function keepColumn(view: DataView, at: number, pitch: number, first: number, end: number): void {
  const { kept } = MEMORY;
  for (let index = first; index < end; index++, at = (at + pitch) | 0) kept[index] = view.getInt32(at, true);
}

function restoreColumn(
  view: DataView,
  at: number,
  pitch: number,
  first: number,
  end: number,
  drawn: number,
): void {
  const { kept } = MEMORY;
  for (let index = first; index < end; index++, at = (at + pitch) | 0)
    view.setInt32(at, kept[index] ^ ((kept[index] ^ view.getInt32(at, true)) & drawn), true);
}

/** The bytes from a rectangle's first to its last, which can all be overwritten between `open` and `close`. */
class Run {
  start = 0;
  end = 0;
  private firstByte = 0;
  private lastByte = 0;
  /** The words of each margin, and how many margins there are. */
  private words = 0;
  private margins = 0;

  /** Returns false if a call for each row would be quicker. */
  open(target: Framebuffer, { left, top, right, bottom }: Rect): boolean {
    const { bits, view, planes, bitsPixel, widthBytes } = target;
    const rightByte = (right * bitsPixel) >> 3;
    const margin = widthBytes - rightByte + ((left * bitsPixel + 7) >> 3);
    const margins = (this.margins = (bottom - top) * planes - 1);
    const words = (this.words = (margin + 3) >> 2);
    const isNarrow =
      margin <= MOST_MARGIN && 2 * margin + 8 <= widthBytes && words * margins <= MEMORY.kept.length;
    if (!isNarrow || (margin > 0 && target.isShared)) return false;

    const rowAt = top * planes * widthBytes;
    this.start = rowAt + ((left * bitsPixel) >> 3);
    this.end = rowAt + margins * widthBytes + ((right * bitsPixel + 7) >> 3);
    this.firstByte = bits[this.start];
    this.lastByte = bits[this.end - 1];
    for (let word = 0; word < words; word++)
      keepColumn(view, rowAt + rightByte + 4 * word, widthBytes, word * margins, (word + 1) * margins);
    return true;
  }

  close({ bits, view, planes, bitsPixel, widthBytes }: Framebuffer, { left, top, right }: Rect): void {
    const { start, end, words, margins } = this;
    const leftBit = left * bitsPixel;
    const rightBit = right * bitsPixel;
    for (let word = 0, byte = rightBit >> 3; word < words; word++, byte += 4) {
      // A margin's word can hold the end of one row and the start of the next.
      const drawn = wordMask(byte, leftBit, rightBit) | wordMask(byte - widthBytes, leftBit, rightBit);
      restoreColumn(
        view,
        top * planes * widthBytes + byte,
        widthBytes,
        word * margins,
        (word + 1) * margins,
        drawn,
      );
    }
    bits[start] ^= (bits[start] ^ this.firstByte) & (0xff00 >> (leftBit & 7));
    bits[end - 1] ^= (bits[end - 1] ^ this.lastByte) & ((1 << (-rightBit & 7)) - 1);
  }
}

const run = new Run();

/** Whether these columns, ORed together, all start a byte. */
export const startBytes = ({ bitsPixel }: Framebuffer, columns: number): boolean =>
  ((columns * bitsPixel) & 7) === 0;

/** Makes each row from `top + period` on a copy of the one `period` above. The sides must start bytes. */
export function repeatEachRow(target: Framebuffer, { left, top, right, bottom }: Rect, period: number): void {
  const { bits, planes, bitsPixel, widthBytes } = target;
  const start = (left * bitsPixel) >> 3;
  const length = ((right - left) * bitsPixel) >> 3;
  for (let row = (top + period) * planes; row < bottom * planes; row++) {
    const from = (row - period * planes) * widthBytes + start;
    bits.copyWithin(row * widthBytes + start, from, from + length);
  }
}

/** The same for any rectangle. Returns false if a loop would be quicker. */
export function repeatRows(target: Framebuffer, rect: Rect, period: number): boolean {
  const { bits, planes, bitsPixel, widthBytes } = target;
  if (run.open(target, rect)) {
    const { start, end } = run;
    for (let block = period * planes * widthBytes, at = start + block; at < end;) {
      bits.copyWithin(at, start, start + Math.min(block, end - at));
      at += block;
      if (block < BLOCK_BYTES) block *= 2;
    }
    run.close(target, rect);
    return true;
  }
  const { left, right } = rect;
  if (!startBytes(target, left | right) || (right - left) * bitsPixel < 8 * LEAST_BYTES.within) return false;
  repeatEachRow(target, rect, period);
  return true;
}

function copyBytes(target: Framebuffer, to: number, source: Framebuffer, from: number, count: number): void {
  if (source === target) target.bits.copyWithin(to, from, from + count);
  else target.bits.set(source.bytesAt(from, count), to);
}

/** SRCCOPY from (x + dx, y + dy) of a surface in the same format. Returns false if it cannot, or would be slower. */
export function copyRect(
  target: Framebuffer,
  rect: Rect,
  source: Framebuffer,
  dx: number,
  dy: number,
): boolean {
  const { left, top, right, bottom } = rect;
  const { planes, bitsPixel, widthBytes } = target;
  const length = ((right - left) * bitsPixel) >> 3;
  if (!startBytes(target, dx) || length < LEAST_BYTES.within) return false;
  const toStart = top * planes * widthBytes + ((left * bitsPixel) >> 3);
  const fromStart = (top + dy) * planes * source.widthBytes + (((left + dx) * bitsPixel) >> 3);
  if (source.widthBytes === widthBytes && run.open(target, rect)) {
    copyBytes(target, toStart, source, fromStart, run.end - run.start);
    run.close(target, rect);
    return true;
  }
  if (!startBytes(target, left | right) || (source !== target && length < LEAST_BYTES.between)) return false;
  for (let done = 0, rows = (bottom - top) * planes; done < rows; done++) {
    const row = dy < 0 ? rows - 1 - done : done;
    copyBytes(target, toStart + row * widthBytes, source, fromStart + row * source.widthBytes, length);
  }
  return true;
}
