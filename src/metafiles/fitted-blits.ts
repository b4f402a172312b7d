// How `renderMetafile` places and shrinks a file's blits. All sizes are in the device's pixels.

import type { Surface } from '../../drivers/surface.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { SRCCOPY } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { onWholePixels } from '../../gdi/graphics/smooth-painter.js';
import type { Area } from '../../gdi/metafiles/read-bitmaps.js';
import { averaged, dithered, HALFTONE, type Shrinking } from './halftone.js';

const MOST_DITHERED_COLORS = 16;

/** A logical area on the device. With several samples a pixel it is moved onto whole pixels, to keep it sharp. */
export function deviceArea(dc: DeviceContext, [x, y, width, height]: Area, samples: number): Area {
  const [from, to] = dc.lpToDP([
    { x, y },
    { x: x + width, y: y + height },
  ]);
  function place(start: number, end: number, isEmpty: boolean): [start: number, extent: number] {
    if (samples === 1 || isEmpty) return [start, end - start];
    const [low, high] = onWholePixels(Math.min(start, end), Math.max(start, end), samples);
    return end < start ? [high, low - high] : [low, high - low];
  }
  const [left, across] = place(from.x, to.x, width === 0);
  const [top, down] = place(from.y, to.y, height === 0);
  return [left, top, across, down];
}

/**
 * Windows 3.1 started a negative extent on the pixel at its origin, and later versions on the one before. By the old
 * rule a picture that is turned over leaves a bare line at its edge. This gives the area that the file means.
 */
export const beforeOrigin = ([x, y, width, height]: Area): Area => [
  width < 0 ? x - 1 : x,
  height < 0 ? y - 1 : y,
  width,
  height,
];

export function isAveraged(dc: DeviceContext, to: Area, from: Area, rop: number): boolean {
  const shrinks = Math.abs(to[2]) < Math.abs(from[2]) || Math.abs(to[3]) < Math.abs(from[3]);
  // Other operations would combine the indices of a palette, which for a mean colour gives noise.
  return (
    dc.getStretchBltMode() === HALFTONE && shrinks && (rop === SRCCOPY || dc.surface.palette.length === 0)
  );
}

const shrinking = (origin: number, extent: number, room: number): Shrinking => ({
  start: Math.min(origin, origin + extent),
  size: Math.abs(extent),
  shrunk: Math.min(Math.abs(extent), Math.abs(room)),
});

/**
 * `picture` averaged to no more than the size of `to`, and the area of that to draw from, counted from its bottom.
 * A negative extent of `from` stops short of its origin. Null if nothing shows.
 */
export function shrunkFor(
  { palette }: Surface,
  to: Area,
  from: Area,
  picture: Picture,
  fromBottom: boolean,
): { picture: Picture; from: Area } | null {
  const [x, y, width, height] = from;
  const across = shrinking(x, width, to[2]);
  const down = shrinking(fromBottom ? picture.height - y - height : y, height, to[3]);
  const result = across.shrunk > 0 && down.shrunk > 0 ? averaged(picture, across, down) : null;
  if (!result) return null;

  const { part, left, top } = result;
  const bottom = top + part.height - down.shrunk;
  const hasFewColors = palette.length > 0 && palette.length <= MOST_DITHERED_COLORS;
  return {
    picture: hasFewColors ? dithered(part, palette) : part,
    from: [
      width < 0 ? across.shrunk - left : -left,
      height < 0 ? down.shrunk + bottom : bottom,
      Math.sign(width) * across.shrunk,
      Math.sign(height) * down.shrunk,
    ],
  };
}
