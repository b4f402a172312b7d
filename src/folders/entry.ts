// Files and folders as the font loader sees them, so that a disk and a folder dropped on a page load alike.

import { Gdi16Error } from '../../drivers/error.js';
import type { FontBytes } from '../../gdi/fonts/read-outlines.js';
import { groupBy } from '../text/lists.js';

/** A file or a folder. Its methods throw a `Gdi16Error` that names its path. */
export interface Entry {
  readonly name: string;
  /** For messages. */
  readonly path: string;
  readonly isFolder: boolean;
  /** What a folder holds, sorted by name. Each call gives the same objects. */
  list(): readonly Entry[];
  /** A whole file, which may be refused if it is over `limit` bytes. */
  read(limit: number): Uint8Array;
  /** The file as a font. A TrueType file may be read later, in pieces. */
  open(): FontBytes;
  /** The folder that holds it, if that can be seen. */
  parent(): Entry | undefined;
}

/** A folder of files that are in memory, by their paths in it, such as `SYSTEM/VGASYS.FON`. */
export function folderInMemory(name: string, files: Iterable<readonly [string, Uint8Array]>): Entry {
  type Held = { readonly parts: readonly string[]; readonly bytes: Uint8Array };

  function entryOf(path: readonly string[], held: readonly Held[], parent?: Entry): Entry {
    const depth = path.length - 1;
    const bytes = held.find(({ parts }) => parts.length === depth)?.bytes;
    const entry: Entry = {
      name: path[depth],
      path: path.filter(Boolean).join('/'),
      isFolder: !bytes,
      list: () => children,
      read() {
        if (bytes) return bytes;
        throw new Gdi16Error('io', `cannot read ${entry.path}: it is a folder`);
      },
      open: () => entry.read(Infinity),
      parent: () => parent,
    };
    const children = [...groupBy(bytes ? [] : held, ({ parts }) => parts[depth])]
      .sort(([one], [other]) => (one < other ? -1 : 1))
      .map(([child, below]) => entryOf([...path, child], below, entry));
    return entry;
  }
  return entryOf(
    [name],
    Array.from(files, ([path, bytes]) => ({ parts: path.split('/').filter(Boolean), bytes })),
  );
}
