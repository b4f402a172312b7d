// What the bytes of a text record stand for.

import type { LogFont } from '../../../drivers/font-structures.js';
import { codePageOf, codePointsOf, SYMBOL_CHARSET } from '../../../gdi/charsets/code-pages.js';

export const UNKNOWN = '\ufffd';

export interface Character {
  readonly text: string;
  /** The record's bytes for it: two in the character sets of East Asia. */
  readonly codes: Uint8Array;
}

const DOUBLE_BYTE: Partial<Record<number, string>> = {
  128: 'shift_jis',
  129: 'euc-kr',
  134: 'gbk',
  136: 'big5',
};

/** Faces of pictures, with look-alikes for those that stand in lists and equations. */
const PICTURE_FACES: readonly (readonly [RegExp, codes: string, lookalikes: string])[] = [
  [/^wingdings$/i, 'lnu\x9e\x9f\xa7\xd8\xfb\xfc\xdf\xe0\xe1\xe2\xe7\xe8', '••♦·••>×√←→↑↓←→'],
  [/^mt extra$/i, 'KLlhomIUQr&$%', '……lh°±∩∪∴→·^~'],
  [/dings|dingbats|marlett|sorts/i, '', ''],
];

export const isPictureFace = (face: string): boolean => PICTURE_FACES.some(([name]) => name.test(face));

const tables = new Map<number, string[]>();
const decoders = new Map<string, TextDecoder | null>();

function tableOf(charSet: number): string[] {
  let table = tables.get(charSet);
  if (!table) {
    const codePoints = codePointsOf(codePageOf({ charSet, vector: false }));
    table = codePoints.map((codePoint) =>
      codePoint === undefined ? UNKNOWN : String.fromCodePoint(codePoint),
    );
    tables.set(charSet, table);
  }
  return table;
}

function decoderOf(encoding: string): TextDecoder | null {
  if (!decoders.has(encoding)) {
    try {
      decoders.set(encoding, new TextDecoder(encoding));
    } catch {
      // A runtime built without these encodings.
      decoders.set(encoding, null);
    }
  }
  return decoders.get(encoding) ?? null;
}

function doubleByteCharacters(codes: Uint8Array, encoding: string): Character[] {
  const characters: Character[] = [];
  for (let at = 0; at < codes.length;) {
    const isKana = encoding === 'shift_jis' && codes[at] >= 0xa0 && codes[at] < 0xe0;
    const own = codes.subarray(at, at + (codes[at] > 0x80 && !isKana ? 2 : 1));
    const text = own[0] < 0x80 ? String.fromCharCode(own[0]) : (decoderOf(encoding)?.decode(own) ?? UNKNOWN);
    characters.push({ text, codes: own });
    at += own.length;
  }
  return characters;
}

export function charactersOf(codes: Uint8Array, { faceName, charSet }: LogFont): Character[] {
  const pictures = PICTURE_FACES.find(([name]) => name.test(faceName));
  const encoding = DOUBLE_BYTE[charSet];
  if (encoding && !pictures) return doubleByteCharacters(codes, encoding);
  const textOf = (code: number): string => {
    if (code <= 0x20) return ' ';
    if (!pictures) return tableOf(charSet)[code];
    return pictures[2][pictures[1].indexOf(String.fromCharCode(code))] ?? UNKNOWN;
  };
  return Array.from(codes, (code, at) => ({ text: textOf(code), codes: codes.subarray(at, at + 1) }));
}

/** A face's name is in the font's own character set. */
export function faceNameOf(font: LogFont): string {
  if (font.charSet === SYMBOL_CHARSET || isPictureFace(font.faceName)) return font.faceName;
  const codes = Uint8Array.from(font.faceName, (character) => character.charCodeAt(0));
  return charactersOf(codes, font)
    .map(({ text }) => text)
    .join('');
}
