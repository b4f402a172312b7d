// Later versions of Windows have a stretching mode, HALFTONE, in which the pixels that fall together are averaged.
// Files that ask for it count on that: any of Windows 3.1's modes would drop their thin lines, or blot them.

import { blueOf, greenOf, nearestIndex, redOf, RGB, type ColorRef } from '../../drivers/color.js';
import { colorAt, type Picture, type TrueColorPicture } from '../../gdi/bitmaps/picture.js';

export const HALFTONE = 4;
/** For each pixel of a picture. */
export const AVERAGING_COST = 6;
/** Not a whole number, so that a line shares its pixel with its background in many proportions. */
const THUMBNAIL_RATIO = 4.3;

/** One axis of a shrinking: `size` of a picture's pixels from `start`, which may overhang it, become `shrunk`. */
export interface Shrinking {
  readonly start: number;
  readonly size: number;
  readonly shrunk: number;
}

/** The shrunk pixels that have something of the picture in them. */
function coveredPart({ start, size, shrunk }: Shrinking, length: number): { first: number; count: number } {
  const first = Math.floor((Math.max(0, -start) * shrunk) / size);
  return { first, count: Math.ceil((Math.min(size, length - start) * shrunk) / size) - first };
}

/** From where to where shrunk pixel `at` lies in a picture that is `length` long. Both may be fractions. */
const edgesOf = ({ start, size, shrunk }: Shrinking, at: number, length: number): number[] =>
  [at, at + 1].map((edge) => Math.min(length, Math.max(0, start + (edge * size) / shrunk)));

/** Adds to `sums` the red, green and blue of one row between each of `edges` and the next, times `weight`. */
function addRow(picture: Picture, y: number, edges: Float64Array, weight: number, sums: Float64Array): void {
  const row = y * picture.width;
  for (let column = 0; column < edges.length - 1; column++) {
    const [left, right] = [edges[column], edges[column + 1]];
    for (let x = Math.floor(left); x < right; x++) {
      const share = (weight * (Math.min(x + 1, right) - Math.max(x, left))) / (right - left);
      const color = colorAt(picture, row + x);
      sums[3 * column] += share * redOf(color);
      sums[3 * column + 1] += share * greenOf(color);
      sums[3 * column + 2] += share * blueOf(color);
    }
  }
}

/**
 * Each shrunk pixel is the mean of the area that it covers. What overhangs the picture is left out, so the result
 * starts at (`left`, `top`) of the whole. Null if that leaves nothing.
 */
export function averaged(
  picture: Picture,
  across: Shrinking,
  down: Shrinking,
): { part: TrueColorPicture; left: number; top: number } | null {
  const { first: left, count: width } = coveredPart(across, picture.width);
  const { first: top, count: height } = coveredPart(down, picture.height);
  if (width <= 0 || height <= 0) return null;
  const edges = new Float64Array(width + 1).map((_, x) => edgesOf(across, left + x, picture.width)[0]);
  const pixels = new Uint32Array(width * height);
  const sums = new Float64Array(3 * width);
  for (let row = 0; row < height; row++) {
    const [upper, lower] = edgesOf(down, top + row, picture.height);
    // Starting from a half rounds to the nearest.
    sums.fill(0.5);
    for (let y = Math.floor(upper); y < lower; y++)
      addRow(picture, y, edges, (Math.min(y + 1, lower) - Math.max(y, upper)) / (lower - upper), sums);
    for (let x = 0; x < width; x++)
      pixels[row * width + x] = RGB(sums[3 * x], sums[3 * x + 1], sums[3 * x + 2]);
  }
  return { part: { width, height, palette: null, pixels }, left, top };
}

/** Has much the same colours as any averaged copy of `picture` will have. */
export function thumbnailOf(picture: Picture): Picture {
  const axis = (size: number): Shrinking => ({ start: 0, size, shrunk: Math.ceil(size / THUMBNAIL_RATIO) });
  return averaged(picture, axis(picture.width), axis(picture.height))?.part ?? picture;
}

/** For a display of few colours, on which a faint line would match the white beside it: Floyd-Steinberg dithering. */
export function dithered(picture: TrueColorPicture, palette: readonly ColorRef[]): Picture {
  const { width, height } = picture;
  const pixels = new Uint8Array(width * height);
  const channels = [redOf, greenOf, blueOf];
  const wanted = new Uint8ClampedArray(3);
  // What each channel of each pixel is owed, with a spare pixel at either end of the row.
  let [owed, owedBelow] = [0, 1].map(() => new Float32Array(3 * (width + 2)));
  for (let y = 0, at = 0; y < height; y++, [owed, owedBelow] = [owedBelow, owed.fill(0)]) {
    for (let x = 0; x < width; x++, at++) {
      for (let channel = 0; channel < 3; channel++)
        wanted[channel] = channels[channel](picture.pixels[at]) + owed[3 * x + 3 + channel];
      pixels[at] = nearestIndex(palette, RGB(wanted[0], wanted[1], wanted[2]));
      for (let channel = 0, left = 3 * x; channel < 3; channel++, left++) {
        const sixteenth = (wanted[channel] - channels[channel](palette[pixels[at]])) / 16;
        owed[left + 6] += 7 * sixteenth;
        owedBelow[left] += 3 * sixteenth;
        owedBelow[left + 3] += 5 * sixteenth;
        owedBelow[left + 6] += sixteenth;
      }
    }
  }
  return { width, height, palette, pixels };
}
