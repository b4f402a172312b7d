import { within } from '../../drivers/error.js';
import type { Font } from '../../gdi/fontfile/font.js';
import { MAX_FILE_BYTES } from '../../gdi/fontfile/limits.js';
import { type FontFile, readFontFile, type ReadOptions } from '../../gdi/fontfile/read.js';
import { readBytes } from './files.js';

/** Opens any Windows font file, whatever its name. */
function loadFontFile(path: string, options?: ReadOptions): FontFile {
  const bytes = readBytes(path, MAX_FILE_BYTES);
  return within(path, () => readFontFile(bytes, options));
}

/** The fonts of a file that can be drawn. `warn` hears of the others, and of what was corrected. */
export function soundFontsOf(path: string, options: ReadOptions, warn: (message: string) => void): Font[] {
  const report = (message: string): void => warn(`${path}: ${message}`);
  const { fonts, failures } = loadFontFile(path, { ...options, onCorrection: report });
  for (const { message } of failures) report(message);
  return fonts;
}
