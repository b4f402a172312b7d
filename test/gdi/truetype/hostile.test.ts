import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GlyphScaler } from '../../../gdi/truetype/hinting/scaler.js';
import { MAX_SAVED_STEPS, STEPS_PER_GLYPH, STEPS_PER_SIZE } from '../../../gdi/truetype/limits.js';
import { fillOutline } from '../../../gdi/truetype/scan/fill.js';
import { openTrueType } from '../../../gdi/truetype/tables/open.js';
import { Gdi, Gdi16Error, GGO_BITMAP, GGO_NATIVE, vga } from '../../../src/index.js';
import { BAD_TEXT, HOSTILE_FONTS } from '../../support/hostile-truetype.js';
import { seeded } from '../../support/random-fonts.js';
import { OPCODES } from '../../support/truetype-assembler.js';
import { blockGlyph, buildCollection, buildTrueType, buildWoff, rectangle } from '../../support/truetype.js';
import { drawn, fitted, fontOf, pointsOf, UNSCALED } from './support.js';

/** Any other error fails the test. */
function orRefused(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Gdi16Error)) throw error;
    return error.code;
  }
}

/** Counts the steps that a file's fonts take from now on. */
function countSteps(font) {
  const { allowance } = new GlyphScaler(font, UNSCALED, { hinted: false }).fit(0);
  const spend = allowance.spend.bind(allowance);
  const count = { steps: 0 };
  allowance.spend = (steps) => spend(((count.steps += steps), steps));
  return count;
}

const files = {};
const fileOf = (name) => (files[name] ??= HOSTILE_FONTS[name]());
const open = (name) => openTrueType(fileOf(name))[0];
const SOUND_LETTER = drawn(new GlyphScaler(fontOf({ glyphs: [blockGlyph('A')] }), [16, 0, 0, 16]), 1);

describe('a hostile font', () => {
  const names = Object.keys(HOSTILE_FONTS).filter((name) => !/WOFF|collection/.test(name));

  test.each(names)('with %s keeps its sound glyph', (name) => {
    const font = open(name);
    const scaler = new GlyphScaler(font, name === 'huge glyphs' ? [1, 0, 0, 1] : [16, 0, 0, 16]);
    orRefused(() => fillOutline(scaler.fit(font.maxp.numGlyphs - 1)));
    expect(scaler.fit(1).pointCount).toBe(12);
    if (name !== 'huge glyphs') expect(drawn(scaler, 1)).toEqual(SOUND_LETTER);
  });

  test('gets a bounded number of steps for a whole string, and then still fits ordinary glyphs', () => {
    const ordinary = { contours: [rectangle(10, 0, 99, 99)], program: '0 MDAP[1]' };
    const font = fontOf({
      glyphs: [ordinary, ...Array(50).fill({ ...ordinary, program: '0 MDAP[1] -3 JMPR' })],
    });
    const count = countSteps(font);
    const scaler = new GlyphScaler(font, UNSCALED);
    for (let glyph = 2; glyph < 52; glyph++) expect(scaler.fit(glyph).x[0]).toBe(10);
    expect(count.steps).toBeGreaterThan(MAX_SAVED_STEPS);
    expect(count.steps).toBeLessThan(MAX_SAVED_STEPS + 51 * STEPS_PER_GLYPH);
    expect(scaler.fit(1).x[0]).toBe(0);
  });

  test('pays for the points that are laid out for a program, however short that is', () => {
    const contours = Array(250).fill(rectangle(10, 0, 99, 99));
    const stepsFor = (program) => {
      const font = fontOf({ glyphs: [{ contours, program }] });
      const count = countSteps(font);
      new GlyphScaler(font, UNSCALED).fit(1);
      return count.steps;
    };
    expect(stepsFor('RTG') - stepsFor('')).toBe(3 * 1000 + 1);
  });

  test('gets a bounded number of steps for many sizes', () => {
    const font = open('an endless loop in prep');
    const count = countSteps(font);
    for (let size = 10; size < 30; size++) new GlyphScaler(font, [size, 0, 0, size]).fit(1);
    expect(count.steps).toBeLessThan(MAX_SAVED_STEPS + 20 * (STEPS_PER_SIZE + STEPS_PER_GLYPH));
  });

  test('has only its latest heavy sizes kept, and the others are set up again', () => {
    const glyphs = [{ contours: [rectangle(0, 0, 99, 99)], program: '0 9000 RS SHPIX' }];
    const font = fontOf({ glyphs, maxp: { maxStorage: 65_535 }, prep: '9000 MPPEM WS' });
    const sizes = Array.from({ length: 20 }, (_, at) => 10 + at);
    const scalers = sizes.map((size) => new GlyphScaler(font, [size, 0, 0, size]));
    for (let round = 0; round < 2; round++)
      expect(scalers.map((scaler) => scaler.fit(1).x[0])).toEqual(sizes);
    expect(scalers.filter((scaler) => scaler.size.isPrepared)).toHaveLength(8);
  });

  test.each(['a composite of itself', 'composites that fan out', 'too many points'])(
    'with %s has a blank',
    (name) => {
      const font = open(name);
      expect(fitted(font, font.cmap.glyphOf(0x100))).toMatchObject({ pointCount: 0, advance: 16 });
    },
  );

  test.each(['huge glyphs', 'a long outline', 'points thrown far away'])('with %s is not filled', (name) => {
    const font = open(name);
    expect(orRefused(() => fillOutline(fitted(font, font.cmap.glyphOf(0x100))))).toBe('too-large');
  });

  test('in a WOFF is not expanded past its stated size, or the limit', () => {
    expect(orRefused(() => fitted(open('a WOFF that expands to more than it says')))).toBe('corrupt');
    expect(orRefused(() => open('a WOFF that says 4 GB'))).toBe('too-large');
  });

  test.each([
    ['points thrown far away', -16],
    ['a long outline', -200],
  ])('with %s, at a height of %i, draws the sound part of a string', (name, height) => {
    const inkOf = (text) => {
      const gdi = new Gdi();
      gdi.addFontResource(fileOf(name));
      const dc = gdi.createDC(vga({ width: 640, height: 200 }));
      dc.selectObject(gdi.createFont({ height, faceName: 'Sample' }));
      dc.textOut(0, 0, text);
      const pixelOf = (sixteenths) => Math.floor((-height * sixteenths) / 16);
      return Array.from({ length: 8 * 16 }, (_, at) => dc.getPixel(pixelOf(at & 7), pixelOf(at >> 3)));
    };
    expect(inkOf(`A${BAD_TEXT}`)).toEqual(inkOf('A'));
    expect(inkOf('A')).not.toEqual(inkOf(''));
  });
});

describe('fuzzing', () => {
  const between = (min, max) => fc.integer({ min, max });
  const CURVE = [
    [0, 0],
    [90, 900, 'off'],
    [700, 1300, 'off'],
    [900, 0],
  ];
  const DESCRIPTION = {
    glyphs: [
      {
        code: 'A',
        contours: [CURVE, rectangle(300, 100, 500, 400)],
        program: '0 MDAP[1] 3 0 MIRP[round] 0 CALL',
      },
      {
        code: 'B',
        components: [
          { glyph: 1, leads: true },
          { glyph: 1, matrix: [9000], offset: [9, 900] },
        ],
        program: '2 MDAP[1]',
      },
      { code: [' ', '😀'] },
    ],
    cvt: [900, 20],
    fpgm: '0 FDEF IUP[x] IUP[y] ENDF',
    prep: '511 SCANCTRL 0 0 RCVT ROUND WCVTP',
    kerning: [[1, 2, -50]],
    hdmx: { 13: [7, 7, 7, 7] },
    ltsh: [1, 1, 20, 1],
    vdmx: [
      {
        rows: [
          [12, 11, 3],
          [13, 12, 3],
        ],
      },
    ],
  };

  test('a damaged file is drawn and queried, or refused', () => {
    const newer = { ...DESCRIPTION, os2: { version: 3 } };
    const soundFiles = [
      buildTrueType(DESCRIPTION),
      buildTrueType(newer),
      buildWoff(newer),
      buildCollection([DESCRIPTION, { ...newer, style: 'Bold' }]),
    ];
    const damage = fc.array(
      fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), between(0, 255))),
      { minLength: 1, maxLength: 12 },
    );
    const request = fc.record({
      height: fc.constantFrom(-13, 16, 1, 90, -700),
      width: fc.constantFrom(0, 0, 1, 40),
      escapement: fc.constantFrom(0, 0, 300, 900),
      weight: fc.constantFrom(400, 700),
      italic: fc.boolean(),
      underline: fc.boolean(),
    });
    const outcomes = new Set();
    const property = fc.property(
      fc.constantFrom(...soundFiles),
      damage,
      request,
      (sound, changes, logFont) => {
        const file = sound.slice();
        for (const [at, value] of changes) file[at % file.length] = value;
        const outcome = orRefused(() => {
          const gdi = new Gdi();
          gdi.addFontResource(file);
          const dc = gdi.createDC(vga({ width: 64, height: 32 }));
          dc.selectObject(gdi.createFont({ ...logFont, faceName: 'Sample' }));
          dc.textOut(4, 4, 'AB é😀');
          const numbers = [dc.getTextMetrics(), dc.getTextExtent('AB'), ...dc.getCharABCWidths(65, 66)];
          expect(
            numbers
              .flatMap((each) => Object.values(each))
              .filter((value) => typeof value === 'number' && !Number.isInteger(value)),
          ).toEqual([]);
          dc.getOutlineTextMetrics();
          dc.getKerningPairs();
          dc.getFontData('glyf');
          for (const format of [GGO_BITMAP, GGO_NATIVE]) dc.getGlyphOutline(66, format);
          return 'drawn';
        });
        outcomes.add(outcome);
      },
    );
    fc.assert(property, seeded(80));
    expect([...outcomes]).toEqual(expect.arrayContaining(['drawn', 'truncated']));
  });

  test('any program gives the same glyph each time, and leaves the next one alone', () => {
    const number = fc.oneof(
      { weight: 6, arbitrary: between(0, 1) },
      { weight: 6, arbitrary: between(0, 9) },
      between(-32768, 32767),
    );
    const code = fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...OPCODES.values()) }, between(0, 255));
    const step = fc.tuple(fc.array(number, { minLength: 2, maxLength: 5 }), code);
    const program = fc
      .array(step, { maxLength: 12 })
      .map((steps) =>
        steps.map(([numbers, opcode]) => `${numbers.join(' ')} #${opcode.toString(16)}`).join(' '),
      );
    const matrix = fc.constantFrom([13, 0, 0, 13], [17, 0, 0, 13], [11, 6, -6, 11]);
    const property = fc.property(program, fc.oneof(fc.constant(''), program), matrix, (own, prep, chosen) => {
      const [sound] = DESCRIPTION.glyphs;
      const font = fontOf({
        ...DESCRIPTION,
        prep,
        maxp: { maxPoints: 20 },
        glyphs: [sound, { ...sound, code: 'B', program: own }],
      });
      const scaler = new GlyphScaler(font, chosen);
      const outcomeOf = (glyph) => [
        pointsOf(scaler.fit(glyph)),
        orRefused(() => fillOutline(scaler.fit(glyph), { left: -9, top: -20, right: 20, bottom: 9 })),
      ];
      const first = [1, 2].map(outcomeOf);
      expect([1, 2].map(outcomeOf)).toEqual(first);
    });
    fc.assert(property, seeded(100));
  });
});
