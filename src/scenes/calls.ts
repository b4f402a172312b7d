// The calls that a scene can make.

import type { Point } from '../../drivers/rect.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { Region } from '../../gdi/graphics/region.js';
import { playMetaFile } from '../../gdi/metafiles/play.js';
import { readMetaFile } from '../../gdi/metafiles/read.js';
import type { StockObjects } from '../../gdi/stock-objects.js';
import { action, query, withoutResult, type Call, type CallTarget } from './call.js';
import { FONT_QUERIES } from './font-queries.js';
import { region } from './region.js';
import { bottomRows, inBitmap, picture } from './pictures.js';
import {
  flag,
  hexBytes,
  listOf,
  number,
  numbers,
  orNull,
  point,
  rect,
  string,
  structure,
  text,
} from './values.js';

/** The methods of a context that take numbers alone. */
type NumericMethod = {
  [Name in keyof DeviceContext]: DeviceContext[Name] extends (...values: infer Taken) => unknown
    ? Taken extends (number | undefined)[]
      ? Name
      : never
    : never;
}[keyof DeviceContext];

/** Calls that are methods of the same name, by how many numbers each takes. */
function numeric(counts: Partial<Record<NumericMethod, number>>): [string, Call][] {
  return Object.entries(counts).map(([method, count]) => [
    method[0].toUpperCase() + method.slice(1),
    query(
      Array.from({ length: count }, () => number),
      ({ dc }, ...values) => Reflect.apply(dc[method as NumericMethod], dc, values),
    ),
  ]);
}

const NUMERIC_ACTIONS = numeric({
  setTextColor: 1,
  setBkColor: 1,
  setBkMode: 1,
  setTextAlign: 1,
  setTextCharacterExtra: 1,
  setTextJustification: 2,
  setROP2: 1,
  setPolyFillMode: 1,
  setStretchBltMode: 1,
  setBrushOrg: 2,
  saveDC: 0,
  restoreDC: 1,
  realizePalette: 0,
  setMapMode: 1,
  setWindowOrg: 2,
  setWindowExt: 2,
  setViewportOrg: 2,
  setViewportExt: 2,
  offsetWindowOrg: 2,
  offsetViewportOrg: 2,
  scaleWindowExt: 4,
  scaleViewportExt: 4,
  intersectClipRect: 4,
  excludeClipRect: 4,
  offsetClipRgn: 2,
  moveTo: 2,
  lineTo: 2,
  rectangle: 4,
  roundRect: 6,
  ellipse: 4,
  arc: 8,
  chord: 8,
  pie: 8,
  patBlt: 5,
  setPixel: 3,
  floodFill: 3,
  extFloodFill: 4,
});

const NUMERIC_QUERIES = numeric({
  getDeviceCaps: 1,
  getNearestColor: 1,
  getPixel: 2,
  getTextMetrics: 0,
  getTextFace: 0,
  getCharWidth: 2,
  getTextColor: 0,
  getBkColor: 0,
  getBkMode: 0,
  getTextAlign: 0,
  getTextCharacterExtra: 0,
  getROP2: 0,
  getPolyFillMode: 0,
  getStretchBltMode: 0,
  getBrushOrg: 0,
  getCurrentPosition: 0,
  getMapMode: 0,
  getWindowOrg: 0,
  getWindowExt: 0,
  getViewportOrg: 0,
  getViewportExt: 0,
});

const logFont = structure({
  height: number,
  width: number,
  escapement: number,
  orientation: number,
  weight: number,
  italic: flag,
  underline: flag,
  strikeOut: flag,
  charSet: number,
  outPrecision: number,
  clipPrecision: number,
  quality: number,
  pitchAndFamily: number,
  faceName: string,
});
const logPen = structure({ style: number, width: number, color: number });
const logBrush = structure({ style: number, color: number, hatch: number });
/** x, y, width and height. */
const area = [number, number, number, number] as const;
const points = listOf(point);
const pairs = (list: Point[]): number[][] => list.map(({ x, y }) => [x, y]);

function selectStockObject({ gdi, dc }: CallTarget, index: number): void {
  // getStockObject refuses any other number.
  const object = gdi.getStockObject(index as keyof StockObjects);
  if (object.kind === 'palette') dc.selectPalette(object);
  else dc.selectObject(object);
}

const OTHER_CALLS: Record<string, Call> = {
  SelectFont: action([logFont], ({ gdi, dc }, font) => dc.selectObject(gdi.createFont(font))),
  SelectPen: action([logPen], ({ gdi, dc }, pen) => dc.selectObject(gdi.createPenIndirect(pen))),
  SelectBrush: action([logBrush], ({ gdi, dc }, brush) => dc.selectObject(gdi.createBrushIndirect(brush))),
  SelectPalette: action([numbers], ({ gdi, dc }, colors) => dc.selectPalette(gdi.createPalette(colors))),
  SelectStockObject: action([number], selectStockObject),
  SelectClipRgn: action([orNull(listOf(rect))], ({ gdi, dc }, rects) => {
    const parts = rects?.flatMap(
      ({ left, top, right, bottom }) => gdi.createRectRgn(left, top, right, bottom).rects,
    );
    dc.selectClipRgn(parts ? Region.of(parts) : null);
  }),

  TextOut: action([number, number, text], ({ dc }, ...values) => dc.textOut(...values)),
  ExtTextOut: action([number, number, number, orNull(rect), text, orNull(numbers)], ({ dc }, ...values) =>
    dc.extTextOut(...values),
  ),
  DrawText: query([text, rect, number], ({ dc }, drawn, box, format) => ({
    height: dc.drawText(drawn, box, format),
    rect: [box.left, box.top, box.right, box.bottom],
  })),
  TabbedTextOut: query([number, number, text, orNull(numbers), number], ({ dc }, ...values) =>
    dc.tabbedTextOut(...values),
  ),
  GrayString: action([logBrush, text, number, number, number, number], ({ gdi, dc }, brush, ...values) =>
    dc.grayString(gdi.createBrushIndirect(brush), ...values),
  ),
  GetTextExtent: query([text], ({ dc }, measured) => dc.getTextExtent(measured)),
  GetTabbedTextExtent: query([text, orNull(numbers)], ({ dc }, ...values) =>
    dc.getTabbedTextExtent(...values),
  ),
  // As in a metafile, it is accepted and has no effect.
  SetMapperFlags: action([number], (_target, _flags: number) => {}),

  GetClipBox: query([], ({ dc }) => {
    const { left, top, right, bottom } = dc.getClipBox();
    return [left, top, right, bottom];
  }),
  LPtoDP: query([points], ({ dc }, list) => pairs(dc.lpToDP(list))),
  DPtoLP: query([points], ({ dc }, list) => pairs(dc.dpToLP(list))),
  Polyline: action([points], ({ dc }, list) => dc.polyline(list)),
  Polygon: action([points], ({ dc }, list) => dc.polygon(list)),
  PolyPolygon: action([listOf(points)], ({ dc }, lists) => dc.polyPolygon(lists)),
  FillRgn: action([region, logBrush], ({ gdi, dc }, makeRegion, brush) =>
    dc.fillRgn(makeRegion(gdi), gdi.createBrushIndirect(brush)),
  ),
  PlayMetaFile: action([hexBytes], ({ gdi, dc }, bytes) => playMetaFile(gdi, dc, readMetaFile(bytes))),
  BitBlt: action(
    [...area, picture, number, number, number],
    ({ gdi, dc }, x, y, width, height, shown, ...rest) =>
      dc.bitBlt(x, y, width, height, inBitmap(gdi, dc, shown), ...rest),
  ),
  StretchBlt: action(
    [...area, picture, ...area, number],
    ({ gdi, dc }, x, y, width, height, shown, ...rest) =>
      dc.stretchBlt(x, y, width, height, inBitmap(gdi, dc, shown), ...rest),
  ),
  StretchDIBits: action([...area, ...area, picture, number], ({ dc }, ...values) =>
    dc.stretchDIBits(...values),
  ),
  SetDIBitsToDevice: action(
    [...area, number, number, number, number, picture],
    ({ dc }, x, y, width, height, sourceX, sourceY, firstScan, scans, shown) =>
      dc.setDIBitsToDevice(x, y, width, height, sourceX, sourceY - firstScan, bottomRows(shown, scans)),
  ),
  FillRect: action([rect, logBrush], ({ gdi, dc }, box, brush) =>
    dc.fillRect(box, gdi.createBrushIndirect(brush)),
  ),
};

export const CALLS: ReadonlyMap<string, Call> = new Map([
  ...NUMERIC_ACTIONS.map(([name, call]): [string, Call] => [name, withoutResult(call)]),
  ...NUMERIC_QUERIES,
  ...Object.entries(FONT_QUERIES),
  ...Object.entries(OTHER_CALLS),
]);
