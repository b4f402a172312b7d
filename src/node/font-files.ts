import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import type { Font } from '../../gdi/fontfile/font.js';
import { MAX_FILE_BYTES } from '../../gdi/fontfile/limits.js';
import { type FontFile, readFontFile, type ReadOptions } from '../../gdi/fontfile/read.js';
import { readBytes, withFile } from './files.js';

/** Opens any Windows font file, whatever its name. */
export function loadFontFile(path: string, options?: ReadOptions): FontFile {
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

/** The path of each entry of a folder, by name, with its fonts or the reason to pass it over. */
export function* fontFilesIn(
  folder: string,
  options?: ReadOptions,
): Generator<[string, FontFile | Gdi16Error]> {
  const load = (path: string): FontFile => {
    const entry = withFile('read', path, () => statSync(path));
    if (entry.isFile()) return loadFontFile(path, options);
    // Reading a pipe could wait for ever.
    throw new Gdi16Error(
      'not-a-font',
      `${path}: it is ${entry.isDirectory() ? 'a folder' : 'not a regular file'}`,
    );
  };
  for (const name of withFile('read', folder, () => readdirSync(folder)).sort()) {
    const path = join(folder, name);
    yield [path, attempt(() => load(path))];
  }
}
