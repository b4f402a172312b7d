// A driver knows nothing of TrueType. As in Windows, it is given glyphs in a FONTINFO image of GDI's own making.

import type { TextXform } from '../../../drivers/font-structures.js';
import { layOutRasterFnt } from '../../fontfile/fnt/raster-layout.js';
import type { FntVersion } from '../../fontfile/fnt/write-header.js';
import type { FontHeader, RasterFont, RasterGlyph } from '../../fontfile/font.js';
import type { GlyphBitmap, GlyphBox } from '../../truetype/scan/fill.js';
import type { GlyphSheet } from '../glyph-placer.js';

/** What all the sheets of one realized font have in common. */
export interface SheetPlan {
  readonly version: FntVersion;
  /** The fields of the image's header that do not depend on its glyphs. */
  readonly header: Omit<
    FontHeader,
    'vector' | 'ascent' | 'pixHeight' | 'maxWidth' | 'firstChar' | 'lastChar'
  >;
  readonly xform: TextXform;
  /** The rows above and below the baseline that every image has: the cell, unless the text is turned. */
  readonly ascent: number;
  readonly descent: number;
}

const CODES = 256;
/** Of the glyphs in an image. A 2.x image holds 64 KB, its header and table included. */
const MAX_SHEET_BYTES = { 0x200: 62 * 1024, 0x300: 256 * 1024 };
const MAX_GLYPH_BYTES = 32 * 1024;
const MAX_GLYPH_WIDTH = 4096;
const NO_GLYPH: RasterGlyph = { width: 0, bits: new Uint8Array(0) };

export const columnsOf = (width: number): number => (width + 7) >> 3;

/** What a glyph takes on a sheet of its own. Infinity if it is too large for one. */
export function sheetBytesOf({ top, width, height }: GlyphBox, { ascent, descent }: SheetPlan): number {
  const bytes = columnsOf(width) * (Math.max(top, ascent) + Math.max(height - top, descent));
  return bytes <= MAX_GLYPH_BYTES && width <= MAX_GLYPH_WIDTH ? bytes : Infinity;
}

/**
 * Up to 256 glyphs, each as wide as its bitmap. An image never changes once a driver has seen it, so after a glyph
 * is added the next call gets a new one.
 */
export class Sheet implements GlyphSheet {
  rowsAbove: number;
  widest = 0;
  xform: TextXform;
  private rowsBelow: number;
  private columns = 0;
  private count = 0;
  /** By code, each as tall as the sheet. */
  private glyphs: RasterGlyph[] = [];
  private built: Uint8Array | null = null;

  constructor(
    private readonly plan: SheetPlan,
    readonly number: number,
  ) {
    this.rowsAbove = plan.ascent;
    this.rowsBelow = plan.descent;
    this.xform = plan.xform;
  }

  get image(): Uint8Array {
    return (this.built ??= this.build());
  }

  hasRoomFor({ top, width, height }: GlyphBox): boolean {
    const rows = Math.max(top, this.rowsAbove) + Math.max(height - top, this.rowsBelow);
    return (
      this.count < CODES && (this.columns + columnsOf(width) + 1) * rows <= MAX_SHEET_BYTES[this.plan.version]
    );
  }

  /** Returns the glyph's code, which is `wanted` if that is free. */
  add(bitmap: GlyphBitmap, wanted: number): number {
    const { width, top, height } = bitmap;
    let code = wanted % CODES;
    while (code < this.glyphs.length && this.glyphs[code] !== NO_GLYPH) code = (code + 1) % CODES;
    while (this.glyphs.length <= code) this.glyphs.push(NO_GLYPH);
    if (top > this.rowsAbove || height - top > this.rowsBelow) this.makeTaller(top, height - top);
    this.glyphs[code] = padded(bitmap, height, this.rowsAbove - top, this.rowsAbove + this.rowsBelow);
    this.count++;
    this.columns += columnsOf(width);
    this.widest = Math.max(this.widest, width);
    this.built = null;
    return code;
  }

  private makeTaller(above: number, below: number): void {
    const [oldHeight, oldAbove] = [this.rowsAbove + this.rowsBelow, this.rowsAbove];
    this.rowsAbove = Math.max(this.rowsAbove, above);
    this.rowsBelow = Math.max(this.rowsBelow, below);
    const height = this.rowsAbove + this.rowsBelow;
    this.xform = { ...this.xform, height };
    this.glyphs = this.glyphs.map((glyph) =>
      glyph === NO_GLYPH ? glyph : padded(glyph, oldHeight, this.rowsAbove - oldAbove, height),
    );
  }

  private build(): Uint8Array {
    const firstChar = this.glyphs.findIndex((glyph) => glyph !== NO_GLYPH);
    const font: RasterFont = {
      vector: false,
      ascent: this.rowsAbove,
      pixHeight: this.rowsAbove + this.rowsBelow,
      maxWidth: this.widest,
      firstChar,
      lastChar: this.glyphs.length - 1,
      glyphs: this.glyphs.slice(firstChar),
      ...this.plan.header,
    };
    return layOutRasterFnt(font, this.plan.version);
  }
}

/** A glyph of `height` rows, put at `firstRow` in one of `rows`. */
function padded({ width, bits }: RasterGlyph, height: number, firstRow: number, rows: number): RasterGlyph {
  const taller = new Uint8Array(columnsOf(width) * rows);
  for (let from = 0, to = firstRow; to < taller.length; from += height, to += rows) {
    for (let row = 0; row < height; row++) taller[to + row] = bits[from + row];
  }
  return { width, bits: taller };
}

/** Simulated bold: each inked pixel also inks the one to its right. */
export function smeared(bitmap: GlyphBitmap): GlyphBitmap {
  const { width, height } = bitmap;
  const bits = new Uint8Array(columnsOf(width + 1) * height);
  for (let at = columnsOf(width) * height - 1; at >= 0; at--) {
    const ink = bitmap.bits[at];
    bits[at] = ink | (ink >> 1);
    if (at + height < bits.length) bits[at + height] |= ink << 7;
  }
  return { ...bitmap, width: width + 1, bits };
}
