import { Gdi16Error } from '../../drivers/error.js';
import { checkSurfaceSize } from '../../drivers/surface.js';
import type { ByteReader } from '../byte-reader.js';

const CORE_HEADER_SIZE = 12;
export const INFO_HEADER_SIZE = 40;
/** OS/2 2.x headers start as BITMAPINFOHEADER does, but have no masks and number their compressions otherwise. */
const OS2_HEADER_SIZES = [16, 64];
export const HEADER_SIZES = [CORE_HEADER_SIZE, INFO_HEADER_SIZE, ...OS2_HEADER_SIZES, 52, 56, 108, 124];

export const BI_RGB = 0;
export const BI_RLE8 = 1;
export const BI_RLE4 = 2;
const BI_BITFIELDS = 3;
const BI_ALPHABITFIELDS = 6;

/** The depths that each compression can have. */
const DEPTHS: Readonly<Record<number, readonly number[] | undefined>> = {
  [BI_RGB]: [1, 2, 4, 8, 16, 24, 32],
  [BI_RLE8]: [8],
  [BI_RLE4]: [4],
  [BI_BITFIELDS]: [16, 32],
  [BI_ALPHABITFIELDS]: [16, 32],
};

export interface DibHeader {
  readonly width: number;
  readonly height: number;
  readonly topDown: boolean;
  readonly bitCount: number;
  readonly compression: number;
  /** The entries of the colour table, and the bytes in each. */
  readonly colorCount: number;
  readonly colorSize: 3 | 4;
  /** Red, green, blue and alpha, for 16 bits and more. */
  readonly masks: readonly number[];
}

/** Reads any of the headers, with its masks, and stops at the colour table. */
export function readDibHeader(reader: ByteReader): DibHeader {
  const start = reader.position;
  const size = reader.u32('biSize');
  if (!HEADER_SIZES.includes(size))
    throw reader.corrupt('biSize', start, `is ${size}, which no bitmap header is`);
  const core = size === CORE_HEADER_SIZE;
  const width = core ? reader.u16('bcWidth') : reader.i32('biWidth');
  const signedHeight = core ? reader.u16('bcHeight') : reader.i32('biHeight');
  if (width < 1 || signedHeight === 0) {
    throw reader.corrupt('biWidth', start + 4, `gives a size of ${width} x ${signedHeight}`);
  }
  const height = Math.abs(signedHeight);
  checkSurfaceSize(width, height);

  const bitCountAt = reader.skip(2).position;
  const bitCount = reader.u16('biBitCount');
  const full = size >= INFO_HEADER_SIZE;
  const compression = full ? reader.u32('biCompression') : BI_RGB;
  const colorsUsed = full ? reader.skip(12).u32('biClrUsed') : 0;
  const depths = OS2_HEADER_SIZES.includes(size) && compression > BI_RLE4 ? undefined : DEPTHS[compression];
  if (!depths) {
    const message = `the bitmap's compression (${compression}) is none of plain, RLE4, RLE8 and bit fields`;
    throw new Gdi16Error('unsupported', message, { field: 'biCompression' });
  }
  if (!depths.includes(bitCount)) {
    throw reader.corrupt('biBitCount', bitCountAt, `is ${bitCount}, not ${depths.join(' or ')}`);
  }

  const masks = readMasks(reader.seek(start + Math.min(size, INFO_HEADER_SIZE)), size, bitCount, compression);
  reader.seek(Math.max(reader.position, start + size));
  const colorCount = colorsUsed || (bitCount <= 8 ? 1 << bitCount : 0);
  const topDown = signedHeight < 0;
  return { width, height, topDown, bitCount, compression, colorCount, colorSize: core ? 3 : 4, masks };
}

/** The masks are at byte 40 whether they are inside the header or follow it. */
function readMasks(reader: ByteReader, size: number, bitCount: number, compression: number): number[] {
  if (compression < BI_BITFIELDS)
    return bitCount === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  const colors = ['red mask', 'green mask', 'blue mask'].map((field) => reader.u32(field));
  return [...colors, size >= 56 || compression === BI_ALPHABITFIELDS ? reader.u32('alpha mask') : 0];
}

/** The bytes in an uncompressed row: a multiple of four. */
export const dibRowBytes = (width: number, bitCount: number): number => ((width * bitCount + 31) >> 5) * 4;
