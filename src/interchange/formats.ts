import { attempt, Gdi16Error } from '../../drivers/error.js';
import type { Font } from '../../gdi/fontfile/font.js';
import { readFontFile, type ReadOptions } from '../../gdi/fontfile/read.js';
import { writeFnt, writeFon, type WriteOptions, writeRes } from '../../gdi/fontfile/write.js';
import { decodeText } from '../text/decode.js';
import { isBdf, readBdf } from './bdf/read.js';
import { writeBdf } from './bdf/write.js';
import type { ExportOptions } from './export.js';
import type { ImportedFont, ImportOptions } from './import/options.js';
import { writeSvg } from './svg.js';
import { isYaff, readYaff } from './yaff/read.js';
import { writeYaff } from './yaff/write.js';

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
  // The ASCII of the start tells the format in any encoding, so a large file of another kind is never decoded.
  const start = new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES)).replace(/[^ -~\s]/g, '');
  if (isBdf(start)) return { kind: 'BDF', fonts: [readBdf(decodeText(bytes), options)], failures: [] };
  if (isYaff(start)) return { kind: 'yaff', fonts: readYaff(decodeText(bytes), options), failures: [] };
  throw new Gdi16Error(
    'not-a-font',
    file.message.replace('not a Windows font', 'not a Windows, BDF or yaff font'),
  );
}

type Options = WriteOptions & ExportOptions;

export interface FontFormat {
  readonly extension: string;
  readonly holdsSeveral: boolean;
  /** Whether it is made of FNTs, which have a version. */
  readonly isWindows: boolean;
  readonly write: (fonts: readonly Font[], options: Options) => Uint8Array | string;
}

function windowsFormat(
  extension: string,
  holdsSeveral: boolean,
  layOut: (fonts: readonly Font[], options: WriteOptions) => Uint8Array,
): FontFormat {
  const write = (fonts: readonly Font[], options: Options): Uint8Array => {
    const bytes = layOut(fonts, options);
    if (options.version !== undefined) return bytes;
    readFontFile(bytes).fonts.forEach(({ version, face, pixHeight }, index) => {
      if (version !== 0x300 || fonts[index].version === 0x300) return;
      options.onWarning?.(
        `${face} at ${pixHeight} pixels is too large for version 2.0, so it is written as 3.0`,
      );
    });
    return bytes;
  };
  return { extension, holdsSeveral, isWindows: true, write };
}

function textFormat(extension: string, write: (font: Font, options: ExportOptions) => string): FontFormat {
  return {
    extension,
    holdsSeveral: false,
    isWindows: false,
    write: ([font], options) => write(font, options),
  };
}

export const FONT_FORMATS: readonly FontFormat[] = [
  windowsFormat('.fon', true, writeFon),
  windowsFormat('.res', true, writeRes),
  windowsFormat('.fnt', false, ([font], options) => writeFnt(font, options)),
  textFormat('.bdf', writeBdf),
  textFormat('.yaff', writeYaff),
  textFormat('.svg', writeSvg),
];
