// The numbers of windows.h. All of them are public. The file imports nothing, so that bundlers inline them.

// Background modes
export const TRANSPARENT = 1;
export const OPAQUE = 2;

// LOGFONT
export const ANSI_CHARSET = 0;
export const DEFAULT_CHARSET = 1;
export const SYMBOL_CHARSET = 2;
export const OEM_CHARSET = 255;
export const FW_DONTCARE = 0;
export const FW_THIN = 100;
export const FW_EXTRALIGHT = 200;
export const FW_LIGHT = 300;
export const FW_NORMAL = 400;
export const FW_MEDIUM = 500;
export const FW_SEMIBOLD = 600;
export const FW_BOLD = 700;
export const FW_EXTRABOLD = 800;
export const FW_HEAVY = 900;
export const OUT_DEFAULT_PRECIS = 0;
export const OUT_STRING_PRECIS = 1;
export const OUT_CHARACTER_PRECIS = 2;
export const OUT_STROKE_PRECIS = 3;
export const OUT_TT_PRECIS = 4;
export const OUT_DEVICE_PRECIS = 5;
export const OUT_RASTER_PRECIS = 6;
export const OUT_TT_ONLY_PRECIS = 7;
export const CLIP_DEFAULT_PRECIS = 0;
export const CLIP_CHARACTER_PRECIS = 1;
export const CLIP_STROKE_PRECIS = 2;
export const DEFAULT_QUALITY = 0;
export const DRAFT_QUALITY = 1;
export const PROOF_QUALITY = 2;
export const DEFAULT_PITCH = 0;
export const FIXED_PITCH = 1;
export const VARIABLE_PITCH = 2;
export const FF_DONTCARE = 0x00;
export const FF_ROMAN = 0x10;
export const FF_SWISS = 0x20;
export const FF_MODERN = 0x30;
export const FF_SCRIPT = 0x40;
export const FF_DECORATIVE = 0x50;

// enumFonts
export const RASTER_FONTTYPE = 1;
export const DEVICE_FONTTYPE = 2;
export const TRUETYPE_FONTTYPE = 4;

// TEXTMETRIC's pitchAndFamily
export const TMPF_VECTOR = 0x02;
export const TMPF_TRUETYPE = 0x04;

// getGlyphOutline
export const GGO_METRICS = 0;
export const GGO_BITMAP = 1;
export const GGO_NATIVE = 2;

// getRasterizerCaps
export const TT_AVAILABLE = 1;
export const TT_ENABLED = 2;

// getStockObject
export const WHITE_BRUSH = 0;
export const LTGRAY_BRUSH = 1;
export const GRAY_BRUSH = 2;
export const DKGRAY_BRUSH = 3;
export const BLACK_BRUSH = 4;
export const NULL_BRUSH = 5;
export const WHITE_PEN = 6;
export const BLACK_PEN = 7;
export const NULL_PEN = 8;
export const OEM_FIXED_FONT = 10;
export const ANSI_FIXED_FONT = 11;
export const ANSI_VAR_FONT = 12;
export const SYSTEM_FONT = 13;
export const DEVICE_DEFAULT_FONT = 14;
export const DEFAULT_PALETTE = 15;
export const SYSTEM_FIXED_FONT = 16;

// extTextOut and setTextAlign
export const ETO_OPAQUE = 2;
export const ETO_CLIPPED = 4;
export const TA_NOUPDATECP = 0;
export const TA_UPDATECP = 1;
export const TA_LEFT = 0;
export const TA_RIGHT = 2;
export const TA_CENTER = 6;
export const TA_TOP = 0;
export const TA_BOTTOM = 8;
export const TA_BASELINE = 24;

// drawText
export const DT_TOP = 0;
export const DT_LEFT = 0;
export const DT_CENTER = 0x01;
export const DT_RIGHT = 0x02;
export const DT_VCENTER = 0x04;
export const DT_BOTTOM = 0x08;
export const DT_WORDBREAK = 0x10;
export const DT_SINGLELINE = 0x20;
export const DT_EXPANDTABS = 0x40;
export const DT_TABSTOP = 0x80;
export const DT_NOCLIP = 0x100;
export const DT_EXTERNALLEADING = 0x200;
export const DT_CALCRECT = 0x400;
export const DT_NOPREFIX = 0x800;

// Pens, brushes and palettes
export const PS_SOLID = 0;
export const PS_DASH = 1;
export const PS_DOT = 2;
export const PS_DASHDOT = 3;
export const PS_DASHDOTDOT = 4;
export const PS_NULL = 5;
export const PS_INSIDEFRAME = 6;
export const BS_SOLID = 0;
export const BS_NULL = 1;
export const BS_HATCHED = 2;
export const BS_PATTERN = 3;
export const HS_HORIZONTAL = 0;
export const HS_VERTICAL = 1;
export const HS_FDIAGONAL = 2;
export const HS_BDIAGONAL = 3;
export const HS_CROSS = 4;
export const HS_DIAGCROSS = 5;
export const PC_RESERVED = 1;
export const PC_EXPLICIT = 2;
export const PC_NOCOLLAPSE = 4;

// setMapMode
export const MM_TEXT = 1;
export const MM_LOMETRIC = 2;
export const MM_HIMETRIC = 3;
export const MM_LOENGLISH = 4;
export const MM_HIENGLISH = 5;
export const MM_TWIPS = 6;
export const MM_ISOTROPIC = 7;
export const MM_ANISOTROPIC = 8;

// Filling, stretching and regions
export const ALTERNATE = 1;
export const WINDING = 2;
export const FLOODFILLBORDER = 0;
export const FLOODFILLSURFACE = 1;
export const BLACKONWHITE = 1;
export const WHITEONBLACK = 2;
export const COLORONCOLOR = 3;
export const RGN_AND = 1;
export const RGN_OR = 2;
export const RGN_XOR = 3;
export const RGN_DIFF = 4;
export const NULLREGION = 1;
export const SIMPLEREGION = 2;
export const COMPLEXREGION = 3;

// setROP2
export const R2_BLACK = 1;
export const R2_NOTMERGEPEN = 2;
export const R2_MASKNOTPEN = 3;
export const R2_NOTCOPYPEN = 4;
export const R2_MASKPENNOT = 5;
export const R2_NOT = 6;
export const R2_XORPEN = 7;
export const R2_NOTMASKPEN = 8;
export const R2_MASKPEN = 9;
export const R2_NOTXORPEN = 10;
export const R2_NOP = 11;
export const R2_MERGENOTPEN = 12;
export const R2_COPYPEN = 13;
export const R2_MERGEPENNOT = 14;
export const R2_MERGEPEN = 15;
export const R2_WHITE = 16;

// Raster operations
export const SRCCOPY = 0xcc0020;
export const SRCPAINT = 0xee0086;
export const SRCAND = 0x8800c6;
export const SRCINVERT = 0x660046;
export const SRCERASE = 0x440328;
export const NOTSRCCOPY = 0x330008;
export const NOTSRCERASE = 0x1100a6;
export const MERGECOPY = 0xc000ca;
export const MERGEPAINT = 0xbb0226;
export const PATCOPY = 0xf00021;
export const PATPAINT = 0xfb0a09;
export const PATINVERT = 0x5a0049;
export const DSTINVERT = 0x550009;
export const BLACKNESS = 0x000042;
export const WHITENESS = 0xff0062;

// getDeviceCaps
export const DRIVERVERSION = 0;
export const TECHNOLOGY = 2;
export const HORZSIZE = 4;
export const VERTSIZE = 6;
export const HORZRES = 8;
export const VERTRES = 10;
export const BITSPIXEL = 12;
export const PLANES = 14;
export const NUMBRUSHES = 16;
export const NUMPENS = 18;
export const NUMFONTS = 22;
export const NUMCOLORS = 24;
export const CURVECAPS = 28;
export const LINECAPS = 30;
export const POLYGONALCAPS = 32;
export const TEXTCAPS = 34;
export const CLIPCAPS = 36;
export const RASTERCAPS = 38;
export const ASPECTX = 40;
export const ASPECTY = 42;
export const ASPECTXY = 44;
export const LOGPIXELSX = 88;
export const LOGPIXELSY = 90;
export const SIZEPALETTE = 104;
export const NUMRESERVED = 106;
export const COLORRES = 108;
