import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { contextFor, rowsOf } from '../../support/fonts.js';

const gdi = new win.Gdi();

test('restoreDC brings back colours, font, mapping and clip, by level', () => {
  const dc = gdi.createDC(win.vga());
  const settings = () => [
    dc.getTextColor(),
    dc.getBkMode(),
    dc.getTextExtent('Hi'),
    dc.getMapMode(),
    dc.getClipBox(),
  ];
  const before = settings();
  const level = dc.saveDC();
  dc.setTextColor(0xff);
  dc.setBkMode(win.TRANSPARENT);
  dc.setTextCharacterExtra(9);
  dc.selectObject(gdi.createFont({ faceName: 'Courier' }));
  dc.intersectClipRect(1, 2, 3, 4);
  const changed = settings();
  dc.saveDC();
  dc.setMapMode(win.MM_TWIPS);
  expect([dc.restoreDC(-1), settings()]).toEqual([true, changed]);
  dc.saveDC();
  expect([dc.restoreDC(level), settings(), dc.restoreDC(-1)]).toEqual([true, before, false]);
});

test.each([
  ['a strike', { faceName: 'MS Sans Serif', height: 20, weight: 700, italic: true, underline: true }],
  ['strokes', { faceName: 'Modern', charSet: 255, height: 22, escapement: -80 }],
])('%s in a complex clip is the whole text, masked', (_, request) => {
  const [whole, clipped] = [false, true].map((clip) => {
    const dc = contextFor(gdi, request);
    if (clip)
      expect([dc.intersectClipRect(3, 2, 60, 22), dc.excludeClipRect(11, 6, 29, 13)]).toEqual([
        win.SIMPLEREGION,
        win.COMPLEXREGION,
      ]);
    dc.setBkColor(0xff);
    dc.textOut(0, 0, 'Whatever');
    return rowsOf(dc.surface);
  });
  const shows = (x, y) => x >= 3 && x < 60 && y >= 2 && y < 22 && !(x >= 11 && x < 29 && y >= 6 && y < 13);
  expect(clipped).toEqual(whole.map((row, y) => row.replace(/./g, (mark, x) => (shows(x, y) ? mark : '.'))));
});

describe('a memory context', () => {
  test('matches colours for the bitmap that it has', () => {
    const screen = gdi.createDC(win.vga());
    const dc = gdi.createCompatibleDC(screen);
    dc.selectObject(gdi.createBitmap(4, 4));
    expect([dc.setPixel(0, 0, 0xc0c0c0), dc.setPixel(0, 0, 0x808080)]).toEqual([0xffffff, 0]);
    dc.selectObject(gdi.createCompatibleBitmap(screen, 4, 4));
    expect([dc.setPixel(0, 0, 0x808080), screen.getPixel(0, 0), dc.getPixel(4, 0)]).toEqual([
      0x808080, 0xffffff, -1,
    ]);
  });

  test("refuses another display's bitmap, as a screen refuses any", () => {
    const [vga, vga256] = [gdi.createDC(win.vga()), gdi.createDC(win.vga256())];
    const bitmap = gdi.createCompatibleBitmap(vga256, 1, 1);
    expect(() => gdi.createCompatibleDC(vga).selectObject(bitmap)).toThrow(/monochrome or like the display/);
    expect(() => vga256.selectObject(bitmap)).toThrow(/createCompatibleDC/);
  });
});

test('a realized palette gives text any colour on vga256, and plain colours stay static', () => {
  const dc = gdi.createDC(win.vga256());
  const [brown, sand] = [win.RGB(120, 70, 20), win.RGB(240, 220, 170)];
  dc.selectPalette(gdi.createPalette([brown, 0xffffff, sand]));
  dc.setTextColor(win.PALETTEINDEX(0));
  dc.setBkColor(win.PALETTERGB(240, 220, 171));
  expect([dc.realizePalette(), dc.realizePalette()]).toEqual([2, 0]);
  dc.textOut(0, 0, 'Hi');
  expect(new Set(Array.from(dc.surface.toIndices(), (index) => dc.surface.palette[index]))).toEqual(
    new Set([brown, sand, 0xffffff]),
  );
  expect(dc.getNearestColor(brown)).toBe(win.RGB(128, 128, 0));
});

test('under a mapping mode fonts scale, stock fonts do not, and measures are logical', () => {
  const dc = contextFor(gdi, { faceName: 'Fixedsys', height: 150 });
  dc.setMapMode(win.MM_ANISOTROPIC);
  dc.setWindowExt(10, -10);
  expect([dc.getTextExtent('ab'), dc.explainFont().request.height]).toEqual([{ cx: 160, cy: 150 }, 15]);
  dc.setViewportExt(2, 2);
  expect([dc.getTextExtent('ab'), dc.explainFont().request.height]).toEqual([{ cx: 160, cy: 150 }, 30]);
  dc.selectObject(gdi.getStockObject(win.SYSTEM_FIXED_FONT));
  expect(dc.getTextExtent('ab')).toEqual({ cx: 80, cy: 75 });
});
