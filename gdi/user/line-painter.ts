import type { TextMetric } from '../../drivers/font-structures.js';
import { makeRect } from '../../drivers/rect.js';
import { DT_EXPANDTABS, DT_NOPREFIX } from '../constants.js';
import { averageWidth, directionsOf, fillWithBackground, splitAtTabs, type UserContext } from './basics.js';

const AMPERSAND = 0x26;

/** `marked` is the index of the last character that had a lone & before it, or -1. It may be just past the end. */
function withoutPrefixes(run: Uint8Array): { codes: Uint8Array; marked: number } {
  if (!run.includes(AMPERSAND)) return { codes: run, marked: -1 };
  const codes: number[] = [];
  let marked = -1;
  for (let at = 0; at < run.length; at++) {
    if (run[at] === AMPERSAND && run[++at] !== AMPERSAND) marked = codes.length;
    if (at < run.length) codes.push(run[at]);
  }
  return { codes: Uint8Array.from(codes), marked };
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
  advance(offset: number, codes: Uint8Array, at?: { x: number; y: number }): number {
    const runs = this.format & DT_EXPANDTABS ? splitAtTabs(codes) : [codes];
    runs.forEach((run, index) => {
      if (index > 0) offset = this.nextStop(offset);
      const { codes: shown, marked } =
        this.format & DT_NOPREFIX ? { codes: run, marked: -1 } : withoutPrefixes(run);
      const width = this.stepsOf(shown);
      if (at) this.dc.textOut(at.x + offset, at.y, shown);
      if (at && marked >= 0) this.underline(at.x + offset, at.y, shown, marked);
      offset += width;
    });
    return offset;
  }

  widthOf(line: Uint8Array): number {
    return line.length === 0 ? 0 : this.advance(0, line) + this.metrics.overhang;
  }

  private stepsOf(codes: Uint8Array): number {
    return codes.length === 0 ? 0 : this.dc.getTextExtent(codes).cx - this.metrics.overhang;
  }

  private nextStop(offset: number): number {
    const interval = this.tabLength * this.average;
    return interval === 0 ? offset : (Math.floor((offset + (this.average >> 1)) / interval) + 1) * interval;
  }

  private underline(x: number, y: number, codes: Uint8Array, marked: number): void {
    const { dc, metrics } = this;
    const left = x + this.stepsOf(codes.subarray(0, marked));
    // An & that ends the text marks the string's closing NUL, which has the default character's width.
    const width = dc.getTextExtent(Uint8Array.of(codes[marked] ?? 0)).cx - (metrics.overhang >> 1);
    const [top, bottom] = [1, 2].map((rows) => y + directionsOf(dc).cy * (metrics.ascent + rows));
    const background = dc.setBkColor(dc.getTextColor());
    fillWithBackground(dc, makeRect(left, top, left + width, bottom));
    dc.setBkColor(background);
  }
}
