import { nearestIndex } from '../../drivers/color.js';
import type { Driver } from '../../drivers/driver.js';
import { Gdi16Error } from '../../drivers/error.js';
import { FramebufferDriver } from '../../drivers/framebuffer-driver.js';
import { framebufferOf, isMono } from '../../drivers/framebuffers/create.js';
import { RC_BIGFONT, RC_GDI20_OUTPUT } from '../../drivers/gdi-info.js';
import type { Surface } from '../../drivers/surface.js';

/** A driver for a memory bitmap of `screen`: its own if it offers one, and otherwise GDI's. */
export function driverForBitmap(screen: Driver, bitmap: Surface): Driver {
  if (!isMono(bitmap) && bitmap.palette.length !== screen.surface.palette.length) {
    const colors = `${bitmap.palette.length} colours, and this display has ${screen.surface.palette.length}`;
    throw new Gdi16Error('bad-argument', `a bitmap must be monochrome or like the display: it has ${colors}`);
  }
  if (screen.openBitmap) return screen.openBitmap(bitmap);

  const pixelOf = (color: number): number => nearestIndex(bitmap.palette, screen.colorInfo(color).color);
  const rules = {
    match: (color: number) => ({ pixel: pixelOf(color), color: bitmap.palette[pixelOf(color)] }),
    dither: (color: number) => new Uint8Array(64).fill(pixelOf(color)),
  };
  const info = { ...screen.info, text: 0, raster: (screen.info.raster & RC_BIGFONT) | RC_GDI20_OUTPUT };
  return new FramebufferDriver(info, framebufferOf(bitmap), {
    color: rules,
    mono: rules,
    tieRule: () => false,
  });
}
