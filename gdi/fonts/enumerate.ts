// EnumFonts and EnumFontFamilies, by which a program lists the fonts. The order and the fields are those of the
// recordings of enumeration.

import type { DeviceFont, Driver } from '../../drivers/driver.js';
import type { LogFont, TextMetric } from '../../drivers/font-structures.js';
import * as win from '../constants.js';
import {
  charSetOf,
  sameName,
  type FontEntry,
  type FontKind,
  type OutlineEntry,
  type TableEntry,
} from './entry.js';
import { fitsDriver } from './image.js';
import { beforeNul, FAMILY_BITS } from './logical-font.js';
import { metricsOf } from './metrics.js';
import { Style } from './outline-header.js';
import { enumeratedMetrics } from './outline-size.js';
import type { FontTable } from './table.js';

/** `type` has `RASTER_FONTTYPE`, `DEVICE_FONTTYPE` and `TRUETYPE_FONTTYPE`. Return 0 or false to stop. */
export type FontCallback = (logFont: LogFont, metrics: TextMetric, type: number) => number | boolean | void;

/** ENUMLOGFONT. Only an outline has the two more names: "Arial Bold" and "Bold". */
export interface EnumLogFont extends LogFont {
  readonly fullName?: string;
  readonly style?: string;
}

/** NEWTEXTMETRIC. Only an outline has the four more fields, and their lengths are in the font's own units. */
export interface NewTextMetric extends TextMetric {
  /** 64 for regular, 32 for bold, 1 for italic. */
  readonly flags?: number;
  readonly sizeEM?: number;
  readonly cellHeight?: number;
  readonly avgWidth?: number;
}

/** A `FontCallback` that may read what more an outline tells. */
export type FontFamilyCallback = (
  logFont: EnumLogFont,
  metrics: NewTextMetric,
  type: number,
) => number | boolean | void;

/** The request that names exactly this font. */
function describe(faceName: string, metrics: TextMetric, kind: FontKind): LogFont {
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
    outPrecision: kind === 'strike' ? win.OUT_STRING_PRECIS : win.OUT_STROKE_PRECIS,
    clipPrecision: win.CLIP_STROKE_PRECIS,
    quality: win.DRAFT_QUALITY,
    pitchAndFamily:
      (metrics.pitchAndFamily & FAMILY_BITS) |
      (metrics.pitchAndFamily & 1 ? win.VARIABLE_PITCH : win.FIXED_PITCH),
    faceName,
  };
}

const listedMetrics = ({ header }: TableEntry): TextMetric => ({
  ...metricsOf(header),
  charSet: charSetOf(header),
});

/** An outline has no size of its own, so its request leaves the size open. */
export const logFontOf = (entry: TableEntry): LogFont => ({
  ...describe(entry.header.face, listedMetrics(entry), entry.kind),
  ...(entry.kind === 'outline' && { height: 0, width: 0 }),
});

type Listing = Parameters<FontFamilyCallback>;

const listFont = (entry: FontEntry): Listing => [
  logFontOf(entry),
  listedMetrics(entry),
  entry.kind === 'strike' ? win.RASTER_FONTTYPE : 0,
];

const listDeviceFont = ({ faceName, metrics }: DeviceFont): Listing => [
  describe(faceName, metrics, 'strike'),
  metrics,
  win.RASTER_FONTTYPE | win.DEVICE_FONTTYPE,
];

const PLAIN_STYLES: readonly number[] = [Style.regular, Style.bold, Style.italic, Style.bold | Style.italic];

function listOutlines(outlines: readonly OutlineEntry[], driver: Driver, byFamily: boolean): Listing[] {
  const taken = new Set<string>();
  return outlines.map((entry) => {
    const { face, fullName, style, styleFlags, em, pixHeight, avgWidth } = entry.header;
    const metrics = { ...enumeratedMetrics(entry, driver.info), charSet: charSetOf(entry.header) };
    if (byFamily) {
      const more = { flags: styleFlags, sizeEM: em, cellHeight: pixHeight, avgWidth };
      const logFont = { ...describe(face, metrics, 'outline'), fullName, style };
      return [logFont, { ...metrics, ...more }, win.TRUETYPE_FONTTYPE];
    }
    // EnumFonts serves programs written for Windows 3.0, which know only regular, bold, italic and bold italic. So any
    // other style is listed as a face of its own, under its full name.
    const flags = styleFlags & (Style.regular | Style.bold | Style.italic);
    const place = `${flags} ${face.toLowerCase()}`;
    const name = PLAIN_STYLES.includes(flags) && !taken.has(place) ? face : fullName;
    taken.add(place);
    return [describe(name, metrics, 'outline'), metrics, win.TRUETYPE_FONTTYPE];
  });
}

/** With a name, every font of that face; without, the first of each face. `byFamily` is for EnumFontFamilies. */
export function enumerateFonts(
  table: FontTable,
  driver: Driver,
  name: string | null,
  byFamily: boolean,
  callback: FontFamilyCallback,
): number {
  const faceName = beforeNul(name ?? '');
  const outlines = table.outlines().filter(({ header }) => !header.hidden);
  const families = new Set(outlines.map(({ header }) => header.face.toLowerCase()));
  const usable = (entry: FontEntry): boolean => fitsDriver(entry, driver.info);
  const isListed = ({ header }: FontEntry): boolean =>
    faceName !== '' ||
    !(families.has(header.face.toLowerCase()) || (table.trueType.only && families.size > 0));
  const listings = [
    ...(driver.enumDFonts?.() ?? []).map(listDeviceFont),
    ...table.entries(usable).filter(usable).filter(isListed).map(listFont),
    ...listOutlines(outlines, driver, byFamily),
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
