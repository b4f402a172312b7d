import type { Font } from '../fontfile/font.js';
import type { RealizedFont } from './realized-font.js';

const UNASSIGNED = 0x81;
const FIRST_WINDOWS_CODE_PAGE = 874;

/**
 * Whether a glyph only fills a gap. The fonts that came with Windows 3.1 have one placeholder at most codes from 0x80
 * to 0x9F. Windows-1252 has no character at 0x81, so the glyph there shows what the placeholder looks like.
 */
export function isPlaceholder(font: Font, code: number): boolean {
  const shapeOf = (of: number): string | undefined => {
    const glyph = font.glyphs.at(of < font.firstChar ? 256 : of - font.firstChar);
    return glyph && ('bits' in glyph ? glyph.bits.join() : glyph.runs.join(';'));
  };
  return code >= 0x80 && code < 0xa0 && shapeOf(code) === shapeOf(UNASSIGNED) && shapeOf(code) !== undefined;
}

/** The characters of `text` for which the font has no glyph, each once. */
export function missingCharacters({ encoder, facts }: RealizedFont, text: string): string[] {
  const { metrics, codePage, source } = facts;
  const unassigned = codePage >= FIRST_WINDOWS_CODE_PAGE && encoder.bytesOf('\x81')?.[0] === UNASSIGNED;
  const lacks = (code: number): boolean =>
    code < metrics.firstChar ||
    code > metrics.lastChar ||
    (unassigned && source !== undefined && source.kind !== 'outline' && isPlaceholder(source.load(), code));
  return [...new Set(text.normalize('NFC'))].filter(
    (character) => encoder.bytesOf(character)?.some(lacks) ?? true,
  );
}
