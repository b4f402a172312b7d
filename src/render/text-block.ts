import { Gdi16Error } from '../../drivers/error.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { MAX_WORD } from '../../gdi/numbers.js';
import { averageWidth } from '../../gdi/user/basics.js';

export type Alignment = 'left' | 'center' | 'right';

/** Text with no tab or line end in it, and its place in the block while that is upright. */
export interface Run {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

export interface TextBlock {
  readonly runs: readonly Run[];
  readonly width: number;
  readonly height: number;
}

interface Line {
  readonly runs: readonly { x: number; text: string }[];
  readonly width: number;
}

export interface Layout {
  /** The widest that a line may be. */
  readonly wrap: number | undefined;
  readonly align: Alignment;
  readonly upright: boolean;
}

export interface Ruler {
  /** Has the font that sets the lines' height and the tab stops. */
  readonly dc: DeviceContext;
  readonly widthOf: (text: string) => number;
}

const TAB_LENGTH = 8;
/** Past so many characters, a line is measured whole only if its start fits a picture. */
const LONG_LINE = 0x10000;

/** A line that is wider than `limit` may be measured only in part. */
function lineMeasurer({ dc, widthOf }: Ruler, limit: number): (line: string) => Line {
  let interval: number | undefined;
  function tabStopAfter(x: number): number {
    // Only now, since an outline has to fit the whole alphabet to tell its average.
    interval ??= Math.max(1, TAB_LENGTH * averageWidth(dc));
    return (Math.floor(x / interval) + 1) * interval;
  }
  return function measure(line): Line {
    const start = line.length > LONG_LINE ? measure(line.slice(0, line.length >> 2)) : undefined;
    if (start && start.width > limit) return start;
    let width = 0;
    const runs = line.split('\t').flatMap((text, index) => {
      const x = index === 0 ? 0 : tabStopAfter(width);
      width = x + widthOf(text);
      return text === '' ? [] : { x, text };
    });
    return { runs, width };
  };
}

function* paragraphsOf(text: string): Generator<string> {
  let start = 0;
  for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
    yield text.slice(start, index);
    start = index + lineEnd.length;
  }
  yield text.slice(start);
}

const BLANK = /[ \t]|$/g;
const WORD_START = /[^ \t]|$/g;

function nextMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/**
 * Breaks at spaces and tabs, which are dropped at the break. A word is never split. Each break is found by
 * doubling and then halving a guess, since measuring the line again at every word takes quadratic time.
 */
function* wrapParagraph(paragraph: string, fits: (line: string) => boolean): Generator<string> {
  let length = paragraph.length;
  while (length > 0 && ' \t'.includes(paragraph[length - 1])) length--;
  const text = paragraph.slice(0, length);
  const wordEnd = (from: number): number => nextMatch(BLANK, text, nextMatch(WORD_START, text, from));

  let start = 0;
  do {
    // The line may end at `end`, and not with a word that goes on past `tooFar`.
    let [end, tooFar] = [wordEnd(start), length];
    for (let step = 32; end < tooFar; step *= 2) {
      const guess = Math.min(end + step, (end + tooFar) >> 1);
      if (fits(text.slice(start, wordEnd(guess)))) end = wordEnd(guess);
      else tooFar = guess;
    }
    yield text.slice(start, end);
    start = nextMatch(WORD_START, text, end);
  } while (start < length);
}

function tooLarge(problem: string, wayOut: string): Gdi16Error {
  return new Gdi16Error(
    'too-large',
    `${problem}, which is over the limit of ${MAX_WORD} pixels a side: ${wayOut}`,
  );
}

/** Lays text out, and stops as soon as no picture could hold the text. */
export function layOutText(ruler: Ruler, text: string, { wrap, align, upright }: Layout): TextBlock {
  // Turned text may lie along the picture's diagonal, in pixels that are not square.
  const limit = upright ? MAX_WORD : 3 * MAX_WORD;
  const measure = lineMeasurer(ruler, limit);
  const { height } = ruler.dc.getTextMetrics();
  const fits = (line: string): boolean => measure(line).width <= (wrap ?? limit);
  const lines: Line[] = [];
  for (const paragraph of paragraphsOf(text)) {
    for (const line of wrap === undefined ? [paragraph] : wrapParagraph(paragraph, fits)) {
      if ((lines.length + 1) * Math.max(1, height) > limit)
        throw tooLarge(
          `the text has more than ${lines.length} lines of ${height} pixels`,
          'draw it in parts',
        );
      const measured = measure(line);
      if (measured.width > limit) {
        const wayOut = wrap === undefined ? 'wrap it, or use a smaller font' : 'a word is never split';
        throw tooLarge(`line ${lines.length + 1} is at least ${measured.width} pixels wide`, wayOut);
      }
      lines.push(measured);
    }
  }
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const runs = lines.flatMap((line, row) => {
    const indent = { left: 0, center: (width - line.width) >> 1, right: width - line.width }[align];
    return line.runs.map(({ x, text: run }) => ({ x: indent + x, y: row * height, text: run }));
  });
  return { runs, width, height: lines.length * height };
}
