import { BLACK, nearestIndex, RGB, STATIC_COLORS, WHITE, type ColorRef } from '../../drivers/color.js';
import { badArgument, ranged } from '../numbers.js';
import { depthOf } from './packed-pixels.js';
import { colorAt, type Picture } from './picture.js';
import { dibBitsOffset, writeDib } from './write-dib.js';

/** A picture, and the same as the two blocks of memory that Win16's `GetDIBits` fills. */
export type Dib = Picture & {
  /** BITMAPINFO: the header of the whole bitmap, and the colour table. */
  readonly info: Uint8Array;
  /** The scans, bottom one first, each padded to four bytes. */
  readonly bits: Uint8Array;
};

const CUBE_LEVELS = [0, 51, 102, 153, 204, 255];

/** The table for a bitmap that has more colours than the DIB: the VGA's sixteen, or the static colours and a cube. */
function standardColors(bitCount: number): ColorRef[] {
  if (bitCount === 1) return [BLACK, WHITE];
  if (bitCount === 4) return [...STATIC_COLORS.slice(0, 8), ...STATIC_COLORS.slice(-8)];
  const cube = CUBE_LEVELS.flatMap((red) =>
    CUBE_LEVELS.flatMap((green) => CUBE_LEVELS.map((blue) => RGB(red, green, blue))),
  );
  return [...STATIC_COLORS, ...cube];
}

function atDepth(picture: Picture, bitCount: number): Picture {
  const { width, height } = picture;
  if (bitCount === 24) {
    const pixels = new Uint32Array(width * height).map((_, at) => colorAt(picture, at));
    return { width, height, palette: null, pixels };
  }
  const filled = (colors: readonly ColorRef[]): ColorRef[] =>
    Array.from({ length: 1 << bitCount }, (_, index) => colors[index] ?? BLACK);
  if (picture.palette && depthOf(picture.palette) <= bitCount)
    return { ...picture, palette: filled(picture.palette) };

  const palette = filled(standardColors(bitCount));
  const matches = new Map<ColorRef, number>();
  const pixels = new Uint8Array(width * height).map((_, at) => {
    const color = colorAt(picture, at);
    const index = matches.get(color) ?? nearestIndex(palette, color);
    matches.set(color, index);
    return index;
  });
  return { width, height, palette, pixels };
}

/** Scans count up from the bottom row. Without `bitCount` the DIB has the picture's own depth. */
export function dibOf(source: Picture, firstScan: number, scans = source.height, bitCount?: number): Dib {
  const depth = bitCount ?? (source.palette ? depthOf(source.palette) : 24);
  if (![1, 4, 8, 24].includes(depth)) throw badArgument('the bit count', '1, 4, 8 or 24', bitCount);
  const bottom = source.height - ranged(firstScan, 'the first scan', 0, source.height - 1);
  const height = Math.min(bottom, ranged(scans, 'the number of scans', 1, 0xffff));
  const whole = atDepth(source, depth);
  const [dib, bitsOffset] = [writeDib(whole), dibBitsOffset(whole)];
  const rowBytes = (dib.length - bitsOffset) / whole.height;
  const start = bitsOffset + firstScan * rowBytes;
  const [from, to] = [(bottom - height) * whole.width, bottom * whole.width];
  const band = {
    height,
    info: dib.subarray(0, bitsOffset),
    bits: dib.subarray(start, start + height * rowBytes),
  };
  return Object.assign(whole, band, { pixels: whole.pixels.subarray(from, to) });
}
