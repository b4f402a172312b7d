// First, so that the packed fonts start a bundle: gzip does worse with them amid the code.
import { BUILT_IN_ENTRIES, BUILT_IN_SUBSTITUTES } from './builtin/fonts.js';
import type { ColorRef } from '../drivers/color.js';
import type { Driver } from '../drivers/driver.js';
import { createSurface, isMono } from '../drivers/framebuffers/create.js';
import { type Point } from '../drivers/rect.js';
import { dibOf, type Dib } from './bitmaps/get-dib.js';
import { pictureOf, type Picture } from './bitmaps/picture.js';
import { checkOemCodePage } from './charsets/code-pages.js';
import {
  ALTERNATE,
  BS_HATCHED,
  BS_PATTERN,
  RGN_AND,
  RGN_DIFF,
  TT_AVAILABLE,
  TT_ENABLED,
  WINDING,
} from './constants.js';
import { Canvas } from './context/canvas.js';
import { checkContext, DeviceContext, monoBitmap } from './context/device-context.js';
import { describeObject, type Descriptions, type GdiObject } from './describe-object.js';
import type { ReadOptions } from './fontfile/read.js';
import type { TableEntry } from './fonts/entry.js';
import { beforeNul, completeLogFont, mendLogFont, type FontRequest } from './fonts/logical-font.js';
import { readEntries } from './fonts/read-entries.js';
import type { FontBytes, OutlineOptions } from './fonts/read-outlines.js';
import { supplierWithOutlines, type FontSupplier } from './fonts/supplier.js';
import { FontTable, type BootRole, type TrueTypeOptions } from './fonts/table.js';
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
export interface FontResourceOptions extends ReadOptions, OutlineOptions {
  /** Makes the file one of the three that Windows booted with, from which stock fonts come. */
  readonly role?: BootRole;
}

/** RASTERIZER_STATUS. */
export interface RasterizerCaps {
  readonly size: number;
  /** `TT_AVAILABLE` and `TT_ENABLED`. */
  readonly flags: number;
  readonly languageID: number;
}

const US_ENGLISH = 0x409;

function checkFile(file: FontBytes): FontBytes {
  if (file instanceof Uint8Array || (typeof file?.read === 'function' && Number.isInteger(file.length)))
    return file;
  throw badArgument('a font file', 'a Uint8Array', file);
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
  static withOnly(entries: TableEntry | readonly TableEntry[], oemCodePage?: number): Gdi {
    const gdi = new Gdi({ builtInFonts: false, oemCodePage });
    gdi.table.add(new Uint8Array(0), undefined, () => [entries].flat());
    return gdi;
  }

  /** @internal Where outlines come from that were not added. */
  get fontSupplier(): FontSupplier | undefined {
    return this.table.supplier;
  }

  /** @internal */
  set fontSupplier(supplier: FontSupplier | undefined) {
    this.table.supplier = supplier;
  }

  /** @internal Takes what it lacks from where `other` does, and from the outlines of `other`. */
  borrowFrom(other: Gdi): void {
    this.table.supplier = supplierWithOutlines(other.table);
  }

  /**
   * Adds the fonts of any Windows font file, or of a TTF, TTC or WOFF file, and returns how many. They replace
   * built-in fonts of their names. In place of the bytes it takes `{ length, read }`, and reads only what it needs.
   */
  addFontResource(bytes: FontBytes, options: FontResourceOptions = {}): number {
    const { table } = this;
    const { role } = options;
    if (role !== undefined && !['system', 'fixed', 'oem'].includes(role))
      throw badArgument('the role', 'system, fixed or oem', role);
    return table.add(checkFile(bytes), role, (file) => readEntries(file, options, table.trueType.enable));
  }

  /** Undoes one `addFontResource` of the same bytes. Returns false if there was none. */
  removeFontResource(bytes: FontBytes): boolean {
    return this.table.remove(checkFile(bytes));
  }

  /** WIN.INI's `[TrueType]`. What is left out stays as it is. */
  setTrueTypeOptions(options: TrueTypeOptions): void {
    if (!(options instanceof Object))
      throw badArgument('the options', '{ enable, only, ifCollisions }', options);
    const old = this.table.trueType;
    const { enable = old.enable, only = old.only, ifCollisions = old.ifCollisions } = options;
    this.table.trueType = { enable, only, ifCollisions };
  }

  /** Until it has an outline, a Gdi answers as a Windows with TrueType off. */
  getRasterizerCaps(): RasterizerCaps {
    const isOn = this.table.outlines().length > 0;
    return { size: 6, flags: isOn ? TT_AVAILABLE | TT_ENABLED : 0, languageID: isOn ? US_ENGLISH : 0 };
  }

  /** A line of WIN.INI's `[FontSubstitutes]`: `face` may answer requests for `name`. */
  setFontSubstitute(name: string, face: string): void {
    this.table.setSubstitute(beforeNul(name), beforeNul(face));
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
