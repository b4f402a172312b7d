import { OEM_CODE_PAGES, codePointsOf } from '../../gdi/charsets/code-pages.js';
import { OEM_CHARSET } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import { sameName } from '../../gdi/fonts/entry.js';
import { beforeNul, type FontRequest } from '../../gdi/fonts/logical-font.js';
import type { FontScore } from '../../gdi/text/explain.js';
import { designNamed } from '../fonts/families.js';
import { installAdvice } from '../fonts/scripts.js';
import { groupBy } from '../text/lists.js';
import type { Lettering } from './lettering.js';

const MOST_NAMED = 12;

function nameCharacter(character: string): string {
  const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{C}\p{M}\p{Z}]/u.test(character) ? number : `${character} (${number})`;
}

/** The pages of most fonts, so that they are named before their rarer relations. */
const COMMON_OEM_PAGES = [437, 850, 852, 866];

/** An OEM font does not say which code page it has, so the text may be there after all. */
function codePageHint(dc: DeviceContext, missing: readonly string[]): string {
  const { firstChar, lastChar } = dc.getTextMetrics();
  const pages = [...new Set([...COMMON_OEM_PAGES, ...OEM_CODE_PAGES])];
  const counts = pages.map((page) => {
    const held = new Set(codePointsOf(page).slice(firstChar, lastChar + 1));
    return missing.filter((character) => held.has(character.codePointAt(0))).length;
  });
  const most = Math.max(...counts);
  const likeliest = pages[counts.indexOf(most)];
  return most === 0
    ? ''
    : `; if the font is of code page ${likeliest}, say so with --oem-code-page ${likeliest}`;
}

function listed(characters: readonly string[]): string {
  const more = characters.length > MOST_NAMED ? ` and ${characters.length - MOST_NAMED} more` : '';
  return characters.slice(0, MOST_NAMED).map(nameCharacter).join(', ') + more;
}

export function substitution(asked: string, face: string): string {
  const isTwin = designNamed(asked) !== undefined && designNamed(asked) === designNamed(face);
  return `"${face}" is substituted for "${asked}"${isTwin ? ', as a stand-in of the same widths' : ''}`;
}

/** Where the chosen font falls short of what was asked. With `advise`, installing a font would help. */
export function fontWarnings(
  lettering: Lettering,
  asked: FontRequest,
  chosen: FontScore,
  text: string,
  advise: boolean,
): string[] {
  const { dc } = lettering.own;
  const face = `"${chosen.face}"`;
  const warnings: string[] = [];
  const faceName = beforeNul(asked.faceName ?? '');
  if (faceName && ![chosen.face, chosen.outline?.fullName ?? ''].some((name) => sameName(name, faceName)))
    warnings.push(substitution(faceName, chosen.face));
  if (asked.escapement && !chosen.vector && !chosen.outline)
    warnings.push(`${face} is a raster font, which does not turn: try the stroke font Modern`);

  const shown = lettering.visible(text).replace(/[\t\n\r\u2028\u2029]/g, '');
  const isOem = chosen.charSet === OEM_CHARSET && !chosen.vector && !chosen.outline && !chosen.builtIn;
  const hint = (characters: readonly string[]): string => (isOem ? codePageHint(dc, characters) : '');
  for (const [lender, loans] of groupBy([...DeviceContext.lendersOf(dc, shown)], ([, font]) => font.face)) {
    const lent = loans.map(([character]) => character);
    // A stand-in's scripts are in files of their own.
    if (lender === chosen.face) continue;
    warnings.push(`"${lender}" draws what ${face} does not have: ${listed(lent)}${hint(lent)}`);
  }
  const missing = lettering.missingFrom(shown);
  if (missing.length > 0) {
    const advice = advise ? installAdvice(missing) : undefined;
    warnings.push(
      `${face} lacks ${listed(missing)}: its default character is drawn${hint(missing)}${advice ? `; ${advice}` : ''}`,
    );
  }
  return warnings;
}
