// The way from a glyph's bitmap to the pixels: sheets, the placer, the caches and every kind of driver.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GlyphMemory } from '../../../gdi/text/outline/glyph-memory.js';
import * as win from '../../../src/index.js';
import { contextFor } from '../../support/fonts.js';
import { gdiWithOutlines, LETTERS, pixels } from '../../support/outlines.js';
import { panel } from '../../support/panel.js';
import { art, inkBox, inked } from '../../support/pixels.js';
import { damagedCopies, seeded } from '../../support/random-fonts.js';
import { blockGlyph, buildTrueType } from '../../support/truetype.js';

const HAN = Array.from({ length: 600 }, (_, at) => String.fromCharCode(0x4e00 + at));
const FILE = buildTrueType({ glyphs: [...LETTERS, ...HAN.map(blockGlyph)], os2: { version: 1 } });
const [width, height] = [90, 40];
const DRIVERS = [
  ...[win.hercules, win.ega, win.vga, win.vga256, win.trueColor].map(
    (display) => () => display({ width, height }),
  ),
  () => panel(width, height),
];
const gdi = gdiWithOutlines(FILE);

const between = (min, max) => fc.integer({ min, max });
const letter = fc.oneof(fc.constantFrom(...Array.from('AÉfjlo ')), fc.constantFrom(...HAN));
const letters = fc.array(letter, { minLength: 1, maxLength: 14 });

/** The ink of upright text, a pixel at a time, from what getGlyphOutline says. */
function plainInk(dc, x, y, characters, distances, extra) {
  const ink = new Set();
  const baseline = y + dc.getTextMetrics().ascent;
  characters.forEach((character, index) => {
    const { metrics, buffer } = dc.getGlyphOutline(character, win.GGO_BITMAP);
    const [left, top] = [x + metrics.glyphOrigin.x, baseline - metrics.glyphOrigin.y];
    for (let row = Math.max(0, -top); row < Math.min(metrics.blackBoxY, height - top); row++) {
      for (let column = Math.max(0, -left); column < Math.min(metrics.blackBoxX, width - left); column++) {
        const byte = buffer[(row * buffer.length) / metrics.blackBoxY + (column >> 3)];
        if (byte & (0x80 >> (column & 7))) ink.add([left + column, top + row].join());
      }
    }
    x += (distances?.[index] ?? metrics.cellIncX) + extra;
  });
  return ink;
}

test('every driver draws the bitmaps that getGlyphOutline gives, at any size, spacing and clip', () => {
  const size = fc.oneof({ arbitrary: between(2, 40), weight: 4 }, { arbitrary: between(41, 900), weight: 1 });
  const spacing = fc.option(fc.array(between(-12, 30), { minLength: 14, maxLength: 14 }));
  const values = [
    fc.constantFrom(...DRIVERS),
    size,
    letters,
    between(-30, 60),
    spacing,
    between(-3, 3),
    between(0, 60),
  ];
  fc.assert(
    fc.property(...values, (driver, ppem, characters, x, distances, extra, gap) => {
      const dc = contextFor(gdi, { height: 0 - ppem }, driver());
      const [left, y] = [x - (ppem >> 3), 12 - (ppem >> 1)];
      dc.setBkMode(win.TRANSPARENT);
      dc.setTextCharacterExtra(extra);
      dc.excludeClipRect(gap, 0, gap + 5, height);
      dc.extTextOut(left, y, 0, null, characters.join(''), distances);
      const isOutsideGap = (place) => parseInt(place) < gap || parseInt(place) >= gap + 5;
      const expected = [...plainInk(dc, left, y, characters, distances, extra)].filter(isOutsideGap);
      expect(new Set(inked(dc))).toEqual(new Set(expected));
    }),
    seeded(120),
  );
});

test('a driver with StrBlt alone draws what a display draws, whatever was drawn before', () => {
  const requests = fc.record({
    height: between(6, 40),
    escapement: fc.oneof(fc.constant(0), between(0, 3600)),
    weight: fc.constantFrom(400, 700),
    italic: fc.boolean(),
    underline: fc.boolean(),
  });
  fc.assert(
    fc.property(requests, letters, fc.nat(31), (request, characters, align) => {
      const contexts = [
        contextFor(gdi, request, panel(width, height)),
        contextFor(gdiWithOutlines(FILE), request, {
          __proto__: win.vga256({ width, height }),
          polyline: undefined,
        }),
      ];
      contexts[0].textOut(0, -500, HAN.slice(0, 3).join(''));
      for (const dc of contexts) {
        dc.setTextColor(0xffffff);
        dc.setBkColor(0);
        dc.setTextAlign(align & ~win.TA_UPDATECP);
        dc.textOut(40, 20, characters.join(''));
      }
      expect(art(contexts[0])).toEqual(art(contexts[1]));
    }),
    seeded(40),
  );
});

test('ASCII that has been drawn before draws and measures as its bytes do', () => {
  const ascii = fc.array(fc.constantFrom(...Array.from('Afjlo ?\x1e')), { maxLength: 9 });
  const requests = fc.record({
    height: between(4, 30),
    weight: fc.constantFrom(400, 700),
    underline: fc.boolean(),
  });
  const values = [fc.constantFrom(...DRIVERS), requests, ascii, between(-6, 6), fc.nat(31), fc.boolean()];
  fc.assert(
    fc.property(...values, (driver, request, characters, extra, align, isSpaced) => {
      const text = characters.join('');
      const [ofBytes, ofString] = [Buffer.from(text), text].map((given) => {
        const dc = contextFor(gdi, request, driver());
        dc.setBkColor(0);
        dc.setTextColor(0xffffff);
        dc.setTextCharacterExtra(extra);
        dc.setTextAlign(align);
        dc.moveTo(40, 20);
        dc.excludeClipRect(44, 0, 46, height);
        dc.extTextOut(40, 20, 0, null, given, isSpaced ? Array(9).fill(7) : null);
        return [dc.surface.bits.join(), dc.getCurrentPosition(), dc.getTextExtent(given)];
      });
      expect(ofString).toEqual(ofBytes);
    }),
    seeded(100),
  );
});

describe('what a driver is given', () => {
  /** A context whose driver notes each call of extTextOut. */
  function watched(request, display) {
    const driver = display({ width: 2000, height: 300 });
    const calls = [];
    driver.extTextOut = (x, _y, _clip, codes, count, image, _mode, _xform, distances) => {
      const [font, copy] = [new win.FontImage(image), image.slice()];
      calls.push({
        x,
        codes: [...codes.subarray(0, count)],
        distances: [...distances.subarray(0, count - 1)],
        image,
        font,
        copy,
      });
      return 0;
    };
    return { dc: contextFor(gdiWithOutlines(FILE), request, driver), calls };
  }

  test('is one call, with glyphs as wide as their ink and the bearings in the distances', () => {
    const { dc, calls } = watched({ height: -16 }, win.vga);
    dc.textOut(10, 0, 'lf j');
    expect(calls).toMatchObject([
      { x: 12, codes: [0x6c, 0x66, 0x6a], distances: [4, 5], font: { version: 0x300, height: 18 } },
    ]);
    expect(calls[0].font.widths[0x66]).toBe(5);
  });

  test('is the same image until a glyph is new, and no image ever changes', () => {
    const { dc, calls } = watched({ height: -16 }, win.vga);
    for (const text of ['lf', 'fl', 'Éf', 'lÉ']) dc.textOut(0, 0, text);
    expect(calls.map(({ image }) => calls.findIndex((call) => call.image === image))).toEqual([0, 0, 2, 2]);
    for (const { image, copy } of calls) expect(image).toEqual(copy);
  });

  test('is 2.x images of at most 64 KB without RC_BIGFONT', () => {
    const { dc, calls } = watched({ height: -200 }, win.hercules);
    dc.extTextOut(0, 0, 0, null, HAN.slice(0, 60).join(''), Array(60).fill(10));
    expect(calls.flatMap(({ codes }) => codes)).toHaveLength(60);
    expect(calls.length).toBeGreaterThan(1);
    expect(calls.filter(({ image, font }) => image.length > 0xffff || font.version !== 0x200)).toEqual([]);
  });
});

test('a string longer than any buffer is drawn to its end', () => {
  const dc = contextFor(gdi, { height: -16 }, DRIVERS[2]());
  dc.setTextAlign(win.TA_RIGHT);
  dc.textOut(width, 0, 'l'.repeat(70_000));
  expect(art(dc)[5]).toBe('..#..'.repeat(18));
});

test('the largest size draws the part that is in sight', () => {
  const dc = contextFor(gdi, { height: -32000 }, DRIVERS[2]());
  dc.setTextAlign(win.TA_BASELINE);
  dc.textOut(30 - 4000, 25, 'l');
  expect(inkBox(dc)).toEqual([30, 0, width, 25]);
});

test('a glyph of absurd size is left out, and the others are drawn', () => {
  const glyphs = [
    { code: 'X', advance: 8, contours: [pixels(-200, -200, 200, 200)] },
    {
      code: 'l',
      contours: [
        [
          [1, 0],
          [1, 8],
          [2, 8],
          [2, 0],
        ],
      ],
    },
  ];
  const dc = contextFor(gdiWithOutlines({ glyphs, unitsPerEm: 16, os2: { version: 1 } }), { height: -16 });
  dc.textOut(0, 0, 'Xl');
  expect(inkBox(dc)).toEqual([9, 6, 10, 14]);
});

test('so is a large glyph that takes too much work to fill', () => {
  const zigzag = Array.from({ length: 16_000 }, (_, at) => [at >> 3, at & 1 ? 8000 : -8000]);
  const glyphs = [{ code: 'X', advance: 0, contours: [zigzag] }, LETTERS[1]];
  const dc = contextFor(gdiWithOutlines({ glyphs, os2: { version: 1 } }), { height: -320 });
  dc.setTextAlign(win.TA_BASELINE);
  dc.textOut(0, 20, 'Xl');
  expect(inkBox(dc)).toEqual([40, 0, 60, 20]);
});

describe('the memory for glyphs', () => {
  test('takes from the holder that grew longest ago, and at last from the one that asks', () => {
    const [memory, forgotten] = [new GlyphMemory(), []];
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ forgetGlyphs: () => forgotten.push(name) }));
    for (const holder of [a, b, a, c, c, c, c]) memory.reserve(holder, 5 << 20);
    expect(forgotten).toEqual(['b', 'a', 'c']);
  });

  test('may run out in the middle of a string, and nothing is lost', () => {
    const [whole, singly] = [0, 1].map(() =>
      contextFor(gdiWithOutlines(FILE), { height: -600 }, win.vga({ width: 1300, height: 1 })),
    );
    for (const dc of [whole, singly]) dc.setBkMode(win.TRANSPARENT);
    const steps = HAN.map((_, at) => (at < 590 ? 0 : 100));
    whole.extTextOut(0, -490, 0, null, HAN.join(''), steps);
    for (let at = 588; at < 600; at++) singly.textOut(100 * Math.max(0, at - 590), -490, HAN[at]);
    singly.textOut(0, -490, HAN[255]);
    expect(art(whole)).toEqual(art(singly));
  });
});

test("a damaged font draws and answers, or is refused with the project's error", () => {
  const file = buildTrueType({
    glyphs: LETTERS,
    kerning: [[2, 3, 90]],
    vdmx: [{ ratio: [0, 0, 0], rows: [[16, 15, 4]] }],
  });
  const word = fc.oneof(fc.constant(0), between(-60, 60), between(-32768, 32767));
  const requests = fc.record({
    height: word,
    width: word,
    escapement: word,
    weight: word,
    italic: fc.boolean(),
    strikeOut: fc.boolean(),
  });
  let drawn = 0;
  fc.assert(
    fc.property(
      fc.oneof(fc.constant(file), damagedCopies(file)),
      requests,
      fc.constantFrom(...DRIVERS),
      (bytes, request, driver) => {
        try {
          const dc = contextFor(gdiWithOutlines(Uint8Array.from(bytes)), request, driver());
          dc.textOut(5, 5, 'AÉ fjlo');
          const answers = [
            dc.getTextMetrics(),
            dc.getTextExtent('Aof?'),
            ...dc.getCharABCWidths(102, 111),
            ...dc.getKerningPairs(),
          ];
          expect(answers.flatMap(Object.values).filter((value) => !Number.isInteger(value))).toEqual([]);
          drawn++;
        } catch (error) {
          if (!(error instanceof win.Gdi16Error)) throw error;
        }
      },
    ),
    seeded(80),
  );
  expect(drawn).toBeGreaterThan(40);
});
