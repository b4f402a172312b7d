import { attempt, Gdi16Error } from '../../drivers/error.js';
import type { LogFont } from '../../drivers/font-structures.js';
import type { FontHeader } from '../fontfile/font.js';
import type { TrueTypeFont } from '../truetype/tables/font.js';
import type { OutlineEntry } from './entry.js';
import { outlineEntryFor } from './read-outlines.js';

/**
 * Finds outlines outside the font table, such as the system's. They never join the table, so no request's answer
 * depends on what was asked before it. `added` are the table's own, which it may choose too.
 */
export interface FontSupplier {
  /** Asked, before the mapper, for a face that no font of the table has. Its answer is the font that is used. */
  fontFor(request: LogFont, added: readonly TrueTypeFont[]): TrueTypeFont | undefined;
  /** Asked for each character that the font with this header lacks, when it is first measured or drawn. */
  fontWith(codePoint: number, like: FontHeader, added: readonly TrueTypeFont[]): TrueTypeFont | undefined;
}

/** What the two questions need of the font table. */
interface Supplied {
  readonly supplier: FontSupplier | undefined;
  outlines(): OutlineEntry[];
}

function usable(font: TrueTypeFont | undefined): OutlineEntry | undefined {
  const entry = font && attempt(() => outlineEntryFor(font));
  return entry instanceof Gdi16Error ? undefined : entry;
}

const addedTo = (table: Supplied): TrueTypeFont[] => table.outlines().map(({ font }) => font);

export const suppliedFor = (table: Supplied, request: LogFont): OutlineEntry | undefined =>
  usable(table.supplier?.fontFor(request, addedTo(table)));

export function lenderFor(table: Supplied, codePoint: number, like: FontHeader): OutlineEntry | undefined {
  if (/[\p{Cc}\p{Cs}]/u.test(String.fromCodePoint(codePoint))) return undefined;
  return usable(table.supplier?.fontWith(codePoint, like, addedTo(table)));
}

/** The table's supplier, for another table: it offers this one's outlines too. */
export function supplierWithOutlines(table: Supplied): FontSupplier | undefined {
  const { supplier } = table;
  return (
    supplier && {
      fontFor: (request, added) => supplier.fontFor(request, [...added, ...addedTo(table)]),
      fontWith: (codePoint, like, added) => supplier.fontWith(codePoint, like, [...added, ...addedTo(table)]),
    }
  );
}
