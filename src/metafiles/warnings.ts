import type { ColorRef } from '../../drivers/color.js';
import type { Surface } from '../../drivers/surface.js';
import { colorAt, pictureOf } from '../../gdi/bitmaps/picture.js';
import { sameName } from '../../gdi/fonts/entry.js';
import type { FontReport } from './text/report.js';

const MOST_OF_A_KIND = 30;

export const BLANK = 'the picture is blank: the file draws nothing that shows inside its frame';

/** Whether it is all of one colour, which is among `backgrounds`. */
export function isBlank(surface: Surface, backgrounds: readonly ColorRef[]): boolean {
  const picture = pictureOf(surface);
  const { pixels } = picture;
  for (let at = 1; at < pixels.length; at++) if (pixels[at] !== pixels[0]) return false;
  return backgrounds.includes(colorAt(picture, 0));
}

/** The last is kept, since that is where a cut-off file says so. */
function shortened(lines: string[]): string[] {
  if (lines.length <= MOST_OF_A_KIND) return lines;
  const omitted = `(${lines.length - MOST_OF_A_KIND} more like these)`;
  return [...lines.slice(0, MOST_OF_A_KIND - 1), omitted, ...lines.slice(-1)];
}

/** `reasons` has, for each name of record, why one was skipped. */
export function warningsOf(
  { fonts, missing }: FontReport,
  skipped: Readonly<Record<string, number>>,
  reasons: ReadonlyMap<string, string>,
): string[] {
  const substituted = fonts.filter(({ asked, used }) => asked !== '' && !sameName(asked, used));
  return [
    substituted.map(({ asked, used }) => `"${used}" is substituted for "${asked}"`),
    Array.from(missing, ([face, { count }]) => `no font here has ${count} of the characters in "${face}"`),
    Array.from(
      reasons,
      ([name, reason]) =>
        `skipped ${skipped[name]} ${name} record${skipped[name] === 1 ? '' : 's'}: ${reason}`,
    ),
  ].flatMap(shortened);
}
