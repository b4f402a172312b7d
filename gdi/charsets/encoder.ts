import { codePointsOf, JAPANESE_CODE_PAGE, SYMBOL_CODE_PAGE } from './code-pages.js';

const UNKNOWN = -1;
const VIETNAMESE = 1258;
const TONE_MARKS = /[\u0300\u0301\u0303\u0309\u0323]/;
/** Characters that Unicode has twice, and a code page once. */
const TWINS = ['\u00b5\u03bc', '\u0394\u2206', '\u03a9\u2126'];

const isAccent = (codePoint: number): boolean => codePoint >= 0x300 && codePoint < 0x370;

/** The character codes of one string. One is used again and again, so that drawing allocates nothing. */
export class CodeBuffer {
  codes = new Uint8Array(256);

  reserve(count: number): Uint8Array {
    if (this.codes.length < count) this.codes = new Uint8Array(2 * count);
    return this.codes;
  }
}

/** Turns strings into the bytes of one code page. */
export class Encoder {
  /** By UTF-16 unit. Accents are left out, so that they take the slow way, which composes them. */
  private readonly bytes = new Int16Array(0x10000).fill(UNKNOWN);
  private readonly accents = new Map<number, number>();

  constructor(private readonly codePage: number) {
    const codePoints = codePointsOf(codePage);
    const symbol = codePage === SYMBOL_CODE_PAGE;
    codePoints.forEach((codePoint, byte) => {
      // Controls and unassigned bytes stand for themselves, as does every byte of a symbol font.
      if (symbol || byte < 0x20 || byte === 0x7f || (byte < 0xa0 && codePoint === undefined))
        this.bytes[byte] = byte;
      if (symbol) this.bytes[0xf000 + byte] = byte;
    });
    // Backwards, so that a character that is there twice gets the lower byte; but a picture yields to a letter.
    for (const byte of [...codePoints.keys()].sort((a, b) => ((b - 32) & 0xff) - ((a - 32) & 0xff))) {
      const codePoint = codePoints[byte];
      if (codePoint === undefined) continue;
      if (isAccent(codePoint)) this.accents.set(codePoint, byte);
      else this.bytes[codePoint] = byte;
    }
    // Japanese fonts have a yen sign and an overline where ASCII has its backslash and tilde.
    if (codePage === JAPANESE_CODE_PAGE) [this.bytes[0xa5], this.bytes[0x203e]] = [0x5c, 0x7e];
    for (const twins of TWINS) {
      const units = [twins.charCodeAt(0), twins.charCodeAt(1)];
      const known = units.filter((unit) => codePoints.includes(unit));
      if (known.length === 1) for (const unit of units) this.bytes[unit] = this.bytes[known[0]];
    }
  }

  /** Returns how many codes it wrote. A character outside the code page becomes one `missingChar`. */
  encode(text: string, into: CodeBuffer, missingChar: number): number {
    const { bytes } = this;
    const count = text.length;
    const codes = into.reserve(count);
    let seen = 0;
    let at = 0;
    // Four at a time, since V8 looks at both arrays afresh on each turn of a loop.
    for (; at < count - 3; at += 4) {
      const a = bytes[text.charCodeAt(at)];
      const b = bytes[text.charCodeAt(at + 1)];
      const c = bytes[text.charCodeAt(at + 2)];
      const d = bytes[text.charCodeAt(at + 3)];
      codes[at] = a;
      codes[at + 1] = b;
      codes[at + 2] = c;
      codes[at + 3] = d;
      seen |= a | b | c | d;
    }
    for (; at < count; at++) {
      const byte = bytes[text.charCodeAt(at)];
      codes[at] = byte;
      seen |= byte;
    }
    return seen >= 0 ? count : this.encodeComposed(text, into, missingChar);
  }

  /** The bytes for one composed character, or null if the code page lacks it. */
  bytesOf(character: string): number[] | null {
    const byte = this.byteOf(character);
    if (byte !== UNKNOWN) return [byte];
    if (this.codePage !== VIETNAMESE) return null;
    // This page spells most letters as a vowel and a tone mark.
    const parts = character.normalize('NFD');
    const tone = TONE_MARKS.exec(parts)?.[0] ?? '';
    const spelled = [this.byteOf(parts.replace(tone, '').normalize('NFC')), this.byteOf(tone)];
    return spelled.includes(UNKNOWN) ? null : spelled;
  }

  private byteOf(character: string): number {
    if (character.length !== 1) return UNKNOWN;
    const unit = character.charCodeAt(0);
    return this.accents.get(unit) ?? this.bytes[unit];
  }

  private encodeComposed(text: string, into: CodeBuffer, missingChar: number): number {
    const composed = text.normalize('NFC');
    const codes = into.reserve(2 * composed.length);
    let count = 0;
    for (const character of composed) {
      for (const byte of this.bytesOf(character) ?? [missingChar]) codes[count++] = byte;
    }
    return count;
  }
}

const encoders = new Map<number, Encoder>();

export function encoderFor(codePage: number): Encoder {
  let encoder = encoders.get(codePage);
  if (!encoder) encoders.set(codePage, (encoder = new Encoder(codePage)));
  return encoder;
}
