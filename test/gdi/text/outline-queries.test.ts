import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { contextFor } from '../../support/fonts.js';
import { gdiWithOutlines, LETTERS, pixels } from '../../support/outlines.js';
import { buildTrueType } from '../../support/truetype.js';

const open = (description, request = {}) =>
  contextFor(gdiWithOutlines(description), { height: -16, ...request });

describe('an advance', () => {
  // The program moves the advance point, which is point 5, a pixel to the right.
  const glyphs = [
    { code: 'l', advance: 640, contours: [pixels(2, 0, 3, 11)], program: 'SVTCA[x] 5 64 SHPIX' },
  ];

  test.each([
    ['the program', {}, {}, 6],
    ['the program when turned', {}, { escapement: 300 }, 6],
    ['hdmx before all else', { hdmx: { 16: [8, 9] }, ltsh: [1, 1] }, {}, 9],
    ['the design from the size that LTSH gives', { ltsh: [1, 16] }, {}, 5],
    ['the program below that size', { ltsh: [1, 17] }, {}, 6],
    ['the design under a simulated slant', { hdmx: { 16: [8, 9] } }, { italic: 1 }, 5],
  ])('comes from %s', (_, tables, request, expected) => {
    expect(open({ glyphs, ...tables }, request).getTextExtent('l').cx).toBe(expected);
  });
});

test.each([{}, { escapement: 450 }, { weight: 700 }])(
  'ABC widths are those of the plain glyph for %j',
  (request) => {
    const dc = open({ glyphs: LETTERS }, request);
    const spaces = Array.from('jf ', (letter) => letter.charCodeAt(0)).flatMap((code) =>
      dc.getCharABCWidths(code, code),
    );
    expect(spaces.map(Object.values)).toEqual([
      [-2, 5, 1],
      [1, 5, -2],
      [0, 0, 4],
    ]);
  },
);

describe('getGlyphOutline', () => {
  const dc = open({ glyphs: LETTERS }, { weight: 700, escapement: 300 });
  const longs = ({ buffer }) => [...new Int32Array(buffer.slice().buffer)];

  test('gives the plain upright bitmap, in rows of four bytes', () => {
    const { metrics, buffer } = dc.getGlyphOutline('f', win.GGO_BITMAP);
    expect(metrics).toEqual({
      blackBoxX: 5,
      blackBoxY: 11,
      glyphOrigin: { x: 1, y: 11 },
      cellIncX: 4,
      cellIncY: 0,
    });
    expect(longs({ buffer })).toEqual([0xf8, 0x80, 0x80, 0x80, 0xe0, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80]);
    expect(dc.getGlyphOutline(0x66, win.GGO_METRICS)).toEqual({ metrics, buffer: new Uint8Array() });
    expect(dc.getGlyphOutline(' ', win.GGO_BITMAP).buffer).toHaveLength(0);
  });

  test('applies a matrix to the glyph and its advance', () => {
    const expected = {
      blackBoxX: 22,
      blackBoxY: 2,
      glyphOrigin: { x: -22, y: 6 },
      cellIncX: 0,
      cellIncY: 10,
    };
    expect(dc.getGlyphOutline('l', win.GGO_METRICS, [0, 2, -2, 0]).metrics).toEqual(expected);
  });

  test('gives contours as lines and splines', () => {
    const contour = [
      [0, 256, 'off'],
      [128, 256],
      [256, 256],
      [384, 256, 'off'],
      [384, -128, 'off'],
      [256, 0],
      [0, 0],
    ];
    const outline = open({ glyphs: [{ code: 'D', contours: [contour] }] }).getGlyphOutline(
      'D',
      win.GGO_NATIVE,
    );
    const points = (...values) => values.map((value) => value * 0x10000);
    const curve = (kind, ...values) => [kind | (values.length << 15), ...points(...values)];
    const curves = [curve(1, 2, 2), curve(2, 3, 2, 3, -1, 2, 0), curve(1, 0, 0), curve(2, 0, 2, 1, 2)];
    expect(longs(outline)).toEqual([88, 24, ...points(1, 2), ...curves.flat()]);
  });

  test.each([
    [['ab', 0], /one character/],
    [[256, 0], /the character/],
    [[65, 3], /the format/],
    [[65, 0, [1, 0, NaN, 1]], /the matrix/],
    [[65, 0, [30000, 0, 0, 1]], /the matrix times/],
  ])('refuses %j', (values, message) => {
    expect(() => dc.getGlyphOutline(...values)).toThrow(message);
  });
});

describe('getOutlineTextMetrics', () => {
  test('scales toward 0, and follows the mapping mode', () => {
    const dc = open({ style: 'Italic' });
    const names = { faceName: 'Sample Italic', fullName: 'Tests:Sample Italic', size: 162 };
    expect(dc.getOutlineTextMetrics()).toMatchObject({
      ...names,
      ascent: 14,
      descent: -3,
      italicAngle: -120,
    });
    dc.setMapMode(win.MM_ANISOTROPIC);
    dc.setWindowExt(2, 2);
    expect(dc.getOutlineTextMetrics()).toMatchObject({ ascent: 14, xHeight: 4, emSquare: 2048 });
  });

  test('does without an OS/2 table', () => {
    expect(open({ os2: null }).getOutlineTextMetrics()).toMatchObject({
      type: 256,
      ascent: 14,
      strikeoutSize: 0,
    });
  });
});

test('kerning pairs name a glyph by its highest code, and in a newer font by any that has a byte', () => {
  const glyphs = [{ code: [' ', 0xa0] }, { code: 'A' }, { code: ['-', 0x2010] }, { code: 'Ж' }];
  const kerning = [
    [1, 2, -128],
    [2, 3, 20],
    [2, 4, 256],
  ];
  const [old, newer] = [0, 1].map((version) => open({ glyphs, kerning, os2: { version } }).getKerningPairs());
  expect(old).toEqual([{ first: 160, second: 65, kernAmount: -1 }]);
  expect(newer).toEqual([...old, { first: 65, second: 45, kernAmount: 0 }]);
});

test('getFontData copies a table, or the file', () => {
  const file = buildTrueType({ cvt: [1, 2, 3] });
  const dc = open(file);
  expect(dc.getFontData()).toEqual(file);
  dc.getFontData('cvt ').fill(9);
  expect([dc.getFontData('cvt', 3, 2), dc.getFontData('cvt ', 6), dc.getFontData('kern')]).toEqual([
    Uint8Array.of(2, 0),
    null,
    null,
  ]);
});

test('with a strike selected they all fail', () => {
  const dc = new win.Gdi().createDC(win.vga());
  const answers = [
    dc.getOutlineTextMetrics(),
    dc.getGlyphOutline(65, 1),
    dc.getFontData(),
    dc.getKerningPairs(),
  ];
  expect(answers).toEqual([null, null, null, []]);
});

test('a scene gets plain values, and null where Windows fails', () => {
  const calls = [
    ['SelectFont', { height: -16 }],
    ['GetGlyphOutline', 'l', win.GGO_BITMAP, [1, 0, 0, 0.1]],
    ['GetFontData', 'head', 18, 2],
    ['GetFontData', 'head', 18, null],
    ['GetKerningPairs', null],
    ['GetCharABCWidths', 66, 65],
    ['GetOutlineTextMetrics'],
  ];
  const { results } = win.playScene({ calls }, gdiWithOutlines({ glyphs: LETTERS }));
  expect(results).toMatchObject([
    null,
    { buffer: [128, 0, 0, 0] },
    [8, 0],
    36,
    0,
    null,
    { fontBox: [-1, 16, 11, -2] },
  ]);
});
