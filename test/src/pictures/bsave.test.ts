import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BLACK, fromHex, WHITE } from '../../../drivers/color.js';
import { decodeBsave, encodeBsave } from '../../../src/pictures/bsave.js';
import { egaPalette, vgaPalette } from '../../../src/pictures/pc-palettes.js';
import { seeded } from '../../support/random-fonts.js';
import { looksOf, picturesIn } from '../../support/random-pictures.js';
import { errorOf, hex, joined, u16 } from '../../support/sample-fnt.js';

const noLoss = (message) => expect.unreachable(message);
const saved = (segment, ...parts) => joined([0xfd], u16(segment, 0, joined(...parts).length), ...parts);

it("keeps any picture in one of QuickBASIC's palettes", () => {
  const pictures = fc.constantFrom([WHITE, BLACK], egaPalette(), vgaPalette()).chain(picturesIn);
  const property = fc.property(pictures, (picture) => {
    expect(looksOf(decodeBsave(encodeBsave(picture, noLoss)))).toEqual(looksOf(picture));
  });
  fc.assert(property, seeded(150));
});

it.each([
  ['SCREEN 11', [BLACK, WHITE], [1, 0], '0600 0200 0100 80 0b'],
  ['SCREEN 12', egaPalette(), [1, 14], '0900 0200 0100 80404040 0c'],
  ['SCREEN 13', vgaPalette(), [1, 40], '0700 1000 0100 0128 0d'],
])('writes the array that GET makes in %s', (_, palette, pixels, rest) => {
  const bytes = encodeBsave({ width: 2, height: 1, palette, pixels: Uint8Array.from(pixels) }, noLoss);
  expect([...bytes]).toEqual(hex(`fd 00a0 0000 ${rest}`));
});

it('tells the screen of an array from another program by its length', () => {
  expect([...decodeBsave(saved(0x1234, u16(16, 1), [7, 200])).pixels]).toEqual([7, 200]);
  expect([...decodeBsave(saved(0x1234, u16(2, 1), hex('80404040 0000'))).pixels]).toEqual([1, 14]);
  expect([...decodeBsave(saved(0x1234, u16(3, 1), hex('a000'))).pixels]).toEqual([1, 0, 1]);
});

it('reads a whole SCREEN 13, with the default palette or its own', () => {
  const screen = new Uint8Array(64000).fill(40);
  expect(looksOf(decodeBsave(saved(0xa000, screen))).colors[63999]).toBe(fromHex(0xff0000));
  const picture = decodeBsave(saved(0xa000, screen, new Uint8Array(768).fill(63)));
  expect([picture.width, picture.height, picture.palette[40]]).toEqual([320, 200, WHITE]);
});

it('reports the colours that had to change', () => {
  const warnings = [];
  const picture = { width: 2, height: 1, palette: null, pixels: Uint32Array.of(WHITE, fromHex(0xfe0101)) };
  const back = decodeBsave(encodeBsave(picture, (message) => warnings.push(message)));
  expect(looksOf(back).colors).toEqual([WHITE, fromHex(0xff0000)]);
  expect(warnings).toEqual([expect.stringContaining("1 of the picture's 2 colours")]);
});

it('refuses a picture over 64 KB, and memory that is no picture it knows', () => {
  const large = { width: 640, height: 480, palette: egaPalette(), pixels: new Uint8Array(640 * 480) };
  expect(errorOf(() => encodeBsave(large, noLoss)).code).toBe('too-large');
  expect(errorOf(() => decodeBsave(saved(0xb800, new Uint8Array(16384)))).code).toBe('unsupported');
  expect(errorOf(() => decodeBsave(saved(0x1234, u16(800, 600), [0]))).code).toBe('corrupt');
});
