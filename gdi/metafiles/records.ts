/** The function number of each record. Its low byte alone identifies it. */
export const FUNCTIONS = {
  EOF: 0x0000,
  Escape: 0x0626,

  SaveDC: 0x001e,
  RestoreDC: 0x0127,
  SetBkColor: 0x0201,
  SetBkMode: 0x0102,
  SetROP2: 0x0104,
  SetRelAbs: 0x0105,
  SetPolyFillMode: 0x0106,
  SetStretchBltMode: 0x0107,
  SetLayout: 0x0149,

  SetMapMode: 0x0103,
  SetWindowOrg: 0x020b,
  SetWindowExt: 0x020c,
  SetViewportOrg: 0x020d,
  SetViewportExt: 0x020e,
  OffsetWindowOrg: 0x020f,
  ScaleWindowExt: 0x0410,
  OffsetViewportOrg: 0x0211,
  ScaleViewportExt: 0x0412,

  ExcludeClipRect: 0x0415,
  IntersectClipRect: 0x0416,
  OffsetClipRgn: 0x0220,
  SelectClipRegion: 0x012c,

  CreatePenIndirect: 0x02fa,
  CreateFontIndirect: 0x02fb,
  CreateBrushIndirect: 0x02fc,
  CreatePatternBrush: 0x01f9,
  DibCreatePatternBrush: 0x0142,
  CreateRegion: 0x06ff,
  CreateBrush: 0x00f8,
  CreateBitmapIndirect: 0x02fd,
  CreateBitmap: 0x06fe,
  SelectObject: 0x012d,
  DeleteObject: 0x01f0,

  CreatePalette: 0x00f7,
  SelectPalette: 0x0234,
  RealizePalette: 0x0035,
  AnimatePalette: 0x0436,
  SetPalEntries: 0x0037,
  ResizePalette: 0x0139,

  SetTextCharacterExtra: 0x0108,
  SetTextColor: 0x0209,
  SetTextJustification: 0x020a,
  SetTextAlign: 0x012e,
  SetMapperFlags: 0x0231,
  TextOut: 0x0521,
  ExtTextOut: 0x0a32,

  LineTo: 0x0213,
  MoveTo: 0x0214,
  Arc: 0x0817,
  Ellipse: 0x0418,
  Pie: 0x081a,
  Rectangle: 0x041b,
  RoundRect: 0x061c,
  Chord: 0x0830,
  Polygon: 0x0324,
  Polyline: 0x0325,
  PolyPolygon: 0x0538,
  SetPixel: 0x041f,
  FloodFill: 0x0419,
  ExtFloodFill: 0x0548,
  FillRegion: 0x0228,
  FrameRegion: 0x0429,
  InvertRegion: 0x012a,
  PaintRegion: 0x012b,

  PatBlt: 0x061d,
  BitBlt: 0x0922,
  StretchBlt: 0x0b23,
  DibBitBlt: 0x0940,
  DibStretchBlt: 0x0b41,
  SetDIBitsToDevice: 0x0d33,
  StretchDIBits: 0x0f43,
} as const;

export type RecordName = keyof typeof FUNCTIONS;

/** One call in a metafile. */
export interface MetaRecord {
  /** Such as `TextOut`; or for a function that Windows 3.1 lacks, its number, such as `0x04F5`. */
  readonly name: string;
  readonly function: number;
  /** Where the record starts in the file. */
  readonly offset: number;
  /** All that follows the function, not copied. */
  readonly parameters: Uint8Array;
  /** Set when the record's size cannot be right. Nothing follows such a record. */
  readonly damage?: string;
}

/** The SDK's documentation misprints this one, and some writers believed it. */
const MISPRINTED_SCALE_WINDOW_EXT = 0x0400;

let names: Map<number, string> | undefined;

export function nameOf(number: number): string {
  if (number === MISPRINTED_SCALE_WINDOW_EXT) return 'ScaleWindowExt';
  names ??= new Map(Object.entries(FUNCTIONS).map(([name, known]) => [known & 0xff, name]));
  const name = number === 0 || number & 0xff ? names.get(number & 0xff) : undefined;
  return name ?? `0x${number.toString(16).toUpperCase().padStart(4, '0')}`;
}

// Sizes in bytes.
export const PLACEABLE_SIZE = 22;
export const HEADER_SIZE = 18;
export const RECORD_HEAD_SIZE = 6;

export const PLACEABLE_KEY = '\xd7\xcd\xc6\x9a';

/** The `usage` of a DIB whose colour table holds indices into the logical palette. */
export const DIB_PAL_COLORS = 1;
export const DIB_RGB_COLORS = 0;
/** The style of a pattern brush whose colours are its own. */
export const BS_DIBPATTERN = 5;
