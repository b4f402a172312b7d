import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import type { ByteReader } from '../byte-reader.js';
import { afterExpanding, type Container } from './containers/open.js';
import {
  dataOf,
  RT_FONT,
  RT_FONTDIR,
  RT_GROUP_ICON,
  RT_ICON,
  RT_TRUETYPE_PATH,
  type Resource,
} from './containers/resource.js';
import { FIELD_AT, HEADER_1_SIZE } from './fnt/format.js';
import type { FntSource, Rom } from './fnt/read-header.js';
import { openFnt, type OpenFnt } from './fnt/read.js';
import type { Font } from './font.js';
import { identify, notAFont } from './identify.js';
import { checkCount } from '../limits.js';
import { checkGlyphArea, MAX_FONTS } from './limits.js';

export interface LoadedFont {
  readonly font: Font;
  /** Its place among the file's fonts, from 1, counting those that failed. */
  readonly number: number;
  readonly resource: Resource;
  readonly source: FntSource;
}

export interface LoadedFonts {
  readonly loaded: LoadedFont[];
  readonly failures: Gdi16Error[];
}

/** Reads every font of a container that can be read. */
export function loadFonts(container: Container, rom: Rom | undefined): LoadedFonts {
  const { kind, compression } = container;
  const resources = container.resources.filter(({ type }) => type === RT_FONT);
  checkCount(resources.length, MAX_FONTS, 'fonts');
  const opened = resources.map((resource) => attempt(() => openResource(container, resource, rom)));
  checkGlyphArea(opened.reduce((area, fnt) => area + (fnt instanceof Gdi16Error ? 0 : fnt.area), 0));

  const result: LoadedFonts = { loaded: [], failures: [] };
  const orFail = (action: () => void): void => {
    const failure = attempt(() => afterExpanding(compression, action));
    if (failure instanceof Gdi16Error) result.failures.push(failure);
  };

  opened.forEach((fnt, index) => {
    const number = index + 1;
    const load = (): void => {
      if (fnt instanceof Gdi16Error) throw fnt;
      result.loaded.push({ font: fnt.read(), number, resource: resources[index], source: fnt.source });
    };
    orFail(kind === 'FNT' ? load : () => within(`font ${number}`, load));
  });
  for (const error of container.damage) {
    orFail(() => {
      throw error;
    });
  }
  return result;
}

/** The error for a sound container that holds no fonts, which says what it does hold. */
export function noFontsIn({ kind, resources, description }: Container): Gdi16Error {
  const has = (wanted: number): boolean => resources.some(({ type }) => type === wanted);
  if (has(RT_FONTDIR) && has(RT_TRUETYPE_PATH)) {
    const face = description?.replace(/^FONTRES\s*:\s*/, '');
    return notAFont(`a TrueType .FOT stub${face ? ` for ${face}` : ''}, which only names a .TTF file`);
  }
  if (has(RT_FONTDIR))
    return notAFont(`a font directory with no fonts (${kind}), such as a TrueType .FOT stub`);
  const file = kind.startsWith('RES') ? 'resource file' : 'program';
  if (has(RT_GROUP_ICON) || has(RT_ICON)) {
    return notAFont(`an icon library, or a ${file} with icons (${kind}); "gdi16 extract" saves them`);
  }
  return notAFont(`a Windows ${file} with no font resources (${kind})`);
}

function openResource({ file, kind }: Container, resource: Resource, rom: Rom | undefined): OpenFnt {
  const data = dataOf(file, resource);
  const fnt = attempt(() => openFnt(data, rom));
  if (!(fnt instanceof Gdi16Error)) return fnt;

  // TrueType and big-endian GEM fonts start as a FNT does, and programs keep TrueType in FONT resources.
  const other = identify(data);
  if (other && data.length > 0) throw notAFont(other);
  const size = kind === 'NE' && fnt.code === 'truncated' ? statedSize(file, resource) : 0;
  if (size <= resource.length) throw fnt;
  const whole = openFnt(dataOf(file, { ...resource, length: size }), rom);
  whole.source.warnings.add('the resource table gives it fewer bytes than dfSize does');
  return whole;
}

/** `dfSize`, for linkers that round a resource's length down. */
function statedSize(file: ByteReader, { offset }: Resource): number {
  return offset + HEADER_1_SIZE > file.length ? 0 : file.seek(offset + FIELD_AT.dfSize).u32('dfSize');
}
