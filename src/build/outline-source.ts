// Compiles a `.outlines` file, whose format gdi/builtin/sources/README.md describes.

import { canonicalName } from './characters.js';
import { distance, GLYPH_LINE, parsePath, pointOn, type Point, type Segment } from './paths.js';
import { sourceLines } from './source-header.js';

/** A closed polygon. As in TrueType, ink runs clockwise and a hole the other way. */
export type Contour = readonly Point[];

export interface OutlineGlyph {
  readonly codePoints: readonly number[];
  readonly advance: number;
  readonly contours: readonly Contour[];
}

const PEN = /^(\d+)(?:,(\d+))?:(.+)$/;
const PART = /^(.+?)(?:\/(\d+))?(?:\*(-?[\d.]+),(-?[\d.]+))?(?:@(-?\d+),(-?\d+))?$/;

export function compileOutlines(source: string): OutlineGlyph[] {
  const shapes = new Map<string, Contour[]>();
  const glyphs: OutlineGlyph[] = [];
  for (const line of sourceLines(source).filter(Boolean)) {
    const match = GLYPH_LINE.exec(line);
    if (!match) throw new Error(`cannot read the line "${line}"`);
    const names = match[1].split(',').map(canonicalName);
    const contours = (match[3]?.split(/ +\+ +/) ?? []).flatMap((term) => contoursOf(term, shapes));
    for (const name of names) {
      if (shapes.has(name)) throw new Error(`"${name}" is drawn twice`);
      shapes.set(name, contours);
    }
    const codePoints = names.filter((name) => /^.$/u.test(name)).map((name) => name.codePointAt(0) ?? 0);
    if (codePoints.length > 0) glyphs.push({ codePoints, advance: Number(match[2]), contours });
  }
  return glyphs;
}

function contoursOf(term: string, shapes: ReadonlyMap<string, Contour[]>): Contour[] {
  if (term.startsWith('-')) return contoursOf(term.slice(1), shapes).map((contour) => contour.toReversed());
  if (/^M-?\d/.test(term)) return parsePath(term).map((stroke) => clockwise(flattened(stroke)));
  const pen = PEN.exec(term);
  if (pen) {
    const [, width, height = width, path] = pen;
    return parsePath(path).flatMap((stroke) =>
      swept(flattened(stroke), Number(width) / 2, Number(height) / 2),
    );
  }

  const [, name = term, degrees = 0, scaleX = 1, scaleY = 1, right = 0, up = 0] = PART.exec(term) ?? [];
  const part = shapes.get(canonicalName(name));
  if (!part) throw new Error(`nothing above "${term}" draws it`);
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((Number(degrees) * Math.PI) / 180));
  const placed = ([x, y]: Point): Point => [
    (x * cos - y * sin) * Number(scaleX) + Number(right),
    (x * sin + y * cos) * Number(scaleY) + Number(up),
  ];
  const mirrors = Number(scaleX) * Number(scaleY) < 0;
  return part.map((contour) => (mirrors ? contour.toReversed() : contour).map(placed));
}

/** A curve gets so many sides that they stray from it by about a thousandth of an em. */
function flattened(stroke: readonly Segment[]): Point[] {
  const points = stroke.flatMap((segment) => {
    if (segment.length === 2) return [segment[1]];
    const length = segment.slice(1).reduce((sum, point, at) => sum + distance(segment[at], point), 0);
    const sides = Math.max(12, Math.ceil(Math.sqrt(length) * 0.7));
    return Array.from({ length: sides }, (_, side) => pointOn(segment, (side + 1) / sides));
  });
  return [stroke[0][0], ...points].filter((point, at, all) => at === 0 || distance(all[at - 1], point) > 0);
}

/** Positive for a contour that runs clockwise. */
const areaOf = (contour: Contour): number =>
  contour.reduce((sum, [x, y], at) => {
    const [nextX, nextY] = contour[(at + 1) % contour.length];
    return sum + (nextX * y - x * nextY) / 2;
  }, 0);

const clockwise = (contour: Contour): Contour => (areaOf(contour) < 0 ? contour.toReversed() : contour);

/** What an elliptical pen inks along a line, with sharp corners and square ends. */
function swept(line: readonly Point[], radiusX: number, radiusY: number): Contour[] {
  const isClosed = distance(line[0], line[line.length - 1]) === 0;
  // In units of the pen, which is then a circle of radius 1.
  const points = line.slice(isClosed ? 1 : 0).map(([x, y]): Point => [x / radiusX, y / radiusY]);
  const normalOf = (side: number): Point => {
    const first = isClosed ? side + points.length : Math.max(0, Math.min(side, points.length - 2));
    const [from, to] = [points[first % points.length], points[(first + 1) % points.length]];
    return [(from[1] - to[1]) / distance(from, to), (to[0] - from[0]) / distance(from, to)];
  };
  const [left, right] = [1, -1].map((sign) =>
    points.map(([x, y], at): Point => {
      const [before, after] = [normalOf(at - 1), normalOf(at)];
      const out = sign / (1 + before[0] * after[0] + before[1] * after[1]);
      return [(x + (before[0] + after[0]) * out) * radiusX, (y + (before[1] + after[1]) * out) * radiusY];
    }),
  );
  return isClosed ? [left, right.toReversed()] : [[...left, ...right.toReversed()]];
}
