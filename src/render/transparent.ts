// GDI knows nothing of transparency. So text is drawn twice, on black and on white: the less the two differ in a
// pixel, the more of it the text covers. That holds for any font and display, and for smoothed edges.

import type { ColorRef } from '../../drivers/color.js';
import { PackedWords } from '../../drivers/framebuffers/packed-words.js';
import { rowAsBytes } from '../../drivers/framebuffers/pixel-row.js';
import type { Surface } from '../../drivers/surface.js';

const OPAQUE = 0xff;

class SurfaceWithAlpha extends PackedWords {
  readonly hasAlpha = true;

  protected override readColors(y: number): void {
    rowAsBytes(this.width).set(this.bytesAt(y * this.widthBytes, 4 * this.width));
  }
}

export const isTransparent = (background: ColorRef | string | undefined): boolean =>
  typeof background === 'string' && background.trim().toLowerCase() === 'transparent';

/**
 * What is drawn on both surfaces, without its background. Pixels that are not opaque get `textColor`, so that no
 * fringe of another colour appears when the picture is filtered.
 */
export function withoutBackground(onBlack: Surface, onWhite: Surface, textColor: ColorRef): Surface {
  const { width, height } = onBlack;
  const [rgba, lighter] = [onBlack.toRgba(), onWhite.toRgba()];
  const view = new DataView(rgba.buffer);
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = Math.min(OPAQUE, OPAQUE - (lighter[at + 1] - rgba[at + 1]));
    if (alpha < OPAQUE) view.setUint32(at, textColor | (alpha << 24), true);
  }
  const bits = new Uint8Array(rgba.buffer);
  return new SurfaceWithAlpha({ width, height, planes: 1, bitsPixel: 32, palette: [], bits });
}
