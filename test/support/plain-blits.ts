// Blits as the manual defines them, a pixel at a time, sharing no code with the drivers.

import type { Surface } from '../../src/index.js';

type Layout = Pick<Surface, 'width' | 'height' | 'planes' | 'bitsPixel' | 'widthBytes' | 'bits'>;

export function pixelAt({ planes, bitsPixel, widthBytes, bits }: Layout, x: number, y: number): number {
  if (bitsPixel === 8) return bits[y * widthBytes + x];
  const at = y * widthBytes + 4 * x;
  if (bitsPixel === 32) return bits[at] | (bits[at + 1] << 8) | (bits[at + 2] << 16);
  let pixel = 0;
  for (let plane = 0; plane < planes; plane++)
    if (bits[(y * planes + plane) * widthBytes + (x >> 3)] & (0x80 >> (x & 7))) pixel |= 1 << plane;
  return pixel;
}

export function putPixel(
  { planes, bitsPixel, widthBytes, bits }: Layout,
  x: number,
  y: number,
  pixel: number,
): void {
  if (bitsPixel === 8) bits[y * widthBytes + x] = pixel;
  for (let byte = 0; bitsPixel === 32 && byte < 4; byte++)
    bits[y * widthBytes + 4 * x + byte] = byte < 3 ? pixel >> (8 * byte) : 0xff;
  for (let plane = 0; bitsPixel === 1 && plane < planes; plane++) {
    const [at, bit] = [(y * planes + plane) * widthBytes + (x >> 3), 0x80 >> (x & 7)];
    bits[at] = pixel & (1 << plane) ? bits[at] | bit : bits[at] & ~bit;
  }
}

/** A value for each pixel of the target, or undefined to leave the pixel alone. */
export type PixelFunction = (x: number, y: number) => number | undefined;

/** Mixes a brush and a source with the pixels of a rectangle by the Windows raster operation `rop`. */
export function plainBlit(
  target: Layout,
  [left, top, right, bottom]: readonly number[],
  rop: number,
  brush: PixelFunction,
  source: PixelFunction,
): void {
  // Nothing is drawn until all is read, so the source may be the target.
  const results: number[] = [];
  for (let y = Math.max(0, top); y < Math.min(bottom, target.height); y++) {
    for (let x = Math.max(0, left); x < Math.min(right, target.width); x++) {
      const [p, s, d] = [brush(x, y), source(x, y), pixelAt(target, x, y)];
      if (p === undefined || s === undefined) continue;
      let pixel = 0;
      for (let row = 0; row < 8; row++)
        if (rop & (0x10000 << row)) pixel |= (row & 4 ? p : ~p) & (row & 2 ? s : ~s) & (row & 1 ? d : ~d);
      results.push(x, y, pixel);
    }
  }
  for (let at = 0; at < results.length; at += 3)
    putPixel(target, results[at], results[at + 1], results[at + 2]);
}

/** For each of `size` pixels, those of `sourceSize` that make it. `rounding` is 0 for columns and 1 for rows. */
export function stretchInColor(sourceSize: number, size: number, rounding: number): number[][] {
  const last = (pixel: number): number =>
    pixel < 0
      ? -1
      : Math.min(sourceSize - 1, Math.floor(((pixel + 1) * sourceSize - (size >> 1) - rounding) / size));
  return Array.from({ length: size }, (_, pixel) => {
    if (size === sourceSize) return [pixel];
    if (size > sourceSize)
      return [Math.max(0, Math.floor((pixel * sourceSize + (sourceSize >> 1) - 1 + rounding) / size))];
    return Array.from({ length: last(pixel) - last(pixel - 1) }, (__, at) => last(pixel - 1) + 1 + at);
  });
}

export function stretchInMono(sourceSize: number, size: number, rounding: number): number[][] {
  if (size <= sourceSize) return stretchInColor(sourceSize, size, rounding);
  if (rounding === 1)
    return Array.from({ length: size }, (_, row) => [
      Math.floor((row * sourceSize + ((sourceSize - 1) >> 1)) / size),
    ]);
  const columns: number[][] = [];
  for (let column = 0; column < sourceSize; column++) {
    const spread = Math.floor((column * (size % sourceSize) + sourceSize - 1) / sourceSize);
    while (columns.length < (column + 1) * Math.floor(size / sourceSize) + spread) columns.push([column]);
  }
  return columns;
}
