/** GDIINFO: what a driver says of its device. GDI knows a driver by nothing else. */
export interface GdiInfo {
  /** The picture's size in millimetres. */
  readonly horzSize: number;
  readonly vertSize: number;
  readonly horzRes: number;
  readonly vertRes: number;
  readonly bitsPixel: number;
  readonly planes: number;
  readonly numBrushes: number;
  readonly numPens: number;
  readonly numFonts: number;
  readonly numColors: number;
  /** `TC_` bits: the styles that the driver makes for itself. GDI simulates the others. */
  readonly text: number;
  /** `CP_RECTANGLE` if the driver takes lines that leave the clip. With 0, GDI draws those itself. */
  readonly clip: number;
  /** `RC_` bits. */
  readonly raster: number;
  /** The relative width, height and diagonal of a pixel. */
  readonly aspectX: number;
  readonly aspectY: number;
  readonly aspectXY: number;
  readonly logPixelsX: number;
  readonly logPixelsY: number;
  /** With `RC_PALETTE`: the palette's size, how many of its colours are fixed, and the bits in a colour. */
  readonly palColors: number;
  readonly palReserved: number;
  readonly palResolution: number;
  /** Window x, y and viewport x, y extents of each mapping mode from `MM_LOMETRIC` to `MM_TWIPS`. */
  readonly mapModes: readonly (readonly number[])[];
}

/** The driver has `extTextOut`. Without it GDI draws and measures through `strBlt`. */
export const RC_GDI20_OUTPUT = 0x0010;
export const RC_PALETTE = 0x0100;
/** The driver takes 3.x font images, of any size. Without it, 2.x images of at most 64 KB. */
export const RC_BIGFONT = 0x0400;
/** The driver paints the background of opaque text with distances. Without it GDI paints that first. */
export const RC_OP_DX_OUTPUT = 0x4000;

/** Bold. */
export const TC_EA_DOUBLE = 0x0200;
/** Italic. */
export const TC_IA_ABLE = 0x0400;
/** Underline. */
export const TC_UA_ABLE = 0x0800;
/** Strikeout. */
export const TC_SO_ABLE = 0x1000;

export const CP_RECTANGLE = 1;
