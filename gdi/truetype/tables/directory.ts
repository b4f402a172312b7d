import { attempt, Gdi16Error, within } from '../../../drivers/error.js';
import { ByteReader } from '../../byte-reader.js';
import { expandZlib } from '../../compression/deflate.js';
import { checkCount, MEGA } from '../../limits.js';
import { MAX_COLLECTION_FONTS, MAX_TABLES, MAX_WOFF_BYTES } from '../limits.js';
import { cutOff, partOf, sourceOf, viewOf, type FontSource, type View } from './source.js';

export type Container = 'TTF' | 'TTC' | 'WOFF';

interface Entry {
  readonly offset: number;
  /** Less than `length` if the table is compressed. */
  readonly storedLength: number;
  readonly length: number;
}

/** A font file, which the fonts of a collection share. */
export class FontFile {
  private keptBytes = 0;

  constructor(
    private source: FontSource,
    readonly container: Container,
  ) {}

  get length(): number {
    return this.source.length;
  }

  read(offset: number, length: number): Uint8Array {
    return this.source.read(offset, length);
  }

  /** Tables may overlap. Once those kept in memory outweigh the file, one copy of the file serves them all. */
  willKeep(length: number): void {
    const wasWithin = this.keptBytes <= this.length;
    this.keptBytes += length;
    if (wasWithin && this.keptBytes > this.length) this.source = sourceOf(this.read(0, this.length));
  }
}

/** Where one font's tables are. Each is read, and in a WOFF expanded, when it is first asked for. */
export class Directory {
  private readonly views = new Map<string, View>();
  private readonly expanded = new Map<string, FontSource | Gdi16Error>();

  constructor(
    readonly file: FontFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  has(tag: string): boolean {
    return this.entries.has(tag);
  }

  /** Throws if the file ends before the table does. */
  checkWhole(tag: string): void {
    const entry = this.entries.get(tag);
    const end = entry?.storedLength ? entry.offset + entry.storedLength : 0;
    if (end > this.file.length) throw cutOff(`the file, for its '${tag}' table,`, end, this.file.length);
  }

  /** A table to read in pieces. One that is missing is empty. */
  source(tag: string): FontSource {
    const entry = this.entries.get(tag);
    if (!entry?.length) return sourceOf(new Uint8Array());
    this.checkWhole(tag);
    const stored = partOf(this.file, entry.offset, entry.storedLength);
    return entry.storedLength < entry.length ? this.expand(tag, stored, entry.length) : stored;
  }

  /** A table read whole and kept. One that is missing is empty. */
  view(tag: string): View {
    let view = this.views.get(tag);
    if (!view) {
      const source = this.source(tag);
      if (!this.expanded.has(tag)) this.file.willKeep(source.length);
      view = viewOf(source, 0, source.length, `the '${tag}' table`);
      this.views.set(tag, view);
    }
    return view;
  }

  /** A failure is kept too, so that each glyph does not expand a damaged table again. */
  private expand(tag: string, stored: FontSource, length: number): FontSource {
    const expand = () => sourceOf(expandZlib(new ByteReader(stored.read(0, stored.length)), length));
    const result = this.expanded.get(tag) ?? attempt(() => within(`the '${tag}' table`, expand));
    this.expanded.set(tag, result);
    if (result instanceof Gdi16Error) throw result;
    return result;
  }
}

/** The directory of each font in a file, or the damage that keeps it from being read. */
export function readDirectories(source: FontSource): (Directory | Gdi16Error)[] {
  const signature = viewOf(source, 0, 4, 'the header').tag(0);
  if (signature === 'wOF2') {
    throw new Gdi16Error('unsupported', 'WOFF2 fonts are not read: convert this one to TTF or WOFF');
  }
  if (signature === 'wOFF') return [readWoffDirectory(new FontFile(source, 'WOFF'))];
  if (signature !== 'ttcf') return [readDirectory(new FontFile(source, 'TTF'), 0)];

  const file = new FontFile(source, 'TTC');
  const header = viewOf(file, 0, 12, 'the collection header');
  const count = header.u32(8);
  if (count === 0) throw header.corrupt('lists no fonts');
  checkCount(count, MAX_COLLECTION_FONTS, 'fonts in a collection');
  const starts = viewOf(file, 12, 4 * count, 'the list of fonts');
  return Array.from({ length: count }, (_, index) =>
    attempt(() => readDirectory(file, starts.u32(4 * index))),
  );
}

function readDirectory(file: FontFile, start: number): Directory {
  const count = viewOf(file, start, 12, 'the header').u16(4);
  return readEntries(file, start + 12, count, 16, (list, at) => {
    const length = list.u32(at + 12);
    return { offset: list.u32(at + 8), storedLength: length, length };
  });
}

function readWoffDirectory(file: FontFile): Directory {
  const count = viewOf(file, 0, 44, 'the WOFF header').u16(12);
  let total = 0;
  return readEntries(file, 44, count, 20, (list, at) => {
    const length = list.u32(at + 12);
    total += length;
    if (total > MAX_WOFF_BYTES) {
      throw new Gdi16Error('too-large', `the WOFF expands to over the limit of ${MAX_WOFF_BYTES / MEGA} MB`);
    }
    return { offset: list.u32(at + 4), storedLength: Math.min(list.u32(at + 8), length), length };
  });
}

function readEntries(
  file: FontFile,
  start: number,
  count: number,
  entrySize: number,
  readEntry: (list: View, at: number) => Entry,
): Directory {
  checkCount(count, MAX_TABLES, 'tables');
  const list = viewOf(file, start, count * entrySize, 'the table directory');
  const entries = new Map<string, Entry>();
  for (let at = 0; at < list.length; at += entrySize) {
    const tag = list.tag(at);
    if (!entries.has(tag)) entries.set(tag, readEntry(list, at));
  }
  return new Directory(file, entries);
}
