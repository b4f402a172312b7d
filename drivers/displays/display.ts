import type { ColorRef } from '../color.js';
import type { Driver } from '../driver.js';
import { FramebufferDriver, type DisplayRules } from '../framebuffer-driver.js';
import { createFramebuffer } from '../framebuffers/create.js';
import { RC_BIGFONT, type GdiInfo } from '../gdi-info.js';

/** How a display departs from the screen of its card. */
export interface DisplayOptions {
  /** In pixels. The default is the real screen's size. */
  readonly width?: number;
  readonly height?: number;
  /** Overrides `RC_BIGFONT`, which drivers left clear in real mode and on a 286. */
  readonly bigFont?: boolean;
  /** Your own memory to draw into, laid out as `Surface` describes. It is not cleared. */
  readonly bits?: Uint8Array;
  /** The bytes from one row of a plane to the next, for memory with a pitch of its own. */
  readonly widthBytes?: number;
}

export function openDisplay(
  screen: GdiInfo,
  palette: readonly ColorRef[],
  rules: DisplayRules,
  { width = screen.horzRes, height = screen.vertRes, bigFont, bits, widthBytes }: DisplayOptions,
): Driver {
  const { planes, bitsPixel } = screen;
  const surface = createFramebuffer({
    width,
    height,
    planes,
    bitsPixel,
    bits,
    widthBytes,
    palette: [...palette],
  });
  const info: GdiInfo = {
    ...screen,
    horzRes: width,
    vertRes: height,
    // A pixel keeps its size, so the mapping modes keep their scale.
    horzSize: Math.round((screen.horzSize * width) / screen.horzRes),
    vertSize: Math.round((screen.vertSize * height) / screen.vertRes),
    raster: (screen.raster & ~RC_BIGFONT) | ((bigFont ?? screen.raster & RC_BIGFONT) ? RC_BIGFONT : 0),
  };
  return new FramebufferDriver(info, surface, rules);
}
