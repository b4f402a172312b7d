import { WHITE } from '../color.js';
import { Gdi16Error } from '../error.js';
import type { DeviceBrush } from '../rop.js';
import { blitToBytes } from '../text/byte-blitter.js';
import type { GlyphRun } from '../text/glyph-run.js';
import type { PreparedFont } from '../text/prepared-font.js';
import { Framebuffer } from './framebuffer.js';
import { ALPHA } from './plane-words.js';

/** Below this many pixels, calling the engine's own copy costs more than it saves. */
const NATIVE_COPY_WIDTH = 48;

/** True colour: the bytes of a pixel are red, green, blue and 255, and its value is a COLORREF. */
export class PackedWords extends Framebuffer {
  getPixel(x: number, y: number): number {
    return this.view.getInt32(y * this.widthBytes + 4 * x, true) & WHITE;
  }

  setPixel(x: number, y: number, pixel: number): void {
    this.view.setInt32(y * this.widthBytes + 4 * x, pixel | ALPHA, true);
  }

  fill(left: number, top: number, right: number, bottom: number, pixel: number): void {
    const { bits, view, widthBytes } = this;
    const word = pixel | ALPHA;
    const first = top * widthBytes + 4 * left;
    const length = 4 * (right - left);
    for (let y = top, start = first; y < bottom; y++, start += widthBytes) {
      if (y > top && right - left >= NATIVE_COPY_WIDTH) bits.copyWithin(start, first, first + length);
      else
        for (let at = start, end = start + length; at < end; at = (at + 4) | 0) view.setInt32(at, word, true);
    }
  }

  drawText(font: PreparedFont, run: GlyphRun): void {
    const { left, top, bottom } = run.box;
    if (run.groundRight > left) this.fill(left, top, run.groundRight, bottom, run.groundPixel);
    blitToBytes(this, font, run);
  }

  readRow(y: number, left: number, right: number, into: Int32Array): void {
    const { view } = this;
    const start = y * this.widthBytes + 4 * left;
    for (let x = 0; x < right - left; x++) into[x] = view.getInt32((start + (x << 2)) | 0, true) & WHITE;
  }

  packRow(values: Int32Array, count: number, into: DataView, at: number): void {
    for (let x = 0; x < count; x++) into.setInt32((at + (x << 2)) | 0, values[x] | ALPHA, true);
  }

  solidWord(pixel: number): number {
    return pixel;
  }

  patternWord({ pattern32 }: DeviceBrush, y: number, _plane: number, byte: number): number {
    return pattern32[8 * (y & 7) + ((byte >> 2) & 7)];
  }

  override toIndices(): Uint8Array {
    throw new Gdi16Error(
      'unsupported',
      'a true-colour surface has no palette indices: use its bits, or toRgba',
    );
  }

  protected writeRgba(into: Int32Array): void {
    const { view, width, height, widthBytes } = this;
    const rgba = new DataView(into.buffer, into.byteOffset, into.byteLength);
    for (let y = 0, out = 0; y < height; y++) {
      for (let at = y * widthBytes, end = at + 4 * width; at < end; at = (at + 4) | 0, out = (out + 4) | 0)
        rgba.setInt32(out, view.getInt32(at, true) | ALPHA, true);
    }
  }
}
