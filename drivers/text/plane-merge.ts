// The loops that take the strip's rows to bit planes, 32 pixels at a time. The first can do any job. The others are
// for four planes whose rows start on a word, as those of 320, 640 or 800 pixels do.

import { mergeWord, planeWord } from '../framebuffers/plane-words.js';
import type { GlyphRun } from './glyph-run.js';
import { strip } from './strip.js';

/** Blocks of the strip that lie side by side, and are clipped alike. */
export class Blocks {
  count = 0;
  /** The first block's top row: its word in the strip, and its byte in the surface's first plane. */
  from = 0;
  to = 0;
  /** The bytes in one row of one plane. */
  widthBytes = 0;
  /** How many rows the clip lets through, and which bits of each. */
  rows = 0;
  visible = 0;
  /** The bits to paint where there is no ink. */
  background = 0;
}

const MEMORY = { strip, mergeWord, planeWord };

export function mergePlane(
  view: DataView,
  plane: number,
  planes: number,
  blocks: Blocks,
  run: GlyphRun,
): void {
  const { strip, planeWord } = MEMORY;
  const { count, from, to, widthBytes, rows, visible, background } = blocks;
  const pitch = Math.imul(planes, widthBytes);
  const back = planeWord(run.backgroundPixel, plane);
  const flip = planeWord(run.backgroundPixel ^ run.textPixel, plane);
  for (let block = 0; block < count; block++) {
    let at = (to + Math.imul(plane, widthBytes) + (block << 2)) | 0;
    for (
      let row = (from + (block << 4)) | 0, end = (row + rows) | 0;
      row < end;
      row++, at = (at + pitch) | 0
    ) {
      const ink = strip[row] & visible;
      const old = view.getInt32(at, true);
      view.setInt32(at, old ^ ((old ^ back ^ (ink & flip)) & (ink | background)), true);
    }
  }
}

/** For blocks with no background. */
export function inkFourPlanes(words: Int32Array, blocks: Blocks, { textPixel }: GlyphRun): void {
  const { strip, mergeWord, planeWord } = MEMORY;
  const { count, from, to, rows, visible } = blocks;
  const pitch = blocks.widthBytes >> 2;
  const text0 = planeWord(textPixel, 0),
    text1 = planeWord(textPixel, 1),
    text2 = planeWord(textPixel, 2),
    text3 = planeWord(textPixel, 3);
  for (let block = 0; block < count; block++) {
    let at = ((to >> 2) + block) | 0;
    for (
      let row = (from + (block << 4)) | 0, end = (row + rows) | 0;
      row < end;
      row++, at = (at + (pitch << 2)) | 0
    ) {
      const ink = strip[row] & visible;
      if (ink === 0) continue;
      mergeWord(words, at, ink, text0);
      mergeWord(words, (at + pitch) | 0, ink, text1);
      mergeWord(words, (at + pitch + pitch) | 0, ink, text2);
      mergeWord(words, (at + pitch + pitch + pitch) | 0, ink, text3);
    }
  }
}

/** For blocks that are background from side to side, where what was there need not be read. */
export function coverFourPlanes(
  words: Int32Array,
  blocks: Blocks,
  { textPixel, backgroundPixel }: GlyphRun,
): void {
  const { strip, planeWord } = MEMORY;
  const { count, from, to, rows } = blocks;
  const pitch = blocks.widthBytes >> 2;
  const flip = backgroundPixel ^ textPixel;
  const back0 = planeWord(backgroundPixel, 0),
    back1 = planeWord(backgroundPixel, 1),
    back2 = planeWord(backgroundPixel, 2),
    back3 = planeWord(backgroundPixel, 3);
  const flip0 = planeWord(flip, 0),
    flip1 = planeWord(flip, 1),
    flip2 = planeWord(flip, 2),
    flip3 = planeWord(flip, 3);
  for (let block = 0; block < count; block++) {
    let at = ((to >> 2) + block) | 0;
    for (let row = (from + (block << 4)) | 0, end = (row + rows) | 0; row < end; row++) {
      const ink = strip[row];
      words[at] = back0 ^ (ink & flip0);
      at = (at + pitch) | 0;
      words[at] = back1 ^ (ink & flip1);
      at = (at + pitch) | 0;
      words[at] = back2 ^ (ink & flip2);
      at = (at + pitch) | 0;
      words[at] = back3 ^ (ink & flip3);
      at = (at + pitch) | 0;
    }
  }
}

/** For the one block in which a background starts or ends. */
export function edgeFourPlanes(
  words: Int32Array,
  blocks: Blocks,
  { textPixel, backgroundPixel }: GlyphRun,
): void {
  const { strip, mergeWord, planeWord } = MEMORY;
  const { from, to, rows, visible, background } = blocks;
  const pitch = blocks.widthBytes >> 2;
  const flip = backgroundPixel ^ textPixel;
  const back0 = planeWord(backgroundPixel, 0),
    back1 = planeWord(backgroundPixel, 1),
    back2 = planeWord(backgroundPixel, 2),
    back3 = planeWord(backgroundPixel, 3);
  const flip0 = planeWord(flip, 0),
    flip1 = planeWord(flip, 1),
    flip2 = planeWord(flip, 2),
    flip3 = planeWord(flip, 3);
  for (
    let row = from | 0, end = (from + rows) | 0, at = to >> 2;
    row < end;
    row++, at = (at + (pitch << 2)) | 0
  ) {
    const ink = strip[row] & visible;
    const cover = ink | background;
    mergeWord(words, at, cover, back0 ^ (ink & flip0));
    mergeWord(words, (at + pitch) | 0, cover, back1 ^ (ink & flip1));
    mergeWord(words, (at + pitch + pitch) | 0, cover, back2 ^ (ink & flip2));
    mergeWord(words, (at + pitch + pitch + pitch) | 0, cover, back3 ^ (ink & flip3));
  }
}
