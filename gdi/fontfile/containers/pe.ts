// PE ("portable executable") is the format of 32- and 64-bit Windows programs and libraries.

import { attempt, Gdi16Error } from '../../../drivers/error.js';
import type { ByteReader } from '../../byte-reader.js';
import { checkCount } from '../../limits.js';
import { MAX_NAME_LENGTH, MAX_RESOURCES } from '../limits.js';
import { RT_FONT, RT_FONTDIR, RT_GROUP_ICON, RT_ICON, type Resource } from './resource.js';

const OPTIONAL_HEADER = 24;
const PE32_PLUS_MAGIC = 0x20b;
const RESOURCE_DIRECTORY_INDEX = 2;
const SECTION_HEADER_SIZE = 40;
const MAX_SECTIONS = 256;
/** In a directory entry, marks a name as a string, and a target as another directory. */
const HIGH_BIT = 0x80000000;

interface DirectoryEntry {
  readonly name: number;
  readonly target: number;
  readonly at: number;
}

export function isPe32Plus(file: ByteReader, header: number): boolean {
  return file.seek(header + OPTIONAL_HEADER).u16('the optional header') === PE32_PLUS_MAGIC;
}

/**
 * The fonts and icons of a 32- or 64-bit executable: a tree of types, then names, then languages.
 * A damaged branch gives its error in place of its resources.
 */
export function* peResources(file: ByteReader, header: number): Generator<Resource | Gdi16Error> {
  const directories = header + OPTIONAL_HEADER + (isPe32Plus(file, header) ? 112 : 96);
  if (file.seek(directories - 4).u32('NumberOfRvaAndSizes') <= RESOURCE_DIRECTORY_INDEX) return;
  const rootField = directories + 8 * RESOURCE_DIRECTORY_INDEX;
  if (file.seek(rootField).u32('the resource directory') === 0) return;
  const offsetAt = addressReader(file, header);
  const root = offsetAt(rootField, 'the address of the resources');

  // Directories can share their children, so the walk is bounded by a count and not by the file's size.
  let visited = 0;
  const entriesOf = ({ target, at }: Omit<DirectoryEntry, 'name'>): DirectoryEntry[] => {
    if (target < HIGH_BIT) throw file.corrupt('a resource directory entry', at, 'points to no directory');
    file.seek(root + target - HIGH_BIT + 12);
    const count = file.u16('NumberOfNamedEntries') + file.u16('NumberOfIdEntries');
    checkCount((visited += count), 2 * MAX_RESOURCES, 'resource directory entries');
    const field = 'a resource directory entry';
    return Array.from({ length: count }, () => ({
      at: file.position,
      name: file.u32(field),
      target: file.u32(field),
    }));
  };
  const resourcesOf = (type: number, named: DirectoryEntry): Resource[] => {
    const id = named.name < HIGH_BIT ? named.name : wideName(file, root + named.name - HIGH_BIT);
    return entriesOf(named).map(({ name: language, target, at }) => {
      if (target >= HIGH_BIT) throw file.corrupt('a resource directory entry', at, 'nests too deep');
      const offset = offsetAt(root + target, 'the address of a resource');
      return { type, id, language, offset, length: file.u32('the size of a resource') };
    });
  };

  const types = entriesOf({ target: HIGH_BIT, at: rootField });
  // Fonts come first, so that damage among the icons cannot hide them.
  for (const wanted of [RT_FONT, RT_FONTDIR, RT_ICON, RT_GROUP_ICON]) {
    for (const named of types.filter((type) => type.name === wanted).flatMap(entriesOf)) {
      const resources = attempt(() => resourcesOf(wanted, named));
      yield* resources instanceof Gdi16Error ? [resources] : resources;
    }
  }
}

/** Gives a function that reads an address in the loaded image, and returns that byte's offset in the file. */
function addressReader(file: ByteReader, header: number): (position: number, field: string) => number {
  const count = file.seek(header + 6).u16('NumberOfSections');
  if (count > MAX_SECTIONS)
    throw file.corrupt('NumberOfSections', header + 6, `is ${count}, over ${MAX_SECTIONS}`);
  const table = header + OPTIONAL_HEADER + file.seek(header + 20).u16('SizeOfOptionalHeader');
  const sections = Array.from({ length: count }, (_, index) => ({
    address: file.seek(table + index * SECTION_HEADER_SIZE + 12).u32('VirtualAddress'),
    size: file.u32('SizeOfRawData'),
    offset: file.u32('PointerToRawData'),
  }));
  return (position, field) => {
    const wanted = file.seek(position).u32(field);
    const section = sections.find(({ address, size }) => wanted >= address && wanted < address + size);
    if (!section)
      throw file.corrupt(field, position, `is 0x${wanted.toString(16)}, in no section of the file`);
    return section.offset + wanted - section.address;
  };
}

function wideName(file: ByteReader, position: number): string {
  const length = Math.min(file.seek(position).u16('a resource name'), MAX_NAME_LENGTH);
  return String.fromCharCode(...Array.from({ length }, () => file.u16('a resource name')));
}
