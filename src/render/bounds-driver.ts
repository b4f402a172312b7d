import type { Driver } from '../../drivers/driver.js';
import { CP_RECTANGLE, RC_GDI20_OUTPUT } from '../../drivers/gdi-info.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { FontImage } from '../../drivers/text/font-image.js';
import { MAX_COORDINATE } from '../../gdi/numbers.js';

/** Where to draw on a bounds driver so that there is room on every side. */
export const MIDDLE = MAX_COORDINATE >> 1;

export const noBounds = (): Rect => makeRect(MAX_COORDINATE, MAX_COORDINATE, 0, 0);

export function grow(bounds: Rect, left: number, top: number, right: number, bottom: number): void {
  bounds.left = Math.min(bounds.left, left);
  bounds.top = Math.min(bounds.top, top);
  bounds.right = Math.max(bounds.right, right);
  bounds.bottom = Math.max(bounds.bottom, bottom);
}

function inkOf(image: FontImage, code: number): Rect {
  const ink = noBounds();
  for (let column = 0; 8 * column < image.widths[code]; column++) {
    for (let y = 0; y < image.height; y++) {
      const byte = image.byteAt(code, column, y);
      if (byte === 0) continue;
      const [first, last] = [Math.clz32(byte) - 24, Math.clz32(byte & -byte) - 24];
      grow(ink, 8 * column + first, y, 8 * column + last + 1, y + 1);
    }
  }
  return ink;
}

/** A FONTINFO image never changes, so each glyph's ink is found once. */
const inks = new WeakMap<Uint8Array, { image: FontImage; glyphs: Rect[] }>();

function glyphInk(font: Uint8Array, code: number): Rect {
  let known = inks.get(font);
  if (!known) inks.set(font, (known = { image: new FontImage(font), glyphs: [] }));
  return (known.glyphs[code] ??= inkOf(known.image, code));
}

/**
 * A driver that measures as `model` does and draws nothing, but grows `bounds` around all that it is asked to draw.
 * A string counts with its cells, or with `inkOnly` by its ink. That is for outlines, which come a glyph at a time,
 * in images as tall as the tallest glyph that was drawn before.
 */
export function boundsDriver(model: Driver, bounds: Rect, inkOnly: boolean): Driver {
  const nothing = (): never => {
    throw new TypeError('a bounds driver has no pixels');
  };
  const { planes, bitsPixel, widthBytes, bits, palette } = model.surface;
  const [width, height] = [MAX_COORDINATE, MAX_COORDINATE];
  return {
    // Without extTextOut, GDI paints the background itself, which shows how far it goes.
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
    bitBlt: ({ left, top, right, bottom }) => grow(bounds, left, top, right, bottom),
    polyline(points) {
      for (let at = 0; at < points.length; at += 2)
        grow(bounds, points[at], points[at + 1], points[at] + 1, points[at + 1] + 1);
    },
    strBlt(x, y, clip, codes, count, font, mode, xform) {
      const extent = model.strBlt(x, y, clip, codes, -Math.abs(count), font, mode, xform);
      if (count <= 0) return extent;
      const { left, top, right, bottom } = inkOnly
        ? glyphInk(font, codes[0])
        : makeRect(0, 0, extent, xform.height);
      if (left <= right) grow(bounds, x + left, y + top, Math.min(x + right, clip.right), y + bottom);
      return extent;
    },
  };
}
