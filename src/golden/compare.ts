import { blueOf, greenOf, redOf, RGB } from '../../drivers/color.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import { colorAt, pictureOf, type Picture } from '../../gdi/bitmaps/picture.js';

/** How two pictures differ. A pixel that only one of them has counts as different. */
export interface Difference {
  readonly count: number;
  /** Around the differing pixels. */
  readonly box: Rect;
  /** The count and the box in words, and both sizes if those differ. */
  readonly summary: string;
  /** The actual picture in pale greys, with the differing pixels in red. */
  readonly picture: Picture;
}

const MARK = RGB(255, 0, 0);
const OPAQUE = 0xff;

export const asPicture = (source: Picture | Surface): Picture =>
  'pixels' in source ? source : pictureOf(source);

const opacityAt = (picture: Picture, pixel: number): number =>
  picture.palette ? OPAQUE : (picture.alpha?.[pixel] ?? OPAQUE);

function pale(color: number): number {
  const level = 192 + Math.floor((redOf(color) + greenOf(color) + blueOf(color)) / 12);
  return RGB(level, level, level);
}

function summarize(expected: Picture, actual: Picture, count: number, box: Rect): string {
  const [was, is] = [expected, actual].map(({ width, height }) => `${width} x ${height}`);
  const resized = was === is ? '' : `the size is ${is}, not ${was}; `;
  if (count === 1) return `${resized}1 pixel differs, at (${box.left}, ${box.top})`;
  return `${resized}${count} pixels differ, in the ${box.right - box.left} x ${box.bottom - box.top} box at (${box.left}, ${box.top})`;
}

/** Compares colours exactly, however each picture stores them. Returns null if the two are the same. */
export function comparePictures(expected: Picture | Surface, actual: Picture | Surface): Difference | null {
  const [old, now] = [asPicture(expected), asPicture(actual)];
  const [width, height] = [Math.min(old.width, now.width), Math.min(old.height, now.height)];
  const box = makeRect(Infinity, Infinity, 0, 0);
  let count = 0;
  function include(left: number, top: number, right: number, bottom: number): void {
    if (left === right || top === bottom) return;
    count += (right - left) * (bottom - top);
    box.left = Math.min(box.left, left);
    box.top = Math.min(box.top, top);
    box.right = Math.max(box.right, right);
    box.bottom = Math.max(box.bottom, bottom);
  }

  const pixels = new Uint32Array(now.width * now.height).fill(MARK);
  for (let y = 0; y < height; y++) {
    for (let x = 0, from = y * old.width, to = y * now.width; x < width; x++, from++, to++) {
      const color = colorAt(now, to);
      if (color === colorAt(old, from) && opacityAt(now, to) === opacityAt(old, from))
        pixels[to] = pale(color);
      else include(x, y, x + 1, y + 1);
    }
  }
  for (const whole of [old, now]) {
    include(width, 0, whole.width, height);
    include(0, height, whole.width, whole.height);
  }
  if (count === 0) return null;
  const picture = { width: now.width, height: now.height, palette: null, pixels };
  return { count, box, summary: summarize(old, now, count, box), picture };
}
