import type { ColorRef } from '../drivers/color.js';
import type { Driver } from '../drivers/driver.js';
import type { Gdi16Error } from '../drivers/error.js';
import { createSurface, isMono } from '../drivers/framebuffers/create.js';
import { type Point } from '../drivers/rect.js';
import { dibOf, type Dib } from './bitmaps/get-dib.js';
import { pictureOf, type Picture } from './bitmaps/picture.js';
import { BUILT_IN_ENTRIES, BUILT_IN_SUBSTITUTES } from './builtin/fonts.js';
import { checkOemCodePage } from './charsets/code-pages.js';
import { ALTERNATE, BS_HATCHED, BS_PATTERN, RGN_AND, RGN_DIFF, WINDING } from './constants.js';
import { Canvas } from './context/canvas.js';
import { checkContext, DeviceContext, monoBitmap } from './context/device-context.js';
import { describeObject, type Descriptions, type GdiObject } from './describe-object.js';
import { readFontFile, type ReadOptions } from './fontfile/read.js';
import { entryFor, type FontEntry } from './fonts/entry.js';
import { completeLogFont, mendLogFont, type FontRequest } from './fonts/logical-font.js';
import { FontTable, type BootRole } from './fonts/table.js';
import { Region } from './graphics/region.js';
import { orderedRect, polygonRegion, roundRectRegion } from './graphics/shape-regions.js';
import { badArgument, ranged, signedWord } from './numbers.js';
import { makeBrush, makePalette, makePen } from './objects.js';
import type { Bitmap, Brush, LogBrush, LogicalFont, LogPen, Palette, PaletteEntry, Pen } from './objects.js';
import { stockObjectsFor, type StockObjects } from './stock-objects.js';
import { checkLogFontBytes, copyBytes, readLogFont } from './structures.js';
import { Realizer } from './text/realizer.js';

/** How a `Gdi` starts. */
export interface GdiOptions {
  /** False starts with no fonts and no substitutes, as a Windows does before it reads its INI files. */
  readonly builtInFonts?: boolean;
  /** The code page of `OEM_CHARSET` fonts. The default is 437. */
  readonly oemCodePage?: number;
}

/** For `addFontResource`. */
export interface FontResourceOptions extends ReadOptions {
  /** Makes the file one of the three that Windows booted with, from which stock fonts come. */
  readonly role?: BootRole;
  /** Hears of each font in the file that cannot be read. The others are added all the same. */
  readonly onFailure?: (failure: Gdi16Error) => void;
}

function checkBytes(bytes: Uint8Array): Uint8Array {
  if (bytes instanceof Uint8Array) return bytes;
  throw badArgument('a font file', 'a Uint8Array', bytes);
}

function checkBitmap(bitmap: Bitmap): Bitmap {
  if (bitmap?.kind === 'bitmap') return bitmap;
  throw badArgument('the bitmap', 'one that a Gdi made', bitmap);
}

/** One Windows: its fonts, and the maker of its contexts and objects. */
export class Gdi {
  private readonly table: FontTable;
  private readonly realizer: Realizer;
  private readonly stock: StockObjects;

  constructor({ builtInFonts = true, oemCodePage = 437 }: GdiOptions = {}) {
    this.table = new FontTable({
      entries: builtInFonts ? BUILT_IN_ENTRIES : [],
      substitutes: builtInFonts ? BUILT_IN_SUBSTITUTES : new Map(),
    });
    this.realizer = new Realizer(this.table, checkOemCodePage(oemCodePage));
    this.stock = stockObjectsFor(this.table);
  }

  /** @internal A Gdi with just this font or these, which so answer every request. */
  static withOnly(entries: FontEntry | readonly FontEntry[], oemCodePage?: number): Gdi {
    const gdi = new Gdi({ builtInFonts: false, oemCodePage });
    gdi.table.add(new Uint8Array(0), undefined, () => [entries].flat());
    return gdi;
  }

  /** Adds the fonts of any Windows font file, and returns how many. They replace built-in fonts of their names. */
  addFontResource(bytes: Uint8Array, { role, onFailure, rom }: FontResourceOptions = {}): number {
    if (role !== undefined && !['system', 'fixed', 'oem'].includes(role))
      throw badArgument('the role', 'system, fixed or oem', role);
    return this.table.add(checkBytes(bytes), role, () => {
      const { fonts, failures } = readFontFile(bytes, { rom });
      for (const failure of failures) onFailure?.(failure);
      return fonts.map(entryFor);
    });
  }

  /** Undoes one `addFontResource` of the same bytes. Returns false if there was none. */
  removeFontResource(bytes: Uint8Array): boolean {
    return this.table.remove(checkBytes(bytes));
  }

  /** A line of WIN.INI's `[FontSubstitutes]`: `face` may answer requests for `name`. */
  setFontSubstitute(name: string, face: string): void {
    this.table.setSubstitute(name, face);
  }

  createDC(driver: Driver): DeviceContext {
    if (!driver?.info || !driver.surface)
      throw badArgument('the driver', 'an open one, such as vga()', driver);
    return DeviceContext.onScreen(new Canvas(this.realizer, this.stock, driver));
  }

  /** A memory context for the same display. It draws on the bitmap that is selected into it. */
  createCompatibleDC(dc: DeviceContext): DeviceContext {
    return DeviceContext.inMemory(checkContext(dc));
  }

  /** A monochrome bitmap: white, or on your own `bits`, whose rows are a whole number of words. */
  createBitmap(width: number, height: number, bits?: Uint8Array): Bitmap {
    return monoBitmap(width, height, bits);
  }

  /** A white bitmap in the format of what `dc` draws on. */
  createCompatibleBitmap(dc: DeviceContext, width: number, height: number): Bitmap {
    const { planes, bitsPixel, palette } = checkContext(dc).surface;
    return { kind: 'bitmap', surface: createSurface({ width, height, planes, bitsPixel, palette }) };
  }

  /** A copy of the bitmap's rows. With `into`, as many bytes as fit go there, and it returns how many. */
  getBitmapBits(bitmap: Bitmap): Uint8Array;
  getBitmapBits(bitmap: Bitmap, into: Uint8Array): number;
  getBitmapBits(bitmap: Bitmap, into?: Uint8Array): Uint8Array | number {
    const { bits } = checkBitmap(bitmap).surface;
    return into === undefined ? new Uint8Array(bits) : copyBytes(bits, into);
  }

  /** Returns how many bytes it took. With too few, the rest of the bitmap stays as it was. */
  setBitmapBits(bitmap: Bitmap, bits: Uint8Array): number {
    return copyBytes(bits, checkBitmap(bitmap).surface.bits);
  }

  /** Scans count up from the bottom row. `bitCount` is 1, 4, 8 or 24; the default is all scans, at the bitmap's own depth. */
  getDIBits(bitmap: Bitmap, firstScan = 0, scans?: number, bitCount?: number): Dib {
    return dibOf(pictureOf(checkBitmap(bitmap).surface), firstScan, scans, bitCount);
  }

  /**
   * The LOGFONT, LOGPEN, LOGBRUSH or BITMAP of an object, or a palette's length. With `into`, it writes as much of that
   * there as fits, laid out as in Win16, and returns how many bytes.
   */
  getObject<Kind extends GdiObject['kind']>(object: GdiObject & { kind: Kind }): Descriptions[Kind];
  getObject(object: GdiObject, into: Uint8Array): number;
  getObject(object: GdiObject, into?: Uint8Array): Descriptions[GdiObject['kind']] {
    const [description, bytes] = describeObject(object);
    return into === undefined ? description : copyBytes(bytes, into);
  }

  getStockObject<Index extends keyof StockObjects>(index: Index): StockObjects[Index] {
    if (!Object.hasOwn(this.stock, index))
      throw badArgument('a stock object', 'from 0 to 8 or 10 to 16', index);
    return this.stock[index];
  }

  /** A field left out is 0. Which font answers is decided in the context that it is selected into. */
  createFont(request: FontRequest = {}): LogicalFont {
    return this.createFontIndirect(request);
  }

  /** It takes the bytes of a Win16 LOGFONT too. */
  createFontIndirect(request: FontRequest | ArrayBufferView | ArrayBuffer = {}): LogicalFont {
    const logFont =
      ArrayBuffer.isView(request) || request instanceof ArrayBuffer
        ? readLogFont(checkLogFontBytes(request))
        : request;
    if (Array.isArray(logFont)) throw badArgument("a LOGFONT's bytes", 'a Uint8Array', logFont);
    return { kind: 'font', stock: false, logFont: mendLogFont(completeLogFont(logFont)) };
  }

  createPen(style: number, width: number, color: ColorRef): Pen {
    return makePen({ style, width, color });
  }

  createPenIndirect(pen: Partial<LogPen>): Pen {
    return makePen(pen);
  }

  /** A colour that the display lacks is dithered. */
  createSolidBrush(color: ColorRef): Brush {
    return makeBrush({ color });
  }

  createHatchBrush(hatch: number, color: ColorRef): Brush {
    return makeBrush({ style: BS_HATCHED, hatch, color });
  }

  createBrushIndirect(brush: Partial<LogBrush>): Brush {
    return makeBrush(brush);
  }

  /** A monochrome bitmap paints 0 in the context's text colour, and 1 in its background colour. */
  createPatternBrush({ surface }: Bitmap): Brush {
    return { ...this.createDIBPatternBrush(pictureOf(surface)), monochrome: isMono(surface) };
  }

  createDIBPatternBrush(pattern: Picture): Brush {
    return { kind: 'brush', style: BS_PATTERN, color: 0, hatch: 0, pattern };
  }

  /** Select and realize it, and then name its colours with `PALETTEINDEX` or `PALETTERGB`. */
  createPalette(entries: readonly (ColorRef | PaletteEntry)[]): Palette {
    return makePalette(entries);
  }

  createRectRgn(left: number, top: number, right: number, bottom: number): Region {
    return Region.of([orderedRect(left, top, right, bottom)]);
  }

  createEllipticRgn(left: number, top: number, right: number, bottom: number): Region {
    return roundRectRegion(orderedRect(left, top, right, bottom), Infinity, Infinity);
  }

  /** What `roundRect` fills with no pen. With a corner of 0 it is the whole rectangle. */
  createRoundRectRgn(
    left: number,
    top: number,
    right: number,
    bottom: number,
    cornerWidth: number,
    cornerHeight: number,
  ): Region {
    const [width, height] = [cornerWidth, cornerHeight].map((side) =>
      Math.abs(signedWord(side, "a corner's size")),
    );
    return roundRectRegion(orderedRect(left, top, right, bottom), width, height);
  }

  createPolygonRgn(points: readonly Point[], fillMode: number = ALTERNATE): Region {
    const path = points.flatMap(({ x, y }) => [signedWord(x, 'x'), signedWord(y, 'y')]);
    return polygonRegion(path, fillMode === WINDING);
  }

  /** A new region, by `RGN_AND`, `RGN_OR`, `RGN_XOR` or `RGN_DIFF`. */
  combineRgn(one: Region, other: Region, mode: number): Region {
    return one.combine(other, ranged(mode, 'the mode', RGN_AND, RGN_DIFF));
  }
}
