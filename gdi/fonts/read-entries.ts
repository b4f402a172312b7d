import { attempt, Gdi16Error } from '../../drivers/error.js';
import { loadFontFile, type ReadOptions } from '../fontfile/read.js';
import { isTrueType } from '../truetype/tables/open.js';
import { entryFor, type TableEntry } from './entry.js';
import { readOutlines, wholeFile, type FontBytes, type OutlineOptions } from './read-outlines.js';

/** The table's entries for a font file of any kind, told by its content. */
export function readEntries(
  file: FontBytes,
  options: ReadOptions & OutlineOptions,
  trueType: boolean,
): TableEntry[] {
  const read = isTrueType(file) ? undefined : attempt(() => loadFontFile(wholeFile(file), options));
  if (read && !(read instanceof Gdi16Error)) {
    for (const failure of read.failures) options.onFailure?.(failure);
    return read.loaded.map(({ font }) => entryFor(font));
  }
  // To the reader of Windows' own formats, a .FOT stub or a compressed .TTF is no font.
  const outlines = !read || read.code === 'not-a-font' ? readOutlines(file, options) : undefined;
  if (!outlines) throw read ?? new Gdi16Error('not-a-font', 'the file changed while it was being read');
  if (!trueType)
    throw new Gdi16Error('unsupported', 'it is a TrueType font, and TrueType is off (TTEnable=0)');
  return outlines;
}
