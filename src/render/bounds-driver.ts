import type { Driver } from '../../drivers/driver.js';
import { CP_RECTANGLE, RC_GDI20_OUTPUT } from '../../drivers/gdi-info.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { MAX_COORDINATE } from '../../gdi/numbers.js';

/** Where to draw on a bounds driver so that there is room on every side. */
export const MIDDLE = MAX_COORDINATE >> 1;

/** A driver that measures as `model` does and draws nothing, but grows `bounds` around all that it is asked to. */
export function boundsDriver(model: Driver): { driver: Driver; bounds: Rect } {
  const bounds = makeRect(MAX_COORDINATE, MAX_COORDINATE, 0, 0);
  function include(left: number, top: number, right: number, bottom: number): void {
    bounds.left = Math.min(bounds.left, left);
    bounds.top = Math.min(bounds.top, top);
    bounds.right = Math.max(bounds.right, right);
    bounds.bottom = Math.max(bounds.bottom, bottom);
  }
  const nothing = (): never => {
    throw new TypeError('a bounds driver has no pixels');
  };
  const { planes, bitsPixel, widthBytes, bits, palette } = model.surface;
  const [width, height] = [MAX_COORDINATE, MAX_COORDINATE];
  const driver: Driver = {
    // Without extTextOut, GDI paints the ground itself, which shows how far it goes.
    info: { ...model.info, clip: CP_RECTANGLE, raster: model.info.raster & ~RC_GDI20_OUTPUT },
    surface: {
      width,
      height,
      planes,
      bitsPixel,
      widthBytes,
      bits,
      palette,
      toIndices: nothing,
      toRgba: nothing,
    },
    colorInfo: (color) => model.colorInfo(color),
    getPixel: nothing,
    setPixel: nothing,
    bitBlt: ({ left, top, right, bottom }) => include(left, top, right, bottom),
    polyline(points) {
      for (let at = 0; at < points.length; at += 2)
        include(points[at], points[at + 1], points[at] + 1, points[at + 1] + 1);
    },
    strBlt(x, y, clip, codes, count, font, mode, xform) {
      const extent = model.strBlt(x, y, clip, codes, -Math.abs(count), font, mode, xform);
      if (count > 0) include(x, y, x + extent, y + xform.height);
      return extent;
    },
  };
  return { driver, bounds };
}
