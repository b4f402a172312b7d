import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Gdi16Error } from '../../drivers/error.js';
import { MAX_FILE_BYTES } from '../../gdi/limits.js';
import { isTrueType } from '../../gdi/truetype/tables/open.js';
import type { Entry } from '../folders/entry.js';
import { isFolder, readBytes, withFile } from './files.js';
import { fileSource } from './font-source.js';

/** A file or folder on the disk. `holder` is the folder in whose listing it was found. */
export function diskEntry(path: string, holder?: Entry): Entry {
  let children: Entry[] | undefined;
  let parent = holder;
  const isRegular = (): boolean => withFile('read', path, () => statSync(path)).isFile();
  const entry: Entry = {
    name: basename(path),
    path,
    isFolder: isFolder(path),
    list: () =>
      (children ??= withFile('read', path, () => readdirSync(path))
        .sort()
        .map((name) => diskEntry(join(path, name), entry))),
    read(limit) {
      // A pipe that the user names is meant to be read. One that lies in a folder could wait for ever.
      if (holder && !isRegular()) throw new Gdi16Error('not-a-font', `${path}: it is not a regular file`);
      return readBytes(path, limit);
    },
    open() {
      const source = isRegular() ? fileSource(path) : undefined;
      return source && isTrueType(source) ? source : entry.read(MAX_FILE_BYTES);
    },
    parent: () => (parent ??= diskEntry(dirname(resolve(path)))),
  };
  return entry;
}
