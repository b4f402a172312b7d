// A font's glyphs by Unicode, for the formats that have no character sets.

import { codePageOf, codePointsOf, SYMBOL_CODE_PAGE } from '../../gdi/charsets/code-pages.js';
import { encoderFor } from '../../gdi/charsets/encoder.js';
import type { RasterFont, RasterGlyph } from '../../gdi/fontfile/font.js';
import { charSetOf, defaultCodeOf, sameName } from '../../gdi/fonts/entry.js';
import { isPlaceholder } from '../../gdi/text/coverage.js';
import { hex, statedCodePage } from './encodings.js';
import type { ExportOptions } from './export.js';
import { listOf } from '../text/lists.js';
import type { UnicodeGlyph } from './import/options.js';

/** Windows puts a symbol font's glyphs in Unicode's private area, at this plus their code. */
const PRIVATE_BASE = 0xf000;
const [DELETE, EURO, UNASSIGNED] = [0x7f, 0x80, 0x81];

const isControl = (character: number): boolean => /\p{Cc}/u.test(String.fromCodePoint(character));

const looksAlike = (one: RasterGlyph | undefined, other: RasterGlyph | undefined): boolean =>
  !!one && one.width === other?.width && one.bits.every((byte, at) => byte === other.bits[at]);

/** The glyph for a missing character. The built-in fonts name 0x80, as Windows' did, but have their bar beside it. */
export function defaultGlyphOf(font: RasterFont): RasterGlyph {
  const at = (code: number): RasterGlyph => font.glyphs[code - font.firstChar];
  const code = defaultCodeOf(font);
  return at(code === EURO && looksAlike(at(DELETE), at(UNASSIGNED)) ? UNASSIGNED : code);
}

/** In the order of their characters. */
export function unicodeGlyphs(font: RasterFont, options: ExportOptions): UnicodeGlyph[] {
  const glyphs = options.unicode ?? fromCharacterSet(font, options);
  return glyphs.toSorted((one, other) => one.character - other.character);
}

/**
 * Each glyph under the characters that GDI draws it for. One that has none goes to the private area, unless it only
 * fills a gap in the font: it is blank, or a copy of another.
 */
function fromCharacterSet(font: RasterFont, { oemCodePage, onWarning }: ExportOptions): UnicodeGlyph[] {
  const header = { ...font, charSet: charSetOf(font) };
  if (statedCodePage(header, oemCodePage) === undefined) {
    onWarning?.(`character set ${font.charSet} has no code page that gdi16 knows, so it is taken as ANSI`);
  }
  const codePage = codePageOf(header, oemCodePage);
  const encoder = encoderFor(codePage);
  const isSymbol = codePage === SYMBOL_CODE_PAGE;
  // Only the face Symbol has Greek and mathematics. Other symbol fonts hold pictures of their own.
  const isPictures = isSymbol && !sameName(font.face, 'Symbol');
  const meanings = isPictures ? [] : codePointsOf(codePage);
  const hasPlaceholders = !isSymbol && encoder.bytesOf('\x81')?.[0] === UNASSIGNED;
  const defaultGlyph = defaultGlyphOf(font);
  const isFiller = (index: number): boolean =>
    font.glyphs[index].bits.every((byte) => byte === 0) ||
    font.glyphs.some((other, at) => at !== index && looksAlike(font.glyphs[index], other));

  const moved: number[] = [];
  const found = font.glyphs.flatMap((glyph, index): UnicodeGlyph[] => {
    const code = font.firstChar + index;
    const drawsIt = (character: number | undefined): character is number =>
      character !== undefined &&
      !isControl(character) &&
      (isPictures || encoder.bytesOf(String.fromCharCode(character))?.[0] === code);
    const meaning = hasPlaceholders && isPlaceholder(font, code) ? undefined : meanings[code];
    const characters = [meaning, ...(isSymbol ? [PRIVATE_BASE + code, code] : [])].filter(drawsIt);
    const [character = PRIVATE_BASE + code, ...aliases] = new Set(characters);
    if (characters.length === 0 && glyph !== defaultGlyph) {
      if (isFiller(index)) return [];
      moved.push(code);
    }
    return [{ glyph, character, aliases }];
  });
  if (moved.length > 0) {
    const codes = listOf(moved, (code) => `0x${hex(code, 2)}`);
    onWarning?.(`glyphs with no Unicode character are put at U+F000 plus their code: ${codes}`);
  }
  return found;
}
