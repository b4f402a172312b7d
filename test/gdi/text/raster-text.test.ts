import { describe, expect, test } from 'vitest';
import { writeFnt } from '../../../gdi/fontfile/write.js';
import * as win from '../../../src/index.js';
import { contextFor, gdiWith, glyph, patternedStrike, rowsOf, strike } from '../../support/fonts.js';
import { panel } from '../../support/panel.js';

const BLANK = glyph('..', '..', '..', '..', '..', '..');
const BAR = glyph('#.', '#.', '#.', '#.', '..', '..');
const BARS = strike([BLANK, BAR], { pixHeight: 6, ascent: 4, defaultChar: 1 });
const RED = win.RGB(255, 0, 0);

function drawn(request, draw, display = win.vga) {
  const dc = contextFor(gdiWith(BARS), { height: 6, ...request }, display({ width: 16, height: 6 }));
  draw(dc);
  return rowsOf(dc.surface);
}
const topRow = (draw, request = {}, display = win.vga) => drawn(request, draw, display)[0];

describe.each([win.vga, win.vga256])('styles on %o', (display) => {
  test('bold smears, and widens each step and the background', () => {
    expect(topRow((dc) => (dc.setBkColor(RED), dc.textOut(1, 0, '!!')), { weight: 700 }, display)).toBe(
      '.##+##++........',
    );
  });

  test('italic leans rows in pairs, background and all', () => {
    const rows = drawn({ italic: true }, (dc) => (dc.setBkColor(RED), dc.textOut(0, 0, '!!')), display);
    expect(rows.map((row) => row.slice(0, 7))).toEqual([
      '..#+#+.',
      '..#+#+.',
      '.#+#+..',
      '.#+#+..',
      '++++...',
      '++++...',
    ]);
  });

  test('rules run the length of the steps', () => {
    const rows = drawn({ underline: true, strikeOut: true }, (dc) => dc.textOut(0, 0, '! '), display);
    expect(rows.map((row) => row.slice(0, 5))).toEqual([
      '#....',
      '#....',
      '####.',
      '#....',
      '.....',
      '####.',
    ]);
  });
});

describe('spacing', () => {
  test('with distances, the background ends with the last glyph', () => {
    expect(topRow((dc) => (dc.setBkColor(RED), dc.extTextOut(0, 0, 0, null, '!!!', [5, 1, 9])))).toBe(
      '#++++##+........',
    );
  });

  test.each([win.vga, win.hercules])('where glyphs overlap, it goes as far as any does, on %o', (display) => {
    const font = strike([glyph('.....'), glyph('.')], { pixHeight: 1, ascent: 1 });
    const dc = contextFor(gdiWith(font), { height: 1 }, display({ width: 8, height: 1 }));
    dc.setBkColor(0);
    dc.extTextOut(0, 0, 0, null, '! !', [1, 1, 1]);
    expect(rowsOf(dc.surface)).toEqual(['######..']);
  });

  test('a negative step moves back, but nothing shows left of the start', () => {
    const dc = contextFor(gdiWith(BARS), { height: 6 }, panel(16, 6));
    const draw = (on) => on.extTextOut(4, 0, 0, null, '!!!!!', [6, -3, -5, 3, 0]);
    draw(dc);
    expect([topRow(draw), rowsOf(dc.surface)[0]]).toEqual(['....##.#..#.....', '....##.#..#.....']);
  });

  test('justification shares -5 over 4 as -2, -2, -1, -1', () => {
    const row = topRow((dc) => (dc.setTextJustification(-5, 4), dc.textOut(0, 0, '! ! ! ! !')));
    expect(row).toBe('#.#.#..#..#.....');
  });

  test('character extra counts after the last character too', () => {
    const draw = (dc) => (
      dc.setTextCharacterExtra(2),
      dc.textOut(0, 0, '!!'),
      expect(dc.getTextExtent('!!').cx).toBe(8)
    );
    expect(topRow(draw)).toBe('#...#...........');
  });

  test('justification shares 4 over 3 as 1, 2, 1, even when the line is drawn in pieces', () => {
    const pieces = (...texts) =>
      topRow((dc) => {
        dc.setTextCharacterExtra(-1);
        dc.setTextJustification(4, 3);
        dc.setTextAlign(win.TA_UPDATECP);
        expect(dc.getTextExtent('! ! ! !').cx).toBe(11);
        for (const text of texts) dc.textOut(9, 9, text);
      });
    expect([pieces('! ! ! !'), pieces('! ', '! ', '! !')]).toEqual(['#..#...#..#.....', '#..#...#..#.....']);
  });

  test('too few distances are an error', () => {
    expect(() => topRow((dc) => dc.extTextOut(0, 0, 0, null, '!!!', [1]))).toThrow(
      /number of distances must be 3/,
    );
  });
});

test.each([
  [win.TA_LEFT, 0, 8, 12],
  [win.TA_RIGHT | win.TA_BASELINE, 4, 4, 4],
  [win.TA_CENTER | win.TA_BOTTOM, 6, 6, 8],
])('alignment %i places the text and moves the current position', (align, y, left, after) => {
  const row = topRow((dc) => {
    dc.moveTo(8, y);
    dc.setTextAlign(align | win.TA_UPDATECP);
    dc.textOut(0, 0, '!!');
    expect(dc.getCurrentPosition()).toEqual({ x: after, y });
  });
  expect(row).toBe(`${'.'.repeat(left)}#.#`.padEnd(16, '.'));
});

describe('the rectangle', () => {
  const rect = { left: 5, top: 6, right: 1, bottom: 0 };
  test.each([
    [0, '!!!!', '#.#.#.#.........'],
    [win.ETO_OPAQUE, '!!!!', '#+#+#.#.........'],
    [win.ETO_CLIPPED, '!!!!', '..#.#...........'],
    [win.ETO_OPAQUE, '', '.++++...........'],
  ])('with options %i', (options, text, row) => {
    expect(
      topRow(
        (dc) => (dc.setBkColor(RED), dc.setBkMode(win.TRANSPARENT), dc.extTextOut(0, 0, options, rect, text)),
      ),
    ).toBe(row);
  });
});

test('a code outside the font, and each character outside its code page, is one default character', () => {
  expect(topRow((dc) => dc.textOut(0, 0, '\n😀 é'))).toBe('#.#...#.........');
});

describe('arguments', () => {
  test('fractions round to the nearest pixel', () => {
    expect(topRow((dc) => dc.textOut(2.5, -0.4, '!'))).toBe('...#............');
  });

  test.each([
    [(dc) => dc.textOut(NaN, 0, '!'), /x must be a finite number, not NaN/],
    [(dc) => dc.textOut(0, '1', '!'), /y must be a finite number, not "1"/],
    [(dc) => dc.textOut(0, 0, 7), /text must be a string or a Uint8Array/],
    [(dc) => dc.setTextColor('red'), /a colour must be/],
    [(dc) => dc.setBkMode(3), /background mode/],
    [(dc) => dc.selectObject(null), /font, pen, brush or bitmap/],
  ])('bad ones are named: %#', (call, message) => {
    expect(() => topRow(call)).toThrow(message);
  });

  test('text far away, or very long, is safe', () => {
    expect(topRow((dc) => [1e12, -1e12].forEach((x) => dc.textOut(x, 0, '!!')))).toBe('................');
    expect(topRow((dc) => dc.textOut(-1999990, 0, '!'.repeat(1e6)))).toBe('#.#.#.#.#.......');
  });
});

describe('character sets', () => {
  function codesFor(text, fields, options = {}) {
    const gdi = new win.Gdi({ ...options, builtInFonts: false });
    gdi.addFontResource(writeFnt(patternedStrike(4, 8, fields)));
    const driver = win.vga({ width: 99, height: 8 });
    let codes;
    driver.extTextOut = (_x, _y, _clip, bytes, count) => void (codes = [...bytes.subarray(0, count)]);
    gdi.createDC(driver).textOut(0, 0, text);
    return codes;
  }

  test.each([
    [0, '€é“', [0x80, 0xe9, 0x93]],
    [0, 'e\u0301n\u0303', [0xe9, 0xf1]],
    [255, 'é╔§ß', [0x82, 0xc9, 0x15, 0xe1]],
    [2, 'αa∞\uf061', [0x61, 0x61, 0xa5, 0x61]],
    [238, 'Łź', [0xa3, 0x9f]],
    [204, 'Яё', [0xdf, 0xb8]],
    [161, 'Ωά', [0xd9, 0xdc]],
    [162, 'ğİ', [0xf0, 0xdd]],
    [177, 'א', [0xe0]],
    [178, 'ع', [0xda]],
    [186, 'ų', [0xf8]],
    [163, 'ệa\u0301', [0xea, 0xf2, 0xe1]],
    [222, 'ก', [0xa1]],
  ])('%i encodes %s', (charSet, text, codes) => {
    expect(codesFor(text, { charSet })).toEqual(codes);
  });

  test('the OEM code page is a choice, and bytes pass as they are', () => {
    expect(codesFor('ø', { charSet: 255 }, { oemCodePage: 850 })).toEqual([0x9b]);
    expect(codesFor(Uint8Array.of(0xf8, 0), { charSet: 255 })).toEqual([0xf8, 0]);
    expect(() => new win.Gdi({ oemCodePage: 1 })).toThrow(/unknown OEM code page/);
  });

  test('missing characters are listed once each', () => {
    expect(contextFor(gdiWith(BARS), {}).getMissingCharacters('! aa☃e\u0301')).toEqual(['a', '☃', 'é']);
  });
});

describe('3.0 fonts', () => {
  const spaced = (a, b, c) => ({ ...BAR, spacing: { a: a * 0x10000, b: b * 0x10000, c: c * 0x10000 } });
  const context = (fields, glyphs, width) =>
    contextFor(
      gdiWith(strike(glyphs, { pixHeight: 6, ...fields })),
      { height: 6 },
      win.vga({ width, height: 6 }),
    );

  test('with ABC spaces add fractions up without drift', () => {
    const dc = context({}, [spaced(0, 2, 0), spaced(1, 2, -0.75)], 2300);
    dc.textOut(0, 0, '!'.repeat(1001));
    const [row] = rowsOf(dc.surface);
    expect([row.slice(0, 12), row.lastIndexOf('#'), dc.getTextExtent('!'.repeat(1000)).cx]).toEqual([
      '.#.#..#.#.#.',
      2251,
      2250,
    ]);
    expect(dc.getCharABCWidths(33, 33)).toEqual([{ a: 1, b: 2, c: -0.75 }]);
  });

  test('with colours are painted in them', () => {
    const colors = Uint32Array.from({ length: 12 }, (_, at) => (at === 0 ? RED : 0));
    const dc = context({ color: { bitsPerPixel: 32, table: [] } }, [{ ...spaced(0, 2, 0), colors }], 4);
    dc.setTextColor(win.RGB(0, 0, 255));
    dc.textOut(0, 0, '  ');
    expect([dc.getPixel(2, 0), dc.getPixel(2, 1), dc.getPixel(3, 0)]).toEqual([RED, 0, 0xffffff]);
  });
});
