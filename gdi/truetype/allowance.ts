import { MAX_SAVED_STEPS } from './limits.js';

/**
 * A limit on each glyph does not bound a long string of hostile glyphs, or one such glyph at many sizes. So each
 * job earns its file a usual number of steps, and may take more only from what the file has saved. A job within
 * the usual number is never refused, whatever came before it.
 */
export class Allowance {
  private saved = MAX_SAVED_STEPS;

  /** Starts a job, and returns how many steps it may take: at least `usual`, and at most `limit`. */
  grant(usual: number, limit: number): number {
    this.saved = Math.min(this.saved + usual, MAX_SAVED_STEPS);
    return Math.min(this.saved, limit);
  }

  spend(steps: number): void {
    this.saved = Math.max(0, this.saved - steps);
  }
}
