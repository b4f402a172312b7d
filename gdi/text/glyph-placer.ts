// A driver knows nothing of bearings: each glyph starts where the last one's distance ends. So glyphs that have
// bearings (ABC fonts, outlines, turned glyphs) are all placed by GDI, which works out those distances.

import { TRANSPARENT, type Driver } from '../../drivers/driver.js';
import type { TextXform } from '../../drivers/font-structures.js';
import { RC_GDI20_OUTPUT } from '../../drivers/gdi-info.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { newDrawMode, type TextCall } from './text-call.js';

/** Glyphs that a driver can draw. */
export interface GlyphSheet {
  /** A FONTINFO image. It is asked for only when its glyphs are drawn. */
  readonly image: Uint8Array;
  readonly xform: TextXform;
  /** How many of its rows lie above the point at which a glyph is put. */
  readonly rowsAbove: number;
  readonly widest: number;
}

export const hasExtTextOut = (driver: Driver): driver is Driver & Required<Pick<Driver, 'extTextOut'>> =>
  (driver.info.raster & RC_GDI20_OUTPUT) !== 0 && driver.extTextOut !== undefined;

const CAPACITY = 1024;
/** A distance is a signed word. */
const MAX_DISTANCE = 0x7fff;

const codes = new Uint8Array(CAPACITY);
const distances = new Int32Array(CAPACITY);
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
