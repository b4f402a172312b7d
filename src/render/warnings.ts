import type { DeviceContext } from '../../gdi/context/device-context.js';
import { sameName } from '../../gdi/fonts/entry.js';
import type { FontRequest } from '../../gdi/fonts/logical-font.js';
import type { FontScore } from '../../gdi/text/explain.js';

const MOST_NAMED = 12;

function nameCharacter(character: string): string {
  const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{C}\p{M}\p{Z}]/u.test(character) ? number : `${character} (${number})`;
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
  const missing = dc.getMissingCharacters(text.replace(/[\t\n\r\u2028\u2029]/g, ''));
  if (missing.length > 0) {
    const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
    warnings.push(
      `${face} lacks ${missing.slice(0, MOST_NAMED).map(nameCharacter).join(', ')}${more}: its default character is drawn`,
    );
  }
  return warnings;
}
