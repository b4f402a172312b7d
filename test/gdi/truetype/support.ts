import { GlyphScaler } from '../../../gdi/truetype/hinting/scaler.js';
import { fillOutline } from '../../../gdi/truetype/scan/fill.js';
import { openTrueType } from '../../../gdi/truetype/tables/open.js';
import { buildTrueType } from '../../support/truetype.js';

export const fontOf = (description) => openTrueType(buildTrueType(description))[0];

/** At this size a unit of a font with 2048 to the em is a 64th of a pixel, so that figures are easy to follow. */
export const UNSCALED = [32, 0, 0, 32];

/** A copy of a glyph's outline, with `points` as `[x, y]` or `[x, y, 'off']`. */
export function fitted(font, glyph = 1, matrix = UNSCALED, options = {}) {
  const outline = new GlyphScaler(font, matrix, options).fit(glyph);
  return { ...outline, points: pointsOf(outline) };
}

export const pointsOf = ({ pointCount, x, y, onCurve }) =>
  Array.from({ length: pointCount }, (_, at) => (onCurve[at] ? [x[at], y[at]] : [x[at], y[at], 'off']));

export function rowsOf({ width, height, bits }) {
  const pixel = (x, y) => (bits[(x >> 3) * height + y] & (0x80 >> (x & 7)) ? '#' : '.');
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (__, x) => pixel(x, y)).join(''),
  );
}

export const drawn = (scaler, glyph) => rowsOf(fillOutline(scaler.fit(glyph)));
