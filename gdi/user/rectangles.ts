// InvertRect, FrameRect and DrawFocusRect. USER has no way into GDI but the calls that any program has.

import { BLACK, WHITE, type ColorRef } from '../../drivers/color.js';
import { isEmpty, makeRect, type Rect } from '../../drivers/rect.js';
import { BS_PATTERN, DSTINVERT, PATINVERT } from '../constants.js';
import type { Brush } from '../objects.js';

interface Painter {
  patBlt(x: number, y: number, width: number, height: number, rop: number): void;
  fillRect(rect: Readonly<Rect>, brush: Brush): void;
}

interface FocusPainter extends Painter {
  selectObject(brush: Brush): Brush;
  setTextColor(color: ColorRef): ColorRef;
  setBkColor(color: ColorRef): ColorRef;
}

const CHEQUERED: Brush = {
  kind: 'brush',
  style: BS_PATTERN,
  color: 0,
  hatch: 0,
  pattern: { width: 2, height: 2, palette: [BLACK, WHITE], pixels: Uint8Array.of(0, 1, 1, 0) },
  monochrome: true,
};

function patRect(dc: Painter, { left, top, right, bottom }: Readonly<Rect>, rop: number): void {
  dc.patBlt(left, top, right - left, bottom - top, rop);
}

/** The four sides, one unit wide, of which no two share a pixel. A rectangle that is inside out has none. */
function sidesOf({ left, top, right, bottom }: Readonly<Rect>): Rect[] {
  if (right <= left || bottom <= top) return [];
  return [
    makeRect(left, top, right, top + 1),
    makeRect(left, Math.max(top + 1, bottom - 1), right, bottom),
    makeRect(left, top + 1, left + 1, bottom - 1),
    makeRect(Math.max(left + 1, right - 1), top + 1, right, bottom - 1),
  ].filter((side) => !isEmpty(side));
}

export const invertRect = (dc: Painter, rect: Readonly<Rect>): void => patRect(dc, rect, DSTINVERT);

export function frameRect(dc: Painter, rect: Readonly<Rect>, brush: Brush): void {
  for (const side of sidesOf(rect)) dc.fillRect(side, brush);
}

/** The pattern is black and white whatever the context's colours, so that a second call always undoes the first: our choice. */
export function drawFocusRect(dc: FocusPainter, rect: Readonly<Rect>): void {
  const [brush, textColor, bkColor] = [
    dc.selectObject(CHEQUERED),
    dc.setTextColor(BLACK),
    dc.setBkColor(WHITE),
  ];
  try {
    for (const side of sidesOf(rect)) patRect(dc, side, PATINVERT);
  } finally {
    dc.selectObject(brush);
    dc.setTextColor(textColor);
    dc.setBkColor(bkColor);
  }
}
