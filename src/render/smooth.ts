// Smoothing, which Windows 3.1 did not have: a drawing is made several times too large, and averaged down.

import type { ColorRef } from '../../drivers/color.js';
import { SupersampledDriver } from '../../drivers/displays/supersampled.js';
import type { Surface } from '../../drivers/surface.js';
import { DEFAULT_PALETTE, MM_ANISOTROPIC } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { SmoothPainter } from '../../gdi/graphics/smooth-painter.js';
import { MAX_WORD } from '../../gdi/numbers.js';
import { openSheet } from './sheet.js';

/** At four bytes each. */
const MAX_SAMPLES = 48_000_000;
/** Smaller, since a picture that needs tiles is itself large. */
const TILE_SAMPLES = 24_000_000;
/** A tile starts where brush patterns do. */
const PATTERN_SIZE = 8;

interface SmoothOptions {
  readonly width: number;
  readonly height: number;
  /** Enlarges each pixel this many times, after smoothing. */
  readonly scale: number;
  readonly background: ColorRef;
}

/** The most samples each way with which a picture can be drawn whole. Without any, it is drawn in tiles. */
const samplesFor = (width: number, height: number): number | undefined =>
  [4, 3, 2].find((it) => it * it * width * height <= MAX_SAMPLES && it * Math.max(width, height) <= MAX_WORD);

/** If so, a drawing cannot count on reading back what it drew, as a flood fill does. */
export const needsTiles = (width: number, height: number): boolean => samplesFor(width, height) === undefined;

function tileSize(width: number, height: number, samples: number): [width: number, height: number] {
  if (!needsTiles(width, height)) return [width, height];
  const longest = Math.floor(MAX_WORD / samples);
  const fitted = (side: number, most: number): number => Math.min(side, most - (most % PATTERN_SIZE));
  const across = fitted(width, longest);
  return [across, fitted(height, Math.min(longest, Math.floor(TILE_SAMPLES / samples ** 2 / across)))];
}

/**
 * Makes a true-colour picture of what `draw` draws, with smooth edges. It is given a cleared context that has
 * `samples` by `samples` device pixels for each of the picture's, and is mapped so that a logical unit is one of the
 * picture's. Thin lines, dashes and brush patterns keep their size; stock fonts, which ignore mapping, do not.
 * `draw` is called once for each tile of a large picture.
 */
export function drawSmoothly(
  gdi: Gdi,
  options: SmoothOptions,
  draw: (dc: DeviceContext, samples: number) => void,
): Surface {
  const { width, height } = options;
  const palette = gdi.getStockObject(DEFAULT_PALETTE);
  const sheet = openSheet(gdi, { ...options, display: 'truecolor', palette });
  const samples = samplesFor(width, height) ?? 2;
  const [across, down] = tileSize(width, height, samples);
  const memory = new Int32Array(across * down * samples ** 2);
  const [backgroundWord] = new Int32Array(sheet.dc.surface.bits.slice(0, 4).buffer);
  for (let y = 0; y < height; y += down) {
    for (let x = 0; x < width; x += across) {
      const [tileWidth, tileHeight] = [Math.min(across, width - x), Math.min(down, height - y)];
      const driver = new SupersampledDriver(samples, tileWidth, tileHeight, memory.fill(backgroundWord));
      const dc = gdi.createDC(driver);
      DeviceContext.paintWith(dc, (context) => new SmoothPainter(context, samples));
      dc.setMapMode(MM_ANISOTROPIC);
      dc.setViewportExt(samples, samples);
      dc.setViewportOrg(-x * samples, -y * samples);
      draw(dc, samples);
      driver.averageInto(sheet.dc.surface, { x, y });
    }
  }
  return sheet.finish();
}
