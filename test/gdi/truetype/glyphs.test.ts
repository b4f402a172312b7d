import { describe, expect, test } from 'vitest';
import { GlyphScaler } from '../../../gdi/truetype/hinting/scaler.js';
import { rectangle } from '../../support/truetype.js';
import { fitted, fontOf, UNSCALED } from './support.js';

const BAR = { contours: [rectangle(10, 0, 110, 200)], advance: 300 };
const NO_FITTING = '1 1 INSTCTRL';
const bar = (glyph, description) => fontOf({ glyphs: [{ ...BAR, ...glyph }], ...description });
const firstPoint = (...request) => fitted(...request).points[0];

describe('a simple glyph', () => {
  test('is scaled along each axis, and its advance rounded', () => {
    expect(fitted(bar(), 1, [16, 0, 0, 8])).toMatchObject({ points: rectangle(5, 0, 55, 50), advance: 2 });
  });

  test('has its pen where the side bearing says: exactly if fitted, and else to a pixel', () => {
    expect(firstPoint(bar({ bearing: 110 }))).toEqual([110, 0]);
    expect(firstPoint(bar({ bearing: 110 }, { prep: NO_FITTING }))).toEqual([138, 0]);
  });

  test("keeps the pen's whole pixels in the coordinates that its program sees", () => {
    expect(firstPoint(bar({ bearing: 110, program: '0 0 SCFS' }))).toEqual([128, 0]);
  });

  test('takes its origin and advance from the phantom points', () => {
    const outline = fitted(bar({ program: '4 40 SHPIX 5 168 SHPIX' }));
    expect([outline.points[0], outline.advance]).toEqual([[-54, 0], 7]);
  });

  test.each([
    ['prep turns fitting off', { prep: NO_FITTING }, '', {}],
    ['prep makes a mistake', { prep: 'POP' }, '', {}],
    ['fpgm makes a mistake', { fpgm: 'POP' }, '', {}],
    ['its own program makes a mistake', {}, 'POP', {}],
    ['no hints are wanted', {}, '', { hinted: false }],
  ])('is not fitted at all if %s', (_, description, ending, options) => {
    const font = bar({ program: `0 MDAP[1] 0 FLIPPT ${ending}` }, description);
    expect(fitted(font, 1, UNSCALED, options)).toMatchObject({ points: BAR.contours[0], advance: 5 });
  });

  test('is blank, with its advance, if its data is damaged or a size is 0', () => {
    expect(fitted(bar({ data: [0, 1, ...Array(10).fill(9)] }))).toMatchObject({ points: [], advance: 5 });
    expect(fitted(bar(), 1, [0, 0, 0, 32])).toMatchObject({ points: [], advance: 0 });
  });
});

describe('a composite', () => {
  const composite = (components, { part, prep, ...glyph } = {}) =>
    fontOf({
      prep,
      glyphs: [
        { ...BAR, ...part },
        { advance: 640, components, ...glyph },
      ],
    });

  test('places components that are already fitted, with the offset rounded if asked', () => {
    const parts = [
      { glyph: 1, offset: [40, -40] },
      { glyph: 1, offset: [40, -40], round: true },
    ];
    const outline = fitted(composite(parts, { part: { program: '0 MDAP[1]' } }), 2);
    expect([outline.points[0], outline.points[4]]).toEqual([
      [40, -40],
      [64, -64],
    ]);
    expect([...outline.contourEnds.subarray(0, outline.contourCount), outline.advance]).toEqual([3, 7, 10]);
  });

  test.each([
    [[8192], [62, 100]],
    [
      [-16384, 8192],
      [-103, 100],
    ],
    [
      [0, 16384, -16384, 0],
      [-193, 110],
    ],
  ])('applies the matrix %j before the offset', (matrix, corner) => {
    expect(fitted(composite([{ glyph: 1, matrix, offset: [7, 0] }]), 2).points[2]).toEqual(corner);
  });

  test('can join points instead', () => {
    const { points } = fitted(composite([{ glyph: 1 }, { glyph: 1, points: [2, 0] }]), 2);
    expect(points.slice(4)).toEqual(rectangle(110, 200, 210, 400));
  });

  test("takes a leading component's pen and advance, whatever its program does", () => {
    const options = { part: { bearing: 138 }, program: '4 64 SHPIX 5 128 SHPIX' };
    const [led, unled] = [true, false].map((leads) => fitted(composite([{ glyph: 1, leads }], options), 2));
    expect([led.points[0], led.advance, unled.points[0], unled.advance]).toEqual([[138, 0], 5, [10, 0], 11]);
  });

  test('runs its program on untouched points, measured as they were assembled', () => {
    const font = composite([{ glyph: 1 }], {
      part: { program: '2 18 SHPIX' },
      program: '0 MDAP[1] 2 MDRP 2 UTP IUP[x]',
    });
    expect(fitted(font, 2).points.map(([x]) => x)).toEqual([0, 0, 118, 100]);
  });

  test("shares memory with its components, whose points are numbered from each one's start", () => {
    const font = composite([{ glyph: 1 }, { glyph: 1 }], {
      part: { program: '0 0 RS 1 ADD WS 0 0 RS SHPIX 0 SRP2 0 SHC' },
    });
    expect(fitted(font, 2).points.map(([x]) => x)).toEqual([11, 11, 111, 111, 12, 12, 112, 112]);
  });

  test('may nest five deep, and is blank beyond that', () => {
    const nested = [1, 2, 3, 4, 5, 6].map((glyph) => ({ components: [{ glyph, offset: [0, 1] }] }));
    const font = fontOf({ glyphs: [BAR, ...nested] });
    expect([firstPoint(font, 6), firstPoint(font, 7)]).toEqual([[10, 5], undefined]);
  });

  test('is assembled in font units, with no rounding, if it is rotated and not fitted', () => {
    const font = composite([{ glyph: 1, offset: [41, 0], round: true }], { prep: NO_FITTING });
    expect([firstPoint(font, 2, [16, 0, 4, 16]), firstPoint(font, 2, [16, 0, 0, 16])]).toEqual([
      [26, 0],
      [5, 0],
    ]);
  });
});

describe('large sizes', () => {
  const description = { head: { xMax: 2048 } };
  const glyph = { program: 'SVTCA[y] 0 MPPEM SCFS' };

  test('are fitted at half size and doubled, once the box of the font passes 256 pixels', () => {
    expect(firstPoint(bar(glyph, description), 1, [256, 0, 0, 301])[1]).toBe(301);
    expect(fitted(bar(glyph, description), 1, [257, 0, 0, 301])).toMatchObject({ advance: 38 });
    expect(firstPoint(bar(glyph, description), 1, [257, 0, 0, 301])).toEqual([80, 302]);
  });

  test('but not in a newer font', () => {
    expect(firstPoint(bar(glyph, { ...description, os2: null }), 1, [257, 0, 0, 301])[1]).toBe(301);
  });
});

describe('turning', () => {
  const prep = `2 GETINFO IF ${NO_FITTING} EIF`;

  test('a quarter turn is fitted first', () => {
    expect(fitted(bar({ program: '2 MDAP[1]' }, { prep }), 1, [0, 32, -32, 0]).points[2]).toEqual([
      -200, 128,
    ]);
  });

  test('a rotated glyph is fitted only if the font allows it', () => {
    const corner = (description) =>
      fitted(bar({ program: '2 MDAP[1]' }, description), 1, [32, 0, 8, 32]).points[2];
    expect([corner({ prep }), corner({})]).toEqual([
      [160, 200],
      [178, 200],
    ]);
  });

  test('at 45 degrees a 64th is added', () => {
    expect(firstPoint(bar({}, { prep }), 1, [32, 32, -32, 32])).toEqual([11, 10]);
  });

  test('an unfitted glyph gets its side bearing afterwards, in whole pixels', () => {
    const outline = fitted(bar({ bearing: 110 }, { prep }), 1, [32, 16, -16, 32]);
    expect([outline.points[0], outline.advance]).toEqual([[138, 69], 5]);
  });
});

describe('the switches of the scan converter', () => {
  const [SLANTED, WIDE] = [
    [32, 0, 8, 32],
    [40, 0, 0, 32],
  ];
  test.each([
    [0x120, UNSCALED, true],
    [0x11f, UNSCALED, false],
    [0x1ff, [9, 0, 0, 300], true],
    [0x200, SLANTED, true],
    [0x200, UNSCALED, false],
    [0x400, WIDE, true],
    [0x400, UNSCALED, false],
    [0xc1f, WIDE, false],
    [0x1120, UNSCALED, false],
    [0x1120, SLANTED, true],
    [0x2120, UNSCALED, false],
    [0x2120, WIDE, true],
  ])('scanControl %i with %j: %s', (control, matrix, isOn) => {
    expect(fitted(bar({}, { prep: `${control} SCANCTRL` }), 1, matrix).dropoutControl).toBe(isOn);
  });

  test('start off in an old font, and on in a newer one or after a mistake in prep', () => {
    const outlines = [{}, { os2: null }, { prep: 'POP' }, { prep: '5 SCANTYPE' }].map((each) =>
      fitted(bar({}, each)),
    );
    expect(outlines.map((outline) => outline.dropoutControl)).toEqual([false, true, true, false]);
    expect(outlines.map((outline) => outline.omitStubs)).toEqual([false, false, true, true]);
  });
});

describe('what was fitted before', () => {
  const writer = {
    ...BAR,
    program: '0 9 WCVTP 0 9 WS 0 FDEF 9 ENDF RTHG 511 SCANCTRL 9 9 SHPIX 0 SZPS 0 9 SHPIX',
  };
  const reader = {
    ...BAR,
    program: '0 0 RCVT 0 RS ADD 0 CALL ADD 0 ROUND ADD 9 GC ADD 0 SZP2 0 GC ADD 1 SZP2 SHPIX',
  };
  const description = { cvt: [1], fpgm: '0 FDEF 2 ENDF', maxp: { maxPoints: 9 } };

  test('leaves no memory, function, setting or point behind, at this size or another', () => {
    const font = fontOf({ ...description, glyphs: [writer, reader] });
    const scaler = new GlyphScaler(font, UNSCALED);
    const other = new GlyphScaler(
      fontOf({ ...description, glyphs: [writer], prep: writer.program.split('9 9')[0] + '0 SZPS 0 9 SHPIX' }),
      UNSCALED,
    );
    for (const before of [() => {}, () => scaler.fit(1), () => other.fit(0), () => other.fit(1)]) {
      before();
      const outline = scaler.fit(2);
      expect([outline.x[0], outline.dropoutControl]).toEqual([13, false]);
    }
  });

  test('except that glyph 85 of a symbol font always follows glyph 81', () => {
    const glyphs = Array.from({ length: 85 }, (_, at) => ({ code: 32 + at }));
    Object.assign(glyphs[80], BAR, { program: '0 9 WCVTP' });
    Object.assign(glyphs[84], reader);
    const xs = [true, false].map((symbol) => firstPoint(fontOf({ ...description, glyphs, symbol }), 85)[0]);
    expect(xs).toEqual([21, 13]);
  });
});
