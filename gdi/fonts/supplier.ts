import type { LogFont } from '../../drivers/font-structures.js';
import type { TrueTypeFont } from '../truetype/tables/font.js';

/**
 * Finds outlines outside the font table, such as the system's. They never join the table, so no request's answer
 * depends on what was asked before it.
 */
export interface FontSupplier {
  /** Asked, before the mapper, for a face that no font of the table has. Its answer is the font that is used. */
  fontFor(request: LogFont): TrueTypeFont | undefined;
  /** Asked, once, for each character that `font` lacks when it is measured or drawn. `added` are the table's. */
  fontWith(codePoint: number, font: TrueTypeFont, added: readonly TrueTypeFont[]): TrueTypeFont | undefined;
}
