// A .FOT stub: the small NE file through which Windows 3.1 installs a TrueType font. It holds the font's entry in
// the font table, and the path of the .TTF file.

import { readName, readSharedFields } from './fnt/read-header.js';
import type { Container } from './containers/open.js';
import { dataOf, RT_FONTDIR, RT_TRUETYPE_PATH } from './containers/resource.js';
import type { FontHeader } from './font.js';

/** All that the mapper and enumeration know of a TrueType font. Lengths are in the font's own units. */
export interface OutlineHeader extends FontHeader {
  /** The units in an em. */
  readonly em: number;
  /** "Arial Bold", where `face` is "Arial" and `style` is "Bold". */
  readonly fullName: string;
  readonly style: string;
  /** 64 for regular, 32 for bold, 1 for italic. */
  readonly styleFlags: number;
  /** A hidden font can be asked for, but is not enumerated. */
  readonly hidden: boolean;
  /** What is added to a byte to make its code in the font: 0xF000 in a symbol font, and 0 in a text font. */
  readonly symbolBase: number;
}

export interface Stub {
  readonly header: OutlineHeader;
  /** As DOS wrote it. Windows' own stubs have a bare file name. */
  readonly path: string;
}

export const PATH_FIELD = 'the path of the TrueType file';
const TYPE_OUTLINE = 0x03;
const TYPE_HIDDEN = 0x80;

/** Undefined if the file is no stub. */
export function readStub({ file, resources }: Container): Stub | undefined {
  const directory = resources.find(({ type }) => type === RT_FONTDIR);
  const path = resources.find(({ type }) => type === RT_TRUETYPE_PATH);
  if (!directory || !path) return undefined;

  // After a count of fonts and the first one's number, the entry starts as a FNT header does.
  const entry = dataOf(file, directory).skip(4);
  const { fields, storage } = readSharedFields(entry);
  if ((storage.type & TYPE_OUTLINE) !== TYPE_OUTLINE) return undefined;
  const symbolBase = entry.skip(2).u16('the first symbol code');
  const [device, face, fullName, style] = ['device', 'family', 'full', 'style'].map((name) =>
    readName(entry, `the ${name} name`),
  );
  const { points: em, pixHeight } = fields;
  if (em === 0 || pixHeight === 0) throw entry.corrupt("the stub's entry", 4, 'gives the font no height');
  const [styleFlags, hidden] = [storage.type >> 8, (storage.type & TYPE_HIDDEN) !== 0];
  return {
    header: { ...fields, device, face, fullName, style, em, styleFlags, hidden, symbolBase },
    path: readName(dataOf(file, path), PATH_FIELD),
  };
}
