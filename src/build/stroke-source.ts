import type { VectorFont, VectorGlyph } from '../../gdi/fontfile/font.js';
import { accentedParts, canonicalName, glyphNames } from './characters.js';
import { distance, GLYPH_LINE, parsePath, pointOn, type Point, type Segment, type Stroke } from './paths.js';
import { HEADER_LINE, parseHeader, sourceLines } from './source-header.js';

interface Shape {
  readonly width: number;
  readonly strokes: readonly Stroke[];
}

/**
 * Compiles a `.strokes` file, whose format gdi/builtin/sources/README.md describes, on a grid `fineness` times
 * as fine as the source's. What the source does not draw is looked for in the source `borrowFrom`.
 */
export function compileStrokes(source: string, fineness: number, borrowFrom?: string): VectorFont {
  const lines = sourceLines(source);
  const header = { ...parseHeader(lines), vector: true as const };
  const lender = borrowFrom === undefined ? undefined : new Shapes(sourceLines(borrowFrom));
  const shapes = new Shapes(lines, lender);
  const pixHeight = header.pixHeight * fineness;
  return {
    ...header,
    pixHeight,
    pixWidth: header.pixWidth * fineness,
    ascent: header.ascent * fineness,
    internalLeading: header.internalLeading * fineness,
    externalLeading: header.externalLeading * fineness,
    avgWidth: header.avgWidth * fineness,
    maxWidth: header.maxWidth * fineness,
    glyphs: glyphNames(header).map((name) => toGlyph(name, shapes.get(name), fineness, pixHeight)),
  };
}

const PART = /^(\S+?)(?:\*(-?[\d.]+),(-?[\d.]+))?(?:@(-?[\d.]+),(-?[\d.]+))?$/;

class Shapes {
  private readonly definitions = new Map<string, { width: number; terms: string[] }>();

  constructor(
    lines: readonly string[],
    private readonly lender?: Shapes,
  ) {
    for (const line of lines) {
      if (line === '' || HEADER_LINE.test(line)) continue;
      const match = GLYPH_LINE.exec(line);
      if (!match) throw new Error(`cannot read the line "${line}"`);
      const name = canonicalName(match[1]);
      if (this.definitions.has(name)) throw new Error(`"${name}" is drawn twice`);
      this.definitions.set(name, { width: Number(match[2]), terms: match[3]?.split(/ +\+ +/) ?? [] });
    }
  }

  /** `users` are the shapes being built from this one. A shape that names itself means the lender's. */
  get(name: string, users: readonly string[] = []): Shape {
    const definition = users.includes(name) ? undefined : this.definitions.get(name);
    if (definition) {
      const strokes = definition.terms.flatMap((term) =>
        /^M-?\d/.test(term) ? parsePath(term) : this.placed(term, [...users, name]),
      );
      return { width: definition.width, strokes };
    }
    if (this.lender) return this.lender.get(name);
    if (users.includes(name)) throw new Error(`"${name}" is a part of itself`);
    const parts = accentedParts(name, (part) => this.definitions.has(part));
    if (!parts) throw new Error(`nothing draws "${name}"`);
    const [base, accent] = parts.map((part) => this.get(part, [...users, name]));
    const right = Math.floor(inkCentre(base) - inkCentre(accent));
    return { ...base, strokes: [...base.strokes, ...moved(accent.strokes, ([x, y]) => [x + right, y])] };
  }

  private placed(term: string, users: readonly string[]): Stroke[] {
    const match = PART.exec(term);
    if (!match) throw new Error(`cannot read the part "${term}"`);
    const [, name, scaleX = 1, scaleY = 1, right = 0, down = 0] = match;
    return moved(this.get(canonicalName(name), users).strokes, ([x, y]) => [
      x * Number(scaleX) + Number(right),
      y * Number(scaleY) + Number(down),
    ]);
  }
}

function moved(strokes: readonly Stroke[], move: (point: Point) => Point): Stroke[] {
  return strokes.map((stroke) => stroke.map((segment) => segment.map(move)));
}

function inkCentre({ strokes }: Shape): number {
  const columns = strokes.flat(2).map(([x]) => x);
  return (Math.min(...columns) + Math.max(...columns)) / 2;
}

function toGlyph(name: string, shape: Shape, fineness: number, height: number): VectorGlyph {
  const runs = moved(shape.strokes, ([x, y]) => [tidy(x * fineness), tidy(y * fineness)]).map((stroke) =>
    withoutIdlePoints(stroke.flatMap(flatten)),
  );
  if (runs.some((run) => run.length < 2)) throw new Error(`"${name}" has a stroke of no length`);
  if (runs.flat().some(([, y]) => y < 0 || y > height)) throw new Error(`"${name}" has ink outside its cell`);
  return {
    width: shape.width * fineness,
    runs: runs.map((run) => (isEndInked(run, runs) ? run : doubledBack(run, fineness)).flat()),
  };
}

/** Drops the error of binary fractions, so that a half is a half. */
function tidy(value: number): number {
  return Math.round(value * 1000) / 1000;
}

function flatten(segment: Segment): Point[] {
  if (segment.length === 2) return segment.map(nearest);
  const [from, fromHandle, toHandle, to] = segment;
  const [start, end] = [nearestTowards(from, to), nearestTowards(to, from)];
  // The handles move with their ends, so that a level tangent stays level.
  const follow = ([x, y]: Point, old: Point, now: Point): Point => [x + now[0] - old[0], y + now[1] - old[1]];
  const curve = [start, follow(fromHandle, from, start), follow(toHandle, to, end), end];
  return fitToGrid(samplesOf(curve));
}

function nearest([x, y]: Point): Point {
  return [Math.floor(x + 0.5), Math.floor(y + 0.5)];
}

/** A half goes towards `other`: a bowl of odd width gets a short flat top, and stays symmetrical. */
function nearestTowards([x, y]: Point, other: Point): Point {
  return nearest([x + Math.sign(other[0] - x) / 1e6, y + Math.sign(other[1] - y) / 1e6]);
}

const SAMPLE_SPACING = 0.25;

/** Evenly spaced points along a cubic curve, its ends among them. */
function samplesOf(curve: Segment): Point[] {
  const [a, b, c, d] = curve;
  const steps = Math.ceil((distance(a, b) + distance(b, c) + distance(c, d)) / SAMPLE_SPACING) + 1;
  return Array.from({ length: steps + 1 }, (_, step) => pointOn(curve, step / steps));
}

/** What one more point must save, in squared distance from the curve summed along its length. */
const POINT_COST = 0.4;

/** The polyline through grid points beside the curve that costs least, in error and in points. */
function fitToGrid(samples: readonly Point[]): Point[] {
  const stops = gridPointsAlong(samples);
  const best = [{ cost: 0, route: [stops[0].point] }];
  for (const to of stops.slice(1)) {
    let choice = { cost: Infinity, route: best[0].route };
    for (let index = best.length - 1; index >= 0; index--) {
      const from = stops[index];
      const error = chordError(from.point, to.point, samples.slice(from.sample, to.sample + 1));
      // Longer chords only stray further.
      if (error > 10 * POINT_COST) break;
      const cost = best[index].cost + error + POINT_COST;
      if (cost < choice.cost) choice = { cost, route: best[index].route };
    }
    best.push({ cost: choice.cost, route: [...choice.route, to.point] });
  }
  return best[best.length - 1].route;
}

/** Each grid point whose square the curve crosses, with the sample that comes closest to it. */
function gridPointsAlong(samples: readonly Point[]): { point: Point; sample: number }[] {
  const stops: { point: Point; sample: number }[] = [];
  samples.forEach((position, sample) => {
    const point = nearest(position);
    const last = stops.at(-1);
    if (!last || distance(last.point, point) > 0) stops.push({ point, sample });
    else if (distance(position, point) < distance(samples[last.sample], point)) last.sample = sample;
  });
  return stops;
}

function chordError(from: Point, to: Point, samples: readonly Point[]): number {
  const squares = samples.reduce((sum, sample) => sum + turn(from, to, sample) ** 2, 0);
  return (squares / distance(from, to) ** 2) * SAMPLE_SPACING;
}

/** Drops repeated points, and those in the middle of a straight line. */
function withoutIdlePoints(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (last && distance(last, point) === 0) continue;
    if (before && last && liesOn(last, before, point)) kept.pop();
    kept.push(point);
  }
  return kept;
}

/** GDI leaves out a run's last point, unless at every scale some line starts there or passes through it. */
function isEndInked(run: readonly Point[], runs: readonly (readonly Point[])[]): boolean {
  const end = run[run.length - 1];
  return runs.some((other) =>
    other.slice(1).some((to, index) => {
      const from = other[index];
      const isSquare = from[0] === to[0] || from[1] === to[1];
      return distance(from, end) === 0 || (isSquare && distance(to, end) > 0 && liesOn(end, from, to));
    }),
  );
}

/** The source's units that make sure of a step to another pixel in a cell of 12. */
const UNITS_PER_PIXEL: Point = [5, 3];

/** Inks a run's end by going back along it. A finer grid is for larger cells, where one step is enough. */
function doubledBack(run: readonly Point[], fineness: number): Point[] {
  const [endX, endY] = run[run.length - 1];
  const back = run.slice(0, -1).reverse();
  const far = back.findIndex(
    ([x, y]) =>
      fineness > 2 ||
      Math.abs(x - endX) >= UNITS_PER_PIXEL[0] * fineness ||
      Math.abs(y - endY) >= UNITS_PER_PIXEL[1] * fineness,
  );
  return [...run, ...(far < 0 ? back : back.slice(0, far + 1))];
}

function liesOn(point: Point, from: Point, to: Point): boolean {
  const isBetween = (axis: 0 | 1): boolean => (point[axis] - from[axis]) * (point[axis] - to[axis]) <= 0;
  return turn(from, to, point) === 0 && isBetween(0) && isBetween(1);
}

/** Twice the signed area of the triangle. */
function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}
