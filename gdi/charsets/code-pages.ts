import { Gdi16Error } from '../../drivers/error.js';
import { PC_HOUSE, PC_PICTURES, UPPER_HALVES } from './page-tables.js';
import { SYMBOL_CHARACTERS } from './symbol.js';

export const ANSI_CHARSET = 0;
export const DEFAULT_CHARSET = 1;
export const SYMBOL_CHARSET = 2;
export const OEM_CHARSET = 255;

/** Windows' own number for the Symbol encoding, CP_SYMBOL. */
export const SYMBOL_CODE_PAGE = 42;

export const JAPANESE_CODE_PAGE = 932;

/** The `dfCharSet` values that name a Windows code page. */
export const CHARSET_CODE_PAGES: ReadonlyMap<number, number> = new Map([
  [ANSI_CHARSET, 1252],
  [SYMBOL_CHARSET, SYMBOL_CODE_PAGE],
  [128, JAPANESE_CODE_PAGE],
  [161, 1253],
  [162, 1254],
  [163, 1258],
  [177, 1255],
  [178, 1256],
  [186, 1257],
  [204, 1251],
  [222, 874],
  [238, 1250],
]);

export const OEM_CODE_PAGES: readonly number[] = [
  437, 720, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869,
];

/** The code page that a font's glyphs are in. A character set with no page of its own is taken as ANSI. */
export function codePageOf(font: { charSet: number; vector: boolean }, oemCodePage = 437): number {
  // Roman, Script and Modern say OEM_CHARSET, but hold the ANSI layout.
  if (font.charSet === OEM_CHARSET && !font.vector) return oemCodePage;
  return CHARSET_CODE_PAGES.get(font.charSet) ?? 1252;
}

export function checkOemCodePage(codePage: number): number {
  if (OEM_CODE_PAGES.includes(codePage)) return codePage;
  throw new Gdi16Error('bad-argument', `unknown OEM code page ${codePage}: use ${OEM_CODE_PAGES.join(', ')}`);
}

const REPLACEMENT_CHARACTER = 0xfffd;
const ASCII = Array.from({ length: 128 }, (_, byte) => byte);

const unitsOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));

/**
 * The Unicode code point of each of a code page's 256 bytes, or undefined where it has none.
 * The OEM pages give the IBM PC's pictures for the bytes 1 to 31 and 127.
 */
export function codePointsOf(codePage: number): (number | undefined)[] {
  if (codePage === JAPANESE_CODE_PAGE) return japaneseCodePoints();
  const table = codePage === SYMBOL_CODE_PAGE ? symbolCodePoints() : tabledCodePoints(codePage);
  return Array.from({ length: 256 }, (_, byte) =>
    table[byte] === REPLACEMENT_CHARACTER ? undefined : table[byte],
  );
}

/** A FNT holds only Shift-JIS's characters of one byte: ASCII, and half-width katakana from 0xA1 to 0xDF. */
function japaneseCodePoints(): (number | undefined)[] {
  return Array.from({ length: 256 }, (_, byte) => {
    if (byte < 0x80) return byte;
    return byte >= 0xa1 && byte <= 0xdf ? 0xff61 + byte - 0xa1 : undefined;
  });
}

function symbolCodePoints(): number[] {
  return [...ASCII.slice(0, 32), ...unitsOf(SYMBOL_CHARACTERS)];
}

function tabledCodePoints(codePage: number): number[] {
  const upper = UPPER_HALVES[codePage];
  if (!upper) throw new Gdi16Error('bad-argument', `unknown code page ${codePage}`);
  const lower = OEM_CODE_PAGES.includes(codePage)
    ? [0, ...unitsOf(PC_PICTURES), ...ASCII.slice(32, 127), PC_HOUSE]
    : ASCII;
  return [...lower, ...unitsOf(upper)];
}
