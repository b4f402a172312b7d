import { blueOf, greenOf, redOf, type ColorRef } from '../color.js';
import type { PhysicalBrush } from '../driver.js';
import { Gdi16Error } from '../error.js';
import { deviceBrush, ROP_PATTERN, type DeviceBrush } from '../rop.js';
import { checkSurfaceSize, type Surface } from '../surface.js';
import type { GlyphRun } from '../text/glyph-run.js';
import type { PreparedFont } from '../text/prepared-font.js';
import { paintRect } from './blit.js';
import { RowBuffer } from './blit-source.js';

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

const rgbaBytes = new Uint8Array(256 * 4);
/** The colour of each pixel value for `writeRgba`, as a word that is right on a machine of either byte order. */
export const rgbaWords = new Int32Array(rgbaBytes.buffer);

const indexRow = new RowBuffer();

/** The pitch, and the least memory that holds the surface. */
function layoutOf({ width, height, planes, bitsPixel, widthBytes }: SurfaceFormat): [number, number] {
  checkSurfaceSize(width, height);
  const pixels = `${width} x ${height} pixels`;
  if (bitsPixel === 32 && width * height > MAX_TRUE_COLOR_PIXELS)
    throw new Gdi16Error('too-large', `a true-colour surface of ${pixels} is over the limit of 64 Mpixels`);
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
export abstract class Framebuffer implements Surface {
  readonly width: number;
  readonly height: number;
  readonly planes: number;
  readonly bitsPixel: number;
  readonly widthBytes: number;
  readonly bits: Uint8Array;
  readonly palette: readonly ColorRef[];
  /** Reads and writes words at any address. */
  readonly view: DataView;
  /** How many bytes every row has: `widthBytes`, unless the memory ends within the last row. */
  readonly rowBytes: number;
  /** The view's own, kept since they are slow to ask for. */
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly byteLength: number;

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
    this.byteOffset = this.bits.byteOffset;
    this.byteLength = Math.min(this.bits.length, widthBytes * planes * height);
    this.view = new DataView(this.buffer, this.byteOffset, this.byteLength);
    this.rowBytes = this.byteLength - widthBytes * (planes * height - 1);
  }

  abstract getPixel(x: number, y: number): number;
  abstract setPixel(x: number, y: number, pixel: number): void;
  abstract fill(left: number, top: number, right: number, bottom: number, pixel: number): void;
  abstract drawText(font: PreparedFont, run: GlyphRun): void;
  /** Puts the pixel values from `left` up to `right` at the start of `into`, which is a `RowBuffer`'s. */
  abstract readRow(y: number, left: number, right: number, into: Int32Array): void;
  /** Stores a `RowBuffer`'s first `count` values in this format, as whole bytes, with each plane `planePitch` on. */
  abstract packRow(values: Int32Array, count: number, into: DataView, at: number, planePitch: number): void;
  /** A little-endian word of one plane of a row that is all `pixel`. */
  abstract solidWord(pixel: number, plane: number): number;
  /** The same for row `y` painted with a brush, from byte `byte` of the row. */
  abstract patternWord(brush: DeviceBrush, y: number, plane: number, byte: number): number;
  /** Writes each pixel's colour, row by row. */
  protected abstract writeRgba(into: Int32Array): void;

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
    const row = indexRow.withRoomFor(width).subarray(0, width + RowBuffer.SPARE);
    const filled = row.subarray(0, width);
    for (let y = 0; y < height; y++) {
      this.readRow(y, 0, width, row);
      indices.set(filled, y * width);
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
    this.palette.forEach((color, pixel) => {
      rgbaBytes[4 * pixel] = redOf(color);
      rgbaBytes[4 * pixel + 1] = greenOf(color);
      rgbaBytes[4 * pixel + 2] = blueOf(color);
      rgbaBytes[4 * pixel + 3] = 0xff;
    });
    this.writeRgba(new Int32Array(into.buffer, into.byteOffset, pixels));
    return into;
  }
}
