// Microsoft specified colour fonts, but we know of no file that has one. What its description leaves open, such as the
// padding of rows, is our choice.

import { BLACK, fromHex, RGB, type ColorRef } from '../../../drivers/color.js';
import { glyphFrom, type RasterFont, type RasterGlyph } from '../font.js';
import { glyphArea } from '../limits.js';
import { DIB_ROW_PADDING, FIELD_AT, HEADER_3_SIZE, rowBytes, type ColorDepth } from './format.js';
import type { GlyphMemory } from './glyph-memory.js';
import type { FntSource, PendingGlyphs } from './read-header.js';
import { hasPixels, type Entry } from './read-table.js';

interface ColorFormat {
  readonly depth: ColorDepth;
  /** What `rowPadding` found. */
  readonly padding: number | undefined;
  readonly colorPointer: number;
}

/** The bytes from `position` to whichever of `starts` comes next. */
const roomAt = (position: number, starts: readonly number[]): number =>
  Math.min(...starts.filter((start) => start > position)) - position;

/** Where each part of the file after the character table starts, and where the file should end. */
function partsOfFile(source: FntSource, memory: GlyphMemory, entries: readonly Entry[]): number[] {
  const glyphs = memory.inRom ? [] : entries.filter(hasPixels).map((entry) => entry.position);
  return [...glyphs, source.faceOffset, source.deviceOffset, Math.max(source.size, source.file.length)];
}

/** The widest padding of rows, in bytes, with which no glyph runs into what follows it. */
export function rowPadding(
  source: FntSource,
  memory: GlyphMemory,
  entries: readonly Entry[],
  depth: ColorDepth,
  colorPointer: number,
): number | undefined {
  const glyphs = entries.filter(hasPixels);
  const starts = memory.inRom
    ? [...glyphs.map((entry) => entry.position), memory.length]
    : [...partsOfFile(source, memory, entries), colorPointer];
  const rooms = glyphs.map((entry) => roomAt(entry.position, starts));
  const sizeOf = (entry: Entry, padding: number): number =>
    rowBytes(entry.width, depth, padding) * Math.abs(entry.height);
  return [DIB_ROW_PADDING, 2, 1].find((padding) =>
    glyphs.every((entry, index) => sizeOf(entry, padding) <= rooms[index]),
  );
}

/** Glyphs stored as whole rows of pixels, as in a DIB. A pixel of value 0 is background. */
export function findColorGlyphs(
  source: FntSource,
  memory: GlyphMemory,
  entries: readonly Entry[],
  { depth, padding = DIB_ROW_PADDING, colorPointer }: ColorFormat,
): PendingGlyphs<Pick<RasterFont, 'glyphs' | 'color'>> {
  const { pixHeight } = source.header;
  const strides = entries.map((entry) => rowBytes(entry.width, depth, padding));
  const stored = entries.map(({ position, height, code }, index) =>
    memory.take(position, strides[index] * Math.abs(height), `the bitmap of character ${code}`),
  );
  const isDib = padding === DIB_ROW_PADDING;
  if (!isDib) source.warnings.add('its rows are not padded as in a DIB, so they are read from the top down');
  const indexed = depth === 4 || depth === 8;
  const table = indexed
    ? readColorTable(source, colorPointer, 2 ** depth, partsOfFile(source, memory, entries))
    : [];

  const valuesOf = ({ height }: Entry, index: number) => {
    const [bytes, stride, bottomUp] = [stored[index], strides[index], isDib && height > 0];
    return (x: number, y: number): number =>
      y < Math.abs(height) ? pixelAt(bytes, (bottomUp ? height - 1 - y : y) * stride, x, depth) : 0;
  };
  const pixelsOf = (entry: Entry, index: number): Uint32Array => {
    const { width } = entry;
    const valueAt = valuesOf(entry, index);
    return new Uint32Array(width * pixHeight).map((_, at) => valueAt(at % width, Math.floor(at / width)));
  };
  const oneColorGlyph = (entry: Entry, index: number): RasterGlyph => {
    const valueAt = valuesOf(entry, index);
    return glyphFrom(entry.width, pixHeight, (x, y) => valueAt(x, y) !== 0);
  };

  const readGlyphs = (): RasterGlyph[] => {
    if (depth === 1) return entries.map(oneColorGlyph);
    const allPixels = entries.map(pixelsOf);
    // rgbReserved should be 0. A writer that sets it to 255 means it as alpha.
    const hasAlpha =
      depth === 32 && allPixels.some((pixels) => pixels.some((pixel) => pixel >>> 24 === 0xff));
    const isInk = (pixel: number): boolean => (hasAlpha ? pixel >>> 24 : pixel) !== 0;
    const colorOf = (pixel: number): ColorRef => (indexed ? table[pixel] : fromHex(pixel));
    return allPixels.map((pixels, index) => {
      const { width } = entries[index];
      const glyph = glyphFrom(width, pixHeight, (x, y) => isInk(pixels[y * width + x]));
      return { ...glyph, colors: pixels.map((pixel) => (isInk(pixel) ? colorOf(pixel) : BLACK)) };
    });
  };
  return {
    area: entries.reduce((area, entry) => area + glyphArea(entry.width, pixHeight, depth), 0),
    read: () => ({ glyphs: readGlyphs(), color: { bitsPerPixel: depth, table } }),
  };
}

function pixelAt(bytes: Uint8Array, row: number, x: number, depth: ColorDepth): number {
  const at = row + ((x * depth) >> 3);
  if (depth === 32) return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  return (bytes[at] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1);
}

/** RGBQUADs. Like a DIB's, the table may stop short of the colours that no pixel uses. */
function readColorTable(source: FntSource, pointer: number, count: number, parts: number[]): ColorRef[] {
  const { file } = source;
  if (pointer === 0) {
    source.warnings.add('it has no colour table, so the standard colours are used');
    return Array.from({ length: count }, (_, index) => standardColor(index));
  }
  if (pointer < HEADER_3_SIZE) {
    throw file.corrupt('dfColorPointer', FIELD_AT.dfColorPointer, `is ${pointer}, inside the header`);
  }
  const stored = Math.max(1, Math.floor(roomAt(pointer, parts) / 4));
  file.seek(pointer);
  const table = Array.from({ length: count }, (_, index) =>
    index < stored ? fromHex(file.u32('the colour table')) : BLACK,
  );
  source.end = Math.max(source.end, file.position);
  return table;
}

/** The 16 colours of a Windows bitmap, then a cube of 6 levels a channel, then 24 greys. */
function standardColor(index: number): ColorRef {
  if (index === 7) return RGB(0x80, 0x80, 0x80);
  if (index === 8) return RGB(0xc0, 0xc0, 0xc0);
  if (index < 16) return RGB(index & 1, (index >> 1) & 1, (index >> 2) & 1) * (index < 8 ? 0x80 : 0xff);
  if (index >= 232) return RGB(1, 1, 1) * 10 * (index - 231);
  const cube = index - 16;
  return RGB(Math.floor(cube / 36), Math.floor(cube / 6) % 6, cube % 6) * 51;
}
