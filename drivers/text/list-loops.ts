// The loops that draw the lists of ink-lists.ts, in the style of fixed-memory.ts. Each draws the glyphs from `first` up
// to `end` on the row that starts at `start`. It stops at a glyph that has no list yet, and returns its index.
//
// The three for whole pixels differ only in their array, but V8 would slow a loop that met more than one kind.

import { ahead } from '../fixed-memory.js';
import type { Framebuffer } from '../framebuffers/framebuffer.js';
import { ALPHA, planeWord, repeatByte } from '../framebuffers/plane-words.js';
import type { GlyphRun } from './glyph-run.js';
import { glyphTables, storedGlyphs } from './glyph-store.js';

const MEMORY = { glyphs: ahead(storedGlyphs), tables: glyphTables, planeWord };

export function inkBytes(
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
  start = (start + run.x) | 0;
  table |= 0;
  end |= 0;
  for (let index = first | 0; index < end; index++) {
    const list = tables[(table + codes[index]) | 0];
    if (list === 0) return index;
    const corner = (start + offsets[index]) | 0;
    const listEnd = glyphs[0][list];
    let at = (list + 1) | 0;
    for (const last = (listEnd - 4) | 0; at < last; at = (at + 8) | 0) {
      const a = (corner + glyphs[0][at]) | 0,
        b = (corner + glyphs[1][at]) | 0,
        c = (corner + glyphs[2][at]) | 0,
        d = (corner + glyphs[3][at]) | 0,
        e = (corner + glyphs[4][at]) | 0,
        f = (corner + glyphs[5][at]) | 0,
        g = (corner + glyphs[6][at]) | 0,
        h = (corner + glyphs[7][at]) | 0;
      bits[a] = bits[b] = bits[c] = bits[d] = bits[e] = bits[f] = bits[g] = bits[h] = pixel;
    }
    if (at >= listEnd) continue;
    const a = (corner + glyphs[0][at]) | 0,
      b = (corner + glyphs[1][at]) | 0,
      c = (corner + glyphs[2][at]) | 0,
      d = (corner + glyphs[3][at]) | 0;
    bits[a] = bits[b] = bits[c] = bits[d] = pixel;
  }
  return end;
}

export function inkWords(
  words: Int32Array,
  run: GlyphRun,
  first: number,
  end: number,
  table: number,
  start: number,
): number {
  const { glyphs, tables } = MEMORY;
  const { codes } = run;
  const { offsets } = run.layout;
  const pixel = run.textPixel | ALPHA;
  start = (start + run.x) | 0;
  table |= 0;
  end |= 0;
  for (let index = first | 0; index < end; index++) {
    const list = tables[(table + codes[index]) | 0];
    if (list === 0) return index;
    const corner = (start + offsets[index]) | 0;
    const listEnd = glyphs[0][list];
    let at = (list + 1) | 0;
    for (const last = (listEnd - 4) | 0; at < last; at = (at + 8) | 0) {
      const a = (corner + glyphs[0][at]) | 0,
        b = (corner + glyphs[1][at]) | 0,
        c = (corner + glyphs[2][at]) | 0,
        d = (corner + glyphs[3][at]) | 0,
        e = (corner + glyphs[4][at]) | 0,
        f = (corner + glyphs[5][at]) | 0,
        g = (corner + glyphs[6][at]) | 0,
        h = (corner + glyphs[7][at]) | 0;
      words[a] = words[b] = words[c] = words[d] = words[e] = words[f] = words[g] = words[h] = pixel;
    }
    if (at >= listEnd) continue;
    const a = (corner + glyphs[0][at]) | 0,
      b = (corner + glyphs[1][at]) | 0,
      c = (corner + glyphs[2][at]) | 0,
      d = (corner + glyphs[3][at]) | 0;
    words[a] = words[b] = words[c] = words[d] = pixel;
  }
  return end;
}

/** Words at any address: four pixels of a byte each, or one of true colour in memory that is not aligned. */
export function inkLooseWords(
  surface: Framebuffer,
  run: GlyphRun,
  first: number,
  end: number,
  table: number,
  start: number,
): number {
  const { glyphs, tables } = MEMORY;
  const { codes } = run;
  const { offsets } = run.layout;
  const { view, bitsPixel } = surface;
  const word = bitsPixel === 8 ? repeatByte(run.textPixel & 0xff) : run.textPixel | ALPHA;
  for (let index = first | 0; index < end; index++) {
    const list = tables[(table + codes[index]) | 0];
    if (list === 0) return index;
    const corner = (start + Math.imul(run.x + offsets[index], bitsPixel >> 3)) | 0;
    for (let at = (list + 1) | 0, listEnd = glyphs[0][list]; at < listEnd; at = (at + 4) | 0) {
      view.setInt32((corner + glyphs[0][at]) | 0, word, true);
      view.setInt32((corner + glyphs[1][at]) | 0, word, true);
      view.setInt32((corner + glyphs[2][at]) | 0, word, true);
      view.setInt32((corner + glyphs[3][at]) | 0, word, true);
    }
  }
  return end;
}

export function inkOnePlane(
  words: Int32Array,
  run: GlyphRun,
  first: number,
  end: number,
  table: number,
  start: number,
): number {
  const { glyphs, tables, planeWord } = MEMORY;
  const { codes } = run;
  const { offsets } = run.layout;
  const paint = planeWord(run.textPixel, 0);
  for (let index = first | 0; index < end; index++) {
    const x = (run.x + offsets[index]) | 0;
    const lists = tables[(table + codes[index]) | 0];
    const list = lists && glyphs[0][lists + (x & 31)];
    if (list === 0) return index;
    const corner = (start + (x >> 5)) | 0;
    for (let at = (list + 1) | 0, listEnd = glyphs[0][list]; at < listEnd; at = (at + 4) | 0) {
      const a = (corner + glyphs[0][at]) | 0,
        b = (corner + glyphs[2][at]) | 0;
      const inkA = glyphs[1][at],
        inkB = glyphs[3][at];
      const oldA = words[a],
        oldB = words[b];
      words[a] = oldA ^ ((oldA ^ paint) & inkA);
      words[b] = oldB ^ ((oldB ^ paint) & inkB);
    }
  }
  return end;
}

export function inkFourPlanes(
  words: Int32Array,
  pitch: number,
  run: GlyphRun,
  first: number,
  end: number,
  table: number,
  start: number,
): number {
  const { glyphs, tables, planeWord } = MEMORY;
  const { codes, textPixel } = run;
  const { offsets } = run.layout;
  const paint0 = planeWord(textPixel, 0),
    paint1 = planeWord(textPixel, 1),
    paint2 = planeWord(textPixel, 2),
    paint3 = planeWord(textPixel, 3);
  pitch |= 0;
  for (let index = first | 0; index < end; index++) {
    const x = (run.x + offsets[index]) | 0;
    const lists = tables[(table + codes[index]) | 0];
    const list = lists && glyphs[0][lists + (x & 31)];
    if (list === 0) return index;
    const corner = (start + (x >> 5)) | 0;
    for (let at = (list + 1) | 0, listEnd = glyphs[0][list]; at < listEnd; at = (at + 2) | 0) {
      const a = (corner + glyphs[0][at]) | 0,
        b = (a + pitch) | 0,
        c = (b + pitch) | 0,
        d = (c + pitch) | 0;
      const ink = glyphs[1][at];
      const old0 = words[a],
        old1 = words[b],
        old2 = words[c],
        old3 = words[d];
      words[a] = old0 ^ ((old0 ^ paint0) & ink);
      words[b] = old1 ^ ((old1 ^ paint1) & ink);
      words[c] = old2 ^ ((old2 ^ paint2) & ink);
      words[d] = old3 ^ ((old3 ^ paint3) & ink);
    }
  }
  return end;
}
