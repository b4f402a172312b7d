import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import { layOutFon } from './containers/write-ne.js';
import { layOutRes } from './containers/write-res.js';
import { layOutRasterFnt } from './fnt/raster-layout.js';
import { areaOf, writable } from './fnt/writable.js';
import { layOutAbcFnt } from './fnt/write-abc.js';
import { layOutVectorFnt } from './fnt/write-vector.js';
import type { Font, RasterFont } from './font.js';
import { checkCount, checkFileSize } from '../limits.js';
import { checkGlyphArea, MAX_FONTS } from './limits.js';

/** For `writeFnt`, `writeFon` and `writeRes`. */
export interface WriteOptions {
  /**
   * By default a stroke font is 1.0. A strike keeps its version, but 1.0 becomes 2.0, and a strike that 2.0
   * cannot hold becomes 3.0.
   */
  readonly version?: 0x200 | 0x300;
  /** Told of each field that had to change to fit the format, such as a copyright of over 60 characters. */
  readonly onWarning?: (message: string) => void;
}

/** One font as a .FNT file. */
export function writeFnt(font: Font, options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  const { version, onWarning } = options;
  if (![undefined, 0x200, 0x300].includes(version)) {
    throw new Gdi16Error('bad-argument', `cannot write version ${version}: use 0x200 or 0x300`);
  }
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const checked = writable(font, warn);
  checkGlyphArea(areaOf(checked));

  // Microsoft's stroke fonts are 1.0, and readers disagree on where a later version has its table.
  const bytes = checked.vector
    ? layOutVectorFnt(checked, version ?? 0x100, warn)
    : layOutStrike(checked, version);
  checkFileSize(bytes.length, 'the font');
  for (const message of warnings) onWarning?.(message);
  return bytes;
}

/** Fonts as a .FON file: a 16-bit library with a FONTDIR and a FONTRES description. */
export function writeFon(fonts: readonly Font[], options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  return pack(fonts, options, layOutFon);
}

/** Fonts as a 16-bit .RES file, with their FONTDIR. */
export function writeRes(fonts: readonly Font[], options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  return pack(fonts, options, layOutRes);
}

function layOutStrike(font: RasterFont, version: WriteOptions['version']): Uint8Array<ArrayBuffer> {
  if (version === undefined) {
    const asVersion2 = font.version < 0x300 && attempt(() => layOutStrike(font, 0x200));
    return asVersion2 instanceof Uint8Array ? asVersion2 : layOutStrike(font, 0x300);
  }
  if (!font.color && !font.glyphs.some((glyph) => glyph.spacing)) return layOutRasterFnt(font, version);
  if (version === 0x300) return layOutAbcFnt(font);
  throw new Gdi16Error(
    'unsupported',
    `version 2.0 cannot hold ${font.color ? 'colours' : 'ABC spaces'}: use 3.0`,
  );
}

function pack(
  fonts: readonly Font[],
  { version, onWarning }: WriteOptions,
  layOutContainer: (fnts: readonly Uint8Array[]) => Uint8Array<ArrayBuffer>,
): Uint8Array<ArrayBuffer> {
  if (fonts.length === 0) throw new Gdi16Error('bad-argument', 'there are no fonts to write');
  checkCount(fonts.length, MAX_FONTS, 'fonts');
  checkGlyphArea(fonts.reduce((area, font) => area + areaOf(font), 0));
  const fnts = fonts.map((font, index) => {
    const name = `font ${index + 1} (${font.face})`;
    return within(name, () =>
      writeFnt(font, { version, onWarning: (text) => onWarning?.(`${name}: ${text}`) }),
    );
  });
  const bytes = layOutContainer(fnts);
  checkFileSize(bytes.length, 'the file');
  return bytes;
}
