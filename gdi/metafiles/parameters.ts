// The parameters of the records that draw, but for those with bitmaps.

import { makeRect, type Point, type Rect } from '../../drivers/rect.js';
import { ByteReader } from '../byte-reader.js';
import { ETO_CLIPPED, ETO_OPAQUE } from '../constants.js';
import type { Budget } from '../budget.js';
import { RECORD_HEAD_SIZE, type MetaRecord } from './records.js';

/** From later Windows: the distances are pairs, across and up. */
const ETO_PDY = 0x2000;
const POINT_COST = 60;

/** Reads one record's parameters. Points, regions and bitmaps are charged to `budget` as they are read. */
export class RecordReader extends ByteReader {
  constructor(
    { parameters, offset }: MetaRecord,
    readonly budget: Budget,
  ) {
    super(parameters, offset + RECORD_HEAD_SIZE);
  }
}

/** Signed words, in the file's order. */
export function readWords(reader: ByteReader, count: number, field: string): number[] {
  const words = reader.slice(2 * count, field);
  const values: number[] = [];
  while (words.remaining > 0) values.push(words.i16(field));
  return values;
}

/** A record holds a call's arguments last first. These are in the call's order. */
export const readArguments = (reader: ByteReader, count: number): number[] =>
  readWords(reader, count, 'the arguments').reverse();

function readRect(reader: ByteReader): Rect {
  return makeRect(...readWords(reader, 4, 'the rectangle'));
}

export function readPoints(reader: RecordReader, count = reader.u16('the count of points')): Point[] {
  const words = readWords(reader, 2 * count, 'the points');
  reader.budget.spend(POINT_COST * (count + 1));
  return Array.from({ length: count }, (_, index) => ({ x: words[2 * index], y: words[2 * index + 1] }));
}

export function readPolygons(reader: RecordReader): Point[][] {
  const counts = readWords(reader, reader.u16('the count of polygons'), 'the counts of points');
  return counts.map((count) => readPoints(reader, count & 0xffff));
}

/** What TextOut and ExtTextOut hold. */
export interface TextRecord extends Point {
  readonly options: number;
  readonly rect: Rect | null;
  readonly codes: Uint8Array;
  /** One a byte. */
  readonly distances: readonly number[] | null;
  /** With `ETO_PDY`, how far up each step goes. */
  readonly rises: readonly number[] | null;
}

function readCodes(reader: ByteReader, count: number): Uint8Array {
  const codes = reader.bytes(count, 'the text');
  reader.skip(count & 1);
  return codes;
}

export function readTextOut(reader: ByteReader): TextRecord {
  const codes = readCodes(reader, reader.u16('the count'));
  const [x, y] = readArguments(reader, 2);
  return { x, y, options: 0, rect: null, codes, distances: null, rises: null };
}

/** Only the record's size tells whether it has distances, and whether a rectangle that it should have is there. */
export function readExtTextOut(reader: RecordReader): TextRecord {
  const [x, y] = readArguments(reader, 2);
  const count = reader.u16('the count');
  const options = reader.u16('the options');
  const hasRect = options & (ETO_OPAQUE | ETO_CLIPPED) && reader.remaining >= 8 + count;
  const rect = hasRect ? readRect(reader) : null;
  const text = { x, y, options, rect, codes: readCodes(reader, count) };
  if (options & ETO_PDY && reader.remaining >= 4 * count) {
    const steps = readPoints(reader, count);
    return { ...text, distances: steps.map((step) => step.x), rises: steps.map((step) => step.y) };
  }
  const distances = count && reader.remaining >= 2 * count ? readWords(reader, count, 'the distances') : null;
  return { ...text, distances, rises: null };
}
