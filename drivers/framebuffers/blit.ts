// BitBlt on a framebuffer: brings each kind of source into the target's format, and then copies or mixes it.

import type { BlitSource } from '../driver.js';
import { ahead, LOOKAHEAD } from '../fixed-memory.js';
import { paintPixels } from '../paint-pixels.js';
import { makeRect, type Rect } from '../rect.js';
import { ROP_PATTERN, ROP_SOURCE, type DeviceBrush } from '../rop.js';
import { ArraySource, RowSource, SurfaceSource, type MonoValues } from './blit-source.js';
import { copyRect, repeatEachRow, repeatRows, startBytes } from './bulk-copy.js';
import type { Framebuffer } from './framebuffer.js';
import { mixRect, SOURCE_MARGIN, type SourceBits } from './mix.js';
import { Scratch } from './word-job.js';

/** Holds a source on its way: at least one row of the widest surface. */
const SCRATCH_BYTES = 256 * 1024;
const scratch = new Scratch(new ArrayBuffer(SCRATCH_BYTES + 2 * SOURCE_MARGIN + 4 * LOOKAHEAD));

const MEMORY = {
  words: ahead(new Int32Array(scratch.buffer, SOURCE_MARGIN)),
  /** Four monochrome pixels as four bytes of 0 or 255. */
  byteMasks: new Int32Array(Uint8Array.from({ length: 64 }, (_, at) => -((at >> (5 - (at & 3))) & 1)).buffer),
};

const inScratch = (at: number, bit: number, pitch: number, planePitch: number, mono: MonoValues | null) => ({
  memory: scratch,
  at: SOURCE_MARGIN + at,
  bit,
  pitch,
  planePitch,
  mono,
});

/** An operation with no source. */
export function paintRect(target: Framebuffer, rect: Rect, brush: DeviceBrush, rop: number): void {
  if (target.rowBytes < 4) return paintPixels(target, target, rect, brush, rop, null);
  const { left, top, right, bottom } = rect;
  if (rop === ROP_PATTERN && !brush.coverage && bottom - top > 16) {
    mixRect(target, makeRect(left, top, right, top + 8), brush, rop, null);
    if (repeatRows(target, rect, 8)) return;
  }
  mixRect(target, rect, brush, rop, null);
}

/** From a surface with as many bits a pixel as the target: one in its format, or monochrome onto four planes. */
function mixSurface(
  target: Framebuffer,
  rect: Rect,
  brush: DeviceBrush,
  rop: number,
  source: SurfaceSource,
): void {
  const { left, top, right, bottom } = rect;
  const { surface, dx, dy, mono } = source;
  const { planes, bitsPixel, widthBytes } = surface;
  const pitch = planes * widthBytes;
  const planePitch = mono ? 0 : widthBytes;
  const leftBit = (left + dx) * bitsPixel;
  const rowLength = (((right + dx) * bitsPixel + 7) >> 3) - (leftBit >> 3) + pitch - widthBytes;
  const start = (top + dy) * pitch + (leftBit >> 3);
  const end = start + (bottom - top - 1) * pitch + rowLength;
  const overlaps = surface === target && Math.abs(dx) < right - left && Math.abs(dy) < bottom - top;
  const margin = ((right - left) * bitsPixel) % 32 === 0 && bitsPixel > 1 ? 0 : SOURCE_MARGIN;
  if (!overlaps && start >= margin && end + margin <= surface.byteLength) {
    const bits: SourceBits = { memory: surface, at: start, bit: leftBit & 7, pitch, planePitch, mono };
    return mixRect(target, rect, brush, rop, bits);
  }

  // Through the scratch memory, in bands, starting from the end towards which the pixels move.
  const isClose = rowLength <= SCRATCH_BYTES;
  const most = isClose ? 1 + Math.floor((SCRATCH_BYTES - rowLength) / pitch) : 1;
  for (let done = 0; done < bottom - top; done += most) {
    const rows = Math.min(most, bottom - top - done);
    const y = dy < 0 ? bottom - done - rows : top + done;
    const from = start + (y - top) * pitch;
    const apart = isClose ? planePitch : SCRATCH_BYTES / 4;
    if (isClose) copyToScratch(surface, from, (rows - 1) * pitch + rowLength, 0);
    for (let plane = 0; !isClose && plane < planes; plane++)
      copyToScratch(surface, from + plane * widthBytes, rowLength - pitch + widthBytes, plane * apart);
    mixRect(
      target,
      makeRect(left, y, right, y + rows),
      brush,
      rop,
      inScratch(0, leftBit & 7, pitch, apart, mono),
    );
  }
}

function copyToScratch(surface: Framebuffer, from: number, length: number, to: number): void {
  scratch.bits.set(surface.bytesAt(from, length), SOURCE_MARGIN + to);
}

/** Widens the pixels of `bytes` bytes in each of `rows` rows to masks of 8 or 32 bits, in the scratch memory. */
function widenMono(
  { bits, widthBytes }: Framebuffer,
  start: number,
  bytes: number,
  rows: number,
  depth: number,
): void {
  const { words, byteMasks } = MEMORY;
  for (let row = 0, out = 0; row < rows; row++, start = (start + widthBytes) | 0) {
    for (let at = start, end = (start + bytes) | 0; at < end; at++, out = (out + (depth >> 2)) | 0) {
      const byte = bits[at];
      if (depth === 8) {
        words[0][out] = byteMasks[byte >> 4];
        words[1][out] = byteMasks[byte & 15];
        continue;
      }
      words[0][out] = (byte << 24) >> 31;
      words[1][out] = (byte << 25) >> 31;
      words[2][out] = (byte << 26) >> 31;
      words[3][out] = (byte << 27) >> 31;
      words[4][out] = (byte << 28) >> 31;
      words[5][out] = (byte << 29) >> 31;
      words[6][out] = (byte << 30) >> 31;
      words[7][out] = (byte << 31) >> 31;
    }
  }
}

/** From monochrome onto whole bytes. */
function mixMono(
  target: Framebuffer,
  rect: Rect,
  brush: DeviceBrush,
  rop: number,
  source: SurfaceSource,
): void {
  const { left, top, right, bottom } = rect;
  const { surface, dx, dy, mono } = source;
  const { bitsPixel } = target;
  const first = (left + dx) >> 3;
  const bytes = ((right + dx + 7) >> 3) - first;
  const pitch = bytes * bitsPixel;
  const bits = inScratch((((left + dx) & 7) * bitsPixel) >> 3, 0, pitch, 0, mono);
  const most = Math.floor(SCRATCH_BYTES / pitch);
  for (let y = top; y < bottom; y += most) {
    const rows = Math.min(most, bottom - y);
    widenMono(surface, (y + dy) * surface.widthBytes + first, bytes, rows, bitsPixel);
    mixRect(target, makeRect(left, y, right, y + rows), brush, rop, bits);
  }
}

/** From pixel values. Each different row is packed once. */
function mixRows(target: Framebuffer, rect: Rect, brush: DeviceBrush, rop: number, source: RowSource): void {
  const { left, top, right, bottom } = rect;
  const { bits, planes, bitsPixel, widthBytes } = target;
  const isCopy = rop === ROP_SOURCE && !brush.coverage && startBytes(target, left | right);
  const packed = inScratch(0, 0, 0, ((right - left) * bitsPixel + 7) >> 3, null);
  for (const alike = makeRect(left, top, right, top); alike.top < bottom; alike.top = alike.bottom) {
    do alike.bottom++;
    while (alike.bottom < bottom && source.repeats(alike.bottom));
    if (isCopy) {
      const at = alike.top * planes * widthBytes + ((left * bitsPixel) >> 3);
      source.pack(target, alike, bits, at, widthBytes);
      repeatEachRow(target, alike, 1);
    } else {
      source.pack(target, alike, scratch.bits, packed.at, packed.planePitch);
      mixRect(target, alike, brush, rop, packed);
    }
  }
}

/** A `SurfaceSource` may be the target itself. No other source may share the target's memory. */
export function blitRect(
  target: Framebuffer,
  rect: Rect,
  brush: DeviceBrush,
  rop: number,
  source: BlitSource,
): void {
  if (target.rowBytes < 4) return paintPixels(target, target, rect, brush, rop, source);
  if (!(source instanceof SurfaceSource))
    return mixRows(
      target,
      rect,
      brush,
      rop,
      source instanceof RowSource ? source : new ArraySource(source, target),
    );
  if (source.surface.bitsPixel !== target.bitsPixel) return mixMono(target, rect, brush, rop, source);
  const isCopy = rop === ROP_SOURCE && !brush.coverage && !source.mono;
  if (isCopy && copyRect(target, rect, source.surface, source.dx, source.dy)) return;
  mixSurface(target, rect, brush, rop, source);
}
