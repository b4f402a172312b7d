import { ditherGrey, EGA_MONO_RANKS, whitesOf } from '../dither.js';
import type { Driver } from '../driver.js';
import type { GdiInfo } from '../gdi-info.js';
import { openDisplay, type DisplayOptions } from './display.js';
import { sixteenColorRules, sixteenColors } from './sixteen-colors.js';
import { VGA_INFO } from './vga.js';

/** What the real driver tells `GetDeviceCaps`, as recorded. Its pixels are taller than they are wide. */
const EGA_INFO: GdiInfo = {
  ...VGA_INFO,
  horzSize: 240,
  vertSize: 175,
  vertRes: 350,
  aspectX: 38,
  aspectY: 48,
  aspectXY: 61,
  logPixelsY: 72,
  mapModes: [
    [2400, 1750, 640, -350],
    [24000, 17500, 640, -350],
    [375, 250, 254, -127],
    [3750, 2500, 254, -127],
    [5400, 3600, 254, -127],
  ],
};

const PALETTE = sixteenColors(0x40);

const RULES = sixteenColorRules({
  palette: PALETTE,
  greyFor: (brightest) => (brightest <= 32 ? 0 : brightest <= 97 ? 8 : brightest <= 192 ? 7 : 15),
  extraGreyIsWhiteInMono: false,
  monoDither: (color) => ditherGrey(whitesOf(color), EGA_MONO_RANKS, [32, 48]),
});

/** The EGA: 640 x 350, 16 colours in four bit planes. It has a dark grey where the VGA has a light one. */
export function ega(options: DisplayOptions = {}): Driver {
  return openDisplay(EGA_INFO, PALETTE, RULES, options);
}
