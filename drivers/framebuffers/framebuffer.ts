import type { ColorRef } from '../color.js';
import type { PhysicalBrush } from '../driver.js';
import { Gdi16Error } from '../error.js';
import { makeRect, setRect } from '../rect.js';
import { deviceBrush, ROP_PATTERN, type DeviceBrush } from '../rop.js';
import { checkSurfaceSize, type Surface } from '../surface.js';
import { plotGlyphs, type GlyphRun } from '../text/glyph-run.js';
import { blitLists } from '../text/list-blitter.js';
import type { PreparedFont } from '../text/prepared-font.js';
import { paintRect } from './blit.js';
import { MOST_MARGIN, repeatRows } from './bulk-copy.js';
import { rowTable, rowValues } from './pixel-row.js';
import { ALPHA } from './plane-words.js';
import type { Memory } from './word-job.js';

export interface SurfaceFormat {
  readonly width: number;
  readonly height: number;
  /** One plane of 1, 8 or 32 bits, or four planes of 1 bit. */
  readonly planes: number;
  readonly bitsPixel: number;
  /** Used as it is, not copied, so surfaces can share one. Empty at 32 bits. */
  readonly palette: readonly ColorRef[];
  /** Memory to draw into, which is left as it is. Without it the surface has its own, with every bit set. */
  readonly bits?: Uint8Array;
  /** From the start of one row of a plane to the next. The default is a row's bytes, made even. */
  readonly widthBytes?: number;
}

/** Addresses are worked out in 32-bit integers. */
const MAX_BYTES = 2 ** 30;
export const MAX_TRUE_COLOR_PIXELS = 64 * 1024 * 1024;

/** A fill so wide is tried as copies of its first row, except in bytes, which the engine fills as quickly. */
const WIDE_BYTES = 128;

const filled = makeRect();

/** The pitch, and the least memory that holds the surface. */
function layoutOf({ width, height, planes, bitsPixel, widthBytes }: SurfaceFormat): [number, number] {
  const pixels = `${width} x ${height} pixels`;
  if (bitsPixel === 32 && width * height > MAX_TRUE_COLOR_PIXELS)
    throw new Gdi16Error('too-large', `a true-colour surface of ${pixels} is over the limit of 64 Mpixels`);
  checkSurfaceSize(width, height);
  const used = (width * bitsPixel + 7) >> 3;
  if (widthBytes === undefined) return [used + (used & 1), (used + (used & 1)) * planes * height];
  if (!Number.isInteger(widthBytes) || widthBytes < used) {
    const needed = `a whole number, at least ${used} for a row of ${width} pixels`;
    throw new Gdi16Error('bad-argument', `widthBytes must be ${needed}, not ${widthBytes}`);
  }
  if (widthBytes * planes * height > MAX_BYTES)
    throw new Gdi16Error(
      'too-large',
      `${pixels} with a widthBytes of ${widthBytes} are over the limit of 1 GB`,
    );
  // A window in the corner of a larger framebuffer has nothing after its last pixel.
  return [widthBytes, widthBytes * (planes * height - 1) + used];
}

/** A surface with the primitives of its pixel format. They take pixel values, and places already clipped. */
export abstract class Framebuffer implements Surface, Memory {
  readonly width: number;
  readonly height: number;
  readonly planes: number;
  readonly bitsPixel: number;
  readonly widthBytes: number;
  readonly bits: Uint8Array;
  readonly palette: readonly ColorRef[];
  /** Reads and writes words at any address. */
  readonly view: DataView;
  /** The same memory, if every row starts and ends on a word. Quicker than the view. */
  readonly words: Int32Array | null;
  /** How many bytes every row has: `widthBytes`, unless the memory ends within the last row. */
  readonly rowBytes: number;
  /** The view's own, kept since they are slow to ask for. */
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly byteLength: number;
  readonly isShared: boolean;

  constructor(format: SurfaceFormat) {
    const { width, height, planes, bits } = format;
    const [widthBytes, least] = layoutOf(format);
    if (bits !== undefined && !(bits instanceof Uint8Array && bits.length >= least)) {
      const given = bits instanceof Uint8Array ? bits.length : 'another type';
      const needed = `a Uint8Array of ${least} bytes for ${width} x ${height} pixels`;
      throw new Gdi16Error('bad-argument', `bits must be ${needed}, not ${given}`);
    }
    this.width = width;
    this.height = height;
    this.planes = planes;
    this.bitsPixel = format.bitsPixel;
    this.palette = format.palette;
    this.widthBytes = widthBytes;
    this.bits = bits ?? new Uint8Array(widthBytes * planes * height).fill(0xff);
    this.buffer = this.bits.buffer;
    this.isShared = Object.prototype.toString.call(this.buffer) === '[object SharedArrayBuffer]';
    this.byteOffset = this.bits.byteOffset;
    this.byteLength = Math.min(this.bits.length, widthBytes * planes * height);
    this.view = new DataView(this.buffer, this.byteOffset, this.byteLength);
    this.rowBytes = this.byteLength - widthBytes * (planes * height - 1);
    const isAligned = (widthBytes | this.rowBytes | this.byteOffset) % 4 === 0;
    this.words = isAligned ? new Int32Array(this.buffer, this.byteOffset, this.byteLength / 4) : null;
  }

  abstract getPixel(x: number, y: number): number;
  abstract setPixel(x: number, y: number, pixel: number): void;
  /** Puts the pixel values from `left` up to `right` in `pixelRow`. */
  abstract readRow(y: number, left: number, right: number): void;
  /** Stores the first `count` values of `pixelRow` in this format, as whole bytes, with each plane `planePitch` on. */
  abstract packRow(count: number, into: Uint8Array, at: number, planePitch: number): void;
  /** A little-endian word of one plane of a row that is all `pixel`. */
  abstract solidWord(pixel: number, plane: number): number;
  /** The same for row `y` painted with a brush, from byte `byte` of the row. */
  abstract patternWord(brush: DeviceBrush, y: number, plane: number, byte: number): number;
  /** Puts row `y` in `pixelRow` as the words of an `ImageData`, which `rowTable` has for each of the palette's colours. */
  protected abstract readColors(y: number): void;
  protected abstract fillRows(left: number, top: number, right: number, bottom: number, pixel: number): void;

  bytesAt(start: number, length: number): Uint8Array {
    return new Uint8Array(this.buffer, this.byteOffset + start, length);
  }

  fill(left: number, top: number, right: number, bottom: number, pixel: number): void {
    const bytes = ((right - left) * this.bitsPixel) >> 3;
    // At a byte a pixel the engine's own fill does a row, and copying wins only on a tall run of whole rows.
    const isBytes = this.bitsPixel === 8;
    const isWide = bytes >= WIDE_BYTES && !isBytes;
    if (bottom - top > (isBytes ? 32 : 8) && (isWide || bytes + MOST_MARGIN >= this.widthBytes)) {
      this.fillRows(left, top, right, top + 1, pixel);
      if (repeatRows(this, setRect(filled, left, top, right, bottom), 1)) return;
    }
    this.fillRows(left, top, right, bottom, pixel);
  }

  drawText(font: PreparedFont, run: GlyphRun): void {
    this.fillBackground(run);
    run.findWhole(font);
    blitLists(this, font, run);
    if (run.first < run.wholeFirst) plotGlyphs(this, font, run, run.first, run.wholeFirst);
    if (run.wholeEnd < run.end) plotGlyphs(this, font, run, run.wholeEnd, run.end);
  }

  protected fillBackground({ box, backgroundRight, backgroundPixel }: GlyphRun): void {
    if (backgroundRight > box.left)
      this.fill(box.left, box.top, backgroundRight, box.bottom, backgroundPixel);
  }

  /** Mixes any brush with what is there. */
  paint(left: number, top: number, right: number, bottom: number, given: PhysicalBrush, rop: number): void {
    const brush = deviceBrush(given, this);
    if (brush.solid && rop === ROP_PATTERN) this.fill(left, top, right, bottom, brush.pixel);
    else paintRect(this, { left, top, right, bottom }, brush, rop);
  }

  /** Detached memory looks empty, and JavaScript drops writes to it in silence. */
  checkMemory(): void {
    if (this.bits.length >= this.byteLength) return;
    throw new Gdi16Error(
      'bad-argument',
      "the surface's bits have been detached or cut short, as by WebAssembly.Memory.grow or a transfer: " +
        'open the display or bitmap again on the new memory',
    );
  }

  toIndices(): Uint8Array {
    this.checkMemory();
    const { width, height } = this;
    const indices = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      this.readRow(y, 0, width);
      indices.set(rowValues(width), y * width);
    }
    return indices;
  }

  toRgba(into = new Uint8ClampedArray(4 * this.width * this.height)): Uint8ClampedArray<ArrayBuffer> {
    this.checkMemory();
    const pixels = this.width * this.height;
    if (into.byteLength !== 4 * pixels || into.byteOffset % 4 !== 0) {
      const given = `${into.byteLength} at offset ${into.byteOffset}`;
      throw new Gdi16Error(
        'bad-argument',
        `toRgba needs ${4 * pixels} bytes on a word boundary, not ${given}`,
      );
    }
    const { width, height, palette } = this;
    const words = new Int32Array(into.buffer, into.byteOffset, pixels);
    for (let pixel = 0; pixel < palette.length; pixel++) rowTable[pixel] = palette[pixel] | ALPHA;
    for (let y = 0; y < height; y++) {
      this.readColors(y);
      words.set(rowValues(width), y * width);
    }
    return into;
  }
}
