import { extname } from 'node:path';
import { blueOf, greenOf, redOf, RGB } from '../../drivers/color.js';
import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import type { Surface } from '../../drivers/surface.js';
import { type Picture, pictureOf } from '../../gdi/bitmaps/picture.js';
import { badArgument } from '../../gdi/numbers.js';
import { decodeBmp, encodeBmp, isBmp } from '../pictures/bmp.js';
import { decodeBsave, encodeBsave, isBsave } from '../pictures/bsave.js';
import { decodePcx, isPcx } from '../pictures/read-pcx.js';
import { encodePcx } from '../pictures/write-pcx.js';
import { MEGABYTE, readBytes, writeWhole } from './files.js';
import { checkPngSize, decodePng, encodePng, isPng } from './png.js';

interface PictureFormat {
  readonly name: string;
  readonly extensions: readonly string[];
  readonly matches: (bytes: Uint8Array) => boolean;
  readonly decode: (bytes: Uint8Array) => Picture;
  readonly encode: (picture: Picture, warn: (message: string) => void) => Uint8Array;
}

const FORMATS: readonly PictureFormat[] = [
  { name: 'PNG', extensions: ['.png'], matches: isPng, decode: decodePng, encode: encodePng },
  { name: 'BMP', extensions: ['.bmp', '.dib'], matches: isBmp, decode: decodeBmp, encode: encodeBmp },
  { name: 'PCX', extensions: ['.pcx'], matches: isPcx, decode: decodePcx, encode: encodePcx },
  {
    name: 'BSAVE',
    extensions: ['.bsv', '.bsave', '.bsa', '.bld', '.get', '.put'],
    matches: isBsave,
    decode: decodeBsave,
    encode: encodeBsave,
  },
];

function formatFor(path: string): PictureFormat | undefined {
  const extension = extname(path).toLowerCase();
  return FORMATS.find(({ extensions }) => extensions.includes(extension));
}

/** Whether `savePicture` knows the path's extension. */
export const namesPicture = (path: string): boolean => formatFor(path) !== undefined;

/** Saves in the format that the extension names. Returns a message for each thing that the format could not hold. */
export function savePicture(path: string, source: Picture | Surface): string[] {
  const format = formatFor(path);
  if (!format)
    throw new Gdi16Error('bad-argument', `${path}: a picture's name must end in .png, .bmp, .pcx or .bsv`);
  if (!(source instanceof Object && ('pixels' in source || 'bits' in source)))
    throw badArgument('what is saved', "a picture or a surface, such as a context's `surface`", source);
  const losses: string[] = [];
  const warn = (message: string): void => void losses.push(`${path}: ${message}`);
  let picture = 'pixels' in source ? source : pictureOf(source);
  if (!picture.palette && picture.alpha && format.name !== 'PNG') {
    warn(`${format.name} is saved without transparency, so the picture was laid on white`);
    picture = { ...picture, pixels: onWhite(picture.pixels, picture.alpha), alpha: undefined };
  }
  const unreadable = format.name === 'PNG' && attempt(() => checkPngSize(picture.width, picture.height));
  if (unreadable) warn(`gdi16 cannot open it again, as it could a BMP: ${unreadable.message}`);
  const bytes = within(path, () => format.encode(picture, warn));
  writeWhole(path, bytes);
  return losses;
}

function onWhite(pixels: Uint32Array, alpha: Uint8Array): Uint32Array {
  return pixels.map((color, pixel) => {
    const blend = (level: number): number => Math.round(255 - ((255 - level) * alpha[pixel]) / 255);
    return RGB(blend(redOf(color)), blend(greenOf(color)), blend(blueOf(color)));
  });
}

/** Opens a PNG, BMP, PCX or BSAVE file, whatever its name. */
export function loadPicture(path: string): Picture {
  const bytes = readBytes(path, 256 * MEGABYTE);
  const format = FORMATS.find(({ matches }) => matches(bytes));
  if (!format) throw new Gdi16Error('wrong-format', `${path}: not a PNG, BMP, PCX or BSAVE picture`);
  return within(path, () => format.decode(bytes));
}
