import { within } from '../../drivers/error.js';
import { MAX_FILE_BYTES } from '../../gdi/fontfile/limits.js';
import { type FontFile, readFontFile, type ReadOptions } from '../../gdi/fontfile/read.js';
import { readBytes } from './files.js';

/** Opens any Windows font file, whatever its name. */
export function loadFontFile(path: string, options?: ReadOptions): FontFile {
  const bytes = readBytes(path, MAX_FILE_BYTES);
  return within(path, () => readFontFile(bytes, options));
}
