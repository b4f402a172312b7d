import { WHITE, type ColorRef } from './color.js';
import { Gdi16Error } from './error.js';

/** A framebuffer or memory bitmap, laid out as Windows 3.1 laid out a device bitmap: top row first. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  /** 4 on the EGA and VGA, whose planes alternate by row; otherwise 1. */
  readonly planes: number;
  /**
   * 8 on the 256-colour VGA. 32 in true colour, with bytes of red, green, blue and 255.
   * Otherwise 1, with the leftmost pixel in the highest bit.
   */
  readonly bitsPixel: number;
  /** The bytes from one row of one plane to the next. Even, unless the display was given another number. */
  readonly widthBytes: number;
  /** The pixels themselves, not a copy. */
  readonly bits: Uint8Array;
  /** The colour of each pixel value. Empty in true colour, where a pixel's value is its colour. */
  readonly palette: readonly ColorRef[];
  /** Only on what `renderText` draws on a transparent background: a pixel's fourth byte is its opacity. */
  readonly hasAlpha?: boolean;
  /** One palette index a pixel, row by row. A true-colour surface has none, and throws. */
  toIndices(): Uint8Array;
  /** Four bytes a pixel, as `ImageData` takes them. Pass `into` to fill the same array at every frame. */
  toRgba(into?: Uint8ClampedArray<ArrayBuffer>): Uint8ClampedArray<ArrayBuffer>;
}

export const isTrueColor = (surface: Surface): boolean =>
  surface.bitsPixel === 32 && surface.palette.length === 0;

/** The bits that a pixel value has. */
export const pixelMask = ({ planes, bitsPixel }: Surface): number =>
  bitsPixel >= 24 ? WHITE : (1 << (planes * bitsPixel)) - 1;

export const colorOfPixel = (surface: Surface, pixel: number): ColorRef =>
  isTrueColor(surface) ? pixel & WHITE : surface.palette[pixel];

const MAX_SIDE = 32767;
const MAX_PIXELS = 256 * 1024 * 1024;

/** Refuses a picture's size before anything is allocated for it. */
export function checkSurfaceSize(width: number, height: number): void {
  const size = `${width} x ${height}`;
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 1 || height < 1) {
    throw new Gdi16Error('bad-argument', `a surface's size must be whole numbers from 1 up, not ${size}`);
  }
  if (width > MAX_SIDE || height > MAX_SIDE) {
    throw new Gdi16Error('too-large', `a surface of ${size} pixels is over the limit of ${MAX_SIDE} a side`);
  }
  if (width * height > MAX_PIXELS) {
    throw new Gdi16Error('too-large', `a surface of ${size} pixels is over the limit of 256 Mpixels`);
  }
}
