// Most strings are ASCII, evenly spaced, and made of glyphs that have been drawn before. For those, one loop does the
// work of three: it encodes the string, lays it out, and gathers the driver's codes and distances. For any other
// string it gives up, having changed nothing that counts.

import type { Layout } from '../../../drivers/text/layout.js';
import { GATHERED, type GlyphSheet } from '../glyph-placer.js';
import { idBuffer } from '../id-buffer.js';

/** A character's id is its code up to here. */
const LAST_ASCII = 0x7e;
// An entry of the table has one of these in its low bits, then 14 bits of advance, and then the signed bearing.
const BLANK = 1;
const INKED = 2;
const MAX_ADVANCE = 0x3fff;

const STRING = idBuffer;
const RUN = GATHERED;

/** What the loop needs to know of a glyph. */
interface KnownGlyph {
  readonly id: number;
  readonly left: number;
  readonly code: number;
  readonly sheet: GlyphSheet | null;
  readonly isShown: boolean;
}

export class AsciiRun {
  /** The one sheet whose glyphs are in the table. */
  sheet: GlyphSheet | null = null;
  /** Of the last string gathered: how many glyphs have ink, and where the first one's bitmap starts. */
  count = 0;
  firstX = 0;
  private readonly table = new Int32Array(LAST_ASCII + 2);

  learn({ id, left, code, sheet, isShown }: KnownGlyph, advance: number): void {
    if (id > LAST_ASCII || advance < 0 || advance > MAX_ADVANCE || Math.abs(left) > MAX_ADVANCE) return;
    this.sheet ??= sheet;
    if (!isShown) this.table[id] = (advance << 2) | BLANK;
    else if (sheet !== null && sheet === this.sheet && code === id)
      this.table[id] = (left << 16) | (advance << 2) | INKED;
  }

  /** `extra` is added to each step. */
  gather(text: string, extra: number, layout: Layout): boolean {
    const { ids, offsets } = STRING;
    const { codes, distances } = RUN;
    const { table } = this;
    const { length } = text;
    if (length >= codes.length) return false;
    let pen = 0;
    let count = 0;
    let firstX = 0;
    let lastX = 0;
    let allUnits = 0;
    let allDistances = 0;
    extra |= 0;
    for (let at = 0; at < length; at++) {
      const unit = text.charCodeAt(at);
      const entry = table[unit & 0x7f];
      if (entry === 0) return false;
      allUnits |= unit;
      ids[at] = unit;
      offsets[at] = pen;
      if (entry & INKED) {
        const x = (pen + (entry >> 16)) | 0;
        if (count === 0) firstX = x;
        else allDistances |= distances[(count - 1) | 0] = (x - lastX) | 0;
        codes[count] = unit;
        count = (count + 1) | 0;
        lastX = x;
      }
      pen = (pen + ((entry >> 2) & MAX_ADVANCE) + extra) | 0;
    }
    // A driver takes distances from 0 to 32,767.
    if (allUnits > 0x7f || allDistances >>> 15 !== 0) return false;
    this.count = count;
    this.firstX = firstX;
    layout.placed = length;
    layout.total = pen;
    return true;
  }
}
