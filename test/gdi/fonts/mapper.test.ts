import { describe, expect, test } from 'vitest';
import { writeFnt } from '../../../gdi/fontfile/write.js';
import * as win from '../../../src/index.js';
import { contextFor, gdiWith, patternedStrike } from '../../support/fonts.js';

const font = (face, height, fields = {}) => patternedStrike(8, height, { face, ...fields });
const chosen = (gdi, request, driver) => contextFor(gdi, request, driver).explainFont().chosen;

function facesOf(dc, name = null) {
  const faces = [];
  dc.enumFontFamilies(name, ({ faceName, height }) => void faces.push(`${faceName} ${height}`));
  return faces;
}

describe('penalties', () => {
  test.each([
    [{}, {}, {}],
    [{ charSet: 255 }, {}, { 'character set': 65000 }],
    [{ outPrecision: win.OUT_STROKE_PRECIS }, {}, { 'not strokes': 19000 }],
    [{ faceName: 'Other' }, {}, { 'face name': 10000 }],
    [{ pitchAndFamily: win.FIXED_PITCH }, {}, { 'not fixed pitch': 15000 }],
    [{ pitchAndFamily: win.VARIABLE_PITCH }, { pitchAndFamily: 0x30 }, { 'not variable pitch': 350 }],
    [{}, { pitchAndFamily: 0x30 }, { 'fixed pitch unasked': 1 }],
    [{ pitchAndFamily: win.FF_ROMAN }, { pitchAndFamily: 1 }, { 'no family': 8000 }],
    [{ pitchAndFamily: win.FF_ROMAN }, {}, { 'other family': 9000 }],
    [{ pitchAndFamily: win.FF_SCRIPT }, {}, { 'other family': 9000, 'unlikely family': 50 }],
    [{ weight: 550 }, {}, { weight: 45 }],
    [{ weight: 700 }, {}, { weight: 54 }],
    [{ italic: 1, escapement: 900 }, {}, { 'italic simulated': 1, 'turned and simulated': 1 }],
    [
      {},
      { italic: 1, underline: 1, strikeOut: 1 },
      { 'italic unasked': 4, 'underline unasked': 3, 'strikeout unasked': 3 },
    ],
    [{ height: 14 }, {}, { 'too tall': 600, height: 300 }],
    [{ height: 18 }, {}, { height: 300, 'multiple down': 20 }],
    [{ height: 32 }, {}, { stretched: 50, 'multiple down': 40, 'multiple across': 40 }],
    [{ height: 32, quality: win.PROOF_QUALITY }, {}, { height: 2400 }],
    [{ height: -13 }, { internalLeading: 3 }, {}],
    [{ width: 17 }, {}, { width: 50, stretched: 50, 'multiple across': 40, 'uneven stretch': 800 }],
    [{}, { vertRes: 72 }, { aspect: 990 }],
  ])('for %o against %o', (request, fields, penalties) => {
    expect(
      chosen(gdiWith(font('A', 16, fields)), { faceName: 'a', height: 16, ...request }).penalties,
    ).toEqual(penalties);
  });

  test('for a vector font count only its distance from its own size', () => {
    const penaltiesAt = (height) =>
      chosen(new win.Gdi(), { faceName: 'Modern', charSet: 255, height }).penalties;
    expect([penaltiesAt(22), penaltiesAt(42)]).toEqual([{ 'scaled down': 20 }, { 'scaled up': 10 }]);
  });
});

describe('the choice', () => {
  test('goes to the earliest on a tie, and boot files come first', () => {
    const gdi = gdiWith(font('A', 16), font('B', 16));
    expect(chosen(gdi, {}).face).toBe('A');
    gdi.addFontResource(writeFnt(font('C', 16)), { role: 'oem' });
    expect(chosen(gdi, {}).face).toBe('C');
  });

  test('of an unknown name is by size', () => {
    const gdi = gdiWith(font('A', 13), font('B', 20));
    expect([13, 20, 26].map((height) => chosen(gdi, { faceName: 'Z', height }).face)).toEqual([
      'A',
      'B',
      'A',
    ]);
  });

  test('of a substitute reports the name that was asked for', () => {
    const gdi = gdiWith(font('A', 16), font('B', 13));
    gdi.setFontSubstitute('Old', 'B');
    const dc = contextFor(gdi, { faceName: 'OLD', height: 16 });
    expect([dc.getTextFace(), dc.getTextMetrics().height]).toEqual(['OLD', 13]);
  });

  test('falls back on the system font when nothing can be stretched enough', () => {
    expect(chosen(gdiWith(font('A', 3), font('System', 4)), { height: 90 })).toMatchObject({
      face: 'System',
      down: 1,
    });
  });

  test('is an error when there is no font', () => {
    expect(() => gdiWith().createDC(win.vga()).textOut(0, 0, 'a')).toThrow(
      expect.objectContaining({ code: 'no-font' }),
    );
  });

  test('stretches less across, and then down, to stay in 64 KB without RC_BIGFONT', () => {
    const sizeOn = (bigFont) =>
      contextFor(gdiWith(font('A', 16)), { height: 80 }, win.vga({ bigFont })).getTextExtent('a');
    expect([sizeOn(true), sizeOn(false)]).toEqual([
      { cx: 40, cy: 80 },
      { cx: 24, cy: 80 },
    ]);
  });
});

test('simulated styles show in the metrics', () => {
  const dc = contextFor(gdiWith(font('A', 16)), { height: 32, weight: 551, italic: true, underline: true });
  expect(dc.getTextMetrics()).toMatchObject({
    height: 32,
    ascent: 28,
    aveCharWidth: 17,
    weight: 700,
    overhang: 16,
    italic: 1,
    underlined: 255,
    struckOut: 0,
  });
  expect([dc.getCharWidth(65, 66), dc.getTextExtent('ab'), dc.getTextExtent('')]).toEqual([
    [33, 33],
    { cx: 50, cy: 32 },
    { cx: 0, cy: 0 },
  ]);
});

describe('the font table', () => {
  test('enumerates one font of each face, or all of one, until told to stop', () => {
    const dc = gdiWith(font('A', 13), font('B', 13), font('A', 16)).createDC(win.vga());
    expect([facesOf(dc), facesOf(dc, 'a'), facesOf(dc, 'Z')]).toEqual([
      ['A 13', 'B 13'],
      ['a 13', 'a 16'],
      [],
    ]);
    let calls = 0;
    expect([dc.enumFonts(null, () => calls++), calls]).toEqual([0, 1]);
  });

  test("lets a user's font replace a built-in face or substitute, for as long as it is loaded", () => {
    const gdi = new win.Gdi();
    const [courier, arial] = [writeFnt(font('Courier', 30)), writeFnt(font('Arial', 99))];
    const dc = contextFor(gdi, { faceName: 'Courier', height: 13 });
    const heights = [dc.getTextMetrics().height];
    for (const change of ['addFontResource', 'addFontResource', 'removeFontResource', 'removeFontResource']) {
      expect(gdi[change](courier.slice())).toBeTruthy();
      heights.push(dc.getTextMetrics().height);
    }
    expect([heights, gdi.removeFontResource(courier)]).toEqual([[13, 30, 30, 30, 13], false]);
    gdi.addFontResource(arial);
    expect(chosen(gdi, { faceName: 'Arial', height: 60 }).face).toBe('Arial');
  });
});
