// ExtTextOut for a strike, the plain way: one pixel at a time, straight from the rules. It shares no code with the
// blitter. The property tests hold the two equal, and the benchmark measures one against the other.

import type { Rect, Surface } from '../../src/index.js';
import type { RasterFont } from '../../gdi/fontfile/font.js';
import { putPixel } from './plain-blits.js';

export interface PlainCall {
  readonly x: number;
  readonly y: number;
  readonly codes: Uint8Array;
  /** Pixel values. Without a background the text is transparent. */
  readonly ink: number;
  readonly background?: number;
  readonly clip?: Rect;
  readonly distances?: readonly number[];
  readonly extra?: number;
  /** Who makes the bold, if there is any. */
  readonly bold?: 'driver' | 'gdi';
  readonly italic?: boolean;
}

export function plainTextOut(surface: Surface, font: RasterFont, call: PlainCall): void {
  const { x, y, codes, ink, background, distances, extra = 0 } = call;
  const { clip = { left: 0, top: 0, right: surface.width, bottom: surface.height } } = call;
  const height = font.pixHeight;
  const bold = call.bold ? 1 : 0;
  const lean = (row: number): number => (call.italic ? ((height - 1) >> 1) - (row >> 1) : 0);
  const glyphOf = (code: number) => font.glyphs[code - font.firstChar] ?? font.glyphs[font.defaultChar];
  function plot(column: number, row: number, value: number): void {
    if (column < 0 || row < 0 || column >= surface.width || row >= surface.height) return;
    if (column >= clip.left && column < clip.right && row >= clip.top && row < clip.bottom)
      putPixel(surface, column, row, value);
  }

  const lefts: number[] = [];
  let pen = x;
  let end = x;
  codes.forEach((code, index) => {
    const { width } = glyphOf(code);
    const step = (distances ? distances[index] + (call.bold === 'gdi' ? 1 : 0) : width + bold) + extra;
    lefts.push(pen);
    const isLast = index === codes.length - 1;
    end = Math.max(end, pen + width + bold, isLast && !distances ? pen + step + bold : x);
    pen += step;
  });

  if (background !== undefined && codes.length > 0) {
    if (call.bold === 'gdi') end = Math.max(end, x + glyphOf(0x20).width + 1 + extra);
    for (let row = 0; row < height; row++) {
      for (let column = x; column < end; column++) plot(column + lean(row), y + row, background);
    }
  }
  codes.forEach((code, index) => {
    const { width, bits } = glyphOf(code);
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        if (!(bits[(column >> 3) * height + row] & (0x80 >> (column & 7)))) continue;
        for (let smear = 0; smear <= bold; smear++) {
          const at = lefts[index] + column + smear + lean(row);
          if (at >= x) plot(at, y + row, ink);
        }
      }
    }
  });
}
