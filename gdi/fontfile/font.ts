import type { ColorRef } from '../../drivers/color.js';

/** What a font says of itself: the fields of the FNT header, without their `df` prefix, as stored. */
export interface FontHeader {
  /** 0x100, 0x200 or 0x300. */
  readonly version: number;
  readonly copyright: string;
  /** One character a byte (Latin-1), as are `copyright` and `device`. */
  readonly face: string;
  readonly device: string;
  readonly vector: boolean;
  readonly points: number;
  readonly vertRes: number;
  readonly horizRes: number;
  readonly ascent: number;
  readonly internalLeading: number;
  readonly externalLeading: number;
  readonly italic: number;
  readonly underline: number;
  readonly strikeOut: number;
  readonly weight: number;
  readonly charSet: number;
  readonly pixWidth: number;
  readonly pixHeight: number;
  readonly pitchAndFamily: number;
  readonly avgWidth: number;
  readonly maxWidth: number;
  readonly firstChar: number;
  readonly lastChar: number;
  /** Counted from `firstChar`, as is `breakChar`. Real files put both outside the font. */
  readonly defaultChar: number;
  readonly breakChar: number;
}

/** The room before, of and after a glyph's bitmap, in 16.16 fixed point. The advance is their sum. */
export interface AbcSpacing {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** One character of a strike. */
export interface RasterGlyph {
  readonly width: number;
  /** The ink, in FNT's byte columns: byte `(x >> 3) * pixHeight + y`, leftmost pixel highest, padding clear. */
  readonly bits: Uint8Array;
  /** On every glyph of an ABC or colour font, and on none of another. */
  readonly spacing?: AbcSpacing;
  /** In a font of 16 colours or more: the colour of each inked pixel, at `y * width + x`. */
  readonly colors?: Uint32Array;
}

/** A strike: one face at one size, as bitmaps. */
export interface RasterFont extends FontHeader {
  readonly vector: false;
  /** From `firstChar` to `lastChar`. */
  readonly glyphs: readonly RasterGlyph[];
  /** In a colour font: its depth, and for 4 and 8 bits its colour table. */
  readonly color?: { readonly bitsPerPixel: 1 | 4 | 8 | 32; readonly table: readonly ColorRef[] };
}

/** One character of a vector font. */
export interface VectorGlyph {
  readonly width: number;
  /** Each run is one polyline, `x0, y0, x1, y1, ...`, from the cell's top left with y downward. */
  readonly runs: readonly (readonly number[])[];
}

/** A face of strokes, for any size. */
export interface VectorFont extends FontHeader {
  readonly vector: true;
  /** From `firstChar` to `lastChar`. */
  readonly glyphs: readonly VectorGlyph[];
}

/** One font resource: one face at one size. */
export type Font = RasterFont | VectorFont;

export function hasInk(glyph: RasterGlyph, height: number, x: number, y: number): boolean {
  return (glyph.bits[(x >> 3) * height + y] & (0x80 >> (x & 7))) !== 0;
}

/** A glyph whose pixels are those for which `inked` is true. */
export function glyphFrom(
  width: number,
  height: number,
  inked: (x: number, y: number) => boolean,
): RasterGlyph {
  const bits = new Uint8Array(((width + 7) >> 3) * height);
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      if (inked(x, y)) bits[(x >> 3) * height + y] |= 0x80 >> (x & 7);
    }
  }
  return { width, bits };
}
