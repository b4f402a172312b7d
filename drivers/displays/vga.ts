import { BAYER_RANKS, ditherGrey, whitesOf } from '../dither.js';
import type { Driver } from '../driver.js';
import type { GdiInfo } from '../gdi-info.js';
import { openDisplay, type DisplayOptions } from './display.js';
import { sixteenColorRules, sixteenColors } from './sixteen-colors.js';

/** What the real driver tells `GetDeviceCaps`, as recorded. */
export const VGA_INFO: GdiInfo = {
  horzSize: 208,
  vertSize: 156,
  horzRes: 640,
  vertRes: 480,
  bitsPixel: 1,
  planes: 4,
  numBrushes: -1,
  numPens: 80,
  numFonts: 0,
  numColors: 16,
  text: 0x2204,
  clip: 1,
  raster: 0x46d9,
  aspectX: 36,
  aspectY: 36,
  aspectXY: 51,
  logPixelsX: 96,
  logPixelsY: 96,
  palColors: 0,
  palReserved: 0,
  palResolution: 0,
  mapModes: [
    [2080, 1560, 640, -480],
    [20800, 15600, 640, -480],
    [325, 325, 254, -254],
    [1625, 1625, 127, -127],
    [2340, 2340, 127, -127],
  ],
};

const PALETTE = sixteenColors(0xc0);

export const VGA_RULES = sixteenColorRules({
  palette: PALETTE,
  greyFor: (brightest) => (brightest <= 64 ? 0 : brightest <= 160 ? 7 : brightest <= 223 ? 8 : 15),
  extraGreyIsWhiteInMono: true,
  monoDither: (color) => ditherGrey(whitesOf(color), BAYER_RANKS, [16, 48]),
});

/** The VGA: 640 x 480, 16 colours in four bit planes. */
export function vga(options: DisplayOptions = {}): Driver {
  return openDisplay(VGA_INFO, PALETTE, VGA_RULES, options);
}
