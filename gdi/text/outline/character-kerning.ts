// Kerning by character. GetKerningPairs knows only the 256 bytes, and gives the space's pairs to the no-break space.

import { mulDiv } from '../../numbers.js';
import type { TrueTypeFont } from '../../truetype/tables/font.js';
import type { KerningPair } from './font-queries.js';
import type { GlyphPlan } from './glyph-cache.js';

/** The pairs among these Unicode characters that move the pen at this size. */
export function kerningAmong({ repertoire, size }: GlyphPlan, codePoints: readonly number[]): KerningPair[] {
  // Borrowed characters kern with those from the same font.
  const fonts = new Map<TrueTypeFont, Map<number, number[]>>();
  for (const codePoint of codePoints) {
    const { entry, glyph } = repertoire.characterAt(repertoire.idOf(codePoint));
    if (glyph === 0) continue;
    const drawing = fonts.get(entry.font) ?? new Map<number, number[]>();
    fonts.set(entry.font, drawing.set(glyph, [...(drawing.get(glyph) ?? []), codePoint]));
  }
  return [...fonts].flatMap(([font, drawing]) =>
    font.kerningPairs.flatMap(({ left, right, amount }) => {
      const kernAmount = mulDiv(amount, size.xppem, font.head.unitsPerEm);
      const [firsts = [], seconds = []] = [drawing.get(left), drawing.get(right)];
      return kernAmount === 0
        ? []
        : firsts.flatMap((first) => seconds.map((second) => ({ first, second, kernAmount })));
    }),
  );
}
