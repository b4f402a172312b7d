// Finds the files that INI files and .FOT stubs name. Their drives are long gone, and DOS names have no case.

import { attempt, Gdi16Error } from '../../drivers/error.js';
import type { Entry } from './entry.js';

/** DOS allowed 66 characters of folders. */
const MOST_PARTS = 33;

/** A file copied from a CD may keep its version, `;1`. */
const keyOf = (name: string): string => name.normalize().toLowerCase().replace(/;1$/, '');

const indexes = new WeakMap<Entry, Map<string, Entry>>();

/** The entry of a folder that has this name, in any letter case. */
export function childOf(folder: Entry, name: string): Entry | undefined {
  let index = indexes.get(folder);
  if (!index) {
    const children = folder.isFolder ? attempt(() => folder.list()) : [];
    const listed = children instanceof Gdi16Error ? [] : children.toReversed();
    indexes.set(folder, (index = new Map(listed.map((child) => [keyOf(child.name), child]))));
  }
  return index.get(keyOf(name));
}

/** Where Windows 3.1 and Windows 95 keep their fonts. */
export const fontSubfolders = (folder: Entry): Entry[] =>
  ['system', 'fonts'].flatMap((name) => childOf(folder, name) ?? []).filter(({ isFolder }) => isFolder);

const partsOf = (path: string): string[] =>
  path
    .replace(/^[a-z]:/i, '')
    .split(/[\\/]/)
    .filter(Boolean)
    .slice(-MOST_PARTS);

/** The last part of a DOS path. */
export const fileNameIn = (path: string): string => partsOf(path).at(-1) ?? '';

const below = (folder: Entry | undefined, parts: readonly string[]): Entry | undefined =>
  parts.reduce((place, part) => place && childOf(place, part), folder);

/**
 * The file at a DOS path. It is looked for in each of `places`, under as much of the path as is there, so that
 * `C:\WIN31\SYSTEM\A.FON` is `SYSTEM/A.FON` or else `A.FON`. Last, a path from the root, such as
 * `C:\WINWORD\A.FON`, is tried beside the Windows folder.
 */
export function findFile(path: string, places: readonly Entry[], windows?: Entry): Entry | undefined {
  const parts = partsOf(path);
  const isFile = (entry: Entry | undefined): boolean => entry !== undefined && !entry.isFolder;
  const near = parts
    .flatMap((_, from) => places.map((place) => below(place, parts.slice(from))))
    .find(isFile);
  if (near || !/^([a-z]:)?\\/i.test(path) || parts.length < 2) return near;
  return [below(windows?.parent(), parts)].find(isFile);
}

/** The file that a .FOT stub names. Windows' own stubs lie beside theirs, and on a setup disk it is a .TT_ file. */
export function findTrueTypeFile(path: string, stub: Entry, windows = stub.parent()): Entry | undefined {
  const places = [stub.parent(), windows, ...(windows ? fontSubfolders(windows) : [])].flatMap(
    (place) => place ?? [],
  );
  return findFile(path, places, windows) ?? findFile(path.replace(/.$/, '_'), places);
}
