import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { drawSmoothly } from '../../../src/render/smooth.js';
import { art, colorsOf, gdi, inkBox, points } from '../../support/pixels.js';
import { seeded } from '../../support/random-fonts.js';
import * as file from '../../support/sample-metafiles.js';

const { brush, call, long, packed, pen, raw, select } = file;
const RED = win.RGB(255, 0, 0);

/** A file of 40 by 30 pixels, with `units` logical units to a pixel. */
function render(records, options = { smooth: true }, units = 1) {
  const bytes = file.metafile(records, { box: [0, 0, 40 * units, 30 * units], inch: 96 * units });
  return win.renderMetafile(bytes, options);
}

const shape = (name, ...path) => raw(name, path.length / 2, path);
const tools = (penRecord, brushRecord) => [penRecord, select(0), brushRecord, select(1)];
/** How many pixels' worth of black there is in a grey picture. */
const inkOf = (colors) => colors.reduce((sum, color) => sum + 1 - (color & 255) / 255, 0);
const columnOf = (picture, x) => colorsOf(picture).filter((_, at) => at % picture.surface.width === x);

describe('a smooth metafile', () => {
  test('is in true colour, only when asked, with partly covered pixels along a curve', () => {
    const disc = [...tools(pen(win.PS_NULL, 0), brush(0)), call('Ellipse', 50, 50, 250, 250)];
    const [plain, smooth] = [{}, { smooth: true }].map((options) => render(disc, options, 10));
    expect([plain, smooth].map(({ surface }) => surface.bitsPixel)).toEqual([8, 32]);
    expect(new Set(colorsOf(plain)).size).toBe(2);
    expect(new Set(colorsOf(smooth)).size).toBeGreaterThan(10);
    expect(inkOf(colorsOf(smooth)) / (Math.PI * 10 ** 2)).toBeCloseTo(1, 1);
  });

  test('has smooth text', () => {
    const text = [file.font('Arial', -16), select(0), file.textOut(2, 2, 'Wo')];
    expect(new Set(colorsOf(render(text))).size).toBeGreaterThan(8);
  });

  test.each([0, 1, 4])('keeps a line %i tenths of a pixel wide a whole pixel wide', (width) => {
    const line = (...path) =>
      render([pen(win.PS_SOLID, width), select(0), shape('Polyline', ...path)], undefined, 10);
    expect(columnOf(line(13, 127, 380, 127), 20).filter((color) => color !== 0xffffff)).toEqual([0]);
    for (const x of [9, 20, 31]) expect(inkOf(columnOf(line(13, 27, 380, 150), x))).toBeCloseTo(1.05, 0.4);
  });

  test('gives a level line the whole pixels that it has unsmoothed', () => {
    const line = [pen(win.PS_SOLID, 24), select(0), shape('Polyline', 13, 127, 380, 127)];
    expect(columnOf(render(line, undefined, 10), 20).filter((color) => color !== 0xffffff)).toEqual([0, 0]);
  });

  test('keeps a rule that is a thin rectangle or PatBlt', () => {
    for (const rule of [file.block(100, 121, 200, 1), call('Rectangle', 100, 121, 300, 124)])
      expect(inkBox(render([...tools(pen(win.PS_NULL, 0), brush(0)), rule], undefined, 10))).toEqual([
        10, 12, 30, 13,
      ]);
  });

  test('draws a line and the PatBlt that repeats it, as Excel writes borders, on the same row', () => {
    const border = (y) => [call('MoveTo', 0, y), call('LineTo', 30, y), file.block(0, y, 30, 1)];
    const bytes = file.metafile([2, 4, 9].flatMap(border), { box: [0, 0, 30, 12], inch: 72 });
    const rows = columnOf(win.renderMetafile(bytes, { smooth: true }), 5);
    expect(rows.flatMap((color, y) => (color === 0xffffff ? [] : [[y, color]]))).toEqual(
      [2, 5, 12].map((y) => [y, 0]),
    );
  });

  test('leaves no black beside a shape that is filled by inverting its box twice', () => {
    const inversion = file.block(57, 63, 207, 141, win.PATINVERT);
    const mask = [call('SetROP2', win.R2_BLACK), shape('Polygon', 57, 63, 264, 63, 264, 204, 57, 204)];
    const picture = render(
      [...tools(pen(win.PS_NULL, 0), brush(RED)), inversion, ...mask, inversion],
      undefined,
      10,
    );
    expect([colorsOf(picture).filter((color) => (color & RED) !== RED), art(picture)[10][10]]).toEqual([
      [],
      'r',
    ]);
  });

  test('shows no seam between polygons that meet', () => {
    const halves = [shape('Polygon', 0, 0, 400, 0, 400, 300), shape('Polygon', 0, 0, 400, 300, 0, 300)];
    const picture = render([...tools(pen(win.PS_NULL, 0), brush(RED)), ...halves], undefined, 10);
    expect([...new Set(colorsOf(picture))]).toEqual([RED]);
  });

  test('is undone by drawing twice in XOR mode', () => {
    const figures = [call('Ellipse', 31, 22, 333, 257), shape('Polyline', 0, 290, 170, 13, 390, 111)];
    const xor = [...tools(pen(win.PS_SOLID, 0, 0x123456), brush(RED)), call('SetROP2', win.R2_XORPEN)];
    const counts = [figures, [...figures, ...figures]].map(
      (drawn) => new Set(colorsOf(render([...xor, ...drawn], undefined, 10))).size,
    );
    expect(counts[0]).toBeGreaterThan(10);
    expect(counts[1]).toBe(1);
  });

  test('floods up to a slanting hairline, and no further', () => {
    const flood = raw('FloodFill', long(0), 25, 3);
    const picture = art(render([brush(RED), select(0), shape('Polyline', -4, -3, 44, 33), flood]));
    expect([picture[29][0], picture[29][30], picture[0][10], picture[20][39]].join('')).toBe('rr..');
  });

  test('has the very pixels of the plain one where all is level or upright and in whole pixels', () => {
    const [x, y] = [fc.integer({ min: -3, max: 30 }), fc.integer({ min: -3, max: 20 })];
    const size = fc.integer({ min: 8, max: 19 });
    const checks = [
      ...file.dibHeader(8, 8, 24),
      ...packed(Array.from({ length: 192 }, (_, at) => at * 37).map((it) => it & 255)),
    ];
    const drawing = fc
      .tuple(x, y, size, size, fc.nat(5))
      .map(
        ([left, top, width, height, kind]) =>
          [
            call('Rectangle', left, top, left + width, top + height),
            shape('Polyline', left, top, left + width, top, left + width, top + height),
            file.block(left, top, width, height, win.PATINVERT),
            raw('SetPixel', long(RED), top, left),
            raw('StretchDIBits', long(win.MERGECOPY), 0, 8, 8, 0, 0, 8, 8, top, left, checks),
            raw('BitBlt', long(win.SRCINVERT), 2, 3, 0, height, width, top, left),
          ][kind],
      );
    const setting = fc.record({
      penRecord: fc.constantFrom(
        ...[0, 1, 2, 3, 5].map((style) => pen(style, 0, 0x804020)),
        pen(0, 2),
        pen(0, 3),
        pen(6, 3),
      ),
      brushRecord: fc.constantFrom(
        brush(0x30c090),
        brush(RED, 2, 5),
        raw('DibCreatePatternBrush', 5, 0, checks),
      ),
      bkMode: fc.constantFrom(win.OPAQUE, win.TRANSPARENT),
      rop2: fc.constantFrom(win.R2_COPYPEN, win.R2_XORPEN, win.R2_MASKPEN),
    });
    const property = fc.property(
      setting,
      fc.array(drawing, { minLength: 1, maxLength: 4 }),
      (given, drawn) => {
        const modes = [
          call('SetBkMode', given.bkMode),
          call('SetROP2', given.rop2),
          raw('SetBkColor', long(0xffff)),
        ];
        const records = [...tools(given.penRecord, given.brushRecord), ...modes, ...drawn];
        const [plain, smooth] = [{ display: 'truecolor' }, { smooth: true }].map((options) =>
          render(records, options),
        );
        expect(smooth.skipped).toEqual({});
        expect(colorsOf(smooth).join()).toBe(colorsOf(plain).join());
      },
    );
    fc.assert(property, seeded(80));
  });

  test.each([
    [{ strict: true }, /cannot be strict/],
    [{ display: 'vga' }, /cannot be on vga/],
  ])('is refused with %j', (options, message) => {
    expect(() => render([], { smooth: true, ...options })).toThrow(message);
  });

  test('is drawn plain, with a warning, rather than cut short by the limit on work', () => {
    const inversions = file.repeated(5, () => [file.block(0, 0, 40, 30, win.DSTINVERT)]);
    const warnings = [];
    const picture = render(inversions, {
      smooth: true,
      effort: 0.0001,
      onWarning: (it) => warnings.push(it),
    });
    expect([picture.skipped, new Set(colorsOf(picture))]).toEqual([{}, new Set([0])]);
    expect(warnings).toEqual([expect.stringMatching(/^the picture is not smoothed: .* more work/)]);
  });
});

test('a picture that is smoothed in tiles shows no join', () => {
  const [width, height, join] = [16_400, 12, 16_376];
  function around(x) {
    let tiles = 0;
    const { bits } = drawSmoothly(gdi, { width, height, scale: 1, background: 0xffffff }, (dc) => {
      tiles++;
      dc.selectObject(gdi.createHatchBrush(win.HS_DIAGCROSS, RED));
      dc.ellipse(x - 15, 0, x + 15, 12);
      dc.selectObject(gdi.createPen(win.PS_DOT, 0, 0));
      dc.polyline(points(x - 14, 1, x + 13, 9));
    });
    expect(tiles).toBe(2);
    return Array.from({ length: height }, (_, y) =>
      bits.slice(4 * (y * width + x - 16), 4 * (y * width + x + 16)).join(),
    );
  }
  expect(around(join)).toEqual(around(16));
});

describe('a picture shrunk in HALFTONE mode', () => {
  /** 120 by 90, white but for a black column and a black row, which is counted from the bottom. */
  const ruled = (column, row) => [
    ...file.dibHeader(120, 90, 8, { colors: 3 }),
    ...[0xffffff, 0, 0].flatMap(long),
    ...packed(
      Array.from({ length: 120 * 90 }, (_, at) =>
        Number(at % 120 === column || Math.floor(at / 120) === row),
      ),
    ),
  ];
  const shrunk = (dib, options, { from = [0, 0, 120, 90], to = [0, 0, 40, 30], mode = 4 } = {}) =>
    render(
      [
        call('SetStretchBltMode', mode),
        raw('StretchDIBits', long(win.SRCCOPY), 0, from.toReversed(), to.toReversed(), dib),
      ],
      options,
    );

  test.each([{}, { display: 'truecolor' }, { smooth: true }])(
    'keeps every line, as a grey, with %j',
    (options) => {
      for (const line of [30, 31, 32]) {
        const picture = shrunk(ruled(line, line), options);
        const marked = colorsOf(picture).filter((color) => color !== 0xffffff);
        expect(marked).toHaveLength(40 + 30 - 1);
        expect(Math.abs((columnOf(picture, 10)[3] & 255) - 170)).toBeLessThanOrEqual(
          picture.surface.bitsPixel === 32 ? 0 : 22,
        );
      }
    },
  );

  test.each(['hercules', 'vga'])('keeps them by dithering on the %s', (display) => {
    const picture = shrunk(ruled(30, -1), { display, width: 40, height: 30 });
    expect(inkOf([9, 10, 11].flatMap((x) => columnOf(picture, x)))).toBeGreaterThan(4);
  });

  test('drops lines with `strict`, or in COLORONCOLOR mode', () => {
    for (const picture of [shrunk(ruled(30, -1), { strict: true }), shrunk(ruled(30, -1), {}, { mode: 3 })])
      expect(inkOf(colorsOf(picture))).toBe(0);
  });

  test.each([
    ['as it is', {}, [2, 27]],
    ['mirrored by its destination', { to: [40, 30, -40, -30] }, [37, 2]],
    ['mirrored by its source', { from: [120, 90, -120, -90] }, [37, 2]],
    ['from a part of it', { from: [3, 6, 60, 60], to: [0, 0, 20, 20] }, [1, 19]],
    ['from beyond its edges', { from: [-30, -15, 120, 90] }, [12, 22]],
  ])('is placed right %s', (_, areas, [x, y]) => {
    const colors = colorsOf(shrunk(ruled(7, 7), { display: 'truecolor' }, areas));
    // Only where the two lines cross are five of nine pixels black.
    expect(colors.indexOf(0x717171)).toBe(40 * y + x);
  });
});
