// A display imitates a colour that it lacks with an 8 x 8 pattern of those that it has. Each pixel of the pattern has a
// rank from 0 to 63, and the lower ranks light up first. Every rule here is fitted to the recordings of dithered
// brushes.

import { blueOf, greenOf, redOf, RGB, type ColorRef } from './color.js';

/**
 * The rank of each pixel, from those of the top left quarter. The other quarters have the same ranks, plus 1, 2 or 3.
 */
const ranks = (quarter: readonly number[]): number[] =>
  Array.from({ length: 64 }, (_, at) => {
    const [x, y] = [at & 7, at >> 3];
    return quarter[(y & 3) * 4 + (x & 3)] + [0, 2, 3, 1][(y >> 2) * 2 + (x >> 2)];
  });

/** Bayer's order, which every driver uses but the EGA's on a monochrome bitmap. */
export const BAYER_RANKS = ranks([0, 32, 8, 40, 48, 16, 56, 24, 12, 44, 4, 36, 60, 28, 52, 20]);
export const EGA_MONO_RANKS = /* @__PURE__ */ ranks([
  0, 32, 16, 48, 24, 56, 8, 40, 4, 36, 20, 52, 28, 60, 12, 44,
]);

/**
 * For some greys a driver has a fixed pattern instead. By their count of white pixels, the even and the odd rows'
 * bytes.
 */
const READY_GREYS: Readonly<Record<number, readonly number[]>> = {
  16: [0x88, 0x22],
  32: [0xaa, 0x55],
  48: [0xdd, 0x77],
};

/** A brush with `whites` of its 64 pixels white. `ready` lists the counts for which the driver has a pattern. */
export function ditherGrey(whites: number, order: readonly number[], ready: readonly number[]): number[] {
  if (!ready.includes(whites)) return order.map((rank) => (rank < whites ? 1 : 0));
  return order.map((_, at) => (READY_GREYS[whites][(at >> 3) & 1] >> (~at & 7)) & 1);
}

/** The colour drivers' count of white pixels for a colour. */
export const whitesOf = (color: ColorRef): number =>
  (redOf(color) + 2 * greenOf(color) + blueOf(color) + 4) >> 4;

/** Indices into `solids`: the colour itself if it is there, or else a mixture of the dark and bright primaries. */
export function ditherColor(color: ColorRef, solids: readonly ColorRef[]): number[] {
  if (solids.includes(color)) return BAYER_RANKS.map(() => solids.indexOf(color));
  const brightest = Math.max(redOf(color), greenOf(color), blueOf(color));
  // The first `dark` ranks mix the half-bright colours, and the rest the bright ones.
  const dark = 64 - 2 * Math.max(0, (brightest - 127) >> 2);
  const level = (value: number, rank: number): number => {
    if (rank < dark) return rank >= dark - 2 * ((value + 1) >> 2) ? 0x80 : 0;
    return rank >= 64 - ((value - 2 * dark + 1) >> 2) ? 0xff : 0;
  };
  return BAYER_RANKS.map((rank) =>
    solids.indexOf(RGB(level(redOf(color), rank), level(greenOf(color), rank), level(blueOf(color), rank))),
  );
}
