import { blueOf, greenOf, redOf, type ColorRef } from '../../drivers/color.js';
import { colorAt, type Picture } from '../../gdi/bitmaps/picture.js';

const BLOCKS = [' ', '▄', '▀', '█'];

const channels = (color: ColorRef): string => `2;${redOf(color)};${greenOf(color)};${blueOf(color)}`;

/** Two rows of pixels to a line of text. Without colour, a block is anything that is not `background`. */
export function terminalPicture(picture: Picture, background: ColorRef, inColor: boolean): string {
  const { width, height } = picture;
  let text = '';
  for (let y = 0; y < height; y += 2) {
    let line = '';
    for (let x = 0; x < width; x++) {
      const upper = colorAt(picture, y * width + x);
      const lower = y + 1 < height ? colorAt(picture, (y + 1) * width + x) : background;
      if (inColor) line += `\x1b[38;${channels(upper)};48;${channels(lower)}m▀`;
      else line += BLOCKS[(upper === background ? 0 : 2) + (lower === background ? 0 : 1)];
    }
    text += inColor ? `${line}\x1b[0m\n` : `${line.trimEnd()}\n`;
  }
  return text;
}
