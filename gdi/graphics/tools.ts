// Logical pens and brushes, as pixel values.

import { NO_PIXEL, OPAQUE, type PhysicalBrush, type PhysicalPen } from '../../drivers/driver.js';
import { SOLID_DASHES } from '../../drivers/line.js';
import type { Point } from '../../drivers/rect.js';
import { brushOf } from '../../drivers/rop.js';
import { colorAt } from '../bitmaps/picture.js';
import { BS_HATCHED, BS_NULL } from '../constants.js';
import type { Brush, Pen } from '../objects.js';
import { THROUGH_PALETTE, type Colors } from './colors.js';
import type { Budget } from '../budget.js';

/** The settings of a context that show in its pen and brush. */
export interface ToolSettings {
  readonly textColor: number;
  readonly bkColor: number;
  readonly bkMode: number;
  readonly brushOrg: Point;
}

const BRUSH_COST = 1000;

/** From `PS_SOLID` to `PS_DASHDOTDOT`. */
const DASHES = [SOLID_DASHES, 0xe7, 0x55, 0x27, 0x57];

const level = (_x: number, y: number): boolean => y === 4;
const upright = (x: number): boolean => x === 4;
const falling = (x: number, y: number): boolean => x === y;
const rising = (x: number, y: number): boolean => x + y === 7;
/** From `HS_HORIZONTAL` to `HS_DIAGCROSS`. */
const HATCHES = [[level], [upright], [falling], [rising], [level, upright], [falling, rising]];

const gapPixel = (settings: ToolSettings, colors: Colors): number =>
  settings.bkMode === OPAQUE ? colors.pixelOf(settings.bkColor) : NO_PIXEL;

export function realizePen(pen: Pen, settings: ToolSettings, colors: Colors): PhysicalPen {
  const dashes = DASHES[pen.style] ?? SOLID_DASHES;
  return { pixel: colors.pixelOf(pen.color), dashes, gapPixel: gapPixel(settings, colors) };
}

function patternOf(brush: Brush, settings: ToolSettings, colors: Colors): (x: number, y: number) => number {
  const { pattern } = brush;
  if (pattern) {
    return (x, y) => {
      const at = (y % pattern.height) * pattern.width + (x % pattern.width);
      if (!brush.monochrome) return colors.pixelOf(THROUGH_PALETTE | colorAt(pattern, at));
      return colors.pixelOf(pattern.pixels[at] ? settings.bkColor : settings.textColor);
    };
  }
  if (brush.style === BS_HATCHED) {
    const [ink, gap] = [colors.pixelOf(brush.color), gapPixel(settings, colors)];
    return (x, y) => (HATCHES[brush.hatch].some((line) => line(x, y)) ? ink : gap);
  }
  const dithered = colors.dithered(brush.color);
  return (x, y) => dithered[y * 8 + x];
}

/** Null for the null brush. The pattern is anchored at the brush origin, not at any shape. */
export function realizeBrush(
  brush: Brush,
  settings: ToolSettings,
  colors: Colors,
  budget: Budget,
): PhysicalBrush | null {
  if (brush.style === BS_NULL) return null;
  budget.spend(BRUSH_COST + (brush.pattern ? 32 * colors.palette.entries.length : 0));
  const pixelAt = patternOf(brush, settings, colors);
  const { x, y } = settings.brushOrg;
  const pixels = new Int16Array(64);
  for (let at = 0; at < 64; at++) pixels[at] = pixelAt((at - x) & 7, ((at >> 3) - y) & 7);
  return brushOf(pixels);
}
