// From bytes and strings to the glyphs of an outline font. Each character gets a small number, its id, by which
// every size of the font keeps its widths and bitmaps in plain arrays. A byte's id is the byte itself.

import { codePageOf, codePointsOf } from '../../charsets/code-pages.js';
import { DOUBLE_BYTE_SETS, DoubleByteDecoder } from '../../charsets/double-byte.js';
import { encoderFor } from '../../charsets/encoder.js';
import type { Text } from '../../charsets/text.js';
import { SYMBOL_CHARSET } from '../../constants.js';
import { charSetOf, type OutlineEntry } from '../../fonts/entry.js';
import { lenderFor } from '../../fonts/supplier.js';
import type { FontTable } from '../../fonts/table.js';
import { idBuffer, reserveIds } from '../id-buffer.js';

export interface Character {
  /** The font that has it, which is another than the selected one if it is borrowed. */
  readonly entry: OutlineEntry;
  readonly glyph: number;
  /** No font has it, so the glyph is the picture of a missing character. */
  readonly missing?: boolean;
  /** It has no glyph, and this width in pixels at every size. */
  readonly blankWidth?: number;
}

export const SPACE = 0x20;
/** The first two bytes of a TrueType font: one is 8 blank pixels, and the other stands for the bytes outside it. */
const [SPACER, DEFAULT_BYTE] = [30, 31];
const SPACER_WIDTH = 8;
/** The ids after the bytes'. */
const [MISSING, INVISIBLE] = [256, 257];

/** Windows 3.1's ANSI set lacks the euro and the two Z with a caron, and has a bullet for the middle dot. */
const OLD_ANSI_CODES = new Map([
  [DEFAULT_BYTE, 0],
  [0x80, 0x80],
  [0x8e, 0x8e],
  [0x9e, 0x9e],
  [0xb7, 0x2219],
]);

/** Accents, and the parts of a Korean syllable: what Unicode may compose with the character before. */
const COMBINING = /[\p{M}\u1160-\u11ff]/u;
/** Joiners, variation selectors and the like, which show nothing unless the font says otherwise. */
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/u;

export const composed = (text: string): string => (COMBINING.test(text) ? text.normalize('NFC') : text);

let ansiCodes: readonly number[] | undefined;

/** The code that Windows 3.1 looked up in a text font, for each byte. */
const ansiCodesOf = (): readonly number[] =>
  (ansiCodes ??= codePointsOf(1252).map((code, byte) => OLD_ANSI_CODES.get(byte) ?? code ?? byte));

const STRING = idBuffer;

/** False if some character is not in the table, whose length is a power of two. */
function encodeQuickly(text: string, table: Int32Array): boolean {
  const { ids } = STRING;
  const count = text.length;
  const mask = (table.length - 1) | 0;
  let units = 0;
  let signs = 0;
  let at = 0;
  // Four at a time, since V8 looks at the string and both arrays afresh on each turn of a loop.
  for (; at < count - 3; at += 4) {
    const a = text.charCodeAt(at);
    const b = text.charCodeAt(at + 1);
    const c = text.charCodeAt(at + 2);
    const d = text.charCodeAt(at + 3);
    units |= a | b | c | d;
    signs |= (ids[at] = table[a & mask]) | (ids[at + 1] = table[b & mask]);
    signs |= (ids[at + 2] = table[c & mask]) | (ids[at + 3] = table[d & mask]);
  }
  for (; at < count; at++) {
    const unit = text.charCodeAt(at);
    units |= unit;
    signs |= ids[at] = table[unit & mask];
  }
  return units <= mask && signs >= 0;
}

/** The characters of one outline font in one character set. */
export class Repertoire {
  readonly codePage: number;
  /** Null unless the set is a double-byte one. */
  readonly decoder: DoubleByteDecoder | null;
  /** What each byte stands for. A symbol font's stand for nothing that another font could lend. */
  private readonly codePoints: readonly (number | undefined)[];
  /** Whether the set is the font's own, so that its bytes go to glyphs as in Windows 3.1. */
  private readonly isOwnSet: boolean;
  private readonly characters: (Character | undefined)[];
  private readonly idsOfCodePoints = new Map<number, number>();
  /** A quicker copy of most of that, by UTF-16 unit. It holds -1 where the slow way is needed. */
  private quickIds = new Int32Array(256).fill(-1);

  constructor(
    readonly entry: OutlineEntry,
    readonly charSet: number,
    oemCodePage: number,
    private readonly table: FontTable,
  ) {
    const doubleByte = DOUBLE_BYTE_SETS.get(charSet);
    this.isOwnSet = charSet === charSetOf(entry.header);
    this.decoder = doubleByte ? new DoubleByteDecoder(charSet, doubleByte) : null;
    this.codePage = codePageOf({ charSet, vector: false }, oemCodePage);
    this.codePoints = charSet === SYMBOL_CHARSET ? [] : codePointsOf(this.codePage);
    this.characters = Array.from({ length: MISSING });
    this.characters.push({ entry, glyph: 0, missing: true }, { entry, glyph: 0, blankWidth: 0 });
  }

  characterAt(id: number): Character {
    return (this.characters[id] ??= this.characterOfByte(id));
  }

  /** Puts an id for each character in `idBuffer`, and returns how many. */
  encode(text: Text): number {
    const count = text.length;
    reserveIds(count);
    const { ids } = STRING;
    if (typeof text !== 'string') {
      if (this.decoder) return this.encodeDoubleBytes(this.decoder, text, ids);
      for (let at = 0; at < count; at++) ids[at] = text[at];
      return count;
    }
    return encodeQuickly(text, this.quickIds) ? count : this.encodeSlowly(composed(text));
  }

  idOf(codePoint: number): number {
    let id = this.idsOfCodePoints.get(codePoint);
    if (id !== undefined) return id;
    const character = String.fromCodePoint(codePoint);
    this.idsOfCodePoints.set(codePoint, (id = this.findId(codePoint, character)));
    const isWhole = codePoint < 0xd800 || (codePoint >= 0xe000 && codePoint <= 0xffff);
    if (isWhole && !COMBINING.test(character)) this.rememberQuickly(codePoint, id);
    return id;
  }

  /** The code that a byte has in the font. */
  codeOfByte(byte: number): number | undefined {
    const { symbolBase, firstChar, lastChar } = this.entry.header;
    if (!this.isOwnSet)
      return byte < SPACE && this.codePoints[byte] === byte ? undefined : this.codePoints[byte];
    if (byte < firstChar || byte > lastChar) return undefined;
    return symbolBase === 0 ? ansiCodesOf()[byte] : symbolBase + byte;
  }

  private encodeSlowly(text: string): number {
    reserveIds(text.length);
    const { ids } = STRING;
    let count = 0;
    for (const character of text) ids[count++] = this.idOf(character.codePointAt(0) ?? 0);
    return count;
  }

  /** A second byte stays, as a character that shows nothing, since a program gives a distance for each byte. */
  private encodeDoubleBytes(decoder: DoubleByteDecoder, bytes: Uint8Array, ids: Int32Array): number {
    let count = 0;
    decoder.decode(bytes, (codePoint, length) => {
      ids[count++] = this.idOf(codePoint);
      if (length === 2) ids[count++] = INVISIBLE;
    });
    return count;
  }

  private rememberQuickly(unit: number, id: number): void {
    if (unit >= this.quickIds.length) {
      const longer = new Int32Array(2 ** (32 - Math.clz32(unit))).fill(-1);
      longer.set(this.quickIds);
      this.quickIds = longer;
    }
    this.quickIds[unit] = id;
  }

  private findId(codePoint: number, character: string): number {
    if (codePoint < 0x7f) return codePoint;
    const { entry } = this;
    const own = entry.font.cmap.glyphOf(codePoint);
    const byte = this.byteOf(codePoint, character);
    const ofByte = byte === undefined ? 0 : this.glyphOfByte(byte);
    // With a font of its time, a string draws just what its bytes draw.
    if (byte !== undefined && ofByte !== 0 && (ofByte === own || own === 0 || !entry.font.isNewer))
      return byte;
    if (own !== 0) return this.characters.push({ entry, glyph: own }) - 1;
    if (IGNORABLE.test(character)) return INVISIBLE;
    const borrowed = this.borrow(codePoint);
    return borrowed ? this.characters.push(borrowed) - 1 : MISSING;
  }

  private byteOf(codePoint: number, character: string): number | undefined {
    // Only Symbol's own bytes have a meaning in Unicode: not those of Wingdings.
    const isPictures = this.charSet === SYMBOL_CHARSET && !/symbol/i.test(this.entry.header.face);
    if (isPictures) return codePoint < 0x100 || codePoint >> 8 === 0xf0 ? codePoint & 0xff : undefined;
    const bytes = encoderFor(this.codePage).bytesOf(character);
    return bytes?.length === 1 ? bytes[0] : undefined;
  }

  /** The font's own glyph for a byte, or 0. */
  glyphOfByte(byte: number): number {
    const { cmap, isNewer } = this.entry.font;
    const code = this.codeOfByte(byte);
    if (code === undefined) return 0;
    return cmap.glyphOf(code) || (isNewer ? cmap.glyphOf(this.codePoints[byte] ?? code) : 0);
  }

  private characterOfByte(byte: number): Character {
    const { entry } = this;
    if (byte === SPACER && this.isOwnSet) return { entry, glyph: 0, blankWidth: SPACER_WIDTH };
    const glyph = this.glyphOfByte(byte);
    if (glyph !== 0) return { entry, glyph };
    const isOutside = this.codeOfByte(byte) === undefined;
    const codePoint = this.codePoints[byte];
    const borrowed = codePoint === undefined ? undefined : this.borrow(codePoint);
    return borrowed ?? { entry, glyph: isOutside ? this.glyphOfByte(DEFAULT_BYTE) : 0, missing: true };
  }

  private borrow(codePoint: number): Character | undefined {
    const entry = lenderFor(this.table, codePoint, this.entry.header);
    const glyph = entry?.font.cmap.glyphOf(codePoint);
    return entry && glyph ? { entry, glyph } : undefined;
  }
}
