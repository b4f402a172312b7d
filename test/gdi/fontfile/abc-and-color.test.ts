import { describe, expect, it } from 'vitest';
import { BLACK, RGB } from '../../../drivers/color.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { GLYPHS, hex, PICTURES, picturesOf, rasterFnt, u32 } from '../../support/sample-fnt.js';

function read(glyphs, fields) {
  const { fonts, warnings } = readFontFile(rasterFnt(glyphs, { version: 0x300, ...fields }));
  const spaces = fonts[0].glyphs.map(
    ({ spacing }) => spacing && Object.values(spacing).map((space) => space / 0x10000),
  );
  return { ...fonts[0], warnings, spaces, pictures: picturesOf(fonts[0]) };
}

const withSpaces = (...spaces) => GLYPHS.map((glyph, index) => ({ ...glyph, abc: spaces[index] }));

describe('ABC fonts', () => {
  it('reads the signed 16.16 spaces of each glyph', () => {
    const spaces = [
      [-1.5, 3, 0.25],
      [1 / 0x10000, 9, -2],
    ];
    expect(read(withSpaces(...spaces), { flags: 8 })).toMatchObject({
      spaces,
      pictures: PICTURES,
      warnings: [],
    });
  });

  it.each([
    ['ABC', withSpaces([0, 0, 0], [0, 0, 0])],
    ['plain', GLYPHS],
  ])("gives a fixed font the header's spaces, over %s entries", (_, glyphs) => {
    const { spaces, pictures } = read(glyphs, { flags: 4, aSpace: -1, bSpace: 9, cSpace: 2 });
    expect(spaces).toEqual([
      [-1, 9, 2],
      [-1, 9, 2],
    ]);
    expect(pictures).toEqual(PICTURES);
  });

  it('advances by the width where no spaces are given', () => {
    const { spaces, warnings } = read(withSpaces([0, 0, 0], [0, 0, 0]), { flags: 8 });
    expect(spaces).toEqual([
      [0, 3, 0],
      [0, 9, 0],
    ]);
    expect(warnings).toEqual([expect.stringContaining('no ABC spaces')]);
  });

  it.each([0x11, 0x12, 0x08, 0x22, 0x82])(
    'tells plain entries by the data, although dfFlags is %d',
    (flags) => {
      for (const count of [1, 2, 95]) {
        const font = read(Array(count).fill(GLYPHS[1]), { flags });
        expect(font.pictures).toEqual(Array(count).fill(PICTURES[1]));
        expect([font.color, font.spaces[0]]).toEqual([undefined, undefined]);
        expect(font.warnings).toEqual([expect.stringContaining('plain entries')]);
      }
    },
  );
});

describe('colour fonts', () => {
  const [RED, BLUE] = [RGB(255, 0, 0), RGB(0, 0, 255)];
  const colors = [0xffffff, 0xff0000, 0x0000ff];
  const glyph = (bits, height = 2) => [{ width: 3, height, abc: [1, 3, 0.5], bits }];
  const inks = [RED, BLACK, BLUE, BLACK, RED, BLACK];

  it.each([
    ['16 colours', 4, glyph(hex('01000000 10200000')), { flags: 0x28, colors }],
    ['256 colours', 8, glyph(hex('00010000 01000200')), { flags: 0x48, colors }],
    ['RGB', 32, glyph(u32(0, 0xff0000, 0, 0xff0000, 0, 0xff)), { flags: 0x88 }],
    ['RGB with alpha', 32, glyph(u32(7, 0xffff0000, 7, 0xffff0000, 7, 0xff0000ff)), { flags: 0x88 }],
    [
      'rows from the top, by a negative height',
      8,
      glyph(hex('01000200 00010000'), -2),
      { flags: 0x48, colors },
    ],
    ['rows with no padding, from the top', 8, glyph(hex('010002 000100')), { flags: 0x48, colors }],
  ])('reads %s', (_, bitsPerPixel, glyphs, fields) => {
    const font = read(glyphs, fields);
    expect(font).toMatchObject({ color: { bitsPerPixel }, pictures: [PICTURES[0]], spaces: [[1, 3, 0.5]] });
    expect([...font.glyphs[0].colors]).toEqual(inks);
  });

  it.each([
    ['the rows of a DIB', '40000000 a0000000'],
    ['byte columns', 'a0 40'],
  ])('reads one colour as %s', (_, bits) => {
    const font = read(glyph(hex(bits)), { flags: 0x18 });
    expect(font).toMatchObject({ color: { bitsPerPixel: 1 }, pictures: [PICTURES[0]] });
    expect(font.glyphs[0].colors).toBeUndefined();
  });

  it('hangs a glyph of another height from the top of the cell', () => {
    const glyphs = glyph(hex('40000000 a0000000'));
    expect(read(glyphs, { flags: 0x18, pixHeight: 3 }).pictures).toEqual([['#.#', '.#.', '...']]);
    expect(read(glyphs, { flags: 0x18, pixHeight: 1 })).toMatchObject({
      pictures: [['#.#']],
      warnings: [expect.stringContaining('cut off at the bottom')],
    });
  });

  it('takes the standard colours where there is no table', () => {
    const font = read(glyph(hex('09000000 90c00000')), { flags: 0x28 });
    expect([...font.glyphs[0].colors]).toEqual(inks);
    expect(font.warnings).toEqual([expect.stringContaining('no colour table')]);
  });
});
