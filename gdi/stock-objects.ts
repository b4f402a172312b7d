// The pens, brushes and fonts that every program has without making them. A stock font is only a request, which is
// mapped like any other. Its fields are recorded.

import { BLACK, STATIC_COLORS, WHITE } from '../drivers/color.js';
import type { LogFont } from '../drivers/font-structures.js';
import * as win from './constants.js';
import { logFontOf } from './fonts/enumerate.js';
import { completeLogFont, type FontRequest } from './fonts/logical-font.js';
import type { BootRole, FontTable } from './fonts/table.js';
import {
  makeBrush,
  makePalette,
  makePen,
  type Brush,
  type LogicalFont,
  type Palette,
  type Pen,
} from './objects.js';

/** What `getStockObject` gives for each number. */
export interface StockObjects {
  [win.WHITE_BRUSH]: Brush;
  [win.LTGRAY_BRUSH]: Brush;
  [win.GRAY_BRUSH]: Brush;
  [win.DKGRAY_BRUSH]: Brush;
  [win.BLACK_BRUSH]: Brush;
  [win.NULL_BRUSH]: Brush;
  [win.WHITE_PEN]: Pen;
  [win.BLACK_PEN]: Pen;
  [win.NULL_PEN]: Pen;
  [win.OEM_FIXED_FONT]: LogicalFont;
  [win.ANSI_FIXED_FONT]: LogicalFont;
  [win.ANSI_VAR_FONT]: LogicalFont;
  [win.SYSTEM_FONT]: LogicalFont;
  [win.DEVICE_DEFAULT_FONT]: LogicalFont;
  [win.DEFAULT_PALETTE]: Palette;
  [win.SYSTEM_FIXED_FONT]: LogicalFont;
}

const PROOF = { height: 12, clipPrecision: win.CLIP_STROKE_PRECIS, quality: win.PROOF_QUALITY };

function stockFont(request: FontRequest): LogicalFont {
  return { kind: 'font', stock: true, logFont: completeLogFont(request) };
}

/** The two system fonts ask for exactly what the boot file holds, so they follow the table. */
function bootFont(table: FontTable, role: BootRole): LogicalFont {
  return {
    kind: 'font',
    stock: true,
    get logFont(): LogFont {
      const entry = table.bootEntry(role);
      return completeLogFont({ ...(entry && logFontOf(entry)), quality: win.PROOF_QUALITY });
    },
  };
}

export function stockObjectsFor(table: FontTable): StockObjects {
  const fixed = { ...PROOF, pitchAndFamily: win.FIXED_PITCH };
  return {
    [win.WHITE_BRUSH]: makeBrush({ color: WHITE }),
    [win.LTGRAY_BRUSH]: makeBrush({ color: 0xc0c0c0 }),
    [win.GRAY_BRUSH]: makeBrush({ color: 0x808080 }),
    [win.DKGRAY_BRUSH]: makeBrush({ color: 0x404040 }),
    [win.BLACK_BRUSH]: makeBrush({ color: BLACK }),
    [win.NULL_BRUSH]: makeBrush({ style: win.BS_NULL }),
    [win.WHITE_PEN]: makePen({ color: WHITE }),
    [win.BLACK_PEN]: makePen({ color: BLACK }),
    [win.NULL_PEN]: makePen({ style: win.PS_NULL }),
    [win.OEM_FIXED_FONT]: stockFont({ ...fixed, width: 8, charSet: win.OEM_CHARSET, faceName: 'Terminal' }),
    [win.ANSI_FIXED_FONT]: stockFont({ ...fixed, width: 9, faceName: 'Courier' }),
    [win.ANSI_VAR_FONT]: stockFont({
      ...PROOF,
      width: 9,
      pitchAndFamily: win.VARIABLE_PITCH,
      faceName: 'Helv',
    }),
    [win.SYSTEM_FONT]: bootFont(table, 'system'),
    [win.DEVICE_DEFAULT_FONT]: stockFont({ pitchAndFamily: win.FIXED_PITCH }),
    [win.DEFAULT_PALETTE]: makePalette(STATIC_COLORS),
    [win.SYSTEM_FIXED_FONT]: bootFont(table, 'fixed'),
  };
}
