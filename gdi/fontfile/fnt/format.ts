// The numbers of the FNT format that reading and writing share. The format is in Microsoft's note on font files and, as
// FONTINFO, in its driver kit. Names that start with `df` are their names for the header's fields.

export const PF_VECTOR_TYPE = 0x01;
export const PF_BITS_IS_ADDRESS = 0x04;
export const PF_DEVICE_REALIZED = 0x80;

export const DFF_FIXED = 0x01;
export const DFF_PROPORTIONAL = 0x02;
export const DFF_ABCFIXED = 0x04;
export const DFF_ABCPROPORTIONAL = 0x08;
/** The bit of `dfFlags` for each number of bits a pixel. */
export const DFF_COLOR = { 1: 0x10, 4: 0x20, 8: 0x40, 32: 0x80 } as const;
export type ColorDepth = keyof typeof DFF_COLOR;

/** The low bit of `dfPitchAndFamily`. */
export const VARIABLE_PITCH_BIT = 0x01;

export const COPYRIGHT_LENGTH = 60;

/** Where those fields lie that are read or written out of order. */
export const FIELD_AT = {
  dfSize: 2,
  dfType: 66,
  dfPixWidth: 86,
  dfPixHeight: 88,
  dfLastChar: 96,
  dfWidthBytes: 99,
  dfDevice: 101,
  dfFace: 105,
  dfBitsOffset: 113,
  dfFlags: 118,
  dfColorPointer: 128,
} as const;

/** Where the header ends. A vector font keeps the 1.0 header whatever its version. */
export const HEADER_1_SIZE = 117;
export const HEADER_2_SIZE = 118;
export const HEADER_3_SIZE = 148;

/** The bytes in an entry of a raster font's character table. */
export const ENTRY_SIZE = { version2: 4, plain: 6, abc: 18, color: 20 } as const;

/** One pixel in 16.16 fixed point. */
export const FIXED_ONE = 0x10000;

/** The bytes of a glyph stored as columns a byte wide. */
export const columnBytes = (width: number, height: number): number => ((width + 7) >> 3) * height;

/** The bytes in a row of pixels, padded to a multiple of `padding`. */
export const rowBytes = (width: number, bitsPerPixel: number, padding: number): number =>
  Math.ceil((width * bitsPerPixel) / (8 * padding)) * padding;

export const DIB_ROW_PADDING = 4;

/** Strokes are bytes, unless the grid is over this size either way. */
export const MAX_BYTE_GRID = 128;

export const hasWordStrokes = (font: { pixHeight: number; maxWidth: number }): boolean =>
  font.pixHeight > MAX_BYTE_GRID || font.maxWidth > MAX_BYTE_GRID;
