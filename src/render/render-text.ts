import type { Surface } from '../../drivers/surface.js';
import { badArgument } from '../../gdi/numbers.js';
import type { RenderOptions } from './options.js';
import { Typeset } from './typeset.js';

/** Draws text, of one line or many, on a new surface that just fits it. */
export function renderText(text: string, options: RenderOptions = {}): Surface {
  if (typeof text !== 'string') throw badArgument('text', 'a string', text);
  const typeset = new Typeset(text, options);
  // First, since it refuses a huge text without reading all of it.
  const block = typeset.layOut(text);
  typeset.reportOn(text);
  return typeset.paint(block).surface;
}
