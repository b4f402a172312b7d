import { STATIC_COLORS, type ColorRef } from '../../drivers/color.js';
import { makeRect } from '../../drivers/rect.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Font } from '../../gdi/fontfile/font.js';
import type { Gdi } from '../../gdi/gdi.js';
import { THROUGH_PALETTE } from '../../gdi/graphics/colors.js';
import type { Palette } from '../../gdi/objects.js';
import { fillWithBackground } from '../../gdi/user/basics.js';

export const FREE_SLOTS = 256 - STATIC_COLORS.length;

/** Names a colour through the logical palette. A display that has none matches it as usual. */
export const exactly = (color: ColorRef): ColorRef => THROUGH_PALETTE | color;

/** A palette that the display has room for: the first colours first, if there are too many. */
export const paletteOf = (gdi: Gdi, colors: readonly ColorRef[]): Palette =>
  gdi.createPalette([...new Set(colors)].slice(0, FREE_SLOTS));

/** The colours in a colour font's glyphs. */
export function colorsOf(font: Font | undefined): ColorRef[] {
  const colors = new Set<ColorRef>();
  for (const glyph of font?.glyphs ?? [])
    if ('colors' in glyph) glyph.colors?.forEach((color) => colors.add(color));
  return [...colors];
}

/** With the background colour, which is never dithered. */
export const clearSurface = (dc: DeviceContext): void =>
  fillWithBackground(dc, makeRect(0, 0, dc.surface.width, dc.surface.height));
