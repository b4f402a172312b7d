import { OEM_CHARSET, OEM_CODE_PAGES, codePointsOf } from '../../gdi/charsets/code-pages.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { sameName } from '../../gdi/fonts/entry.js';
import type { FontRequest } from '../../gdi/fonts/logical-font.js';
import type { FontScore } from '../../gdi/text/explain.js';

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

/** Where the font that `dc` has falls short of what was asked. */
export function fontWarnings(
  dc: DeviceContext,
  asked: FontRequest,
  chosen: FontScore,
  text: string,
): string[] {
  const warnings: string[] = [];
  const face = `"${chosen.face}"`;
  if (asked.faceName && !sameName(asked.faceName, chosen.face))
    warnings.push(`${face} is substituted for "${asked.faceName}"`);
  if (asked.escapement && !chosen.vector)
    warnings.push(`${face} is a raster font, which does not turn: try the stroke font Modern`);
  const missing = dc
    .getMissingCharacters(text)
    .filter((character) => !/[\t\n\r\u2028\u2029]/.test(character));
  if (missing.length > 0) {
    const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
    const isOem = chosen.charSet === OEM_CHARSET && !chosen.vector && !chosen.builtIn;
    warnings.push(
      `${face} lacks ${missing.slice(0, MOST_NAMED).map(nameCharacter).join(', ')}${more}: its default character is drawn${isOem ? codePageHint(dc, missing) : ''}`,
    );
  }
  return warnings;
}
