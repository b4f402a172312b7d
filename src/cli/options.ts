// Options that several commands share.

import { existsSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { DISPLAY_NAMES } from '../../drivers/displays/by-name.js';
import type { Surface } from '../../drivers/surface.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { isFolder } from '../node/files.js';
import { namesPicture, savePicture } from '../node/picture-files.js';
import { warn } from './terminal.js';

export function parseNumber(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError('It must be a number.');
}

export function parseCount(text: string): number {
  if (/^\d+$/.test(text.trim()) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 up.');
}

export const displayOption = (): Option =>
  new Option('--display <name>', 'the display to draw on').choices(DISPLAY_NAMES).default('vga256');

export const fontsOption = (): Option =>
  new Option(
    '--fonts <dir>',
    'add the fonts of a folder or file; a Windows folder loads by its INI files',
  ).argParser((path, earlier: string[] | undefined) => [...(earlier ?? []), path]);

export const outputOption = (): Option =>
  new Option('-o, --output <file>', 'the picture to write: .png, .bmp, .pcx or .bsv').argParser((path) => {
    if (namesPicture(path)) return path;
    throw new InvalidArgumentError('It must end in .png, .bmp, .pcx or .bsv.');
  });

/** Whether a font argument is meant as a file, and not as the name of a face. */
export const namesFile = (font: string): boolean =>
  /[\\/]|\.(fon|fnt|fo_|fn_|res|exe|dll|ttf|tt_|ttc|fot|woff2?|otf|bdf|yaff)$/i.test(font) ||
  (existsSync(font) && !isFolder(font));

export function saveOutput(path: string, picture: Picture | Surface): void {
  for (const loss of savePicture(path, picture)) warn(loss);
}
