// A context's settings, found through its public calls as a Windows program finds them.

import { BLACK_PEN, MM_ANISOTROPIC, MM_ISOTROPIC, SYSTEM_FONT } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { Axis } from '../../gdi/graphics/mapping.js';
import type { LogicalFont, Pen } from '../../gdi/objects.js';

/** Only these modes heed a window's extent. The others have a fixed scale. */
export const isScalable = (mode: number): boolean => mode === MM_ISOTROPIC || mode === MM_ANISOTROPIC;

export function axesOf(dc: DeviceContext): { x: Axis; y: Axis } {
  const [windowOrg, windowExt] = [dc.getWindowOrg(), dc.getWindowExt()];
  const [viewportOrg, viewportExt] = [dc.getViewportOrg(), dc.getViewportExt()];
  return {
    x: new Axis(windowOrg.x, windowExt.cx, viewportOrg.x, viewportExt.cx),
    y: new Axis(windowOrg.y, windowExt.cy, viewportOrg.y, viewportExt.cy),
  };
}

export function setAxes(dc: DeviceContext, x: Axis, y: Axis): void {
  dc.setMapMode(MM_ANISOTROPIC);
  dc.setWindowOrg(x.windowOrg, y.windowOrg);
  dc.setWindowExt(x.windowExt, y.windowExt);
  dc.setViewportOrg(x.viewportOrg, y.viewportOrg);
  dc.setViewportExt(x.viewportExt, y.viewportExt);
}

/** Pixels to a logical unit. */
export const scaleOf = (axis: Axis): number => Math.abs(axis.viewportExt / axis.windowExt);

// Windows 3.1 has no call that tells what is selected, other than selecting something else.

export function selectedFont(gdi: Gdi, dc: DeviceContext): LogicalFont {
  const font = dc.selectObject(gdi.getStockObject(SYSTEM_FONT));
  dc.selectObject(font);
  return font;
}

export function selectedPen(gdi: Gdi, dc: DeviceContext): Pen {
  const pen = dc.selectObject(gdi.getStockObject(BLACK_PEN));
  dc.selectObject(pen);
  return pen;
}
