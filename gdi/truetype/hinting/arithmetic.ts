// All is whole numbers. Positions and distances are in 64ths of a pixel, the parts of a unit vector in 16384ths,
// and ratios in 65536ths. Exact halves are common and a program may branch on one 64th, so it matters which way
// each formula rounds them. These are the ways that reproduce the glyphs recorded from Windows 3.1.

export const UNIT = 16384;
export const ONE = 65536;

/** `n / d` to the nearest, a half upward: -2.5 is -2. For a positive `d`. */
export const divideUp = (n: number, d: number): number => Math.floor(n / d + 0.5) | 0;

/** `n / d` to the nearest, a half away from zero: -2.5 is -3. */
export function divideAway(n: number, d: number): number {
  const quotient = n / d;
  return (quotient < 0 ? quotient - 0.5 : quotient + 0.5) | 0;
}

export const roundToPixel = (value: number): number => (value + 32) & ~63;

/** A value times one part of a unit vector. */
export const timesPart = (value: number, part: number): number =>
  Math.floor((value * part) / 16384 + 0.5) | 0;

export const timesRatio = (value: number, ratio: number): number =>
  Math.floor((value * ratio) / 65536 + 0.5) | 0;

/** The ratio of `a` to `b`, or `a` divided by the ratio `b`. */
export const over = (a: number, b: number): number => divideAway(a * 65536, b);

/** From font units to 64ths of a pixel, at one size. */
export class Scale {
  private readonly factor: number;
  private readonly isPowerOfTwo: boolean;

  constructor(
    /** Pixels per em. */
    readonly size: number,
    private readonly unitsPerEm: number,
  ) {
    this.factor = (size * 64) / unitsPerEm;
    this.isPowerOfTwo = (unitsPerEm & (unitsPerEm - 1)) === 0;
  }

  /** GDI.EXE shifts where it can and else divides, and the two round a negative half differently. */
  of(units: number): number {
    return this.isPowerOfTwo
      ? Math.floor(units * this.factor + 0.5) | 0
      : divideAway(units * this.size * 64, this.unitsPerEm);
  }
}
