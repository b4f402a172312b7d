import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { RGB, WHITE } from '../../../drivers/color.js';
import { displayNamed, WINDOWS_DISPLAY_NAMES } from '../../../drivers/displays/by-name.js';
import { pictureOf } from '../../../gdi/bitmaps/picture.js';
import { loadPicture, savePicture } from '../../../src/node/picture-files.js';
import { decodePng, encodePng } from '../../../src/node/png.js';
import { scratchFolder } from '../../support/command.js';
import { seeded } from '../../support/random-fonts.js';
import { anyPictures, looksOf } from '../../support/random-pictures.js';
import { errorOf, hex, joined, patched } from '../../support/sample-fnt.js';

const OPAQUE = { width: 2, height: 1, palette: null, pixels: Uint32Array.of(RGB(255, 0, 0), 0) };
const TRANSLUCENT = { ...OPAQUE, alpha: Uint8Array.of(51, 0) };

it.each(['a.png', 'a.BMP', 'a.pcx'])('%s keeps any picture', (name) => {
  const path = join(scratchFolder(), name);
  const property = fc.property(anyPictures, (picture) => {
    expect(savePicture(path, picture)).toEqual([]);
    expect(looksOf(loadPicture(path))).toEqual(looksOf(picture));
  });
  fc.assert(property, seeded(100));
});

it.each(WINDOWS_DISPLAY_NAMES)(
  'every format keeps a surface of %s, and is known by its content',
  (display) => {
    const { surface } = displayNamed(display, { width: 67, height: 9 });
    surface.bits.forEach((_, at) => (surface.bits[at] = display === 'vga256' ? at % 8 : (at * at) % 251));
    const folder = scratchFolder();
    for (const extension of ['png', 'bmp', 'pcx', 'bsv']) {
      expect(savePicture(join(folder, `a.${extension}`), surface)).toEqual([]);
      renameSync(join(folder, `a.${extension}`), join(folder, 'nameless'));
      expect(looksOf(loadPicture(join(folder, 'nameless')))).toEqual(looksOf(pictureOf(surface)));
    }
  },
);

it('keeps transparency in a PNG, and elsewhere lays the picture on white and says so', () => {
  const [png, bmp] = ['a.png', 'a.bmp'].map((name) => join(scratchFolder(), name));
  expect([savePicture(png, TRANSLUCENT), loadPicture(png)]).toEqual([[], TRANSLUCENT]);
  expect(savePicture(bmp, TRANSLUCENT)).toEqual([expect.stringContaining('laid on white')]);
  expect(looksOf(loadPicture(bmp)).colors).toEqual([RGB(255, 204, 204), WHITE]);
});

it('warns of a PNG that is too large to be opened again', () => {
  // Packing so many pixels would take seconds, so the encoder is given no room for any.
  const write = vi.spyOn(PNG.sync, 'write').mockReturnValue(Buffer.of());
  const allocate = vi.spyOn(Buffer, 'alloc').mockReturnValue(Buffer.of());
  onTestFinished(() => [write, allocate].forEach((spy) => spy.mockRestore()));
  const lossesAt = (height) =>
    savePicture(join(scratchFolder(), 'a.png'), { ...OPAQUE, width: 8192, height });
  expect(lossesAt(8192)).toEqual([]);
  expect(lossesAt(8193)).toEqual([expect.stringMatching(/a\.png: .*cannot open it again.*BMP.*64 Mpixels/)]);
});

it('names the file in its errors, and leaves an old file whole', () => {
  const folder = scratchFolder();
  const path = join(folder, 'a.bsv');
  writeFileSync(path, 'GIF89a');
  const large = { width: 400, height: 400, palette: null, pixels: new Uint32Array(160000) };
  expect(errorOf(() => savePicture(path, large)).message).toMatch(/a\.bsv: .*BSAVE holds 65535/);
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a.bsv'], 'GIF89a']);
  expect(errorOf(() => loadPicture(path)).message).toMatch(/a\.bsv: not a PNG, BMP, PCX or BSAVE/);
  expect(errorOf(() => savePicture('a.gif', null)).message).toMatch(/^a\.gif: .*must end in \.png/);
});

it('reads a PNG with bytes after its end', () => {
  expect(decodePng(joined(encodePng(OPAQUE), [26, 26]))).toEqual(OPAQUE);
});

it.each([
  ['too-large', '64 Mpixels', '00004000 00004000'],
  ['truncated', 'holds 7 bytes of pixels', '00000002 00000100'],
])('refuses a PNG for its stated size as %s', (code, words, size) => {
  const error = errorOf(() => decodePng(patched(encodePng(OPAQUE), 16, hex(size))));
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
});

it('a true-colour surface keeps its colours, but in BSAVE, which says so', () => {
  const { surface } = displayNamed('truecolor', { width: 2, height: 1 });
  surface.bits.set([1, 2, 3, 255, 250, 130, 7, 255]);
  const path = (extension) => join(scratchFolder(), `a.${extension}`);
  for (const file of ['png', 'bmp', 'pcx'].map(path)) {
    expect(savePicture(file, surface)).toEqual([]);
    expect([...loadPicture(file).pixels]).toEqual([RGB(1, 2, 3), RGB(250, 130, 7)]);
  }
  expect(savePicture(path('bsv'), surface)).toEqual([expect.stringMatching(/2 colours became the nearest/)]);
});
