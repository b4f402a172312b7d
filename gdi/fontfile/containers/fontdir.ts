import { attempt, Gdi16Error } from '../../../drivers/error.js';
import type { ByteReader } from '../../byte-reader.js';
import { readName, readSharedFields } from '../fnt/read-header.js';
import type { FontHeader } from '../font.js';
import { dataOf, RT_FONTDIR, type Resource } from './resource.js';

/** The copies of the fonts' headers, by resource number, from which Windows chooses a font without loading it. */
export type FontDirectory = ReadonlyMap<number | string, FontHeader>;

/** A count; then for each font its number, its header up to `dfBitsOffset`, its device and its face. */
function readFontDirectory(data: ByteReader): FontDirectory {
  const directory = new Map<number, FontHeader>();
  for (let count = data.u16('NumberOfFonts'); count > 0; count--) {
    const ordinal = data.u16('fontOrdinal');
    const { fields } = readSharedFields(data);
    const device = readName(data.skip(4), 'szDeviceName');
    directory.set(ordinal, { ...fields, device, face: readName(data, 'szFaceName') });
  }
  return directory;
}

/** The file's FONTDIR, or else a warning that says why there is none to use. */
export function findFontDirectory(file: ByteReader, resources: readonly Resource[]): FontDirectory | string {
  const resource = resources.find(({ type }) => type === RT_FONTDIR);
  if (!resource) return 'there is no FONTDIR, without which Windows would not find the fonts';
  const directory = attempt(() => readFontDirectory(dataOf(file, resource)));
  return directory instanceof Gdi16Error ? 'the FONTDIR is malformed, and is ignored' : directory;
}

/** A warning if the directory does not describe the font as its own header does. */
export function directoryOddities(directory: FontDirectory, id: number | string, font: FontHeader): string[] {
  const entry = directory.get(id);
  if (!entry) return ['it is not listed in the FONTDIR'];
  const own = new Map(Object.entries(font));
  const differing = Object.entries(entry).filter(([field, value]) => own.get(field) !== value);
  const fields = differing.map(([field]) => field).join(', ');
  return fields ? [`the FONTDIR disagrees on ${fields}; the font's own header is used`] : [];
}
