// The three files that Windows boots with. SYSTEM.INI names them; without it, their usual names give them away.

import type { BootRole } from '../../gdi/fonts/table.js';
import type { Entry } from './entry.js';

export interface StockFile {
  readonly role: BootRole;
  /** Its key in SYSTEM.INI's `[boot]`. */
  readonly key: string;
  readonly face: string;
  /** What follows the display's name, the likeliest first: VGASYS, and in other languages VGASYSR or VGAS1257. */
  readonly endings: readonly string[];
}

export const STOCK_FILES: readonly StockFile[] = [
  { role: 'system', key: 'fonts.fon', face: 'System', endings: ['sys', 's(ys?[a-z]|\\d+)'] },
  { role: 'fixed', key: 'fixedfon.fon', face: 'Fixedsys', endings: ['fix', 'f(ix[a-z]|\\d+)'] },
  { role: 'oem', key: 'oemfonts.fon', face: 'Terminal', endings: ['oem', 'oem[a-z]|\\d{3}'] },
];

/** Each display, with the letter that ends the names of the fonts made for it: SSERIFE.FON, COURB.FON. */
const DISPLAYS = [
  ['vga', 'e'],
  ['ega', 'b'],
  ['8514', 'f'],
  ['cga', 'a'],
];

/** The file of `files` that has the usual name, for the display that the `listed` names are for. */
export function usualFile(
  { endings }: StockFile,
  files: readonly Entry[],
  listed: readonly string[],
): Entry | undefined {
  const inUse = DISPLAYS.filter(([, letter]) => {
    const pattern = new RegExp(`^(s?serif|helv|tmsr|cour)${letter}(\\.fon)?$`, 'i');
    return listed.some((name) => pattern.test(name));
  });
  const patterns = [...inUse, ...DISPLAYS].flatMap(([display]) =>
    endings.map((ending) => new RegExp(`^[a-z]?${display}(${ending})\\.fon$`, 'i')),
  );
  // The shortest name is the plain one.
  const byLength = files.toSorted((one, other) => one.name.length - other.name.length);
  return patterns.flatMap((pattern) => byLength.find(({ name }) => pattern.test(name)) ?? []).at(0);
}
