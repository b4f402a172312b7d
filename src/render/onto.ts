import { nearestIndex, type ColorRef } from '../../drivers/color.js';
import type { Point } from '../../drivers/rect.js';
import { colorAt, type IndexedPicture, type Picture } from '../../gdi/bitmaps/picture.js';
import { formatColor } from './parse-color.js';

const MOST_COLORS = 256;

/** A picture of over 16 colours gives up a slot that it does not use. A smaller one keeps its format. */
function slotFinder(
  picture: IndexedPicture,
  palette: ColorRef[],
  warn: (message: string) => void,
): (color: ColorRef) => number {
  const used = new Set(picture.pixels);
  const slots = new Map<ColorRef, number>();
  function find(color: ColorRef): number {
    if (palette.includes(color)) return palette.indexOf(color);
    const free =
      palette.length <= 16
        ? -1
        : [...palette, 0].findLastIndex((_, slot) => slot < MOST_COLORS && !used.has(slot));
    if (free >= 0) palette[free] = color;
    const slot = nearestIndex(palette, color);
    if (free < 0)
      warn(`the picture has no room for ${formatColor(color)}, so ${formatColor(palette[slot])} is used`);
    return slot;
  }
  return (color) => {
    const slot = slots.get(color) ?? find(color);
    slots.set(color, slot);
    used.add(slot);
    return slot;
  };
}

/** A copy of `picture` with `stamp` laid on it, except where that has the colour `clear`. */
export function stampOnto(
  picture: Picture,
  stamp: Picture,
  at: Point,
  clear: ColorRef | null,
  warn: (message: string) => void,
): Picture {
  let cutOff = false;
  function paint(put: (pixel: number, color: ColorRef) => void): void {
    for (let from = 0; from < stamp.pixels.length; from++) {
      const color = colorAt(stamp, from);
      if (color === clear) continue;
      const [x, y] = [at.x + (from % stamp.width), at.y + Math.floor(from / stamp.width)];
      if (x >= 0 && x < picture.width && y >= 0 && y < picture.height) put(y * picture.width + x, color);
      else cutOff = true;
    }
    if (cutOff) warn(`the text runs off the picture, which is ${picture.width} x ${picture.height}`);
  }

  if (picture.palette) {
    const [palette, pixels] = [[...picture.palette], picture.pixels.slice()];
    const slotOf = slotFinder(picture, palette, warn);
    paint((pixel, color) => (pixels[pixel] = slotOf(color)));
    return { ...picture, palette, pixels };
  }
  const [pixels, alpha] = [picture.pixels.slice(), picture.alpha?.slice()];
  paint((pixel, color) => {
    pixels[pixel] = color;
    if (alpha) alpha[pixel] = 0xff;
  });
  return { ...picture, pixels, alpha };
}
