import { Gdi16Error } from '../../drivers/error.js';
import {
  CHARSET_CODE_PAGES,
  codePageOf,
  codePointsOf,
  OEM_CODE_PAGES,
  SYMBOL_CODE_PAGE,
} from '../../gdi/charsets/code-pages.js';
import { ANSI_CHARSET, OEM_CHARSET, SYMBOL_CHARSET } from '../../gdi/constants.js';
import type { FontHeader } from '../../gdi/fontfile/font.js';

/** A `dfCharSet`, with the code page that its glyphs are in. */
export interface CharacterSet {
  readonly charSet: number;
  readonly codePage: number;
}

/** What the name of an encoding tells. Nothing, if it is unknown. */
export interface Encoding {
  readonly unicodeOf?: (code: number) => number | undefined;
  /** The character set that has the same codes. */
  readonly same?: CharacterSet;
  /** Failing that, the one that has most of its characters. */
  readonly nearest?: CharacterSet;
}

const setOf = (charSet: number): CharacterSet => ({
  charSet,
  codePage: codePageOf({ charSet, vector: false }),
});

const SHIFTJIS_CHARSET = 128;

export const ANSI = setOf(ANSI_CHARSET);
const WINDOWS_SETS = Array.from(CHARSET_CODE_PAGES.keys(), setOf);
const ALL_SETS = [...WINDOWS_SETS, ...OEM_CODE_PAGES.map((codePage) => ({ charSet: OEM_CHARSET, codePage }))];

const simplified = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

function knownSet(name: string): CharacterSet | undefined {
  const bare = simplified(name).replace(/^(microsoft|windows|ms|ibm|dos|adobe)+/, '');
  if (/^(ansi\d*|latin1|iso88591|(us)?ascii\d*|iso646(1991irv|us))$/.test(bare)) return ANSI;
  if (/^(mac)?symbol\d?$|fontspecific/.test(bare)) return setOf(SYMBOL_CHARSET);
  if (/^(jisx0201|shiftjis$|sjis$)/.test(bare)) return setOf(SHIFTJIS_CHARSET);
  if (/^oem(us)?$/.test(bare)) return setOf(OEM_CHARSET);
  const codePage = Number(/^(?:cp|oem|codepage)?(\d{3,4})$/.exec(bare)?.[1]);
  return ALL_SETS.find((set) => set.codePage === codePage);
}

/** `ansi`, `oem`, `symbol`, a code page such as `cp1251`, or a `dfCharSet` number. */
export function characterSetNamed(name: string): CharacterSet {
  const set = /^\d+$/.test(name) && Number(name) <= 0xff ? setOf(Number(name)) : knownSet(name);
  if (set) return set;
  const choices = 'ansi, oem, symbol, a code page such as cp1251 or cp850, or a number from 0 to 255';
  throw new Gdi16Error('bad-argument', `unknown character set "${name}": use ${choices}`);
}

export function encodingNamed(name: string): Encoding {
  const simple = simplified(name);
  if (/^(unicode|ucs|utf|iso10646)/.test(simple)) return { unicodeOf: (code) => code, nearest: ANSI };
  const same = knownSet(name);
  const characters = same ? charactersOf(same.codePage) : foreignCharacters(simple);
  if (!characters) return {};
  const unicodeOf = (code: number): number | undefined => characters[code];
  if (same) return { unicodeOf, same };
  return { unicodeOf, nearest: setWithMostOf(new Set(characters)) };
}

/** Of Windows' own character sets. Undefined if none has any of the characters. */
export function setWithMostOf(characters: ReadonlySet<number | undefined>): CharacterSet | undefined {
  const shared = WINDOWS_SETS.map(
    ({ codePage }) => codePointsOf(codePage).filter((point) => point && characters.has(point)).length,
  );
  const most = Math.max(...shared);
  return most > 0 ? WINDOWS_SETS[shared.indexOf(most)] : undefined;
}

/** Each byte's Unicode character. As in Windows, a byte from 0x80 to 0x9F that has none stands for that control. */
export function charactersOf(codePage: number): (number | undefined)[] {
  return codePointsOf(codePage).map((point, byte) => point ?? (byte < 0xa0 ? byte : undefined));
}

/** The one-byte encodings of X11 and the Macintosh that Windows lacks. */
function foreignCharacters(simple: string): (number | undefined)[] | undefined {
  const label = simple
    .replace(/^(iso8859|koi8)/, '$1-')
    .replace(/^tis620.*/, 'tis-620')
    .replace(/^(mac(os)?roman|appleroman)$/, 'macintosh')
    .replace(/^maccyrillic$/, 'x-mac-cyrillic');
  if (!/^(iso8859-([2-9]|1[01345])|koi8-[ru]|tis-620|macintosh|x-mac-cyrillic)$/.test(label))
    return undefined;
  const text = new TextDecoder(label).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Array.from(text, (character) => (character === '\ufffd' ? undefined : character.charCodeAt(0)));
}

/** The code page to name in a file that is written; undefined if the character set has none. */
export function statedCodePage(font: FontHeader, oemCodePage?: number): number | undefined {
  const known = font.charSet === OEM_CHARSET || CHARSET_CODE_PAGES.has(font.charSet);
  return known ? codePageOf(font, oemCodePage) : undefined;
}

export function nameOfCodePage(codePage: number): string {
  if (codePage === SYMBOL_CODE_PAGE) return 'windows-symbol';
  return OEM_CODE_PAGES.includes(codePage) ? `cp${codePage}` : `windows-${codePage}`;
}

/** The Unicode character to note beside each code. None for a control, or for a character's second code. */
export function notedCharacters(codePage: number | undefined): (number | undefined)[] {
  const points = codePage === undefined ? [] : codePointsOf(codePage);
  return points.map((point, code) =>
    point && points.indexOf(point) === code && !/\p{Cc}/u.test(String.fromCodePoint(point))
      ? point
      : undefined,
  );
}

export const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');
