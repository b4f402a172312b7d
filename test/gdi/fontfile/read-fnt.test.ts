import { describe, expect, it } from 'vitest';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import {
  errorOf,
  fntOf,
  GLYPHS,
  hex,
  joined,
  patched,
  PICTURES,
  picturesOf,
  rasterFnt,
  romFnt,
  sampleFnt,
  u16,
  u32,
  readFnt,
} from '../../support/sample-fnt.js';

describe('raster fonts', () => {
  it.each([0x200, 0x300])('reads the 12 by 14 "A" of the format note in version %d', (version) => {
    const bits = hex('00 06 09 10 20 20 20 3F 20 20 20 00 00 00  00 00 00 80 40 40 40 C0 40 40 40 00 00 00');
    expect(picturesOf(readFnt(rasterFnt([{ width: 12, bits }], { version, pixHeight: 14 })))).toEqual([
      [
        '............',
        '.....##.....',
        '....#..#....',
        '...#....#...',
        '..#......#..',
        '..#......#..',
        '..#......#..',
        '..########..',
        '..#......#..',
        '..#......#..',
        '..#......#..',
        '............',
        '............',
        '............',
      ],
    ]);
  });

  it('gives the header as it is stored', () => {
    const fields = {
      face: 'Caf\xe9',
      points: 9,
      vertRes: 72,
      horizRes: 97,
      ascent: 2,
      italic: 1,
      weight: 117,
      charSet: 204,
      pitchAndFamily: 0x21,
      avgWidth: 5,
      maxWidth: 11,
      firstChar: 254,
      defaultChar: 1,
      breakChar: 32,
    };
    expect(readFnt(sampleFnt(fields))).toMatchObject({ ...fields, lastChar: 255, vector: false });
  });

  it('cuts the glyphs of version 1.0 from one strip, by a table or by dfPixWidth', () => {
    const strip = { version: 0x100, tableAt: 117, lastChar: 66, widthBytes: 2, bits: hex('bff0 4020') };
    expect(picturesOf(readFnt(fntOf({ ...strip, table: u16(0, 3, 12) })))).toEqual(PICTURES);
    expect(picturesOf(readFnt(fntOf({ ...strip, pixWidth: 6 })))).toEqual([
      ['#.####', '.#....'],
      ['######', '....#.'],
    ]);
  });

  it.each([
    ['a table', { pixWidth: 5, table: u16(0, 8, 16, 24, 32) }, 'the character table is followed'],
    ['dfMaxWidth, where dfPixWidth leaves ink out', { pixWidth: 5, maxWidth: 8 }, 'taken as 8 wide'],
    ['dfMaxWidth, where dfPixWidth is too large', { pixWidth: 9, maxWidth: 8 }, 'taken as 8 wide'],
    ['dfMaxWidth, where there is no room for a table', { pixWidth: 0, maxWidth: 8 }, 'taken as 8 wide'],
  ])('follows %s against the dfPixWidth of version 1.0, and says so', (_, fields, message) => {
    const strip = {
      version: 0x100,
      tableAt: 117,
      lastChar: 68,
      widthBytes: 4,
      bits: hex('80402011 01020408'),
    };
    const corrections = [];
    const { fonts } = readFontFile(fntOf({ ...strip, ...fields }), {
      onCorrection: (text) => corrections.push(text),
    });
    expect(picturesOf(fonts[0]).map(([top]) => top)).toEqual([
      '#.......',
      '.#......',
      '..#.....',
      '...#...#',
    ]);
    expect(corrections).toEqual([expect.stringContaining(message)]);
  });

  it.each([0x200, 0x300])('reads a font of over 64 KB in version %d', (version) => {
    const glyphs = Array.from({ length: 100 }, (_, index) => ({
      width: 80,
      bits: new Uint8Array(1000).fill(index),
    }));
    expect(readFnt(rasterFnt(glyphs, { version, pixHeight: 100 })).glyphs).toEqual(glyphs);
  });

  it('keeps no hold on the bytes of the file', () => {
    const bytes = Buffer.from(sampleFnt());
    const font = readFnt(bytes);
    bytes.fill(0);
    expect(picturesOf(font)).toEqual(PICTURES);
  });
});

describe('vector fonts', () => {
  const strokes = [-128, 1, 2, 3, 0, 0, -1, -128, -4, 0, 0, 5];
  const runs = [
    [1, 2, 4, 2, 4, 1],
    [0, 1, 0, 6],
  ];
  const vectorFnt = (fields) =>
    fntOf({ type: 1, tableAt: 117, table: u16(0, 7, 12, 0), bits: strokes, ...fields });

  it.each([
    [0x100, 117],
    [0x200, 117],
    [0x200, 118],
    [0x300, 117],
    [0x300, 148],
  ])('reads version %d with its table at byte %d', (version, tableAt) => {
    expect(readFnt(vectorFnt({ version, tableAt })).glyphs).toEqual([{ width: 7, runs }]);
  });

  it('reads a fixed pitch, whose table has no widths', () => {
    const fixed = vectorFnt({ pixWidth: 5, pitchAndFamily: 0, table: u16(0, 12) });
    expect(readFnt(fixed).glyphs).toEqual([{ width: 5, runs }]);
  });

  it('reads words on a grid of over 128', () => {
    const large = vectorFnt({ pixHeight: 300, table: u16(0, 7, 10, 0), bits: u16(-0x8000, -128, 2, 0, 298) });
    expect(readFnt(large).glyphs[0].runs).toEqual([[-128, 2, -128, 300]]);
  });

  it('draws from the origin if the pen is not lifted first', () => {
    expect(readFnt(vectorFnt({ table: u16(0, 7, 2, 0), bits: [3, 4] })).glyphs[0].runs).toEqual([
      [0, 0, 3, 4],
    ]);
  });
});

describe('fonts in ROM', () => {
  const rom = { address: 0xf0000, bytes: joined(new Uint8Array(0x1000), ...GLYPHS.map(({ bits }) => bits)) };

  it.each([
    ['a linear address, and offsets from it', 0xf1000, [0, 2]],
    ['a linear address, and offsets that are addresses', 0xf1000, [0xf1000, 0xf1002]],
    ['segment:offset, and offsets in the segment', 0xf0001000, [0x1000, 0x1002]],
    ['offsets as if the bits followed the table', 0xf1000, [166, 168]],
  ])('follows %s', (_, address, offsets) => {
    expect(picturesOf(readFnt(romFnt(address, offsets), { rom }))).toEqual(PICTURES);
  });

  it.each([
    ['was not supplied', undefined],
    ['outside the 4102 bytes supplied at 0xC0000', { ...rom, address: 0xc0000 }],
    ['do not hold the bitmap of character 66', { ...rom, bytes: rom.bytes.subarray(0, -1) }],
  ])('says of the memory: %s', (problem, supplied) => {
    const error = errorOf(() => readFontFile(romFnt(0xf1000), { rom: supplied }));
    expect(error).toMatchObject({ code: 'needs-rom', field: 'dfBitsOffset', offset: 113 });
    expect(error.message).toMatch(new RegExp(`ROM at address 0xF1000.*${problem}`));
  });
});

describe('oddities', () => {
  const size = sampleFnt().length;

  it('finds none in a sound font', () => {
    expect(readFontFile(sampleFnt()).warnings).toEqual([]);
  });

  it.each([
    ['dfSize leaves out the last byte', sampleFnt({ size: size - 1 })],
    ['dfSize is 70, but the font takes', sampleFnt({ size: 70 })],
    ['dfSize is 999, but there are only', sampleFnt({ size: 999 })],
    ['no face name', sampleFnt({ faceOffset: 0 })],
    ['longer than the 31 characters', sampleFnt({ face: 'x'.repeat(32) })],
    ['dfDevice points to no name', sampleFnt({ deviceOffset: 5000 })],
    ['dfAscent is 0', sampleFnt({ ascent: 0 })],
    ['dfAvgWidth is 0', sampleFnt({ avgWidth: 0 })],
    ['dfWeight is 0', sampleFnt({ weight: 0 })],
    ['dfMaxWidth is less', sampleFnt({ maxWidth: 0 })],
    ['says fixed pitch, but dfPixWidth is 0', sampleFnt({ pitchAndFamily: 0 })],
    ['not dfPixWidth wide', sampleFnt({ pitchAndFamily: 0, pixWidth: 9 })],
    ['the default character, 67, is not in the font', sampleFnt({ defaultChar: 2 })],
    ['the break character, 97, is not in the font', sampleFnt({ breakChar: 32 })],
    ['bits set in the padding', rasterFnt([{ width: 3, bits: [0xbf, 0x41] }, GLYPHS[1]])],
  ])('loads a font with the warning: %s', (warning, bytes) => {
    const { fonts, warnings } = readFontFile(bytes);
    expect(fonts[0].glyphs).toEqual(readFnt(sampleFnt()).glyphs);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });
});

describe('damage', () => {
  it.each([
    ['corrupt', 'dfPixHeight', 88, sampleFnt({ pixHeight: 0 })],
    ['corrupt', 'dfLastChar', 96, sampleFnt({ lastChar: 64 })],
    ['corrupt', 'the width of character 66', 122, patched(sampleFnt(), 122, u16(0x8000))],
    ['corrupt', 'the offset of character 66', 124, patched(sampleFnt(), 124, u16(20))],
    ['truncated', 'dfCharTable', 118, sampleFnt({ lastChar: 255 })],
    ['truncated', 'the face name (dfFace)', 9000, sampleFnt({ faceOffset: 9000 })],
    [
      'truncated',
      'the bitmap of character 65',
      0xffffffff,
      patched(sampleFnt({ version: 0x300 }), 150, u32(-1)),
    ],
  ])('is %s in %s, at offset %d', (code, field, offset, bytes) => {
    const error = errorOf(() => readFontFile(bytes));
    expect(error).toMatchObject({ name: 'Gdi16Error', code, field, offset });
    expect(error.message).toContain(field);
    expect(error.message).toContain(`offset ${offset}`);
  });

  it('is found wherever the file is cut', () => {
    const bytes = sampleFnt();
    for (let length = 2; length < bytes.length; length++) {
      expect(errorOf(() => readFontFile(bytes.subarray(0, length))).code, `${length}`).toBe('truncated');
    }
  });
});
