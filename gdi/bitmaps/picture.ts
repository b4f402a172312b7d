import { WHITE, type ColorRef } from '../../drivers/color.js';
import { isTrueColor, type Surface } from '../../drivers/surface.js';

/** Pixels that belong to no display: what a DIB or a picture file holds. Top row first, no padding. */
export type Picture = IndexedPicture | TrueColorPicture;

export interface IndexedPicture {
  readonly width: number;
  readonly height: number;
  /** Up to 256 colours. */
  readonly palette: readonly ColorRef[];
  /** One palette index a pixel. */
  readonly pixels: Uint8Array;
}

export interface TrueColorPicture {
  readonly width: number;
  readonly height: number;
  readonly palette: null;
  /** One COLORREF a pixel. */
  readonly pixels: Uint32Array;
  /** One byte a pixel, 255 for opaque. Absent when every pixel is. */
  readonly alpha?: Uint8Array;
}

/** A copy of what a surface shows now. */
export function pictureOf(surface: Surface): Picture {
  const { width, height, palette } = surface;
  if (isTrueColor(surface)) {
    const rgba = surface.toRgba();
    const [bytes, pixels] = [new DataView(rgba.buffer), new Uint32Array(rgba.buffer)];
    const alpha = surface.hasAlpha && new Uint8Array(pixels.length).map((_, at) => rgba[4 * at + 3]);
    for (let at = 0; at < pixels.length; at++) pixels[at] = bytes.getUint32(4 * at, true) & WHITE;
    return { width, height, palette: null, pixels, ...(alpha && { alpha }) };
  }
  return { width, height, palette: [...palette], pixels: surface.toIndices() };
}

/** The colour of pixel number `y * width + x`. */
export function colorAt(picture: Picture, pixel: number): ColorRef {
  return picture.palette ? (picture.palette[picture.pixels[pixel]] ?? 0) : picture.pixels[pixel];
}
