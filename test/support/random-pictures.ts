import fc from 'fast-check';
import { BLACK, WHITE } from '../../drivers/color.js';
import { colorAt } from '../../gdi/bitmaps/picture.js';

const color = fc.nat(0xffffff);
const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });

/** Any size up to several words and runs wide. The pixels repeat a pattern of short and long runs. */
function picturesFrom(palette, values, Pixels) {
  const runs = fc.array(fc.tuple(values, fc.constantFrom(1, 1, 1, 2, 5, 70)), {
    minLength: 1,
    maxLength: 12,
  });
  const sides = (max) => fc.integer({ min: 1, max });
  return fc.tuple(sides(90), sides(6), runs).map(([width, height, pairs]) => {
    const pattern = pairs.flatMap(([value, count]) => Array(count).fill(value));
    const pixels = Pixels.from({ length: width * height }, (_, pixel) => pattern[pixel % pattern.length]);
    return { width, height, palette, pixels };
  });
}

export const picturesIn = (palette) => picturesFrom(palette, fc.nat(palette.length - 1), Uint8Array);

export const trueColorPictures = picturesFrom(null, color, Uint32Array);

const indexedPictures = fc
  .oneof(
    fc.constantFrom([BLACK, WHITE], [WHITE, BLACK]),
    ...[1, 2, 3, 16, 17, 256].map((count) => exactly(count, color)),
  )
  .chain(picturesIn);

export const anyPictures = fc.oneof({ arbitrary: indexedPictures, weight: 3 }, trueColorPictures);

/** What a picture shows, whatever its palette. */
export const looksOf = (picture) => ({
  width: picture.width,
  height: picture.height,
  colors: Array.from(picture.pixels, (_, pixel) => colorAt(picture, pixel)),
});
