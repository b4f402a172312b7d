import type { ColorRef } from '../../drivers/color.js';
import { displayNamed, type DisplayName } from '../../drivers/displays/by-name.js';
import type { Surface } from '../../drivers/surface.js';
import { SRCCOPY } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import type { Palette } from '../../gdi/objects.js';
import { clearSurface, exactly } from './exact-colors.js';

interface SheetOptions {
  readonly display: DisplayName;
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  readonly palette: Palette;
  readonly background: ColorRef;
}

/** A cleared context to draw in, and `finish`, which gives what was drawn at `scale` times the size. */
export function openSheet(
  gdi: Gdi,
  { display, width, height, scale, palette, background }: SheetOptions,
): { dc: DeviceContext; finish: () => Surface } {
  function open(times: number): DeviceContext {
    const opened = gdi.createDC(displayNamed(display, { width: width * times, height: height * times }));
    opened.selectPalette(palette);
    opened.realizePalette();
    return opened;
  }
  // First, so that a size over the limit is refused before any drawing.
  const enlarged = scale > 1 ? open(scale) : null;
  const dc = open(1);
  const usual = dc.setBkColor(exactly(background));
  clearSurface(dc);
  dc.setBkColor(usual);

  function finish(): Surface {
    if (!enlarged) return dc.surface;
    // A context of its own, since `dc` has whatever mapping the drawing left.
    const source = gdi.createDC(displayNamed(display, { width, height, bits: dc.surface.bits }));
    enlarged.stretchBlt(0, 0, width * scale, height * scale, source, 0, 0, width, height, SRCCOPY);
    return enlarged.surface;
  }
  return { dc, finish };
}
