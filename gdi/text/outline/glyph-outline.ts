// GetGlyphOutline. The bitmap of an untransformed glyph is recorded; the rest follows Microsoft's reference.

import type { Point } from '../../../drivers/rect.js';
import { ByteWriter } from '../../byte-writer.js';
import { GGO_BITMAP, GGO_METRICS, GGO_NATIVE } from '../../constants.js';
import { badArgument, MAX_WORD, ranged, roundAway } from '../../numbers.js';
import { GlyphScaler } from '../../truetype/hinting/scaler.js';
import type { Outline } from '../../truetype/outline.js';
import { boxOf, fillOutline, type GlyphBitmap } from '../../truetype/scan/fill.js';
import type { OutlineRealization } from './outline-font.js';
import { composed, type Repertoire } from './repertoire.js';
import { columnsOf } from './sheet.js';

/** MAT2, as plain numbers: `x, y` goes to `m11*x + m21*y, m12*x + m22*y`, with y upward. */
export type GlyphMatrix = readonly [m11: number, m12: number, m21: number, m22: number];

/** GLYPHMETRICS, in pixels under any mapping mode. */
export interface GlyphMetrics {
  readonly blackBoxX: number;
  readonly blackBoxY: number;
  /** The box's left edge from the pen, and its top edge above the baseline. */
  readonly glyphOrigin: Point;
  readonly cellIncX: number;
  readonly cellIncY: number;
}

export interface GlyphOutline {
  readonly metrics: GlyphMetrics;
  /** As Windows filled the caller's buffer. Empty for `GGO_METRICS`, and for a glyph without an outline. */
  readonly buffer: Uint8Array;
}

export const IDENTITY: GlyphMatrix = [1, 0, 0, 1];
const [TT_POLYGON_TYPE, TT_PRIM_LINE, TT_PRIM_QSPLINE] = [24, 1, 2];
const CONTOUR_HEADER_SIZE = 16;
/** From 64ths of a pixel to 16.16 fixed point. */
const TO_FIXED = 1024;

/** The top row first, each padded to four bytes. */
function rowsOf({ bits, width, height }: GlyphBitmap): Uint8Array {
  const rowBytes = (columnsOf(width) + 3) & ~3;
  const rows = new Uint8Array(rowBytes * height);
  for (let column = 0; column < columnsOf(width); column++) {
    for (let row = 0; row < height; row++) rows[row * rowBytes + column] = bits[column * height + row];
  }
  return rows;
}

interface ContourPoint extends Point {
  readonly onCurve: boolean;
}

/** Starts the ring at its first point on the curve, or if it has none, midway between its last and first. */
function fromStart(points: readonly ContourPoint[]): ContourPoint[] {
  const start = points.findIndex(({ onCurve }) => onCurve);
  if (start >= 0) return [...points.slice(start), ...points.slice(0, start)];
  const [first, last] = [points[0], points[points.length - 1]];
  return [{ x: (first.x + last.x) / 2, y: (first.y + last.y) / 2, onCurve: true }, ...points];
}

function writeContour(writer: ByteWriter, points: readonly ContourPoint[]): void {
  const [start, ...rest] = fromStart(points);
  // A contour closes itself with a line, but a spline must name the point that ends it.
  if (rest.at(-1)?.onCurve === false) rest.push(start);
  const curves: { kind: number; points: ContourPoint[] }[] = [];
  rest.forEach((point, index) => {
    const endsSpline = index > 0 && !rest[index - 1].onCurve;
    const kind = point.onCurve && !endsSpline ? TT_PRIM_LINE : TT_PRIM_QSPLINE;
    const last = curves.at(-1);
    if (last && (endsSpline || (kind === TT_PRIM_LINE && last.kind === TT_PRIM_LINE)))
      last.points.push(point);
    else curves.push({ kind, points: [point] });
  });
  const writePoint = ({ x, y }: Point) => writer.u32(x >>> 0).u32(y >>> 0);
  writer.u32(CONTOUR_HEADER_SIZE + 4 * curves.length + 8 * rest.length).u32(TT_POLYGON_TYPE);
  writePoint(start);
  for (const curve of curves) {
    writer.u16(curve.kind).u16(curve.points.length);
    curve.points.forEach(writePoint);
  }
}

function contoursOf({ x, y, onCurve, contourCount, contourEnds }: Outline): Uint8Array {
  const writer = new ByteWriter();
  for (let contour = 0, at = 0; contour < contourCount; contour++) {
    const points: ContourPoint[] = [];
    for (; at <= contourEnds[contour]; at++)
      points.push({ x: x[at] * TO_FIXED, y: y[at] * TO_FIXED, onCurve: onCurve[at] !== 0 });
    if (points.length > 1) writeContour(writer, points);
  }
  return writer.toBytes();
}

function idOf(repertoire: Repertoire, character: number | string): number {
  if (typeof character !== 'string') return ranged(character, 'the character', 0, 255);
  const [only, ...others] = composed(character);
  if (only === undefined || others.length > 0)
    throw badArgument('the character', 'a byte or one character', character);
  return repertoire.idOf(only.codePointAt(0) ?? 0);
}

/** The glyph is upright and has no simulated style, whatever the selected font's escapement and weight. */
export function glyphOutline(
  font: OutlineRealization,
  character: number | string,
  format: number,
  matrix: GlyphMatrix,
): GlyphOutline {
  const { repertoire, size } = font.plan;
  const id = idOf(repertoire, character);
  ranged(format, 'the format', GGO_METRICS, GGO_NATIVE);
  if (matrix?.length !== 4 || !matrix.every((entry) => Math.abs(entry) <= MAX_WORD))
    throw badArgument('the matrix', `four numbers within ${MAX_WORD} of 0`, matrix);
  const [m11, m12, m21, m22] = matrix;
  const [a, b, c, d] = [m11 * size.xppem, m12 * size.xppem, m21 * size.ppem, m22 * size.ppem].map((entry) =>
    ranged(roundAway(entry), "the matrix times the font's size", -2 * MAX_WORD, 2 * MAX_WORD),
  );

  const advance = font.cache.advanceOf(id);
  const { entry, glyph, blankWidth } = repertoire.characterAt(id);
  const fitted = blankWidth === undefined ? new GlyphScaler(entry.font, [a, b, c, d]).fit(glyph) : null;
  const outline = fitted?.pointCount ? fitted : null;
  const { left = 0, top = 0, width = 0, height = 0 } = outline ? boxOf(outline) : {};
  const metrics = {
    blackBoxX: width,
    blackBoxY: height,
    glyphOrigin: { x: left, y: top },
    cellIncX: roundAway(advance * m11) | 0,
    cellIncY: roundAway(advance * m12) | 0,
  };
  if (!outline || format === GGO_METRICS) return { metrics, buffer: new Uint8Array(0) };
  return { metrics, buffer: format === GGO_BITMAP ? rowsOf(fillOutline(outline)) : contoursOf(outline) };
}
