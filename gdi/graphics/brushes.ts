// Logical brushes, as pixel values.

import type { ColorRef } from '../../drivers/color.js';
import { NO_PIXEL, type PhysicalBrush } from '../../drivers/driver.js';
import type { Point } from '../../drivers/rect.js';
import { brushOf } from '../../drivers/rop.js';
import { colorAt } from '../bitmaps/picture.js';
import type { Budget } from '../budget.js';
import { BS_HATCHED, BS_NULL } from '../constants.js';
import type { Brush } from '../objects.js';
import { THROUGH_PALETTE, type Colors } from './colors.js';

/** The settings of a context that show in its brush. */
export interface BrushSettings {
  readonly textColor: ColorRef;
  readonly bkColor: ColorRef;
  readonly brushOrg: Point;
}

const BRUSH_COST = 1000;
const CACHE_BITS = 5;

const level = (_x: number, y: number): boolean => y === 4;
const upright = (x: number): boolean => x === 4;
const falling = (x: number, y: number): boolean => x === y;
const rising = (x: number, y: number): boolean => x + y === 7;
/** The lines of each hatch, from `HS_HORIZONTAL` to `HS_DIAGCROSS`, where the recordings of hatches have them. */
const HATCHES = [[level], [upright], [falling], [rising], [level, upright], [falling, rising]];

/** A brush, and all else that its pixels depend on. */
interface Request {
  readonly brush: Brush;
  readonly colors: Colors;
  /** Of the system palette, if there is one. */
  readonly version: number;
  readonly origin: Point;
  /** The pixel values for a monochrome pattern's 0, and for its 1 or a hatch's gaps. */
  readonly ink: number;
  readonly gap: number;
}

function patternOf({ brush, colors, ink, gap }: Request): (x: number, y: number) => number {
  const { pattern } = brush;
  if (pattern) {
    return (x, y) => {
      const at = (y % pattern.height) * pattern.width + (x % pattern.width);
      if (!brush.monochrome) return colors.pixelOf(THROUGH_PALETTE | colorAt(pattern, at));
      return pattern.pixels[at] ? gap : ink;
    };
  }
  if (brush.style === BS_HATCHED) {
    const linePixel = colors.pixelOf(brush.color);
    return (x, y) => (HATCHES[brush.hatch].some((line) => line(x, y)) ? linePixel : gap);
  }
  const dithered = colors.dithered(brush.color);
  return (x, y) => dithered[y * 8 + x];
}

/** A brush is 8 x 8 pixels, tiled from the context's brush origin and not from the shape, as recorded. */
function realize(request: Request): PhysicalBrush {
  const pixelAt = patternOf(request);
  const { x, y } = request.origin;
  const pixels: number[] = [];
  for (let at = 0; at < 64; at++) pixels.push(pixelAt((at - x) & 7, ((at >> 3) - y) & 7));
  return brushOf(pixels);
}

const areAlike = (one: Brush, other: Brush): boolean =>
  one === other ||
  (!one.pattern && one.style === other.style && one.color === other.color && one.hatch === other.hatch);

/** Realizing a brush takes far longer than a small fill, so a context keeps those that it used last. */
export class BrushCache {
  private readonly slots: ({ request: Request; realized: PhysicalBrush } | undefined)[] = [];

  constructor(private readonly budget: Budget) {}

  /** Null for the null brush. With `fillsGaps`, a hatch's gaps take the background colour. */
  realize(brush: Brush, settings: BrushSettings, fillsGaps: boolean, colors: Colors): PhysicalBrush | null {
    if (brush.style === BS_NULL) return null;
    const usesBackground = brush.monochrome || (brush.style === BS_HATCHED && fillsGaps);
    const ink = brush.monochrome ? colors.pixelOf(settings.textColor) : NO_PIXEL;
    const gap = usesBackground ? colors.pixelOf(settings.bkColor) : NO_PIXEL;
    const origin = settings.brushOrg;
    const version = colors.system?.version ?? 0;

    const slot = Math.imul(brush.color + 8 * brush.style + brush.hatch, 0x9e3779b1) >>> (32 - CACHE_BITS);
    const kept = this.slots[slot];
    if (kept) {
      const old = kept.request;
      const sameColors =
        old.colors === colors && old.version === version && old.ink === ink && old.gap === gap;
      if (sameColors && old.origin === origin && areAlike(old.brush, brush)) return kept.realized;
    }
    this.budget.spend(BRUSH_COST + (brush.pattern ? 32 * colors.palette.entries.length : 0));
    const request = { brush, colors, version, origin, ink, gap };
    const realized = realize(request);
    this.slots[slot] = { request, realized };
    return realized;
  }
}
