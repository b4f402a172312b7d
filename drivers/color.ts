/** A COLORREF: `0x00BBGGRR`, or what `PALETTEINDEX` or `PALETTERGB` returns. */
export type ColorRef = number;

/** The colour with these channels, each from 0 to 255. */
export const RGB = (red: number, green: number, blue: number): ColorRef =>
  (red & 0xff) | ((green & 0xff) << 8) | ((blue & 0xff) << 16);

export const redOf = (color: ColorRef): number => color & 0xff;
export const greenOf = (color: ColorRef): number => (color >> 8) & 0xff;
export const blueOf = (color: ColorRef): number => (color >> 16) & 0xff;

/** From the `0xRRGGBB` that people write. */
export const fromHex = (hex: number): ColorRef => RGB(hex >> 16, hex >> 8, hex);

export const BLACK = 0x000000;
export const WHITE = 0xffffff;

/** The twenty colours that Windows keeps for itself: the two ends of a 256-colour palette. */
export const STATIC_COLORS: readonly ColorRef[] = [
  0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xc0c0c0, 0xc0dcc0, 0xa6caf0,
  0xfffbf0, 0xa0a0a4, 0x808080, 0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
].map(fromHex);

/** The index of the least squared distance to `color`; the first on a tie. */
export function nearestIndex(colors: ArrayLike<ColorRef>, color: ColorRef): number {
  let nearest = 0;
  let least = Infinity;
  for (let index = 0; index < colors.length && least > 0; index++) {
    const red = redOf(colors[index]) - redOf(color);
    const green = greenOf(colors[index]) - greenOf(color);
    const blue = blueOf(colors[index]) - blueOf(color);
    const distance = red * red + green * green + blue * blue;
    if (distance < least) {
      least = distance;
      nearest = index;
    }
  }
  return nearest;
}
