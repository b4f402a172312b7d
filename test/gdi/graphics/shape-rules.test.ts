// The rules that recordings of Windows 3.1 settled, each on a case small enough to work out from the rule.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arcPath } from '../../../gdi/graphics/arc.js';
import { Budget } from '../../../gdi/budget.js';
import { outline } from '../../../gdi/graphics/outline.js';
import { nibOf } from '../../../gdi/graphics/wide-pen.js';
import * as win from '../../../src/index.js';
import { art, gdi, inkBox, inked, openDC, points } from '../../support/pixels.js';
import { seeded } from '../../support/random-fonts.js';
import { block, call, metafile, pen as penRecord, select } from '../../support/sample-metafiles.js';

const RED = win.RGB(255, 0, 0);
const boxOf = (left, top, right, bottom) => ({ left, top, right, bottom });

function drawn(width, height, [style, penWidth], draw, display = win.vga) {
  const dc = openDC(width, height, display);
  dc.selectObject(gdi.createSolidBrush(RED));
  dc.selectObject(gdi.createPen(style, penWidth, 0));
  draw(dc);
  return dc;
}

const THIN = [win.PS_SOLID, 0];

test.each([
  [3, 2, [3, 0, 3, 1, 2, 2, 0, 2]],
  [2, 3, [2, 0, 2, 2, 1, 3, 0, 3]],
  [7, 5, [7, 0, 7, 1, 6, 2, 6, 3, 5, 4, 4, 4, 3, 5, 0, 5]],
])('the outline of radii %i and %i turns at %j', (across, down, turns) => {
  const path = outline(boxOf(-across, -down, across, down), Infinity, Infinity);
  expect(path.slice(0, turns.length)).toEqual(turns.map((value, at) => (at % 2 ? 0 - value : value)));
  // Where the quarters meet, no point stands twice.
  expect(path).toHaveLength(4 * (turns.length - 2));
});

describe('an arc', () => {
  const cut = (x3, y3, x4, y4) =>
    arcPath(boxOf(0, 0, 14, 10), { x: x3, y: y3 }, { x: x4, y: y4 }, new Budget());

  test("ends on the pixel beside each radial that is nearer to the radial's own point", () => {
    expect(cut(14, 5, 7, 0)).toEqual([14, 5, 14, 4, 13, 3, 13, 2, 12, 1, 11, 1, 10, 0, 7, 0, 7, 0]);
    expect(cut(9, -1, 7, 0).slice(0, 2)).toEqual([9, 0]);
    expect(cut(8, 2, 7, 0).slice(0, 2)).toEqual([8, 0]);
  });

  test('between radials that cut one straight stretch is a sliver one way round, and nearly all the other', () => {
    expect(cut(9, 0, 8, 0)).toEqual([9, 0, 8, 0]);
    expect(cut(8, 0, 9, 0)).toHaveLength(2 * (28 + 2));
    expect(cut(9, 0, 9, 0)).toHaveLength(2 * (28 + 2));
  });

  test.each([
    ['a radius is 0', [2, 2, 4, 12, 9, 0, 0, 0]],
    ['the start is the centre', [0, 0, 12, 12, 5, 5, 0, 0]],
    ['the end is the centre', [0, 0, 12, 12, 0, 0, 5, 5]],
  ])('is not drawn if %s', (_, arc) => {
    for (const kind of ['arc', 'chord', 'pie'])
      expect(inked(drawn(14, 14, [win.PS_SOLID, 3], (dc) => dc[kind](...arc)))).toEqual([]);
  });

  test('inside the frame is the wide arc of a smaller box', () => {
    const radials = [30, 3, 0, 20];
    const inside = drawn(30, 24, [win.PS_INSIDEFRAME, 5], (dc) => dc.pie(0, 0, 30, 24, ...radials));
    expect(art(inside)).toEqual(
      art(drawn(30, 24, [win.PS_SOLID, 5], (dc) => dc.pie(2, 2, 28, 22, ...radials))),
    );
  });
});

describe('a wide pen', () => {
  test('over 5 wide has sixteen corners, and is exactly as wide as asked', () => {
    expect(nibOf(7, 7).xs).toEqual([-4, -3, -2, -1, 1, 2, 3, 3, 3, 3, 2, 1, -1, -2, -3, -4]);
    expect(nibOf(7, 7).ys).toEqual([-1, -2, -3, -4, -4, -3, -2, -1, 1, 2, 3, 3, 3, 3, 2, 1]);
    expect(inkBox(drawn(30, 20, [win.PS_SOLID, 7], (dc) => dc.polyline(points(10, 10, 20, 10))))).toEqual([
      6, 6, 23, 13,
    ]);
  });

  test('draws a segment of no length', () => {
    const dc = drawn(5, 5, [win.PS_SOLID, 3], (it) => it.polyline(points(2, 2, 2, 2)));
    expect(art(dc)).toEqual(['.....', '.###.', '.###.', '.###.', '.....']);
  });

  test('mixes once where a polyline bends or crosses itself', () => {
    const [copied, inverted] = [win.R2_COPYPEN, win.R2_NOT].map((mode) =>
      drawn(40, 40, [win.PS_SOLID, 8], (dc) => {
        dc.setROP2(mode);
        dc.polyline(points(5, 8, 33, 30, 30, 6, 6, 33));
      }),
    );
    expect(art(inverted)).toEqual(art(copied));
    expect(art(copied)[18][19]).toBe('#');
  });

  test.each([
    [3, '####rrrrrrrr###'],
    [4, '####rrrrrrr####'],
  ])('4 wide round a corner of %i leaves the row %s', (corner, row) => {
    const dc = drawn(15, 15, [win.PS_SOLID, 4], (it) => it.roundRect(2, 2, 14, 14, corner, corner));
    expect(art(dc)[7]).toBe(row);
  });
});

describe('a pen inside the frame', () => {
  const side = fc.integer({ min: 1, max: 40 });

  test('stays within what a thin pen covers, and lacks only pixels of the lower right', () => {
    const property = fc.property(side, side, fc.integer({ min: 2, max: 9 }), (width, height, penWidth) => {
      fc.pre(width * height > 1);
      const [thin, framed] = [THIN, [win.PS_INSIDEFRAME, penWidth]].map(
        (pen) => new Set(inked(drawn(42, 42, pen, (dc) => dc.ellipse(0, 0, width, height)))),
      );
      expect([...framed].filter((pixel) => !thin.has(pixel))).toEqual([]);
      const lacking = [...thin].filter((pixel) => !framed.has(pixel)).map((pixel) => pixel.split(','));
      expect(lacking.filter(([x, y]) => 2 * x < width - 2 || 2 * y < height - 2)).toEqual([]);
    });
    fc.assert(property, seeded(60));
  });

  test('leaves the brush an ellipse smaller by its width', () => {
    const dc = drawn(9, 7, [win.PS_INSIDEFRAME, 2], (it) => it.ellipse(0, 0, 9, 7));
    expect(art(dc).slice(1, 4)).toEqual(['.#######.', '###rrr###', '##rrrrr##']);
  });
});

describe('under R2_NOT', () => {
  const inverted = (draw) =>
    art(
      drawn(5, 4, THIN, (dc) => {
        dc.setROP2(win.R2_NOT);
        draw(dc);
      }),
    );

  test('a rectangle touches no pixel twice, however thin', () => {
    expect(inverted((dc) => dc.rectangle(0, 0, 4, 3))).toEqual(['####.', '####.', '####.', '.....']);
    expect(inverted((dc) => dc.rectangle(1, 0, 2, 3))).toEqual(['.#...', '.#...', '.#...', '.....']);
    expect(inverted((dc) => dc.rectangle(1, 1, 5, 2))).toEqual(['.....', '.####', '.....', '.....']);
  });

  test('a polygon mixes twice where its pen and fill overlap', () => {
    const square = points(0, 0, 3, 0, 3, 2, 0, 2);
    expect(inverted((dc) => dc.polygon(square))).toEqual(['...#.', '.###.', '####.', '.....']);
  });
});

describe('dashes', () => {
  const DOTTED = [win.PS_DOT, 0];

  test('carry on from segment to segment of a polyline, but start again with each LineTo', () => {
    expect(art(drawn(16, 1, DOTTED, (dc) => dc.polyline(points(0, 0, 6, 0, 16, 0))))).toEqual([
      '####....####....',
    ]);
    expect(art(drawn(16, 1, DOTTED, (dc) => [6, 16].forEach((x) => dc.lineTo(x, 0))))).toEqual([
      '####..####....##',
    ]);
  });

  test('on the Hercules go by length, and carry on through segments that leave the screen', () => {
    const row = (...path) => art(drawn(16, 1, DOTTED, (dc) => dc.polyline(points(...path)), win.hercules))[0];
    expect(row(0, 0, 5, 0, 16, 0)).toBe('####...####...##');
    expect(row(-3, 0, 2, 0, 9, 0, 30, 0)).toBe('#...####...####.');
  });
});

describe('numbers that Windows accepted', () => {
  test('pen style 7 draws nothing, in a metafile too', () => {
    const shape = (dc) => dc.rectangle(0, 0, 5, 4);
    expect(art(drawn(6, 5, [7, 3], shape))).toEqual(art(drawn(6, 5, [win.PS_NULL, 0], shape)));
    const file = win.readMetaFile(metafile([penRecord(7, 1), select(0), call('LineTo', 5, 0)]));
    expect(inked(drawn(6, 1, THIN, (dc) => win.playMetaFile(gdi, dc, file)))).toEqual([]);
  });

  test('hatch 6 is solid', () => {
    const dc = openDC(3, 2);
    dc.fillRect(boxOf(0, 0, 3, 2), gdi.createHatchBrush(6, RED));
    expect(art(dc)).toEqual(['rrr', 'rrr']);
  });

  test.each([0, 3])('fill mode %i is kept, and fills as ALTERNATE', (mode) => {
    const dc = drawn(6, 1, [win.PS_NULL, 0], (it) => it.setPolyFillMode(mode));
    dc.polyPolygon([points(0, 0, 4, 0, 4, 1, 0, 1), points(2, 0, 6, 0, 6, 1, 2, 1)]);
    expect([dc.getPolyFillMode(), ...art(dc)]).toEqual([mode, 'rr..rr']);
  });
});

describe('a scene', () => {
  const played = (...calls) => win.playScene({ surface: { width: 12, height: 10 }, calls });
  const filled = (...region) => played(['FillRgn', region, { color: 0 }]);
  const noPen = [win.NULL_PEN, win.BLACK_BRUSH].map((object) => ['SelectStockObject', object]);

  test.each([
    ['CreateRoundRectRgn', 'RoundRect', [1, 1, 12, 9, 6, 4]],
    ['CreateEllipticRgn', 'Ellipse', [11, 9, 1, 0]],
  ])('fills with %s what %s does with no pen', (region, shape, values) => {
    expect(inked(filled(region, ...values))).toEqual(inked(played(...noPen, [shape, ...values])));
    expect(inked(filled(region, ...values)).length).toBeGreaterThan(40);
  });

  test('takes nothing off a rounded region with no corner', () => {
    expect(inkBox(filled('CreateRoundRectRgn', 1, 2, 8, 9, 0, 4))).toEqual([1, 2, 8, 9]);
    expect(inkBox(filled('CreateRectRgn', 1, 2, 8, 9))).toEqual([1, 2, 8, 9]);
  });

  test('fills a polygon region by its own mode', () => {
    const twiceRound = [0, 1].flatMap(() => [
      [0, 0],
      [3, 0],
      [3, 2],
      [0, 2],
    ]);
    const counts = [win.ALTERNATE, win.WINDING].map(
      (mode) => inked(filled('CreatePolygonRgn', twiceRound, mode)).length,
    );
    expect(counts).toEqual([0, 6]);
  });

  test('plays a metafile given in hex', () => {
    const hex = Buffer.from(metafile([block(2, 3, 4, 5)])).toString('hex');
    expect(inkBox(played(['PlayMetaFile', hex]))).toEqual([2, 3, 6, 8]);
  });

  test.each([
    [['PlayMetaFile', '01g0'], /two hex digits/],
    [['FillRgn', ['CreateStarRgn'], {}], /CreatePolygonRgn, found "CreateStarRgn"/],
    [['FillRgn', ['CreateEllipticRgn', 1, 2], {}], /4 arguments for the region, found 2/],
  ])('refuses %j', (wrong, message) => {
    expect(() => played(wrong)).toThrow(message);
  });
});
