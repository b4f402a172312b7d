// Small files that ask for hours of work or gigabytes of memory.

import { DSTINVERT, PATINVERT, R2_XORPEN, SRCCOPY } from '../../gdi/constants.js';
import {
  brush,
  call,
  dibHeader,
  font,
  long,
  palette,
  pen,
  raw,
  repeated,
  select,
  spacedText,
  textOut,
} from './sample-metafiles.js';

export const SIDE = 2000;

const times = (count, ...records) => repeated(count, () => records);
const zigzag = (count) => [count, ...repeated(count, (at) => [(at * 37) % SIDE, at % 2 ? SIDE : 0])];
const lattice = repeated(100, (at) => [
  call('ExcludeClipRect', 20 * at, 0, 20 * at + 1, SIDE),
  call('ExcludeClipRect', 0, 20 * at, SIDE, 20 * at + 1),
]);
/** Four million pixels in two bytes. */
const emptyRle = [...dibHeader(2000, 2000, 8, { compression: 1, colors: 2 }), 0, 0, 0xffff, 0xff, 0x100];
const stretch = (side, dib) =>
  raw('StretchDIBits', long(SRCCOPY), 0, side, side, 0, 0, SIDE, SIDE, 0, 0, dib);
const letters = 'W'.repeat(8000);
const inPlace = repeated(letters.length, () => 0);

/** By name: the record that must come to be skipped, and a function that makes the file's records. */
export const HOSTILE = {
  'endless SaveDC': ['SaveDC', () => times(100_000, call('SaveDC'))],
  'endless objects': ['CreatePenIndirect', () => times(70_000, pen(0, 1))],
  'huge rectangles': [
    'Rectangle',
    () => [brush(0, 2, 5), select(0), ...times(5000, call('Rectangle', -9, -9, 32767, 32767))],
  ],
  'huge ellipses': [
    'Ellipse',
    () => [call('SetROP2', R2_XORPEN), ...times(5000, call('Ellipse', -3000, -3000, 5000, 5000))],
  ],
  'huge arcs': ['Arc', () => times(20_000, call('Arc', -3000, -3000, 5000, 5000, 0, 0, 0, 0))],
  'a huge pen': [
    'LineTo',
    () => [pen(0, 8000), select(0), ...times(20_000, call('LineTo', 9, 9), call('LineTo', 0, 0))],
  ],
  'tangled polygons': ['Polygon', () => times(5, raw('Polygon', zigzag(30_000)))],
  'tall polygons': ['Polygon', () => times(100, raw('Polygon', zigzag(1000)))],
  'long polylines': ['Polyline', () => times(20, raw('Polyline', zigzag(10_000)))],
  'wide polylines': ['Polyline', () => [pen(0, 60), select(0), ...times(20, raw('Polyline', zigzag(3000)))]],
  'flood fills': ['FloodFill', () => times(5000, raw('FloodFill', long(0), 5, 5))],
  'pattern blits': ['PatBlt', () => times(5000, raw('PatBlt', long(PATINVERT), SIDE, SIDE, 0, 0))],
  'blits from the picture': [
    'DibBitBlt',
    () => times(5000, raw('DibBitBlt', long(SRCCOPY), 1, 1, 0, SIDE, SIDE, 0, 0)),
  ],
  'empty compressed bitmaps': ['StretchDIBits', () => times(3000, stretch(2000, emptyRle))],
  'enlarged bitmaps': [
    'StretchDIBits',
    () => times(3000, stretch(1, [...dibHeader(1, 1, 24), 0x1234, 0x56])),
  ],
  'huge brushes': ['DibCreatePatternBrush', () => times(3000, raw('DibCreatePatternBrush', 5, 0, emptyRle))],
  'saved clips': ['SaveDC', () => [...lattice, ...times(1000, call('SaveDC'), call('OffsetClipRgn', 1, 0))]],
  'lines through a lattice': ['Polyline', () => [...lattice, ...times(200, raw('Polyline', zigzag(50)))]],
  'blits through a lattice': [
    'PatBlt',
    () => [...lattice, ...times(50_000, raw('PatBlt', long(DSTINVERT), SIDE, 30, 0, 0))],
  ],
  'text through a lattice': [
    'TextOut',
    () => [...lattice, ...times(20_000, textOut(0, 0, 'Hello, Hello, Hello'))],
  ],
  'changing palettes': [
    'RealizePalette',
    () => [
      ...[1, 2].map((seed) => palette(...repeated(1024, (at) => seed * 0x10000 + at))),
      ...repeated(20_000, (at) => [call('SelectPalette', at % 2), call('RealizePalette')]),
    ],
  ],
  'huge bold strokes': [
    'ExtTextOut',
    () => [
      font('Modern', 2000, { weight: 900, charSet: 255 }),
      select(0),
      ...times(20, spacedText(0, 0, letters, inPlace)),
    ],
  ],
  'piles of strokes': [
    'ExtTextOut',
    () => [font('Modern', 90, { charSet: 255 }), select(0), ...times(60, spacedText(0, 0, letters, inPlace))],
  ],
  'endless fonts': [
    'TextOut',
    () =>
      repeated(30_000, (at) => [
        font('System', 20 + (at % 100), { width: at % 61, weight: at % 900 }),
        select(0),
        textOut(0, 0, 'W'),
        call('DeleteObject', 0),
      ]),
  ],
};
