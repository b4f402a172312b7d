import type { Font, RasterGlyph } from '../../../gdi/fontfile/font.js';

export const OVERHANGS = ['widen', 'clip', 'abc'] as const;
export type Overhang = (typeof OVERHANGS)[number];

export interface ImportOptions {
  /** The character set to fill: `ansi`, `oem`, `symbol`, a code page such as `cp1251`, or a `dfCharSet` number. */
  readonly charSet?: string;
  /** For ink outside a glyph's advance: `widen` the glyph (the default), `clip` the ink, or make an `abc` font. */
  readonly overhang?: Overhang;
  /** Whether to keep, in `unicode`, every glyph that has a Unicode character, in or out of the character set. */
  readonly keepsUnicode?: boolean;
  /** Whether the font goes to a format in which glyphs may stand out of their line. */
  readonly holdsBearings?: boolean;
  /** Whether a font with no glyph in the character set gives its header and a warning, in place of an error. */
  readonly settlesForHeader?: boolean;
  /** The face of a font that names none. */
  readonly fallbackFace?: string;
  /** Told of whatever a Windows font cannot hold. */
  readonly onWarning?: (message: string) => void;
}

export interface UnicodeGlyph {
  readonly glyph: RasterGlyph;
  /** The character that the glyph shows. */
  readonly character: number;
  /** Others that draw it: in a symbol font, as in Windows, `a` draws the glyph that has the code of `a`. */
  readonly aliases: readonly number[];
}

/** The rows of a line of text, above and below its baseline. */
export interface LineMetrics {
  readonly ascent: number;
  readonly descent: number;
}

export interface ImportedFont {
  readonly font: Font;
  /** For the OEM character set, the code page that the glyphs are in, where that is known. */
  readonly oemCodePage?: number;
  /** With `keepsUnicode`, for a font that has more than a Windows code page. The glyphs have the cell of `font`. */
  readonly unicode?: readonly UnicodeGlyph[];
  /** With `holdsBearings`: the line that the source states, beyond which the cell may have grown for tall glyphs. */
  readonly line?: LineMetrics;
}
