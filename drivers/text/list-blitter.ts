// Draws the ink of a string from lists: all text at a byte or a word a pixel, and tall text on bit planes.

import type { Framebuffer } from '../framebuffers/framebuffer.js';
import type { GlyphRun } from './glyph-run.js';
import {
  everyPixel,
  listPixels,
  listPlaneWords,
  packList,
  outsideFours,
  startsOfFours,
  type Band,
} from './ink-lists.js';
import { inkBytes, inkFourPlanes, inkLooseWords, inkOnePlane, inkWords } from './list-loops.js';
import type { PreparedFont } from './prepared-font.js';

/** The kinds of list. A tall glyph at a byte a pixel has two: its fours of pixels, and the rest. */
const BYTES = 0,
  FOURS = 1,
  REST = 2,
  WORDS = 3,
  LOOSE_WORDS = 4,
  PLANE_WORDS = 5;

/** From this height, many strokes are four pixels wide. */
const TALL = 32;

function ink(
  target: Framebuffer,
  kind: number,
  run: GlyphRun,
  first: number,
  table: number,
  start: number,
): number {
  const { words } = target;
  const end = run.wholeEnd;
  if (kind === BYTES || kind === REST) return inkBytes(target.bits, run, first, end, table, start);
  if (kind === FOURS || words === null) return inkLooseWords(target, run, first, end, table, start);
  if (kind === WORDS) return inkWords(words, run, first, end, table, start);
  if (target.planes === 1) return inkOnePlane(words, run, first, end, table, start);
  return inkFourPlanes(words, target.widthBytes >> 2, run, first, end, table, start);
}

function makeList(kind: number, band: Band, code: number, x: number): void {
  if (kind === PLANE_WORDS) return listPlaneWords(band, code, x & 31);
  if (kind === LOOSE_WORDS) return listPixels(band, code, everyPixel, 4);
  if (kind === FOURS) return listPixels(band, code, startsOfFours, 1);
  listPixels(band, code, kind === REST ? outsideFours : everyPixel, 1);
  packList(band, code);
}

/** Only the glyphs that the sides of the clip do not cut. */
function drawLists(target: Framebuffer, font: PreparedFont, run: GlyphRun, kind: number): void {
  const { box, y } = run;
  const pitch = (target.planes * target.widthBytes) >> (kind === WORDS || kind === PLANE_WORDS ? 2 : 0);
  // So many rows that a distance fits 16 bits, and a list fits the store however wide the glyph.
  let most = 64;
  while (most > 1 && most * pitch > 0x10000) most >>= 1;
  for (let top = box.top - y, bottom = 0; top < box.bottom - y; top = bottom) {
    bottom = Math.min(box.bottom - y, (top | (most - 1)) + 1);
    // Even a pitch of 2^30 leaves the number exact.
    const table = font.tableFor(top, 1024 * pitch + 8 * (bottom - top) + kind);
    for (let index = run.wholeFirst; ;) {
      index = ink(target, kind, run, index, table, (y + top) * pitch);
      if (index === run.wholeEnd) break;
      makeList(
        kind,
        { font, table, top, bottom, pitch },
        run.codes[index],
        run.x + run.layout.offsets[index],
      );
    }
  }
}

/** The caller must have found the run's whole glyphs, and sees to the others. Planes must have `words`. */
export function blitLists(target: Framebuffer, font: PreparedFont, run: GlyphRun): void {
  const { bitsPixel } = target;
  if (bitsPixel === 1) return drawLists(target, font, run, PLANE_WORDS);
  if (bitsPixel === 32) return drawLists(target, font, run, target.words ? WORDS : LOOSE_WORDS);
  if (font.image.height < TALL) return drawLists(target, font, run, BYTES);
  drawLists(target, font, run, FOURS);
  drawLists(target, font, run, REST);
}
