import { ROP_PATTERN, solidBrush, type DeviceBrush } from '../rop.js';
import { plotGlyph, type GlyphRun } from '../text/glyph-run.js';
import { blitToPlanes } from '../text/plane-blitter.js';
import type { PreparedFont } from '../text/prepared-font.js';
import { paintRect } from './blit.js';
import { RowBuffer } from './blit-source.js';
import { Framebuffer, rgbaWords } from './framebuffer.js';
import { planeWord, repeatByte, wordMask } from './plane-words.js';

const TABLES = {
  /** Each bit of a byte moved to the bottom of a nibble, so that four planes' bytes add up to eight pixel values. */
  spread: Int32Array.from({ length: 256 }, (_, byte) => parseInt(byte.toString(2), 16)),
  colors: rgbaWords,
};

/** The eight pixel values in byte `at` of each plane, a nibble each, the leftmost highest. */
function nibblesAt(bits: Uint8Array, at: number, planes: number, pitch: number): number {
  const { spread } = TABLES;
  if (planes === 1) return spread[bits[at]];
  const third = (at + pitch + pitch) | 0;
  const low = spread[bits[at]] | (spread[bits[(at + pitch) | 0]] << 1);
  return low | (spread[bits[third]] << 2) | (spread[bits[(third + pitch) | 0]] << 3);
}

/** Eight pixel values, a nibble each, in the order 0, 4, 1, 5, 2, 6, 3, 7 that `planeByte` takes. */
function shuffledNibbles(values: Int32Array, at: number): number {
  const left = (values[at] << 24) | (values[at + 1] << 16) | (values[at + 2] << 8) | values[at + 3];
  const right = (values[at + 4] << 24) | (values[at + 5] << 16) | (values[at + 6] << 8) | values[at + 7];
  return (left << 4) | right;
}

/** The multiplication moves one bit of each nibble to its place in the top byte. */
const planeByte = (nibbles: number, plane: number): number =>
  Math.imul((nibbles >> plane) & 0x11111111, 0x01020408) >>> 24;

/** Four planes' bytes for each row of a brush. */
function brushBytes({ pattern32 }: DeviceBrush): number[] {
  const values = pattern32.map((pixel) => pixel & 15);
  return Array.from({ length: 32 }, (_, at) => planeByte(shuffledNibbles(values, 8 * (at >> 2)), at & 3));
}

/** Monochrome, and the four planes of the EGA and VGA. Row `y` of plane `p` is row `y * planes + p` of memory. */
export class BitPlanes extends Framebuffer {
  readonly words =
    this.planes === 4 && (this.widthBytes | this.rowBytes | this.byteOffset) % 4 === 0
      ? new Int32Array(this.buffer, this.byteOffset, this.byteLength / 4)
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
    const { view, planes, widthBytes, rowBytes } = this;
    if (rowBytes < 4) return paintRect(this, { left, top, right, bottom }, solidBrush(pixel), ROP_PATTERN);
    const first = Math.min(left >> 3, rowBytes - 4);
    const last = Math.max(first, ((right + 7) >> 3) - 4);
    const firstMask = wordMask(first, left, right);
    const lastMask = wordMask(last, left, right);
    for (let row = top * planes; row < bottom * planes; row++) {
      const word = planeWord(pixel, row & (planes - 1));
      const start = row * widthBytes + first;
      const end = row * widthBytes + last;
      const lastWord = view.getInt32(end, true);
      const firstWord = view.getInt32(start, true);
      view.setInt32(end, lastWord ^ ((lastWord ^ word) & lastMask), true);
      view.setInt32(start, firstWord ^ ((firstWord ^ word) & firstMask), true);
      for (let at = start + 4; at < end; at += 4) view.setInt32(at, word, true);
    }
  }

  drawText(font: PreparedFont, run: GlyphRun): void {
    if (this.rowBytes >= 4) return blitToPlanes(this, font, run);
    // A row too short for one word.
    const { left, top, bottom } = run.box;
    if (run.groundRight > left) this.fill(left, top, run.groundRight, bottom, run.groundPixel);
    for (let index = run.first; index < run.end; index++) {
      plotGlyph(this, font, run, index, top - run.y, bottom - run.y);
    }
  }

  readRow(y: number, left: number, right: number, into: Int32Array): void {
    const { bits, planes, widthBytes } = this;
    const count = right - left;
    let out = 0;
    for (; (left + out) & 7 && out < count; out++) into[out] = this.getPixel(left + out, y);
    for (let at = y * planes * widthBytes + ((left + 7) >> 3); out < count; out += 8, at++) {
      const nibbles = nibblesAt(bits, at, planes, widthBytes);
      into[out] = nibbles >>> 28;
      into[out + 1] = (nibbles >> 24) & 15;
      into[out + 2] = (nibbles >> 20) & 15;
      into[out + 3] = (nibbles >> 16) & 15;
      into[out + 4] = (nibbles >> 12) & 15;
      into[out + 5] = (nibbles >> 8) & 15;
      into[out + 6] = (nibbles >> 4) & 15;
      into[out + 7] = nibbles & 15;
    }
  }

  packRow(values: Int32Array, count: number, into: DataView, at: number, planePitch: number): void {
    const inColor = this.planes === 4;
    for (let spare = 0; spare < RowBuffer.SPARE; spare++) values[count + spare] = 0;
    for (let x = 0; x < count; x += 8, at++) {
      const nibbles = shuffledNibbles(values, x);
      into.setUint8(at, planeByte(nibbles, 0));
      if (!inColor) continue;
      into.setUint8(at + planePitch, planeByte(nibbles, 1));
      into.setUint8(at + 2 * planePitch, planeByte(nibbles, 2));
      into.setUint8(at + 3 * planePitch, planeByte(nibbles, 3));
    }
  }

  solidWord(pixel: number, plane: number): number {
    return planeWord(pixel, plane);
  }

  patternWord(brush: DeviceBrush, y: number, plane: number): number {
    return repeatByte((brush.planeBytes ??= brushBytes(brush))[4 * (y & 7) + plane]);
  }

  protected writeRgba(into: Int32Array): void {
    const { colors } = TABLES;
    const { bits, width, height, planes, widthBytes } = this;
    for (let y = 0, out = 0; y < height; y++) {
      let at = y * planes * widthBytes;
      for (const end = at + (width >> 3); at < end; at++, out = (out + 8) | 0) {
        const nibbles = nibblesAt(bits, at, planes, widthBytes);
        into[out] = colors[nibbles >>> 28];
        into[(out + 1) | 0] = colors[(nibbles >> 24) & 15];
        into[(out + 2) | 0] = colors[(nibbles >> 20) & 15];
        into[(out + 3) | 0] = colors[(nibbles >> 16) & 15];
        into[(out + 4) | 0] = colors[(nibbles >> 12) & 15];
        into[(out + 5) | 0] = colors[(nibbles >> 8) & 15];
        into[(out + 6) | 0] = colors[(nibbles >> 4) & 15];
        into[(out + 7) | 0] = colors[nibbles & 15];
      }
      for (let x = width & ~7; x < width; x++) into[out++] = colors[this.getPixel(x, y)];
    }
  }
}
