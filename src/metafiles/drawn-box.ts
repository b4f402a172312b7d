import { intersect, makeRect, type Point, type Rect } from '../../drivers/rect.js';
import { MAX_COORDINATE } from '../../gdi/numbers.js';

const EVERYWHERE = makeRect(-MAX_COORDINATE, -MAX_COORDINATE, MAX_COORDINATE, MAX_COORDINATE);

export const union = (one: Rect, other: Rect): Rect =>
  makeRect(
    Math.min(one.left, other.left),
    Math.min(one.top, other.top),
    Math.max(one.right, other.right),
    Math.max(one.bottom, other.bottom),
  );

/** The box around what a file draws, less what it clips away: programs fill far past the page and count on the clip. */
export class DrawnBox {
  /** Null until something is drawn. */
  box: Rect | null = null;
  private clip = EVERYWHERE;
  private readonly saved: Rect[] = [];

  include(points: readonly Point[], margin = 0): void {
    if (points.length === 0) return;
    const shape = points
      .map(({ x, y }) => makeRect(x - margin, y - margin, x + margin + 1, y + margin + 1))
      .reduce(union);
    if (intersect(shape, shape, this.clip)) this.box = union(this.box ?? shape, shape);
  }

  narrowClip(rect: Rect): void {
    const narrowed = makeRect();
    intersect(narrowed, this.clip, rect);
    this.clip = narrowed;
  }

  liftClip(): void {
    this.clip = EVERYWHERE;
  }

  save(): void {
    this.saved.push(this.clip);
  }

  /** As for RestoreDC, of a level that was saved. */
  restore(level: number): void {
    [this.clip] = this.saved.splice(level < 0 ? level : level - 1);
  }
}
