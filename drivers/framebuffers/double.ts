// Twice the width is the commonest stretch, and needs no pixel to be unpacked.

import type { Framebuffer } from './framebuffer.js';
import { newRow, pixelRow } from './pixel-row.js';

const doubled = newRow();
const rowBytes = new Uint8Array(pixelRow.buffer);
let result = new Uint8Array(0);

/** For each byte, the two that it becomes: of bit planes, and from 256 on, of a byte a pixel. */
const pairs = Int32Array.from({ length: 512 }, (_, byte) => {
  const widen = (nibble: number): number => 3 * parseInt(nibble.toString(2), 4);
  return byte < 256 ? widen(byte >> 4) | (widen(byte & 15) << 8) : (byte - 256) * 0x101;
});

const MEMORY = { pixelRow, doubled, pairs };

function doubleBytes(count: number, table: number): void {
  const { pixelRow, doubled, pairs } = MEMORY;
  for (let at = 0; 4 * at < count; at++) {
    const word = pixelRow[at];
    doubled[2 * at] = pairs[table | (word & 0xff)] | (pairs[table | ((word >> 8) & 0xff)] << 16);
    doubled[2 * at + 1] = pairs[table | ((word >> 16) & 0xff)] | (pairs[table | (word >>> 24)] << 16);
  }
}

function doubleWords(count: number): void {
  const { pixelRow, doubled } = MEMORY;
  for (let at = 0; at < count; at = (at + 2) | 0) {
    const to = at << 1;
    doubled[to] = doubled[to | 1] = pixelRow[at];
    doubled[to | 2] = doubled[to | 3] = pixelRow[at | 1];
  }
}

/** As `packRow`, with each pixel of row `y` from `left` on taken twice. `left` must start a byte. */
export function packDoubled(
  source: Framebuffer,
  y: number,
  left: number,
  count: number,
  into: Uint8Array,
  at: number,
  planePitch: number,
): void {
  const { planes, bitsPixel, widthBytes } = source;
  const length = (count * bitsPixel + 7) >> 3;
  const sourceLength = (((count + 1) >> 1) * bitsPixel + 7) >> 3;
  if (result.length !== length) result = new Uint8Array(doubled.buffer, 0, length);
  for (let plane = 0; plane < planes; plane++) {
    rowBytes.set(source.bytesAt((y * planes + plane) * widthBytes + ((left * bitsPixel) >> 3), sourceLength));
    if (bitsPixel === 32) doubleWords(sourceLength >> 2);
    else doubleBytes(sourceLength, bitsPixel === 8 ? 256 : 0);
    into.set(result, at + plane * planePitch);
  }
}
