import { Gdi16Error } from '../../drivers/error.js';
import { contains, isEmpty, makeRect, type Rect } from '../../drivers/rect.js';
import { COMPLEXREGION, NULLREGION, RGN_AND, RGN_DIFF, RGN_OR, SIMPLEREGION } from '../constants.js';
import type { Budget } from '../budget.js';

/** Rows that are alike. `edges` is the left and right of each span, in order. */
interface Band {
  readonly top: number;
  bottom: number;
  readonly edges: readonly number[];
}

/** A region in Windows had to fit 64 KB. */
const MAX_RECTS = 16384;
const RECT_COST = 30;
const BAND_COST = 50;

function keeps(mode: number, inOne: boolean, inOther: boolean): boolean {
  if (mode === RGN_AND) return inOne && inOther;
  if (mode === RGN_OR) return inOne || inOther;
  return mode === RGN_DIFF ? inOne && !inOther : inOne !== inOther;
}

function combineEdges(one: readonly number[], other: readonly number[], mode: number): number[] {
  const edges: number[] = [];
  for (let a = 0, b = 0; a < one.length || b < other.length;) {
    const x = Math.min(one[a] ?? Infinity, other[b] ?? Infinity);
    if (one[a] === x) a++;
    if (other[b] === x) b++;
    if (keeps(mode, a % 2 === 1, b % 2 === 1) !== (edges.length % 2 === 1)) edges.push(x);
  }
  return edges;
}

function append(bands: Band[], band: Band): void {
  const last = bands.at(-1);
  const continues =
    last?.bottom === band.top &&
    last.edges.length === band.edges.length &&
    last.edges.every((edge, at) => edge === band.edges[at]);
  if (continues) last.bottom = band.bottom;
  else if (band.edges.length > 0) bands.push(band);
}

/** A set of pixels. It never changes: combining makes a new one. */
export class Region {
  readonly kind = 'region';
  /** They do not overlap, and run from the top left. */
  readonly rects: readonly Readonly<Rect>[];
  readonly box: Readonly<Rect>;

  private constructor(
    private readonly bands: readonly Band[],
    budget?: Budget,
  ) {
    const rects: Rect[] = [];
    const box = makeRect(bands[0]?.edges[0], bands[0]?.top, bands[0]?.edges[1], bands.at(-1)?.bottom);
    for (const { top, bottom, edges } of bands) {
      for (let at = 0; at < edges.length; at += 2)
        rects.push(makeRect(edges[at], top, edges[at + 1], bottom));
      box.left = Math.min(box.left, edges[0]);
      box.right = Math.max(box.right, edges[edges.length - 1]);
    }
    budget?.spend(RECT_COST * rects.length);
    this.rects = rects;
    this.box = box;
  }

  /** All the pixels of these rectangles. */
  static of(rects: readonly Readonly<Rect>[], budget?: Budget): Region {
    if (rects.length > 1) {
      const half = rects.length >> 1;
      return Region.of(rects.slice(0, half), budget).combine(
        Region.of(rects.slice(half), budget),
        RGN_OR,
        budget,
      );
    }
    const bands = rects.filter((rect) => !isEmpty(rect));
    return new Region(
      bands.map(({ left, top, right, bottom }) => ({ top, bottom, edges: [left, right] })),
      budget,
    );
  }

  /** `NULLREGION`, `SIMPLEREGION` or `COMPLEXREGION`. */
  get complexity(): number {
    return [NULLREGION, SIMPLEREGION][this.rects.length] ?? COMPLEXREGION;
  }

  contains(x: number, y: number): boolean {
    for (const rect of this.rects) if (contains(rect, x, y)) return true;
    return false;
  }

  /** `mode` is `RGN_AND`, `RGN_OR`, `RGN_XOR` or `RGN_DIFF`. */
  combine(other: Region, mode: number, budget?: Budget): Region {
    const bands: Band[] = [];
    let rects = 0;
    let top = -Infinity;
    for (let a = 0, b = 0; a < this.bands.length || b < other.bands.length;) {
      const pair = [this.bands.at(a), other.bands.at(b)];
      const ends = pair.map((band) => (!band ? Infinity : band.top > top ? band.top : band.bottom));
      const [mine, theirs] = pair.map((band) => (band && band.top <= top ? band.edges : []));
      budget?.spend(BAND_COST + 3 * (mine.length + theirs.length));
      const band = { top, bottom: Math.min(...ends), edges: combineEdges(mine, theirs, mode) };
      append(bands, band);
      if (bands.at(-1) === band) rects += band.edges.length / 2;
      if (rects > MAX_RECTS)
        throw new Gdi16Error('too-large', `a region cannot have over ${MAX_RECTS} rectangles`);
      top = band.bottom;
      if (pair[0]?.bottom === top) a++;
      if (pair[1]?.bottom === top) b++;
    }
    return new Region(bands, budget);
  }

  offset(dx: number, dy: number, budget?: Budget): Region {
    return new Region(
      this.bands.map(({ top, bottom, edges }) => ({
        top: top + dy,
        bottom: bottom + dy,
        edges: edges.map((edge) => edge + dx),
      })),
      budget,
    );
  }
}
