import type { OutlineHeader } from '../fontfile/stub.js';
import type { OutlineEntry } from '../fonts/entry.js';
import { lenderFor } from '../fonts/supplier.js';
import type { FontTable } from '../fonts/table.js';
import { OutlineRealization } from './outline/outline-font.js';
import { composed } from './outline/repertoire.js';
import type { RealizedFont } from './realized-font.js';

/**
 * The characters of `text` that the font lacks and another has, each with that other. An outline draws them by
 * itself. A strike or stroke font does not, so its caller has to select the other font.
 */
export function lendersOf(font: RealizedFont, text: string, table: FontTable): Map<string, OutlineHeader> {
  const lenders = new Map<string, OutlineHeader>();
  const { source } = font.facts;
  if (!source || !table.supplier || !table.trueType.enable) return lenders;
  const repertoire = font instanceof OutlineRealization ? font.plan.repertoire : undefined;
  for (const character of repertoire ? new Set(composed(text)) : font.missingCharacters(text)) {
    const codePoint = character.codePointAt(0) ?? 0;
    const lender: OutlineEntry | undefined = repertoire
      ? repertoire.characterAt(repertoire.idOf(codePoint)).entry
      : lenderFor(table, codePoint, source.header);
    if (lender && lender !== source) lenders.set(character, lender.header);
  }
  return lenders;
}
