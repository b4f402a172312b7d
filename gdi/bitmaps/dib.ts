import { type ColorRef, fromHex, RGB } from '../../drivers/color.js';
import { Gdi16Error } from '../../drivers/error.js';
import { ByteReader } from '../byte-reader.js';
import { BI_RLE4, BI_RLE8, type DibHeader, dibRowBytes, readDibHeader } from './dib-header.js';
import { readRunLengths } from './dib-rle.js';
import { unpackRow } from './packed-pixels.js';
import type { Picture, TrueColorPicture } from './picture.js';

export interface DibOptions {
  /** DIB_PAL_COLORS: the table is 16-bit indices into a logical palette, and comes out as `PALETTEINDEX` values. */
  readonly paletteIndices?: boolean;
  /** The rows that are present, where that is fewer than the header says. The picture is then that high. */
  readonly scanLines?: number;
  /** The reader's position at the bits, where they need not follow the table. */
  readonly bitsOffset?: number;
  /** Takes bits that stop a little early. The picture then has only the rows that the data begins. */
  readonly mayBeShort?: boolean;
}

/** A BITMAPINFO at the reader's position, then its bits. Every pixel of an indexed result is inside its palette. */
export function readDib(reader: ByteReader, options: DibOptions = {}): Picture {
  const stated = readDibHeader(reader);
  const { width, bitCount, compression } = stated;
  let height = Math.min(stated.height, options.scanLines ?? Infinity);
  if (!(height >= 1)) throw new Gdi16Error('corrupt', `the bitmap has ${height} scan lines`);
  const palette = readColorTable(reader, stated, options);
  const isRunLength = compression === BI_RLE8 || compression === BI_RLE4;
  if (options.mayBeShort && !isRunLength) {
    const rowBytes = dibRowBytes(width, bitCount);
    reader = new ByteReader(readShortRows(reader, rowBytes, height));
    height = reader.length / rowBytes;
  }
  const header = { ...stated, height };
  const rowAt = (line: number): number => (header.topDown ? line : height - 1 - line);
  if (bitCount > 8) return trueColorPixels(readRows(reader, header), header, rowAt);

  const pixels = isRunLength
    ? readRunLengths(reader, header, rowAt, options.mayBeShort)
    : indexedPixels(readRows(reader, header), header, rowAt);
  // Windows shows a pixel beyond a short table as black.
  const highest =
    palette.length < 1 << bitCount ? pixels.reduce((most, pixel) => Math.max(most, pixel), 0) : 0;
  while (palette.length <= highest) palette.push(0);
  return { width, height, palette, pixels };
}

/** A bitmap may lack this many bytes, or a quarter of itself if that is more. One that lacks more is not believed. */
const FEW_BYTES = 256;

/** Whole rows: `height` of them, or as many as the data begins. The last is completed from the one before it. */
export function readShortRows(reader: ByteReader, rowBytes: number, height: number): Uint8Array {
  const size = rowBytes * height;
  const lacking = size - reader.remaining;
  if (lacking <= 0 || lacking > Math.max(FEW_BYTES, size / 4) || reader.remaining === 0)
    return reader.bytes(size, 'the bitmap');
  const present = reader.bytes(reader.remaining, 'the bitmap');
  const rows = new Uint8Array(Math.ceil(present.length / rowBytes) * rowBytes);
  rows.set(present);
  for (let at = Math.max(rowBytes, present.length); at < rows.length; at++) rows[at] = rows[at - rowBytes];
  return rows;
}

/** Leaves the reader at the bits. */
function readColorTable(reader: ByteReader, header: DibHeader, options: DibOptions): ColorRef[] {
  const { paletteIndices, bitsOffset } = options;
  const entrySize = paletteIndices ? 2 : header.colorSize;
  const start = reader.position;
  // An offset that leaves no room for any table is a writer's slip. One that cuts it short means a short table.
  const trusted = bitsOffset !== undefined && bitsOffset >= start + (header.bitCount <= 8 ? entrySize : 0);
  const end = trusted ? bitsOffset : start + header.colorCount * entrySize;
  const count = Math.min(header.colorCount, Math.floor((end - start) / entrySize));
  const table = Array.from(
    { length: header.bitCount <= 8 ? Math.min(count, 1 << header.bitCount) : 0 },
    () => {
      if (paletteIndices) return 0x01000000 | reader.u16('palette index');
      const [blue, green, red] = reader.bytes(entrySize, 'colour table');
      return RGB(red, green, blue);
    },
  );
  reader.seek(end);
  return table;
}

/** The rows in file order. Taking them first checks the stated size against the data. */
function readRows(reader: ByteReader, { width, height, bitCount }: DibHeader): Uint8Array[] {
  const rowBytes = dibRowBytes(width, bitCount);
  // Some writers leave the padding off the last row.
  const least = rowBytes * (height - 1) + ((width * bitCount + 7) >> 3);
  const bits = reader.bytes(Math.max(least, Math.min(rowBytes * height, reader.remaining)), 'the bitmap');
  return Array.from({ length: height }, (_, line) => bits.subarray(line * rowBytes, (line + 1) * rowBytes));
}

function indexedPixels(rows: Uint8Array[], header: DibHeader, rowAt: (line: number) => number): Uint8Array {
  const { width, height, bitCount } = header;
  const pixels = new Uint8Array(width * height);
  rows.forEach((row, line) => {
    const start = rowAt(line) * width;
    unpackRow(row, bitCount, pixels.subarray(start, start + width));
  });
  return pixels;
}

function trueColorPixels(
  rows: Uint8Array[],
  { width, height, bitCount, masks }: DibHeader,
  rowAt: (line: number) => number,
): TrueColorPicture {
  const pixels = new Uint32Array(width * height);
  const alpha = masks[3] ? new Uint8Array(width * height) : undefined;
  const [red, green, blue, opacity] = masks.map(channelOf);
  const step = bitCount >> 3;
  rows.forEach((row, line) => {
    for (let at = 0, pixel = rowAt(line) * width; at < width * step; at += step, pixel++) {
      let value = 0;
      for (let byte = 0; byte < step; byte++) value |= row[at + byte] << (8 * byte);
      pixels[pixel] = step === 3 ? fromHex(value) : RGB(red(value), green(value), blue(value));
      if (alpha) alpha[pixel] = opacity(value);
    }
  });
  const picture = { width, height, palette: null, pixels };
  // An alpha channel of nothing but zeros was never filled in.
  const translucent = alpha?.some((level) => level > 0) && alpha.some((level) => level < 255);
  return translucent ? { ...picture, alpha } : picture;
}

/** The function that takes the bits under `mask` from a pixel, scaled to 0..255. */
function channelOf(mask: number): (pixel: number) => number {
  if (mask === 0) return () => 0;
  const shift = 31 - Math.clz32(mask & -mask);
  const scale = 255 / (mask >>> shift);
  return (pixel) => Math.round(((pixel & mask) >>> shift) * scale);
}
