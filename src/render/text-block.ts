import type { DeviceContext } from '../../gdi/context/device-context.js';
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

const TAB_LENGTH = 8;

function lineMeasurer(dc: DeviceContext): (line: string) => Line {
  const interval = Math.max(1, TAB_LENGTH * averageWidth(dc));
  return (line) => {
    let width = 0;
    const runs = line.split('\t').map((text, index) => {
      const x = index === 0 ? 0 : (Math.floor(width / interval) + 1) * interval;
      width = x + dc.getTextExtent(text).cx;
      return { x, text };
    });
    return { runs, width };
  };
}

/** Breaks at spaces and tabs, which are dropped at the break. A word is never split. */
function wrapParagraph(paragraph: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const [word] of paragraph.matchAll(/[ \t]*[^ \t]*/g)) {
    const [line, bare] = [lines[lines.length - 1], word.replace(/^[ \t]+/, '')];
    if (bare === '') break;
    if (line === '' || fits(line + word)) lines[lines.length - 1] += word;
    else lines.push(bare);
  }
  return lines;
}

/** Lays text out in the font that `dc` has. */
export function layOutText(
  dc: DeviceContext,
  text: string,
  wrap: number | undefined,
  align: Alignment,
): TextBlock {
  const measure = lineMeasurer(dc);
  const lines = text
    .split(/\r\n?|[\n\u2028\u2029]/)
    .flatMap((paragraph) =>
      wrap === undefined ? paragraph : wrapParagraph(paragraph, (line) => measure(line).width <= wrap),
    )
    .map(measure);
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const { height } = dc.getTextMetrics();
  const runs = lines.flatMap((line, row) => {
    const indent = { left: 0, center: (width - line.width) >> 1, right: width - line.width }[align];
    return line.runs.map(({ x, text: run }) => ({ x: indent + x, y: row * height, text: run }));
  });
  return { runs, width, height: lines.length * height };
}
