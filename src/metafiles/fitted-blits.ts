// How `renderMetafile` places and shrinks a file's blits. All sizes are in the device's pixels.

import type { Size } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { SRCCOPY } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { atLeastAPixel } from '../../gdi/graphics/smooth-painter.js';
import type { Area } from '../../gdi/metafiles/read-bitmaps.js';
import { averaged, dithered, HALFTONE, type Shrinking } from './halftone.js';

const MOST_DITHERED_COLORS = 16;
/** In pixels: a rule thinner than this is one pixel wide. */
const THIN_RULE = 2;

/** Moves the edges of a blit along one axis, in samples. */
type Placing = (start: number, end: number) => [start: number, end: number];

/** Either edge goes to the edge of a pixel that `round` picks. */
const onWholePixels =
  (samples: number, round: (pixels: number) => number): Placing =>
  (start, end) => {
    const [first, last] = [round(start / samples), round(end / samples)];
    return first < last ? [first * samples, last * samples] : atLeastAPixel(start, end, samples);
  };

/** A logical area on the device. With several samples a pixel, `placing` has its say. */
function deviceArea(dc: DeviceContext, [x, y, width, height]: Area, samples: number, placing: Placing): Area {
  const [from, to] = dc.lpToDP([
    { x, y },
    { x: x + width, y: y + height },
  ]);
  function place(start: number, end: number, isEmpty: boolean): [start: number, extent: number] {
    if (samples === 1 || isEmpty) return [start, end - start];
    const [low, high] = placing(Math.min(start, end), Math.max(start, end));
    return end < start ? [high, low - high] : [low, high - low];
  }
  const [left, across] = place(from.x, to.x, width === 0);
  const [top, down] = place(from.y, to.y, height === 0);
  return [left, top, across, down];
}

/**
 * A blit that mixes with what is there is not moved. Files fill a shape by inverting its box, drawing it in black and
 * inverting again, and then the box must hold every sample of the shape.
 */
const mixes = (rop: number): boolean => ((rop >> 17) & 0x55) !== ((rop >> 16) & 0x55);

/** Where a PatBlt goes: on whole pixels, to be sharp, and from the same one as a thin line would. */
export function brushArea(dc: DeviceContext, area: Area, rop: number, samples: number): Area {
  if (mixes(rop)) return deviceArea(dc, area, samples, (start, end) => atLeastAPixel(start, end, samples));
  // Excel draws each border as a line, and then again as a PatBlt one unit thick. Both should take the same pixels.
  const [x, y, width, height] = area;
  const pen = dc.getCurrentPosition();
  const repeatsLine =
    (height === 1 && pen.x === x + width && pen.y === y) ||
    (width === 1 && pen.x === x && pen.y === y + height);
  const sharp = onWholePixels(samples, Math.floor);
  return deviceArea(dc, area, samples, (start, end) =>
    sharp(start, repeatsLine && end - start < THIN_RULE * samples ? start + samples : end),
  );
}

/** Where a picture goes. One that keeps its size, such as an icon and its mask, is always on whole pixels. */
export function pictureArea(dc: DeviceContext, area: Area, from: Area, rop: number, samples: number): Area {
  const sharp = deviceArea(dc, area, samples, onWholePixels(samples, Math.round));
  const keepsSize = [2, 3].every(
    (side) => Math.abs(Math.abs(sharp[side]) / samples - Math.abs(from[side])) <= 1,
  );
  return keepsSize || !mixes(rop) ? sharp : brushArea(dc, area, rop, samples);
}

/**
 * Windows 3.1 is recorded to start a negative extent on the pixel at its origin. Later versions start on the one
 * before, and by the old rule a picture that is turned over leaves a bare line at its edge. This gives the area that
 * the file means.
 */
export const beforeOrigin = ([x, y, width, height]: Area): Area => [
  width < 0 ? x - 1 : x,
  height < 0 ? y - 1 : y,
  width,
  height,
];

/** `room` is the size in the picture's pixels that `from` is drawn at. */
export function isAveraged(dc: DeviceContext, room: Size, from: Area, rop: number): boolean {
  const shrinks = room.cx < Math.abs(from[2]) || room.cy < Math.abs(from[3]);
  // Other operations would combine the indices of a palette, which for a mean colour gives noise.
  return (
    dc.getStretchBltMode() === HALFTONE && shrinks && (rop === SRCCOPY || dc.surface.palette.length === 0)
  );
}

const shrinking = (origin: number, extent: number, room: number): Shrinking => ({
  start: Math.min(origin, origin + extent),
  size: Math.abs(extent),
  shrunk: Math.min(Math.abs(extent), room),
});

/**
 * `picture` averaged to no more than the size of `room`, and the area of that to draw from, counted from its bottom.
 * A negative extent of `from` stops short of its origin. Null if nothing shows.
 */
export function shrunkFor(
  { palette }: Surface,
  room: Size,
  from: Area,
  picture: Picture,
  fromBottom: boolean,
): { picture: Picture; from: Area } | null {
  const [x, y, width, height] = from;
  const across = shrinking(x, width, room.cx);
  const down = shrinking(fromBottom ? picture.height - y - height : y, height, room.cy);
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
