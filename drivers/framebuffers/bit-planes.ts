import { NO_PIXEL, type PhysicalBrush } from '../driver.js';
import { applyRop, ROP_PATTERN, solidBrush } from '../rop.js';
import { plotGlyph, type GlyphRun } from '../text/glyph-run.js';
import { blitToPlanes } from '../text/plane-blitter.js';
import type { PreparedFont } from '../text/prepared-font.js';
import { Framebuffer } from './framebuffer.js';
import { planeWord, wordMask } from './plane-words.js';

/** Each bit of a byte moved to the bottom of a nibble, so that four planes' bytes add up to eight pixel values. */
const SPREAD = Int32Array.from({ length: 256 }, (_, byte) => parseInt(byte.toString(2), 16));

/** One plane's bits of the eight pixel values that start at `at`. */
function planeByte(pixels: Int16Array | Uint8Array, at: number, plane: number, wanted = 0xff): number {
  let byte = 0;
  for (let bit = 0; bit < 8; bit++) {
    if (wanted & (0x80 >> bit)) byte |= ((pixels[at + bit] >> plane) & 1) << (7 - bit);
  }
  return byte;
}

/** Monochrome, and the four planes of the EGA and VGA. Row `y` of plane `p` is row `y * planes + p` of memory. */
export class BitPlanes extends Framebuffer {
  readonly words =
    this.planes === 4 && (this.widthBytes | this.bits.byteOffset) % 4 === 0
      ? new Int32Array(this.bits.buffer, this.bits.byteOffset, this.view.byteLength / 4)
      : null;

  getPixel(x: number, y: number): number {
    const { bits, planes, widthBytes } = this;
    let pixel = 0;
    for (let plane = 0; plane < planes; plane++) {
      pixel |= ((bits[(y * planes + plane) * widthBytes + (x >> 3)] >> (~x & 7)) & 1) << plane;
    }
    return pixel;
  }

  setPixel(x: number, y: number, pixel: number): void {
    const { bits, planes, widthBytes } = this;
    const mask = 0x80 >> (x & 7);
    for (let plane = 0; plane < planes; plane++) {
      const at = (y * planes + plane) * widthBytes + (x >> 3);
      bits[at] ^= (bits[at] ^ planeWord(pixel, plane)) & mask;
    }
  }

  fill(left: number, top: number, right: number, bottom: number, pixel: number): void {
    const { view, planes, widthBytes } = this;
    if (widthBytes < 4) {
      for (let y = top; y < bottom; y++)
        this.paintRow(y, left, right, solidBrush(pixel), ROP_PATTERN, null, 0);
      return;
    }
    const first = Math.min(left >> 3, widthBytes - 4);
    const last = Math.max(first, ((right + 7) >> 3) - 4);
    const firstMask = wordMask(first, left, right);
    const lastMask = wordMask(last, left, right);
    for (let row = top * planes; row < bottom * planes; row++) {
      const word = planeWord(pixel, row & (planes - 1));
      const start = row * widthBytes + first;
      const end = row * widthBytes + last;
      const tail = view.getInt32(end, true);
      const head = view.getInt32(start, true);
      view.setInt32(end, tail ^ ((tail ^ word) & lastMask), true);
      view.setInt32(start, head ^ ((head ^ word) & firstMask), true);
      for (let at = start + 4; at < end; at += 4) view.setInt32(at, word, true);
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
    const { bits, planes, widthBytes } = this;
    const patternAt = (y & 7) * 8;
    let painted = 0;
    for (let x = 0; x < 8; x++) if (pattern[patternAt + x] !== NO_PIXEL) painted |= 0x80 >> x;

    for (let plane = 0; plane < planes; plane++) {
      const row = (y * planes + plane) * widthBytes;
      const patternByte = planeByte(pattern, patternAt, plane);
      for (let x = left & ~7; x < right; x += 8) {
        const mask = painted & (0xff >> Math.max(0, left - x)) & (0xff00 >> Math.min(8, right - x));
        const sourceByte = source ? planeByte(source, sourceAt + x, plane, mask) : 0;
        const old = bits[row + (x >> 3)];
        bits[row + (x >> 3)] = old ^ ((old ^ applyRop(rop, patternByte, sourceByte, old)) & mask);
      }
    }
  }

  drawText(font: PreparedFont, run: GlyphRun): void {
    if (this.widthBytes >= 4) return blitToPlanes(this, font, run);
    // A row too short for one word.
    const { left, top, bottom } = run.box;
    if (run.groundRight > left) this.fill(left, top, run.groundRight, bottom, run.groundPixel);
    for (let index = run.first; index < run.end; index++) {
      plotGlyph(this, font, run, index, top - run.y, bottom - run.y);
    }
  }

  protected translate(values: Int32Array, into: Int32Array | Uint8Array): void {
    const { bits, width, height, planes, widthBytes } = this;
    for (let y = 0, out = 0; y < height; y++) {
      for (let x = 0, at = y * planes * widthBytes; x < width; x += 8, at++) {
        let nibbles = 0;
        for (let plane = 0; plane < planes; plane++)
          nibbles |= SPREAD[bits[at + plane * widthBytes]] << plane;
        for (let left = Math.min(8, width - x); left > 0; left--, nibbles <<= 4) {
          into[out++] = values[nibbles >>> 28];
        }
      }
    }
  }
}
