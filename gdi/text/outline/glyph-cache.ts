import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { makeRect, type Rect } from '../../../drivers/rect.js';
import type { Budget } from '../../budget.js';
import type { OutlineEntry } from '../../fonts/entry.js';
import type { Simulations } from '../../fonts/metrics.js';
import type { OutlineSize } from '../../fonts/outline-size.js';
import { clamp } from '../../numbers.js';
import { MAX_BITMAP_PIXELS } from '../../truetype/limits.js';
import type { Outline } from '../../truetype/outline.js';
import { boxOf, fillOutline, type GlyphBitmap, type GlyphBox } from '../../truetype/scan/fill.js';
import { MAX_SHEET_NUMBER, packGlyph } from '../glyph-placer.js';
import type { Angle } from './angle.js';
import { AsciiRun } from './ascii-run.js';
import type { GlyphHolder, GlyphMemory } from './glyph-memory.js';
import type { Repertoire } from './repertoire.js';
import { Sheet, sheetBytesOf, smeared, type SheetPlan } from './sheet.js';
import { SizedFont } from './sized-font.js';

/** All that decides the glyphs of one realized outline font. */
export interface GlyphPlan {
  readonly repertoire: Repertoire;
  readonly size: OutlineSize;
  readonly angle: Angle;
  readonly simulated: Simulations;
  readonly sheets: SheetPlan;
}

/** One character at one size. The box is that of its bitmap, before bold is simulated. */
export class Glyph implements GlyphBox {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Null until it is filled, and for good if it is blank or too large for a sheet. */
  sheet: Sheet | null = null;
  code = 0;

  constructor(
    readonly id: number,
    box: GlyphBox,
    /** Its advance, as its program left it. */
    readonly fittedAdvance: number,
    readonly hasOutline: boolean,
    /** False if there is nothing to draw. */
    public isShown: boolean,
  ) {
    this.left = box.left | 0;
    this.top = box.top | 0;
    this.width = box.width | 0;
    this.height = box.height | 0;
  }
}

export const UNMEASURED = -0x40000000;
const MAX_EMS = 16;
const MAX_ADVANCE = 2 ** 20;
const NO_BOX: GlyphBox = { left: 0, top: 0, width: 0, height: 0 };
const NO_IDS = new Int32Array(0);
/** A glyph up to this size is filled as soon as it is fitted. A larger one waits until it is in sight. */
const EAGER_BYTES = 2048;
/** What a glyph takes besides its bits, and each id in the lists. */
const [GLYPH_BYTES, ID_BYTES] = [400, 16];
/** In the units of a work budget. */
const [FITTING_COST, ROW_COST, PIXEL_COST] = [4000, 40, 1 / 16];

/** The advances and glyphs of one realized font, by id. Each is worked out when it is first needed. */
export class GlyphCache implements GlyphHolder {
  /** The lists are replaced as they grow or are forgotten, so read them again after any call that adds to them. */
  advances = NO_IDS;
  /** The glyphs once more, as the placer's quick loop takes them. */
  packed = NO_IDS;
  ascii = new AsciiRun();
  private glyphs: (Glyph | null)[] = [];
  private sheet: Sheet | null = null;
  /** It goes on counting when glyphs are forgotten, as the placer may then still hold an old sheet. */
  private sheetCount = 0;
  private readonly fonts = new Map<OutlineEntry, SizedFont>();

  constructor(
    private readonly plan: GlyphPlan,
    private readonly memory: GlyphMemory,
  ) {}

  forgetGlyphs(): void {
    this.advances = this.packed = NO_IDS;
    this.ascii = new AsciiRun();
    this.glyphs = [];
    this.sheet = null;
    this.fonts.clear();
  }

  /** In whole pixels, without simulated bold. */
  advanceOf(id: number, budget?: Budget): number {
    if (id < this.advances.length && this.advances[id] !== UNMEASURED) return this.advances[id];
    const advance = clamp(this.measure(id, budget), MAX_ADVANCE);
    this.reserve(id, 0);
    const glyph = this.glyphs[id];
    if (glyph) this.ascii.learn(glyph, advance);
    return (this.advances[id] = advance);
  }

  glyphOf(id: number, budget?: Budget): Glyph {
    return (id < this.glyphs.length ? this.glyphs[id] : null) ?? this.addGlyph(id, budget);
  }

  /** Fills a glyph that waited to be seen. False if it is too large for a sheet. */
  putOnSheet(glyph: Glyph, budget: Budget): boolean {
    const bytes = this.sheetBytesOf(glyph);
    if (bytes === Infinity) return false;
    this.reserve(glyph.id, 2 * bytes);
    this.addToSheet(glyph, this.fit(glyph.id, budget), budget);
    this.keep(glyph);
    return true;
  }

  /** Fills only what lies in `window`, which counts from the pen with y downward. Nothing is kept. */
  fillPart(glyph: Glyph, window: Rect, budget: Budget): GlyphBitmap | null {
    return this.fill(glyph, this.fit(glyph.id, budget), window, budget);
  }

  /** A font of Windows 3.1 shows nothing above or below its cell. A newer one's cell is too tight for that. */
  private isCutToCell(id: number): boolean {
    const { repertoire, angle } = this.plan;
    const { entry } = repertoire.characterAt(id);
    return entry === repertoire.entry && !entry.font.isNewer && !angle.isTurned;
  }

  /** Windows leaves out a glyph that would overflow the buffer it made for the font. Recorded with altered fonts. */
  private overflowsBuffer({ top, width }: GlyphBox): boolean {
    const { height, maxCharWidth } = this.plan.size.metrics;
    const widest = maxCharWidth + Number(this.plan.simulated.bold);
    return top * Math.max(1, (width + 31) >> 5) >= height * ((widest + 63) >> 5);
  }

  /** Only damage makes a glyph so large, and painting it would blot out the others. */
  private isAbsurd({ width, height }: GlyphBox): boolean {
    const { ppem, xppem } = this.plan.size;
    return Math.max(width, height) > MAX_EMS * Math.max(ppem, xppem);
  }

  private sheetBytesOf({ left, top, width, height }: GlyphBox): number {
    // Bold may be simulated twice: for the request, and for a borrowed font.
    return sheetBytesOf({ left, top, width: width + 2, height }, this.plan.sheets);
  }

  private sizedFontOf(entry: OutlineEntry): SizedFont {
    let sized = this.fonts.get(entry);
    if (!sized) {
      const { repertoire, size, angle, simulated } = this.plan;
      const selected = repertoire.entry.header;
      const slanted = (simulated.italic || selected.italic !== 0) && entry.header.italic === 0;
      const smear = selected.weight > entry.header.weight + 150 ? 1 : 0;
      this.fonts.set(entry, (sized = new SizedFont(entry.font, size, angle, slanted, smear)));
    }
    return sized;
  }

  private measure(id: number, budget?: Budget): number {
    const { entry, glyph, blankWidth } = this.plan.repertoire.characterAt(id);
    if (blankWidth !== undefined) return blankWidth;
    const sized = this.sizedFontOf(entry);
    const listed = sized.listedAdvance(glyph);
    if (listed !== undefined) return listed + sized.smear;
    // What is measured is mostly drawn next, and one fitting serves for both.
    if (sized.drawn === sized.upright) return this.glyphOf(id, budget).fittedAdvance + sized.smear;
    budget?.spend(FITTING_COST);
    return sized.upright.fit(glyph).advance + sized.smear;
  }

  private fit(id: number, budget?: Budget): Outline {
    const { entry, glyph } = this.plan.repertoire.characterAt(id);
    budget?.spend(FITTING_COST);
    return this.sizedFontOf(entry).drawn.fit(glyph);
  }

  private addGlyph(id: number, budget?: Budget): Glyph {
    const isBlank =
      this.plan.repertoire.characterAt(id).blankWidth !== undefined || this.plan.size.xppem === 0;
    const outline = isBlank ? null : this.fit(id, budget);
    const hasOutline = outline !== null && outline.pointCount > 0;
    const box = hasOutline ? boxOf(outline) : NO_BOX;
    const isShown =
      box.height > 0 && !this.isAbsurd(box) && !(this.isCutToCell(id) && this.overflowsBuffer(box));
    const glyph = new Glyph(id, box, outline?.advance ?? 0, hasOutline, isShown);
    const bytes = isShown ? this.sheetBytesOf(box) : Infinity;
    const isEager = outline !== null && bytes <= EAGER_BYTES;
    // A bitmap is kept twice: by itself, and in its sheet's image.
    this.reserve(id, GLYPH_BYTES + (isEager ? 2 * bytes : 0));
    if (isEager) this.addToSheet(glyph, outline, budget);
    return this.keep(glyph);
  }

  private keep(glyph: Glyph): Glyph {
    this.packed[glyph.id] = packGlyph(glyph.sheet, glyph.code, glyph.left, glyph.isShown);
    this.ascii.learn(glyph, this.advances[glyph.id]);
    return (this.glyphs[glyph.id] = glyph);
  }

  private addToSheet(glyph: Glyph, outline: Outline, budget?: Budget): void {
    const { left, top, width, height } = glyph;
    const bitmap = this.fill(glyph, outline, makeRect(left, -top, left + width, height - top), budget);
    glyph.isShown = bitmap !== null;
    if (bitmap === null) return;
    if (!this.sheet?.hasRoomFor(bitmap))
      this.sheet = new Sheet(this.plan.sheets, 1 + (this.sheetCount++ % MAX_SHEET_NUMBER));
    glyph.code = this.sheet.add(bitmap, glyph.id);
    glyph.sheet = this.sheet;
  }

  /** Null if there is nothing to draw. */
  private fill(
    { id, left, top, width, height }: Glyph,
    outline: Outline,
    window: Rect,
    budget?: Budget,
  ): GlyphBitmap | null {
    const { repertoire, size, simulated } = this.plan;
    if (this.isCutToCell(id)) {
      window.top = Math.max(window.top, -size.metrics.ascent);
      window.bottom = Math.min(window.bottom, size.metrics.descent);
    }
    const rows = Math.min(height - top, window.bottom) - Math.max(-top, window.top);
    const columns = Math.min(left + width, window.right) - Math.max(left, window.left);
    if (rows <= 0 || columns <= 0) return null;
    budget?.spend(rows * (ROW_COST + columns * PIXEL_COST));
    let bitmap = attempt(() => fillOutline(outline, window));
    if (bitmap instanceof Gdi16Error) {
      // Too many pixels are the caller's doing. Any other refusal is of one absurd glyph, and the rest are worth drawing.
      if (rows * columns > MAX_BITMAP_PIXELS) throw bitmap;
      return null;
    }
    if (this.sizedFontOf(repertoire.characterAt(id).entry).smear) bitmap = smeared(bitmap);
    return simulated.bold ? smeared(bitmap) : bitmap;
  }

  /** Makes room to keep `bytes` more, and an entry for `id` in each list. */
  private reserve(id: number, bytes: number): void {
    const needed = Math.max(256, 1 << (32 - Math.clz32(id)));
    this.memory.reserve(this, bytes + ID_BYTES * Math.max(0, needed - this.advances.length));
    const { advances, packed, glyphs } = this;
    if (id < advances.length) return;
    this.advances = new Int32Array(needed).fill(UNMEASURED);
    this.advances.set(advances);
    this.packed = new Int32Array(needed);
    this.packed.set(packed);
    glyphs.length = needed;
    glyphs.fill(null, advances.length);
  }
}
