import { nearestIndex, RGB, STATIC_COLORS, type ColorRef } from '../color.js';
import { ditherColor } from '../dither.js';
import type { Driver } from '../driver.js';
import type { DisplayRules } from '../framebuffer-driver.js';
import type { GdiInfo } from '../gdi-info.js';
import { openDisplay, type DisplayOptions } from './display.js';
import { VGA_INFO, VGA_RULES } from './vga.js';

/** What the real driver tells `GetDeviceCaps`, as recorded. The mapping modes are the VGA's, by winbox.js's study. */
const VGA256_INFO: GdiInfo = {
  ...VGA_INFO,
  bitsPixel: 8,
  planes: 1,
  numPens: 100,
  numColors: 20,
  text: 0x2004,
  raster: 0x6f99,
  palColors: 256,
  palReserved: 20,
  palResolution: 18,
};

/** Until a program puts its own colours there, the 236 free slots hold most of a cube of seven levels, as recorded. */
function cubeColor(index: number): ColorRef {
  const level = (step: number): number => 0x3f + 0x20 * (Math.floor(step) % 7);
  return RGB(level(index), level(index / 7), level(index / 49));
}

const PALETTE = [
  ...STATIC_COLORS.slice(0, 10),
  ...Array.from({ length: 236 }, (_, slot) => cubeColor(slot + 1)),
  ...STATIC_COLORS.slice(10),
];

const slotOf = (index: number): number => (index < 10 ? index : index + 236);
/**
 * The static colours that are black on a monochrome bitmap. Nine of the twenty are recorded; the rest are our choice.
 */
const DARK_IN_MONO = [0, 1, 2, 3, 4, 5, 6, 13, 16];

const IN_COLOR = STATIC_COLORS.map((color, index) => ({ color, pixel: slotOf(index) }));
// Unlike the other drivers, this one is recorded to answer with the static colour even on a monochrome bitmap.
const IN_MONO = STATIC_COLORS.map((color, index) => ({ color, pixel: DARK_IN_MONO.includes(index) ? 0 : 1 }));

const RULES: DisplayRules = {
  ...VGA_RULES,
  color: {
    match: (color) => IN_COLOR[nearestIndex(STATIC_COLORS, color)],
    dither: (color) => ditherColor(color, STATIC_COLORS).map(slotOf),
  },
  mono: { ...VGA_RULES.mono, match: (color) => IN_MONO[nearestIndex(STATIC_COLORS, color)] },
};

/** A 256-colour VGA: 640 x 480, a byte a pixel. Plain colours match only the twenty static ones. */
export function vga256(options: DisplayOptions = {}): Driver {
  return openDisplay(VGA256_INFO, PALETTE, RULES, options);
}
