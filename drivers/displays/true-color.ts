import { WHITE } from '../color.js';
import type { Driver } from '../driver.js';
import type { DisplayRules } from '../framebuffer-driver.js';
import type { GdiInfo } from '../gdi-info.js';
import { openDisplay, type DisplayOptions } from './display.js';
import { VGA_INFO, VGA_RULES } from './vga.js';

/** `DisplayOptions`, whose `bits` may also be the `data` of an `ImageData`. */
export interface TrueColorOptions extends Omit<DisplayOptions, 'bits'> {
  readonly bits?: Uint8Array | Uint8ClampedArray;
}

// Windows 3.1 came with no such driver. Our choice: the VGA's in all but colour, so that text and lines match it.
// -1 is how later versions of Windows say that there are too many colours to count.
const TRUE_COLOR_INFO: GdiInfo = { ...VGA_INFO, bitsPixel: 32, planes: 1, numPens: -1, numColors: -1 };

export const TRUE_COLOR_RULES: DisplayRules = {
  ...VGA_RULES,
  color: {
    match: (color) => ({ pixel: color & WHITE, color: color & WHITE }),
    dither: (color) => Array<number>(64).fill(color & WHITE),
  },
};

/** 640 x 480 in any colour, with no palette and no dithering. Its `surface.bits` are laid out as an `ImageData`'s. */
export function trueColor(options: TrueColorOptions = {}): Driver {
  const given = options.bits;
  const bits =
    given instanceof Uint8ClampedArray ? new Uint8Array(given.buffer, given.byteOffset, given.length) : given;
  return openDisplay(TRUE_COLOR_INFO, [], TRUE_COLOR_RULES, { ...options, bits });
}
