import type { AbcSpacing } from '../font.js';
import { MAX_VERSION_2_BYTES } from '../limits.js';
import {
  columnBytes,
  DFF_ABCFIXED,
  DFF_ABCPROPORTIONAL,
  DFF_COLOR,
  ENTRY_SIZE,
  HEADER_2_SIZE,
  HEADER_3_SIZE,
} from './format.js';
import type { GlyphMemory } from './glyph-memory.js';
import { checkWidth, type FntSource } from './read-header.js';

export interface Entry {
  readonly code: number;
  readonly width: number;
  /** Negative, as in a DIB, for colour rows that run from the top down. */
  readonly height: number;
  /** Where the bits are in the glyph memory. */
  position: number;
  readonly spacing: AbcSpacing | undefined;
}

/** The character table of a raster font of version 2.0 or 3.0, without the sentinel, the extra entry that ends it. */
export interface CharTable {
  readonly entrySize: number;
  readonly entries: readonly Entry[];
  readonly start: number;
  readonly end: number;
}

export const hasPixels = (entry: Entry): boolean => entry.width > 0 && entry.height !== 0;

export function readCharTable(source: FntSource, memory: GlyphMemory, flags: number): CharTable {
  const { file } = source;
  const table =
    source.header.version === 0x200
      ? readEntries(source, memory, HEADER_2_SIZE, ENTRY_SIZE.version2)
      : likeliestTable(source, memory, flags);

  table.entries.forEach((entry, index) => {
    const at = table.start + index * table.entrySize;
    checkWidth(file, entry.width, entry.code, at);
    if (!memory.inRom && hasPixels(entry) && entry.position < table.end) {
      const problem = `is ${entry.position}, inside the header or the character table`;
      throw file.corrupt(`the offset of character ${entry.code}`, at + 2, problem);
    }
  });
  source.end = Math.max(source.end, table.end);
  return table;
}

/**
 * Font editors set DFF_1COLOR over plain entries, so `dfFlags` only says which layouts are possible.
 * Read with the wrong entry size, most offsets point outside the glyph data.
 */
function likeliestTable(source: FntSource, memory: GlyphMemory, flags: number): CharTable {
  const sizes: number[] = [];
  if (Object.values(DFF_COLOR).some((flag) => flags & flag)) sizes.push(ENTRY_SIZE.color);
  if (flags & (DFF_ABCFIXED | DFF_ABCPROPORTIONAL)) sizes.push(ENTRY_SIZE.abc);
  const fitting = sizes.filter((size) => HEADER_3_SIZE + size * source.glyphCount <= source.file.length);
  const tables = [...fitting, ENTRY_SIZE.plain].map((size) =>
    readEntries(source, memory, HEADER_3_SIZE, size),
  );
  if (tables.length === 1) return tables[0];

  const scores = tables.map((table) => plausibility(source, memory, table));
  return tables[scores.indexOf(Math.max(...scores))];
}

function plausibility(source: FntSource, memory: GlyphMemory, table: CharTable): number {
  const { file, faceOffset, bitsOffset, header } = source;
  const laterParts = memory.inRom ? [faceOffset] : [faceOffset, bitsOffset];
  const overlaps = laterParts.filter((offset) => offset > table.start && offset < table.end).length;

  const [low, high] = memory.inRom ? [0, memory.length] : [table.end, Math.max(source.size, file.length)];
  const isSound = ({ position, width, height }: Entry): boolean =>
    position >= low && position + columnBytes(width, Math.abs(height)) <= high;
  // The sentinel and the heights decide for a font of very few glyphs.
  const sentinel = table.end + 6 <= file.length ? file.seek(table.end + 2).u32('the sentinel entry') : 0;
  const hasSentinel = sentinel >= low + table.entrySize && sentinel <= (memory.inRom ? high : source.size);
  const fitsCell = table.entries.every((entry) => Math.abs(entry.height) <= header.pixHeight);
  return 4 * (table.entries.filter(isSound).length - overlaps) + (hasSentinel ? 2 : 0) + (fitsCell ? 1 : 0);
}

function readEntries(source: FntSource, memory: GlyphMemory, start: number, entrySize: number): CharTable {
  const { file, header, glyphCount } = source;
  const field = 'dfCharTable';
  const table = file.seek(start).slice(glyphCount * entrySize, field);
  const end = file.position;
  const entries: Entry[] = [];
  for (let code = header.firstChar; code <= header.lastChar; code++) {
    entries.push({
      code,
      width: table.u16(field),
      position: entrySize === ENTRY_SIZE.version2 ? table.u16(field) : table.u32(field),
      height: entrySize === ENTRY_SIZE.color ? table.i16(field) : header.pixHeight,
      spacing:
        entrySize >= ENTRY_SIZE.abc
          ? { a: table.i32(field), b: table.i32(field), c: table.i32(field) }
          : undefined,
    });
  }
  if (memory.inRom) placeInRom(source, memory, entries, end);
  else if (entrySize === ENTRY_SIZE.version2 && source.size > MAX_VERSION_2_BYTES) unwrap(source, entries);
  return { entrySize, entries, start, end };
}

/**
 * The format does not say what the offsets of a font in ROM count from. Our choice is to judge by the lowest of them.
 */
function placeInRom(source: FntSource, memory: GlyphMemory, entries: Entry[], tableEnd: number): void {
  const { bitsOffset, file } = source;
  const lowest = Math.min(...entries.filter(hasPixels).map((entry) => entry.position));
  const countsFromSegment = lowest === (bitsOffset & 0xffff);
  const countsFromHeader = lowest >= tableEnd && lowest <= file.length + 1;
  let origin = 0;
  if (countsFromSegment || countsFromHeader) origin = lowest;
  else if (lowest >= bitsOffset) origin = bitsOffset;
  for (const entry of entries) entry.position += memory.start - origin;
}

/** A converter that writes 2.0 past 64 KB keeps only the low word of each offset. */
function unwrap(source: FntSource, entries: Entry[]): void {
  let next = 0;
  for (const entry of entries.filter(hasPixels)) {
    const size = columnBytes(entry.width, entry.height);
    const hasWrapped = next >= MAX_VERSION_2_BYTES && entry.position === next % MAX_VERSION_2_BYTES;
    if (hasWrapped && next + size <= source.size) {
      entry.position = next;
      source.warnings.add('it is over 64 KB, too large for version 2.0: its offsets wrap round');
    }
    next = entry.position + size;
  }
}
