import type { GdiInfo } from '../../drivers/gdi-info.js';
import * as win from '../constants.js';

const WINDOWS_3_1 = 0x30a;
const RASTER_DISPLAY = 1;
const STYLED_POLYLINES = 0x22;
const SCAN_LINES = 8;
const STYLE_LENGTH = 46;
const MAP_MODES = 48;

/** GetDeviceCaps reads the word at any byte of GDIINFO, named or not. */
export function deviceCap(info: GdiInfo, index: number): number {
  const fields: [at: number, ...words: number[]][] = [
    [win.DRIVERVERSION, WINDOWS_3_1, RASTER_DISPLAY],
    [win.HORZSIZE, info.horzSize, info.vertSize, info.horzRes, info.vertRes],
    [win.BITSPIXEL, info.bitsPixel, info.planes, info.numBrushes, info.numPens],
    [win.NUMFONTS, info.numFonts, info.numColors],
    [win.LINECAPS, STYLED_POLYLINES, SCAN_LINES, info.text, info.clip, info.raster],
    [win.ASPECTX, info.aspectX, info.aspectY, info.aspectXY],
    [STYLE_LENGTH, 2 * info.aspectXY],
    [MAP_MODES, ...info.mapModes.flat()],
    [win.LOGPIXELSX, info.logPixelsX, info.logPixelsY],
    [win.SIZEPALETTE, info.palColors, info.palReserved, info.palResolution],
  ];
  const structure = new DataView(new ArrayBuffer(win.COLORRES + 2));
  for (const [at, ...words] of fields)
    words.forEach((word, count) => structure.setInt16(at + 2 * count, word, true));
  return index >= 0 && index <= win.COLORRES ? structure.getInt16(index, true) : 0;
}
