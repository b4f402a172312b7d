// Kerning by character. GetKerningPairs knows only the 256 bytes, and gives the space's pairs to the no-break space.

import { attempt, Gdi16Error } from '../../drivers/error.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import { mulDiv } from '../../gdi/numbers.js';
import type { KerningPair } from '../../gdi/text/outline/font-queries.js';
import type { TrueTypeFont } from '../../gdi/truetype/tables/font.js';
import { viewOf } from '../../gdi/truetype/tables/source.js';
import { readGposPairs } from './gpos.js';

/** From the `kern` table, as Windows 3.1 had them, or failing that from GPOS. */
function glyphPairsOf(font: TrueTypeFont, glyphs: Iterable<number>): TrueTypeFont['kerningPairs'] {
  const gpos = font.kerningPairs.length === 0 && font.rawData('GPOS');
  return gpos ? readGposPairs(viewOf(gpos, 0, gpos.length, 'the GPOS table'), glyphs) : font.kerningPairs;
}

/** The pairs among these Unicode characters that move the pen, in pixels, in the font that `dc` has. */
export function kerningAmong(
  dc: DeviceContext,
  characters: readonly number[],
  onWarning?: (message: string) => void,
): KerningPair[] {
  const realized = DeviceContext.outlineOf(dc);
  if (!realized) return [];
  const { repertoire, size } = realized.plan;

  // Borrowed characters kern with those from the same font.
  const fonts = new Map<TrueTypeFont, Map<number, number[]>>();
  for (const character of characters) {
    const { entry, glyph } = repertoire.characterAt(repertoire.idOf(character));
    if (glyph === 0) continue;
    const drawing = fonts.get(entry.font) ?? new Map<number, number[]>();
    fonts.set(entry.font, drawing.set(glyph, [...(drawing.get(glyph) ?? []), character]));
  }
  return [...fonts].flatMap(([font, drawing]) => {
    const pairs = attempt(() => glyphPairsOf(font, drawing.keys()));
    if (pairs instanceof Gdi16Error) {
      onWarning?.(`the kerning is left out: ${pairs.message}`);
      return [];
    }
    return pairs.flatMap(({ left, right, amount }) => {
      const kernAmount = mulDiv(amount, size.xppem, font.head.unitsPerEm);
      const [firsts = [], seconds = []] = [drawing.get(left), drawing.get(right)];
      if (kernAmount === 0) return [];
      return firsts.flatMap((first) => seconds.map((second) => ({ first, second, kernAmount })));
    });
  });
}
