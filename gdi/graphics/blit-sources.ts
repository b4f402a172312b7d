// Pictures and surfaces as rows of pixels, and how their values become those of the surface that is drawn on.

import { BLACK, nearestIndex, WHITE, type ColorRef } from '../../drivers/color.js';
import type { Driver } from '../../drivers/driver.js';
import { framebufferBehind } from '../../drivers/framebuffer-driver.js';
import type { MonoValues } from '../../drivers/framebuffers/blit-source.js';
import { isMono } from '../../drivers/framebuffers/create.js';
import type { Framebuffer } from '../../drivers/framebuffers/framebuffer.js';
import { compareRow, lookUpRow, maskRow, pixelRow, rowTable } from '../../drivers/framebuffers/pixel-row.js';
import { isTrueColor, type Surface } from '../../drivers/surface.js';
import type { Picture } from '../bitmaps/picture.js';
import type { Budget } from '../budget.js';
import { THROUGH_PALETTE, type Colors } from './colors.js';

/** What a blit needs of the context at either end. */
export interface BlitContext {
  readonly driver: Driver;
  readonly colors: Colors;
  readonly budget: Budget;
  readonly state: {
    readonly textColor: ColorRef;
    readonly bkColor: ColorRef;
    readonly stretchBltMode: number;
  };
}

/** Turns the first `count` values of `pixelRow` into the target's. */
type Translation = (count: number) => void;

/** Something to blit from. */
export interface PixelSource {
  readonly width: number;
  readonly height: number;
  /** Whether it is a monochrome bitmap, which a DIB of two colours is not. */
  readonly monochrome: boolean;
  /** If it has two colours, the value of the darker. */
  readonly darker: number | null;
  /** Puts its own values, from `left` up to `right`, in `pixelRow`. */
  readonly readRow: (y: number, left: number, right: number) => void;
  /** Null if its values are the target's already. */
  readonly translate: Translation | null;
  /** Its memory, if that is in the target's format. */
  readonly alike: Framebuffer | null;
  /** The work of translating one pixel. */
  readonly cost: number;
}

/** Matching a colour is a search of the palette. */
const matchingCost = ({ colors }: BlitContext): number => 30 + colors.palette.entries.length / 2;

const darkerOf = (palette: readonly ColorRef[] | null): number | null =>
  palette?.length === 2 ? nearestIndex(palette, BLACK) : null;

const MEMORY = { row: pixelRow };

/** It lasts until the next is made. A value beyond the palette becomes 0. */
function byTable(palette: readonly ColorRef[], pixelOf: (color: ColorRef) => number): Translation {
  rowTable.fill(0);
  palette.slice(0, rowTable.length).forEach((color, value) => (rowTable[value] = pixelOf(color)));
  return lookUpRow;
}

/** `flags` goes in the top byte of each colour. Neighbours are often alike. */
const byMatching =
  (colors: Colors, flags: number): Translation =>
  (count) => {
    const { row } = MEMORY;
    for (let x = 0, color = -1, pixel = 0; x < count; x++) {
      if (row[x] !== color) pixel = colors.pixelOf(flags | (color = row[x]));
      row[x] = pixel;
    }
  };

/** Each colour is matched, through the logical palette where there is one, and never dithered. */
export function pictureSource(picture: Picture, target: BlitContext): PixelSource {
  const { width, height, palette } = picture;
  // JavaScript programs also pass plain arrays.
  const pixels = Array.isArray(picture.pixels) ? Uint32Array.from(picture.pixels) : picture.pixels;
  // What a short array lacks is black, and a palette may have no index for that.
  if (palette && pixels.length < width * height) {
    const inColors = Uint32Array.from(pixels, (index) => palette[index] ?? 0);
    return pictureSource({ width, height, palette: null, pixels: inColors }, target);
  }
  const { colors, driver } = target;
  function readRow(y: number, left: number, right: number): void {
    const row = pixels.subarray(y * width + left, y * width + right);
    pixelRow.set(row);
    if (row.length < right - left) pixelRow.fill(0, row.length, right - left);
    if (!palette) maskRow(right - left, WHITE, 0);
  }
  const source = (translate: Translation | null, cost: number): PixelSource => ({
    width,
    height,
    monochrome: false,
    darker: darkerOf(palette),
    readRow,
    translate,
    alike: null,
    cost,
  });
  if (palette) {
    target.budget.spend(matchingCost(target) * palette.length);
    return source(
      byTable(palette, (color) => colors.pixelOf(THROUGH_PALETTE | color)),
      1,
    );
  }
  return isTrueColor(driver.surface)
    ? source(null, 0)
    : source(byMatching(colors, THROUGH_PALETTE), matchingCost(target));
}

/** Pixel values pass unchanged between two such surfaces, whatever colours their palettes give them. */
export const areAlike = (one: Surface, other: Surface): boolean =>
  one.palette.length === other.palette.length;

/**
 * From monochrome to colour, 0 takes the target's text colour and 1 its background colour, as Microsoft documents for
 * BitBlt.
 */
export const monoValues = ({ colors, state }: BlitContext): MonoValues => ({
  zero: colors.pixelOf(state.textColor),
  one: colors.pixelOf(state.bkColor),
});

function translation(source: BlitContext, target: BlitContext): Translation | null {
  const [from, to] = [source.driver.surface, target.driver.surface];
  if (areAlike(from, to)) return null;
  if (isMono(from)) {
    const { zero, one } = monoValues(target);
    return (count) => compareRow(count, 0, zero, one);
  }
  if (isMono(to)) {
    // The source's background colour becomes 1, and all else 0.
    const background = source.colors.pixelOf(source.state.bkColor);
    return (count) => compareRow(count, background, 1, 0);
  }
  const { colors } = target;
  return isTrueColor(from) ? byMatching(colors, 0) : byTable(from.palette, (color) => colors.pixelOf(color));
}

export function contextSource(source: BlitContext, target: BlitContext): PixelSource {
  const { driver } = source;
  const { surface } = driver;
  const framebuffer = framebufferBehind(driver);
  return {
    width: surface.width,
    height: surface.height,
    monochrome: isMono(surface),
    darker: darkerOf(surface.palette),
    readRow(y, left, right) {
      if (framebuffer) framebuffer.readRow(y, left, right);
      else for (let x = left; x < right; x++) pixelRow[x - left] = driver.getPixel(x, y) & WHITE;
    },
    translate: translation(source, target),
    alike: areAlike(surface, target.driver.surface) ? framebuffer : null,
    cost: isTrueColor(surface) ? matchingCost(target) : 1,
  };
}
