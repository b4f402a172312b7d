import type { ColorRef } from '../../drivers/color.js';
import {
  checkBkMode,
  checkPalette,
  checkPolyFillMode,
  checkRop2,
  checkStretchMode,
  checkTextAlign,
} from '../context/arguments.js';
import type { Region } from '../graphics/region.js';
import { badArgument, checkColor } from '../numbers.js';
import type { Brush, LogicalFont, Palette, Pen } from '../objects.js';
import { HandleTable } from './handle-table.js';
import type { HeldObject } from './playback.js';
import type { Placeable } from './read.js';
import type { RecordName } from './records.js';
import { creationOf } from './write-objects.js';
import { Parameters, RecordWriter } from './write.js';

/** A metafile context has no settings of its own to give back, so its calls return 1, as Windows' are recorded to. */
export type Recorded = 1;

/** The calls of a metafile context that change its objects and settings. */
export abstract class SettingRecorder {
  private readonly writer = new RecordWriter();
  private readonly handles = new HandleTable<HeldObject>();
  /** Strings are encoded for this one. */
  protected font: LogicalFont | null = null;
  private readonly savedFonts: (LogicalFont | null)[] = [];

  /** Ends the recording, and gives the .WMF file. */
  close({ placeable }: { readonly placeable?: Placeable | null } = {}): Uint8Array<ArrayBuffer> {
    return this.writer.close(this.handles.size, placeable);
  }

  /** An object is created in the file when it is first selected, as in the recordings of metafiles. */
  selectObject(object: LogicalFont | Pen | Brush): Recorded {
    this.call('SelectObject', this.handleOf(object));
    if (object.kind === 'font') this.font = object;
    return 1;
  }

  /** Frees the object's place in the file's handle table. Returns false if it has none. */
  deleteObject(object: HeldObject): boolean {
    const index = this.handles.indexOf(object);
    if (index < 0) return false;
    this.call('DeleteObject', index);
    this.handles.delete(index);
    return true;
  }

  selectPalette(palette: Palette): Recorded {
    checkPalette(palette);
    return this.call('SelectPalette', this.handleOf(palette));
  }

  realizePalette(): Recorded {
    return this.call('RealizePalette');
  }

  saveDC(): Recorded {
    this.savedFonts.push(this.font);
    return this.call('SaveDC');
  }

  restoreDC(level = -1): Recorded {
    this.call('RestoreDC', level);
    const index = level < 0 ? this.savedFonts.length + level : level - 1;
    if (index in this.savedFonts) [this.font] = this.savedFonts.splice(index);
    return 1;
  }

  setTextColor(color: ColorRef): Recorded {
    return this.record('SetTextColor', new Parameters().u32(checkColor(color)));
  }

  setBkColor(color: ColorRef): Recorded {
    return this.record('SetBkColor', new Parameters().u32(checkColor(color)));
  }

  setBkMode(mode: number): Recorded {
    return this.call('SetBkMode', checkBkMode(mode));
  }

  setROP2(mode: number): Recorded {
    return this.call('SetROP2', checkRop2(mode));
  }

  setPolyFillMode(mode: number): Recorded {
    return this.call('SetPolyFillMode', checkPolyFillMode(mode));
  }

  setStretchBltMode(mode: number): Recorded {
    return this.call('SetStretchBltMode', checkStretchMode(mode));
  }

  setTextAlign(align: number): Recorded {
    return this.record('SetTextAlign', new Parameters().u16(checkTextAlign(align)));
  }

  setTextCharacterExtra(extra: number): Recorded {
    return this.call('SetTextCharacterExtra', extra);
  }

  setTextJustification(extra: number, breakCount: number): Recorded {
    return this.call('SetTextJustification', extra, breakCount);
  }

  setMapMode(mode: number): Recorded {
    return this.call('SetMapMode', mode);
  }

  setWindowOrg(x: number, y: number): Recorded {
    return this.call('SetWindowOrg', x, y);
  }

  offsetWindowOrg(dx: number, dy: number): Recorded {
    return this.call('OffsetWindowOrg', dx, dy);
  }

  setWindowExt(cx: number, cy: number): Recorded {
    return this.call('SetWindowExt', cx, cy);
  }

  scaleWindowExt(xNum: number, xDenom: number, yNum: number, yDenom: number): Recorded {
    return this.call('ScaleWindowExt', xNum, xDenom, yNum, yDenom);
  }

  setViewportOrg(x: number, y: number): Recorded {
    return this.call('SetViewportOrg', x, y);
  }

  offsetViewportOrg(dx: number, dy: number): Recorded {
    return this.call('OffsetViewportOrg', dx, dy);
  }

  setViewportExt(cx: number, cy: number): Recorded {
    return this.call('SetViewportExt', cx, cy);
  }

  scaleViewportExt(xNum: number, xDenom: number, yNum: number, yDenom: number): Recorded {
    return this.call('ScaleViewportExt', xNum, xDenom, yNum, yDenom);
  }

  intersectClipRect(left: number, top: number, right: number, bottom: number): Recorded {
    return this.call('IntersectClipRect', left, top, right, bottom);
  }

  excludeClipRect(left: number, top: number, right: number, bottom: number): Recorded {
    return this.call('ExcludeClipRect', left, top, right, bottom);
  }

  offsetClipRgn(dx: number, dy: number): Recorded {
    return this.call('OffsetClipRgn', dx, dy);
  }

  /** Handle 0 stands for no region, so one that is there is selected as any other object is. */
  selectClipRgn(region: Region | null): Recorded {
    if (region === null) return this.call('SelectClipRegion', 0);
    return this.withRegion(region, (handle) => this.call('SelectObject', handle));
  }

  /** A region is in the file only for the length of one call, so it never lingers as handle 0. */
  protected withRegion(region: Region, use: (handle: number) => void): Recorded {
    if (region?.kind !== 'region') throw badArgument('the region', 'one that a Gdi made', region);
    try {
      use(this.handleOf(region));
    } finally {
      this.deleteObject(region);
    }
    return 1;
  }

  protected handleOf(object: HeldObject): number {
    const known = object ? this.handles.indexOf(object) : -1;
    if (known >= 0) return known;
    this.writer.add(...creationOf(object));
    return this.handles.add(object);
  }

  protected call(name: RecordName, ...values: number[]): Recorded {
    return this.record(name, new Parameters().arguments(...values));
  }

  protected record(name: RecordName, parameters: Parameters): Recorded {
    this.writer.add(name, parameters);
    return 1;
  }
}
