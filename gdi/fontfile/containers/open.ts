import { attempt, Gdi16Error, within } from '../../../drivers/error.js';
import { ByteReader } from '../../byte-reader.js';
import { expand } from '../compression/expand.js';
import { startsAsFnt } from '../fnt/read-header.js';
import { identify, notAFont } from '../identify.js';
import { checkCount, checkFileSize } from '../../limits.js';
import { MAX_RESOURCES } from '../limits.js';
import { NE_AT, neDescription, neResources } from './ne.js';
import { isPe32Plus, peResources } from './pe.js';
import { res16Resources, res32Resources, startsAsRes16, startsAsRes32 } from './res.js';
import { RT_FONT, type Resource } from './resource.js';

export type ContainerKind = 'FNT' | 'NE' | 'PE32' | 'PE32+' | 'RES16' | 'RES32';

/** A file as a list of resources. A bare .FNT is a list of one. */
export interface Container {
  readonly kind: ContainerKind;
  readonly compression?: string;
  readonly description?: string;
  /** Expanded, if the file was compressed. */
  readonly file: ByteReader;
  readonly resources: readonly Resource[];
  /** What kept further resources from being listed. */
  readonly damage: readonly Gdi16Error[];
}

const NEW_HEADER_POINTER = 0x3c;
const RELOCATIONS_POINTER = 0x18;
const TARGET_OS2 = '\x01';
/** After so many bad entries, what is being read is no resource table. */
const MAX_DAMAGE = 64;

/** Tells the kind of file by its content. Throws 'not-a-font' for one that cannot hold Windows fonts. */
export function openContainer(bytes: Uint8Array): Container {
  checkFileSize(bytes.length, 'the file');
  const expanded = expand(new ByteReader(bytes));
  if (!expanded) return openPlain(new ByteReader(bytes));
  const { compression } = expanded;
  return { ...afterExpanding(compression, () => openPlain(new ByteReader(expanded.bytes))), compression };
}

/** Makes the errors of `action` say that their offsets count in the expanded data. */
export function afterExpanding<T>(compression: string | undefined, action: () => T): T {
  return compression ? within(`expanded from ${compression}`, action) : action();
}

function openPlain(file: ByteReader): Container {
  if (file.matches(0, 'MZ') || file.matches(0, 'ZM')) return openExecutable(file);
  if (startsAsFnt(file))
    return listed('FNT', file, [{ type: RT_FONT, id: 1, offset: 0, length: file.length }]);
  if (startsAsRes32(file)) return listed('RES32', file, res32Resources(file));
  const other = identify(file);
  if (!other && startsAsRes16(file)) return listed('RES16', file, res16Resources(file));
  throw notAFont(other);
}

function openExecutable(file: ByteReader): Container {
  const announcesHeader = file.seek(RELOCATIONS_POINTER).u16('e_lfarlc') === 0x40;
  const hasPointer = announcesHeader || file.length >= NEW_HEADER_POINTER + 4;
  const header = hasPointer ? file.seek(NEW_HEADER_POINTER).u32('e_lfanew') : 0;

  if (file.matches(header, 'NE')) {
    const container = listed('NE', file, neResources(file, header));
    // OS/2 lays out its resource table in another way. Some Windows fonts carry its target byte, though.
    const hasFonts = container.resources.some(({ type }) => type === RT_FONT);
    if (!hasFonts && file.matches(header + NE_AT.targetSystem, TARGET_OS2)) {
      throw notAFont('an OS/2 font or program (NE)');
    }
    return { ...container, description: neDescription(file, header) };
  }
  if (file.matches(header, 'PE\0\0')) {
    return listed(isPe32Plus(file, header) ? 'PE32+' : 'PE32', file, peResources(file, header));
  }
  if (file.matches(header, 'LX')) throw notAFont('an OS/2 font or program (LX)');
  if (file.matches(header, 'LE')) throw notAFont('a virtual device driver or an extended DOS program (LE)');
  // In a DOS program the pointer is any four bytes. Otherwise, a header past the end means a cut-off file.
  const hasRelocations = file.seek(6).u16('e_crlc') > 0;
  if (announcesHeader && !hasRelocations) file.seek(header).bytes(4, 'the NE or PE header (e_lfanew)');
  throw notAFont('a plain DOS program');
}

function listed(kind: ContainerKind, file: ByteReader, found: Iterable<Resource | Gdi16Error>): Container {
  const resources: Resource[] = [];
  const damage: Gdi16Error[] = [];
  const stopped = attempt(() => {
    for (const item of found) {
      if (item instanceof Gdi16Error) damage.push(item);
      else resources.push(item);
      checkCount(resources.length, MAX_RESOURCES, 'resources');
      if (damage.length >= MAX_DAMAGE) return;
    }
  });
  if (stopped instanceof Gdi16Error) damage.push(stopped);
  const tooLarge = damage.find((error) => error.code === 'too-large');
  if (tooLarge) throw tooLarge;
  return { kind, file, resources, damage };
}
