// The outline of a pen's stroke on a supersampled surface, where `samples` by `samples` of the driver's pixels make
// one pixel of the picture. None of this is Windows': it is our choice of what looks best.

import { DashCounter } from '../../drivers/dashes.js';
import type { Rect } from '../../drivers/rect.js';
import type { Output } from './output.js';
import type { Path } from './polygon.js';
import { roundNib, squareNib, sweptPolygon, WIDEST_SQUARE_NIB, type Nib } from './wide-pen.js';

/** A shorter level or upright segment is taken for part of a curve, which would be dented if it were moved. */
const SHORTEST_RULE = 3;
const DASH_STEP_COST = 50;

/** The same nib, placed by its top left corner. */
function fromCorner({ xs, ys }: Nib): Nib {
  return { xs: xs.map((x) => x - xs[0]), ys: ys.map((y) => y - ys[3]) };
}

/** Whether the segment that ends at `path[end]` is level or upright. */
const isStraight = (path: Path, end: number): boolean =>
  path[end] === path[end - 2] || path[end + 1] === path[end - 1];

export function isRectilinear(path: Path): boolean {
  for (let end = 2; end < path.length; end += 2) if (!isStraight(path, end)) return false;
  return true;
}

/** A pen of one width. Its paths are in samples. */
export class SmoothStroke {
  private readonly round: Nib;
  /** For level and upright segments, so that their corners fill whole pixels. */
  private readonly square: Nib;

  constructor(
    private readonly output: Output,
    private readonly samples: number,
    readonly width: number,
    /** How far right of and below a point the middle of the pen goes. */
    readonly shift: number,
  ) {
    this.round = fromCorner(roundNib(width, width));
    this.square = width > WIDEST_SQUARE_NIB * samples ? this.round : fromCorner(squareNib(width, width));
  }

  /** Where the pen's left or top side is, when it is put at this x or y. */
  side(middle: number): number {
    return middle + this.shift - (this.width >> 1);
  }

  /** Likewise, moved to the nearest edge of a pixel. The pen still covers `middle`, so it hides a fill's edge. */
  sharpSide(middle: number): number {
    const { samples } = this;
    return Math.floor((middle + (samples - this.width) / 2) / samples) * samples;
  }

  /** The path of the pen's top left corner. With `sharpens`, level and upright lines are moved onto whole pixels. */
  place(path: Path, sharpens: boolean): number[] {
    const placed = path.map((value) => this.side(value));
    if (!sharpens) return placed;
    const least = isRectilinear(path) ? 0 : SHORTEST_RULE * this.samples;
    for (let end = 2; end < path.length; end += 2) {
      const length = Math.abs(path[end] - path[end - 2] + path[end + 1] - path[end - 1]);
      if (!isStraight(path, end) || length < least) continue;
      for (let at = end - 2; at < end + 2; at++) placed[at] = this.sharpSide(path[at]);
    }
    return placed;
  }

  /** What the pen covers along a placed path: polygons, to be filled together by the winding rule. */
  sweep(placed: Path): Path[] {
    const isRule = (end: number): boolean =>
      isStraight(placed, end) && placed[end] % this.samples === 0 && placed[end + 1] % this.samples === 0;
    const polygons: Path[] = [];
    for (let start = 0, end = 2; end < placed.length; end += 2) {
      if (end + 2 < placed.length && isRule(end + 2) === isRule(end)) continue;
      const nib = isRule(end) ? this.square : this.round;
      polygons.push(sweptPolygon(placed.slice(start, end + 2), nib, this.output.budget));
      start = end;
    }
    return polygons;
  }

  /** Cuts a placed path into its dashes and its gaps, by going along it a pixel at a time. */
  dash(placed: Path, pattern: number): { dashes: Path[]; gaps: Path[] } {
    const { samples, output } = this;
    const counter = new DashCounter(output.driver.info, 0, samples);
    const [dashes, gaps]: number[][][] = [[], []];
    let piece: number[] = [];
    let pieces: Path[] | null = null;
    for (let end = 2, walked = 0; end < placed.length; end += 2) {
      const [x, y] = [placed[end - 2], placed[end - 1]];
      const [dx, dy] = [placed[end] - x, placed[end + 1] - y];
      const length = Math.max(Math.abs(dx), Math.abs(dy));
      const [from, to] = this.visibleSteps(x, y, dx, dy, output.clip.box);
      output.budget.spend((DASH_STEP_COST * Math.max(0, to - from)) / samples);
      counter.startSegment(dx, dy);
      if (from > 0) pieces = null;
      for (
        let step = from + ((samples - ((walked + from) % samples)) % samples);
        step < to;
        step += samples
      ) {
        const kind = (pattern >> counter.bitAt(step, 0)) & 1 ? dashes : gaps;
        const point = [x + Math.round((step * dx) / length), y + Math.round((step * dy) / length)];
        // The point goes in twice at first, so that a piece of one pixel is a segment too.
        if (kind !== pieces) (pieces = kind).push((piece = [...point]));
        piece.push(...point);
      }
      if (to < length) pieces = null;
      walked += length;
    }
    return { dashes, gaps };
  }

  /** The steps along a segment's longer axis at which the pen can be inside `box`. */
  private visibleSteps(x: number, y: number, dx: number, dy: number, box: Rect): [from: number, to: number] {
    const [start, move, low, high] =
      Math.abs(dy) > Math.abs(dx) ? [y, dy, box.top, box.bottom] : [x, dx, box.left, box.right];
    const ends = [low - 2 * this.width, high + this.width].map((edge) => (edge - start) * Math.sign(move));
    return [Math.max(0, Math.min(...ends)), Math.min(Math.abs(move), Math.max(...ends))];
  }
}
