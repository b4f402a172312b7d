import { viewOf, type FontSource, type View } from './source.js';

// Tables in which a font's maker stored the results of fitting, so that they need not be worked out again.

/** `hdmx`: for each size that it lists, where the advances are. They are a byte for each glyph. */
export function readHdmxOffsets(table: FontSource, glyphCount: number): Map<number, number> {
  const what = "the 'hdmx' table";
  const header = viewOf(table, 0, 8, what);
  const recordSize = header.u32(4);
  const offsets = new Map<number, number>();
  if (recordSize < 2 + glyphCount) return offsets;
  // A size is a byte, so more records than this say nothing new.
  for (let index = Math.min(header.u16(2), 256) - 1; index >= 0; index--) {
    const at = 8 + index * recordSize;
    if (at + 2 + glyphCount <= table.length) offsets.set(viewOf(table, at, 1, what).u8(0), at + 2);
  }
  return offsets;
}

/** How far the fitted glyphs rise above the baseline and fall below it, in pixels. */
export interface VdmxRow {
  readonly ppem: number;
  readonly ascent: number;
  readonly descent: number;
}

const MAX_VDMX_RATIOS = 256;
const MAX_VDMX_ROWS = 1024;

/** `VDMX`: the offset of the first group that covers the ratio `x : y`. */
export function findVdmxGroup(table: View, x: number, y: number): number | undefined {
  const count = table.u16(4);
  for (let index = 0; index < Math.min(count, MAX_VDMX_RATIOS); index++) {
    const at = 6 + 4 * index;
    const xRatio = table.u8(at + 1);
    const covers = table.u8(at + 2) * x <= y * xRatio && y * xRatio <= table.u8(at + 3) * x;
    if (xRatio === 0 || covers) return table.u16(6 + 4 * count + 2 * index);
  }
  return undefined;
}

export function readVdmxGroup(table: View, offset: number): VdmxRow[] {
  return Array.from({ length: Math.min(table.u16(offset), MAX_VDMX_ROWS) }, (_, index) => {
    const at = offset + 4 + 6 * index;
    return { ppem: table.u16(at), ascent: table.i16(at + 2), descent: 0 - table.i16(at + 4) };
  });
}
