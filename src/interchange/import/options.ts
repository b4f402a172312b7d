import type { Font } from '../../../gdi/fontfile/font.js';

export const OVERHANGS = ['widen', 'clip', 'abc'] as const;
export type Overhang = (typeof OVERHANGS)[number];

export interface ImportOptions {
  /** The character set to fill: `ansi`, `oem`, `symbol`, a code page such as `cp1251`, or a `dfCharSet` number. */
  readonly charSet?: string;
  /** For ink outside a glyph's advance: `widen` the glyph (the default), `clip` the ink, or make an `abc` font. */
  readonly overhang?: Overhang;
  /** The face of a font that names none. */
  readonly fallbackFace?: string;
  /** Told of whatever a Windows font cannot hold. */
  readonly onWarning?: (message: string) => void;
}

export interface ImportedFont {
  readonly font: Font;
  /** For the OEM character set, the code page that the glyphs are in, where that is known. */
  readonly oemCodePage?: number;
}
