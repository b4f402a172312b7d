import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import { MAX_FILE_BYTES } from '../../gdi/fontfile/limits.js';
import type { BootRole } from '../../gdi/fonts/table.js';
import type { Gdi } from '../../gdi/gdi.js';
import { decodeText } from '../text/decode.js';
import { iniSection } from '../text/ini.js';
import { isFolder, readBytes, withFile } from './files.js';

/** A file that a folder offers. It has no path if an INI file names it and it is not there. */
interface Listed {
  readonly name: string;
  readonly path: string | undefined;
  readonly role?: BootRole;
}

const BOOT_KEYS: [string, BootRole][] = [
  ['fonts.fon', 'system'],
  ['fixedfon.fon', 'fixed'],
  ['oemfonts.fon', 'oem'],
];

const namesIn = (folder: string): string[] => withFile('read', folder, () => readdirSync(folder)).sort();

/** DOS names have no case. */
function findIn(folder: string, name: string): string | undefined {
  const found = namesIn(folder).find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  return found && join(folder, found);
}

function readIni(folder: string, name: string): string {
  const path = findIn(folder, name);
  if (path === undefined) return '';
  const bytes = readBytes(path);
  return within(path, () => decodeText(bytes));
}

/** The files that Windows would load, in its order. The drives and folders of their old paths are long gone. */
function listedByIniFiles(folder: string, winIni: string): Listed[] {
  const subfolders = ['system', 'fonts'].flatMap((name) => findIn(folder, name) ?? []).filter(isFolder);
  const locate = (value: string, role?: BootRole): Listed => {
    const name = value.split(';')[0].replace(/^.*[\\/:]/s, '');
    return { name, role, path: [folder, ...subfolders].flatMap((place) => findIn(place, name) ?? []).at(0) };
  };
  const boot = new Map(
    iniSection(readIni(folder, 'system.ini'), 'boot').map(([key, value]) => [key.toLowerCase(), value]),
  );
  return [
    ...BOOT_KEYS.map(([key, role]) => locate(boot.get(key) ?? '', role)),
    ...iniSection(winIni, 'fonts').map(([, value]) => locate(value)),
  ].filter(({ name }) => name !== '');
}

function addFile(
  gdi: Gdi,
  path: string,
  role: BootRole | undefined,
  warn: (message: string) => void,
): number {
  const bytes = readBytes(path, MAX_FILE_BYTES);
  const onFailure = (failure: Gdi16Error): void => warn(`${path}: ${failure.message}`);
  return within(path, () => gdi.addFontResource(bytes, { role, onFailure }));
}

function addListed(
  gdi: Gdi,
  folder: string,
  { name, path, role }: Listed,
  warn: (message: string) => void,
): number {
  if (path === undefined)
    throw new Gdi16Error('io', `${join(folder, name)}: an INI file names it, but it is not there`);
  // Reading a pipe could wait for ever.
  if (withFile('read', path, () => statSync(path)).isFile()) return addFile(gdi, path, role, warn);
  throw new Gdi16Error('not-a-font', `${path}: it is not a file`);
}

/**
 * Adds a font file, or the fonts of a folder, and returns how many. A folder whose SYSTEM.INI and WIN.INI name
 * fonts is loaded as Windows loaded it. `warn` hears of each file or font that is passed over.
 */
export function addFonts(gdi: Gdi, path: string, warn: (message: string) => void = () => {}): number {
  if (!isFolder(path)) return addFile(gdi, path, undefined, warn);
  const winIni = readIni(path, 'win.ini');
  for (const [name, face] of iniSection(winIni, 'FontSubstitutes')) gdi.setFontSubstitute(name, face);
  const named = listedByIniFiles(path, winIni);
  const files = named.length > 0 ? named : namesIn(path).map((name) => ({ name, path: join(path, name) }));
  let count = 0;
  for (const file of files) {
    const added = attempt(() => addListed(gdi, path, file, warn));
    if (added instanceof Gdi16Error) warn(`passed over ${added.message}`);
    else count += added;
  }
  if (count === 0) throw new Gdi16Error('no-font', `${path}: the folder has no Windows font`);
  return count;
}
