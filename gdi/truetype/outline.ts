import type { Allowance } from './allowance.js';

/** Closed contours, with y upward. The arrays may be longer than the counts say. */
export interface Contours {
  readonly pointCount: number;
  readonly x: Int32Array;
  readonly y: Int32Array;
  /** 1 for a point on the curve, and 0 for the control point of a quadratic curve. */
  readonly onCurve: Uint8Array;
  readonly contourCount: number;
  /** The number of each contour's last point. */
  readonly contourEnds: Int32Array;
}

/** A glyph at a size, in 64ths of a pixel from the pen: what `hinting/` hands to `scan/`. */
export interface Outline extends Contours {
  /** In whole pixels, along the baseline. */
  readonly advance: number;
  /** Whether a stroke that passes between two pixel centres still gets a pixel. */
  readonly dropoutControl: boolean;
  /** Whether such a pixel is left out where the stroke ends. */
  readonly omitStubs: boolean;
  /** Pixels per em, along the glyph's own axes. */
  readonly xSize: number;
  readonly ySize: number;
  /** See `TrueTypeFont.isNewer`. */
  readonly isNewer: boolean;
  readonly allowance: Allowance;
}
