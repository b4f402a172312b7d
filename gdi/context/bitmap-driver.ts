import { nearestIndex } from '../../drivers/color.js';
import type { Driver } from '../../drivers/driver.js';
import { Gdi16Error } from '../../drivers/error.js';
import { FramebufferDriver } from '../../drivers/framebuffer-driver.js';
import { framebufferOf, isMono } from '../../drivers/framebuffers/create.js';
import { RC_BIGFONT, RC_GDI20_OUTPUT } from '../../drivers/gdi-info.js';
import { colorOfPixel, isTrueColor, type Surface } from '../../drivers/surface.js';

/** A driver for a memory bitmap of `screen`: its own if it offers one, and otherwise GDI's. */
export function driverForBitmap(screen: Driver, bitmap: Surface): Driver {
  if (!isMono(bitmap) && bitmap.palette.length !== screen.surface.palette.length) {
    const count = (surface: Surface): number => surface.palette.length || 1 << 24;
    const colors = `${count(bitmap)} colours, and this display has ${count(screen.surface)}`;
    throw new Gdi16Error('bad-argument', `a bitmap must be monochrome or like the display: it has ${colors}`);
  }
  if (screen.openBitmap) return screen.openBitmap(bitmap);

  const pixelOf = (color: number): number => {
    const shown = screen.colorInfo(color).color;
    return isTrueColor(bitmap) ? shown : nearestIndex(bitmap.palette, shown);
  };
  const rules = {
    match: (color: number) => ({ pixel: pixelOf(color), color: colorOfPixel(bitmap, pixelOf(color)) }),
    dither: (color: number) => new Int32Array(64).fill(pixelOf(color)),
  };
  const info = { ...screen.info, text: 0, raster: (screen.info.raster & RC_BIGFONT) | RC_GDI20_OUTPUT };
  return new FramebufferDriver(info, framebufferOf(bitmap), {
    color: rules,
    mono: rules,
    tieRule: () => false,
  });
}
