import { attempt, Gdi16Error } from '../../drivers/error.js';
import { readFontFile, type ReadOptions } from '../../gdi/fontfile/read.js';
import { decodeText } from '../text/decode.js';
import { isBdf, readBdf } from './bdf/read.js';
import type { ImportedFont, ImportOptions } from './import/options.js';
import { isYaff, readYaff } from './yaff/read.js';

const SNIFFED_BYTES = 0x40000;

export interface FontSource {
  readonly kind: 'Windows' | 'BDF' | 'yaff';
  readonly fonts: readonly ImportedFont[];
  /** Why fonts of a Windows file are missing from `fonts`. */
  readonly failures: readonly Gdi16Error[];
}

/** The fonts of a Windows font file, a BDF or a yaff, told by its content. */
export function importFonts(bytes: Uint8Array, options: ImportOptions & ReadOptions = {}): FontSource {
  const file = attempt(() => readFontFile(bytes, options));
  if (!(file instanceof Gdi16Error)) {
    return { kind: 'Windows', fonts: file.fonts.map((font) => ({ font })), failures: file.failures };
  }
  if (file.code !== 'not-a-font') throw file;
  const start = textAtStart(bytes);
  if (isBdf(start)) return { kind: 'BDF', fonts: [readBdf(decodeText(bytes), options)], failures: [] };
  if (isYaff(start)) return { kind: 'yaff', fonts: readYaff(decodeText(bytes), options), failures: [] };
  throw new Gdi16Error(
    'not-a-font',
    file.message.replace('not a Windows font', 'not a Windows, BDF or yaff font'),
  );
}

/** The start of a text file, which tells its format without decoding it all. Of binary data, nothing. */
function textAtStart(bytes: Uint8Array): string {
  // In UTF-16 the cut may fall inside a character.
  const tries = [SNIFFED_BYTES, SNIFFED_BYTES - 2].map((size) =>
    attempt(() => decodeText(bytes.subarray(0, size))),
  );
  const text = tries.find((each) => typeof each === 'string');
  if (tries[0] instanceof Gdi16Error && tries[0].code === 'unsupported') throw tries[0];
  const controls = text?.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0;
  return text !== undefined && controls <= text.length / 100 ? text : '';
}
