import { within } from '../../drivers/error.js';
import type { ReadOptions } from '../../gdi/fontfile/read.js';
import type { TableEntry } from '../../gdi/fonts/entry.js';
import { readEntries } from '../../gdi/fonts/read-entries.js';
import { findTrueTypeFile } from '../folders/dos-paths.js';
import { diskEntry } from './disk-entry.js';

/** The fonts of a file that can be drawn, of any kind. `warn` hears of the others, and of what was corrected. */
export function entriesOfFile(
  path: string,
  options: ReadOptions,
  warn: (message: string) => void,
): TableEntry[] {
  const file = diskEntry(path);
  const bytes = file.open();
  const onCorrection = (message: string): void => warn(`${path}: ${message}`);
  const onFailure = ({ message }: Error): void => onCorrection(message);
  const findFile = (named: string) => findTrueTypeFile(named, file)?.open();
  return within(path, () => readEntries(bytes, { ...options, onCorrection, onFailure, findFile }, true));
}
