import { Gdi16Error } from '../../drivers/error.js';
import type { FontHeader } from '../../gdi/fontfile/font.js';
import type { OutlineHeader } from '../../gdi/fontfile/stub.js';
import { nameOfWeight } from '../interchange/weights.js';
import { groupBy } from '../text/lists.js';

export const titleOf = (font: FontHeader | OutlineHeader): string =>
  'fullName' in font ? font.fullName : `${font.face} ${font.points} pt, ${font.pixHeight} px`;

function styleOf({ weight, italic, underline, strikeOut }: FontHeader): string {
  const words = [
    nameOfWeight(weight),
    italic && 'italic',
    underline && 'underlined',
    strikeOut && 'struck out',
  ];
  return words.filter(Boolean).join(' ').replace('regular ', '');
}

const DETAILS: readonly ((font: FontHeader) => string)[] = [
  styleOf,
  ({ avgWidth, pixWidth }) => `${avgWidth || pixWidth} wide`,
  ({ charSet }) => `character set ${charSet}`,
  ({ weight }) => `weight ${weight}`,
  ({ horizRes, vertRes }) => `${horizRes}x${vertRes} dpi`,
  ({ firstChar, lastChar }) => `codes ${firstChar}-${lastChar}`,
];

/** The title of each font. Those that would read alike also get what tells them apart. */
export function titlesOf(fonts: readonly FontHeader[]): string[] {
  const titled = fonts.map((font) => ({ font, title: titleOf(font) }));
  for (const detail of DETAILS) {
    for (const alike of groupBy(titled, ({ title }) => title).values()) {
      if (new Set(alike.map(({ font }) => detail(font))).size === 1) continue;
      for (const each of alike) each.title += `, ${detail(each.font)}`;
    }
  }
  return titled.map(({ title }) => title);
}

/** The choices of `--pick`. */
export const numberedTitles = (fonts: readonly FontHeader[]): string =>
  titlesOf(fonts)
    .map((title, index) => `${index + 1}: ${title}`)
    .join('; ');

/** The index of the font that `--pick` means. */
export function pickedIndex(fonts: readonly FontHeader[], pick: number): number {
  if (pick <= fonts.length) return pick - 1;
  throw new Gdi16Error('bad-argument', `there is no font ${pick} to pick (${numberedTitles(fonts)})`);
}
