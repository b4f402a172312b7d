import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BLACK, blueOf, greenOf, redOf, RGB, WHITE } from '../../../drivers/color.js';
import { decodePng, encodePng } from '../../../src/node/png.js';
import { decodeBmp, encodeBmp } from '../../../src/pictures/bmp.js';
import { egaPalette, vgaPalette } from '../../../src/pictures/pc-palettes.js';
import { decodePcx } from '../../../src/pictures/read-pcx.js';
import { encodePcx } from '../../../src/pictures/write-pcx.js';
import { seeded } from '../../support/random-fonts.js';
import { looksOf, picturesIn, trueColorPictures } from '../../support/random-pictures.js';

const lacksNetpbm = spawnSync('pcxtoppm', ['-version']).status !== 0;
if (lacksNetpbm) console.warn('Skipped the checks of BMP, PCX and PNG against netpbm: it is not installed.');

function run(command, input) {
  const [program, ...args] = command.split(' ');
  return execFileSync(program, args, { input, stdio: 'pipe' });
}

function toPpm(picture) {
  const { width, height, colors } = looksOf(picture);
  return `P3 ${width} ${height} 255 ${colors.flatMap((color) => [redOf(color), greenOf(color), blueOf(color)]).join(' ')}\n`;
}

function looksOfPnm(pnm) {
  const [, width, height, most, ...samples] = run('ppmtoppm -plain', pnm)
    .toString()
    .trim()
    .split(/\s+/)
    .map(Number);
  const levels = samples.map((sample) => (sample * 255) / most);
  const colors = Array.from({ length: width * height }, (_, at) => RGB(...levels.slice(3 * at, 3 * at + 3)));
  return { width, height, colors };
}

const PICTURES = {
  'black and white': picturesIn([WHITE, BLACK]),
  '2 colours': picturesIn([0x123456, 0xc0ffee]),
  '4 colours': picturesIn(egaPalette().slice(1, 5)),
  '16 colours': picturesIn(egaPalette()),
  '256 colours': picturesIn(vgaPalette()),
  'true colour': trueColorPictures,
};

describe.skipIf(lacksNetpbm).each(Object.keys(PICTURES))('%s', (kind) => {
  const pictures = fc.sample(PICTURES[kind], seeded(4));

  it.each([
    ['bmptopnm', encodeBmp],
    ['pcxtoppm', encodePcx],
    ['pngtopam', encodePng],
  ])('%s reads what we write', (command, encode) => {
    for (const picture of pictures)
      expect(looksOfPnm(run(command, encode(picture)))).toEqual(looksOf(picture));
  });

  it.each([
    ['ppmtobmp -windows', decodeBmp],
    ['ppmtobmp -os2', decodeBmp],
    ['ppmtobmp -bpp 8', decodeBmp],
    ['ppmtobmp -bpp 24', decodeBmp],
    ['ppmtopcx', decodePcx],
    ['ppmtopcx -packed', decodePcx],
    ['ppmtopcx -8bit -xpos 5 -ypos 7', decodePcx],
    ['ppmtopcx -24bit', decodePcx],
    ['pnmtopng', decodePng],
    ['pnmtopng -interlace', decodePng],
  ])('we read what %s writes', (command, decode) => {
    for (const picture of pictures)
      expect(looksOf(decode(run(command, toPpm(picture))))).toEqual(looksOf(picture));
  });
});
