// What the properties of a yaff font say, and which of them a Windows font cannot hold.

import { FF_DECORATIVE, FF_MODERN, FF_ROMAN, FF_SCRIPT, FF_SWISS } from '../../../gdi/constants.js';
import { excerpt, integerIn, type Line, numbersIn } from '../lines.js';
import type { Label, LooseFont } from '../loose-font.js';
import { readOwnFields } from '../own-fields.js';
import { labelOf, type Properties } from './syntax.js';

export const OWN_PREFIX = 'windows.';

const FAMILIES: ReadonlyMap<string, number> = new Map([
  ['serif', FF_ROMAN],
  ['sans', FF_SWISS],
  ['modern', FF_MODERN],
  ['script', FF_SCRIPT],
  ['decorative', FF_DECORATIVE],
]);
const UNDERLINE = /^underlined?$/;
const STRIKEOUT = /^strike-?(through|out)$/;

/** Across and down. One number serves for both. */
const pairIn = (value: Line): number[] =>
  numbersIn({ ...value, text: `${value.text} ${value.text}`.replace(/[x,:]/gi, ' ') }, 2);

const wordsIn = (value: Line | undefined): string[] => value?.text.toLowerCase().match(/[^\s,]+/g) ?? [];

/** The space left and right of a glyph's rows, and their height over the baseline, of the font or of one glyph. */
export function metricsIn(properties: Properties): { left: number; right: number; bottom: number } {
  const number = (key: string): number | undefined => integerIn(properties.get(key));
  // `offset` and `tracking` are the names in older files.
  const offset = properties.get('offset');
  const [x, y] = offset ? pairIn(offset).map(Math.round) : [0, 0];
  return {
    left: number('left-bearing') ?? x,
    right: number('right-bearing') ?? number('tracking') ?? 0,
    bottom: number('shift-up') ?? y,
  };
}

export function describe(properties: Properties): Omit<LooseFont, 'glyphs'> {
  const text = (key: string): string | undefined => properties.get(key)?.text;
  const number = (key: string): number | undefined => integerIn(properties.get(key));
  const label = (key: string): Label | undefined => {
    const value = text(key);
    return value === undefined ? undefined : labelOf(value);
  };
  const [dpi, aspect] = ['dpi', 'pixel-aspect']
    .map((key) => properties.get(key))
    .map((one) => one && pairIn(one));
  const decorations = wordsIn(properties.get('decoration'));
  return {
    encoding: text('encoding'),
    face: text('family') ?? text('name'),
    copyright: text('copyright'),
    points: number('point-size'),
    dpi: dpi?.map(Math.round),
    pixelAspect: aspect?.every((side) => side > 0) ? aspect[0] / aspect[1] : undefined,
    weight: text('weight'),
    italic: /italic|oblique/i.test(text('slant') ?? ''),
    underline: decorations.some((word) => UNDERLINE.test(word)),
    strikeOut: decorations.some((word) => STRIKEOUT.test(word)),
    family: FAMILIES.get(/^[a-z]*/.exec(text('style')?.toLowerCase() ?? '')?.[0] ?? ''),
    ascent: number('ascent'),
    descent: number('descent'),
    boxesAreCells: true,
    lineHeight: number('line-height'),
    leading: number('leading'),
    defaultChar: label('default-char') ?? { kind: 'tag', value: 'default' },
    breakChar: label('word-boundary'),
    own: readOwnFields((key) => properties.get(OWN_PREFIX + key)),
  };
}

const ZEROS = /^[0\s.,x+-]*$/;
const NEVER = /(?!)/;

/** The properties that bear on the look and have no place in a FNT, each with the values that change nothing. */
const UNHELD: readonly (readonly [key: RegExp, harmless: RegExp])[] = [
  [/^direction$/, /^(left-to-right|ltr)$/i],
  [/^(top-bearing|bottom-bearing|shift-left)$/, ZEROS],
  [/^(bottom|offset-before|offset-after)$/, ZEROS],
  [/^(bold-smear|(underline|strikethrough|outline)-thickness)$/, /^1$/],
  [/^(underline-descent|strikethrough-ascent|italic-pitch|line-width|rgb-table)$/, NEVER],
  [/^((super|sub)script-(size|offset)|small-cap-size|(min-|max-)?word-space|sentence-space)$/, NEVER],
];

/** The names of what the properties of the font, or of one glyph, say in vain. */
export function* unheldIn(properties: Properties): Generator<string> {
  for (const [key, value] of properties) {
    if (/^((left|right)-kerning|kern-to)$/.test(key)) yield 'the kerning';
    else if (UNHELD.some(([name, harmless]) => name.test(key) && !harmless.test(value.text))) yield key;
  }
  for (const word of wordsIn(properties.get('decoration'))) {
    const isHeld = UNDERLINE.test(word) || STRIKEOUT.test(word) || word === 'none';
    if (!isHeld) yield `the decoration "${excerpt(word)}"`;
  }
}
