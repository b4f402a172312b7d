import { Gdi16Error } from '../../drivers/error.js';
import { FIXED_ONE } from '../../gdi/fontfile/fnt/format.js';
import { areaOf, writable } from '../../gdi/fontfile/fnt/writable.js';
import type { AbcSpacing, Font, FontHeader, RasterFont, RasterGlyph } from '../../gdi/fontfile/font.js';
import { checkFileSize } from '../../gdi/limits.js';
import { checkGlyphArea } from '../../gdi/fontfile/limits.js';
import type { LineMetrics, UnicodeGlyph } from './import/options.js';

// What the writers of formats other than Windows' share.

export interface ExportOptions {
  /** The code page of a font in the OEM character set, which a Windows font does not record. 437 by default. */
  readonly oemCodePage?: number;
  /** For formats that go by Unicode: all the glyphs of a font that has more than its character set holds. */
  readonly unicode?: readonly UnicodeGlyph[];
  /** For formats whose glyphs may stand out of their line. The default is the font's cell. */
  readonly line?: LineMetrics;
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

/** The font, for a format that takes only bitmaps. */
export function strikeFor(font: Font, format: string, options: ExportOptions): RasterFont {
  if (font.vector) {
    throw new Gdi16Error(
      'unsupported',
      `${format} holds only bitmaps: rasterize a stroke font with --height, or save it as yaff, SVG, FNT or FON`,
    );
  }
  checkExport(font, format, options);
  return font;
}

export function warnOfFractions(font: RasterFont, format: string, { onWarning }: ExportOptions): void {
  const fits = ({ a, b, c }: AbcSpacing): boolean =>
    a % FIXED_ONE === 0 && (a + b + c) % FIXED_ONE === 0 && a + b + c >= 0;
  if (font.glyphs.every(({ spacing }) => !spacing || fits(spacing))) return;
  onWarning?.(`the ABC spaces are rounded: in ${format} glyphs advance by whole pixels, and never backward`);
}

export const lineOf = (
  { ascent, pixHeight }: FontHeader,
  { line }: Pick<ExportOptions, 'line'>,
): LineMetrics => line ?? { ascent, descent: pixHeight - ascent };

/** The size of the em in pixels: the cell less its internal leading. */
export const emOf = ({ pixHeight, internalLeading }: FontHeader): number =>
  Math.max(1, pixHeight - Math.max(0, internalLeading));

/** For formats whose readers refuse a font with no name. */
export const familyOf = ({ face }: Pick<FontHeader, 'face'>): string => plainText(face).trim() || 'Unnamed';

/** With a space for each character that XML and TrueType's names cannot hold. */
export const plainText = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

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
