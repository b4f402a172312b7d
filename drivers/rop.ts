import type { PhysicalBrush } from './driver.js';

// A rop here is the third byte of a Windows raster operation: its truth table.
export const ROP_PATTERN = 0xf0;

const choose = (selector: number, whenSet: number, whenClear: number): number =>
  whenClear ^ (selector & (whenSet ^ whenClear));

/** One row of the truth table, for every bit at once. */
const answer = (rop: number, row: number): number => -((rop >> row) & 1);

const withoutPattern = (rop: number, source: number, destination: number): number =>
  choose(
    source,
    choose(destination, answer(rop, 3), answer(rop, 2)),
    choose(destination, answer(rop, 1), answer(rop, 0)),
  );

/** Bit by bit, so it serves for eight pixels of a plane as well as for one pixel value. */
export const applyRop = (rop: number, pattern: number, source: number, destination: number): number =>
  choose(pattern, withoutPattern(rop >> 4, source, destination), withoutPattern(rop, source, destination));

/** `R2_BLACK` to `R2_WHITE`, less one, is a truth table of pen and destination. */
export function ropOfRop2(rop2: number): number {
  const table = rop2 - 1;
  return (table >> 2) * 0x50 + (table & 3) * 0x05;
}

export const usesPattern = (rop: number): boolean => rop >> 4 !== (rop & 0x0f);
export const usesSource = (rop: number): boolean => (rop & 0xcc) >> 2 !== (rop & 0x33);

export function brushOf(pattern: ArrayLike<number>): PhysicalBrush {
  const pixels = Int16Array.from(pattern);
  return { pattern: pixels, solid: pixels.every((pixel) => pixel >= 0 && pixel === pixels[0]) };
}

const solidBrushes: (PhysicalBrush | undefined)[] = Array.from({ length: 256 });

export const solidBrush = (pixel: number): PhysicalBrush =>
  (solidBrushes[pixel] ??= brushOf(new Int16Array(64).fill(pixel)));
