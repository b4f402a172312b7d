// What each record does when it is played.

import { Gdi16Error } from '../../drivers/error.js';
import { PC_RESERVED } from '../constants.js';
import type { DeviceContext } from '../context/device-context.js';
import type { ArcArguments } from '../context/shapes.js';
import { makePalette, type PaletteEntry } from '../objects.js';
import {
  readArguments,
  readExtTextOut,
  readPoints,
  readPolygons,
  readTextOut,
  type RecordReader,
} from './parameters.js';
import type { HeldObject, Playback } from './playback.js';
import { readBlit, readDIBitsToDevice, readStretchDIBits } from './read-bitmaps.js';
import * as objects from './read-objects.js';
import type { MetaRecord, RecordName } from './records.js';

export type Handler = (playback: Playback, reader: RecordReader, record: MetaRecord) => void;

const ignored: Handler = () => {};

/** A call of `count` plain numbers. */
const plain =
  (count: number, call: (dc: DeviceContext, ...values: ArcArguments) => unknown): Handler =>
  ({ dc }, reader) => {
    const [a, b, c, d, e, f, g, h] = readArguments(reader, count);
    call(dc, a, b, c, d, e, f, g, h);
  };

const mapping =
  (count: number, call: (dc: DeviceContext, ...values: number[]) => unknown): Handler =>
  (playback, reader) => {
    const values = readArguments(reader, count);
    playback.remap((dc) => call(dc, ...values));
  };

/** A call of a point and a colour. */
const atPoint =
  (call: (dc: DeviceContext, x: number, y: number, color: number) => unknown): Handler =>
  (playback, reader) => {
    const color = playback.color(reader.u32('the colour'));
    const [x, y] = readArguments(reader, 2);
    call(playback.dc, x, y, color);
  };

const creating =
  (read: (reader: RecordReader, playback: Playback) => HeldObject): Handler =>
  (playback, reader) => {
    const index = playback.handles.add(null);
    playback.handles.replace(index, read(reader, playback));
  };

const obsolete = creating(() => {
  throw new Gdi16Error('unsupported', 'Windows 3.1 does not play it');
});

const handle = (reader: RecordReader): number => reader.u16('the handle');

const settingEntries =
  (mayChange: (old: PaletteEntry) => boolean): Handler =>
  (playback, reader) => {
    const start = reader.u16('the first entry');
    const given = objects.readPaletteEntries(reader);
    playback.changePalette(
      playback.palette.entries.map((old, index) => (mayChange(old) ? (given[index - start] ?? old) : old)),
    );
  };

const blit: Handler = (playback, reader, record) => playback.blit(readBlit(reader, record), false);

const HANDLERS: Record<Exclude<RecordName, 'EOF' | 'Escape' | 'SetLayout'>, Handler> = {
  SaveDC: (playback) => playback.save(),
  RestoreDC: (playback, reader) => playback.restore(reader.i16('the level')),
  SetBkColor: (playback, reader) => playback.dc.setBkColor(playback.color(reader.u32('the colour'))),
  SetBkMode: plain(1, (dc, mode) => dc.setBkMode(mode)),
  SetROP2: plain(1, (dc, mode) => dc.setROP2(mode)),
  SetPolyFillMode: plain(1, (dc, mode) => dc.setPolyFillMode(mode)),
  SetStretchBltMode: plain(1, (dc, mode) => dc.setStretchBltMode(mode)),
  // Early Windows could take coordinates relative to the current position. Windows 3.0 dropped that.
  SetRelAbs: ignored,

  SetMapMode: (playback, reader) => playback.setMapMode(reader.i16('the mode')),
  SetWindowOrg: mapping(2, (dc, x, y) => dc.setWindowOrg(x, y)),
  SetWindowExt: mapping(2, (dc, cx, cy) => dc.setWindowExt(cx, cy)),
  SetViewportOrg: mapping(2, (dc, x, y) => dc.setViewportOrg(x, y)),
  SetViewportExt: mapping(2, (dc, cx, cy) => dc.setViewportExt(cx, cy)),
  OffsetWindowOrg: mapping(2, (dc, dx, dy) => dc.offsetWindowOrg(dx, dy)),
  OffsetViewportOrg: mapping(2, (dc, dx, dy) => dc.offsetViewportOrg(dx, dy)),
  ScaleWindowExt: mapping(4, (dc, a, b, c, d) => dc.scaleWindowExt(a, b, c, d)),
  ScaleViewportExt: mapping(4, (dc, a, b, c, d) => dc.scaleViewportExt(a, b, c, d)),

  ExcludeClipRect: plain(4, (dc, left, top, right, bottom) => dc.excludeClipRect(left, top, right, bottom)),
  IntersectClipRect: plain(4, (dc, left, top, right, bottom) =>
    dc.intersectClipRect(left, top, right, bottom),
  ),
  OffsetClipRgn: plain(2, (dc, dx, dy) => dc.offsetClipRgn(dx, dy)),
  SelectClipRegion(playback, reader) {
    const index = handle(reader);
    const liftsClip = index === 0 && playback.handles.at(0)?.kind !== 'region';
    playback.clipTo(liftsClip ? null : playback.object(index, 'region'));
  },

  CreatePenIndirect: creating(objects.readPen),
  CreateBrushIndirect: creating(objects.readBrush),
  CreateFontIndirect: creating((reader, { gdi }) => gdi.createFont(objects.readFont(reader))),
  CreatePatternBrush: creating(objects.readOldPatternBrush),
  DibCreatePatternBrush: creating(objects.readPatternBrush),
  CreateRegion: creating(objects.readRegion),
  CreateBrush: obsolete,
  CreateBitmap: obsolete,
  CreateBitmapIndirect: obsolete,
  SelectObject: (playback, reader) => playback.select(handle(reader)),
  DeleteObject: (playback, reader) => playback.delete(handle(reader)),

  CreatePalette: creating((reader) => makePalette(objects.readPaletteEntries(reader.skip(2)))),
  SelectPalette: (playback, reader) => playback.selectPalette(playback.object(handle(reader), 'palette')),
  RealizePalette: (playback) => playback.realizePalette(),
  SetPalEntries: settingEntries(() => true),
  AnimatePalette(playback, reader, record) {
    settingEntries(({ flags }) => (flags & PC_RESERVED) !== 0)(playback, reader, record);
    playback.realizePalette();
  },
  ResizePalette(playback, reader) {
    const length = objects.checkPaletteSize(reader.u16('the count of entries'));
    const { entries } = playback.palette;
    playback.changePalette(Array.from({ length }, (_, index) => entries[index] ?? { color: 0, flags: 0 }));
  },

  SetTextColor: (playback, reader) => playback.dc.setTextColor(playback.color(reader.u32('the colour'))),
  SetTextAlign: plain(1, (dc, align) => dc.setTextAlign(align & 0xffff)),
  SetTextCharacterExtra: plain(1, (dc, extra) => dc.setTextCharacterExtra(extra)),
  SetTextJustification: plain(2, (dc, extra, breaks) => dc.setTextJustification(extra, breaks)),
  // Its one flag would only keep the mapper from fonts made for other displays.
  SetMapperFlags: ignored,
  TextOut: (playback, reader) => playback.drawText(readTextOut(reader)),
  ExtTextOut: (playback, reader) => playback.drawText(readExtTextOut(reader)),

  MoveTo: plain(2, (dc, x, y) => dc.moveTo(x, y)),
  LineTo: plain(2, (dc, x, y) => dc.lineTo(x, y)),
  Rectangle: plain(4, (dc, left, top, right, bottom) => dc.rectangle(left, top, right, bottom)),
  Ellipse: plain(4, (dc, left, top, right, bottom) => dc.ellipse(left, top, right, bottom)),
  RoundRect: plain(6, (dc, left, top, right, bottom, cx, cy) =>
    dc.roundRect(left, top, right, bottom, cx, cy),
  ),
  Arc: plain(8, (dc, ...arc) => dc.arc(...arc)),
  Chord: plain(8, (dc, ...arc) => dc.chord(...arc)),
  Pie: plain(8, (dc, ...arc) => dc.pie(...arc)),
  Polyline: ({ dc }, reader) => dc.polyline(readPoints(reader)),
  Polygon: ({ dc }, reader) => dc.polygon(readPoints(reader)),
  PolyPolygon: ({ dc }, reader) => dc.polyPolygon(readPolygons(reader)),
  SetPixel: atPoint((dc, x, y, color) => dc.setPixel(x, y, color)),
  FloodFill: atPoint((dc, x, y, color) => dc.floodFill(x, y, color)),
  ExtFloodFill(playback, reader, record) {
    const type = reader.u16('the type');
    atPoint((dc, x, y, color) => dc.extFloodFill(x, y, color, type))(playback, reader, record);
  },

  PaintRegion: (playback, reader) => playback.dc.paintRgn(playback.object(handle(reader), 'region')),
  InvertRegion: (playback, reader) => playback.dc.invertRgn(playback.object(handle(reader), 'region')),
  FillRegion: (playback, reader) =>
    playback.dc.fillRgn(playback.object(handle(reader), 'region'), playback.brush(handle(reader))),
  FrameRegion(playback, reader) {
    const [region, brush] = [playback.object(handle(reader), 'region'), playback.brush(handle(reader))];
    const [width, height] = readArguments(reader, 2);
    playback.dc.frameRgn(region, brush, width, height);
  },

  PatBlt(playback, reader) {
    const rop = reader.u32('the raster operation');
    const [x, y, width, height] = readArguments(reader, 4);
    playback.patBlt([x, y, width, height], rop);
  },
  BitBlt: blit,
  StretchBlt: blit,
  DibBitBlt: blit,
  DibStretchBlt: blit,
  StretchDIBits(playback, reader) {
    const record = readStretchDIBits(reader);
    if (record.picture) playback.blit(record, true);
    else playback.patBlt(record.to, record.rop);
  },
  SetDIBitsToDevice(playback, reader) {
    const { to, from, picture } = readDIBitsToDevice(reader);
    playback.placePixels(to, from, playback.picture(picture));
  },
};

const byName: Partial<Record<string, Handler>> = HANDLERS;

export const handlerFor = (record: MetaRecord): Handler | undefined => byName[record.name];
