import type { Point } from '../../drivers/rect.js';
import { readArguments, RecordReader, readPoints, readPolygons } from '../../gdi/metafiles/parameters.js';
import { readBlit, readDIBitsToDevice, readStretchDIBits } from '../../gdi/metafiles/read-bitmaps.js';
import type { Playback } from '../../gdi/metafiles/playback.js';
import type { MetaRecord } from '../../gdi/metafiles/records.js';

const ofBox = ([left, top, right, bottom]: number[]): Point[] => [
  { x: left, y: top },
  { x: right, y: bottom },
];

const ofArea = ([x, y, width, height]: number[]): Point[] => ofBox([x, y, x + width, y + height]);

/** Logical points around what a record draws. There are none for text, regions and flood fills. */
export function cornersOf(record: MetaRecord, { dc, budget }: Playback): Point[] {
  const reader = new RecordReader(record, budget);
  switch (record.name) {
    case 'LineTo': {
      const [x, y] = readArguments(reader, 2);
      return [dc.getCurrentPosition(), { x, y }];
    }
    case 'SetPixel': {
      const [x, y] = readArguments(reader, 4);
      return [{ x, y }];
    }
    case 'Rectangle':
    case 'Ellipse':
    case 'RoundRect':
    case 'Arc':
    case 'Chord':
    case 'Pie':
      return ofBox(readArguments(reader, record.function >> 8));
    case 'Polygon':
    case 'Polyline':
      return readPoints(reader);
    case 'PolyPolygon':
      return readPolygons(reader).flat();
    case 'PatBlt':
      return ofArea(readArguments(reader, 6));
    case 'StretchDIBits':
      return ofArea(readStretchDIBits(reader).to);
    case 'SetDIBitsToDevice':
      return ofArea(readDIBitsToDevice(reader).to);
    default:
      return record.name.endsWith('Blt') ? ofArea(readBlit(reader, record).to) : [];
  }
}
