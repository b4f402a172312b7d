import { BLACK, blueOf, greenOf, redOf, WHITE, type ColorRef } from '../color.js';
import { BAYER_RANKS, ditherGrey } from '../dither.js';
import type { Driver } from '../driver.js';
import { MONO_COLORS, type ColorRules } from '../framebuffer-driver.js';
import type { GdiInfo } from '../gdi-info.js';
import { openDisplay, type DisplayOptions } from './display.js';

/** What the real driver tells `GetDeviceCaps`, as recorded. It cannot clip, make bold or take 3.x fonts. */
const HERCULES_INFO: GdiInfo = {
  horzSize: 225,
  vertSize: 145,
  horzRes: 720,
  vertRes: 348,
  bitsPixel: 1,
  planes: 1,
  numBrushes: 77,
  numPens: 10,
  numFonts: 0,
  numColors: 2,
  text: 0x2004,
  clip: 0,
  raster: 0x0299,
  aspectX: 11,
  aspectY: 16,
  aspectXY: 19,
  logPixelsX: 96,
  logPixelsY: 72,
  palColors: 0,
  palReserved: 0,
  palResolution: 0,
  mapModes: [
    [2250, 1450, 720, -348],
    [22500, 14500, 720, -348],
    [1000, 725, 813, -442],
    [10000, 3625, 813, -221],
    [3240, 5220, 183, -221],
  ],
};

const brightness = (color: ColorRef): number => redOf(color) + greenOf(color) + blueOf(color);

/** From the recordings of colour matching and of dithered brushes. */
const COLORS: ColorRules = {
  match: (color) => MONO_COLORS[brightness(color) >= 382 ? 1 : 0],
  dither: (color) => ditherGrey(Math.floor((brightness(color) + 3) / 12), BAYER_RANKS, [16, 48]),
};

const commonDivisor = (one: number, other: number): number =>
  other === 0 ? one : commonDivisor(other, one % other);

/**
 * Whether a line that passes midway between two pixels takes the lower. Fitted to the recordings of thin lines: it does
 * at slopes of 1/2, 1/4, 5/8 and 7/10, but not at 3/4, 3/8, 3/10 or 9/10.
 */
function tieRule(minor: number, major: number): boolean {
  const divisor = commonDivisor(major, minor);
  const [rise, run] = [minor / divisor, major / divisor];
  return rise === 1 || (2 * rise > run && rise !== run - 1);
}

/** The Hercules card: 720 x 348, one bit a pixel, and 2.x fonts only. */
export function hercules(options: DisplayOptions = {}): Driver {
  return openDisplay(HERCULES_INFO, [BLACK, WHITE], { color: COLORS, mono: COLORS, tieRule }, options);
}
