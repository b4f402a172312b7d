// What the EGA and VGA drivers share. A pixel's bits are red, green, blue and bright.

import { blueOf, greenOf, redOf, RGB, type ColorRef } from '../color.js';
import { ditherColor } from '../dither.js';
import type { PhysicalColor } from '../driver.js';
import { MONO_COLORS, type ColorRules, type DisplayRules } from '../framebuffer-driver.js';

const BRIGHT = 8;
/** Green, yellow, magenta, cyan and white. As recorded, bright red and blue are black on a monochrome bitmap. */
const BRIGHT_COLORS_WHITE_IN_MONO = [10, 11, 13, 14, 15];

/** Pixel 8 would be a bright black, so each driver makes it one more grey. */
export function sixteenColors(extraGrey: number): ColorRef[] {
  return Array.from({ length: 16 }, (_, pixel) => {
    if (pixel === BRIGHT) return RGB(extraGrey, extraGrey, extraGrey);
    const level = pixel & BRIGHT ? 0xff : 0x80;
    return RGB(pixel & 1 ? level : 0, pixel & 2 ? level : 0, pixel & 4 ? level : 0);
  });
}

export interface SixteenColorTraits {
  readonly palette: readonly ColorRef[];
  /** The pixel value for a greyish colour, from its brightest channel. */
  readonly greyFor: (brightest: number) => number;
  readonly extraGreyIsWhiteInMono: boolean;
  readonly monoDither: ColorRules['dither'];
}

/**
 * The pixel for a colour, which is not always the nearest: the drivers first decide whether one, two or all three
 * channels are on, and then how brightly. That is in the recordings of colour matching. Those step by 4 or more, so the
 * exact thresholds are from winbox.js's study of the drivers.
 */
function pixelFor(color: ColorRef, greyFor: SixteenColorTraits['greyFor']): number {
  const [red, green, blue] = [redOf(color), greenOf(color), blueOf(color)];
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  const middle = red + green + blue - high - low;
  const strongest = Math.max(high - middle, low, middle - low);
  const oneChannel = high - middle === strongest;
  if (!oneChannel && low === strongest) return greyFor(high);
  if (high <= 64) return 0;
  const on = oneChannel ? high : middle;
  return (red >= on ? 1 : 0) | (green >= on ? 2 : 0) | (blue >= on ? 4 : 0) | (high > 191 ? BRIGHT : 0);
}

export function sixteenColorRules(traits: SixteenColorTraits): DisplayRules {
  const { palette, greyFor } = traits;
  const physical: PhysicalColor[] = palette.map((color, pixel) => ({ pixel, color }));
  const isWhite = (pixel: number): boolean =>
    pixel === BRIGHT ? traits.extraGreyIsWhiteInMono : BRIGHT_COLORS_WHITE_IN_MONO.includes(pixel);
  return {
    color: {
      match: (color) => physical[pixelFor(color, greyFor)],
      dither: (color) => ditherColor(color, palette),
    },
    mono: {
      match: (color) => MONO_COLORS[isWhite(pixelFor(color, greyFor)) ? 1 : 0],
      dither: traits.monoDither,
    },
    tieRule: () => false,
  };
}
