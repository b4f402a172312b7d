import { SYMBOL_CHARSET } from '../constants.js';
import type { Font, FontHeader } from '../fontfile/font.js';
import type { OutlineHeader } from '../fontfile/stub.js';
import type { TrueTypeFont } from '../truetype/tables/font.js';

/** Bitmaps of one size; lines for a pen, at any size; or TrueType's filled shapes, at any size. */
export type FontKind = 'strike' | 'strokes' | 'outline';

/**
 * A strike or a stroke font. The mapper reads only the header, so a built-in font is not unpacked until it is chosen.
 */
export interface FontEntry {
  readonly kind: 'strike' | 'strokes';
  readonly header: FontHeader;
  readonly builtIn: boolean;
  readonly load: () => Font;
  /** The same strokes on a finer grid, for large sizes. */
  readonly loadDetail?: () => Font;
  /** The code to draw for a character that the font lacks. Always inside the font. */
  readonly missingChar: number;
}

export interface OutlineEntry {
  readonly kind: 'outline';
  readonly header: OutlineHeader;
  readonly builtIn: false;
  readonly font: TrueTypeFont;
}

/** One line of the font table. */
export type TableEntry = FontEntry | OutlineEntry;

export const kindOf = ({ vector }: FontHeader): FontEntry['kind'] => (vector ? 'strokes' : 'strike');

export function entryFor(font: Font): FontEntry {
  return {
    kind: kindOf(font),
    header: font,
    builtIn: false,
    load: () => font,
    missingChar: defaultCodeOf(font),
  };
}

/**
 * The code that is drawn for a character outside the font. Microsoft's format counts `dfDefaultChar` from
 * `dfFirstChar`, but some font editors stored the code itself, and some nonsense. The fallbacks are our choice.
 */
export function defaultCodeOf({ firstChar, lastChar, defaultChar }: FontHeader): number {
  const codes = [firstChar + defaultChar, defaultChar, 32];
  return codes.find((code) => code >= firstChar && code <= lastChar) ?? firstChar;
}

/** The glyph that is drawn for a code, which may lie outside the font. */
export function glyphOf<Glyph>(
  font: FontHeader & { glyphs: readonly Glyph[] },
  code: number,
  entry: FontEntry,
): Glyph {
  return font.glyphs[code - font.firstChar] ?? font.glyphs[entry.missingChar - font.firstChar];
}

export const sameName = (one: string, other: string): boolean =>
  one.length === other.length && one.toLowerCase() === other.toLowerCase();

const isSymbolFace = (name: string): boolean => /^(symbol|zapfdingbats)$/i.test(name);

/**
 * A font named Symbol or ZapfDingbats is a symbol font, whatever its header says. Recorded on the EGA, two of whose
 * Symbol strikes claim to be ANSI.
 */
export const charSetOf = (header: FontHeader): number =>
  isSymbolFace(header.face) ? SYMBOL_CHARSET : header.charSet;

export const isVariablePitch = (header: FontHeader): boolean => (header.pitchAndFamily & 1) !== 0;
