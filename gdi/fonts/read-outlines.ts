import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import { ByteReader } from '../byte-reader.js';
import { expand } from '../fontfile/compression/expand.js';
import { openContainer } from '../fontfile/containers/open.js';
import { checkFileSize } from '../limits.js';
import { PATH_FIELD, readStub, type Stub } from '../fontfile/stub.js';
import type { TrueTypeFont } from '../truetype/tables/font.js';
import { isTrueType, openTrueType } from '../truetype/tables/open.js';
import type { FontSource } from '../truetype/tables/source.js';
import type { OutlineEntry } from './entry.js';
import { outlineHeaderOf } from './outline-header.js';

/** A whole file, or one that is read in pieces as they are needed. */
export type FontBytes = Uint8Array | FontSource;

export interface OutlineOptions {
  /** Gives the TrueType file that a .FOT stub names. `path` is as the stub has it, such as `C:\FONTS\A.TTF`. */
  readonly findFile?: (path: string) => FontBytes | undefined;
  /** Hears of each font in the file that cannot be read. The others are added all the same. */
  readonly onFailure?: (failure: Gdi16Error) => void;
}

export function wholeFile(file: FontBytes): Uint8Array {
  if (file instanceof Uint8Array) return file;
  checkFileSize(file.length, 'the file');
  return file.read(0, file.length);
}

const entries = new WeakMap<TrueTypeFont, OutlineEntry>();

/** The same font always has the same entry. */
export function outlineEntryFor(font: TrueTypeFont): OutlineEntry {
  let entry = entries.get(font);
  if (!entry)
    entries.set(font, (entry = { kind: 'outline', header: outlineHeaderOf(font), builtIn: false, font }));
  return entry;
}

/** The file, expanded if it comes from a setup disk (.TT_). */
function plainFile(file: FontBytes): FontBytes {
  if (isTrueType(file)) return file;
  const bytes = wholeFile(file);
  return expand(new ByteReader(bytes))?.bytes ?? bytes;
}

function followStub({ header, path }: Stub, { findFile }: OutlineOptions): OutlineEntry {
  const file = findFile?.(path);
  if (!file) {
    const problem = findFile ? 'which is not there' : 'so add that file instead';
    const what = `it is a TrueType .FOT stub for ${header.fullName} that only names ${path}`;
    throw new Gdi16Error('not-a-font', `${what}, ${problem}`, { field: PATH_FIELD });
  }
  // The stub's entry is the one that counts, even where the file has since been replaced.
  return within(path, () => ({ ...outlineEntryFor(openTrueType(plainFile(file))[0]), header }));
}

/**
 * The fonts of a TTF, TTC or WOFF file, or the one that a .FOT stub names. Undefined for any other kind of file.
 * The file is read from for as long as its fonts are used.
 */
export function readOutlines(file: FontBytes, options: OutlineOptions = {}): OutlineEntry[] | undefined {
  const plain = attempt(() => plainFile(file));
  if (plain instanceof Gdi16Error) return undefined;
  if (!isTrueType(plain)) {
    const container = attempt(() => openContainer(wholeFile(plain)));
    const stub = container instanceof Gdi16Error ? undefined : readStub(container);
    return stub && [followStub(stub, options)];
  }
  const results = openTrueType(plain).map((font) => attempt(() => outlineEntryFor(font)));
  const failures = results.filter((result) => result instanceof Gdi16Error);
  if (failures.length === results.length) throw failures[0];
  for (const failure of failures) options.onFailure?.(failure);
  return results.flatMap((result) => (result instanceof Gdi16Error ? [] : result));
}
