import type { ByteReader } from '../../byte-reader.js';
import type { Font } from '../font.js';
import { checkGlyphArea } from '../limits.js';
import { readHeader, type FntSource, type PendingGlyphs, type Rom } from './read-header.js';
import { findRasterGlyphs } from './read-raster.js';
import { findStripGlyphs } from './read-strip.js';
import { findVectorGlyphs } from './read-vector.js';

/** A FNT that has been checked and measured. Nothing of its glyphs' size is allocated before `read`. */
export interface OpenFnt extends PendingGlyphs<Font> {
  readonly source: FntSource;
}

/** One bare .FNT of any version, raster or vector. */
export function openFnt(file: ByteReader, rom: Rom | undefined): OpenFnt {
  const source = readHeader(file, rom);
  const font = findGlyphs(source);
  checkGlyphArea(font.area);
  return { ...font, source };
}

function findGlyphs(source: FntSource): PendingGlyphs<Font> {
  const { header } = source;
  if (header.vector) {
    const { area, read } = findVectorGlyphs(source);
    return { area, read: () => ({ ...header, vector: true, glyphs: read() }) };
  }
  if (header.version === 0x100) {
    const { area, read } = findStripGlyphs(source);
    return { area, read: () => ({ ...header, vector: false, glyphs: read() }) };
  }
  const { area, read } = findRasterGlyphs(source);
  return { area, read: () => ({ ...header, vector: false, ...read() }) };
}
