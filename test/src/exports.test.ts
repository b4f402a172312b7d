// Every export is a promise to users. A name may join these lists, and may never leave them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as browser from '../../src/index.js';
import * as node from '../../src/node.js';
import { projectRoot } from '../support/command.js';

const CALLS = `
  FontImage Gdi Gdi16Error PALETTEINDEX PALETTERGB RGB addStandInFiles builtInFonts createMetaFile createMetaFilePlayer
  createSurface ega enumMetaFile hercules isMetafile playMetaFile playScene readFontFile readMetaFile
  renderMetafile renderText trueColor vga vga256 writeFnt writeFon writeLogFont writeRes writeTextMetric
`;

const CONSTANTS = `
  ALTERNATE ANSI_CHARSET ANSI_FIXED_FONT ANSI_VAR_FONT ASPECTX ASPECTXY ASPECTY BITSPIXEL BLACKNESS
  BLACKONWHITE BLACK_BRUSH BLACK_PEN BS_HATCHED BS_NULL BS_PATTERN BS_SOLID CLIPCAPS CLIP_CHARACTER_PRECIS
  CLIP_DEFAULT_PRECIS CLIP_STROKE_PRECIS COLORONCOLOR COLORRES COMPLEXREGION CP_RECTANGLE CURVECAPS
  DEFAULT_CHARSET DEFAULT_PALETTE DEFAULT_PITCH DEFAULT_QUALITY DEVICE_DEFAULT_FONT DEVICE_FONTTYPE
  DKGRAY_BRUSH DRAFT_QUALITY DRIVERVERSION DSTINVERT DT_BOTTOM DT_CALCRECT DT_CENTER DT_EXPANDTABS
  DT_EXTERNALLEADING DT_LEFT DT_NOCLIP DT_NOPREFIX DT_RIGHT DT_SINGLELINE DT_TABSTOP DT_TOP DT_VCENTER
  DT_WORDBREAK ETO_CLIPPED ETO_OPAQUE FF_DECORATIVE FF_DONTCARE FF_MODERN FF_ROMAN FF_SCRIPT FF_SWISS
  FIXED_PITCH FLOODFILLBORDER FLOODFILLSURFACE FW_BOLD FW_DONTCARE FW_EXTRABOLD FW_EXTRALIGHT FW_HEAVY
  FW_LIGHT FW_MEDIUM FW_NORMAL FW_SEMIBOLD FW_THIN GRAY_BRUSH HORZRES HORZSIZE HS_BDIAGONAL HS_CROSS
  HS_DIAGCROSS HS_FDIAGONAL HS_HORIZONTAL HS_VERTICAL LINECAPS LOGPIXELSX LOGPIXELSY LTGRAY_BRUSH MERGECOPY
  MERGEPAINT MM_ANISOTROPIC MM_HIENGLISH MM_HIMETRIC MM_ISOTROPIC MM_LOENGLISH MM_LOMETRIC MM_TEXT MM_TWIPS
  NOTSRCCOPY NOTSRCERASE NULLREGION NULL_BRUSH NULL_PEN NUMBRUSHES NUMCOLORS NUMFONTS NUMPENS NUMRESERVED
  OEM_CHARSET OEM_FIXED_FONT OPAQUE OUT_CHARACTER_PRECIS OUT_DEFAULT_PRECIS OUT_STRING_PRECIS
  OUT_STROKE_PRECIS PATCOPY PATINVERT PATPAINT PC_EXPLICIT PC_NOCOLLAPSE PC_RESERVED PLANES POLYGONALCAPS
  PROOF_QUALITY PS_DASH PS_DASHDOT PS_DASHDOTDOT PS_DOT PS_INSIDEFRAME PS_NULL PS_SOLID R2_BLACK R2_COPYPEN
  R2_MASKNOTPEN R2_MASKPEN R2_MASKPENNOT R2_MERGENOTPEN R2_MERGEPEN R2_MERGEPENNOT R2_NOP R2_NOT
  R2_NOTCOPYPEN R2_NOTMASKPEN R2_NOTMERGEPEN R2_NOTXORPEN R2_WHITE R2_XORPEN RASTERCAPS RASTER_FONTTYPE
  RC_BIGFONT RC_GDI20_OUTPUT RC_OP_DX_OUTPUT RC_PALETTE RGN_AND RGN_DIFF RGN_OR RGN_XOR SIMPLEREGION
  SIZEPALETTE SRCAND SRCCOPY SRCERASE SRCINVERT SRCPAINT SYMBOL_CHARSET SYSTEM_FIXED_FONT SYSTEM_FONT
  TA_BASELINE TA_BOTTOM TA_CENTER TA_LEFT TA_NOUPDATECP TA_RIGHT TA_TOP TA_UPDATECP TC_EA_DOUBLE TC_IA_ABLE
  TC_SO_ABLE TC_UA_ABLE TECHNOLOGY TEXTCAPS TRANSPARENT VARIABLE_PITCH VERTRES VERTSIZE WHITENESS
  WHITEONBLACK WHITE_BRUSH WHITE_PEN WINDING
  GGO_BITMAP GGO_METRICS GGO_NATIVE OUT_DEVICE_PRECIS OUT_RASTER_PRECIS OUT_TT_ONLY_PRECIS OUT_TT_PRECIS
  TMPF_TRUETYPE TMPF_VECTOR TRUETYPE_FONTTYPE TT_AVAILABLE TT_ENABLED
`;

const TYPES = `
  Abc AnyDisplayName Bitmap BlitSource Brush ColorRef DeviceContext DeviceFont DisplayName DisplayOptions DrawMode Driver
  ErrorCode Font FontCallback FontExplanation FontFile FontRequest FontResourceOptions FontScore GdiOptions
  LogBrush LogFont LogPen LogicalFont MetaFile MetaFileContext MetaFilePlayer MetaRecord MetafileOptions
  Palette PaletteEntry Pen PhysicalBrush PhysicalColor PhysicalPen Picture Placeable PlayOptions PlayedScene
  Point RasterFont RasterGlyph ReadOptions Rect Region RenderOptions RenderedMetafile Scene Size Surface
  Text TextMetric TextXform TrueColorOptions VectorFont VectorGlyph WriteOptions
  Dib LogBitmap Uncovered
  EnumLogFont FontFamilyCallback FontSource GlyphMatrix GlyphMetrics GlyphOutline KerningPair NewTextMetric
  OutlineTextMetric RasterizerCaps TrueTypeOptions
`;

const listed = (...lists) => lists.join(' ').trim().split(/\s+/).sort();

/** Types leave no trace at run time, so they are read from the entry's source. */
function typesOf(entry) {
  const clauses = readFileSync(join(projectRoot, entry), 'utf8').matchAll(/export (type )?\{([^}]*)\}/g);
  const names = Array.from(clauses, ([, allAreTypes, list]) =>
    list.match(allAreTypes ? /\w+/g : /(?<=type )\w+/g),
  );
  return names.flatMap((found) => found ?? []).sort();
}

test('gdi16 exports just these', () => {
  expect(Object.keys(browser).sort()).toEqual(listed(CALLS, CONSTANTS));
  expect(typesOf('src/index.ts')).toEqual(listed(TYPES));
});

test('gdi16/node exports just these', () => {
  expect(Object.keys(node).sort()).toEqual(
    listed(
      'addFonts addStandInFonts addSystemFonts checkGolden checkGoldens comparePictures loadPicture savePicture',
    ),
  );
  expect(typesOf('src/node.ts')).toEqual(
    listed('Difference GoldenOptions GoldenResult GoldenRun SystemFontOptions'),
  );
});
