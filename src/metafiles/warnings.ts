import type { ColorRef } from '../../drivers/color.js';
import { framebufferOf } from '../../drivers/framebuffers/create.js';
import { colorOfPixel, isTrueColor, type Surface } from '../../drivers/surface.js';
import { sameName } from '../../gdi/fonts/entry.js';
import { installAdvice } from '../fonts/scripts.js';

/** A face that a metafile's text was in, and one that it was drawn with. */
export interface FontUse {
  readonly asked: string;
  readonly used: string;
}

/** No sound file comes near it. */
const MAX_FACES = 1000;
const MOST_OF_A_KIND = 30;
/** Of the characters that a face lacks, so many are kept, to tell their scripts by. */
const MOST_SAMPLES = 64;

export class FontReport {
  private readonly uses = new Map<string, FontUse>();
  readonly lacks = new Map<string, { count: number; samples: Set<string> }>();
  missing = 0;

  get fonts(): FontUse[] {
    return [...this.uses.values()];
  }

  /** Notes the font that drew a character of a face, or that none had it. */
  add(asked: string, used: string | undefined, character: string): void {
    if (used !== undefined) {
      if (this.uses.size < MAX_FACES) this.uses.set(`${asked}\0${used}`, { asked, used });
      return;
    }
    this.missing++;
    const { count, samples } = this.lacks.get(asked) ?? { count: 0, samples: new Set<string>() };
    if (samples.size < MOST_SAMPLES) samples.add(character);
    if (this.lacks.size < MAX_FACES) this.lacks.set(asked, { count: count + 1, samples });
  }
}

export const BLANK = 'the picture is blank: the file draws nothing that shows inside its frame';

/** Whether it is all of one colour, which is among `backgrounds`. */
export function isBlank(surface: Surface, backgrounds: readonly ColorRef[]): boolean {
  // A true-colour picture may be hundreds of megabytes, so it is not copied.
  const { buffer, byteOffset, length } = surface.bits;
  const pixels = isTrueColor(surface) ? new Int32Array(buffer, byteOffset, length / 4) : surface.toIndices();
  for (let at = 1; at < pixels.length; at++) if (pixels[at] !== pixels[0]) return false;
  return backgrounds.includes(colorOfPixel(surface, framebufferOf(surface).getPixel(0, 0)));
}

/** The last is kept, since that is where a cut-off file says so. */
function shortened(lines: string[]): string[] {
  if (lines.length <= MOST_OF_A_KIND) return lines;
  const omitted = `(${lines.length - MOST_OF_A_KIND} more like these)`;
  return [...lines.slice(0, MOST_OF_A_KIND - 1), omitted, ...lines.slice(-1)];
}

/** `reasons` has, for each name of record, why one was skipped. */
export function warningsOf(
  { fonts, lacks }: FontReport,
  skipped: Readonly<Record<string, number>>,
  reasons: ReadonlyMap<string, string>,
): string[] {
  const substituted = fonts.filter(({ asked, used }) => asked !== '' && !sameName(asked, used));
  return [
    substituted.map(({ asked, used }) => `"${used}" is substituted for "${asked}"`),
    Array.from(lacks, ([face, { count, samples }], at) => {
      const advice = at < MOST_OF_A_KIND && installAdvice(samples);
      return `no font here has ${count} of the characters in "${face}"${advice ? `: ${advice}` : ''}`;
    }),
    Array.from(
      reasons,
      ([name, reason]) =>
        `skipped ${skipped[name]} ${name} record${skipped[name] === 1 ? '' : 's'}: ${reason}`,
    ),
  ].flatMap(shortened);
}
