import { ByteReader } from '../../byte-reader.js';
import { ByteWriter } from '../../byte-writer.js';
import { FIELD_AT } from '../fnt/format.js';
import { readHeader } from '../fnt/read-header.js';
import type { FontHeader } from '../font.js';

export const headerOf = (fnt: Uint8Array): FontHeader => readHeader(new ByteReader(fnt), undefined).header;

/** The FONTDIR resource for these .FNT files, as resources numbered from 1. */
export function layOutFontDirectory(fnts: readonly Uint8Array[]): Uint8Array {
  const out = new ByteWriter().u16(fnts.length);
  fnts.forEach((fnt, index) => {
    const { device, face } = headerOf(fnt);
    out
      .u16(index + 1)
      .bytes(fnt.subarray(0, FIELD_AT.dfBitsOffset))
      .text(`${device}\0${face}\0`);
  });
  return out.toBytes();
}
