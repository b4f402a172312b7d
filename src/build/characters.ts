import { codePageOf, codePointsOf } from '../../gdi/charsets/code-pages.js';
import type { FontHeader } from '../../gdi/fontfile/font.js';

const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': 'grave',
  '\u0301': 'acute',
  '\u0302': 'circumflex',
  '\u0303': 'tilde',
  '\u0308': 'diaeresis',
  '\u030a': 'ring',
  '\u030c': 'caron',
  '\u0327': 'cedilla',
};

/** A name as a source writes it, in the one spelling that glyphs are looked up by. */
export function canonicalName(name: string): string {
  if (name === 'space') return ' ';
  return /^U\+[0-9A-F]{4}$/.test(name) ? String.fromCharCode(parseInt(name.slice(2), 16)) : name;
}

/** The name of the glyph for each code of a font, from its first to its last. */
export function glyphNames(header: FontHeader): string[] {
  return codePointsOf(codePageOf(header))
    .slice(header.firstChar, header.lastChar + 1)
    .map((point) => (point === undefined || point === 0x7f ? 'missing' : String.fromCharCode(point)));
}

/** The names of an accented letter's base and accent, in the variants that the source has. */
export function accentedParts(letter: string, has: (name: string) => boolean): [string, string] | undefined {
  const [base, mark] = letter.normalize('NFD');
  const accent = ACCENTS[mark];
  if (!accent) return undefined;
  const variant = (name: string, suffix: string, applies: boolean): string =>
    applies && has(name + suffix) ? name + suffix : name;
  return [variant(base, '.base', accent !== 'cedilla'), variant(accent, '.cap', base < 'a')];
}
