// A driver knows nothing of TrueType. As in Windows, it is given glyphs in a FONTINFO image of GDI's own making.

import type { TextXform } from '../../../drivers/font-structures.js';
import { layOutRasterFnt } from '../../fontfile/fnt/raster-layout.js';
import type { FntVersion } from '../../fontfile/fnt/write-header.js';
import type { FontHeader, RasterGlyph } from '../../fontfile/font.js';
import type { GlyphBitmap, GlyphBox } from '../../truetype/scan/fill.js';
import type { GlyphSheet } from '../glyph-placer.js';

/** What all the sheets of one realized font have in common. */
export interface SheetPlan {
  readonly version: FntVersion;
  /** For the image's header. Its sizes and codes are replaced. */
  readonly header: FontHeader;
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
  private readonly bitmaps = new Map<number, GlyphBitmap>();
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
      this.bitmaps.size < CODES &&
      (this.columns + columnsOf(width) + 1) * rows <= MAX_SHEET_BYTES[this.plan.version]
    );
  }

  /** Returns the glyph's code, which is `wanted` if that is free. */
  add(bitmap: GlyphBitmap, wanted: number): number {
    let code = wanted % CODES;
    while (this.bitmaps.has(code)) code = (code + 1) % CODES;
    this.bitmaps.set(code, bitmap);
    this.rowsAbove = Math.max(this.rowsAbove, bitmap.top);
    this.rowsBelow = Math.max(this.rowsBelow, bitmap.height - bitmap.top);
    this.columns += columnsOf(bitmap.width);
    this.widest = Math.max(this.widest, bitmap.width);
    const height = this.rowsAbove + this.rowsBelow;
    if (height !== this.xform.height) this.xform = { ...this.xform, height };
    this.built = null;
    return code;
  }

  private build(): Uint8Array {
    const { bitmaps, rowsAbove: ascent, widest } = this;
    const { header, version } = this.plan;
    const pixHeight = ascent + this.rowsBelow;
    const [firstChar, lastChar] = [Math.min(...bitmaps.keys()), Math.max(...bitmaps.keys())];
    const memory = new Uint8Array(this.columns * pixHeight);
    const glyphs: RasterGlyph[] = [];
    for (let code = firstChar, start = 0; code <= lastChar; code++) {
      const bitmap = bitmaps.get(code);
      const bits = bitmap && memory.subarray(start, (start += columnsOf(bitmap.width) * pixHeight));
      if (bits) copyColumns(bitmap, bits, ascent - bitmap.top, pixHeight);
      glyphs.push(bits ? { width: bitmap.width, bits } : NO_GLYPH);
    }
    const sizes = { ascent, pixHeight, maxWidth: widest, firstChar, lastChar, defaultChar: 0, breakChar: 0 };
    return layOutRasterFnt({ ...header, ...sizes, vector: false, glyphs }, version);
  }
}

function copyColumns({ bits, height }: GlyphBitmap, into: Uint8Array, firstRow: number, rows: number): void {
  for (let from = 0, to = firstRow; to < into.length; from += height, to += rows) {
    for (let row = 0; row < height; row++) into[to + row] = bits[from + row];
  }
}

/** Made-up bold: each inked pixel also inks the one to its right. */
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
