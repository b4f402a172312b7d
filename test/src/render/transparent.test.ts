import { join } from 'node:path';
import { expect, it } from 'vitest';
import { pictureOf } from '../../../gdi/bitmaps/picture.js';
import { renderText } from '../../../src/index.js';
import { comparePictures, loadPicture } from '../../../src/node.js';
import { stampOnto } from '../../../src/render/onto.js';
import { gdi16, scratchFolder } from '../../support/command.js';

const pixelsOf = (surface) => Array.from(new Uint32Array(surface.toRgba().buffer));

it.each([
  ['vga256', '#123456', 'white'],
  ['vga256', 'white', 'black'],
  ['truecolor', 'black', 'white'],
  ['ega', '#000090', 'white'],
  ['hercules', 'yellow', 'black'],
])('on %s, %s text is opaque and all else is clear', (display, color, background) => {
  const options = { font: 'MS Serif', italic: true, underline: true, scale: 2, display, color };
  const solid = pixelsOf(renderText('Ag\n é', { ...options, background }));
  const ink = solid.find((pixel) => pixel !== solid[0]);
  const clear = renderText('Ag\n é', { ...options, background: 'transparent' });
  expect(pixelsOf(clear)).toEqual(solid.map((pixel) => (pixel === ink ? ink : ink & 0xffffff)));
  expect(Array.from(clear.bits)).toEqual(Array.from(clear.toRgba()));
});

it('the command saves it in a PNG, and says that a BMP cannot hold it', () => {
  const cwd = scratchFolder();
  const render = (...args) => gdi16(['render', 'Hi', '--background', 'transparent', ...args], { cwd });
  expect(render('-o', 'a.png')).toMatchObject({ status: 0, stderr: '' });
  const saved = loadPicture(join(cwd, 'a.png'));
  expect(new Set(saved.alpha)).toEqual(new Set([0, 255]));
  expect(comparePictures(saved, pictureOf(renderText('Hi', { background: 'transparent' })))).toBeNull();
  expect(render('-o', 'a.bmp').stderr).toContain('without transparency');
  expect(render('--color', 'white').stdout).toContain('█');
});

it('a stamp blends into a picture by its opacity', () => {
  const row = (color, alpha) => ({
    width: 3,
    height: 1,
    palette: null,
    pixels: new Uint32Array(3).fill(color),
    alpha: Uint8Array.from(alpha),
  });
  const stamped = stampOnto(row(0xff, [255, 255, 0]), row(0xff00, [0, 51, 51]), { x: 0, y: 0 }, () => {});
  expect([...stamped.pixels, ...stamped.alpha]).toEqual([0xff, 0x33cc, 0xff00, 255, 255, 51]);
});
