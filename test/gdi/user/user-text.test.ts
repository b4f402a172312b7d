import { describe, expect, test } from 'vitest';
import { glyphFrom } from '../../../gdi/fontfile/font.js';
import * as win from '../../../src/index.js';
import { contextFor, gdiWith, rowsOf, strike } from '../../support/fonts.js';

/** Every character but the space is one dot in a cell of 2 by 3. */
const DOTS = strike(
  Array.from({ length: 96 }, (_, index) => glyphFrom(2, 3, (x, y) => index > 0 && x + y === 0)),
  { pixHeight: 3, ascent: 1, externalLeading: 1, defaultChar: 1 },
);
const open = (width = 20, height = 9) => contextFor(gdiWith(DOTS), { height: 3 }, win.vga({ width, height }));
const box = (right, bottom) => ({ left: 0, top: 0, right, bottom });
const lines = (dc) =>
  rowsOf(dc.surface)
    .filter((_, y) => y % 3 === 0)
    .map((row) => row.replace(/\.+$/, ''));

describe('drawText', () => {
  test.each([
    ['ab cd e', win.DT_WORDBREAK, 6, ['#.#', '#.#...#', '']],
    ['ab cd', win.DT_WORDBREAK | win.DT_RIGHT, 6, ['..#.#', '....#.#', '']],
    ['a\r\nb\n\rcd', win.DT_CENTER, 9, ['...#', '...#', '..#.#']],
    ['abcdef', win.DT_WORDBREAK, 3, ['#.#.#.#', '', '']],
    ['abcdef', win.DT_NOCLIP, 3, ['#.#.#.#.#.#', '', '']],
    ['a\nb', win.DT_SINGLELINE | win.DT_VCENTER, 6, ['', '#.#.#', '']],
    ['a', win.DT_SINGLELINE | win.DT_BOTTOM, 9, ['', '', '#']],
    ['a\tb', win.DT_EXPANDTABS | win.DT_NOCLIP, 3, ['#...............#', '', '']],
    ['a\tb', win.DT_EXPANDTABS | win.DT_TABSTOP | (3 << 8), 3, ['#.....#', '', '']],
    ['a&&b', 0, 3, ['#.#.#', '', '']],
    ['a&b', win.DT_NOPREFIX, 3, ['#.#.#', '', '']],
  ])('lays out %j with format %i', (text, format, height, expected) => {
    const dc = open();
    const rect = box(8, 9);
    expect([dc.drawText(text, rect, format), lines(dc), rect]).toEqual([height, expected, box(8, 9)]);
  });

  test('underlines the character after a lone ampersand', () => {
    const dc = open(6, 3);
    dc.drawText('a&bc', box(6, 3), 0);
    expect(rowsOf(dc.surface)).toEqual(['#.#.#.', '......', '..##..']);
  });

  test('with DT_CALCRECT measures and draws nothing, widening for a long word', () => {
    const dc = open();
    const rect = box(4, 0);
    expect(dc.drawText('abcde a b', rect, win.DT_CALCRECT | win.DT_WORDBREAK | win.DT_EXTERNALLEADING)).toBe(
      8,
    );
    expect([rect, lines(dc)]).toEqual([box(10, 8), ['', '', '']]);
  });

  test('stopped early, counts the first line that it did not draw; and leaves the clip as it was', () => {
    const dc = open();
    expect([dc.drawText('a\nb\nc\nd', box(8, 3), 0), dc.getClipBox()]).toEqual([9, box(20, 9)]);
  });
});

describe('tabbed text', () => {
  test.each([
    [null, 34],
    [[5], 12],
    [[3, 9], 11],
    [[1, 3], 18],
  ])('with stops %j', (stops, cx) => {
    expect(open().getTabbedTextExtent('a\tb\tc', stops)).toEqual({ cx, cy: 3 });
  });

  test('counts from the origin, and paints the gaps when opaque', () => {
    const dc = open(10, 3);
    dc.setBkColor(win.RGB(255, 0, 0));
    expect([dc.tabbedTextOut(1, 0, 'a\tb', [4], 2), rowsOf(dc.surface)[0]]).toEqual([
      { cx: 7, cy: 3 },
      '.#++++#+..',
    ]);
  });
});

test("grayString paints every other pixel, counting from the text's corner", () => {
  const dc = open(5, 2);
  dc.grayString(
    new win.Gdi().getStockObject(win.BLACK_BRUSH),
    (scratch) => scratch.patBlt(0, 0, 9, 9, win.BLACKNESS),
    1,
    0,
    3,
    2,
  );
  expect(rowsOf(dc.surface)).toEqual(['.#.#.', '..#..']);
});

test('grayString has room for all the text, whatever the character extra', () => {
  const [plain, squeezed] = [0, -1].map((extra) => {
    const dc = open(9, 1);
    dc.setTextCharacterExtra(extra);
    dc.grayString(new win.Gdi().getStockObject(win.BLACK_BRUSH), 'abcd', 0, 0);
    return rowsOf(dc.surface);
  });
  expect([plain, squeezed]).toEqual([['#.#.#.#..'], ['#.#.#.#..']]);
});
