// The records that carry bitmaps.

import { BLACK, RGB, WHITE } from '../../drivers/color.js';
import { Gdi16Error } from '../../drivers/error.js';
import { readDibHeader } from '../bitmaps/dib-header.js';
import { readDib, readShortRows } from '../bitmaps/dib.js';
import { unpackRow } from '../bitmaps/packed-pixels.js';
import type { IndexedPicture, Picture } from '../bitmaps/picture.js';
import { readArguments, type RecordReader } from './parameters.js';
import { DIB_PAL_COLORS, DIB_RGB_COLORS, FUNCTIONS, type MetaRecord } from './records.js';

const PIXEL_COST = 4;

export type Area = [x: number, y: number, width: number, height: number];

export interface BlitRecord {
  readonly rop: number;
  readonly to: Area;
  readonly from: Area;
  /** Null when the operation has no source. */
  readonly picture: Picture | null;
}

/** A picture, and how many rows it lacks at either end because its data stops early. */
interface RecordedPicture {
  readonly picture: Picture;
  readonly lostAbove: number;
  readonly lostBelow: number;
}

/** With `DIB_PAL_COLORS` the picture's palette holds `PALETTEINDEX` values. */
function readRecordedDib(reader: RecordReader, usage: number, scanLines?: number): RecordedPicture {
  const start = reader.position;
  const { width, height, colorCount, topDown } = readDibHeader(reader);
  const rows = Math.min(height, scanLines ?? height);
  reader.budget.spend(PIXEL_COST * width * rows + 100 * Math.min(colorCount, 256));
  const picture = readDib(reader.seek(start), {
    paletteIndices: usage === DIB_PAL_COLORS,
    scanLines,
    mayBeShort: true,
  });
  const lost = rows - picture.height;
  return { picture, lostAbove: topDown ? 0 : lost, lostBelow: topDown ? lost : 0 };
}

export const readPackedDib = (reader: RecordReader, usage: number): Picture =>
  readRecordedDib(reader, usage).picture;

/** A BITMAP from before Windows 3.0, with `gap` bytes before its bits. They are in some device's own format. */
export function readDeviceBitmap(reader: RecordReader, gap = 0): Picture {
  const start = reader.position;
  reader.skip(2);
  const [width, rows, rowBytes] = ['bmWidth', 'bmHeight', 'bmWidthBytes'].map((field) => reader.u16(field));
  const [planes, depth] = reader.bytes(2, 'bmPlanes');
  if (planes !== 1 || ![1, 24, 32].includes(depth))
    throw new Gdi16Error('unsupported', `the bitmap's colours are those of an unknown device`);
  if (width === 0 || rows === 0 || 8 * rowBytes < width * depth)
    throw reader.corrupt('the bitmap', start, `is ${width} x ${rows}, in rows of ${rowBytes} bytes`);
  const bits = readShortRows(reader.skip(gap), rowBytes, rows);
  const height = bits.length / rowBytes;
  reader.budget.spend(PIXEL_COST * width * height);
  if (depth === 1) {
    const pixels = new Uint8Array(width * height);
    for (let y = 0; y < height; y++)
      unpackRow(bits.subarray(y * rowBytes), 1, pixels.subarray(y * width, (y + 1) * width));
    return { width, height, palette: [BLACK, WHITE], pixels };
  }
  const pixels = new Uint32Array(width * height).map((_, pixel) => {
    const at = Math.floor(pixel / width) * rowBytes + (pixel % width) * (depth >> 3);
    return RGB(bits[at + 2], bits[at + 1], bits[at]);
  });
  return { width, height, palette: null, pixels };
}

/** Such a picture was a monochrome bitmap when it was recorded, and is played as one. */
export const wasMonochrome = (picture: Picture): picture is IndexedPicture =>
  picture.palette?.length === 2 && picture.palette[0] === BLACK && picture.palette[1] === WHITE;

function readArea(reader: RecordReader): Area {
  const [x, y, width, height] = readArguments(reader, 4);
  return [x, y, width, height];
}

/** BitBlt, StretchBlt and their DIB forms. `from` counts down from the picture's top. */
export function readBlit(reader: RecordReader, { name }: MetaRecord): BlitRecord {
  const stretches = name.includes('Stretch');
  const hasBitmap = reader.length > 2 * (FUNCTIONS[stretches ? 'StretchBlt' : 'BitBlt'] >> 8);
  const rop = reader.u32('the raster operation');
  const [x, y, width, height] = readArguments(reader, stretches ? 4 : 2);
  // In place of the bitmap there is a spare word, where the call had its source context.
  const to = readArea(reader.skip(hasBitmap ? 0 : 2));
  const from: Area = stretches ? [x, y, width, height] : [x, y, to[2], to[3]];
  // BitBlt does not mirror: a negative size names the same rectangles from their other corners.
  for (const area of stretches ? [] : [to, from]) {
    if (area[2] < 0) [area[0], area[2]] = [area[0] + area[2], -area[2]];
    if (area[3] < 0) [area[1], area[3]] = [area[1] + area[3], -area[3]];
  }
  if (!hasBitmap) return { rop, to, from, picture: null };
  if (!name.startsWith('Dib')) return { rop, to, from, picture: readDeviceBitmap(reader) };
  const { picture, lostAbove } = readRecordedDib(reader, DIB_RGB_COLORS);
  if (Math.max(y, y + from[3]) > picture.height) from[1] -= lostAbove;
  // The masks of embedded objects' icons claim two rows more than are used, and have rubbish for a colour table.
  else if (lostAbove > 0 && picture.palette && picture.palette.length === 2)
    return { rop, to, from, picture: { ...picture, palette: [BLACK, WHITE] } };
  return { rop, to, from, picture };
}

/** `from` counts up from the picture's bottom. */
export function readStretchDIBits(reader: RecordReader): BlitRecord {
  const [rop, usage] = [reader.u32('the raster operation'), reader.u16('the usage')];
  const [from, to] = [readArea(reader), readArea(reader)];
  if (reader.remaining === 0) return { rop, to, from, picture: null };
  const { picture, lostBelow } = readRecordedDib(reader, usage);
  from[1] -= lostBelow;
  return { rop, to, from, picture };
}

/** The record may hold just a band of the picture. `from` counts up from the bottom of that. */
export function readDIBitsToDevice(reader: RecordReader): { to: Area; from: Area; picture: Picture } {
  const [usage, scans, firstScan] = ['the usage', 'the scans', 'the first scan'].map((it) => reader.u16(it));
  const [x, y] = readArguments(reader, 2);
  const to = readArea(reader);
  const { picture, lostBelow } = readRecordedDib(reader, usage, scans);
  return { to, from: [x, y - firstScan - lostBelow, to[2], to[3]], picture };
}
