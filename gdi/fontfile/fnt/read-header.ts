import { Gdi16Error } from '../../../drivers/error.js';
import type { ByteReader } from '../../byte-reader.js';
import type { FontHeader } from '../font.js';
import { MAX_EXTENT, MAX_NAME_LENGTH } from '../limits.js';
import {
  COPYRIGHT_LENGTH,
  FIELD_AT,
  HEADER_1_SIZE,
  PF_BITS_IS_ADDRESS,
  PF_DEVICE_REALIZED,
  PF_VECTOR_TYPE,
} from './format.js';

/** Memory that the caller supplies for a font whose glyphs are in a ROM: `bytes[0]` lies at `address`. */
export interface Rom {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** The header's fields that say how the font is stored rather than what it looks like. */
export interface Storage {
  readonly size: number;
  readonly type: number;
  readonly widthBytes: number;
  readonly deviceOffset: number;
  readonly faceOffset: number;
  readonly bitsOffset: number;
}

/** A FNT whose header has been read: what the readers of its glyphs work from. */
export interface FntSource extends Storage {
  readonly file: ByteReader;
  readonly header: FontHeader;
  readonly glyphCount: number;
  readonly rom: Rom | undefined;
  readonly warnings: Set<string>;
  /** Warnings that bear on the look: a field contradicts the data, and is not followed. */
  readonly corrections: Set<string>;
  /** The end of the furthest thing read from `file` so far. */
  end: number;
}

/** Glyphs that have been found and measured, but not yet allocated. */
export interface PendingGlyphs<T> {
  readonly area: number;
  readonly read: () => T;
}

export function startsAsFnt(file: ByteReader): boolean {
  return ['\0\x01', '\0\x02', '\0\x03'].some((version) => file.matches(0, version));
}

/** The fields from `dfVersion` to `dfFace`, with which a FONTDIR entry begins too. */
export function readSharedFields(file: ByteReader): {
  fields: Omit<FontHeader, 'face' | 'device'>;
  storage: Omit<Storage, 'bitsOffset'>;
} {
  const version = file.u16('dfVersion');
  const size = file.u32('dfSize');
  const copyright = file.text(COPYRIGHT_LENGTH, 'dfCopyright');
  const type = file.u16('dfType');
  const fields = {
    version,
    copyright,
    vector: (type & PF_VECTOR_TYPE) !== 0,
    points: file.u16('dfPoints'),
    vertRes: file.u16('dfVertRes'),
    horizRes: file.u16('dfHorizRes'),
    ascent: file.i16('dfAscent'),
    internalLeading: file.i16('dfInternalLeading'),
    externalLeading: file.i16('dfExternalLeading'),
    italic: file.u8('dfItalic'),
    underline: file.u8('dfUnderline'),
    strikeOut: file.u8('dfStrikeOut'),
    weight: file.u16('dfWeight'),
    charSet: file.u8('dfCharSet'),
    pixWidth: file.u16('dfPixWidth'),
    pixHeight: file.u16('dfPixHeight'),
    pitchAndFamily: file.u8('dfPitchAndFamily'),
    avgWidth: file.u16('dfAvgWidth'),
    maxWidth: file.u16('dfMaxWidth'),
    firstChar: file.u8('dfFirstChar'),
    lastChar: file.u8('dfLastChar'),
    defaultChar: file.u8('dfDefaultChar'),
    breakChar: file.u8('dfBreakChar'),
  };
  const widthBytes = file.u16('dfWidthBytes');
  const deviceOffset = file.u32('dfDevice');
  return { fields, storage: { size, type, widthBytes, deviceOffset, faceOffset: file.u32('dfFace') } };
}

/** Text up to a NUL, the end of the data or the longest name; `file` is left after it. */
export function readName(file: ByteReader, field: string): string {
  const start = file.position;
  const name = file.text(Math.max(1, Math.min(file.remaining, MAX_NAME_LENGTH)), field);
  file.seek(start + name.length + 1);
  return name;
}

export function readHeader(file: ByteReader, rom: Rom | undefined): FntSource {
  if (!startsAsFnt(file)) {
    const version = file.seek(0).u16('dfVersion').toString(16);
    throw file.corrupt('dfVersion', 0, `is 0x${version}, not 0x100, 0x200 or 0x300`);
  }
  const { fields, storage } = readSharedFields(file.seek(0));
  const { size, type, faceOffset, deviceOffset } = storage;
  const bitsOffset = file.seek(FIELD_AT.dfBitsOffset).u32('dfBitsOffset');
  const hasBits = type & PF_BITS_IS_ADDRESS || (bitsOffset > 0 && bitsOffset < size);
  if (type & PF_DEVICE_REALIZED && !hasBits) {
    throw new Gdi16Error(
      'not-a-font',
      'not a Windows font: it is printer font metrics (PFM), with no glyphs',
    );
  }
  const { pixHeight, firstChar, lastChar } = fields;
  if (pixHeight < 1 || pixHeight > MAX_EXTENT) {
    throw file.corrupt('dfPixHeight', FIELD_AT.dfPixHeight, `is ${pixHeight}, not 1 to ${MAX_EXTENT}`);
  }
  if (lastChar < firstChar) {
    throw file.corrupt('dfLastChar', FIELD_AT.dfLastChar, `is ${lastChar}, below dfFirstChar ${firstChar}`);
  }

  const warnings = new Set<string>();
  let end = HEADER_1_SIZE;
  const nameAt = (offset: number, field: string): string => {
    const name = readName(file.seek(offset), field);
    // Some editors end the font without the name's NUL; dfSize tells that from a file cut off there.
    if (file.position > file.length && size > file.length) file.skip(-1).u8(field);
    end = Math.max(end, Math.min(file.position, file.length));
    return name;
  };
  const face = faceOffset === 0 ? '' : nameAt(faceOffset, 'the face name (dfFace)');
  const hasDevice = deviceOffset >= HEADER_1_SIZE && deviceOffset < Math.max(size, file.length);
  const device = hasDevice ? nameAt(deviceOffset, 'the device name (dfDevice)') : '';
  if (!hasDevice && deviceOffset !== 0) warnings.add('dfDevice points to no name, and is ignored');

  const header = { ...fields, face, device };
  const glyphCount = lastChar - firstChar + 1;
  return { ...storage, bitsOffset, file, header, glyphCount, rom, warnings, corrections: new Set(), end };
}

export function checkWidth(file: ByteReader, width: number, code: number, position: number): void {
  if (width >= 0 && width <= MAX_EXTENT) return;
  throw file.corrupt(`the width of character ${code}`, position, `is ${width}, not 0 to ${MAX_EXTENT}`);
}
