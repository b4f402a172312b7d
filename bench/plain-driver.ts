import { FontImage, RC_BIGFONT, type Driver } from '../src/index.js';
import { pixelAt, plainBlit, putPixel } from '../test/support/plain-blits.js';
import { plainLine } from '../test/support/plain-lines.js';

/** The reference: a display's colours and capabilities, with transparent text, solid lines and blits drawn a pixel at a time. */
export function plainDriver(model: Driver): Driver {
  const { surface } = model;
  return {
    info: { ...model.info, raster: model.info.raster & RC_BIGFONT, text: 0 },
    surface,
    colorInfo: (color) => model.colorInfo(color),
    realizeBrush: model.realizeBrush?.bind(model),
    getPixel: (x, y) => pixelAt(surface, x, y),
    setPixel: (x, y, pixel) => putPixel(surface, x, y, pixel),
    polyline(points, pen, _rop, clip) {
      for (const [x, y] of plainLine(points, model.info.numColors === 2))
        if (x >= clip.left && x < clip.right && y >= clip.top && y < clip.bottom)
          putPixel(surface, x, y, pen.pixel);
    },
    bitBlt({ left, top, right, bottom }, brush, rop, source) {
      const pattern = brush.pattern32 ?? brush.pattern;
      const from = source?.rect ?? { left, top, right };
      const pixels = source?.pixels32 ?? source?.pixels;
      plainBlit(
        surface,
        [left, top, right, bottom],
        rop << 16,
        (x, y) => pattern[8 * (y & 7) + (x & 7)],
        (x, y) => pixels?.[(y - from.top) * (from.right - from.left) + x - from.left] ?? 0,
      );
    },
    strBlt(x, y, clip, codes, count, image, mode) {
      const font = new FontImage(image);
      let pen = x;
      for (const code of codes.subarray(0, Math.abs(count))) {
        const right = Math.min(pen + font.widths[code], clip.right);
        for (
          let row = Math.max(y, clip.top);
          count > 0 && row < Math.min(y + font.height, clip.bottom);
          row++
        ) {
          for (let column = Math.max(pen, clip.left); column < right; column++)
            if (font.hasInk(code, column - pen, row - y)) putPixel(surface, column, row, mode.textColor);
        }
        pen += font.widths[code] + mode.charExtra;
      }
      return pen - x;
    },
  };
}
