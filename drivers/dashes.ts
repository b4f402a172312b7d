// Where a styled line is in its pattern. Each pixel takes a bit of the pen's dashes by a running sum, and then adds to
// the sum, which carries on from one segment of a polyline to the next. Both rules below are in the recordings of pen
// styles.

import type { GdiInfo } from './gdi-info.js';

/** The VGA's sum for one bit of the pattern, and for a pixel of a shallow line and of any other. */
const BIT_LENGTH = 256;
const SHALLOW_STEP = 64;
const STEEP_STEP = 85;

/** Keeps the sum along one polyline. */
export class DashCounter {
  /** The Hercules' driver measured the true length of each move. The colour drivers went by the segment's slope. */
  private readonly byLength: boolean;
  private readonly bitLength: number;
  /** What a move along the segment's major axis adds, and what a diagonal one adds. */
  private straight = 0;
  private diagonal = 0;
  private segmentSum = 0;

  constructor(
    private readonly info: GdiInfo,
    /** The sum at the start of the current segment. */
    public sum: number,
    /** The steps in a pixel, when lines are measured in samples. */
    samples = 1,
  ) {
    this.byLength = info.planes * info.bitsPixel === 1;
    this.bitLength = samples * (this.byLength ? 2 * info.aspectXY : BIT_LENGTH);
  }

  /** Moves on past the segment before, whether or not any of it was seen. */
  startSegment(dx: number, dy: number): void {
    const [across, down] = [Math.abs(dx), Math.abs(dy)];
    const { aspectX, aspectY, aspectXY } = this.info;
    if (this.byLength) {
      this.straight = down > across ? aspectY : aspectX;
      this.diagonal = aspectXY;
    } else {
      this.straight = this.diagonal = STEEP_STEP * down <= SHALLOW_STEP * across ? SHALLOW_STEP : STEEP_STEP;
    }
    // Whole patterns are dropped, but never down to 0, which is not like the other multiples on the Hercules.
    this.sum = ((this.sum + this.segmentSum - 1) % (8 * this.bitLength)) + 1;
    this.segmentSum = this.sumOf(Math.max(across, down), Math.min(across, down));
  }

  /** Which of the eight bits a pixel takes, `steps` along the segment, of which `sidesteps` were diagonal. */
  bitAt(steps: number, sidesteps: number): number {
    const sum = this.sum + this.sumOf(steps, sidesteps);
    return ((this.byLength ? Math.max(0, sum - 1) : sum) / this.bitLength) & 7;
  }

  private sumOf(steps: number, sidesteps: number): number {
    return (steps - sidesteps) * this.straight + sidesteps * this.diagonal;
  }
}
