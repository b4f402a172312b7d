import { Gdi16Error } from '../../drivers/error.js';
import { ByteWriter } from '../byte-writer.js';
import { checkRect, MAX_WORD, ranged, signedWord } from '../numbers.js';
import type { Placeable } from './read.js';
import { FUNCTIONS, HEADER_SIZE, PLACEABLE_KEY, RECORD_HEAD_SIZE, type RecordName } from './records.js';

/** The format has one type for memory and another for disk. Windows 3.1 is recorded to write this one for both. */
const TYPE = 1;
const VERSION = 0x300;

/** The parameters of one record, in the file's order. */
export class Parameters extends ByteWriter {
  words(values: ArrayLike<number>): this {
    for (let at = 0; at < values.length; at++) this.u16(signedWord(values[at], 'a number in a metafile'));
    return this;
  }

  /** A call's arguments, which are stored last first. */
  arguments(...values: number[]): this {
    return this.words(values.reverse());
  }

  count(count: number, what: string): this {
    return this.u16(ranged(count, `the number of ${what}`, 0, MAX_WORD));
  }
}

function placeableHeader({ box, inch }: Placeable): Uint8Array {
  checkRect(box, 'the box');
  const header = new Parameters()
    .text(PLACEABLE_KEY)
    .u16(0)
    .words([box.left, box.top, box.right, box.bottom]);
  const bytes = header
    .u16(ranged(inch, 'inch', 1, 0xffff))
    .u32(0)
    .toBytes();
  return header.u16(bytes.reduce((sum, byte, at) => sum ^ (byte << (8 * (at & 1))), 0)).toBytes();
}

/** Gathers records, and puts the headers before them. */
export class RecordWriter {
  private readonly records = new ByteWriter();
  private largest = 0;
  private closed = false;

  add(name: RecordName, parameters = new Parameters()): void {
    if (this.closed) throw new Gdi16Error('bad-argument', 'the metafile has been closed');
    const bytes = parameters.align(2).toBytes();
    const size = (RECORD_HEAD_SIZE + bytes.length) / 2;
    this.records.u32(size).u16(FUNCTIONS[name]).bytes(bytes);
    this.largest = Math.max(this.largest, size);
  }

  close(objects: number, placeable?: Placeable | null): Uint8Array<ArrayBuffer> {
    const file = new ByteWriter().bytes(placeable ? placeableHeader(placeable) : []);
    this.add('EOF');
    this.closed = true;
    const records = this.records.toBytes();
    file
      .u16(TYPE)
      .u16(HEADER_SIZE / 2)
      .u16(VERSION)
      .u32((HEADER_SIZE + records.length) / 2);
    return file.u16(objects).u32(this.largest).u16(0).bytes(records).toBytes();
  }
}
