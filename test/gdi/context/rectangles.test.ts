import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { art, gdi, openDC } from '../../support/pixels.js';
import { seeded } from '../../support/random-fonts.js';

const rect = (left, top, right, bottom) => ({ left, top, right, bottom });
const DISPLAYS = [win.hercules, win.vga, win.vga256, win.trueColor];
const rgbaOf = ({ surface }) => [...new Uint32Array(surface.toRgba().buffer)];
const blackOf = (dc) =>
  rgbaOf(dc)
    .map((color) => (color & 0xffffff ? '.' : '#'))
    .join('')
    .match(new RegExp(`.{${dc.surface.width}}`, 'g'));

describe.each(DISPLAYS)('on display %#', (display) => {
  test('invertRect inverts, and a second call undoes it', () => {
    const dc = openDC(4, 3, display);
    dc.invertRect(rect(1, 1, 3, 3));
    expect(blackOf(dc)).toEqual(['....', '.##.', '.##.']);
    dc.invertRect(rect(0, 2, 4, 3));
    expect(blackOf(dc)).toEqual(['....', '.##.', '#..#']);
  });

  test('drawFocusRect inverts every other pixel once, whatever the colours, and leaves the settings', () => {
    const dc = openDC(6, 4, display);
    dc.setTextColor(0xffffff);
    dc.setBkColor(0x0000ff);
    dc.drawFocusRect(rect(0, 0, 6, 4));
    expect(blackOf(dc)).toEqual(['.#.#.#', '#.....', '.....#', '#.#.#.']);
    const white = gdi.getStockObject(win.WHITE_BRUSH);
    expect([dc.setTextColor(0), dc.getBkColor(), dc.selectObject(white)]).toEqual([
      0xffffff,
      0x0000ff,
      white,
    ]);
    dc.drawFocusRect(rect(0, 0, 6, 4));
    expect(blackOf(dc).join('')).not.toContain('#');
  });

  test('scrollDC moves what lies in both rectangles, and answers with what it uncovered', () => {
    const [size, edge, step] = [12, fc.integer({ min: -2, max: 14 }), fc.integer({ min: -13, max: 13 })];
    const anyRect = fc
      .tuple(edge, edge, edge, edge)
      .map(([a, b, c, d]) => rect(Math.min(a, c), Math.min(b, d), Math.max(a, c), Math.max(b, d)));
    const has = ({ left, top, right, bottom }, x, y) => x >= left && x < right && y >= top && y < bottom;
    const property = fc.property(
      step,
      step,
      fc.option(anyRect),
      fc.option(anyRect),
      anyRect,
      (dx, dy, scroll, clip, hole) => {
        const dc = openDC(size, size, display);
        dc.textOut(0, -3, 'W&');
        dc.excludeClipRect(hole.left, hole.top, hole.right, hole.bottom);
        const [before, box] = [rgbaOf(dc), dc.getClipBox()];
        const { region } = dc.scrollDC(dx, dy, scroll, clip);
        const isAllowed = (x, y) => has(box, x, y) && has(clip ?? box, x, y) && !has(hole, x, y);
        const isScrolled = (x, y) => has(scroll ?? box, x, y);
        const expected = before.map((color, at) => {
          const [x, y] = [at % size, Math.floor(at / size)];
          if (!isAllowed(x, y)) return [color, false];
          if (isScrolled(x - dx, y - dy) && isAllowed(x - dx, y - dy))
            return [before[at - dy * size - dx], false];
          return [color, isScrolled(x, y) || isScrolled(x - dx, y - dy)];
        });
        expect(
          rgbaOf(dc).map((color, at) => [color, region.contains(at % size, Math.floor(at / size))]),
        ).toEqual(expected);
        expect(dc.getClipBox()).toEqual(box);
      },
    );
    fc.assert(property, seeded(60));
  });
});

test('frameRect paints a border inside the rectangle, and none for one that is inside out', () => {
  const dc = openDC(7, 4);
  const red = gdi.createSolidBrush(0x0000ff);
  for (const frame of [rect(0, 0, 4, 4), rect(5, 1, 6, 3), rect(7, 4, 6, 0)]) dc.frameRect(frame, red);
  expect(art(dc)).toEqual(['rrrr...', 'r..r.r.', 'r..r.r.', 'rrrr...']);
});

test('scrollDC takes and gives logical units, and its region is in pixels', () => {
  const dc = openDC(4, 6);
  dc.setPixel(1, 4, 0);
  dc.setMapMode(win.MM_ANISOTROPIC);
  dc.setWindowExt(10, -10);
  const uncovered = dc.scrollDC(0, 20);
  expect(art(dc)[2]).toBe('.#..');
  expect([uncovered.region.box, uncovered.rect]).toEqual([rect(0, 4, 4, 6), rect(0, -40, 40, -60)]);
  expect(dc.getWindowExt()).toEqual({ cx: 10, cy: -10 });
});
