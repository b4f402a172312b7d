import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Allowance } from '../../../gdi/truetype/allowance.js';
import { Crossings } from '../../../gdi/truetype/scan/crossings.js';
import { boxOf, fillOutline } from '../../../gdi/truetype/scan/fill.js';
import { Polygon } from '../../../gdi/truetype/scan/polygon.js';
import { seeded } from '../../support/random-fonts.js';
import { rectangle } from '../../support/truetype.js';
import { rowsOf } from './support.js';

// Coordinates are 64ths of a pixel, so pixel centres are at 32, 96, 160 and so on.

function outlineOf(contours, switches = {}) {
  const points = contours.flat();
  let count = 0;
  return {
    pointCount: points.length,
    x: Int32Array.from(points, (point) => point[0]),
    y: Int32Array.from(points, (point) => point[1]),
    onCurve: Uint8Array.from(points, (point) => (point[2] === 'off' ? 0 : 1)),
    contourCount: contours.length,
    contourEnds: Int32Array.from(contours, (contour) => (count += contour.length) - 1),
    advance: 0,
    dropoutControl: false,
    omitStubs: false,
    xSize: 12,
    ySize: 12,
    isNewer: false,
    allowance: new Allowance(),
    ...switches,
  };
}

const filled = (contours, switches) => rowsOf(fillOutline(outlineOf(contours, switches))).join(' ');
const DROPOUT = { dropoutControl: true };
const NO_STUBS = { dropoutControl: true, omitStubs: true };
/** Contours of one point widen the box and draw nothing. */
const frame = (width, height) => [[[0, 0]], [[64 * width, 64 * height]]];

describe('the box', () => {
  test('takes in the centres that the points reach, those off the curve too', () => {
    expect(boxOf(outlineOf([rectangle(-32, -96, 96, 32)]))).toMatchObject({
      left: -1,
      top: 1,
      width: 3,
      height: 3,
    });
    expect(boxOf(outlineOf([rectangle(-31, -95, 95, 31)]))).toMatchObject({
      left: 0,
      top: 0,
      width: 1,
      height: 1,
    });
    expect(
      boxOf(
        outlineOf([
          [
            [0, 0],
            [64, 640, 'off'],
            [128, 0],
          ],
        ]),
      ).top,
    ).toBe(10);
    expect(boxOf(outlineOf([]))).toMatchObject({ width: 0, height: 0 });
  });

  test('has no row for a glyph between two rows, except in a newer font', () => {
    const dash = [rectangle(0, 40, 192, 60)];
    expect([filled(dash, DROPOUT), filled(dash, { ...DROPOUT, isNewer: true })]).toEqual(['', '###']);
  });
});

describe('curves', () => {
  function verticesOf(contour) {
    const polygon = new Polygon();
    polygon.trace(outlineOf([contour]), 0, contour.length - 1, 0, 0);
    return Array.from({ length: polygon.count }, (_, at) => [polygon.x[at], polygon.y[at]]);
  }
  const arch = (height) =>
    verticesOf([
      [0, 0],
      [5000, height, 'off'],
      [10000, 0],
    ]);

  test('are cut into more chords the more they bend, up to 256', () => {
    const chords = [32, 33, 128, 129, 515, 516, 9000, 900_000].map((height) => arch(height).length - 1);
    expect(chords).toEqual([2, 4, 4, 8, 8, 16, 64, 256]);
  });

  test('have vertices rounded to 64ths, a half upward', () => {
    expect(arch(-36)).toEqual([
      [0, 0],
      [2500, -13],
      [5000, -18],
      [7500, -13],
      [10000, 0],
    ]);
  });

  test('pass between two control points, and start before the first if need be', () => {
    const ring = verticesOf([
      [0, 0, 'off'],
      [0, 21, 'off'],
      [21, 21],
      [21, 21],
      [21, 0, 'off'],
    ]);
    expect(ring).toEqual([
      [11, 0],
      [3, 3],
      [0, 11],
      [5, 19],
      [21, 21],
      [19, 5],
    ]);
  });
});

describe('the fill', () => {
  test('inks centres that are inside the outline or on it', () => {
    expect(
      filled([
        [
          [32, 32],
          [32, 160],
          [160, 32],
        ],
      ]),
    ).toBe('#.. ##. ###');
    expect(
      filled([
        [
          [96, 32],
          [32, 96],
          [96, 160],
          [160, 96],
        ],
      ]),
    ).toBe('.#. ### .#.');
    expect(
      filled([
        [
          [33, 33],
          [33, 160],
          [160, 33],
        ],
        ...frame(3, 3),
      ]),
    ).toBe('... .#. ...');
  });

  test('leaves holes, but keeps overlapping and reversed contours', () => {
    const [outer, inner] = [rectangle(0, 0, 192, 192), rectangle(64, 64, 128, 128)];
    expect(filled([outer, inner.toReversed()])).toBe('### #.# ###');
    expect(filled([outer, inner])).toBe('### ### ###');
    expect(filled([outer.toReversed()])).toBe('### ### ###');
  });

  test('copes with many strokes in a row, in any order, and with spans of many bytes', () => {
    const comb = Array.from({ length: 40 }, (_, at) => 128 * ((at * 7) % 40)).map((x) =>
      rectangle(x, 64, x + 64, 128),
    );
    expect(filled([...comb, rectangle(192, 0, 4800, 64)])).toBe(
      `${'#.'.repeat(39)}# ...${'#'.repeat(72)}....`,
    );
  });
});

describe('a vertex on a line', () => {
  const STEPS = { up: [0, 9], down: [0, -9], right: [9, 0], left: [-9, 0] };

  /** What a vertex on row 1 or column 1, and just before pixel 1's centre along it, adds to that line. */
  function added(lines, [inX, inY], [outX, outY]) {
    const [x, y] = lines === 'rows' ? [90, 96] : [96, 90];
    const ends = [
      [x + outX, y + outY],
      [x - inX, y - inY],
    ];
    // The rest of the contour crosses the line far away.
    const far = ends.map((end) => end.with(lines === 'rows' ? 0 : 1, 900));
    const contour = [ends[1], [x, y], ends[0], ...far];
    const crossings = new Crossings();
    crossings.find(outlineOf([contour]), 0, 0, 16, 16);
    const { entries, counts, room } = crossings[lines];
    const has = (list, pixel) => entries.subarray(list * room, list * room + counts[list]).includes(pixel);
    return (has(2, 1) ? 'open' : '') + (has(3, 1) ? 'close' : '');
  }

  test('opens or closes if the outline goes on through it', () => {
    expect(added('rows', STEPS.up, STEPS.up)).toBe('open');
    expect(added('rows', STEPS.down, STEPS.down)).toBe('close');
    expect(added('columns', STEPS.left, STEPS.left)).toBe('open');
    expect(added('columns', STEPS.right, STEPS.right)).toBe('close');
  });

  test('does both at a tip that turns clockwise or doubles back, and else neither', () => {
    expect(added('rows', [9, 9], [9, -9])).toBe('openclose');
    expect(added('rows', [-9, 9], [-9, -9])).toBe('');
    expect(added('rows', STEPS.down, STEPS.up)).toBe('openclose');
    expect(added('columns', [9, -9], [-9, -9])).toBe('openclose');
    expect(added('columns', [9, 9], [-9, 9])).toBe('');
    expect(added('columns', STEPS.left, STEPS.right)).toBe('openclose');
  });

  test('at the end of an edge along the line takes that edge in, if the ink is beside it', () => {
    expect(filled([rectangle(32, 32, 160, 96)])).toBe('### ###');
    expect(filled([rectangle(0, 0, 320, 320), rectangle(96, 96, 224, 224).reverse()])).toBe(
      '##### ##### ##.## ##### #####',
    );
    expect(filled([rectangle(32, 40, 160, 60), ...frame(3, 2)], DROPOUT)).toBe('... ###');
  });
});

describe('dropout control', () => {
  const stem = [rectangle(100, 0, 120, 192), ...frame(3, 3)];
  const bar = [rectangle(0, 100, 192, 120), ...frame(3, 3)];

  test('inks the left or the lower pixel of a stroke that passes between two', () => {
    expect([filled(stem), filled(stem, DROPOUT), filled(bar, DROPOUT)]).toEqual([
      '... ... ...',
      '.#. .#. .#.',
      '... ### ...',
    ]);
  });

  test('stays in the box', () => {
    expect(filled([rectangle(0, 0, 20, 128), rectangle(128, 0, 192, 20), ...frame(3, 2)], DROPOUT)).toBe(
      '#.. #.#',
    );
  });

  test('does nothing if the other pixel is inked', () => {
    expect(filled([...stem, rectangle(128, 64, 192, 128)], DROPOUT)).toBe('.#. ..# .#.');
    expect(filled([...bar, rectangle(64, 128, 128, 192)], DROPOUT)).toBe('.#. #.# ...');
  });

  test('can leave out the ends of a stroke', () => {
    expect([filled(stem, NO_STUBS), filled(bar, NO_STUBS)]).toEqual(['... .#. ...', '... .#. ...']);
  });

  test('leaves rows alone from 48 pixels per em, if they are square and the font is old', () => {
    const at = (contours, xSize, ySize, isNewer) =>
      filled(contours, { ...DROPOUT, xSize, ySize, isNewer }).includes('#');
    expect([
      at(stem, 47, 47),
      at(stem, 48, 48),
      at(stem, 64, 48),
      at(stem, 48, 48, true),
      at(bar, 48, 48),
    ]).toEqual([true, false, true, true, true]);
  });

  test("inks a narrow glyph's whole column, except in a newer font", () => {
    const colon = [rectangle(40, 0, 60, 64), rectangle(40, 128, 60, 192)];
    expect([filled(colon), filled(colon, NO_STUBS), filled(colon, { ...NO_STUBS, isNewer: true })]).toEqual([
      '. . .',
      '# # #',
      '# . #',
    ]);
  });

  test('loses the last stroke of a crowded column', () => {
    // The vertex at 96, 96 is on a centre and goes straight on. The outline reverses twice, and so has room for two.
    const hook = (y) => [
      [0, y],
      [96, y],
      [192, y],
      [192, 0],
      [0, 0],
    ];
    const opensOf = (contour) => {
      const crossings = new Crossings();
      crossings.find(outlineOf([contour]), 0, 0, 3, 2);
      return crossings.columns.pairCount(1);
    };
    expect([opensOf(hook(97)), opensOf(hook(96))]).toEqual([1, 0]);
  });
});

describe('any outline', () => {
  const coordinate = fc.oneof(
    fc.integer({ min: -20, max: 40 }).map((value) => 16 * value),
    fc.integer({ min: -320, max: 640 }),
  );
  const point = fc.tuple(coordinate, coordinate, fc.constantFrom('on', 'off'));
  const contours = fc.array(fc.array(point, { minLength: 1, maxLength: 7 }), { minLength: 1, maxLength: 3 });
  const switches = fc.record({
    dropoutControl: fc.boolean(),
    omitStubs: fc.boolean(),
    isNewer: fc.boolean(),
  });
  const edge = fc.integer({ min: -11, max: 11 });

  function inkOf(bitmap) {
    return rowsOf(bitmap).flatMap((row, y) =>
      [...row.matchAll(/#/g)].map(({ index }) => [bitmap.left + index, y - bitmap.top]),
    );
  }

  test('has the same pixels in a window as in its whole bitmap', () => {
    const property = fc.property(
      contours,
      switches,
      fc.tuple(edge, edge, edge, edge),
      (shape, chosen, [a, b, c, d]) => {
        const window = {
          left: Math.min(a, b),
          right: Math.max(a, b),
          top: Math.min(c, d),
          bottom: Math.max(c, d),
        };
        const isInside = ([x, y]) =>
          x >= window.left && x < window.right && y >= window.top && y < window.bottom;
        const outline = outlineOf(shape, chosen);
        expect(inkOf(fillOutline(outline, window))).toEqual(inkOf(fillOutline(outline)).filter(isInside));
      },
    );
    fc.assert(property, seeded(200));
  });
});
