import { Gdi16Error } from '../../drivers/error.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { ByteReader } from '../byte-reader.js';
import { expandGzip, isGzip } from '../compression/gzip.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { badArgument } from '../numbers.js';
import { HEADER_SIZE, nameOf, PLACEABLE_KEY, PLACEABLE_SIZE, RECORD_HEAD_SIZE } from './records.js';
import type { MetaRecord } from './records.js';

/** How large a picture is meant to be. */
export interface Placeable {
  readonly box: Readonly<Rect>;
  /** The units of `box` in an inch. */
  readonly inch: number;
}

/** A Windows metafile whose headers have been read. */
export interface MetaFile {
  readonly placeable: Placeable | null;
  /** 0x300, or 0x100 from before Windows 3.0. */
  readonly version: number;
  /** The size that the header gives the handle table. */
  readonly objects: number;
  /** The size that the header gives the file, in bytes. It is often a little wrong. */
  readonly statedSize: number;
  /** The whole file, not copied; or what a .WMZ unpacks to. */
  readonly bytes: Uint8Array;
  /** Of a .WMZ, its size before it was unpacked. */
  readonly packedSize?: number;
}

/** A .WMZ may unpack to 16 MB, as a plain bitmap can from next to nothing, or else to this many times its size. */
const UNPACKED_ON_TRUST = 16 << 20;
const MOST_PACKING = 100;

const LOOKALIKES: readonly (readonly [position: number, magic: string, what: string])[] = [
  [40, ' EMF', 'an enhanced metafile (EMF), which Windows 3.1 did not have'],
  [0, '\x1f\x8b', 'compressed with gzip more than once, or by an unknown method'],
  [0, '\x89PNG', 'a PNG picture'],
  [0, '\xff\xd8\xff', 'a JPEG picture'],
  [0, 'GIF8', 'a GIF picture'],
  [0, 'BM', 'a BMP picture'],
];

/** The type, 0 to 2, and then the header's size in words. */
const hasHeaderAt = (reader: ByteReader, start: number): boolean =>
  ['\0', '\x01', '\x02'].some((type) => reader.matches(start, `${type}\0\x09\0`));

/** Whether the bytes start as a plain or a placeable Windows metafile does. */
export function isMetafile(bytes: Uint8Array): boolean {
  const reader = new ByteReader(bytes);
  return reader.matches(0, PLACEABLE_KEY) || hasHeaderAt(reader, 0);
}

/** The checksum is not checked: writers get it wrong. */
function readPlaceable(reader: ByteReader): Placeable {
  reader.seek(6);
  const box = makeRect(...['left', 'top', 'right', 'bottom'].map((edge) => reader.i16(`the box's ${edge}`)));
  return { box, inch: reader.u16('inch') };
}

/** Reads the headers of a plain or placeable .WMF, or of a .WMZ, which is one in gzip. The records are read as they are enumerated. */
export function readMetaFile(bytes: Uint8Array): MetaFile {
  if (!(bytes instanceof Uint8Array)) throw badArgument('a metafile', 'a Uint8Array', bytes);
  if (!isGzip(bytes)) return readHeaders(bytes);
  const limit = Math.min(MAX_FILE_BYTES, Math.max(UNPACKED_ON_TRUST, MOST_PACKING * bytes.length));
  return { ...readHeaders(expandGzip(bytes, limit)), packedSize: bytes.length };
}

function readHeaders(bytes: Uint8Array): MetaFile {
  const reader = new ByteReader(bytes);
  if (!isMetafile(bytes)) {
    const what = bytes.length ? LOOKALIKES.find(([at, magic]) => reader.matches(at, magic))?.[2] : 'empty';
    throw new Gdi16Error('wrong-format', `not a Windows metafile${what ? `: it is ${what}` : ''}`);
  }
  const placeable = reader.matches(0, PLACEABLE_KEY) ? readPlaceable(reader) : null;
  const start = placeable ? PLACEABLE_SIZE : 0;
  const header = reader.seek(start).slice(HEADER_SIZE, 'the header');
  if (!hasHeaderAt(header, 0)) throw header.corrupt('the header', 0, "is not a metafile's");
  const version = header.seek(4).u16('mtVersion');
  const statedSize = start + 2 * header.u32('mtSize');
  reader.bytes(RECORD_HEAD_SIZE, 'the first record');
  return { placeable, version, objects: header.u16('mtNoObjects'), statedSize, bytes };
}

export function checkMetaFile(metafile: MetaFile): MetaFile {
  if (metafile?.bytes instanceof Uint8Array) return metafile;
  throw badArgument('the metafile', 'one from readMetaFile', metafile);
}

/** Each record in turn, without the closing one. In a cut-off file the last has `damage`. */
export function* enumMetaFile(metafile: MetaFile): Generator<MetaRecord, void, void> {
  const { bytes, placeable, statedSize } = checkMetaFile(metafile);
  const reader = new ByteReader(bytes).seek((placeable ? PLACEABLE_SIZE : 0) + HEADER_SIZE);
  const nothing = bytes.subarray(0, 0);
  const cutOff = `the file is cut off after ${bytes.length} bytes`;
  while (reader.remaining >= RECORD_HEAD_SIZE) {
    const offset = reader.position;
    const length = 2 * reader.u32('rdSize') - RECORD_HEAD_SIZE;
    const number = reader.u16('rdFunction');
    if (number === 0) return;
    const name = nameOf(number);
    if (length < 0 || length > reader.remaining) {
      const damage = length < 0 ? `the record at offset ${offset} is shorter than any can be` : cutOff;
      return yield { name, function: number, offset, parameters: nothing, damage };
    }
    yield { name, function: number, offset, parameters: reader.bytes(length, name) };
  }
  // A writer may leave the closing record out. Only the header can tell that from a cut.
  if (statedSize > bytes.length)
    yield { name: 'EOF', function: 0, offset: reader.position, parameters: nothing, damage: cutOff };
}
