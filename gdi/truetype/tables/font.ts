import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { readCmap, type CharacterMap } from './cmap.js';
import { findVdmxGroup, readHdmxOffsets, readVdmxGroup, type VdmxRow } from './device-metrics.js';
import type { Container, Directory } from './directory.js';
import { POST_HEADER_SIZE, readHead, readHhea, readMaxp, readOs2, readPost } from './headers.js';
import type { Head, Hhea, Maxp, Os2, Post } from './headers.js';
import { readKern, type GlyphPair } from './kern.js';
import { readName } from './names.js';
import { viewOf, type FontSource, type View } from './source.js';

const REQUIRED_TABLES = ['head', 'hhea', 'maxp', 'hmtx', 'cmap', 'loca', 'glyf'];
const OPTIONAL_TABLES = ['name', 'OS/2', 'post', 'cvt ', 'fpgm', 'prep'];
const GLYPH_HEADER_SIZE = 10;

/** For what a font can do without: damage counts as absence. */
function optional<T>(read: () => T): T | undefined {
  const result = attempt(read);
  if (!(result instanceof Gdi16Error)) return result;
  if (result.code === 'io') throw result;
  return undefined;
}

/** One font of a file. Opening it reads the headers; all else is read when it is first asked for. */
export class TrueTypeFont {
  readonly container: Container;
  readonly head: Head;
  readonly hhea: Hhea;
  readonly maxp: Maxp;
  readonly os2: Os2 | undefined;
  readonly post: Post | undefined;
  /** Made for a later system than Windows 3.1, whose fonts all have version 0 of the `OS/2` table. */
  readonly isNewer: boolean;

  private characterMap: CharacterMap | undefined;
  private glyphTable: FontSource | undefined;
  private hdmxOffsets: ReadonlyMap<number, number> | undefined;
  private pairs: readonly GlyphPair[] | undefined;
  private readonly vdmxGroups = new Map<number, readonly VdmxRow[] | undefined>();

  /** `index` is the font's place in its collection. */
  constructor(
    readonly tables: Directory,
    readonly index: number,
  ) {
    checkTables(tables);
    this.container = tables.file.container;
    this.head = readHead(tables.view('head'));
    this.hhea = readHhea(tables.view('hhea'));
    this.maxp = readMaxp(tables.view('maxp'));
    if (this.maxp.numGlyphs === 0) throw tables.view('maxp').corrupt('counts no glyphs');
    this.os2 = this.ifPresent('OS/2', () => readOs2(tables.view('OS/2')));
    this.post = this.ifPresent('post', () =>
      readPost(viewOf(tables.source('post'), 0, POST_HEADER_SIZE, "the 'post' table")),
    );
    this.isNewer = this.os2?.version !== 0;
  }

  /** Throws if the font has no map that can be read. */
  get cmap(): CharacterMap {
    return (this.characterMap ??= readCmap(this.tables.view('cmap'), this.maxp.numGlyphs));
  }

  /** What is added to a byte to make its code: 0xF000 in most symbol fonts, and 0 in a text font. */
  get symbolBase(): number {
    const first = this.os2?.usFirstCharIndex ?? this.cmap.firstCode;
    return first > 255 ? first - 32 : 0;
  }

  /** One of `NameId`, in US English if the font has that. */
  name(id: number): string | undefined {
    return optional(() => readName(this.tables.view('name'), id));
  }

  /** In font units. Glyphs after the last full entry of `hmtx` share its advance. */
  advanceWidth(glyph: number): number {
    const table = this.tables.view('hmtx');
    const at = 4 * Math.min(glyph, this.hhea.numberOfHMetrics - 1);
    return at >= 0 && at + 2 <= table.length ? table.u16(at) : 0;
  }

  leftSideBearing(glyph: number): number {
    const table = this.tables.view('hmtx');
    const fullEntries = this.hhea.numberOfHMetrics;
    const at = glyph < fullEntries ? 4 * glyph + 2 : 2 * (fullEntries + glyph);
    return at + 2 <= table.length ? table.i16(at) : 0;
  }

  /** False for a space, and for a glyph that `loca` misplaces. */
  hasOutline(glyph: number): boolean {
    return this.glyphLength(glyph) > 0;
  }

  /** A glyph's bytes in `glyf`, or at most `limit` of them. Undefined if it has no outline. */
  glyphData(glyph: number, limit: number): View | undefined {
    const length = Math.min(this.glyphLength(glyph), limit);
    return length > 0 ? viewOf(this.glyphs, this.glyphStart(glyph), length, `glyph ${glyph}`) : undefined;
  }

  /** Where the pen stands in the glyph's own coordinates: its `xMin` less its left side bearing. */
  penPosition(glyph: number): number {
    const header = this.glyphData(glyph, GLYPH_HEADER_SIZE);
    return header ? header.i16(2) - this.leftSideBearing(glyph) : 0;
  }

  /** From `hdmx`: each glyph's advance in pixels, if the table has this size. */
  deviceWidths(ppem: number): Uint8Array | undefined {
    const { numGlyphs } = this.maxp;
    this.hdmxOffsets ??=
      this.ifPresent('hdmx', () => readHdmxOffsets(this.tables.source('hdmx'), numGlyphs)) ?? new Map();
    const offset = this.hdmxOffsets.get(ppem);
    return offset === undefined ? undefined : this.tables.source('hdmx').read(offset, numGlyphs);
  }

  /** From `LTSH`: the size from which fitting no longer changes the glyph's advance. */
  linearThreshold(glyph: number): number | undefined {
    return this.ifPresent('LTSH', () => this.tables.view('LTSH').u8(4 + glyph));
  }

  /** From `VDMX`: all the rows for pixels of the ratio `x : y`, in the file's order. */
  verticalMetrics(x: number, y: number): readonly VdmxRow[] | undefined {
    const offset = this.ifPresent('VDMX', () => findVdmxGroup(this.tables.view('VDMX'), x, y));
    if (offset === undefined) return undefined;
    if (!this.vdmxGroups.has(offset)) {
      const rows = optional(() => readVdmxGroup(this.tables.view('VDMX'), offset));
      this.vdmxGroups.set(offset, rows);
    }
    return this.vdmxGroups.get(offset);
  }

  get kerningPairs(): readonly GlyphPair[] {
    return (this.pairs ??= this.ifPresent('kern', () => readKern(this.tables.view('kern'))) ?? []);
  }

  /** A table's bytes, or with no tag the whole file's. Undefined if the table is missing or cut off. */
  rawData(tag?: string): FontSource | undefined {
    return tag === undefined ? this.tables.file : this.ifPresent(tag, () => this.tables.source(tag));
  }

  private ifPresent<T>(tag: string, read: () => T): T | undefined {
    return this.tables.has(tag) ? optional(read) : undefined;
  }

  private get glyphs(): FontSource {
    return (this.glyphTable ??= this.tables.source('glyf'));
  }

  /** The end of `glyf` for a glyph that `loca` does not list. */
  private glyphStart(glyph: number): number {
    const loca = this.tables.view('loca');
    const size = this.head.indexToLocFormat === 0 ? 2 : 4;
    if (size * (glyph + 1) > loca.length) return this.glyphs.length;
    return Math.min(size === 2 ? 2 * loca.u16(2 * glyph) : loca.u32(4 * glyph), this.glyphs.length);
  }

  private glyphLength(glyph: number): number {
    if (!(glyph >= 0 && glyph < this.maxp.numGlyphs)) return 0;
    const length = this.glyphStart(glyph + 1) - this.glyphStart(glyph);
    return length < GLYPH_HEADER_SIZE ? 0 : length;
  }
}

export const cffRefusal = (): Gdi16Error =>
  new Gdi16Error(
    'unsupported',
    'this OpenType font has CFF (PostScript) outlines: only TrueType ones are read',
  );

function checkTables(tables: Directory): void {
  if (!tables.has('glyf') && (tables.has('CFF ') || tables.has('CFF2'))) throw cffRefusal();
  for (const tag of [...REQUIRED_TABLES, ...OPTIONAL_TABLES]) tables.checkWhole(tag);
  if (!tables.has('glyf') && ['EBDT', 'CBDT', 'bdat', 'sbix'].some((tag) => tables.has(tag))) {
    throw new Gdi16Error('unsupported', 'the font has only embedded bitmaps, and no TrueType outlines');
  }
  const missing = REQUIRED_TABLES.find((tag) => !tables.has(tag));
  if (missing) throw new Gdi16Error('corrupt', `the font has no '${missing}' table`, { field: missing });
}
