import { ahead } from '../fixed-memory.js';
import { ROP_PATTERN, solidBrush, type DeviceBrush } from '../rop.js';
import { plotGlyphs, type GlyphRun } from '../text/glyph-run.js';
import { blitLists } from '../text/list-blitter.js';
import { blitToPlanes } from '../text/plane-blitter.js';
import type { PreparedFont } from '../text/prepared-font.js';
import { paintRect } from './blit.js';
import { Framebuffer } from './framebuffer.js';
import { pixelRow, rowTable } from './pixel-row.js';
import { planeWord, repeatByte, wordMask } from './plane-words.js';

/** From this height, so much of a line is blank that transparent text is quicker from lists than through the strip. */
const TALL = 24;

const MEMORY = {
  row: ahead(pixelRow),
  colors: rowTable,
  /** Each bit of a byte moved to the bottom of a nibble, so that four planes' bytes add up to eight pixel values. */
  spread: Int32Array.from({ length: 256 }, (_, byte) => parseInt(byte.toString(2), 16)),
};

/** The eight pixel values in byte `at` of each plane, a nibble each, the leftmost highest. */
function nibblesAt(bits: Uint8Array, at: number, planes: number, pitch: number): number {
  const { spread } = MEMORY;
  if (planes === 1) return spread[bits[at]];
  const third = (at + pitch + pitch) | 0;
  const low = spread[bits[at]] | (spread[bits[(at + pitch) | 0]] << 1);
  return low | (spread[bits[third]] << 2) | (spread[bits[(third + pitch) | 0]] << 3);
}

/** From pixels in the nibbles' order 0, 4, 1, 5, 2, 6, 3, 7. The multiplication moves each bit to its place. */
const planeByte = (nibbles: number, plane: number): number =>
  Math.imul((nibbles >> plane) & 0x11111111, 0x01020408) >>> 24;

/** Four planes' bytes for each row of a brush. */
const brushBytes = ({ pattern32 }: DeviceBrush): number[] =>
  Array.from({ length: 32 }, (_, at) => {
    let byte = 0;
    for (let x = 0; x < 8; x++) byte = (byte << 1) | ((pattern32[8 * (at >> 2) + x] >> (at & 3)) & 1);
    return byte;
  });

/** Monochrome, and the four planes of the EGA and VGA. Row `y` of plane `p` is row `y * planes + p` of memory. */
export class BitPlanes extends Framebuffer {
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

  protected fillRows(left: number, top: number, right: number, bottom: number, pixel: number): void {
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

  override drawText(font: PreparedFont, run: GlyphRun): void {
    if (this.rowBytes < 4) {
      this.fillBackground(run);
      return plotGlyphs(this, font, run, run.first, run.end);
    }
    const suitsLists = font.image.height >= TALL && run.backgroundRight <= run.box.left;
    if (!suitsLists || !this.words) return blitToPlanes(this, font, run);
    run.findWhole(font);
    blitLists(this, font, run);
    const { first, wholeFirst, wholeEnd, end } = run;
    run.end = wholeFirst;
    if (first < wholeFirst) blitToPlanes(this, font, run);
    run.first = wholeEnd;
    run.end = end;
    if (wholeEnd < end) blitToPlanes(this, font, run);
  }

  readRow(y: number, left: number, right: number): void {
    const { row } = MEMORY;
    const { bits, planes, widthBytes } = this;
    const count = right - (left & ~7);
    for (
      let x = 0, at = y * planes * widthBytes + (left >> 3);
      x < count;
      x = (x + 8) | 0, at = (at + 1) | 0
    ) {
      const nibbles = nibblesAt(bits, at, planes, widthBytes);
      row[0][x] = nibbles >>> 28;
      row[1][x] = (nibbles >> 24) & 15;
      row[2][x] = (nibbles >> 20) & 15;
      row[3][x] = (nibbles >> 16) & 15;
      row[4][x] = (nibbles >> 12) & 15;
      row[5][x] = (nibbles >> 8) & 15;
      row[6][x] = (nibbles >> 4) & 15;
      row[7][x] = nibbles & 15;
    }
    if (left & 7) pixelRow.copyWithin(0, left & 7, count);
  }

  packRow(count: number, into: Uint8Array, at: number, planePitch: number): void {
    const { row } = MEMORY;
    const inColor = this.planes === 4;
    if (count & 7) pixelRow.fill(0, count, count + 7);
    for (let x = 0; x < count; x = (x + 8) | 0, at = (at + 1) | 0) {
      const left = (row[0][x] << 28) | (row[1][x] << 20) | (row[2][x] << 12) | (row[3][x] << 4);
      const nibbles = left | (row[4][x] << 24) | (row[5][x] << 16) | (row[6][x] << 8) | row[7][x];
      into[at] = planeByte(nibbles, 0);
      if (!inColor) continue;
      into[(at + planePitch) | 0] = planeByte(nibbles, 1);
      into[(at + (planePitch << 1)) | 0] = planeByte(nibbles, 2);
      into[(at + (planePitch << 1) + planePitch) | 0] = planeByte(nibbles, 3);
    }
  }

  solidWord(pixel: number, plane: number): number {
    return planeWord(pixel, plane);
  }

  patternWord(brush: DeviceBrush, y: number, plane: number): number {
    return repeatByte((brush.planeBytes ??= brushBytes(brush))[4 * (y & 7) + plane]);
  }

  protected readColors(y: number): void {
    const { row, colors } = MEMORY;
    const { bits, width, planes, widthBytes } = this;
    for (let x = 0, at = y * planes * widthBytes; x < width; x = (x + 8) | 0, at = (at + 1) | 0) {
      const nibbles = nibblesAt(bits, at, planes, widthBytes);
      row[0][x] = colors[nibbles >>> 28];
      row[1][x] = colors[(nibbles >> 24) & 15];
      row[2][x] = colors[(nibbles >> 20) & 15];
      row[3][x] = colors[(nibbles >> 16) & 15];
      row[4][x] = colors[(nibbles >> 12) & 15];
      row[5][x] = colors[(nibbles >> 8) & 15];
      row[6][x] = colors[(nibbles >> 4) & 15];
      row[7][x] = colors[nibbles & 15];
    }
  }
}
