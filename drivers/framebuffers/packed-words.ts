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
    const { view, widthBytes } = this;
    const word = pixel | ALPHA;
    for (let y = top, start = top * widthBytes + 4 * left; y < bottom; y++, start += widthBytes) {
      for (let at = start, end = start + 4 * (right - left); at < end; at = (at + 4) | 0)
        view.setInt32(at, word, true);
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
