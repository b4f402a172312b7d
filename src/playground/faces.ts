// The faces that can be picked: the built-in ones, and those of each file that is opened.

import { Gdi, RASTER_FONTTYPE, vga } from '../index.js';

export interface OpenedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Face {
  readonly name: string;
  /** The height of each strike. A stroke font has none. */
  readonly heights: readonly number[];
  readonly gdi: Gdi;
  readonly file?: OpenedFile;
}

function facesOf(gdi: Gdi, file?: OpenedFile): Face[] {
  const dc = gdi.createDC(vga({ width: 1, height: 1 }));
  const faces: Face[] = [];
  dc.enumFonts(null, ({ faceName: name }) => {
    const heights = new Set<number>();
    dc.enumFonts(name, ({ faceName, height }, _, type) => {
      if (faceName === name && type & RASTER_FONTTYPE) heights.add(height);
    });
    faces.push({ name, heights: [...heights].sort((one, other) => one - other), gdi, file });
  });
  return faces;
}

export const builtInFaces = (): Face[] => facesOf(new Gdi());

/** A file stands alone, so that no other font of the same name can answer for it. */
export function facesInFile(file: OpenedFile, warn: (message: string) => void): Face[] {
  const gdi = new Gdi({ builtInFonts: false });
  gdi.addFontResource(file.bytes, { onFailure: ({ message }) => warn(message) });
  return facesOf(gdi, file);
}
