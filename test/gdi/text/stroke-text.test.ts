import { expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { contextFor, gdiWith, rowsOf, strike } from '../../support/fonts.js';

const ELL = strike([{ width: 4, runs: [[0, 0, 0, 4, 3, 4]] }], {
  vector: true,
  version: 0x100,
  pixHeight: 4,
  ascent: 3,
  firstChar: 76,
});

function drawn(request, x, y, text, [width, height]) {
  const dc = contextFor(gdiWith(ELL), { height: 4, ...request }, win.vga({ width, height }));
  dc.textOut(x, y, text);
  return rowsOf(dc.surface);
}

test("a run leaves out its last point, and the design's bottom line is pulled into the cell", () => {
  expect(drawn({}, 0, 0, 'LL', [8, 5])).toEqual(['#...#...', '#...#...', '#...#...', '###.###.', '........']);
});

test('strokes scale, and stay one pixel wide', () => {
  expect(drawn({ height: 6, width: 8 }, 0, 0, 'L', [8, 6]).slice(4)).toEqual(['#.......', '######..']);
});

test('bold draws twice, and italic moves the points', () => {
  expect(drawn({ weight: 700 }, 0, 0, 'L', [5, 4])).toEqual(['##...', '##...', '##...', '####.']);
  expect(drawn({ italic: true }, 0, 0, 'L', [5, 4])).toEqual(['..#..', '.#...', '.#...', '###..']);
});

test('neither widens the steps: both add to the extent once', () => {
  expect(contextFor(gdiWith(ELL), { height: 4, weight: 700, italic: true }).getTextExtent('LLL')).toEqual({
    cx: 15,
    cy: 4,
  });
});

test('escapement turns anticlockwise about the reference point', () => {
  expect(drawn({ escapement: 900 }, 0, 6, 'LL', [4, 7])).toEqual([
    '...#',
    '...#',
    '####',
    '....',
    '...#',
    '...#',
    '####',
  ]);
  expect(drawn({ escapement: 3600 }, 0, 0, 'L', [4, 4])).toEqual(drawn({}, 0, 0, 'L', [4, 4]));
});

test('turned text moves the current position along its baseline', () => {
  const dc = contextFor(gdiWith(ELL), { height: 4, escapement: 2700 });
  dc.setTextAlign(win.TA_UPDATECP);
  dc.textOut(0, 0, 'LL');
  expect(dc.getCurrentPosition()).toEqual({ x: 0, y: 8 });
});

test('a negative step counts as 0', () => {
  const [back, still] = [-7, 0].map((step) => {
    const dc = contextFor(new win.Gdi(), { faceName: 'Modern', charSet: win.OEM_CHARSET, height: 20 });
    dc.extTextOut(4, 0, 0, null, 'LTVI', [12, step, 15, 9]);
    return rowsOf(dc.surface);
  });
  expect(back).toEqual(still);
});
