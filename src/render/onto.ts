import { blueOf, greenOf, nearestIndex, redOf, RGB, type ColorRef } from '../../drivers/color.js';
import type { Point } from '../../drivers/rect.js';
import { colorAt, type IndexedPicture, type Picture } from '../../gdi/bitmaps/picture.js';
import { formatColor } from './parse-color.js';

const MOST_COLORS = 256;
const OPAQUE = 0xff;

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

/** A colour of some opacity, from 0 to 255, laid over another. */
function over(color: ColorRef, opacity: number, under: ColorRef, underOpacity: number): [ColorRef, number] {
  const showing = (underOpacity * (OPAQUE - opacity)) / OPAQUE;
  const [red, green, blue] = [redOf, greenOf, blueOf].map((levelOf) =>
    Math.round((levelOf(color) * opacity + levelOf(under) * showing) / (opacity + showing)),
  );
  return [RGB(red, green, blue), Math.round(opacity + showing)];
}

/** A copy of `picture` with `stamp` laid on it. A picture with a palette takes no shades: a pixel is set or left. */
export function stampOnto(
  picture: Picture,
  stamp: Picture,
  at: Point,
  warn: (message: string) => void,
): Picture {
  let cutOff = false;
  function paint(put: (pixel: number, color: ColorRef, opacity: number) => void): void {
    for (let from = 0; from < stamp.pixels.length; from++) {
      const opacity = stamp.palette ? OPAQUE : (stamp.alpha?.[from] ?? OPAQUE);
      if (opacity === 0) continue;
      const [x, y] = [at.x + (from % stamp.width), at.y + Math.floor(from / stamp.width)];
      const isInside = x >= 0 && x < picture.width && y >= 0 && y < picture.height;
      if (isInside) put(y * picture.width + x, colorAt(stamp, from), opacity);
      else cutOff = true;
    }
    if (cutOff) warn(`the text runs off the picture, which is ${picture.width} x ${picture.height}`);
  }

  if (picture.palette) {
    const [palette, pixels] = [[...picture.palette], picture.pixels.slice()];
    const slotOf = slotFinder(picture, palette, warn);
    paint((pixel, color, opacity) => {
      if (opacity > OPAQUE / 2) pixels[pixel] = slotOf(color);
    });
    return { ...picture, palette, pixels };
  }
  const [pixels, alpha] = [picture.pixels.slice(), picture.alpha?.slice()];
  paint((pixel, color, opacity) => {
    const [mixed, total] =
      opacity === OPAQUE ? [color, opacity] : over(color, opacity, pixels[pixel], alpha?.[pixel] ?? OPAQUE);
    pixels[pixel] = mixed;
    if (alpha) alpha[pixel] = total;
  });
  return { ...picture, pixels, alpha };
}
