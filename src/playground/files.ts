// Reads what is dropped on the page or picked, and sorts it into metafiles, font files and folders.

import { attempt, Gdi16Error } from '../../drivers/error.js';
import { checkFileSize } from '../../gdi/limits.js';
import { folderInMemory, type Entry } from '../folders/entry.js';
import { surveyFolder } from '../folders/survey.js';
import { groupBy } from '../text/lists.js';

/** A file that has not been read yet, by its path from what was dropped: `WINDOWS/SYSTEM/VGASYS.FON`. */
export interface Given {
  readonly path: string;
  readonly file: () => Promise<File>;
}

type Report = (message: string) => void;

/** WINDOWS/SYSTEM, and a few more for the paths in INI files. */
const DEEPEST = 4;
const UNREAD = new Uint8Array(0);

export const givenFiles = (files: Iterable<File>): Given[] =>
  Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file: async () => file }));

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;
const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;

async function filesUnder(entry: FileSystemEntry, depth: number): Promise<Given[]> {
  if (isFile(entry))
    return [
      { path: entry.fullPath.slice(1), file: () => new Promise((done, fail) => entry.file(done, fail)) },
    ];
  if (!isFolder(entry) || depth > DEEPEST) return [];
  const reader = entry.createReader();
  const found: Given[][] = [];
  // A reader gives a hundred entries at a time, and then none.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done) => reader.readEntries(done, () => done([])));
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map((child) => filesUnder(child, depth + 1)))));
  }
}

/** Only Chromium has these, and there a page that was opened as a file cannot read a folder in the usual way. */
type Handle = { readonly name: string } & (
  | { readonly kind: 'file'; getFile(): Promise<File> }
  | { readonly kind: 'directory'; values(): AsyncIterable<Handle> }
);
type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<Handle | null> };

async function filesOfHandle(handle: Handle, above: readonly string[]): Promise<Given[]> {
  const parts = [...above, handle.name];
  if (handle.kind === 'file') return [{ path: parts.join('/'), file: () => handle.getFile() }];
  const found: Given[][] = [];
  if (parts.length <= DEEPEST)
    for await (const child of handle.values()) found.push(await filesOfHandle(child, parts));
  return found.flat();
}

/** It must be called during the event, after which the browser empties `transfer`. */
export async function droppedFiles(transfer: DataTransfer): Promise<Given[]> {
  const dropped = Array.from(transfer.items, async (item: DroppedItem) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) return givenFiles(file ? [file] : []);
    const handle = location.protocol === 'file:' ? await item.getAsFileSystemHandle?.() : undefined;
    return handle ? filesOfHandle(handle, []) : filesUnder(entry, 1);
  });
  // A folder that cannot be listed is as good as empty.
  return (await Promise.allSettled(dropped)).flatMap((result) => ('value' in result ? result.value : []));
}

async function read({ path, file }: Given, report: Report): Promise<Uint8Array | undefined> {
  try {
    const opened = await file();
    checkFileSize(opened.size, 'the file');
    return new Uint8Array(await opened.arrayBuffer());
  } catch (error) {
    // A file that has gone gives a DOMException.
    if (error instanceof DOMException) report(`${path}: it cannot be read as a file`);
    else if (error instanceof Gdi16Error) report(`${path}: ${error.message}`);
    else throw error;
    return undefined;
  }
}

/** A Windows folder is mostly programs, so its INI files are read first, and then only the files that they lead to. */
async function readFolder(
  name: string,
  files: readonly Given[],
  skip: number,
  report: Report,
): Promise<Entry> {
  const contents = new Map(files.map(({ path }) => [path.slice(skip), UNREAD as Uint8Array]));
  async function readThose(isWanted: (path: string) => boolean): Promise<Entry> {
    for (const given of files) {
      const path = given.path.slice(skip);
      if (isWanted(path) && contents.get(path) === UNREAD)
        contents.set(path, (await read(given, report)) ?? UNREAD);
    }
    return folderInMemory(name, contents);
  }
  const withIniFiles = await readThose((path) => /^(win|system)\.ini$/i.test(path));
  const survey = attempt(() => surveyFolder(withIniFiles));
  const listed = new Set(survey instanceof Gdi16Error ? [] : survey.files.map(({ file }) => file.path));
  // The .FOT stubs among them name TrueType files in turn.
  return readThose((path) => listed.has(`${name}/${path}`) || /\.tt[fc_]$/i.test(path));
}

/** Each folder, and each file that came by itself. Files that came with an INI file or a stub count as a folder. */
export async function* entriesOf(files: readonly Given[], report: Report): AsyncGenerator<Entry> {
  for (const [folder, group] of groupBy(files, ({ path }) => path.slice(0, path.indexOf('/') + 1))) {
    if (folder !== '') yield await readFolder(folder.slice(0, -1), group, folder.length, report);
    else if (group.length > 1 && group.some(({ path }) => /\.(ini|fot)$/i.test(path)))
      yield await readFolder('.', group, 0, report);
    else {
      for (const given of group) {
        const bytes = await read(given, report);
        if (bytes) yield* folderInMemory('', [[given.path, bytes]]).list();
      }
    }
  }
}
