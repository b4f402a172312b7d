import { NO_PIXEL, type PhysicalBrush } from '../driver.js';
import { applyRop } from '../rop.js';
import { blitToBytes } from '../text/byte-blitter.js';
import type { GlyphRun } from '../text/glyph-run.js';
import type { PreparedFont } from '../text/prepared-font.js';
import { Framebuffer } from './framebuffer.js';

/** Below this many pixels, calling the engine's own fill costs more than it saves. */
const NATIVE_FILL_WIDTH = 128;

/** A byte a pixel, through a palette. */
export class PackedBytes extends Framebuffer {
  getPixel(x: number, y: number): number {
    return this.bits[y * this.widthBytes + x];
  }

  setPixel(x: number, y: number, pixel: number): void {
    this.bits[y * this.widthBytes + x] = pixel;
  }

  fill(left: number, top: number, right: number, bottom: number, pixel: number): void {
    const { bits, view, widthBytes } = this;
    const width = right - left;
    const word = Math.imul(pixel, 0x01010101);
    for (let y = top, start = top * widthBytes + left; y < bottom; y++, start += widthBytes) {
      const end = start + width;
      if (width >= NATIVE_FILL_WIDTH) {
        bits.fill(pixel, start, end);
      } else if (width >= 4) {
        for (let at = start; at < end - 4; at += 4) view.setInt32(at, word, true);
        view.setInt32(end - 4, word, true);
      } else {
        for (let at = start; at < end; at++) bits[at] = pixel;
      }
    }
  }

  paintRow(
    y: number,
    left: number,
    right: number,
    { pattern }: PhysicalBrush,
    rop: number,
    source: Uint8Array | null,
    sourceAt: number,
  ): void {
    const { bits } = this;
    const row = y * this.widthBytes;
    for (let x = left; x < right; x++) {
      const paint = pattern[(y & 7) * 8 + (x & 7)];
      if (paint === NO_PIXEL) continue;
      bits[row + x] = applyRop(rop, paint, source ? source[sourceAt + x] : 0, bits[row + x]);
    }
  }

  drawText(font: PreparedFont, run: GlyphRun): void {
    const { left, top, bottom } = run.box;
    if (run.groundRight > left) this.fill(left, top, run.groundRight, bottom, run.groundPixel);
    blitToBytes(this, font, run);
  }

  protected translate(values: Int32Array, into: Int32Array | Uint8Array): void {
    const { bits, width, height, widthBytes } = this;
    for (let y = 0, out = 0; y < height; y++) {
      for (let at = y * widthBytes, end = at + width; at < end; at++) into[out++] = values[bits[at]];
    }
  }
}
