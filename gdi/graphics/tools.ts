// Logical pens, as pixel values.

import { NO_PIXEL, OPAQUE, type PhysicalPen } from '../../drivers/driver.js';
import { SOLID_DASHES } from '../../drivers/line.js';
import type { Pen } from '../objects.js';
import type { Colors } from './colors.js';

/** The settings of a context that show in its pen. */
export interface ToolSettings {
  readonly bkColor: number;
  readonly bkMode: number;
}

/**
 * From `PS_SOLID` to `PS_DASHDOTDOT`: eight bits, lowest first, set for a dash. They are in the recordings of pen
 * styles.
 */
const DASHES = [SOLID_DASHES, 0xe7, 0x55, 0x27, 0x57];

const gapPixel = (settings: ToolSettings, colors: Colors): number =>
  settings.bkMode === OPAQUE ? colors.pixelOf(settings.bkColor) : NO_PIXEL;

export function realizePen(pen: Pen, settings: ToolSettings, colors: Colors): PhysicalPen {
  const dashes = DASHES[pen.style] ?? SOLID_DASHES;
  return { pixel: colors.pixelOf(pen.color), dashes, gapPixel: gapPixel(settings, colors) };
}
