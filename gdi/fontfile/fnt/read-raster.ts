import type { AbcSpacing, RasterFont, RasterGlyph } from '../font.js';
import { glyphArea } from '../limits.js';
import {
  columnBytes,
  DFF_ABCFIXED,
  DFF_COLOR,
  DFF_FIXED,
  DFF_PROPORTIONAL,
  ENTRY_SIZE,
  FIELD_AT,
  FIXED_ONE,
  type ColorDepth,
} from './format.js';
import { glyphMemory, type GlyphMemory } from './glyph-memory.js';
import { findColorGlyphs, rowPadding } from './read-color.js';
import type { FntSource, PendingGlyphs } from './read-header.js';
import { readCharTable, type CharTable, type Entry } from './read-table.js';

type RasterBody = Pick<RasterFont, 'glyphs' | 'color'>;

/** The fields that version 3.0 adds to the header. */
interface Extension {
  readonly flags: number;
  readonly globalSpacing: AbcSpacing;
  readonly colorPointer: number;
}

const NO_SPACING: AbcSpacing = { a: 0, b: 0, c: 0 };
const isSet = (spacing = NO_SPACING): boolean => spacing.a !== 0 || spacing.b !== 0 || spacing.c !== 0;

/** A raster font of version 2.0 or 3.0: a table with an entry for each glyph, which points to its bitmap. */
export function findRasterGlyphs(source: FntSource): PendingGlyphs<RasterBody> {
  const { header, warnings } = source;
  const extension = readExtension(source);
  const { flags, colorPointer } = extension;
  const memory = glyphMemory(source);
  const table = readCharTable(source, memory, flags);
  const { entries } = table;

  const paddingAt = (depth: ColorDepth) => rowPadding(source, memory, entries, depth, colorPointer);
  const depth = colorDepth(flags, table, (flagged) => paddingAt(flagged) !== undefined);
  const spacings = spacingsOf(source, extension, table, depth !== undefined);
  if (!spacings && flags & 0xff & ~(DFF_FIXED | DFF_PROPORTIONAL)) {
    warnings.add(`dfFlags is 0x${flags.toString(16)}, but the character table has plain entries`);
  }
  if (depth && entries.some((entry) => Math.abs(entry.height) > header.pixHeight)) {
    warnings.add('glyphs taller than dfPixHeight are cut off at the bottom');
  }
  if ((depth === 1 || depth === 32) && colorPointer !== 0) {
    warnings.add(`the colour table of a ${depth}-bit font is ignored`);
  }

  const padding = depth && paddingAt(depth);
  // One-colour glyphs with no padding are the byte columns of any other font.
  const body: PendingGlyphs<RasterBody> =
    depth && !(depth === 1 && padding === 1)
      ? findColorGlyphs(source, memory, entries, { depth, padding, colorPointer })
      : findColumnGlyphs(source, memory, entries, depth && { bitsPerPixel: depth, table: [] });
  if (!spacings) return body;
  return {
    area: body.area,
    read() {
      const { glyphs, color } = body.read();
      const spaced = glyphs.map((glyph, index) => ({ ...glyph, spacing: spacings[index] }));
      return { glyphs: spaced, ...(color && { color }) };
    },
  };
}

function readExtension({ file, header }: FntSource): Extension {
  if (header.version < 0x300) return { flags: 0, globalSpacing: NO_SPACING, colorPointer: 0 };
  const space = (field: string): number => file.i16(field) * FIXED_ONE;
  return {
    flags: file.seek(FIELD_AT.dfFlags).u32('dfFlags'),
    globalSpacing: { a: space('dfAspace'), b: space('dfBspace'), c: space('dfCspace') },
    colorPointer: file.u32('dfColorPointer'),
  };
}

function colorDepth(
  flags: number,
  table: CharTable,
  hasRoomFor: (depth: ColorDepth) => boolean,
): ColorDepth | undefined {
  const flagged = ([32, 8, 4, 1] as const).find((depth) => flags & DFF_COLOR[depth]);
  if (!flagged || table.entrySize === ENTRY_SIZE.color) return flagged;
  return flagged > 1 && hasRoomFor(flagged) ? flagged : undefined;
}

function spacingsOf(
  source: FntSource,
  { flags, globalSpacing }: Extension,
  { entries, entrySize }: CharTable,
  inColor: boolean,
): AbcSpacing[] | undefined {
  const everywhere = entries.map(() => globalSpacing);
  if (flags & DFF_ABCFIXED && isSet(globalSpacing)) return everywhere;
  if (entrySize < ENTRY_SIZE.abc && !inColor) return undefined;
  const unset = !entries.some((entry) => isSet(entry.spacing));
  if (!unset) return entries.map((entry) => entry.spacing ?? NO_SPACING);
  if (isSet(globalSpacing)) return everywhere;
  source.warnings.add('it gives no ABC spaces, so each glyph advances by its width');
  return entries.map((entry) => ({ a: 0, b: entry.width * FIXED_ONE, c: 0 }));
}

function findColumnGlyphs(
  source: FntSource,
  memory: GlyphMemory,
  entries: readonly Entry[],
  color: RasterFont['color'],
): PendingGlyphs<RasterBody> {
  const { pixHeight } = source.header;
  const stored = entries.map(({ position, width, height, code }) =>
    memory.take(position, columnBytes(width, Math.abs(height)), `the bitmap of character ${code}`),
  );
  const area = entries.reduce((sum, entry) => sum + glyphArea(entry.width, pixHeight), 0);

  const read = (): RasterBody => {
    const allBits = new Uint8Array(area / 8);
    let next = 0;
    const glyphs = entries.map(({ width, height }, index): RasterGlyph => {
      const bits = allBits.subarray(next, (next += columnBytes(width, pixHeight)));
      copyColumns(stored[index], Math.abs(height), bits, pixHeight);
      if (clearPadding(bits, width, pixHeight)) {
        source.warnings.add('bits set in the padding to the right of a glyph are ignored');
      }
      return { width, bits };
    });
    return { glyphs, ...(color && { color }) };
  };
  return { area, read };
}

function copyColumns(from: Uint8Array, fromHeight: number, to: Uint8Array, toHeight: number): void {
  if (fromHeight === toHeight) return to.set(from);
  const rows = Math.min(fromHeight, toHeight);
  for (let column = 0; column * toHeight < to.length; column++) {
    to.set(from.subarray(column * fromHeight, column * fromHeight + rows), column * toHeight);
  }
}

/** Returns whether there was anything to clear. */
function clearPadding(bits: Uint8Array, width: number, height: number): boolean {
  if (width % 8 === 0) return false;
  const padding = 0xff >> (width % 8);
  let found = 0;
  for (let index = bits.length - height; index < bits.length; index++) {
    found |= bits[index] & padding;
    bits[index] &= ~padding;
  }
  return found !== 0;
}
