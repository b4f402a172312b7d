import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { art, colorsOf, gdi, openDC } from '../../support/pixels.js';

const [RED, GREEN, BLUE] = [0x0000ff, 0x00ff00, 0xff0000];

describe('regions', () => {
  const edge = fc.integer({ min: -2, max: 14 });
  const operation = fc.constantFrom(
    [win.RGN_AND, (a, b) => a && b],
    [win.RGN_OR, (a, b) => a || b],
    [win.RGN_XOR, (a, b) => a !== b],
    [win.RGN_DIFF, (a, b) => a && !b],
  );
  const between = (at, one, other) => at >= Math.min(one, other) && at < Math.max(one, other);

  test('combine as sets of pixels do, and clip to just those', () => {
    const steps = fc.array(fc.tuple(operation, fc.tuple(edge, edge, edge, edge)), { maxLength: 8 });
    const property = fc.property(steps, (made) => {
      let region = gdi.createRectRgn(0, 0, 12, 12);
      let wanted = Array.from({ length: 144 }, () => true);
      for (const [[mode, keeps], [left, top, right, bottom]] of made) {
        region = gdi.combineRgn(region, gdi.createRectRgn(left, top, right, bottom), mode);
        const covers = (at) => between(at % 12, left, right) && between(Math.floor(at / 12), top, bottom);
        wanted = wanted.map((was, at) => keeps(was, covers(at)));
      }
      const dc = openDC(12, 12);
      dc.selectClipRgn(region);
      dc.patBlt(0, 0, 12, 12, win.BLACKNESS);
      expect(colorsOf(dc).map((color) => color === 0)).toEqual(wanted);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  test('are framed on the inside', () => {
    const dc = openDC(6, 4);
    dc.frameRgn(gdi.createRectRgn(0, 0, 6, 3), gdi.createSolidBrush(RED), 2, 1);
    expect(art(dc)).toEqual(['rrrrrr', 'rr..rr', 'rrrrrr', '......']);
  });
});

describe.each([win.vga, win.vga256])('blits %#', (display) => {
  const picture = { width: 2, height: 2, palette: null, pixels: Uint32Array.of(RED, GREEN, BLUE, 0) };

  test('stretch a picture, and mirror it by a negative width', () => {
    const dc = openDC(6, 2, display);
    dc.stretchDIBits(0, 0, 4, 2, 0, 0, 2, 2, picture);
    expect(art(dc)).toEqual(['rrgg..', 'bb##..']);
    dc.stretchDIBits(6, 0, -6, 2, 0, 0, 2, 2, picture);
    expect(art(dc).map((row) => row.slice(1, 3) + row.slice(4))).toEqual(['ggrr', '##bb']);
  });

  test("count a picture's rows from the bottom", () => {
    const dc = openDC(2, 1, display);
    dc.setDIBitsToDevice(0, 0, 2, 1, 0, 0, picture);
    expect(art(dc)).toEqual(['b#']);
  });

  test('may overlap their source', () => {
    const dc = openDC(3, 3, display);
    dc.setDIBitsToDevice(0, 0, 2, 2, 0, 0, picture);
    dc.bitBlt(1, 1, 2, 2, dc, 0, 0, win.SRCCOPY);
    expect(art(dc)).toEqual(['rg.', 'brg', '.b#']);
  });

  test('give a monochrome source the text and background colours', () => {
    const dc = openDC(3, 1, display);
    const memory = gdi.createCompatibleDC(dc);
    memory.selectObject(gdi.createBitmap(3, 1, Uint8Array.of(0b0100_0000, 0)));
    dc.setTextColor(RED);
    dc.setBkColor(BLUE);
    dc.bitBlt(0, 0, 3, 1, memory, 0, 0, win.SRCCOPY);
    expect(art(dc)).toEqual(['rbr']);
  });
});

test.each([
  ['no fields at all', undefined],
  ['no pixels', { width: 1, height: 1, palette: null }],
  ['no width', { height: 1, palette: null, pixels: new Uint32Array(1) }],
  ['no height', { width: 1, palette: null, pixels: new Uint32Array(1) }],
  ['pixels that are no array', { width: 1, height: 1, palette: null, pixels: new ArrayBuffer(4) }],
])('refuses, by name, a picture with %s', (_, picture) => {
  const dc = new win.Gdi().createDC(win.vga({ width: 1, height: 1 }));
  expect(() => dc.stretchDIBits(0, 0, 1, 1, 0, 0, 1, 1, picture)).toThrow('the picture must be');
});
