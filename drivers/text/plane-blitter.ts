// Draws text on one bit plane or four, a band at a time: gathers it in the strip, turns that into rows, and merges.

import type { Framebuffer } from '../framebuffers/framebuffer.js';
import { leftMask, wordMask } from '../framebuffers/plane-words.js';
import type { GlyphRun } from './glyph-run.js';
import { Blocks, coverFourPlanes, edgeFourPlanes, inkFourPlanes, mergePlane } from './plane-merge.js';
import type { PreparedFont } from './prepared-font.js';
import { BAND_HEIGHT, clearStrip, COLUMN_WORDS, gatherBand, moveBlockRight, turnIntoRows } from './strip.js';

const ALL_BITS = -1;

const blocks = new Blocks();

function merge({ view, words, planes }: Framebuffer, run: GlyphRun): void {
  if (words === null || planes === 1)
    for (let plane = 0; plane < planes; plane++) mergePlane(view, plane, planes, blocks, run);
  else if (blocks.background === 0) inkFourPlanes(words, blocks, run);
  else if (blocks.background === ALL_BITS) coverFourPlanes(words, blocks, run);
  else edgeFourPlanes(words, blocks, run);
}

/** Rows must be at least one word long. */
export function blitToPlanes(target: Framebuffer, font: PreparedFont, run: GlyphRun): void {
  const { box, y, backgroundRight } = run;
  const { planes, widthBytes } = target;
  const inkRight = run.inkRight(font);
  const right = Math.min(box.right, Math.max(backgroundRight, inkRight));
  const inkLeft = run.first < run.end ? run.x + run.layout.offsets[run.first] : box.left;
  const left = backgroundRight > box.left ? box.left : Math.max(box.left, inkLeft);
  // These count bytes of a row. For a glyph that the clip cuts, the strip starts some whole blocks further left.
  const first = target.words === null || planes === 1 ? left >> 3 : (left >> 5) << 2;
  const origin = first + (((Math.min(left, inkLeft) >> 3) - first) & ~3);
  blocks.widthBytes = widthBytes;
  for (let band = (box.top - y) >> 4; y + band * BAND_HEIGHT < box.bottom; band++) {
    const bandY = y + band * BAND_HEIGHT;
    const top = Math.max(0, box.top - bandY);
    blocks.rows = Math.min(BAND_HEIGHT, box.bottom - bandY) - top;
    gatherBand(font, run, band, 8 * origin);
    turnIntoRows(first - origin, ((right + 7) >> 3) - origin);
    for (let next = first; 8 * next < right; next += 4 * blocks.count) {
      // A row's last word steps back inside the row.
      const byte = Math.min(next, target.rowBytes - 4);
      if (byte < next) moveBlockRight(next - origin, next - byte);
      const visible = wordMask(byte, Math.max(box.left, 8 * next), right);
      const background = visible & leftMask(backgroundRight - 8 * byte);
      const sameMasksUpTo =
        background === ALL_BITS ? backgroundRight : background === 0 && visible === ALL_BITS ? right : 0;
      blocks.count = Math.max(1, (sameMasksUpTo - 8 * next) >> 5);
      blocks.from = (next - origin) * COLUMN_WORDS + top;
      blocks.to = (bandY + top) * planes * widthBytes + byte;
      blocks.visible = visible;
      blocks.background = background;
      merge(target, run);
    }
    clearStrip(((inkRight + 7) >> 3) - origin);
  }
}
