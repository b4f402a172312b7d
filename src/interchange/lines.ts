import { Gdi16Error } from '../../drivers/error.js';
import { checkCount } from '../../gdi/limits.js';

/** A BDF of the whole Basic Multilingual Plane at 16 pixels has about 1.5 million. */
const MAX_LINES = 4_000_000;
/** Twice the Basic Multilingual Plane. */
export const MAX_GLYPHS = 0x20000;
const LONGEST_EXCERPT = 40;

/** A line of a text file, or a value on it. */
export interface Line {
  readonly number: number;
  readonly text: string;
}

/** The lines that are not blank, without their trailing space. */
export function* linesOf(text: string): Generator<Line> {
  const lines = text.split(/\r\n?|\n/, MAX_LINES + 1);
  checkCount(lines.length, MAX_LINES, 'lines');
  for (let index = 0; index < lines.length; index++) {
    const trimmed = lines[index].slice(lines[index][0] === '\ufeff' ? 1 : 0).trimEnd();
    if (trimmed !== '') yield { number: index + 1, text: trimmed };
  }
}

export const excerpt = (text: string): string =>
  text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}...` : text;

export function mistake({ number, text }: Line, problem: string): Gdi16Error {
  return new Gdi16Error('corrupt', `line ${number}: "${excerpt(text.trim())}" ${problem}`);
}

/** The first `count` numbers of a value. */
export function numbersIn(line: Line, count: number): number[] {
  const words = line.text.trim().split(/\s+/, count);
  if (words.length === count && words.every((word) => /^[+-]?\d{1,10}(\.\d+)?$/.test(word))) {
    return words.map(Number);
  }
  throw mistake(line, `is not ${count === 1 ? 'a number' : `${count} numbers`}`);
}

/** The same, to the nearest whole. Adding 0 turns -0 into 0. */
export const integersIn = (line: Line, count: number): number[] =>
  numbersIn(line, count).map((number) => Math.round(number) + 0);

export const integerIn = (line: Line | undefined): number | undefined => line && integersIn(line, 1)[0];
