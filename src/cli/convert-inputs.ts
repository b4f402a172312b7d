// The fonts that `convert` finds in each of its inputs.

import { parse } from 'node:path';
import { within } from '../../drivers/error.js';
import { OEM_CHARSET } from '../../gdi/charsets/code-pages.js';
import type { Font } from '../../gdi/fontfile/font.js';
import { characterSetNamed } from '../interchange/encodings.js';
import { importFonts } from '../interchange/formats.js';
import type { ImportedFont, Overhang } from '../interchange/import/options.js';
import type { FontFormat } from '../interchange/outputs.js';
import { readBytes } from '../node/files.js';
import { builtInFace } from './built-in-faces.js';
import { titleOf } from './font-titles.js';
import { readOptionsFor, type RomFile } from './rom-option.js';
import { fail, warn } from './terminal.js';

export interface InputOptions {
  /** A Windows character set. */
  readonly charset?: string;
  readonly overhang?: Overhang;
  readonly rom?: RomFile;
}

export function fontsOf(input: string, format: FontFormat, options: InputOptions): readonly ImportedFont[] {
  const { charset, rom, overhang = format.holdsBearings ? 'abc' : 'widen' } = options;
  const onWarning = (message: string): void => warn(`${input}: ${message}`);
  const asStored = (font: Font): ImportedFont => {
    const wanted = charset === undefined ? undefined : characterSetNamed(charset);
    const oemCodePage = wanted?.charSet === OEM_CHARSET ? wanted.codePage : undefined;
    if (!wanted || wanted.charSet === font.charSet) return { font, oemCodePage };
    // Many a Cyrillic or Greek font says that it is ANSI. Going to Unicode, it can be taken for what it is.
    if (format.isUnicode) return { font: { ...font, charSet: wanted.charSet }, oemCodePage };
    onWarning(`${titleOf(font)} keeps character set ${font.charSet}: --charset recodes only BDF and yaff`);
    return { font, oemCodePage };
  };

  const builtIn = builtInFace(input);
  if (builtIn) return builtIn.map(asStored);
  const bytes = readBytes(input);
  const settings = {
    ...readOptionsFor(rom),
    charSet: charset,
    keepsUnicode: format.isUnicode && charset === undefined,
    overhang,
    fallbackFace: parse(input).name,
    onWarning,
  };
  const { kind, fonts, failures } = within(input, () => importFonts(bytes, settings));
  for (const failure of failures) fail(`${input}: ${failure.message}`);
  return kind === 'Windows' ? fonts.map(({ font }) => asStored(font)) : fonts;
}
