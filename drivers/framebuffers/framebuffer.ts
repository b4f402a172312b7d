import { blueOf, greenOf, redOf, type ColorRef } from '../color.js';
import type { PhysicalBrush } from '../driver.js';
import { Gdi16Error } from '../error.js';
import { checkSurfaceSize, type Surface } from '../surface.js';
import type { GlyphRun } from '../text/glyph-run.js';
import type { PreparedFont } from '../text/prepared-font.js';

export interface SurfaceFormat {
  readonly width: number;
  readonly height: number;
  /** One plane of 1 bit, four planes of 1 bit, or one plane of 8 bits. */
  readonly planes: number;
  readonly bitsPixel: number;
  /** Used as it is, not copied, so surfaces can share one. */
  readonly palette: readonly ColorRef[];
  /** Memory to draw into, which is left as it is. Without it the surface has its own, with every bit set. */
  readonly bits?: Uint8Array;
}

const rgbaBytes = new Uint8Array(256 * 4);
/** The same memory, so that its words are right on a machine of either byte order. */
const rgbaWords = new Int32Array(rgbaBytes.buffer);

/** A surface with the primitives of its pixel format. They take pixel values, and places already clipped. */
export abstract class Framebuffer implements Surface {
  readonly width: number;
  readonly height: number;
  readonly planes: number;
  readonly bitsPixel: number;
  readonly widthBytes: number;
  readonly bits: Uint8Array;
  readonly palette: readonly ColorRef[];
  readonly view: DataView;

  constructor({ width, height, planes, bitsPixel, palette, bits }: SurfaceFormat) {
    checkSurfaceSize(width, height);
    this.width = width;
    this.height = height;
    this.planes = planes;
    this.bitsPixel = bitsPixel;
    this.palette = palette;
    this.widthBytes = 2 * ((width * bitsPixel + 15) >> 4);
    const size = this.widthBytes * planes * height;
    if (bits !== undefined && !(bits instanceof Uint8Array && bits.length >= size)) {
      const given = bits instanceof Uint8Array ? bits.length : 'another type';
      const needed = `a Uint8Array of ${size} bytes for ${width} x ${height} pixels`;
      throw new Gdi16Error('bad-argument', `bits must be ${needed}, not ${given}`);
    }
    this.bits = bits ?? new Uint8Array(size).fill(0xff);
    this.view = new DataView(this.bits.buffer, this.bits.byteOffset, size);
  }

  abstract getPixel(x: number, y: number): number;
  abstract setPixel(x: number, y: number, pixel: number): void;
  abstract fill(left: number, top: number, right: number, bottom: number, pixel: number): void;
  /** `source[sourceAt + x]` is the source pixel for column `x`. */
  abstract paintRow(
    y: number,
    left: number,
    right: number,
    brush: PhysicalBrush,
    rop: number,
    source: Uint8Array | null,
    sourceAt: number,
  ): void;
  abstract drawText(font: PreparedFont, run: GlyphRun): void;
  /** Writes `values[pixel]` for each pixel, row by row. */
  protected abstract translate(values: Int32Array, into: Int32Array | Uint8Array): void;

  toIndices(): Uint8Array {
    const indices = new Uint8Array(this.width * this.height);
    this.translate(
      Int32Array.from({ length: 256 }, (_, pixel) => pixel),
      indices,
    );
    return indices;
  }

  toRgba(into = new Uint8ClampedArray(4 * this.width * this.height)): Uint8ClampedArray<ArrayBuffer> {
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
    this.translate(rgbaWords, new Int32Array(into.buffer, into.byteOffset, pixels));
    return into;
  }
}
