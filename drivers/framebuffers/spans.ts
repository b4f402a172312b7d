// Paints many short rows at once, as a polygon's fill needs. A blit's loops take too long to set up for those.

import { paintPixels } from '../paint-pixels.js';
import { makeRect, setRect } from '../rect.js';
import { applyRop, ROP_PATTERN, type DeviceBrush } from '../rop.js';
import type { Framebuffer } from './framebuffer.js';
import { ALPHA, repeatByte, wordMask } from './plane-words.js';

/** Rows that do not overlap, as `y, left, right` in `values` up to `length`. */
export interface Spans {
  readonly values: Int32Array;
  readonly length: number;
}

/** From this many bytes on, the engine's own fill or copy is quicker than a loop. */
const NATIVE_BYTES = 128;

/**
 * A brush and a raster operation make each word `(old & keep) ^ flip`. These have eight words for each of the
 * pattern's eight rows: one for each plane, or else for each column that a word can start at.
 */
const KEEP = new Int32Array(64);
const FLIP = new Int32Array(64);

/** Fills them, unless they are still right from the last time. */
class BrushMasks {
  private brush: DeviceBrush | null = null;
  private rop = 0;
  private depth = 0;

  prepare(surface: Framebuffer, brush: DeviceBrush, rop: number): void {
    const { planes, bitsPixel } = surface;
    if (brush === this.brush && rop === this.rop && planes * bitsPixel === this.depth) return;
    [this.brush, this.rop, this.depth] = [brush, rop, planes * bitsPixel];
    const alpha = bitsPixel === 32 ? ALPHA : 0;
    for (let entry = 0; entry < (brush.solid ? 8 : 64); entry++) {
      const y = entry >> 3;
      const plane = entry & (planes - 1);
      const byte = (entry & 7) * (bitsPixel >> 3);
      const pattern = surface.patternWord(brush, y, plane, byte);
      const painted = brush.coverage ? surface.patternWord(brush.coverage, y, 0, byte) : -1;
      const flip = applyRop(rop, pattern, 0, 0);
      KEEP[entry] = ((flip ^ applyRop(rop, pattern, 0, -1)) & ~alpha) | ~painted;
      FLIP[entry] = (flip | alpha) & painted;
    }
    for (let filled = 8; brush.solid && filled < 64; filled++) {
      KEEP[filled] = KEEP[filled & 7];
      FLIP[filled] = FLIP[filled & 7];
    }
  }
}

const masks = new BrushMasks();
const narrowRow = makeRect();

function mixPlanes({ view, planes, widthBytes, rowBytes }: Framebuffer, { values, length }: Spans): void {
  for (let span = 0; span < length; span += 3) {
    const y = values[span];
    const left = values[span + 1];
    const right = values[span + 2];
    // The words stay inside the row, and the last one leaves out what those before it cover.
    const first = Math.min(left >> 3, rowBytes - 4);
    const following = first + ((((right - 1) >> 3) - first) & ~3);
    const last = Math.min(following, rowBytes - 4);
    const firstMask = wordMask(first, left, right);
    const lastMask = following === first ? 0 : wordMask(last, 8 * following, right);
    for (
      let plane = 0, row = Math.imul(y * planes, widthBytes);
      plane < planes;
      plane++, row = (row + widthBytes) | 0
    ) {
      const clear = ~KEEP[((y & 7) << 3) | plane];
      const flip = FLIP[((y & 7) << 3) | plane];
      const firstWord = view.getInt32((row + first) | 0, true);
      view.setInt32((row + first) | 0, firstWord ^ (((firstWord & clear) ^ flip) & firstMask), true);
      if (lastMask === 0) continue;
      const lastWord = view.getInt32((row + last) | 0, true);
      view.setInt32((row + last) | 0, lastWord ^ (((lastWord & clear) ^ flip) & lastMask), true);
      for (let at = (row + first + 4) | 0, end = (row + following) | 0; at < end; at = (at + 4) | 0)
        view.setInt32(at, clear === -1 ? flip : (view.getInt32(at, true) & ~clear) ^ flip, true);
    }
  }
}

/** A byte or a word a pixel. */
function mixPacked({ view, bits, bitsPixel, widthBytes }: Framebuffer, { values, length }: Spans): void {
  const pixelBytes = bitsPixel >> 3;
  const pixelsInWord = 32 / bitsPixel;
  for (let span = 0; span < length; span += 3) {
    const entries = 8 * (values[span] & 7);
    const right = values[span + 2];
    let x = values[span + 1];
    let at = values[span] * widthBytes + x * pixelBytes;
    for (; x + pixelsInWord <= right; x += pixelsInWord, at = (at + 4) | 0) {
      const entry = entries | (x & 7);
      view.setInt32(at, (view.getInt32(at, true) & KEEP[entry]) ^ FLIP[entry], true);
    }
    for (; x < right; x++, at++) bits[at] = (bits[at] & KEEP[entries | (x & 7)]) ^ FLIP[entries | (x & 7)];
  }
}

/** The bytes from `start` up to `end`, which are at least four. The last store steps back to end with them. */
function storeWords(view: DataView, start: number, end: number, word: number): void {
  if (end - start < 16) {
    for (let at = start; at < end - 4; at += 4) view.setInt32(at, word, true);
    return view.setInt32(end - 4, word, true);
  }
  const last = (end - 16) | 0;
  for (let at = start; ; at = Math.min((at + 16) | 0, last)) {
    view.setInt32(at, word, true);
    view.setInt32((at + 4) | 0, word, true);
    view.setInt32((at + 8) | 0, word, true);
    view.setInt32((at + 12) | 0, word, true);
    if (at === last) return;
  }
}

/** Likewise for at least twenty bytes, and a third quicker, where the memory can be seen as whole words. */
function storeAligned(view: DataView, words: Int32Array, start: number, end: number, word: number): void {
  view.setInt32(start, word, true);
  view.setInt32((end - 4) | 0, word, true);
  const last = ((end >> 2) - 4) | 0;
  for (let at = (start + 3) >> 2; ; at = (at + 4) | 0) {
    if (at > last) at = last;
    words[at] = words[(at + 1) | 0] = words[(at + 2) | 0] = words[(at + 3) | 0] = word;
    if (at === last) return;
  }
}

function fillBytes(
  { view, bits, words, widthBytes }: Framebuffer,
  { values, length }: Spans,
  pixel: number,
): void {
  const word = repeatByte(pixel);
  for (let span = 0; span < length; span += 3) {
    const row = Math.imul(values[span], widthBytes);
    const start = (row + values[span + 1]) | 0;
    const end = (row + values[span + 2]) | 0;
    if (end - start >= NATIVE_BYTES) bits.fill(pixel, start, end);
    else if (words && end - start >= 20) storeAligned(view, words, start, end, word);
    else if (end - start >= 4) storeWords(view, start, end, word);
    else for (let at = start; at < end; at++) bits[at] = pixel;
  }
}

/** Long spans are copied from the longest stretch that is filled already. */
function fillWords({ view, bits, widthBytes }: Framebuffer, { values, length }: Spans, pixel: number): void {
  let model = 0;
  let modelBytes = 0;
  for (let span = 0; span < length; span += 3) {
    const row = Math.imul(values[span], widthBytes);
    const start = (row + 4 * values[span + 1]) | 0;
    const end = (row + 4 * values[span + 2]) | 0;
    for (let at = start; at < end;) {
      const isCopied = modelBytes >= NATIVE_BYTES && end - at >= NATIVE_BYTES;
      const count = Math.min(end - at, isCopied ? modelBytes : NATIVE_BYTES);
      if (isCopied) bits.copyWithin(at, model, model + count);
      else storeWords(view, at, at + count, pixel | ALPHA);
      at += count;
      if (at - start <= modelBytes) continue;
      model = start;
      modelBytes = at - start;
    }
  }
}

/** The spans lie inside the surface, and none is empty. */
export function paintSpans(surface: Framebuffer, spans: Spans, brush: DeviceBrush, rop: number): void {
  const { bitsPixel } = surface;
  if (brush.solid && rop === ROP_PATTERN && bitsPixel > 1)
    return bitsPixel === 8 ? fillBytes(surface, spans, brush.pixel) : fillWords(surface, spans, brush.pixel);
  masks.prepare(surface, brush, rop);
  if (bitsPixel > 1) return mixPacked(surface, spans);
  if (surface.rowBytes >= 4) return mixPlanes(surface, spans);
  // Rows too short to hold a word.
  for (let { values } = spans, span = 0; span < spans.length; span += 3) {
    setRect(narrowRow, values[span + 1], values[span], values[span + 2], values[span] + 1);
    paintPixels(surface, surface, narrowRow, brush, rop, null);
  }
}
