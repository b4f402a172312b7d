import { closeSync, openSync, readSync } from 'node:fs';
import type { Gdi } from '../../gdi/gdi.js';
import { badArgument } from '../../gdi/numbers.js';
import { MAX_COLLECTION_FONTS } from '../../gdi/truetype/limits.js';
import { NameId, readName } from '../../gdi/truetype/tables/names.js';
import { openTrueType } from '../../gdi/truetype/tables/open.js';
import { View } from '../../gdi/truetype/tables/source.js';
import { offerOf, type FontStock, type Offer } from '../fonts/offers.js';
import { FontSupply } from '../fonts/supply.js';
import { fontPathsUnder, ifReadable, systemFontFolders } from './font-folders.js';
import { fileSource } from './font-source.js';

/** For `addSystemFonts`. */
export interface SystemFontOptions {
  /** The folders to search, with their subfolders, in place of the system's. */
  readonly folders?: readonly string[];
}

const COLLECTION_TAG = 0x74746366;
const NAME_TAG = 0x6e616d65;
/** Room for a directory of sixty tables. */
const DIRECTORY_BYTES = 1024;
/** Offsets within a `name` table are two words added together. */
const NAME_TABLE_BYTES = 0x20000;

/**
 * The families in a file. Opening each of a thousand fonts would take longer than all the rest of a command, so this
 * reads only the directory and the `name` table, into one buffer.
 */
function familiesIn(path: string, buffer: Uint8Array): string[] {
  const descriptor = openSync(path, 'r');
  const read = (offset: number, length: number): View =>
    new View(buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset)), 'the font');
  function familyOf(directory: View): string {
    let at = 12;
    while (directory.u32(at) !== NAME_TAG) at += 16;
    const table = read(directory.u32(at + 8), Math.min(directory.u32(at + 12), buffer.length));
    return readName(table, NameId.family) ?? '';
  }
  try {
    const header = read(0, DIRECTORY_BYTES);
    if (header.u32(0) !== COLLECTION_TAG) return [familyOf(header)];
    const length = Math.min(header.u32(8), MAX_COLLECTION_FONTS);
    const list = read(12, 4 * length);
    const starts = Array.from({ length }, (_, index) => list.u32(4 * index));
    return starts.map((start) => familyOf(read(start, DIRECTORY_BYTES)));
  } finally {
    closeSync(descriptor);
  }
}

/** The fonts under some folders. Nothing is read until a face or a character is looked for. */
class FolderStock implements FontStock {
  private listed: readonly string[] | undefined;
  private pathsByFamily: Map<string, Set<string>> | undefined;
  private everything: readonly Offer[] | undefined;
  private readonly opened = new Map<string, readonly Offer[]>();

  constructor(private readonly folders: () => readonly string[]) {}

  named(face: string): Offer[] {
    const key = face.toLowerCase();
    const paths = (this.pathsByFamily ??= this.index()).get(key) ?? [];
    return [...paths].flatMap((path) => this.open(path)).filter(({ family }) => family.toLowerCase() === key);
  }

  all(): readonly Offer[] {
    // macOS marks the fonts that it keeps for itself with a dot.
    return (this.everything ??= this.paths
      .flatMap((path) => this.open(path))
      .filter(({ family }) => /^[^.]/.test(family)));
  }

  private get paths(): readonly string[] {
    return (this.listed ??= fontPathsUnder(this.folders()));
  }

  private index(): Map<string, Set<string>> {
    const index = new Map<string, Set<string>>();
    const buffer = new Uint8Array(NAME_TABLE_BYTES);
    for (const path of this.paths) {
      for (const family of ifReadable(path, () => familiesIn(path, buffer)) ?? []) {
        const key = family.toLowerCase();
        index.set(key, (index.get(key) ?? new Set<string>()).add(path));
      }
    }
    return index;
  }

  /** Nothing for a file that is damaged, or has CFF outlines. */
  private open(path: string): readonly Offer[] {
    const offers =
      this.opened.get(path) ?? ifReadable(path, () => openTrueType(fileSource(path)).map(offerOf)) ?? [];
    this.opened.set(path, offers);
    return offers;
  }
}

/**
 * Lets `gdi` take from this machine's TrueType fonts a face that it lacks, and the characters that an outline lacks.
 * What it draws then depends on the machine. No file is read until it is needed.
 */
export function addSystemFonts(gdi: Gdi, { folders }: SystemFontOptions = {}): void {
  const isList = Array.isArray(folders) && folders.every((folder) => typeof folder === 'string');
  if (folders !== undefined && !isList) throw badArgument('the folders', 'an array of paths', folders);
  FontSupply.install(gdi, { system: new FolderStock(() => folders ?? systemFontFolders()) });
}
