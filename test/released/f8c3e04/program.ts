// A user's program, written against this release's types: a driver with every entry, and code that reads what we return.

import * as gdi16 from 'gdi16';
import type {
  BlitSource,
  DrawMode,
  Driver,
  PhysicalBrush,
  PhysicalPen,
  Rect,
  Surface,
  TextXform,
} from 'gdi16';
import * as node from 'gdi16/node';

const bits = new Uint8Array(64);
const surface: Surface = {
  width: 8,
  height: 8,
  planes: 1,
  bitsPixel: 8,
  widthBytes: 8,
  bits,
  palette: gdi16.vga256().surface.palette,
  toIndices: () => bits.slice(),
  toRgba: () => new Uint8ClampedArray(256),
};

class Panel implements Driver {
  readonly info: gdi16.GdiInfo = gdi16.vga256().info;
  readonly surface = surface;
  colorInfo = (color: number) => ({ pixel: color & 0xff, color });
  getPixel = (x: number, y: number) => bits[8 * y + x];
  setPixel = (x: number, y: number, pixel: number) => void (bits[8 * y + x] = pixel);
  strBlt = (
    _x: number,
    _y: number,
    _clip: Rect,
    codes: Uint8Array,
    _count: number,
    font: Uint8Array,
    mode: DrawMode,
    xform: TextXform,
  ) => new gdi16.FontImage(font).widths[codes[0]] + mode.charExtra + xform.overhang;
  polyline = (points: ArrayLike<number>, pen: PhysicalPen) =>
    this.setPixel(points[0], points[1], pen.pixel & pen.dashes);
  scanLine(y: number, left: number, _right: number, brush: PhysicalBrush) {
    const pattern: Int16Array = brush.pattern;
    this.setPixel(left, y, pattern[0]);
  }
  bitBlt(rect: Rect, _brush: PhysicalBrush, _rop: number, source: Parameters<Required<Driver>['bitBlt']>[3]) {
    const given: BlitSource = source ?? { rect, pixels: bits };
    const pixels: Uint8Array = given.pixels;
    this.setPixel(rect.left, rect.top, pixels[0]);
  }
}

const gdi = new gdi16.Gdi();
const dc = gdi.createDC(new Panel());
const whole: Rect = { left: 0, top: 0, right: 8, bottom: 8 };
gdi16
  .vga()
  .bitBlt?.(whole, { pattern: new Int16Array(64), solid: true }, 0xcc, { rect: whole, pixels: bits });

export const palette: readonly number[] = dc.surface.palette;
export const added: number = gdi.addFontResource(bits);
export const glyphCounts = gdi16
  .readFontFile(bits)
  .fonts.map((font) => (font.vector ? font.glyphs[0].runs.length : font.glyphs[0].bits.length));
export const faces = dc.enumFonts(null, ({ faceName }, { height }, type) => faceName.length + height + type);
export const drawn: Surface[] = [gdi16.renderText('A'), gdi16.renderMetafile(bits).surface];
export const failures: (string | null)[] = node.checkGoldens('.').results.map(({ failure }) => failure);
export const displays: Record<gdi16.DisplayName, () => Driver> = {
  hercules: gdi16.hercules,
  ega: gdi16.ega,
  vga: gdi16.vga,
  vga256: gdi16.vga256,
};
export const placeholder: gdi16.RenderedMetafile = { surface: dc.surface, skipped: {}, fonts: [] };
