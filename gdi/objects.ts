// What a context can select. They are plain values: there is nothing to delete.

import type { ColorRef } from '../drivers/color.js';
import type { LogFont } from '../drivers/font-structures.js';
import type { Surface } from '../drivers/surface.js';
import type { Picture } from './bitmaps/picture.js';
import { BS_HATCHED, BS_SOLID, HS_DIAGCROSS, PS_INSIDEFRAME, PS_NULL, PS_SOLID } from './constants.js';
import { badArgument, checkColor, ranged, signedWord } from './numbers.js';

/** A request for a font. Each context that it is selected into decides which font answers. */
export interface LogicalFont {
  readonly kind: 'font';
  readonly logFont: LogFont;
  /** A stock font keeps its size in every mapping mode. */
  readonly stock: boolean;
}

/** LOGPEN. */
export interface LogPen {
  readonly style: number;
  /** In logical units. 0 is one pixel in every mapping mode. */
  readonly width: number;
  readonly color: ColorRef;
}

/** What draws lines and outlines. */
export interface Pen extends LogPen {
  readonly kind: 'pen';
}

/** LOGBRUSH. */
export interface LogBrush {
  readonly style: number;
  readonly color: ColorRef;
  readonly hatch: number;
}

/** What fills shapes. It never changes, and may be selected into any number of contexts. */
export interface Brush extends LogBrush {
  readonly kind: 'brush';
  /** With `BS_PATTERN`. Its top left 8 x 8 pixels are used. */
  readonly pattern?: Picture;
  /** The pattern is a monochrome bitmap's: 0 takes the context's text colour, and 1 its background. */
  readonly monochrome?: boolean;
}

/** Select it into a memory context to draw on it. */
export interface Bitmap {
  readonly kind: 'bitmap';
  readonly surface: Surface;
}

/** PALETTEENTRY. */
export interface PaletteEntry {
  readonly color: ColorRef;
  /** `PC_` bits. */
  readonly flags: number;
}

/** The colours that `PALETTEINDEX` and `PALETTERGB` name. */
export interface Palette {
  readonly kind: 'palette';
  readonly entries: readonly PaletteEntry[];
}

/** Windows took the number after the last pen style and after the last hatch, as recordings show. */
export const PS_AFTER_LAST = PS_INSIDEFRAME + 1;
const HS_AFTER_LAST = HS_DIAGCROSS + 1;

export const isInvisible = ({ style }: Pen): boolean => style === PS_NULL || style === PS_AFTER_LAST;

export function makePen({ style = PS_SOLID, width = 0, color = 0 }: Partial<LogPen>): Pen {
  return {
    kind: 'pen',
    style: ranged(style, "a pen's style", PS_SOLID, PS_AFTER_LAST),
    width: Math.abs(signedWord(width, "a pen's width")),
    color: checkColor(color),
  };
}

export function makeBrush({ style = BS_SOLID, color = 0, hatch = 0 }: Partial<LogBrush>): Brush {
  if (style === BS_HATCHED && hatch === HS_AFTER_LAST) return makeBrush({ color });
  return {
    kind: 'brush',
    style: ranged(style, "a brush's style", BS_SOLID, BS_HATCHED),
    color: checkColor(color),
    hatch: style === BS_HATCHED ? ranged(hatch, "a brush's hatch", 0, HS_DIAGCROSS) : 0,
  };
}

const MAX_PALETTE_ENTRIES = 0xffff;

export function makePalette(entries: readonly (ColorRef | PaletteEntry)[]): Palette {
  if (!(entries?.length >= 0)) throw badArgument("a palette's entries", 'an array', entries);
  ranged(entries.length, "a palette's length", 1, MAX_PALETTE_ENTRIES);
  return {
    kind: 'palette',
    entries: entries.map((entry) => {
      const { color, flags } = typeof entry === 'object' ? entry : { color: entry, flags: 0 };
      return { color: checkColor(color) & 0xffffff, flags: ranged(flags, "a palette entry's flags", 0, 255) };
    }),
  };
}
