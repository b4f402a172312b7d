import { BLACK, WHITE, type ColorRef } from '../../drivers/color.js';
import type { DrawMode } from '../../drivers/driver.js';
import type { Point } from '../../drivers/rect.js';
import * as win from '../constants.js';
import { Mapping } from '../graphics/mapping.js';
import type { Region } from '../graphics/region.js';
import type { Brush, LogicalFont, Palette, Pen } from '../objects.js';
import type { StockObjects } from '../stock-objects.js';
import { newDrawMode } from '../text/text-call.js';

/** All that `saveDC` saves. */
export interface ContextState {
  font: LogicalFont;
  pen: Pen;
  brush: Brush;
  palette: Palette;
  paletteInBackground: boolean;
  textColor: ColorRef;
  bkColor: ColorRef;
  textAlign: number;
  /** In logical units; `mode` has it in pixels. */
  charExtra: number;
  /** The only part that is changed in place. */
  mode: DrawMode;
  rop2: number;
  polyFillMode: number;
  stretchBltMode: number;
  /** The current position, in logical units. */
  x: number;
  y: number;
  brushOrg: Point;
  mapping: Mapping;
  /** In pixels. */
  clip: Region | null;
}

export function initialState(stock: StockObjects): ContextState {
  return {
    font: stock[win.SYSTEM_FONT],
    pen: stock[win.BLACK_PEN],
    brush: stock[win.WHITE_BRUSH],
    palette: stock[win.DEFAULT_PALETTE],
    paletteInBackground: false,
    textColor: BLACK,
    bkColor: WHITE,
    textAlign: win.TA_LEFT | win.TA_TOP,
    charExtra: 0,
    mode: newDrawMode(),
    rop2: win.R2_COPYPEN,
    polyFillMode: win.ALTERNATE,
    stretchBltMode: win.BLACKONWHITE,
    x: 0,
    y: 0,
    brushOrg: { x: 0, y: 0 },
    mapping: new Mapping(),
    clip: null,
  };
}

export const copyState = (state: ContextState): ContextState => ({ ...state, mode: { ...state.mode } });
