import type { DeviceFont, Driver } from '../../drivers/driver.js';
import type { LogFont, TextMetric } from '../../drivers/font-structures.js';
import * as win from '../constants.js';
import { charSetOf, sameName, type FontEntry } from './entry.js';
import { fitsDriver } from './image.js';
import { FAMILY_BITS } from './logical-font.js';
import { metricsOf } from './metrics.js';
import type { FontTable } from './table.js';

/** `type` has `RASTER_FONTTYPE` and `DEVICE_FONTTYPE`. Return 0 or false to stop. */
export type FontCallback = (logFont: LogFont, metrics: TextMetric, type: number) => number | boolean | void;

/** The request that names exactly this font. */
function describe(faceName: string, metrics: TextMetric, vector: boolean): LogFont {
  return {
    height: metrics.height,
    width: metrics.aveCharWidth,
    escapement: 0,
    orientation: 0,
    weight: metrics.weight,
    italic: metrics.italic,
    underline: metrics.underlined,
    strikeOut: metrics.struckOut,
    charSet: metrics.charSet,
    outPrecision: vector ? win.OUT_STROKE_PRECIS : win.OUT_STRING_PRECIS,
    clipPrecision: win.CLIP_STROKE_PRECIS,
    quality: win.DRAFT_QUALITY,
    pitchAndFamily:
      (metrics.pitchAndFamily & FAMILY_BITS) |
      (metrics.pitchAndFamily & 1 ? win.VARIABLE_PITCH : win.FIXED_PITCH),
    faceName,
  };
}

export const logFontOf = ({ header }: FontEntry): LogFont => ({
  ...describe(header.face, metricsOf(header), header.vector),
  charSet: charSetOf(header),
});

type Listing = Parameters<FontCallback>;

const listEntry = (entry: FontEntry): Listing => [
  logFontOf(entry),
  metricsOf(entry.header),
  entry.header.vector ? 0 : win.RASTER_FONTTYPE,
];

const listDeviceFont = ({ faceName, metrics }: DeviceFont): Listing => [
  describe(faceName, metrics, false),
  metrics,
  win.RASTER_FONTTYPE | win.DEVICE_FONTTYPE,
];

/** With a name, every font of that face; without, the first of each face. */
export function enumerateFonts(
  table: FontTable,
  driver: Driver,
  faceName: string | null,
  callback: FontCallback,
): number {
  const usable = (entry: FontEntry): boolean => fitsDriver(entry, driver.info);
  const listings = [
    ...(driver.enumDFonts?.() ?? []).map(listDeviceFont),
    ...table.entries(usable).filter(usable).map(listEntry),
  ];
  const seen = new Set<string>();
  let result = 1;
  for (const [logFont, metrics, type] of listings) {
    const key = logFont.faceName.toLowerCase();
    if (faceName ? !sameName(logFont.faceName, faceName) : seen.has(key)) continue;
    seen.add(key);
    result = Number(callback({ ...logFont, faceName: faceName || logFont.faceName }, metrics, type) ?? 1);
    if (result === 0) break;
  }
  return result;
}
