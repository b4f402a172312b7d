// A TrueType font of Windows 3.1 had one character set. A font of today holds Unicode, and answers for every set
// whose letters it has, as fonts do since Windows 95.

import { CHARSET_CODE_PAGES, codePointsOf } from '../charsets/code-pages.js';
import { DOUBLE_BYTE_SETS } from '../charsets/double-byte.js';
import { ANSI_CHARSET, OEM_CHARSET, SYMBOL_CHARSET } from '../constants.js';
import { charSetOf, type OutlineEntry } from './entry.js';

const BOX_LINES = '│─';
const samples = new Map<number, string>();

/** The letters of a code page's last two rows, which are most of those that set it apart. */
function lettersOf(codePage: number): string {
  let letters = samples.get(codePage);
  if (letters === undefined) {
    const rows = codePointsOf(codePage).slice(0xe0);
    letters = String.fromCodePoint(...rows.map((codePoint) => codePoint ?? 0)).replace(/\P{L}/gu, '');
    samples.set(codePage, letters);
  }
  return letters;
}

/** Characters that a font must have to answer for a set. Undefined for a set that Unicode fonts do not stand for. */
function sampleOf(charSet: number, oemCodePage: number): string | undefined {
  if (charSet === OEM_CHARSET) return BOX_LINES + lettersOf(oemCodePage);
  if (charSet === ANSI_CHARSET || charSet === SYMBOL_CHARSET) return undefined;
  const codePage = CHARSET_CODE_PAGES.get(charSet);
  return DOUBLE_BYTE_SETS.get(charSet)?.sample ?? (codePage === undefined ? undefined : lettersOf(codePage));
}

/** The set in which an outline answers a request for `asked`. With `borrows`, what it lacks can come from others. */
export function outlineCharSet(
  { header, font }: OutlineEntry,
  asked: number,
  oemCodePage: number,
  borrows = false,
): number {
  const own = charSetOf(header);
  const sample = own === ANSI_CHARSET ? sampleOf(asked, oemCodePage) : undefined;
  if (sample === undefined) return own;
  const has = (character: string): boolean => font.cmap.glyphOf(character.charCodeAt(0)) !== 0;
  return borrows || Array.from(sample).every(has) ? asked : own;
}
