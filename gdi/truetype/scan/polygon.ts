import type { Contours } from '../outline.js';

// Windows has no walk for curves. It cuts each into chords whose ends are rounded to 64ths of a pixel, and the
// pixels depend on that rounding. The rules are those of GDI.EXE.

const FLAT_ENOUGH = 128;
const MAX_DEPTH = 8;
/** A deeper curve is first split in two. */
const MAX_DIRECT_DEPTH = 5;

/** One contour, with its curves cut into chords. No vertex equals the one before it. */
export class Polygon {
  x = new Int32Array(1024);
  y = new Int32Array(1024);
  count = 0;

  /** Takes the points from `first` to `last`, measured from `originX, originY`. */
  trace({ x, y, onCurve }: Contours, first: number, last: number, originX: number, originY: number): void {
    // Two control points in a row imply a point on the curve half way between them.
    const start = onCurve[first] ? first : last;
    const startX = onCurve[start] ? x[start] - originX : middle(x[first] - originX, x[last] - originX);
    const startY = onCurve[start] ? y[start] - originY : middle(y[first] - originY, y[last] - originY);
    this.x[0] = startX;
    this.y[0] = startY;
    this.count = 1;

    for (let point = first; point <= last; point++) {
      const pointX = x[point] - originX;
      const pointY = y[point] - originY;
      if (onCurve[point]) {
        this.lineTo(pointX, pointY);
        continue;
      }
      const next = point === last ? first : point + 1;
      const nextX = x[next] - originX;
      const nextY = y[next] - originY;
      if (onCurve[next]) this.curveTo(pointX, pointY, nextX, nextY);
      else this.curveTo(pointX, pointY, middle(pointX, nextX), middle(pointY, nextY));
    }
    const end = this.count - 1;
    if (end > 0 && this.x[end] === startX && this.y[end] === startY) this.count--;
  }

  private lineTo(x: number, y: number): void {
    const { count } = this;
    if (x === this.x[count - 1] && y === this.y[count - 1]) return;
    if (count === this.x.length) this.grow();
    this.x[count] = x;
    this.y[count] = y;
    this.count++;
  }

  private curveTo(x1: number, y1: number, x2: number, y2: number): void {
    const bendX = Math.abs(this.x[this.count - 1] - 2 * x1 + x2);
    const bendY = Math.abs(this.y[this.count - 1] - 2 * y1 + y2);
    let depth = 1;
    let bend = 2 * Math.max(bendX, bendY) + Math.min(bendX, bendY);
    for (; bend > FLAT_ENOUGH && depth < MAX_DEPTH; bend >>= 2) depth++;
    this.addChords(x1, y1, x2, y2, depth);
  }

  /** Adds 2 to the power `depth` chords. */
  private addChords(x1: number, y1: number, x2: number, y2: number, depth: number): void {
    const x0 = this.x[this.count - 1];
    const y0 = this.y[this.count - 1];
    if (depth > MAX_DIRECT_DEPTH) {
      const halfX = (x0 + 2 * x1 + x2 + 2) >> 2;
      const halfY = (y0 + 2 * y1 + y2 + 2) >> 2;
      this.addChords(middle(x0, x1), middle(y0, y1), halfX, halfY, depth - 1);
      this.addChords(middle(x1, x2), middle(y1, y2), x2, y2, depth - 1);
      return;
    }
    // The curve at `step / chords`, measured from its start. The sums can pass 32 bits in a huge glyph.
    const chords = 1 << depth;
    const scale = 1 / (chords * chords);
    for (let step = 1; step < chords; step++) {
      const controlWeight = 2 * step * (chords - step);
      const endWeight = step * step;
      this.lineTo(
        x0 + (Math.floor(((x1 - x0) * controlWeight + (x2 - x0) * endWeight) * scale + 0.5) | 0),
        y0 + (Math.floor(((y1 - y0) * controlWeight + (y2 - y0) * endWeight) * scale + 0.5) | 0),
      );
    }
    this.lineTo(x2, y2);
  }

  private grow(): void {
    const { x, y } = this;
    this.x = new Int32Array(2 * x.length);
    this.y = new Int32Array(2 * y.length);
    this.x.set(x);
    this.y.set(y);
  }
}

const middle = (a: number, b: number): number => (a + b + 1) >> 1;
