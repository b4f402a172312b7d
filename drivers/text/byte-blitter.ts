// At a byte a pixel, ink is so sparse that a glyph is best kept as a list: where the list ends, and then each
// inked pixel's distance in the surface from the glyph's corner. The last is repeated up to a multiple of four.
// A list depends on the surface's pitch and on the rows that the clip leaves, but not on colours.

import { ALPHA } from '../framebuffers/plane-words.js';
import type { PixelAccess } from '../line.js';
import { plotGlyph, type GlyphRun } from './glyph-run.js';
import { glyphTables, newGlyph, storedGlyphs } from './glyph-store.js';
import { BAND_HEIGHT, type PreparedFont } from './prepared-font.js';

export interface Bytes extends PixelAccess {
  readonly bits: Uint8Array;
  readonly view: DataView;
  readonly bitsPixel: number;
  readonly widthBytes: number;
}

const MEMORY = { glyphs: storedGlyphs, tables: glyphTables };

function prepareGlyph(
  font: PreparedFont,
  table: number,
  code: number,
  { widthBytes, bitsPixel }: Bytes,
  top: number,
  bottom: number,
): void {
  const list: number[] = [];
  for (let row = top; row < bottom; row++) {
    for (let column = 0; column * 8 < font.advances[code]; column++) {
      let ink = font.byteAt(code, column, row);
      for (let x = column * 8; ink !== 0; x++, ink = (ink << 1) & 0xff) {
        if (ink & 0x80) list.push((row - top) * widthBytes + x * (bitsPixel >> 3));
      }
    }
  }
  while (list.length % 4 !== 0) list.push(list[list.length - 1]);
  const glyph = newGlyph(table, code, 1 + list.length);
  storedGlyphs[glyph] = glyph + 1 + list.length;
  storedGlyphs.set(list, glyph + 1);
}

/** Stops at a glyph that is not prepared, and returns its index. */
function inkGlyphs(
  bits: Uint8Array,
  run: GlyphRun,
  first: number,
  end: number,
  table: number,
  start: number,
): number {
  const { glyphs, tables } = MEMORY;
  const { codes } = run;
  const { offsets } = run.layout;
  const pixel = run.textPixel | 0;
  table |= 0;
  start |= 0;
  end |= 0;
  for (let index = first | 0; index < end; index++) {
    const glyph = tables[(table + codes[index]) | 0];
    if (glyph === 0) return index;
    const corner = (start + offsets[index]) | 0;
    const listEnd = glyphs[glyph];
    for (let at = (glyph + 1) | 0; at < listEnd; at = (at + 4) | 0) {
      // Loading all four first lets the stores share one look at `bits`.
      const a = (corner + glyphs[at]) | 0;
      const b = (corner + glyphs[(at + 1) | 0]) | 0;
      const c = (corner + glyphs[(at + 2) | 0]) | 0;
      const d = (corner + glyphs[(at + 3) | 0]) | 0;
      bits[a] = pixel;
      bits[b] = pixel;
      bits[c] = pixel;
      bits[d] = pixel;
    }
  }
  return end;
}

/** The same at four bytes a pixel. */
function inkGlyphsInWords(
  view: DataView,
  run: GlyphRun,
  first: number,
  end: number,
  table: number,
  start: number,
): number {
  const { glyphs, tables } = MEMORY;
  const { codes } = run;
  const { offsets } = run.layout;
  const word = run.textPixel | ALPHA;
  table |= 0;
  start |= 0;
  end |= 0;
  for (let index = first | 0; index < end; index++) {
    const glyph = tables[(table + codes[index]) | 0];
    if (glyph === 0) return index;
    const corner = (start + (offsets[index] << 2)) | 0;
    const listEnd = glyphs[glyph];
    for (let at = (glyph + 1) | 0; at < listEnd; at = (at + 4) | 0) {
      const a = (corner + glyphs[at]) | 0;
      const b = (corner + glyphs[(at + 1) | 0]) | 0;
      const c = (corner + glyphs[(at + 2) | 0]) | 0;
      const d = (corner + glyphs[(at + 3) | 0]) | 0;
      view.setInt32(a, word, true);
      view.setInt32(b, word, true);
      view.setInt32(c, word, true);
      view.setInt32(d, word, true);
    }
  }
  return end;
}

/** Rows `top` up to `bottom`, all in one band, of glyphs that the clip does not cut at the sides. */
function inkBand(
  target: Bytes,
  font: PreparedFont,
  run: GlyphRun,
  first: number,
  end: number,
  top: number,
  bottom: number,
): void {
  const pitch = target.widthBytes;
  const size = target.bitsPixel >> 3;
  const table = font.tableFor(
    top >> 4,
    1024 * pitch + (((size >> 2) << 9) | ((top & 15) << 5) | (bottom - top)),
  );
  const start = (run.y + top) * pitch + run.x * size;
  for (let index = first; ;) {
    index =
      size === 1
        ? inkGlyphs(target.bits, run, index, end, table, start)
        : inkGlyphsInWords(target.view, run, index, end, table, start);
    if (index === end) return;
    prepareGlyph(font, table, run.codes[index], target, top, bottom);
  }
}

/** The ink alone: the ground is a plain fill. */
export function blitToBytes(target: Bytes, font: PreparedFont, run: GlyphRun): void {
  const { box, codes, x, y } = run;
  const { offsets } = run.layout;
  let { first, end } = run;
  let top = box.top - y;
  const bottom = box.bottom - y;

  // Glyphs that a side of the clip cuts, or might, are few.
  for (; first < end && x + offsets[first] < box.left; first++)
    plotGlyph(target, font, run, first, top, bottom);
  let whole = end;
  for (let index = end - 1; index >= first && x + offsets[index] + font.widest > box.right; index--) {
    if (x + offsets[index] + font.advances[codes[index]] > box.right) whole = index;
  }
  for (; end > whole; end--) plotGlyph(target, font, run, end - 1, top, bottom);

  while (top < bottom) {
    const next = Math.min(bottom, (top | (BAND_HEIGHT - 1)) + 1);
    inkBand(target, font, run, first, end, top, next);
    top = next;
  }
}
