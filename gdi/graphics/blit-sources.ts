import { BLACK, nearestIndex, WHITE, type ColorRef } from '../../drivers/color.js';
import { isMono } from '../../drivers/framebuffers/create.js';
import type { Picture } from '../bitmaps/picture.js';
import { BLACKONWHITE, COLORONCOLOR } from '../constants.js';
import type { Canvas } from '../context/canvas.js';
import { THROUGH_PALETTE } from './colors.js';
import type { PixelSource } from './stretch.js';

/** Windows merged pixel values with AND or OR, which suits only two colours. Others are thinned out. */
function dominantOf(
  target: Canvas,
  palette: readonly ColorRef[],
  values: readonly number[],
): number | undefined {
  const mode = target.state.stretchBltMode;
  if (mode === COLORONCOLOR || palette.length !== 2) return undefined;
  return values[nearestIndex(palette, mode === BLACKONWHITE ? BLACK : WHITE)];
}

/** Each colour is matched, through the logical palette where there is one, and never dithered. */
export function pictureSource(picture: Picture, target: Canvas): PixelSource {
  const { width, height, palette, pixels } = picture;
  const pixelOf = (color: ColorRef): number => target.colors.pixelOf(THROUGH_PALETTE | color);
  // Matching a colour is a search of the palette.
  const cost = 30 + target.colors.palette.entries.length / 2;
  if (!palette) return { width, height, cost, pixelAt: (x, y) => pixelOf(pixels[y * width + x]) };
  target.budget.spend(cost * palette.length);
  const values = palette.map(pixelOf);
  const pixelAt = (x: number, y: number): number => values[pixels[y * width + x]] ?? 0;
  return { width, height, pixelAt, dominant: dominantOf(target, palette, values) };
}

/** The target's pixel value for each of the source's. */
function translation(source: Canvas, target: Canvas): number[] {
  const [from, to] = [source.driver.surface, target.driver.surface];
  if (from.palette.length === to.palette.length) return [...from.palette.keys()];
  if (isMono(from))
    return [target.state.textColor, target.state.bkColor].map((color) => target.colors.pixelOf(color));
  const background = source.colors.pixelOf(source.state.bkColor);
  return from.palette.map((color, pixel) =>
    isMono(to) ? Number(pixel === background) : target.colors.pixelOf(color),
  );
}

/** From monochrome, 0 takes the target's text colour and 1 its background. To it, the source's background is 1. */
export function contextSource(source: Canvas, target: Canvas): PixelSource {
  const { driver } = source;
  const { width, height, palette } = driver.surface;
  const values = translation(source, target);
  return {
    width,
    height,
    pixelAt: (x, y) => values[driver.getPixel(x, y)],
    dominant: dominantOf(target, palette, values),
  };
}
