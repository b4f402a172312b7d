import { Gdi16Error } from '../../drivers/error.js';
import { ANSI_CHARSET, OEM_CHARSET, SYMBOL_CHARSET } from '../constants.js';
import { ASCII, PC_LOWER_HALF, UPPER_HALVES } from './page-tables.js';
import { SYMBOL_CHARACTERS } from './symbol.js';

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
  // The stroke fonts that came with Windows (Roman, Script and Modern) say OEM_CHARSET, but their files hold the ANSI
  // layout.
  if (font.charSet === OEM_CHARSET && !font.vector) return oemCodePage;
  return CHARSET_CODE_PAGES.get(font.charSet) ?? 1252;
}

export function checkOemCodePage(codePage: number): number {
  if (OEM_CODE_PAGES.includes(codePage)) return codePage;
  throw new Gdi16Error('bad-argument', `unknown OEM code page ${codePage}: use ${OEM_CODE_PAGES.join(', ')}`);
}

/**
 * The Unicode code point of each of a code page's 256 bytes, or undefined where it has none.
 * The OEM pages give the IBM PC's pictures for the bytes 1 to 31 and 127.
 */
export function codePointsOf(codePage: number): (number | undefined)[] {
  const table = codePage === SYMBOL_CODE_PAGE ? symbolCodePoints() : tabledCodePoints(codePage);
  return Array.from({ length: 256 }, (_, byte) => table[byte]);
}

const REPLACEMENT_CHARACTER = '\ufffd';

const symbolCodePoints = (): (number | undefined)[] => [
  ...expand('0+31'),
  ...Array.from(SYMBOL_CHARACTERS, (character) =>
    character === REPLACEMENT_CHARACTER ? undefined : character.charCodeAt(0),
  ),
];

function tabledCodePoints(codePage: number): (number | undefined)[] {
  // A FNT holds only Shift-JIS's characters of one byte: ASCII, and half-width katakana from 0xA1 to 0xDF.
  const upper = codePage === JAPANESE_CODE_PAGE ? `${'? '.repeat(0x21)}ff61+62` : UPPER_HALVES[codePage];
  if (!upper) throw new Gdi16Error('bad-argument', `unknown code page ${codePage}`);
  const isDos = OEM_CODE_PAGES.includes(codePage);
  const lower = isDos ? PC_LOWER_HALF : ASCII;
  return expand(`${lower} ${upper}`, upper.includes('=') ? tabledCodePoints(isDos ? 437 : 1252) : []);
}

function expand(table: string, base: readonly (number | undefined)[] = []): (number | undefined)[] {
  const points: (number | undefined)[] = [];
  for (const word of table.split(' ')) {
    const [first, more = 0] = word.split('+');
    if (word === '?') points.push(undefined);
    else if (word[0] === '=')
      points.push(...base.slice(points.length, points.length + Number(word.slice(1) || 1)));
    else for (let next = 0; next <= Number(more); next++) points.push(parseInt(first, 16) + next);
  }
  return points;
}
