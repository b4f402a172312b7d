import { FIXED_ONE } from '../../gdi/fontfile/fnt/format.js';
import { areaOf, writable } from '../../gdi/fontfile/fnt/writable.js';
import type { Font, RasterFont, RasterGlyph } from '../../gdi/fontfile/font.js';
import { checkFileSize, checkGlyphArea } from '../../gdi/fontfile/limits.js';

// What the writers of BDF, yaff and SVG share.

export interface ExportOptions {
  /** The code page of a font in the OEM character set, which a Windows font does not record. 437 by default. */
  readonly oemCodePage?: number;
  /** Told of whatever the format cannot hold. */
  readonly onWarning?: (message: string) => void;
}

/** Throws unless the font's numbers are those that a Windows font can have. Its names may be any text. */
export function checkFont(font: Font): void {
  writable(font, () => undefined);
  checkGlyphArea(areaOf(font));
}

export function checkExport(font: Font, format: string, { onWarning }: ExportOptions): void {
  checkFont(font);
  if (!font.vector && font.color)
    onWarning?.(`the colours are left out: ${format} keeps only where the ink is`);
}

/** Refuses, before it is made, text that would be too large to read back. */
export function checkTextSize({ glyphs, pixHeight }: RasterFont, rowLength: (width: number) => number): void {
  const size = glyphs.reduce((sum, { width }) => sum + rowLength(width) * pixHeight, 0);
  checkFileSize(size, 'the font as text');
}

/** Where the bitmap starts and where the pen goes next, to the nearest pixel. */
export function bearingsOf({ width, spacing }: Pick<RasterGlyph, 'width' | 'spacing'>): {
  left: number;
  advance: number;
} {
  if (!spacing) return { left: 0, advance: width };
  const { a, b, c } = spacing;
  return { left: Math.round(a / FIXED_ONE), advance: Math.round((a + b + c) / FIXED_ONE) };
}
