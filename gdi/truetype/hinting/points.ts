import { MAX_POINTS, MAX_TWILIGHT_POINTS } from '../limits.js';
import { programError } from './program.js';

/** Four points follow a glyph's own, through which its program sees and changes the metrics. */
export const PHANTOM_POINTS = 4;
/** A glyph's zone may start after a whole composite's points, and may be as long again. */
export const TWILIGHT_START = 2 * MAX_POINTS + PHANTOM_POINTS;
const CAPACITY = TWILIGHT_START + MAX_TWILIGHT_POINTS;

/** The points of both zones: the glyph's from 0, and the twilight zone's, which are for scratch, at the end. */
export class Points {
  /** The current positions, which programs move. */
  readonly x = new Int32Array(CAPACITY);
  readonly y = new Int32Array(CAPACITY);
  /** The positions before the program started. */
  readonly scaledX = new Int32Array(CAPACITY);
  readonly scaledY = new Int32Array(CAPACITY);
  /** In a simple glyph, the positions in font units from the pen. Elsewhere, as scaled. */
  readonly designX = new Int32Array(CAPACITY);
  readonly designY = new Int32Array(CAPACITY);
  /** 1 once a program has placed the point on that axis, so that IUP leaves it alone. */
  readonly touchedX = new Uint8Array(CAPACITY);
  readonly touchedY = new Uint8Array(CAPACITY);
  readonly onCurve = new Uint8Array(CAPACITY);
  readonly contourEnds = new Int32Array(MAX_POINTS);

  /** Sets all three positions of a point, and leaves it untouched. */
  plant(point: number, x: number, y: number): void {
    this.x[point] = this.scaledX[point] = this.designX[point] = x;
    this.y[point] = this.scaledY[point] = this.designY[point] = y;
    this.touchedX[point] = this.touchedY[point] = 0;
  }

  /** The arrays of positions, for saving and restoring the twilight zone. */
  readonly positions = [this.x, this.y, this.scaledX, this.scaledY, this.designX, this.designY];
}

/** The range of `Points` that a program numbers from 0. */
export class Zone {
  start = 0;
  /** Without the phantom points. */
  outlineCount = 0;
  firstContour = 0;
  contourCount = 0;
  /** How many points hold values. The spare ones are cleared only when a program names them. */
  used = 0;
  /** Windows does not check point numbers, so a program may use spare ones up to the font's stated maximum. */
  private size = 0;

  constructor(private readonly points: Points) {}

  place(start: number, outlineCount: number, used: number, size: number): void {
    this.start = start;
    this.outlineCount = outlineCount;
    this.used = used;
    this.size = size;
  }

  has(number: number): boolean {
    return number >= 0 && number < this.size;
  }

  /** The place in `Points` of the point with this number. */
  point(number: number): number {
    if (number < 0 || number >= this.used) this.clearSparesUpTo(number);
    return this.start + number;
  }

  private clearSparesUpTo(number: number): void {
    if (!this.has(number)) throw programError(`names the point ${number}, which does not exist`);
    while (this.used <= number) this.points.plant(this.start + this.used++, 0, 0);
  }
}
