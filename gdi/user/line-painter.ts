import type { TextMetric } from '../../drivers/font-structures.js';
import { makeRect } from '../../drivers/rect.js';
import type { Characters } from '../charsets/text.js';
import { DT_EXPANDTABS, DT_NOPREFIX } from '../constants.js';
import {
  averageWidth,
  directionsOf,
  fillWithBackground,
  splitAtTabs,
  textOf,
  type UserContext,
} from './basics.js';

const AMPERSAND = 0x26;

/**
 * In a menu or on a button, "&Save" underlines the S, and "&&" is one ampersand. `marked` is the index of the character
 * to underline, or -1. It may be just past the end. Of several, our choice is the last.
 */
function withoutPrefixes(run: Characters): { codes: Characters; marked: number } {
  if (!run.includes(AMPERSAND)) return { codes: run, marked: -1 };
  const codes = run.slice();
  let count = 0;
  let marked = -1;
  for (let at = 0; at < run.length; at++) {
    if (run[at] === AMPERSAND && run[++at] !== AMPERSAND) marked = count;
    if (at < run.length) codes[count++] = run[at];
  }
  return { codes: codes.subarray(0, count), marked };
}

/** Measures and draws the lines of one DrawText call, with their tabs and prefixes. */
export class LinePainter {
  readonly metrics: TextMetric;
  private readonly average: number;

  constructor(
    private readonly dc: UserContext,
    private readonly format: number,
    private readonly tabLength: number,
  ) {
    this.metrics = dc.getTextMetrics();
    this.average = format & DT_EXPANDTABS ? averageWidth(dc) : 0;
  }

  /** Where the pen is after `codes`, when it starts at `offset` from the line's start. Draws if there is an `at`. */
  advance(offset: number, codes: Characters, at?: { x: number; y: number }): number {
    const runs = this.format & DT_EXPANDTABS ? splitAtTabs(codes) : [codes];
    runs.forEach((run, index) => {
      if (index > 0) offset = this.nextStop(offset);
      const { codes: shown, marked } =
        this.format & DT_NOPREFIX ? { codes: run, marked: -1 } : withoutPrefixes(run);
      const width = this.stepsOf(shown);
      if (at) this.dc.textOut(at.x + offset, at.y, textOf(shown));
      if (at && marked >= 0) this.underline(at.x + offset, at.y, shown, marked);
      offset += width;
    });
    return offset;
  }

  widthOf(line: Characters): number {
    return line.length === 0 ? 0 : this.advance(0, line) + this.metrics.overhang;
  }

  private stepsOf(codes: Characters): number {
    return codes.length === 0 ? 0 : this.dc.getTextExtent(textOf(codes)).cx - this.metrics.overhang;
  }

  /** The stops are recorded. That one within half a character is skipped is from winbox.js's study. */
  private nextStop(offset: number): number {
    const interval = this.tabLength * this.average;
    return interval === 0 ? offset : (Math.floor((offset + (this.average >> 1)) / interval) + 1) * interval;
  }

  private underline(x: number, y: number, codes: Characters, marked: number): void {
    const { dc, metrics } = this;
    const left = x + this.stepsOf(codes.subarray(0, marked));
    // As recorded, an & that ends the text underlines the string's closing NUL, which has the default character's
    // width.
    const letter = marked < codes.length ? textOf(codes.subarray(marked, marked + 1)) : Uint8Array.of(0);
    const width = dc.getTextExtent(letter).cx - (metrics.overhang >> 1);
    const [top, bottom] = [1, 2].map((rows) => y + directionsOf(dc).cy * (metrics.ascent + rows));
    const background = dc.setBkColor(dc.getTextColor());
    fillWithBackground(dc, makeRect(left, top, left + width, bottom));
    dc.setBkColor(background);
  }
}
