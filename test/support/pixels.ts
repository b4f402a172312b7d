import { colorAt, pictureOf } from '../../gdi/bitmaps/picture.js';
import { Gdi, vga } from '../../src/index.js';

export const gdi = new Gdi();

export const openDC = (width, height, display = vga) => gdi.createDC(display({ width, height }));

const LETTERS = { 0x000000: '#', 0xffffff: '.', 0x0000ff: 'r', 0x00ff00: 'g', 0xff0000: 'b' };

export function colorsOf({ surface }) {
  const picture = pictureOf(surface);
  return Array.from(picture.pixels, (_, at) => colorAt(picture, at));
}

/** A string a row: `#` black, `.` white, `r`, `g` and `b`, and `?` for any other colour. */
export function art(holder) {
  const letters = colorsOf(holder).map((color) => LETTERS[color] ?? '?');
  return letters.join('').match(new RegExp(`.{${holder.surface.width}}`, 'g'));
}

/** The pixels that are not white, as `x,y`. */
export function inked(holder) {
  const { width } = holder.surface;
  return colorsOf(holder).flatMap((color, at) =>
    color === 0xffffff ? [] : `${at % width},${Math.floor(at / width)}`,
  );
}

/** The box around them, as left, top, right and bottom. */
export function inkBox(holder) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of inked(holder).map((place) => place.split(',').map(Number)))
    box.splice(
      0,
      4,
      Math.min(box[0], x),
      Math.min(box[1], y),
      Math.max(box[2], x + 1),
      Math.max(box[3], y + 1),
    );
  return box;
}

/** From `x0, y0, x1, y1, ...`. */
export const points = (...path) =>
  Array.from({ length: path.length / 2 }, (_, at) => ({ x: path[2 * at], y: path[2 * at + 1] }));
