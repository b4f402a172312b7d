import { describe, expect, test } from 'vitest';
import { writeFnt, writeFon } from '../../../gdi/fontfile/write.js';
import * as win from '../../../src/index.js';
import { contextFor, patternedStrike, rowsOf } from '../../support/fonts.js';
import { gdiWithOutlines } from '../../support/outlines.js';

const { renderText } = win;
const sizeOf = ({ width, height }) => [width, height];
const colorsIn = (surface) => new Set(Array.from(surface.toIndices(), (index) => surface.palette[index]));
const inkIn = (surface) => rowsOf(surface).join('').replaceAll('.', '').length;

function reported(text, options) {
  const report = { warnings: [] };
  renderText(text, {
    ...options,
    onWarning: (message) => report.warnings.push(message),
    onExplain: ({ chosen }) => (report.chosen = chosen),
  });
  return report;
}

describe('the picture', () => {
  test('is the size of the text, with lines, tabs and wrapping', () => {
    const size = (text, options) => sizeOf(renderText(text, { font: 'Fixedsys', ...options }));
    expect([
      size('abc'),
      size('a\r\n\nbc'),
      size('a\tb'),
      size('ab cd ef', { wrap: 40 }),
      size('abcdef g', { wrap: 8 }),
      size(''),
    ]).toEqual([
      [24, 15],
      [16, 45],
      [72, 15],
      [40, 30],
      [48, 30],
      [1, 15],
    ]);
  });

  test.each([
    [{ faceName: 'MS Serif', height: 48, weight: 700, italic: 1 }],
    [{ faceName: 'Terminal', height: 12, charSet: 255, underline: 1 }],
    [{ faceName: 'Modern', height: 60, charSet: 255, weight: 700, italic: 1, underline: 1 }],
    [{ faceName: 'Modern', height: 40, charSet: 255, escapement: 1350, underline: 1 }],
  ])('holds all the ink of %o', (font) => {
    const dc = contextFor(new win.Gdi(), font, win.vga({ width: 600, height: 600 }));
    dc.textOut(300, 300, 'jÅf_W');
    expect(inkIn(renderText('jÅf_W', { font }))).toBe(inkIn(dc.surface));
  });

  test('aligns lines with one another', () => {
    const starts = ['left', 'center', 'right'].map((align) =>
      rowsOf(renderText('█\n███', { font: 'Terminal', align }))[0].indexOf('#'),
    );
    expect(starts).toEqual([0, 8, 16]);
  });

  test('scales by whole pixels', () => {
    const tripled = rowsOf(renderText('Hi')).flatMap((row) => Array(3).fill(row.replace(/./g, '$&$&$&')));
    expect(rowsOf(renderText('Hi', { scale: 3 }))).toEqual(tripled);
  });

  test('has exactly the colours asked for on vga256, and the matched ones elsewhere', () => {
    const options = { color: '#123456', background: win.RGB(250, 240, 200), scale: 2 };
    expect(colorsIn(renderText('Hi', options))).toEqual(new Set([0x563412, 0xc8f0fa]));
    expect(colorsIn(renderText('Hi', { ...options, display: 'ega' }))).toEqual(new Set([0x800000, 0xffffff]));
  });
});

describe('the font', () => {
  test.each([
    [{}, 'System', 16],
    [{ height: 13 }, 'MS Sans Serif', 13],
    [{ font: 'ms serif', points: 10 }, 'MS Serif', 16],
    [{ font: 'Terminal' }, 'Terminal', 12],
    [{ font: { faceName: 'Modern' } }, 'Modern', 32],
    [{ angle: 45 }, 'Modern', 32],
  ])('for %o is %s', (options, face, pixHeight) => {
    expect(reported('Hi', options)).toMatchObject({ chosen: { face, pixHeight }, warnings: [] });
  });

  test('of a file is in the character set that has the text', () => {
    const font = writeFon([0, 204].map((charSet) => patternedStrike(6, 9, { charSet })));
    expect(['Grüß', 'Привет'].map((text) => reported(text, { font }).chosen.charSet)).toEqual([0, 204]);
  });

  test('of a file is neither stretched nor emboldened unasked', () => {
    expect(sizeOf(renderText('ab', { font: writeFnt(patternedStrike(4, 6, { weight: 100 })) }))).toEqual([
      8, 6,
    ]);
  });

  test.each([
    ['Hi', { font: 'Roman' }, '"Modern" is substituted for "Roman"'],
    ['Hi', { font: 'Nothing', height: 15 }, '"Fixedsys" is substituted for "Nothing"'],
    ['a☃\x07☃', {}, '"System" lacks ☃ (U+2603), U+0007: its default character is drawn'],
    ['Hi', { font: 'System', angle: 90 }, 'raster font, which does not turn'],
    ['Hi', { color: 'yellow', display: 'hercules' }, 'both come out as #ffffff'],
  ])('falling short is reported: %s %o', (text, options, warning) => {
    expect(reported(text, options).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test('is found by the full name of an outline, which Windows would pass over for its default', () => {
    const boldItalic = { style: 'Bold Italic' };
    const gdi = gdiWithOutlines({ family: 'Times New Roman' }, {}, boldItalic);
    expect(reported('A', { gdi, font: 'sample bold italic', height: 20 })).toMatchObject({
      chosen: { outline: { fullName: 'Sample Bold Italic' } },
      warnings: [],
    });
  });

  test('is not called a substitute for its own name with NULs after it', () => {
    expect(reported('Hi', { font: 'Courier\0\0' }).warnings).toEqual([]);
  });
});

test.each([
  [{ display: 'cga' }, /unknown display "cga"/],
  [{ color: 'puce' }, /unknown colour "puce"/],
  [{ height: NaN }, /height must be a finite number/],
  [{ height: 9, points: 9 }, /not both/],
  [{ scale: 1.5 }, /scale must be a whole number/],
  [{ scale: 9000 }, /over the limit/],
  [{ align: 'middle' }, /align must be/],
  [{ font: Uint8Array.of(1, 2, 3) }, /font/],
])('%o is refused', (options, message) => {
  expect(() => renderText('Hello', options)).toThrow(
    expect.objectContaining({ name: 'Gdi16Error', message: expect.stringMatching(message) }),
  );
});
