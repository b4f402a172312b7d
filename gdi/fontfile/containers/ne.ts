// NE ("new executable") is the format of 16-bit Windows programs and libraries. A .FON is such a library, with fonts as
// its resources and no code.

import type { ByteReader } from '../../byte-reader.js';
import type { Resource } from './resource.js';

/** Where the fields lie in the NE header. */
export const NE_AT = {
  nonResidentSize: 0x20,
  resourceTable: 0x24,
  nonResidentNames: 0x2c,
  targetSystem: 0x36,
} as const;

/** Marks a type or a name as a number. Without it, it is the offset of a string in the resource table. */
export const NE_ORDINAL = 0x8000;

const MAX_ALIGNMENT_SHIFT = 16;

/** The resources of a 16-bit executable whose header is at `header`. */
export function* neResources(file: ByteReader, header: number): Generator<Resource> {
  const table = header + file.seek(header + NE_AT.resourceTable).u16('ne_rsrctab');
  // The resident names follow the resource table, so the same offset for both means that there is none.
  if (table === header || table === header + file.u16('ne_restab')) return;
  const shift = file.seek(table).u16('rscAlignShift');
  if (shift > MAX_ALIGNMENT_SHIFT) {
    throw file.corrupt('rscAlignShift', table, `is ${shift}, over ${MAX_ALIGNMENT_SHIFT}`);
  }
  const nameOf = (word: number): number | string =>
    word & NE_ORDINAL ? word - NE_ORDINAL : countedText(file, table + word);

  let next = table + 2;
  for (let typeWord; (typeWord = file.seek(next).u16('rtTypeID')) !== 0;) {
    const count = file.u16('rtResourceCount');
    if (count === 0 && typeWord < NE_ORDINAL) throw file.corrupt('rtResourceCount', next + 2, 'is 0');
    const type = nameOf(typeWord);
    next += 8;
    for (let index = 0; index < count; index++, next += 12) {
      const offset = file.seek(next).u16('rnOffset') * 2 ** shift;
      const length = file.u16('rnLength') * 2 ** shift;
      yield { type, id: nameOf(file.skip(2).u16('rnID')), offset, length };
    }
  }
}

/** The first non-resident name. In a .FON it starts with FONTRES, and is what Control Panel lists. */
export function neDescription(file: ByteReader, header: number): string {
  if (header + NE_AT.nonResidentNames + 4 > file.length) return '';
  if (file.seek(header + NE_AT.nonResidentSize).u16('ne_cbnrestab') === 0) return '';
  const offset = file.seek(header + NE_AT.nonResidentNames).u32('ne_nrestab');
  return offset === 0 ? '' : countedText(file, offset);
}

/** A length byte and that many characters. No font depends on a name, so a damaged one is just short. */
function countedText(file: ByteReader, position: number): string {
  if (position >= file.length) return '';
  const length = file.seek(position).u8('a name');
  return file.text(Math.min(length, file.remaining), 'a name');
}
