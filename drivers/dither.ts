import { blueOf, greenOf, redOf, RGB, type ColorRef } from './color.js';

/** The order in which the pixels of an 8 x 8 brush light up, built from its 2 x 2 cells, finest first. */
function ranks(fine: readonly number[], middle: readonly number[], weights: readonly number[]): number[] {
  const coarse = [0, 2, 3, 1];
  return Array.from({ length: 64 }, (_, at) => {
    const cell = (bit: number): number => 2 * ((at >> (3 + bit)) & 1) + ((at >> bit) & 1);
    return weights[0] * fine[cell(0)] + weights[1] * middle[cell(1)] + coarse[cell(2)];
  });
}

/** Bayer's order, which every driver uses but the EGA's on a monochrome bitmap. */
export const BAYER_RANKS: readonly number[] = ranks([0, 2, 3, 1], [0, 2, 3, 1], [16, 4]);
export const EGA_MONO_RANKS: readonly number[] = ranks([0, 32, 24, 56], [0, 16, 4, 20], [1, 1]);

/** The bytes of the even and odd rows of the greys that drivers keep ready, by their count of white pixels. */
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
export const whitesOf = (color: ColorRef): number => (redOf(color) + 2 * greenOf(color) + blueOf(color) + 4) >> 4;

/** A colour as a mixture of the eight dark colours and the eight bright ones. */
export function ditherColor(color: ColorRef): ColorRef[] {
  const brightest = Math.max(redOf(color), greenOf(color), blueOf(color));
  const dark = 64 - 2 * Math.max(0, (brightest - 127) >> 2);
  const level = (value: number, rank: number): number => {
    if (rank < dark) return rank >= dark - 2 * ((value + 1) >> 2) ? 0x80 : 0;
    return rank >= 64 - ((value - 2 * dark + 1) >> 2) ? 0xff : 0;
  };
  return BAYER_RANKS.map((rank) =>
    RGB(level(redOf(color), rank), level(greenOf(color), rank), level(blueOf(color), rank)),
  );
}
