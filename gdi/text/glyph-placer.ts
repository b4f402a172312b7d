// A bearing is the gap, perhaps negative, between the pen and a glyph's bitmap. A driver knows nothing of them: it
// takes a string and the distance from each bitmap to the next. So for glyphs that have bearings (ABC fonts, outlines,
// turned glyphs), GDI works out the distances that put each bitmap in its place.

import { TRANSPARENT, type Driver } from '../../drivers/driver.js';
import type { TextXform } from '../../drivers/font-structures.js';
import { RC_GDI20_OUTPUT } from '../../drivers/gdi-info.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { idBuffer } from './id-buffer.js';
import { newDrawMode, type TextCall } from './text-call.js';

/** Glyphs that a driver can draw. */
export interface GlyphSheet {
  /** A FONTINFO image. It is asked for only when its glyphs are drawn. */
  readonly image: Uint8Array;
  readonly xform: TextXform;
  /** How many of its rows lie above the point at which a glyph is put. */
  readonly rowsAbove: number;
  readonly widest: number;
  /** From 1. It tells the sheet from its font's others. */
  readonly number: number;
}

export const hasExtTextOut = (driver: Driver): driver is Driver & Required<Pick<Driver, 'extTextOut'>> =>
  (driver.info.raster & RC_GDI20_OUTPUT) !== 0 && driver.extTextOut !== undefined;

const CAPACITY = 1024;
/** A distance is a signed word. */
const MAX_DISTANCE = 0x7fff;

// For `putRun`, a glyph is packed into one number: its code in the low byte, its sheet's number in the next 12 bits,
// and then its signed bearing. 0 is a glyph that is not packed, and 1 one that has nothing to draw.
const SHEET_BITS = 0xfff00;
export const MAX_SHEET_NUMBER = 0xfff;
const BLANK = 1;

export function packGlyph(sheet: GlyphSheet | null, code: number, bearing: number, isShown: boolean): number {
  if (!isShown) return BLANK;
  return sheet !== null && Math.abs(bearing) < 0x800 ? (bearing << 20) | (sheet.number << 8) | code : 0;
}

/** Taken from a constant object, these arrays' addresses are compiled into the loop. */
const RUN = { codes: new Uint8Array(CAPACITY), distances: new Int32Array(CAPACITY) };
export const GATHERED = RUN;
const STRING = idBuffer;
const { codes, distances } = RUN;
const oneCode = new Uint8Array(1);

/** Gathers glyphs of one sheet that follow each other along a row, and hands them to the driver in one call. */
class GlyphPlacer {
  private call: TextCall | null = null;
  private clip = makeRect();
  private readonly mode = { ...newDrawMode(), bkMode: TRANSPARENT };
  private sheet: GlyphSheet | null = null;
  private count = 0;
  private firstX = 0;
  private lastX = 0;
  private y = 0;

  begin(call: TextCall, clip: Rect): void {
    this.call = call;
    this.clip = clip;
    this.mode.textColor = call.mode.textColor;
    this.mode.bkColor = call.mode.bkColor;
    this.sheet = null;
  }

  /** `x` is where the glyph's bitmap starts. */
  put(sheet: GlyphSheet, code: number, x: number, y: number): void {
    const distance = (x - this.lastX) | 0;
    const follows = distance >= 0 && distance <= MAX_DISTANCE && y === this.y;
    if (follows && sheet === this.sheet && this.count < CAPACITY) distances[this.count - 1] = distance;
    else this.startRun(sheet, x, y);
    codes[this.count++] = code;
    this.lastX = x;
  }

  /**
   * Does what `put` would for the call's glyphs from `first`, for as long as they go on with the run that is being
   * gathered. Returns the index of the first that does not. `packed` has an entry for each id.
   */
  putRun(call: TextCall, first: number, end: number, packed: Int32Array): number {
    const { codes, distances } = RUN;
    const { ids, offsets } = STRING;
    const start = call.x | 0;
    if (this.sheet === null) return first;
    const sheetBits = this.sheet.number << 8;
    let { count, lastX } = this;
    const last = Math.min(end, first + CAPACITY - count) | 0;
    let index = first | 0;
    for (; index < last; index++) {
      const id = ids[index];
      const glyph = id < packed.length ? packed[id] : 0;
      if (glyph === BLANK) continue;
      const x = (start + offsets[index] + (glyph >> 20)) | 0;
      const distance = (x - lastX) | 0;
      if ((glyph & SHEET_BITS) !== sheetBits || distance >>> 15 !== 0) break;
      distances[(count - 1) | 0] = distance;
      codes[count] = glyph;
      count = (count + 1) | 0;
      lastX = x;
    }
    this.count = count;
    this.lastX = lastX;
    return index;
  }

  /** Takes over a run that the caller has written to `GATHERED`. */
  putGathered(sheet: GlyphSheet, count: number, x: number, y: number): void {
    this.startRun(sheet, x, y);
    this.count = count;
  }

  /** Draws what has been gathered. */
  end(): void {
    this.flush();
    this.call = null;
  }

  private startRun(sheet: GlyphSheet, x: number, y: number): void {
    this.flush();
    this.sheet = sheet;
    this.count = 0;
    this.firstX = x;
    this.y = y;
  }

  private flush(): void {
    const { sheet, call, clip, mode, count } = this;
    if (sheet === null || call === null) return;
    this.sheet = null;
    const { driver } = call.output;
    const { image, xform } = sheet;
    const top = this.y - sheet.rowsAbove;
    distances[count - 1] = sheet.widest;
    if (hasExtTextOut(driver)) {
      driver.extTextOut(this.firstX, top, clip, codes, count, image, mode, xform, distances, null);
      return;
    }
    for (let index = 0, x = this.firstX; index < count; x += distances[index++]) {
      oneCode[0] = codes[index];
      driver.strBlt(x, top, clip, oneCode, 1, image, mode, xform);
    }
  }
}

/** Drawing is synchronous, so one serves every context, and placing allocates nothing. */
export const placer = new GlyphPlacer();
