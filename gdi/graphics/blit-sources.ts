// Pictures and surfaces as rows of pixels, and how their values become those of the surface that is drawn on.

import { BLACK, nearestIndex, WHITE, type ColorRef } from '../../drivers/color.js';
import type { Driver } from '../../drivers/driver.js';
import { framebufferBehind } from '../../drivers/framebuffer-driver.js';
import type { MonoValues } from '../../drivers/framebuffers/blit-source.js';
import { isMono } from '../../drivers/framebuffers/create.js';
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

/** Turns the first `count` values of a row into the target's, in place. */
type Translation = (row: Int32Array, count: number) => void;

/** Something to blit from. */
export interface PixelSource {
  readonly width: number;
  readonly height: number;
  /** Whether it is a monochrome bitmap, which a DIB of two colours is not. */
  readonly monochrome: boolean;
  /** If it has two colours, the value of the darker. */
  readonly darker: number | null;
  /** Puts its own values, from `left` up to `right`, at the start of a `RowBuffer`. */
  readonly readRow: (y: number, left: number, right: number, into: Int32Array) => void;
  /** Null if its values are the target's already. */
  readonly translate: Translation | null;
  /** The work of translating one pixel. */
  readonly cost: number;
}

/** Matching a colour is a search of the palette. */
const matchingCost = ({ colors }: BlitContext): number => 30 + colors.palette.entries.length / 2;

const darkerOf = (palette: readonly ColorRef[] | null): number | null =>
  palette?.length === 2 ? nearestIndex(palette, BLACK) : null;

/** Holds the one table that is in use. A value beyond its palette becomes 0. */
const TABLE = { values: new Int32Array(256) };

function lookUp(row: Int32Array, count: number): void {
  const { values } = TABLE;
  for (let x = 0; x < count; x++) row[x] = values[row[x] & 0xff];
}

function byTable(
  palette: readonly ColorRef[],
  pixelOf: (color: ColorRef, value: number) => number,
): Translation {
  for (let value = 0; value < 256; value++)
    TABLE.values[value] = value < palette.length ? pixelOf(palette[value], value) : 0;
  return lookUp;
}

/** `flags` goes in the top byte of each colour. Neighbours are often alike. */
const byMatching =
  (colors: Colors, flags: number): Translation =>
  (row, count) => {
    for (let x = 0, color = -1, pixel = 0; x < count; x++) {
      if (row[x] !== color) pixel = colors.pixelOf(flags | (color = row[x]));
      row[x] = pixel;
    }
  };

/** Each colour is matched, through the logical palette where there is one, and never dithered. */
export function pictureSource(picture: Picture, target: BlitContext): PixelSource {
  const { width, height, palette } = picture;
  const { colors, driver } = target;
  const common = { width, height, monochrome: false, darker: darkerOf(palette) };
  if (picture.palette) {
    const { pixels } = picture;
    target.budget.spend(matchingCost(target) * picture.palette.length);
    const readRow = (y: number, left: number, right: number, into: Int32Array): void => {
      for (let x = 0, at = y * width + left; x < right - left; x++) into[x] = pixels[at + x];
    };
    const translate = byTable(picture.palette, (color) => colors.pixelOf(THROUGH_PALETTE | color));
    return { ...common, readRow, translate, cost: 1 };
  }
  const { pixels } = picture;
  const readRow = (y: number, left: number, right: number, into: Int32Array): void => {
    for (let x = 0, at = y * width + left; x < right - left; x++) into[x] = pixels[at + x] & WHITE;
  };
  if (isTrueColor(driver.surface)) return { ...common, readRow, translate: null, cost: 0 };
  return { ...common, readRow, translate: byMatching(colors, THROUGH_PALETTE), cost: matchingCost(target) };
}

/** Pixel values pass unchanged between two such surfaces, whatever colours their palettes give them. */
export const areAlike = (one: Surface, other: Surface): boolean =>
  one.palette.length === other.palette.length;

/** From monochrome to colour, 0 takes the target's text colour and 1 its background colour. */
export const monoValues = ({ colors, state }: BlitContext): MonoValues => ({
  zero: colors.pixelOf(state.textColor),
  one: colors.pixelOf(state.bkColor),
});

function translation(source: BlitContext, target: BlitContext): Translation | null {
  const [from, to] = [source.driver.surface, target.driver.surface];
  if (areAlike(from, to)) return null;
  if (isMono(from)) {
    const { zero, one } = monoValues(target);
    return byTable(from.palette, (_, value) => (value ? one : zero));
  }
  if (isMono(to)) {
    // The source's background colour becomes 1, and all else 0.
    const background = source.colors.pixelOf(source.state.bkColor);
    return (row, count) => {
      for (let x = 0; x < count; x++) row[x] = row[x] === background ? 1 : 0;
    };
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
    readRow(y, left, right, into) {
      if (framebuffer) framebuffer.readRow(y, left, right, into);
      else for (let x = left; x < right; x++) into[x - left] = driver.getPixel(x, y);
    },
    translate: translation(source, target),
    cost: isTrueColor(surface) ? matchingCost(target) : 1,
  };
}
