import { checkCount } from '../../limits.js';
import { MAX_FILL_STEPS } from '../limits.js';

export const OPENS = 0;
export const CLOSES = 1;

const USUAL_ROOM = 8;
const SHORT_LIST = 16;

/**
 * The lines through the pixel centres of a glyph's rows, or of its columns. Each has a list of the pixels at
 * which a stroke opens, and one of those before which a stroke closes. List `2 * line + kind` has `counts[list]`
 * entries, from `entries[list * room]`.
 */
export class Lines {
  lineCount = 0;
  room = USUAL_ROOM;
  counts = new Int32Array(1024);
  entries = new Int32Array(1024 * USUAL_ROOM);
  /** More than `room` if a list has overflowed. */
  private longest = 0;

  reset(lineCount: number, room = USUAL_ROOM): void {
    const lists = 2 * lineCount;
    checkCount(lists * room, 4 * MAX_FILL_STEPS, 'edges in a glyph');
    if (lists > this.counts.length) this.counts = new Int32Array(lists);
    if (lists * room > this.entries.length) this.entries = new Int32Array(lists * room);
    this.counts.fill(0, 0, lists);
    this.lineCount = lineCount;
    this.room = room;
    this.longest = 0;
  }

  get hasOverflowed(): boolean {
    return this.longest > this.room;
  }

  /** Starts again, with room for all that was added. */
  resetWithRoom(): void {
    this.reset(this.lineCount, Math.max(this.longest, this.room));
  }

  add(line: number, kind: number, pixel: number): void {
    const list = 2 * line + kind;
    const count = this.counts[list]++;
    if (count < this.room) this.entries[list * this.room + count] = pixel;
    else this.longest = Math.max(this.longest, count + 1);
  }

  sort(): void {
    const { counts, entries, room } = this;
    for (let list = 0; list < 2 * this.lineCount; list++) {
      const start = list * room;
      const end = start + counts[list];
      if (end - start > SHORT_LIST) {
        entries.subarray(start, end).sort();
        continue;
      }
      for (let next = start + 1; next < end; next++) {
        const pixel = entries[next];
        let at = next;
        for (; at > start && entries[at - 1] > pixel; at--) entries[at] = entries[at - 1];
        entries[at] = pixel;
      }
    }
  }

  /** A line's first open pairs with its first close, and so on. An entry with no partner makes no pair. */
  pairCount(line: number): number {
    return Math.min(this.counts[2 * line], this.counts[2 * line + 1]);
  }

  open(line: number, pair: number): number {
    return this.entries[2 * line * this.room + pair];
  }

  close(line: number, pair: number): number {
    return this.entries[(2 * line + 1) * this.room + pair];
  }

  /** 0, 1 or 2: in how many of a line's two lists the pixel is. */
  crossingsAt(line: number, pixel: number): number {
    if (line < 0 || line >= this.lineCount) return 0;
    return this.holds(2 * line, pixel) + this.holds(2 * line + 1, pixel);
  }

  private holds(list: number, pixel: number): number {
    let low = list * this.room;
    for (let high = low + this.counts[list]; low < high;) {
      const middle = (low + high) >> 1;
      if (this.entries[middle] === pixel) return 1;
      if (this.entries[middle] < pixel) low = middle + 1;
      else high = middle;
    }
    return 0;
  }
}
