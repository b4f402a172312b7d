import type { RasterFont } from '../font.js';
import { DFF_FIXED, DFF_PROPORTIONAL, ENTRY_SIZE, FIELD_AT, HEADER_2_SIZE, HEADER_3_SIZE } from './format.js';
import { frameFnt, namesSize, type FntVersion } from './write-header.js';

/** The blank glyph that ends the character table is one column of bytes. */
export const SENTINEL_WIDTH = 8;

function measure(font: RasterFont, version: FntVersion) {
  const [tableOffset, entrySize] =
    version === 0x200 ? [HEADER_2_SIZE, ENTRY_SIZE.version2] : [HEADER_3_SIZE, ENTRY_SIZE.plain];
  const bitsOffset = tableOffset + (font.glyphs.length + 1) * entrySize;
  let widthBytes = SENTINEL_WIDTH >> 3;
  for (const glyph of font.glyphs) widthBytes += (glyph.width + 7) >> 3;
  // FreeType reads a whole 3.0 header from any version, and refuses a file shorter than that.
  const namesOffset = Math.max(bitsOffset + widthBytes * font.pixHeight, HEADER_3_SIZE);
  return { version, tableOffset, entrySize, bitsOffset, widthBytes, namesOffset };
}

/** The length of what `layOutRasterFnt` gives. Version 2.0 can hold the font if this is at most 64 KB. */
export function rasterFntSize(font: RasterFont, version: FntVersion): number {
  return measure(font, version).namesOffset + namesSize(font);
}

/**
 * The font as a .FNT file with plain entries, which is also the FONTINFO image that a driver gets.
 * ABC spaces and colours are left out. Throws 'too-large' for version 2.0 over 64 KB.
 */
export function layOutRasterFnt(font: RasterFont, version: FntVersion): Uint8Array<ArrayBuffer> {
  const layout = measure(font, version);
  const image = frameFnt(font, layout);
  const view = new DataView(image.buffer);
  if (version === 0x300) image[FIELD_AT.dfFlags] = font.pixWidth === 0 ? DFF_PROPORTIONAL : DFF_FIXED;

  let entry = layout.tableOffset;
  let offset = layout.bitsOffset;
  const addEntry = (width: number): void => {
    view.setUint16(entry, width, true);
    if (version === 0x200) view.setUint16(entry + 2, offset, true);
    else view.setUint32(entry + 2, offset, true);
    entry += layout.entrySize;
  };
  for (const { width, bits } of font.glyphs) {
    addEntry(width);
    image.set(bits, offset);
    offset += bits.length;
  }
  addEntry(SENTINEL_WIDTH);
  return image;
}
