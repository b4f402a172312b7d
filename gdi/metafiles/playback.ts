import type { ColorRef } from '../../drivers/color.js';
import { Gdi16Error } from '../../drivers/error.js';
import { createSurface, monoFormat } from '../../drivers/framebuffers/create.js';
import { packRow } from '../bitmaps/packed-pixels.js';
import type { IndexedPicture, Picture } from '../bitmaps/picture.js';
import { DEFAULT_PALETTE } from '../constants.js';
import { DeviceContext } from '../context/device-context.js';
import type { Gdi } from '../gdi.js';
import { PALETTEINDEX } from '../graphics/colors.js';
import type { Region } from '../graphics/region.js';
import type { Budget } from '../budget.js';
import { makePalette } from '../objects.js';
import type { Bitmap, Brush, LogicalFont, Palette, PaletteEntry, Pen } from '../objects.js';
import { HandleTable } from './handle-table.js';
import type { TextRecord } from './parameters.js';
import { wasMonochrome, type Area, type BlitRecord } from './read-bitmaps.js';
import type { MetaFile } from './read.js';
import { drawTextRecord } from './text-cost.js';

export type HeldObject = Pen | Brush | LogicalFont | Palette | Region;

const MAX_SAVED = 1024;
/** A saved context keeps its clip, so this is the price of memory. */
const SAVED_RECT_COST = 1000;
const ENTRY_COST = 10;
const REALIZED_ENTRY_COST = 400;

const isKind = <Kind extends HeldObject['kind']>(
  object: HeldObject | undefined,
  kind: Kind,
): object is Extract<HeldObject, { kind: Kind }> => object?.kind === kind;

function bitmapOf({ width, height, pixels }: IndexedPicture): Bitmap {
  const surface = createSurface({ ...monoFormat(), width, height });
  const { bits, widthBytes } = surface;
  for (let y = 0; y < height; y++)
    bits.set(packRow(pixels.subarray(y * width, (y + 1) * width), 1, widthBytes), y * widthBytes);
  return { kind: 'bitmap', surface };
}

/**
 * What the records of one metafile act on. As it stands it does what Windows did.
 * A subclass can come between the file and the context in its mapping, its colours, its blits and its text.
 */
export class Playback {
  readonly handles = new HandleTable<HeldObject>();
  /** The levels that the file saved. It cannot restore any other. */
  private readonly saved: number[] = [];

  constructor(
    readonly gdi: Gdi,
    readonly dc: DeviceContext,
    readonly metafile: MetaFile,
    /** The context that takes the file's mapping and palette. */
    protected readonly reference: DeviceContext = dc,
  ) {}

  /** The context's, to which the playback adds its own work. */
  get budget(): Budget {
    return DeviceContext.canvasOf(this.dc).budget;
  }

  object<Kind extends HeldObject['kind']>(index: number, kind: Kind): Extract<HeldObject, { kind: Kind }> {
    const object = this.handles.at(index);
    if (isKind(object, kind)) return object;
    throw new Gdi16Error('corrupt', `handle ${index} is not a ${kind}`);
  }

  brush(index: number): Brush {
    const brush = this.object(index, 'brush');
    return {
      ...brush,
      color: this.color(brush.color),
      pattern: brush.pattern && this.picture(brush.pattern),
    };
  }

  select(index: number): void {
    const object = this.handles.at(index);
    if (!object) throw new Gdi16Error('corrupt', `handle ${index} holds no object`);
    if (object.kind === 'region') this.clipTo(object);
    else if (object.kind === 'palette') this.selectPalette(object);
    else if (object.kind === 'brush') this.dc.selectObject(this.brush(index));
    else if (object.kind === 'pen') this.dc.selectObject({ ...object, color: this.color(object.color) });
    else this.dc.selectObject(object);
  }

  /** A selected object goes on working. Programs delete handles that are free, which does no harm. */
  delete(index: number): void {
    if (index >= Math.max(this.metafile.objects, this.handles.size))
      throw new Gdi16Error('corrupt', `handle ${index} is outside the table`);
    this.budget.spend(this.handles.size / 8);
    this.handles.delete(index);
  }

  save(): void {
    if (this.saved.length === MAX_SAVED)
      throw new Gdi16Error('too-large', `a metafile cannot save its context over ${MAX_SAVED} deep`);
    this.budget.spend(SAVED_RECT_COST * (DeviceContext.canvasOf(this.dc).state.clip?.rects.length ?? 0));
    this.saved.push(this.dc.saveDC());
    if (this.reference !== this.dc) this.reference.saveDC();
  }

  restore(level: number): void {
    const index = level < 0 ? this.saved.length + level : level - 1;
    if (!(index in this.saved)) throw new Gdi16Error('corrupt', `level ${level} was never saved`);
    this.dc.restoreDC(this.saved.splice(index)[0]);
    if (this.reference !== this.dc) this.reference.restoreDC(index + 1);
    this.budget.spend(this.palette.entries.length);
  }

  setMapMode(mode: number): void {
    this.remap((dc) => dc.setMapMode(mode));
  }

  remap(change: (dc: DeviceContext) => void): void {
    change(this.reference);
  }

  /** The region is in pixels. */
  clipTo(region: Region | null): void {
    this.dc.selectClipRgn(region);
  }

  get palette(): Palette {
    return DeviceContext.canvasOf(this.reference).state.palette;
  }

  selectPalette(palette: Palette): void {
    this.budget.spend(ENTRY_COST * palette.entries.length);
    this.reference.selectPalette(palette);
  }

  realizePalette(): void {
    this.budget.spend(REALIZED_ENTRY_COST * this.palette.entries.length);
    this.reference.realizePalette();
  }

  /** A palette never changes, so another takes the selected one's place. The default one stays as it is. */
  changePalette(entries: readonly PaletteEntry[]): void {
    if (this.palette === this.gdi.getStockObject(DEFAULT_PALETTE)) return;
    this.budget.spend(this.handles.size / 8 + ENTRY_COST * entries.length);
    const palette = makePalette(entries);
    this.handles.replace(this.handles.indexOf(this.palette), palette);
    this.selectPalette(palette);
  }

  /** The colour to draw with for one of the file's. */
  color(color: ColorRef): ColorRef {
    return color >>> 0;
  }

  /** The picture to draw for one of the file's. */
  picture(picture: Picture): Picture {
    if (!picture.palette) return picture;
    this.budget.spend(ENTRY_COST * picture.palette.length);
    return { ...picture, palette: picture.palette.map((color) => this.plainColor(color)) };
  }

  patBlt(to: Area, rop: number): void {
    this.dc.patBlt(...to, rop);
  }

  /** StretchDIBits counts its source's rows from the bottom, and the other blits from the top. */
  blit({ rop, to, from, picture }: BlitRecord, fromBottom: boolean): void {
    const { dc, gdi } = this;
    if (!picture) return dc.stretchBlt(...to, dc, ...from, rop);
    if (fromBottom) return dc.stretchDIBits(...to, ...from, this.picture(picture), rop);
    if (wasMonochrome(picture)) {
      const memory = gdi.createCompatibleDC(dc);
      memory.selectObject(bitmapOf(picture));
      return dc.stretchBlt(...to, memory, ...from, rop);
    }
    const [x, y, width, height] = from;
    // The same rows, counted from the bottom. A negative height includes the row at which it starts, from either end.
    const bottom = picture.height - y - height - (height < 0 ? 2 : 0);
    dc.stretchDIBits(...to, x, bottom, width, height, this.picture(picture), rop);
  }

  /** Pixel for pixel. */
  placePixels(to: Area, [x, y]: Area, picture: Picture): void {
    this.dc.setDIBitsToDevice(...to, x, y, picture);
  }

  drawText(text: TextRecord): void {
    drawTextRecord(this.dc, text);
  }

  /** The RGB that a colour stands for in the file's palette. */
  protected plainColor(color: ColorRef): ColorRef {
    const { entries } = this.palette;
    const byIndex = color >>> 24 === PALETTEINDEX(0) >>> 24;
    return byIndex ? (entries[color & 0xffff] ?? entries[0]).color : color & 0xffffff;
  }
}
