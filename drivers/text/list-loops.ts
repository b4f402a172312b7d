// The loops that draw the lists of ink-lists.ts, in the style of fixed-memory.ts. Each draws the glyphs from `first` up
// to `end` on the row that starts at `start`. It stops at a glyph that has no list yet, and returns its index.
//
// The first two differ only in their array, but V8 would slow a loop that met both kinds.

import type { Framebuffer } from '../framebuffers/framebuffer.js';
import { ALPHA, mergeWord, planeWord, repeatByte } from '../framebuffers/plane-words.js';
import type { GlyphRun } from './glyph-run.js';
import { glyphTables, storedGlyphs } from './glyph-store.js';

const MEMORY = { glyphs: storedGlyphs, tables: glyphTables, planeWord, mergeWord };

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
    const listEnd = glyphs[list];
    let at = (list + 1) | 0;
    for (const last = (listEnd - 2) | 0; at < last; at = (at + 4) | 0) {
      const a = glyphs[at],
        b = glyphs[(at + 1) | 0],
        c = glyphs[(at + 2) | 0],
        d = glyphs[(at + 3) | 0];
      bits[(corner + (a & 0xffff)) | 0] = bits[(corner + (a >>> 16)) | 0] = pixel;
      bits[(corner + (b & 0xffff)) | 0] = bits[(corner + (b >>> 16)) | 0] = pixel;
      bits[(corner + (c & 0xffff)) | 0] = bits[(corner + (c >>> 16)) | 0] = pixel;
      bits[(corner + (d & 0xffff)) | 0] = bits[(corner + (d >>> 16)) | 0] = pixel;
    }
    if (at >= listEnd) continue;
    const a = glyphs[at],
      b = glyphs[(at + 1) | 0];
    bits[(corner + (a & 0xffff)) | 0] = bits[(corner + (a >>> 16)) | 0] = pixel;
    bits[(corner + (b & 0xffff)) | 0] = bits[(corner + (b >>> 16)) | 0] = pixel;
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
    const listEnd = glyphs[list];
    let at = (list + 1) | 0;
    for (const last = (listEnd - 2) | 0; at < last; at = (at + 4) | 0) {
      const a = glyphs[at],
        b = glyphs[(at + 1) | 0],
        c = glyphs[(at + 2) | 0],
        d = glyphs[(at + 3) | 0];
      words[(corner + (a & 0xffff)) | 0] = words[(corner + (a >>> 16)) | 0] = pixel;
      words[(corner + (b & 0xffff)) | 0] = words[(corner + (b >>> 16)) | 0] = pixel;
      words[(corner + (c & 0xffff)) | 0] = words[(corner + (c >>> 16)) | 0] = pixel;
      words[(corner + (d & 0xffff)) | 0] = words[(corner + (d >>> 16)) | 0] = pixel;
    }
    if (at >= listEnd) continue;
    const a = glyphs[at],
      b = glyphs[(at + 1) | 0];
    words[(corner + (a & 0xffff)) | 0] = words[(corner + (a >>> 16)) | 0] = pixel;
    words[(corner + (b & 0xffff)) | 0] = words[(corner + (b >>> 16)) | 0] = pixel;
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
    for (let at = (list + 1) | 0, listEnd = glyphs[list]; at < listEnd; at = (at + 4) | 0) {
      view.setInt32((corner + glyphs[at]) | 0, word, true);
      view.setInt32((corner + glyphs[(at + 1) | 0]) | 0, word, true);
      view.setInt32((corner + glyphs[(at + 2) | 0]) | 0, word, true);
      view.setInt32((corner + glyphs[(at + 3) | 0]) | 0, word, true);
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
    const list = lists && glyphs[lists + (x & 31)];
    if (list === 0) return index;
    const corner = (start + (x >> 5)) | 0;
    for (let at = (list + 1) | 0, listEnd = glyphs[list]; at < listEnd; at = (at + 4) | 0) {
      const a = (corner + glyphs[at]) | 0,
        b = (corner + glyphs[(at + 2) | 0]) | 0;
      const inkA = glyphs[(at + 1) | 0],
        inkB = glyphs[(at + 3) | 0];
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
  const { glyphs, tables, planeWord, mergeWord } = MEMORY;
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
    const list = lists && glyphs[lists + (x & 31)];
    if (list === 0) return index;
    const corner = (start + (x >> 5)) | 0;
    for (let at = (list + 1) | 0, listEnd = glyphs[list]; at < listEnd; at = (at + 4) | 0) {
      let word = (corner + glyphs[at]) | 0;
      let ink = glyphs[(at + 1) | 0];
      mergeWord(words, word, ink, paint0);
      mergeWord(words, (word = (word + pitch) | 0), ink, paint1);
      mergeWord(words, (word = (word + pitch) | 0), ink, paint2);
      mergeWord(words, (word + pitch) | 0, ink, paint3);
      word = (corner + glyphs[(at + 2) | 0]) | 0;
      ink = glyphs[(at + 3) | 0];
      mergeWord(words, word, ink, paint0);
      mergeWord(words, (word = (word + pitch) | 0), ink, paint1);
      mergeWord(words, (word = (word + pitch) | 0), ink, paint2);
      mergeWord(words, (word + pitch) | 0, ink, paint3);
    }
  }
  return end;
}
