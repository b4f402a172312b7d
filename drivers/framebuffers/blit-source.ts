// The sources that GDI gives the built-in drivers. They are read as they are drawn, so no copy of the whole is made.

import type { BlitSource } from '../driver.js';
import type { Rect } from '../rect.js';
import { isTrueColor, pixelMask, type Surface } from '../surface.js';
import type { Framebuffer } from './framebuffer.js';
import { checkRowLength, compareRow, maskRow, pixelRow, rowValues } from './pixel-row.js';

export abstract class RowSource implements BlitSource {
  declare readonly rect: Rect;
  /** The surface that it is for, whose pixel values it gives. */
  declare readonly target: Surface;
  declare private copy: BlitSource | undefined;

  constructor(rect: Rect, target: Surface) {
    this.rect = rect;
    this.target = target;
  }

  /** Puts in `pixelRow` the values for the target's row `y`, from `left` up to `right`. */
  abstract readRow(y: number, left: number, right: number): void;

  /** Stores the top row of a rectangle as `format.packRow` does. */
  pack(
    format: Framebuffer,
    { left, top, right }: Rect,
    into: Uint8Array,
    at: number,
    planePitch: number,
  ): void {
    this.readRow(top, left, right);
    format.packRow(right - left, into, at, planePitch);
  }

  /** Whether row `y` is sure to be like the one above it. */
  repeats(_y: number): boolean {
    return false;
  }

  /** For rows too short for the word loops. */
  get pixels(): Uint8Array {
    return this.copyOut().pixels;
  }

  /** All the pixels as plain data, which drawing on their source cannot change. */
  copyOut(): BlitSource {
    if (this.copy) return this.copy;
    const { rect } = this;
    const { left, top, right, bottom } = rect;
    const width = right - left;
    checkRowLength(width);
    const pixels = new (isTrueColor(this.target) ? Uint32Array : Uint8Array)(width * (bottom - top));
    for (let y = top, at = 0; y < bottom; y++, at += width) {
      if (y === top || !this.repeats(y)) this.readRow(y, left, right);
      pixels.set(rowValues(width), at);
    }
    this.copy =
      pixels instanceof Uint8Array ? { rect, pixels } : { rect, pixels: new Uint8Array(0), pixels32: pixels };
    return this.copy;
  }
}

/** A plain `BlitSource`, read by rows. */
export class ArraySource extends RowSource {
  private readonly values: Uint8Array | Uint32Array;

  constructor({ rect, pixels, pixels32 }: BlitSource, target: Surface) {
    super(rect, target);
    this.values = (isTrueColor(target) && pixels32) || pixels;
  }

  readRow(y: number, left: number, right: number): void {
    const { rect, values } = this;
    const start = (y - rect.top) * (rect.right - rect.left) + left - rect.left;
    pixelRow.set(values.subarray(start, start + right - left));
    maskRow(right - left, pixelMask(this.target), 0);
  }
}

/** The target's values for the 0 and the 1 of a monochrome source. */
export interface MonoValues {
  readonly zero: number;
  readonly one: number;
}

/** Part of a surface, pixel for pixel. The target's (x, y) takes the surface's (x + dx, y + dy). */
export class SurfaceSource extends RowSource {
  declare readonly surface: Framebuffer;
  declare readonly dx: number;
  declare readonly dy: number;
  /** Null if the surface is in the target's format. */
  declare readonly mono: MonoValues | null;

  constructor(
    rect: Rect,
    target: Surface,
    surface: Framebuffer,
    dx: number,
    dy: number,
    mono: MonoValues | null,
  ) {
    super(rect, target);
    this.surface = surface;
    this.dx = dx;
    this.dy = dy;
    this.mono = mono;
  }

  readRow(y: number, left: number, right: number): void {
    const { dx, dy, mono } = this;
    this.surface.readRow(y + dy, left + dx, right + dx);
    if (mono) compareRow(right - left, 0, mono.zero, mono.one);
  }
}
