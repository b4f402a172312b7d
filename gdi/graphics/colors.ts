// A colour's top byte says what it is: 0 for red, green and blue, 1 for an index into the context's logical palette,
// and 2 for the nearest entry of that palette. The rules are recorded for pixels and brushes. Our choice is that text
// and pens go alike.

import { nearestIndex, RGB, STATIC_COLORS, type ColorRef } from '../../drivers/color.js';
import type { Driver } from '../../drivers/driver.js';
import { isMono } from '../../drivers/framebuffers/create.js';
import { isTrueColor } from '../../drivers/surface.js';
import { PC_EXPLICIT } from '../constants.js';
import type { Palette } from '../objects.js';
import { systemPaletteOf, type SystemPalette } from './system-palette.js';

const BY_INDEX = 0x01;
export const THROUGH_PALETTE = 0x02000000;

/** The colour of an entry in the context's logical palette. */
export const PALETTEINDEX = (index: number): ColorRef => (BY_INDEX << 24) | (index & 0xffff);
/** The nearest entry of the context's logical palette; on a device without a palette, the same as `RGB`. */
export const PALETTERGB = (red: number, green: number, blue: number): ColorRef =>
  THROUGH_PALETTE | RGB(red, green, blue);

const CACHE_BITS = 7;

/** Turns a context's colours into one driver's pixel values, through one logical palette. */
export class Colors {
  readonly system: SystemPalette | null;
  /** Pairs of a colour and its pixel value, or for `PALETTERGB` its entry, placed by a hash of the colour. */
  private readonly cache = new Int32Array(2 << CACHE_BITS).fill(-1);
  private readonly entryColors: ColorRef[];

  constructor(
    private readonly driver: Driver,
    readonly palette: Palette,
  ) {
    this.system = systemPaletteOf(driver);
    this.entryColors = palette.entries.map(({ color }) => color);
  }

  pixelOf(color: ColorRef): number {
    if (color >>> 24 === 0) return this.cached(color);
    return this.slotOf(color) ?? this.cached(this.plain(color));
  }

  nearest(color: ColorRef): ColorRef {
    const slot = this.slotOf(color);
    return slot === undefined
      ? this.driver.colorInfo(this.plain(color)).color
      : this.driver.surface.palette[slot];
  }

  /** The 64 pixel values of a solid brush. */
  dithered(color: ColorRef): ArrayLike<number> {
    const pattern =
      this.slotOf(color) === undefined ? this.driver.realizeBrush?.(this.plain(color)) : undefined;
    return pattern ?? new Int32Array(64).fill(this.pixelOf(color));
  }

  private cached(color: ColorRef): number {
    const { cache } = this;
    const at = (Math.imul(color, 0x9e3779b1) >>> (32 - CACHE_BITS)) << 1;
    if (cache[at] !== color) {
      cache[at] = color;
      cache[at + 1] =
        color & THROUGH_PALETTE ? nearestIndex(this.entryColors, color) : this.driver.colorInfo(color).pixel;
    }
    return cache[at + 1];
  }

  /** As recorded, an index past the palette's end means entry 0. */
  private entryIndex(color: ColorRef): number {
    return (color & 0xffff) < this.entryColors.length ? color & 0xffff : 0;
  }

  /** Where a realized palette puts the colour, if it names one. */
  private slotOf(color: ColorRef): number | undefined {
    const slots = this.system?.slotsOf(this.palette);
    if (color >>> 24 === BY_INDEX) return slots?.[this.entryIndex(color)];
    return color >>> 24 === THROUGH_PALETTE >>> 24 ? slots?.[this.cached(color)] : undefined;
  }

  private plain(color: ColorRef): ColorRef {
    if (color >>> 24 !== BY_INDEX) return color & 0xffffff;
    const entry = this.palette.entries[this.entryIndex(color)];
    const { surface } = this.driver;
    if (!(entry.flags & PC_EXPLICIT)) return entry.color;
    // A true-colour display has no palette of its own to name, so the static colours stand in for it.
    if (isTrueColor(surface)) return STATIC_COLORS[(entry.color & 0xffff) % STATIC_COLORS.length];
    return surface.palette[
      isMono(surface) ? entry.color & 1 : (entry.color & 0xffff) % surface.palette.length
    ];
  }
}
