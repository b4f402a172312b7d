import { WHITE } from '../color.js';
import { Gdi16Error } from '../error.js';
import type { DeviceBrush } from '../rop.js';
import { Framebuffer } from './framebuffer.js';
import { maskRow, MAX_ROW, rowAsBytes } from './pixel-row.js';
import { ALPHA } from './plane-words.js';

const wholeRow = rowAsBytes(MAX_ROW);

/** True colour: the bytes of a pixel are red, green, blue and 255, and its value is a COLORREF. */
export class PackedWords extends Framebuffer {
  getPixel(x: number, y: number): number {
    return this.view.getInt32(y * this.widthBytes + 4 * x, true) & WHITE;
  }

  setPixel(x: number, y: number, pixel: number): void {
    this.view.setInt32(y * this.widthBytes + 4 * x, pixel | ALPHA, true);
  }

  protected fillRows(left: number, top: number, right: number, bottom: number, pixel: number): void {
    const { words, widthBytes } = this;
    const word = pixel | ALPHA;
    for (let y = top; y < bottom; y++) {
      if (words === null || right - left < 4) {
        for (let x = left; x < right; x++) this.setPixel(x, y, pixel);
        continue;
      }
      const start = y * (widthBytes >> 2) + left;
      const last = start + right - left - 4;
      for (let at = start; at < last; at = (at + 4) | 0)
        words[at] = words[at + 1] = words[at + 2] = words[at + 3] = word;
      words[last] = words[last + 1] = words[last + 2] = words[last + 3] = word;
    }
  }

  readRow(y: number, left: number, right: number): void {
    wholeRow.set(this.bytesAt(y * this.widthBytes + 4 * left, 4 * (right - left)));
    maskRow(right - left, WHITE, 0);
  }

  packRow(count: number, into: Uint8Array, at: number): void {
    maskRow(count, WHITE, ALPHA);
    into.set(rowAsBytes(count), at);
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

  protected readColors(y: number): void {
    wholeRow.set(this.bytesAt(y * this.widthBytes, 4 * this.width));
    maskRow(this.width, WHITE, ALPHA);
  }
}
