// The records that create objects.

import type { LogFont } from '../../drivers/font-structures.js';
import type { Rect } from '../../drivers/rect.js';
import { writeDib } from '../bitmaps/write-dib.js';
import { BS_PATTERN } from '../constants.js';
import { CodeBuffer, encoderFor } from '../charsets/encoder.js';
import type { Region } from '../graphics/region.js';
import { badArgument } from '../numbers.js';
import type { Brush, Palette } from '../objects.js';
import { FACE_OFFSET, writeLogBrush, writeLogFont, writeLogPen } from '../structures.js';
import type { HeldObject } from './playback.js';
import { checkPaletteSize } from './read-objects.js';
import { BS_DIBPATTERN, DIB_RGB_COLORS, type RecordName } from './records.js';
import { Parameters } from './write.js';

type Creation = [name: RecordName, parameters: Parameters];

const PALETTE_VERSION = 0x300;
const REGION_TYPE = 6;
const REGION_HEADER_SIZE = 22;
const QUESTION_MARK = 0x3f;

/** A character that the code page lacks becomes a question mark. */
export function encode(text: string, codePage: number): Uint8Array {
  const buffer = new CodeBuffer();
  const count = encoderFor(codePage).encode(text, buffer, QUESTION_MARK);
  return buffer.codes.subarray(0, count);
}

/** In the recordings of metafiles, a font's record ends two stray bytes after the face's NUL. Ours are 0. */
function fontRecord(font: LogFont): Creation {
  const bytes = writeLogFont(font);
  const untilNul = bytes.subarray(0, bytes.indexOf(0, FACE_OFFSET));
  return ['CreateFontIndirect', new Parameters().bytes(untilNul).bytes([0, 0, 0])];
}

function brushRecord(brush: Brush): Creation {
  const { pattern, monochrome } = brush;
  if (!pattern) return ['CreateBrushIndirect', new Parameters().bytes(writeLogBrush(brush))];
  const head = new Parameters().u16(monochrome ? BS_PATTERN : BS_DIBPATTERN).u16(DIB_RGB_COLORS);
  return ['DibCreatePatternBrush', head.bytes(writeDib(pattern))];
}

function paletteRecord({ entries }: Palette): Creation {
  const parameters = new Parameters().u16(PALETTE_VERSION).u16(checkPaletteSize(entries.length));
  for (const { color, flags } of entries) parameters.u32(color | (flags << 24));
  return ['CreatePalette', parameters];
}

function regionRecord({ rects, box }: Region): Creation {
  const scans: Rect[][] = [];
  for (const rect of rects) {
    if (scans.at(-1)?.[0].top !== rect.top) scans.push([]);
    scans.at(-1)?.push(rect);
  }
  const body = new Parameters();
  for (const scan of scans) {
    const edges = scan.flatMap(({ left, right }) => [left, right]);
    body.u16(edges.length).words([scan[0].top, scan[0].bottom]).words(edges).u16(edges.length);
  }
  const widest = 2 * Math.max(0, ...scans.map((scan) => scan.length));
  const head = new Parameters()
    .u16(0)
    .u16(REGION_TYPE)
    .u32(0)
    .u16(REGION_HEADER_SIZE + body.position);
  head.u16(scans.length).u16(widest).words([box.left, box.top, box.right, box.bottom]);
  return ['CreateRegion', head.bytes(body.toBytes())];
}

export function creationOf(object: HeldObject): Creation {
  switch (object?.kind) {
    case 'pen':
      return ['CreatePenIndirect', new Parameters().bytes(writeLogPen(object))];
    case 'brush':
      return brushRecord(object);
    case 'font':
      return fontRecord(object.logFont);
    case 'palette':
      return paletteRecord(object);
    case 'region':
      return regionRecord(object);
    default:
      throw badArgument('the object', 'a font, pen, brush, palette or region that a Gdi made', object);
  }
}
