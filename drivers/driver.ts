import type { ColorRef } from './color.js';
import type { LogFont, TextMetric, TextXform } from './font-structures.js';
import type { GdiInfo } from './gdi-info.js';
import type { Rect } from './rect.js';
import type { Surface } from './surface.js';

export const TRANSPARENT = 1;
export const OPAQUE = 2;

/** What a text call returns when it is given a font image of the version that the driver does not take. */
export const WRONG_FONT_VERSION = 0x80000000;

/** DRAWMODE: the context's text settings, in pixels and pixel values. A driver must not change it. */
export interface DrawMode {
  bkMode: number;
  bkColor: number;
  textColor: number;
  /** Added to every step. */
  charExtra: number;
  /** Justification: the pixels to share out among the break characters, or 0 for none. */
  tBreakExtra: number;
  /** Each break's whole share, what is left over, among how many, and the running error that places it. */
  breakExtra: number;
  breakRem: number;
  breakCount: number;
  breakErr: number;
}

/** A colour that the device can show. */
export interface PhysicalColor {
  /** An index into the surface's palette; on a true-colour surface, the colour itself. */
  readonly pixel: number;
  readonly color: ColorRef;
}

/** Marks a pixel that a pen or brush leaves as it is. */
export const NO_PIXEL = -1;

/** A pen one pixel wide. */
export interface PhysicalPen {
  readonly pixel: number;
  /** Eight bits, lowest first, set for a dash. 0xFF is solid. */
  readonly dashes: number;
  /** The pixel value between the dashes, or -1 to leave them. */
  readonly gapPixel: number;
  /** If GDI has drawn the start of a styled line itself, how far that went through the dashes. Otherwise 0. */
  readonly dashSum?: number;
}

/** A brush in the display's own pixels. */
export interface PhysicalBrush {
  /** The value for pixel (x, y) of the surface is at `(y & 7) * 8 + (x & 7)`; -1 leaves the pixel. */
  readonly pattern: Int16Array;
  /** The same with room for 32-bit pixels, which `pattern` cuts short. GDI always gives it. */
  readonly pattern32?: Int32Array;
  /** Whether all 64 are one pixel value. */
  readonly solid: boolean;
}

/** The source of a blit: one pixel value a byte for each pixel of `rect`, row by row. */
export interface BlitSource {
  readonly rect: Rect;
  readonly pixels: Uint8Array;
  /** On a true-colour surface the values are here, and `pixels` is empty. */
  readonly pixels32?: Uint32Array;
}

/** A font that lives in the device. */
export interface DeviceFont {
  readonly faceName: string;
  readonly metrics: TextMetric;
  /** Comes back as `font` with each text call. GDI does not read it: it asks the driver for widths. */
  readonly image: Uint8Array;
}

/**
 * A display driver, open on one surface. Coordinates are whole pixels, and every clip lies inside the surface.
 * Arguments are lent for the length of a call. GDI stands in for each optional entry that is missing.
 * A `rop` is the truth table of a raster operation: bit `pattern << 2 | source << 1 | destination`.
 */
export interface Driver {
  readonly info: GdiInfo;
  readonly surface: Surface;

  /** The device's match for a colour. */
  colorInfo(color: ColorRef): PhysicalColor;
  getPixel(x: number, y: number): number;
  setPixel(x: number, y: number, pixel: number): void;

  /**
   * Draws the first `count` codes with the first cell's top left at (x, y), from the FONTINFO image `font`.
   * With a negative count it draws nothing, and returns the width of `-count` codes.
   */
  strBlt(
    x: number,
    y: number,
    clip: Rect,
    codes: Uint8Array,
    count: number,
    font: Uint8Array,
    mode: DrawMode,
    xform: TextXform,
  ): number;

  /** `strBlt` with a distance to use for each width, and a rectangle to fill first. Needs `RC_GDI20_OUTPUT`. */
  extTextOut?(
    x: number,
    y: number,
    clip: Rect,
    codes: Uint8Array,
    count: number,
    font: Uint8Array,
    mode: DrawMode,
    xform: TextXform,
    distances: Int32Array | null,
    opaqueRect: Rect | null,
  ): number;

  /** Offered every request, in pixels, before the mapper sees it. Null leaves it to the mapper. */
  realizeObject?(request: LogFont): DeviceFont | null;
  /** The device's fonts, for enumeration. */
  enumDFonts?(): readonly DeviceFont[];
  /** The 64 pixel values of a solid brush, row by row, if the device dithers. */
  realizeBrush?(color: ColorRef): ArrayLike<number>;

  /** Lines through `x0, y0, x1, y1, ...`, each without its end point, cut to `clip`. */
  polyline?(points: ArrayLike<number>, pen: PhysicalPen, rop: number, clip: Rect): void;
  /** Row `y`, from `left` up to `right`. */
  scanLine?(y: number, left: number, right: number, brush: PhysicalBrush, rop: number): void;
  bitBlt?(rect: Rect, brush: PhysicalBrush, rop: number, source: BlitSource | null): void;

  /** Changes one colour of the surface's palette. Needs `RC_PALETTE`. */
  setPalette?(index: number, color: ColorRef): void;
  /** This driver, open on a memory bitmap: a monochrome one, or one in the surface's own format. */
  openBitmap?(bitmap: Surface): Driver;
}
