import type { DeviceBrush } from '../rop.js';
import { Framebuffer } from './framebuffer.js';
import { lookUpRow, pixelRow, rowValues } from './pixel-row.js';
import { repeatByte } from './plane-words.js';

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

  protected fillRows(left: number, top: number, right: number, bottom: number, pixel: number): void {
    const { bits, view, words, widthBytes } = this;
    const width = right - left;
    const word = repeatByte(pixel);
    for (let y = top, start = top * widthBytes + left; y < bottom; y++, start += widthBytes) {
      const end = start + width;
      if (width >= NATIVE_FILL_WIDTH) {
        bits.fill(pixel, start, end);
      } else if (width >= 20 && words !== null) {
        // The aligned words, four at a time, and then a word at each end.
        const last = (end >> 2) - 4;
        for (let at = (start + 3) >> 2; at < last; at = (at + 4) | 0)
          words[at] = words[at + 1] = words[at + 2] = words[at + 3] = word;
        words[last] = words[last + 1] = words[last + 2] = words[last + 3] = word;
        view.setInt32(start, word, true);
        view.setInt32(end - 4, word, true);
      } else if (width >= 4) {
        for (let at = start; at < end - 4; at += 4) view.setInt32(at, word, true);
        view.setInt32(end - 4, word, true);
      } else {
        for (let at = start; at < end; at++) bits[at] = pixel;
      }
    }
  }

  readRow(y: number, left: number, right: number): void {
    pixelRow.set(this.bytesAt(y * this.widthBytes + left, right - left));
  }

  packRow(count: number, into: Uint8Array, at: number): void {
    into.set(rowValues(count), at);
  }

  solidWord(pixel: number): number {
    return repeatByte(pixel & 0xff);
  }

  patternWord({ pattern32 }: DeviceBrush, y: number, _plane: number, byte: number): number {
    let word = 0;
    for (let x = 0; x < 4; x++) word |= (pattern32[8 * (y & 7) + ((byte + x) & 7)] & 0xff) << (8 * x);
    return word;
  }

  protected readColors(y: number): void {
    this.readRow(y, 0, this.width);
    lookUpRow(this.width);
  }
}
