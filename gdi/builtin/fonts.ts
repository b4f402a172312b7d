import { COMPILED_FONTS, type PackedFont } from './compiled.js';
import { ANSI_CHARSET } from '../constants.js';
import type { Font, FontHeader } from '../fontfile/font.js';
import { defaultCodeOf, kindOf, type FontEntry } from '../fonts/entry.js';
import { ArithmeticCoder } from './arithmetic-coder.js';
import { codeStrike, codeStrokes } from './packed-glyphs.js';

/** Faces that we lack, by their names in small letters, and those that stand in for them. The last is always ours. */
export const BUILT_IN_SUBSTITUTES: ReadonlyMap<string, readonly string[]> = new Map([
  ['helv', ['MS Sans Serif']],
  ['arial', ['MS Sans Serif']],
  ['helvetica', ['Arial', 'MS Sans Serif']],
  ['tms rmn', ['MS Serif']],
  ['times', ['Times New Roman', 'MS Serif']],
  ['times new roman', ['MS Serif']],
  ['courier new', ['Courier']],
  ['roman', ['Modern']],
  ['script', ['Modern']],
]);

const EURO = 0x80;
const UNASSIGNED = 0x81;

/** Windows' ANSI fonts name 0x80 as their default character. Ours report the same, but hold the euro there. */
function missingCharOf(header: FontHeader): number {
  const code = defaultCodeOf(header);
  return code === EURO && (header.charSet === ANSI_CHARSET || header.vector) ? UNASSIGNED : code;
}

export const fromBase64 = (base64: string): Uint8Array =>
  Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

function unpack({ header, glyphs }: PackedFont): Font {
  const coder = new ArithmeticCoder(atob(glyphs));
  return header.vector
    ? { ...header, vector: true, glyphs: codeStrokes(coder, header) }
    : { ...header, vector: false, glyphs: codeStrike(coder, header) };
}

function lazily(packed: PackedFont): () => Font {
  let font: Font | undefined;
  return () => (font ??= unpack(packed));
}

export const BUILT_IN_ENTRIES: readonly FontEntry[] = COMPILED_FONTS.map(({ header, glyphs, detail }) => ({
  kind: kindOf(header),
  header,
  builtIn: true,
  load: lazily({ header, glyphs }),
  loadDetail: detail && lazily(detail),
  missingChar: missingCharOf(header),
}));

/** The fonts that come with gdi16, ready for `writeFon`. */
export function builtInFonts(): Font[] {
  return BUILT_IN_ENTRIES.map((entry) => entry.load());
}
