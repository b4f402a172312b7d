// The faces that can be picked: the built-in ones, the stand-ins, and those of each file or folder that is opened.

import { addEntry } from '../folders/add-entry.js';
import type { Entry } from '../folders/entry.js';
import { TWINS } from '../fonts/families.js';
import { RASTER_FONTTYPE, TRUETYPE_FONTTYPE, vga, type Gdi } from '../index.js';
import { gdiWithStandIns } from './stand-ins.js';

export interface Face {
  readonly name: string;
  /** The height of each strike. A stroke font has none. */
  readonly heights: readonly number[];
  readonly hasOutline: boolean;
  readonly gdi: Gdi;
  /** The file or folder that it is from. */
  readonly source?: Entry;
}

function facesOf(gdi: Gdi, source?: Entry): Face[] {
  const dc = gdi.createDC(vga({ width: 1, height: 1 }));
  const faces: Face[] = [];
  dc.enumFontFamilies(null, ({ faceName: name }) => {
    const heights = new Set<number>();
    let hasOutline = false;
    dc.enumFontFamilies(name, ({ faceName, height }, _, type) => {
      if (faceName !== name) return;
      if (type & RASTER_FONTTYPE) heights.add(height);
      if (type & TRUETYPE_FONTTYPE) hasOutline = true;
    });
    faces.push({ name, heights: [...heights].sort((one, other) => one - other), hasOutline, gdi, source });
  });
  return faces;
}

export const builtInFaces = (): Face[] => facesOf(gdiWithStandIns());

export function standInFaces(): Face[] {
  const gdi = gdiWithStandIns();
  return Object.values(TWINS).map(([name]) => ({ name, heights: [], hasOutline: true, gdi }));
}

/** A file or folder stands alone, so that no other font of the same name can answer for it. */
export function facesIn(source: Entry, warn: (message: string) => void): Face[] {
  const gdi = gdiWithStandIns({ builtInFonts: false });
  addEntry(gdi, source, warn);
  return facesOf(gdi, source);
}

export function describeSizes({ heights, hasOutline }: Face): string {
  const own = heights.length > 0 ? `Its own heights: ${heights.join(', ')} pixels` : '';
  if (hasOutline) return `${own && `${own}. `}Outlines: any size and angle`;
  return own || 'Strokes: any size and angle';
}
