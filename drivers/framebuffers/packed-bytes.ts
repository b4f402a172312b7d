import type { DeviceBrush } from '../rop.js';
import { blitToBytes } from '../text/byte-blitter.js';
import type { GlyphRun } from '../text/glyph-run.js';
import type { PreparedFont } from '../text/prepared-font.js';
import { Framebuffer, rgbaWords } from './framebuffer.js';
import { repeatByte } from './plane-words.js';

/** Below this many pixels, calling the engine's own fill costs more than it saves. */
const NATIVE_FILL_WIDTH = 128;

const TABLES = { colors: rgbaWords };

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
    const word = repeatByte(pixel);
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

  drawText(font: PreparedFont, run: GlyphRun): void {
    const { left, top, bottom } = run.box;
    if (run.groundRight > left) this.fill(left, top, run.groundRight, bottom, run.groundPixel);
    blitToBytes(this, font, run);
  }

  readRow(y: number, left: number, right: number, into: Int32Array): void {
    const { bits } = this;
    const start = y * this.widthBytes + left;
    for (let x = 0; x < right - left; x++) into[x] = bits[(start + x) | 0];
  }

  packRow(values: Int32Array, count: number, into: DataView, at: number): void {
    let x = 0;
    for (; x + 4 <= count; x += 4) {
      const word = values[x] | (values[x + 1] << 8) | (values[x + 2] << 16) | (values[x + 3] << 24);
      into.setInt32((at + x) | 0, word, true);
    }
    for (; x < count; x++) into.setUint8(at + x, values[x]);
  }

  solidWord(pixel: number): number {
    return repeatByte(pixel & 0xff);
  }

  patternWord({ pattern32 }: DeviceBrush, y: number, _plane: number, byte: number): number {
    let word = 0;
    for (let x = 0; x < 4; x++) word |= (pattern32[8 * (y & 7) + ((byte + x) & 7)] & 0xff) << (8 * x);
    return word;
  }

  protected writeRgba(into: Int32Array): void {
    const { colors } = TABLES;
    const { bits, view, width, height, widthBytes } = this;
    for (let y = 0, out = 0; y < height; y++) {
      let at = y * widthBytes;
      const end = at + width;
      for (; at < end - 3; at = (at + 4) | 0, out = (out + 4) | 0) {
        const word = view.getInt32(at, true);
        into[out] = colors[word & 0xff];
        into[(out + 1) | 0] = colors[(word >> 8) & 0xff];
        into[(out + 2) | 0] = colors[(word >> 16) & 0xff];
        into[(out + 3) | 0] = colors[word >>> 24];
      }
      for (; at < end; at++) into[out++] = colors[bits[at]];
    }
  }
}
