import * as win from '../../src/index.js';

/** The least that a driver can be: pixels and StrBlt, on a monochrome panel. */
export function panel(width, height) {
  const surface = win.createSurface({
    width,
    height,
    planes: 1,
    bitsPixel: 1,
    palette: [0x000000, 0xffffff],
  });
  const at = (x, y) => y * surface.widthBytes + (x >> 3);
  return {
    info: { ...win.vga().info, horzRes: width, vertRes: height, planes: 1, numColors: 2, text: 0, raster: 0 },
    surface,
    colorInfo: (color) => (color === 0xffffff ? { pixel: 1, color } : { pixel: 0, color: 0 }),
    getPixel: (x, y) => (surface.bits[at(x, y)] >> (~x & 7)) & 1,
    setPixel(x, y, pixel) {
      surface.bits[at(x, y)] ^= (this.getPixel(x, y) ^ pixel) << (~x & 7);
    },
    strBlt(x, y, clip, codes, count, image, mode) {
      const font = new win.FontImage(image);
      let pen = x;
      for (const code of codes.subarray(0, Math.abs(count))) {
        for (
          let row = Math.max(y, clip.top);
          count > 0 && row < Math.min(y + font.height, clip.bottom);
          row++
        ) {
          for (
            let column = Math.max(pen, clip.left);
            column < Math.min(pen + font.widths[code], clip.right);
            column++
          ) {
            if (font.hasInk(code, column - pen, row - y)) this.setPixel(column, row, mode.textColor);
            else if (mode.bkMode === win.OPAQUE) this.setPixel(column, row, mode.bkColor);
          }
        }
        pen += font.widths[code] + mode.charExtra;
      }
      return pen - x;
    },
  };
}
