import type { Gdi } from '../../gdi/gdi.js';
import { addEntry } from '../folders/add-entry.js';
import { diskEntry } from './disk-entry.js';

/**
 * Adds a font file, or the fonts of a folder, and returns how many. A folder whose SYSTEM.INI and WIN.INI name
 * fonts is loaded as Windows loaded it. `warn` hears of what is passed over, in a line for each kind of cause.
 */
export function addFonts(gdi: Gdi, path: string, warn: (message: string) => void = () => {}): number {
  return addEntry(gdi, diskEntry(path), warn);
}
