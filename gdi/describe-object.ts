// What `getObject` tells of each kind of object.

import type { LogFont } from '../drivers/font-structures.js';
import { badArgument } from './numbers.js';
import type { Bitmap, Brush, LogBrush, LogicalFont, LogPen, Palette, Pen } from './objects.js';
import * as structures from './structures.js';

export type GdiObject = LogicalFont | Pen | Brush | Bitmap | Palette;

/** By the object's kind. A palette is described by the number of its entries. */
export interface Descriptions {
  font: LogFont;
  pen: LogPen;
  brush: LogBrush;
  bitmap: structures.LogBitmap;
  palette: number;
}

/** The description, and the same as Win16's bytes. */
export function describeObject(object: GdiObject): [Descriptions[keyof Descriptions], Uint8Array] {
  switch (object?.kind) {
    case 'font':
      return [{ ...object.logFont }, structures.writeLogFont(object.logFont)];
    case 'pen':
      return [
        { style: object.style, width: object.width, color: object.color },
        structures.writeLogPen(object),
      ];
    case 'brush':
      return [
        { style: object.style, color: object.color, hatch: object.hatch },
        structures.writeLogBrush(object),
      ];
    case 'bitmap': {
      const { width, height, widthBytes, planes, bitsPixel } = object.surface;
      return [{ width, height, widthBytes, planes, bitsPixel }, structures.writeLogBitmap(object.surface)];
    }
    case 'palette':
      return [object.entries.length, structures.writeEntryCount(object.entries.length)];
    default:
      throw badArgument('the object', 'a font, pen, brush, bitmap or palette that a Gdi made', object);
  }
}
