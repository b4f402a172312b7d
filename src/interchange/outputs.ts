// The formats that `convert` writes.

import type { Font } from '../../gdi/fontfile/font.js';
import { readFontFile } from '../../gdi/fontfile/read.js';
import { writeFnt, writeFon, type WriteOptions, writeRes } from '../../gdi/fontfile/write.js';
import { writeBdf, writeUnicodeBdf } from './bdf/write.js';
import type { ExportOptions } from './export.js';
import { writeGfx } from './gfx.js';
import { writeSvg } from './svg.js';
import type { WebFont } from './truetype/css.js';
import { writeTtf, writeWoff2 } from './truetype/write.js';
import { writeYaff } from './yaff/write.js';

interface Options extends WriteOptions, ExportOptions {
  /** The file's name, less its folder and extension. */
  readonly name: string;
}

type Written = Uint8Array | string | Promise<Uint8Array>;

export interface FontFormat {
  readonly extension: string;
  readonly holdsSeveral: boolean;
  /** Whether it is made of FNTs, which have a version. */
  readonly isWindows: boolean;
  /** Whether it places glyphs by Unicode, and not by their codes. */
  readonly isUnicode?: boolean;
  /** Whether all its readers take ink outside a glyph's advance. */
  readonly holdsBearings?: boolean;
  /** Its name in CSS, if browsers load it. */
  readonly webFormat?: WebFont['format'];
  readonly write: (fonts: readonly Font[], options: Options) => Written;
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

function otherFormat(extension: string, write: (font: Font, options: Options) => Written): FontFormat {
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
  otherFormat('.bdf', writeBdf),
  otherFormat('.yaff', writeYaff),
  otherFormat('.svg', writeSvg),
  { ...otherFormat('.ttf', writeTtf), isUnicode: true, holdsBearings: true, webFormat: 'truetype' },
  { ...otherFormat('.woff2', writeWoff2), isUnicode: true, holdsBearings: true, webFormat: 'woff2' },
  { ...otherFormat('.h', (font, options) => writeGfx(font, options.name, options)), holdsBearings: true },
];

/** What `.bdf` means with `--charset unicode`. */
export const UNICODE_BDF: FontFormat = {
  ...otherFormat('.bdf', writeUnicodeBdf),
  isUnicode: true,
  holdsBearings: true,
};
