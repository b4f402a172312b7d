// The three text faces of Windows 3.1, and the fonts that can take their places.

import { FF_DONTCARE, FF_ROMAN } from '../../gdi/constants.js';
import { sameName } from '../../gdi/fonts/entry.js';

export type Design = 'sans' | 'serif' | 'mono';

/** Faces of the same widths, the most faithful first. Liberation is the last one's design with hints. */
export const TWINS: Readonly<Record<Design, readonly string[]>> = {
  sans: ['Arial', 'Liberation Sans', 'Arimo'],
  serif: ['Times New Roman', 'Liberation Serif', 'Tinos'],
  mono: ['Courier New', 'Liberation Mono', 'Cousine'],
};

const DESIGNS: readonly Design[] = ['sans', 'serif', 'mono'];

/** As the `[FontSubstitutes]` of a new Windows have it. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['helvetica', 'Arial'],
  ['times', 'Times New Roman'],
]);

/** Later versions of Windows name a face's other character sets so: "Arial Cyr". */
const SCRIPT_SUFFIX = / (baltic|ce|cyr|greek|tur)$/i;

/** Which of the three a face is, under any of its names. */
export function designNamed(face: string): Design | undefined {
  const bare = face.replace(SCRIPT_SUFFIX, '');
  const name = ALIASES.get(bare.toLowerCase()) ?? bare;
  return DESIGNS.find((design) => TWINS[design].some((twin) => sameName(twin, name)));
}

/** The one of the three that a font is most like. `pitchAndFamily` is as in a font's header: 1 is variable pitch. */
export function designOfFace(face: string, pitchAndFamily: number): Design {
  const named = designNamed(face);
  if (named) return named;
  if ((pitchAndFamily & 1) === 0) return 'mono';
  // Many fonts of today state no family, and say it in their names.
  const family = pitchAndFamily & 0xf0;
  return family === FF_ROMAN || (family === FF_DONTCARE && /(?<!sans ?)serif/i.test(face)) ? 'serif' : 'sans';
}
