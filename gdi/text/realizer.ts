import type { Driver } from '../../drivers/driver.js';
import type { LogFont } from '../../drivers/font-structures.js';
import { RC_BIGFONT, type GdiInfo } from '../../drivers/gdi-info.js';
import { codePageOf } from '../charsets/code-pages.js';
import { charSetOf } from '../fonts/entry.js';
import { rankFonts, winnerOf } from '../fonts/mapper.js';
import type { FontTable } from '../fonts/table.js';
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
    info.logPixelsY,
    JSON.stringify(request),
  ].join();

/** Answers requests, in pixels, with fonts. It keeps the most recently used. */
export class Realizer {
  private readonly cache = new Map<string, RealizedFont>();
  private cachedBytes = 0;
  private tableVersion = 0;

  constructor(
    readonly table: FontTable,
    private readonly oemCodePage: number,
  ) {}

  realize(request: LogFont, driver: Driver): RealizedFont {
    const deviceFont = driver.realizeObject?.(request);
    if (deviceFont) return realizeDeviceFont(deviceFont, request, driver, this.oemCodePage);

    if (this.tableVersion !== this.table.version) for (const key of this.cache.keys()) this.forget(key);
    this.tableVersion = this.table.version;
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

  private forget(key: string): void {
    this.cachedBytes -= this.cache.get(key)?.bytes ?? 0;
    this.cache.delete(key);
  }

  private map(request: LogFont, info: GdiInfo): RealizedFont {
    const winner = winnerOf(rankFonts(this.table, request, info), this.table);
    const font = winner.entry.load();
    const identity = {
      faceName: winner.name === 'alias' ? request.faceName : font.face,
      codePage: codePageOf({ charSet: charSetOf(font), vector: font.vector }, this.oemCodePage),
      missingChar: winner.entry.missingChar,
      source: winner.entry,
    };
    return font.vector
      ? realizeStrokes(font, winner, identity, info)
      : realizeStrike(font, winner, identity, info);
  }
}
