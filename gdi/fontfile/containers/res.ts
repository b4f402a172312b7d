// A .RES file is what the resource compiler makes for the linker: resources one after another, each behind a header.

import { attempt, Gdi16Error } from '../../../drivers/error.js';
import type { ByteReader } from '../../byte-reader.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import { RT_FONT, type Resource } from './resource.js';

/** A 32-bit .RES opens with an empty resource, which no 16-bit one can. */
const RES32_SIGNATURE = '\0\0\0\0\x20\0\0\0\xff\xff\0\0\xff\xff\0\0';
const RES32_SHORTEST_HEADER = 32;
const LAST_STANDARD_TYPE = 24;

export const startsAsRes32 = (file: ByteReader): boolean => file.matches(0, RES32_SIGNATURE);

/** A 16-bit .RES has no signature, so its first header has to look like one. */
export function startsAsRes16(file: ByteReader): boolean {
  const first = attempt(() => res16Header(file.seek(0)));
  if (first instanceof Gdi16Error) return false;
  const { type, id, offset, length } = first;
  const isName = (name: number | string): boolean =>
    typeof name === 'number' ? name < 0x8000 : /^[!-~]+$/.test(name);
  const isStandard = typeof type === 'number' && type >= 1 && type <= LAST_STANDARD_TYPE;
  return isName(type) && isName(id) && (isStandard || (length > 0 && offset + length <= file.length));
}

export function* res16Resources(file: ByteReader): Generator<Resource> {
  // Files from DOS may be padded with zeros or with Ctrl-Z.
  for (let next = 0; next < file.length && !file.matches(next, '\0') && !file.matches(next, '\x1a');) {
    const resource = res16Header(file.seek(next));
    yield resource;
    next = endOf(file, resource);
  }
}

export function* res32Resources(file: ByteReader): Generator<Resource> {
  for (let next = 0; next < file.length;) {
    const length = file.seek(next).u32('DataSize');
    const headerSize = file.u32('HeaderSize');
    if (length === 0 && headerSize === 0) return;
    if (headerSize < RES32_SHORTEST_HEADER)
      throw file.corrupt('HeaderSize', next + 4, `is only ${headerSize}`);
    const type = nameOrOrdinal(file, 2, 'a resource type');
    const resource = {
      type,
      id: nameOrOrdinal(file, 2, 'a resource name'),
      offset: next + headerSize,
      length,
    };
    yield resource;
    next = Math.ceil(endOf(file, resource) / 4) * 4;
  }
}

function res16Header(file: ByteReader): Resource {
  const type = nameOrOrdinal(file, 1, 'a resource type');
  const id = nameOrOrdinal(file, 1, 'a resource name');
  const length = file.skip(2).u32('the size of a resource');
  return { type, id, offset: file.position, length };
}

/** A font that is cut off is reported when it is read. Anything else has to be reported here. */
function endOf(file: ByteReader, { type, offset, length }: Resource): number {
  if (type !== RT_FONT) file.seek(offset).bytes(length, 'a resource');
  return offset + length;
}

/** A character of all ones and then a number, or else characters up to a NUL. */
function nameOrOrdinal(file: ByteReader, characterSize: 1 | 2, field: string): number | string {
  const start = file.position;
  const next = (): number => (characterSize === 1 ? file.u8(field) : file.u16(field));
  let character = next();
  if (character === 256 ** characterSize - 1) return file.u16(field);
  let name = '';
  for (; character !== 0; character = next()) {
    name += String.fromCharCode(character);
    if (name.length > MAX_NAME_LENGTH) throw file.corrupt(field, start, 'has no end');
  }
  return name;
}
