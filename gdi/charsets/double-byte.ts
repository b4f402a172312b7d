import { Gdi16Error } from '../../drivers/error.js';

/** A character set of the Far East, in which most characters take two bytes. */
export interface DoubleByteSet {
  /** Its name for `TextDecoder`. */
  readonly encoding: string;
  /** Characters that only a font for this set has. */
  readonly sample: string;
}

const SHIFTJIS_CHARSET = 128;
const HANGEUL_CHARSET = 129;
const CHINESEBIG5_CHARSET = 136;

export const DOUBLE_BYTE_SETS: ReadonlyMap<number, DoubleByteSet> = new Map([
  [SHIFTJIS_CHARSET, { encoding: 'shift_jis', sample: 'あア日' }],
  [HANGEUL_CHARSET, { encoding: 'euc-kr', sample: '한글' }],
  [134, { encoding: 'gbk', sample: '汉语' }],
  [CHINESEBIG5_CHARSET, { encoding: 'big5', sample: '漢語' }],
]);

/** Shift-JIS keeps the bytes from 0xA0 to 0xDF for its narrow kana. */
export const isLeadByte = (charSet: number, byte: number): boolean =>
  byte > 0x80 && byte < 0xff && (charSet !== SHIFTJIS_CHARSET || byte < 0xa0 || byte >= 0xe0);

const decoders = new Map<string, TextDecoder | undefined>();

/** Undefined where the runtime was built without the encoding. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  if (!decoders.has(encoding)) {
    try {
      decoders.set(encoding, new TextDecoder(encoding));
    } catch {
      decoders.set(encoding, undefined);
    }
  }
  return decoders.get(encoding)?.decode(bytes);
}

let rareSyllables: string[] | undefined;

/**
 * Windows' Korean page adds the syllables that EUC-KR lacks, and Node's decoder does not know them. They stand in
 * Unicode's order: 178 after each lead byte up to 0xA0, and then 84. The second byte is a letter, or from 0x81 up.
 */
function rareSyllable([lead, trail]: Uint8Array): string | undefined {
  if (!rareSyllables) {
    const pairs = Array.from({ length: 25 * 94 }, (_, at) => [0xb0 + Math.floor(at / 94), 0xa1 + (at % 94)]);
    const common = new Set(decodeAs('euc-kr', Uint8Array.from(pairs.flat())));
    const all = Array.from({ length: 11_172 }, (_, at) => String.fromCharCode(0xac00 + at));
    rareSyllables = common.size > 0 ? all.filter((syllable) => !common.has(syllable)) : [];
  }
  if (trail <= 0x80 && !/[a-z]/i.test(String.fromCharCode(trail))) return undefined;
  const column = trail - (trail > 0x80 ? 0x81 - 52 : trail > 0x60 ? 0x61 - 26 : 0x41);
  return rareSyllables[column + (lead <= 0xa0 ? 178 * (lead - 0x81) : 178 * 32 + 84 * (lead - 0xa1))];
}

/** Taiwan's usual addition to Big5: hiragana and then katakana, in Unicode's order. A row has 157 characters. */
function big5Kana([lead, trail]: Uint8Array): string | undefined {
  const index = 157 * (lead - 0xc6) + trail - (trail < 0x80 ? 0x40 : 0x62) - (0xe7 - 0x62);
  return index >= 0 && index < 83 + 86
    ? String.fromCharCode(index + (index < 83 ? 0x3041 : 0x30a1 - 83))
    : undefined;
}

/** The character that one or two bytes stand for, if any. */
export function decodeCharacter(bytes: Uint8Array, charSet: number): string | undefined {
  if (bytes[0] < 0x80) return String.fromCharCode(bytes[0]);
  if (charSet === HANGEUL_CHARSET && bytes.length === 2 && Math.min(...bytes) <= 0xa0)
    return rareSyllable(bytes);
  const kana = charSet === CHINESEBIG5_CHARSET ? big5Kana(bytes) : undefined;
  const text = kana ?? decodeAs(DOUBLE_BYTE_SETS.get(charSet)?.encoding ?? '', bytes);
  return text !== undefined && /^[^\ufffd]$/u.test(text) ? text : undefined;
}

/** Turns the bytes of one such set into code points. */
export class DoubleByteDecoder {
  constructor(
    private readonly charSet: number,
    { encoding }: DoubleByteSet,
  ) {
    if (decodeAs(encoding, new Uint8Array(0)) === undefined)
      throw new Gdi16Error('unsupported', `this JavaScript engine cannot decode ${encoding}: pass a string`);
  }

  /** Calls `found` with each character and the number of bytes that it took. */
  decode(bytes: Uint8Array, found: (codePoint: number, length: number) => void): void {
    for (let at = 0; at < bytes.length;) {
      const length = isLeadByte(this.charSet, bytes[at]) && at + 1 < bytes.length ? 2 : 1;
      const text = decodeCharacter(bytes.subarray(at, at + length), this.charSet);
      found(text?.codePointAt(0) ?? 0xfffd, length);
      at += length;
    }
  }
}
