import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { art, colorsOf, gdi, inkBox, inked, openDC, points } from '../../support/pixels.js';

const RED = win.RGB(255, 0, 0);

function drawn(width, height, draw, { pen, brush = gdi.createSolidBrush(RED) } = {}) {
  const dc = openDC(width, height);
  dc.selectObject(brush);
  if (pen) dc.selectObject(pen);
  draw(dc);
  return dc;
}

const noPen = gdi.getStockObject(win.NULL_PEN);

describe('a rectangle', () => {
  test('has the pen on its outermost pixels', () => {
    expect(art(drawn(5, 4, (dc) => dc.rectangle(0, 0, 4, 3)))).toEqual(['####.', '#rr#.', '####.', '.....']);
  });

  test('is a pixel smaller without a pen', () => {
    expect(inkBox(drawn(9, 9, (dc) => dc.rectangle(1, 1, 6, 5), { pen: noPen }))).toEqual([1, 1, 5, 4]);
  });

  test.each([
    [win.PS_SOLID, [4, 4, 16, 16]],
    [win.PS_INSIDEFRAME, [5, 5, 15, 15]],
  ])('with a wide pen of style %i covers %j', (style, box) => {
    const pen = gdi.createPen(style, 3, 0);
    expect(inkBox(drawn(20, 20, (dc) => dc.rectangle(5, 5, 15, 15), { pen }))).toEqual(box);
  });
});

test('an ellipse fills its box, and is its own mirror image', () => {
  const side = fc.integer({ min: 3, max: 60 });
  const property = fc.property(side, side, (width, height) => {
    const dc = drawn(width, height, (it) => it.ellipse(0, 0, width, height));
    expect(inkBox(dc)).toEqual([0, 0, width, height]);
    expect(art(dc).toReversed()).toEqual(art(dc));
  });
  fc.assert(property, { seed: 3 });
});

test('an arc runs anticlockwise, a chord closes it, and a pie reaches the centre', () => {
  const quarter = [0, 0, 41, 41, 41, 20, 20, 0];
  const [arc, chord, pie] = ['arc', 'chord', 'pie'].map((call) =>
    drawn(41, 41, (dc) => dc[call](...quarter)),
  );
  for (const dc of [chord, pie]) expect(inkBox(dc)).toEqual([20, 0, 41, 21]);
  expect(inked(chord)).toEqual(expect.arrayContaining(inked(arc)));
  const nearRimAndCentre = (dc) => [art(dc)[8][32], art(dc)[17][23]].join('');
  expect([arc, chord, pie].map(nearRimAndCentre)).toEqual(['..', 'r.', 'rr']);
});

test.each([
  [win.ALTERNATE, 'rr..rr'],
  [win.WINDING, 'rrrrrr'],
])('in fill mode %i two polygons that turn the same way give %s', (mode, row) => {
  const dc = drawn(6, 1, (it) => it.setPolyFillMode(mode), { pen: noPen });
  dc.polyPolygon([points(0, 0, 4, 0, 4, 1, 0, 1), points(2, 0, 6, 0, 6, 1, 2, 1)]);
  expect(art(dc)).toEqual([row]);
});

test.each([
  [win.OPAQUE, '####rrrr####rrrr'],
  [win.TRANSPARENT, '####....####....'],
])("a dotted pen's gaps follow background mode %i", (mode, row) => {
  const dc = drawn(16, 1, (it) => it.setBkMode(mode), { pen: gdi.createPen(win.PS_DOT, 0, 0) });
  dc.setBkColor(RED);
  dc.lineTo(16, 0);
  expect(art(dc)).toEqual([row]);
});

test('each ROP2 mode is its own truth table', () => {
  for (let mode = 1; mode <= 16; mode++) {
    const dc = openDC(4, 1, win.hercules);
    dc.setPixel(0, 0, 0);
    dc.setPixel(2, 0, 0);
    dc.setROP2(mode);
    for (let x = 0; x < 4; x++) dc.setPixel(x, 0, x < 2 ? 0 : 0xffffff);
    expect(colorsOf(dc).reduce((table, color, x) => table | ((color & 1) << x), 0)).toBe(mode - 1);
  }
});

test('a hatch repeats every eight pixels from the brush origin', () => {
  const brush = gdi.createHatchBrush(win.HS_VERTICAL, RED);
  const rowAt = (origin) => {
    const dc = drawn(16, 1, (it) => it.setBrushOrg(origin, 0), { brush });
    dc.patBlt(0, 0, 16, 1, win.PATCOPY);
    return art(dc)[0];
  };
  expect([0, 1].map(rowAt)).toEqual(['....r.......r...', '.....r.......r..']);
});

test('a flood stops at its border', () => {
  const dc = drawn(7, 3, (it) => it.polyline(points(3, 0, 3, 3)));
  expect([dc.floodFill(0, 1, 0), dc.floodFill(3, 1, 0)]).toEqual([true, false]);
  expect(art(dc)).toEqual(['rrr#...', 'rrr#...', 'rrr#...']);
});
