import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { contextFor } from '../../support/fonts.js';
import { gdiWithOutlines, LETTERS, pixels } from '../../support/outlines.js';
import { art, inkBox, inked } from '../../support/pixels.js';
import { blockGlyph } from '../../support/truetype.js';

// At this size the ascent is 14 and the descent 4. `l` advances 5 and has ink in column 2, `f` advances 4 and has ink
// up to column 6, and `j` starts at -2.
const gdi = gdiWithOutlines({ glyphs: LETTERS });
const open = (request = {}, display = win.vga, from = gdi) =>
  contextFor(from, { height: -16, ...request }, display({ width: 64, height: 48 }));

describe('upright text', () => {
  test('lands by its bearings, and is not cut at the sides', () => {
    const dc = open();
    dc.textOut(4, 0, 'jf');
    expect([inkBox(dc), dc.getTextExtent('jf')]).toEqual([[2, 3, 14, 17], { cx: 8, cy: 18 }]);
  });

  test('is cut to its cell only in a font as old as Windows 3.1', () => {
    const tops = [0, 1].map((version) => {
      const dc = open({}, win.vga, gdiWithOutlines({ glyphs: LETTERS, os2: { version } }));
      dc.textOut(0, 10, 'É');
      return inkBox(dc)[1];
    });
    expect(tops).toEqual([10, 8]);
  });

  test.each([
    ['the steps', 'll', 0, null, [10, 20]],
    ['more for a character alone', 'l', 0, null, [10, 17]],
    ['ink before and after them', 'jf', 0, null, [8, 20]],
    ['the last distance', 'll', 0, [9, 9], [10, 28]],
    ['an earlier glyph that ends further right', 'fl', 0, [1, 1], [10, 16]],
    ['the ink alone after ETO_OPAQUE', 'lll', win.ETO_OPAQUE, null, [12, 23]],
  ])('has a background that covers %s', (_, text, options, distances, expected) => {
    const dc = open();
    dc.setBkColor(0);
    dc.extTextOut(10, 0, options, null, text, distances);
    expect(inkBox(dc)).toEqual([expected[0], 0, expected[1], 18]);
  });

  test('moves back by a negative step, even left of its start', () => {
    const dc = open();
    dc.setBkMode(win.TRANSPARENT);
    dc.extTextOut(70, 0, 0, null, 'lll', [-20, -20, 0]);
    expect(inkBox(dc)).toEqual([32, 3, 53, 14]);
  });

  test('takes extra and justification, and moves the current position by them', () => {
    const dc = open();
    dc.setTextCharacterExtra(1);
    dc.setTextJustification(7, 2);
    dc.setTextAlign(win.TA_UPDATECP);
    expect(dc.getTextExtent('l l l').cx).toBe(35);
    dc.textOut(0, 0, 'l l l');
    expect([dc.getCurrentPosition().x, inkBox(dc)[2]]).toEqual([35, 32]);
  });

  test("has its rules where the font's tables put them, over the steps", () => {
    const dc = open({ underline: 1, strikeOut: 1 });
    dc.textOut(2, 0, '  ');
    expect(art(dc).flatMap((row, y) => (row.includes('#') ? [[y, row.slice(0, 12)]] : []))).toEqual([
      [10, '..########..'],
      [16, '..########..'],
    ]);
  });

  test('leaves out a glyph that would overflow the buffer of an old font', () => {
    const glyphs = [{ code: 'T', contours: [pixels(0, 0, 1, 40)] }];
    const dc = open({}, win.vga, gdiWithOutlines({ glyphs }));
    dc.textOut(0, 20, 'T');
    expect(inked(dc)).toEqual([]);
  });
});

describe('simulated bold', () => {
  const widthOfLast = (display, x, mode) => {
    const dc = open({ weight: 700 }, display);
    dc.setBkMode(mode);
    dc.textOut(x, 0, 'll');
    return art(dc)[5]
      .match(/#+/g)
      .map(({ length }) => length);
  };

  test("by the driver loses the last glyph's smear, except inside a byte of the background", () => {
    expect(widthOfLast(win.vga, 0, win.TRANSPARENT)).toEqual([2, 1]);
    expect(widthOfLast(win.vga, 0, win.OPAQUE)).toEqual([2, 2]);
    expect(widthOfLast(win.vga, 7, win.OPAQUE)).toEqual([2, 1]);
  });

  test('by GDI loses nothing, and makes the extent a pixel longer', () => {
    expect(widthOfLast(win.vga256, 7, win.TRANSPARENT)).toEqual([2, 2]);
    expect(
      [win.vga, win.vga256].map((display) => open({ weight: 700 }, display).getTextExtent('ll').cx),
    ).toEqual([12, 13]);
  });
});

describe('turned text', () => {
  test.each([
    [900, [33, 22, 44, 28]],
    [-900, [16, 32, 27, 38]],
    [1800, [22, 16, 28, 27]],
    [3600, [32, 33, 38, 44]],
  ])('at %i turns about the point that was named', (escapement, expected) => {
    const dc = open({ escapement });
    dc.textOut(30, 30, 'll');
    expect(inkBox(dc)).toEqual(expected);
  });

  test('steps two pixels for bold where the driver could make it, and measures one', () => {
    const dc = open({ escapement: 900, weight: 700 });
    dc.setTextAlign(win.TA_UPDATECP);
    dc.moveTo(10, 40);
    dc.textOut(0, 0, 'll');
    expect([dc.getCurrentPosition(), dc.getTextExtent('ll').cx]).toEqual([{ x: 10, y: 26 }, 12]);
  });

  test('obeys the clip region, but not ETO_CLIPPED', () => {
    const dc = open({ escapement: 900 });
    dc.intersectClipRect(0, 0, 40, 48);
    dc.extTextOut(30, 30, win.ETO_CLIPPED, { left: 0, top: 0, right: 1, bottom: 1 }, 'll');
    expect(inkBox(dc)).toEqual([33, 22, 40, 28]);
  });
});

describe('characters', () => {
  const wide = (code, width) => ({ ...blockGlyph(code), advance: 128 * width });
  const RUSSIAN = Array.from('абвгдежзийклмнопрстуфхцчшщъыьэюя', (letter) => wide(letter, 3));
  const glyphs = [
    ...[' ', 'a', 'e'].map((code) => wide(code, 4)),
    ...RUSSIAN,
    ...Object.entries({ é: 5, à: 6, ř: 7, 日: 9, あ: 9, ア: 9, '😀': 11, '€': 12, '·': 13 }).map(
      ([code, width]) => wide(code, width),
    ),
  ];
  const unicode = gdiWithOutlines({ glyphs, os2: { version: 1 } });
  const openWith = (request) => open(request, win.vga, unicode);

  test('of a string may be any that the font has, composed, with one distance each', () => {
    const dc = openWith();
    expect(['řя日😀', 'e\u0301', 'a\u200d\ufe0f', '€·'].map((text) => dc.getTextExtent(text).cx)).toEqual([
      30, 5, 4, 25,
    ]);
    dc.extTextOut(0, 0, 0, null, '😀日', [40, 0]);
    expect(inkBox(dc)[2]).toBeGreaterThan(40);
    expect(dc.getMissingCharacters('я本😀本\ud800')).toEqual(['本', '\ud800']);
  });

  test('go through DrawText and tabs whole', () => {
    const [laidOut, byHand] = [openWith(), openWith()];
    const rect = { left: 0, top: 0, right: 26, bottom: 48 };
    expect(laidOut.drawText('ř😀 &日я', rect, win.DT_WORDBREAK)).toBe(36);
    byHand.textOut(0, 0, 'ř😀 ');
    byHand.textOut(0, 18, '日я');
    byHand.patBlt(0, 33, 9, 1, win.BLACKNESS);
    expect(art(laidOut)).toEqual(art(byHand));
    expect(laidOut.getTabbedTextExtent('😀\t日', [20]).cx).toBe(29);
  });

  test.each([
    [0, [0xe0, 0x80, 0xb7], 0, 31],
    [204, [0xe0], 204, 3],
    [161, [0xe0], 0, 6],
    [128, [0x93, 0xfa, 0x61], 128, 13],
  ])('as bytes in the set %i mean its letters, if the font has them', (charSet, bytes, reported, width) => {
    const dc = openWith({ charSet });
    expect([dc.getTextMetrics().charSet, dc.getTextExtent(Uint8Array.from(bytes)).cx]).toEqual([
      reported,
      width,
    ]);
  });

  test("as bytes in an old font have Windows 3.1's meanings", () => {
    const old = gdiWithOutlines({
      glyphs: [wide(' ', 4), wide('€', 12), wide('∙', 2), wide('·', 13), wide('™', 5)],
    });
    const dc = open({}, win.vga, old);
    expect([30, 31, 0x80, 0x99, 0xb7].map((byte) => dc.getCharWidth(byte, byte)[0])).toEqual([8, 8, 8, 5, 2]);
    expect(dc.getTextExtent('€').cx).toBe(12);
  });

  test('of a symbol font are its bytes, and only in Symbol also Greek', () => {
    const widths = ['Symbol', 'Pictures'].map((family) => {
      const font = gdiWithOutlines({ family, symbol: true, glyphs: [wide(' ', 4), wide('a', 3)] });
      return ['a', '\uf061', 'α'].map((text) => open({}, win.vga, font).getTextExtent(text).cx);
    });
    expect(widths).toEqual([
      [3, 3, 3],
      [3, 3, 8],
    ]);
  });
});
