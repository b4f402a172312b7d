import type { Driver } from '../../drivers/driver.js';
import type { LogFont } from '../../drivers/font-structures.js';
import { RC_BIGFONT, type GdiInfo } from '../../drivers/gdi-info.js';
import { codePageOf } from '../charsets/code-pages.js';
import type { OutlineEntry } from '../fonts/entry.js';
import { Mapper } from '../fonts/mapper.js';
import type { FontTable } from '../fonts/table.js';
import { GlyphMemory } from './outline/glyph-memory.js';
import { realizeOutline } from './outline/realize.js';
import { Repertoire } from './outline/repertoire.js';
import { realizeDeviceFont, realizeStrike } from './realize-raster.js';
import { realizeStrokes } from './realize-strokes.js';
import type { RealizedFont } from './realized-font.js';

const MAX_FONTS = 128;
const MAX_BYTES = 8 * 1024 * 1024;

/** All that a realization depends on, so that drivers alike in these share it. */
const keyOf = (request: LogFont, info: GdiInfo): string =>
  [
    info.raster & RC_BIGFONT,
    info.text,
    info.aspectX,
    info.aspectY,
    info.logPixelsX,
    info.logPixelsY,
    JSON.stringify(request),
  ].join();

/** Answers requests, in pixels, with fonts. It keeps the most recently used. */
export class Realizer {
  private readonly cache = new Map<string, RealizedFont>();
  private cachedBytes = 0;
  private tableVersion = 0;
  private readonly glyphMemory = new GlyphMemory();
  /** By character set. All the sizes of a font share them. */
  private repertoires = new WeakMap<OutlineEntry, Map<number, Repertoire>>();

  constructor(
    readonly table: FontTable,
    private readonly oemCodePage: number,
  ) {}

  realize(request: LogFont, driver: Driver): RealizedFont {
    const deviceFont = driver.realizeObject?.(request);
    if (deviceFont) return realizeDeviceFont(deviceFont, request, driver, this.oemCodePage);

    if (this.tableVersion !== this.table.version) this.forgetAll();
    const key = keyOf(request, driver.info);
    const font = this.cache.get(key) ?? this.map(request, driver.info);
    // A Map keeps its keys in the order they were set, so the first is the least recently used.
    this.forget(key);
    for (const oldest of this.cache.keys()) {
      if (this.cache.size < MAX_FONTS && this.cachedBytes + font.bytes <= MAX_BYTES) break;
      this.forget(oldest);
    }
    this.cache.set(key, font);
    this.cachedBytes += font.bytes;
    return font;
  }

  mapperFor(request: LogFont, info: GdiInfo): Mapper {
    return new Mapper(this.table, request, info, this.oemCodePage);
  }

  private forgetAll(): void {
    for (const key of this.cache.keys()) this.forget(key);
    this.repertoires = new WeakMap();
    this.tableVersion = this.table.version;
  }

  private forget(key: string): void {
    this.cachedBytes -= this.cache.get(key)?.bytes ?? 0;
    this.cache.delete(key);
  }

  private repertoireOf(entry: OutlineEntry, charSet: number): Repertoire {
    const known = this.repertoires.get(entry) ?? new Map<number, Repertoire>();
    const repertoire = known.get(charSet) ?? new Repertoire(entry, charSet, this.oemCodePage, this.table);
    this.repertoires.set(entry, known.set(charSet, repertoire));
    return repertoire;
  }

  private map(request: LogFont, info: GdiInfo): RealizedFont {
    const winner = this.mapperFor(request, info).winner();
    const { entry, charSet } = winner;
    if (entry.kind === 'outline')
      return realizeOutline(winner, this.repertoireOf(entry, charSet), this.glyphMemory, info);
    const font = entry.load();
    const identity = {
      // A font that was found through a substitute reports the name that was asked for, as recorded for Helv and Tms
      // Rmn.
      faceName: winner.name === 'alias' ? request.faceName : font.face,
      codePage: codePageOf({ charSet, vector: font.vector }, this.oemCodePage),
      missingChar: entry.missingChar,
      source: entry,
    };
    return font.vector
      ? realizeStrokes(font, entry, winner, identity, info)
      : realizeStrike(font, entry, winner, identity, info);
  }
}
