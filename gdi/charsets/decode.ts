// What the bytes of a text call stand for, in the font that it asked for.

import type { LogFont } from '../../drivers/font-structures.js';
import { ANSI_CHARSET, DEFAULT_CHARSET } from '../constants.js';
import { codePageOf, codePointsOf } from './code-pages.js';
import { decodeAs, decodeCharacter, DOUBLE_BYTE_SETS, isLeadByte } from './double-byte.js';
import { inVisualOrder } from './right-to-left.js';
import { symbolMapOf } from './symbol-faces.js';

/** For bytes that stand for nothing. No font has it, so each draws its default character. */
export const UNKNOWN = '\uffff';
const [MAC_CHARSET, HEBREW_CHARSET, ARABIC_CHARSET] = [77, 177, 178];

export interface Character {
  readonly text: string;
  /** Its first byte, where that is in the text, and how many it has. */
  readonly code: number;
  readonly offset: number;
  readonly length: number;
  /** A character of two bytes, in the sets of East Asia. It is an em wide. */
  readonly isWide: boolean;
}

/** Faces whose names tell their character set, when the request does not. */
const CHARSETS_BY_NAME: readonly (readonly [charSet: number, RegExp])[] = [
  [128, /^@?ms (p|ui )?(gothic|mincho)|meiryo|明朝|ゴシック|メイリオ/i],
  [129, /batang|gulim|dotum|gungsuh|malgun|굴림|바탕|돋움|궁서|고딕/i],
  [134, /simsun|simhei|yahei|kaiti|fangsong|宋体|黑体|楷体|仿宋|雅黑/i],
  [136, /mingliu|jhenghei|dfkai|細明體|楷體|黑體/i],
  [161, / greek$/i],
  [162, / tur$/i],
  [186, / baltic$/i],
  [204, / cyr$/i],
  [238, / ce$/i],
];

const codePages = new Map<number, (number | undefined)[]>();

function decode(codes: Uint8Array, charSet: number): string | undefined {
  if (DOUBLE_BYTE_SETS.has(charSet)) return decodeCharacter(codes, charSet);
  if (charSet === MAC_CHARSET) return decodeAs('macintosh', codes);
  if (!codePages.has(charSet)) codePages.set(charSet, codePointsOf(codePageOf({ charSet, vector: false })));
  const codePoint = codePages.get(charSet)?.[codes[0]];
  return codePoint === undefined ? undefined : String.fromCodePoint(codePoint);
}

/** From left to right. */
export function charactersOf(bytes: Uint8Array, font: Pick<LogFont, 'faceName' | 'charSet'>): Character[] {
  const symbols = symbolMapOf(font);
  // The plotter fonts say that they are OEM, but are laid out as ANSI.
  const charSet = /^(modern|roman|script)$/i.test(font.faceName) ? ANSI_CHARSET : font.charSet;
  const hasPairs = !symbols && DOUBLE_BYTE_SETS.has(charSet);
  const characters: Character[] = [];
  for (let offset = 0, length = 1; offset < bytes.length; offset += length) {
    const code = bytes[offset];
    length = hasPairs && isLeadByte(charSet, code) ? 2 : 1;
    const text =
      code <= 0x20 ? ' ' : symbols ? symbols(code) : decode(bytes.subarray(offset, offset + length), charSet);
    const last = characters.at(-1);
    // Vietnamese has its tones as bytes of their own.
    const composed = last && text && /\p{M}/u.test(text) ? (last.text + text).normalize('NFC') : '';
    if (last && composed.length === 1)
      characters[characters.length - 1] = { ...last, text: composed, length: last.length + 1 };
    else
      characters.push({
        text: text === undefined || text === '\ufffd' ? UNKNOWN : text,
        code,
        offset,
        length,
        isWide: length > 1,
      });
  }
  const isRightToLeft = !symbols && (charSet === HEBREW_CHARSET || charSet === ARABIC_CHARSET);
  return isRightToLeft ? inVisualOrder(characters) : characters;
}

/** The font with the character set that its text is in, and with its name, which is in that set too, decoded. */
export function decodedFont(font: LogFont): LogFont {
  if (symbolMapOf(font)) return font;
  const bytes = Uint8Array.from(font.faceName, (character) => character.charCodeAt(0));
  const nameIn = (charSet: number): string =>
    charactersOf(bytes, { faceName: '', charSet }).reduce((name, { text }) => name + text, '');
  // ANSI text in "MS Mincho" is ANSI, but a program that spells the name in Japanese wrote Japanese.
  const isOpenTo = (set: number): boolean =>
    font.charSet === DEFAULT_CHARSET ||
    (font.charSet === ANSI_CHARSET && (!DOUBLE_BYTE_SETS.has(set) || bytes.some((byte) => byte > 0x7f)));
  const [named] = CHARSETS_BY_NAME.find(([set, names]) => isOpenTo(set) && names.test(nameIn(set))) ?? [];
  const charSet = named ?? font.charSet;
  return { ...font, charSet, faceName: nameIn(charSet) };
}
