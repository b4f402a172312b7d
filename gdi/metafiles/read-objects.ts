// The records that create objects. Writers left junk and later Windows' bits in them, which 3.1 passed over.

import { Gdi16Error } from '../../drivers/error.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { HEADER_SIZES } from '../bitmaps/dib-header.js';
import type { Picture } from '../bitmaps/picture.js';
import type { ByteReader } from '../byte-reader.js';
import * as win from '../constants.js';
import type { FontRequest } from '../fonts/logical-font.js';
import { Region } from '../graphics/region.js';
import { makeBrush, makePen, PS_AFTER_LAST, type Brush, type PaletteEntry, type Pen } from '../objects.js';
import { readLogFont } from '../structures.js';
import { readWords, type RecordReader } from './parameters.js';
import { readDeviceBitmap, readPackedDib, wasMonochrome } from './read-bitmaps.js';
import { DIB_RGB_COLORS } from './records.js';

const BRUSH_SIDE = 8;
/** The rest of a pen's style is its caps and joins. */
const PS_STYLE_MASK = 0x0f;
/** No device had more than 256 colours to give. */
const MAX_PALETTE_ENTRIES = 1024;

export function readPen(reader: ByteReader): Pen {
  const [bits, width] = readWords(reader, 3, 'the pen');
  const style = bits & PS_STYLE_MASK;
  return makePen({
    style: style > PS_AFTER_LAST ? win.PS_SOLID : style,
    width: Math.max(width, -0x7fff),
    color: reader.u32('the colour'),
  });
}

export function readBrush(reader: ByteReader): Brush {
  const [style, color] = [reader.u16('the style'), reader.u32('the colour')];
  if (style === win.BS_NULL) return makeBrush({ style });
  const hatch = style === win.BS_HATCHED ? reader.u16('the hatch') : Infinity;
  return makeBrush(hatch <= win.HS_DIAGCROSS ? { style, color, hatch } : { color });
}

/** A record may stop anywhere: what is missing is 0. */
export function readFont(record: ByteReader): FontRequest {
  return readLogFont(record.bytes(Math.max(2, record.length), 'the font'));
}

/** Only the corner that is used is kept, since a brush may be held for long. */
function patternBrush(picture: Picture, fromBitmap: boolean): Brush {
  const [width, height] = [Math.min(picture.width, BRUSH_SIDE), Math.min(picture.height, BRUSH_SIDE)];
  const corner = Array.from(
    { length: width * height },
    (_, at) => picture.pixels[Math.floor(at / width) * picture.width + (at % width)],
  );
  const pattern: Picture = picture.palette
    ? { width, height, palette: picture.palette, pixels: Uint8Array.from(corner) }
    : { width, height, palette: null, pixels: Uint32Array.from(corner) };
  const monochrome = fromBitmap && wasMonochrome(pattern);
  return { kind: 'brush', style: win.BS_PATTERN, color: 0, hatch: 0, pattern, monochrome };
}

/** Between the BITMAP and its bits lie a pointer and 18 spare bytes. */
export const readOldPatternBrush = (reader: RecordReader): Brush =>
  patternBrush(readDeviceBitmap(reader, 22), true);

/** With `BS_PATTERN`, Windows wrote a DIB too, but some programs write a BITMAP. */
export function readPatternBrush(reader: RecordReader): Brush {
  const [style, usage] = readWords(reader, 2, 'the style');
  if (style !== win.BS_PATTERN) return patternBrush(readPackedDib(reader, usage), false);
  const isDib = HEADER_SIZES.includes(reader.u32('biSize'));
  reader.skip(-4);
  return patternBrush(isDib ? readPackedDib(reader, DIB_RGB_COLORS) : readDeviceBitmap(reader), true);
}

export function checkPaletteSize(size: number): number {
  if (size <= MAX_PALETTE_ENTRIES) return size;
  throw new Gdi16Error('too-large', `a palette cannot have over ${MAX_PALETTE_ENTRIES} entries`);
}

/** A count, and then the entries. */
export function readPaletteEntries(reader: ByteReader): PaletteEntry[] {
  return Array.from({ length: checkPaletteSize(reader.u16('the count of entries')) }, () => {
    const entry = reader.u32('a palette entry');
    return { color: entry & 0xffffff, flags: entry >>> 24 };
  });
}

/** GDI's own region object: a header, a box, and scans, each with its count of edges at both ends. */
export function readRegion(reader: RecordReader): Region {
  const scans = reader.skip(10).u16('the count of scans');
  reader.skip(10);
  reader.budget.spend(100 * reader.length);
  const rects: Rect[] = [];
  for (let scan = 0; scan < scans; scan++) {
    const [count, top, bottom] = readWords(reader, 3, 'a scan');
    const edges = readWords(reader, count & 0xffff, "a scan's edges");
    for (let at = 1; at < edges.length; at += 2) rects.push(makeRect(edges[at - 1], top, edges[at], bottom));
    reader.skip(2);
  }
  return Region.of(rects, reader.budget);
}
