// What a device context and a metafile context both ask of their callers.

import type { Point } from '../../drivers/rect.js';
import * as win from '../constants.js';
import { badArgument, ranged } from '../numbers.js';
import type { Palette } from '../objects.js';

const rangeCheck =
  (name: string, least: number, most: number) =>
  (value: number): number =>
    ranged(value, name, least, most);

export const checkBkMode = rangeCheck('the background mode', win.TRANSPARENT, win.OPAQUE);
export const checkRop2 = rangeCheck('the drawing mode', win.R2_BLACK, win.R2_WHITE);
/** Windows kept any number, as recordings show. Our choice is that all but `WINDING` fill as `ALTERNATE`. */
export const checkPolyFillMode = rangeCheck('the fill mode', 0, 0xffff);
/** As recorded, Windows keeps a stretching mode that it does not know. */
export const checkStretchMode = rangeCheck('the stretching mode', 0, 0xffff);
export const checkTextAlign = rangeCheck('the alignment', 0, 0xffff);
export const checkFloodType = rangeCheck('the fill type', win.FLOODFILLBORDER, win.FLOODFILLSURFACE);
export const checkRop = rangeCheck('the raster operation', 0, 0xffffffff);

export function checkPalette(palette: Palette): void {
  if (palette?.kind !== 'palette') throw badArgument('the palette', 'one from createPalette', palette);
}

export function checkPoints(points: readonly Point[]): void {
  if (!Array.isArray(points)) throw badArgument('the points', 'an array of { x, y }', points);
}
