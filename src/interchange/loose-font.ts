import type { AbcSpacing, FontHeader } from '../../gdi/fontfile/font.js';

// A font as BDF and yaff describe it: any number of glyphs in any encoding, each a box of its own size.
// Distances count from the pen's place on the baseline, with y upward.

/** One way to refer to a glyph. */
export type Label =
  /** In the font's own encoding. */
  | { readonly kind: 'code'; readonly value: number }
  | { readonly kind: 'unicode'; readonly value: number }
  /** A name, or a sequence, which no Windows font can hold. */
  | { readonly kind: 'tag'; readonly value: string };

export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

export interface LooseGlyph {
  readonly labels: readonly Label[];
  readonly advance: number;
  readonly box: Box;
  /** From the box's top left. */
  readonly inked: (x: number, y: number) => boolean;
  /** Polylines, `x0, y0, x1, y1, ...`, in a stroke font. */
  readonly runs?: readonly (readonly number[])[];
  /** The exact spaces of a glyph that came from an ABC font. */
  readonly spacing?: AbcSpacing;
}

export interface LooseFont {
  readonly glyphs: readonly LooseGlyph[];
  readonly encoding?: string;
  readonly face?: string;
  readonly copyright?: string;
  readonly points?: number;
  /** Across, then down. */
  readonly dpi?: readonly number[];
  /** A pixel's width over its height. */
  readonly pixelAspect?: number;
  readonly weight?: string;
  readonly italic: boolean;
  readonly underline?: boolean;
  readonly strikeOut?: boolean;
  /** `FF_ROMAN` and the like. */
  readonly family?: number;
  /** The cell reaches at least this far from the baseline. */
  readonly ascent?: number;
  readonly descent?: number;
  /** Whether the blank rows of a glyph's box belong to the cell too. */
  readonly boxesAreCells: boolean;
  /** The cell's height less its internal leading. */
  readonly pixelSize?: number;
  /** From baseline to baseline. */
  readonly lineHeight?: number;
  /** Without a line height: by how much that exceeds `ascent` and `descent` together. */
  readonly leading?: number;
  readonly defaultChar?: Label;
  readonly breakChar?: Label;
  /** The names of what bears on the look, and has no place in a Windows font. */
  readonly unheld?: readonly string[];
  /** Header fields that the file gives under our own keys. They overrule what the rest implies. */
  readonly own: Partial<Omit<FontHeader, 'vector'>>;
}
