// A driver draws text from a font image (Windows' FONTINFO): a block of bytes laid out as a .FNT file, of version 2.x
// or 3.x. This builds one from a strike, already stretched, and made bold or italic where the driver cannot.

import { RC_BIGFONT, type GdiInfo } from '../../drivers/gdi-info.js';
import { layOutRasterFnt, rasterFntSize } from '../fontfile/fnt/raster-layout.js';
import type { FntVersion } from '../fontfile/fnt/write-header.js';
import { hasInk, type RasterFont, type RasterGlyph } from '../fontfile/font.js';
import { MAX_WORD } from '../numbers.js';
import type { FontEntry } from './entry.js';

/** How many times each pixel of a strike is repeated. Windows stretched bitmaps by whole numbers only. */
export interface Stretch {
  readonly across: number;
  readonly down: number;
}

export interface GlyphStyle extends Stretch {
  /** 1 for bold: each inked pixel also inks the one to its right. */
  readonly smear: number;
  /** For italic: how far the top row moves right. */
  readonly lean: number;
}

const MAX_IMAGE_SIZE = { 0x200: 0xffff, 0x300: 8 * 1024 * 1024 };

export const imageVersionFor = (info: GdiInfo): FntVersion => (info.raster & RC_BIGFONT ? 0x300 : 0x200);

/**
 * A driver without RC_BIGFONT takes only 2.x images, which hold 64 KB. Windows is recorded to refuse every 3.x file
 * then. Our choice is to refuse only those that are too large to convert.
 */
export function fitsDriver(entry: FontEntry, info: GdiInfo): boolean {
  if (entry.builtIn || info.raster & RC_BIGFONT) return true;
  const font = entry.load();
  return font.vector || rasterFntSize(font, 0x200) <= MAX_IMAGE_SIZE[0x200];
}

/**
 * How far a row of simulated italic moves right. As in the recordings of raster text, rows move in pairs counted from
 * the top, and the bottom row does not move.
 */
export const leanOfRow = (lean: number, row: number): number => (lean === 0 ? 0 : lean - (row >> 1));

const styledWidth = (width: number, { across, smear, lean }: GlyphStyle): number =>
  width * across + smear + lean;

const columnsOf = (font: RasterFont, widthOf: (width: number) => number): number =>
  font.glyphs.reduce((columns, { width }) => columns + ((widthOf(width) + 7) >> 3), 1);

export function imageSize(font: RasterFont, style: GlyphStyle, version: FntVersion): number {
  const frame = rasterFntSize(font, version) - columnsOf(font, (width) => width) * font.pixHeight;
  return frame + columnsOf(font, (width) => styledWidth(width, style)) * font.pixHeight * style.down;
}

export function imageFits(font: RasterFont, style: GlyphStyle, version: FntVersion): boolean {
  const widest = styledWidth(Math.max(...font.glyphs.map(({ width }) => width)), style);
  const longestSide = Math.max(widest, font.pixHeight * style.down);
  return longestSide <= MAX_WORD && imageSize(font, style, version) <= MAX_IMAGE_SIZE[version];
}

/** Lowers the multiples until the image is small enough: first across and then down, as recorded on the Hercules. */
export function limitStretch(font: RasterFont, { across, down }: Stretch, version: FntVersion): Stretch {
  // Windows estimates the size from the unstretched glyphs with their padding, which overrates a stretch across. The
  // mapper's recordings fix the limit to within about 1 KB.
  const stripSize = columnsOf(font, (width) => width) * font.pixHeight;
  const tableEnd = 118 + 4 * (font.glyphs.length + 1);
  const fits = (): boolean =>
    (version === 0x300 || tableEnd + stripSize * across * down <= MAX_IMAGE_SIZE[version]) &&
    imageFits(font, { across, down, smear: 0, lean: 0 }, version);
  while (across * down > 1 && !fits()) {
    if (across > 1) across--;
    else down--;
  }
  return { across, down };
}

/** Calls `ink` for each run of pixels that the styled glyph has, with the pixel of the strike that it came from. */
export function forEachInk(
  glyph: RasterGlyph,
  height: number,
  { across, down, smear, lean }: GlyphStyle,
  ink: (left: number, right: number, row: number, source: number) => void,
): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < glyph.width; x++) {
      if (!hasInk(glyph, height, x, y)) continue;
      for (let row = y * down; row < (y + 1) * down; row++) {
        const left = x * across + leanOfRow(lean, row);
        ink(left, left + across + smear, row, y * glyph.width + x);
      }
    }
  }
}

function styledGlyph(glyph: RasterGlyph, height: number, style: GlyphStyle): RasterGlyph {
  const width = styledWidth(glyph.width, style);
  if (width === glyph.width && style.down === 1) return glyph;
  const rows = height * style.down;
  const bits = new Uint8Array(((width + 7) >> 3) * rows);
  forEachInk(glyph, height, style, (left, right, row) => {
    for (let x = left; x < right; x++) bits[(x >> 3) * rows + row] |= 0x80 >> (x & 7);
  });
  return { width, bits };
}

export function buildImage(
  font: RasterFont,
  missingChar: number,
  style: GlyphStyle,
  version: FntVersion,
): Uint8Array {
  const { down } = style;
  const styled: RasterFont = {
    ...font,
    pixHeight: font.pixHeight * down,
    ascent: font.ascent * down,
    internalLeading: font.internalLeading * down,
    externalLeading: font.externalLeading * down,
    pixWidth: font.pixWidth && styledWidth(font.pixWidth, style),
    avgWidth: styledWidth(font.avgWidth, style),
    maxWidth: styledWidth(font.maxWidth, style),
    defaultChar: missingChar - font.firstChar,
    glyphs: font.glyphs.map((glyph) => styledGlyph(glyph, font.pixHeight, style)),
  };
  return layOutRasterFnt(styled, version);
}
