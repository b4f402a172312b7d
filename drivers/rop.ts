import { NO_PIXEL, type PhysicalBrush } from './driver.js';
import { isTrueColor, type Surface } from './surface.js';

// A raster operation says how the bits of brush, source and destination combine. Windows' codes for them, such as
// SRCCOPY, have the truth table in their third byte, and a "rop" here is that byte alone.
export const ROP_PATTERN = 0xf0;
export const ROP_SOURCE = 0xcc;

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

/** A brush that GDI made. It never changes, so framebuffers keep here what they work out from it. */
export class DeviceBrush implements PhysicalBrush {
  readonly pattern: Int16Array;
  readonly pattern32: Int32Array;
  readonly solid: boolean;
  /** The top left pixel: of a solid brush, every pixel. */
  readonly pixel: number;
  /** Null if it has no gaps; otherwise a brush with all bits set where this one paints. */
  readonly coverage: DeviceBrush | null;
  /** For bit planes: each row's byte in each of four planes. */
  planeBytes: readonly number[] | null = null;

  constructor(pixels: ArrayLike<number>, hasGaps = Array.prototype.includes.call(pixels, NO_PIXEL)) {
    this.pattern = new Int16Array(pixels);
    this.pattern32 = new Int32Array(pixels);
    this.pixel = pixels[0];
    this.solid = !hasGaps && this.pattern32.every((pixel) => pixel === this.pixel);
    this.coverage = hasGaps
      ? new DeviceBrush(
          this.pattern32.map((pixel) => ~(pixel >> 31)),
          false,
        )
      : null;
  }
}

export const brushOf = (pixels: ArrayLike<number>): DeviceBrush => new DeviceBrush(pixels);

/** A driver that wraps a built-in one may pass it brushes of its own making. */
export const deviceBrush = (brush: PhysicalBrush, surface: Surface): DeviceBrush =>
  brush instanceof DeviceBrush ? brush : brushOf((isTrueColor(surface) && brush.pattern32) || brush.pattern);

/** Each palette index has a slot of its own, and true colours share them. */
const solidBrushes: (DeviceBrush | undefined)[] = Array.from({ length: 256 });

export function solidBrush(pixel: number): DeviceBrush {
  const slot = (pixel + 7 * (pixel >> 8) + 29 * (pixel >> 16)) & 0xff;
  const kept = solidBrushes[slot];
  return kept?.pixel === pixel ? kept : (solidBrushes[slot] = brushOf(new Int32Array(64).fill(pixel)));
}
