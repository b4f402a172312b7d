import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  keepGlyph,
  newTable,
  roomForGlyph,
  storedGlyphs,
  tableGeneration,
} from '../../drivers/text/glyph-store.js';
import { glyphFrom } from '../../gdi/fontfile/font.js';
import * as win from '../../src/index.js';
import { contextFor, gdiWith, patternedStrike, strike } from '../support/fonts.js';
import { seeded } from '../support/random-fonts.js';
import { plainTextOut } from '../support/reference.js';

const between = (min, max) => fc.integer({ min, max });
const sometimes = (values) => fc.option(values, { nil: undefined, freq: 2 });
const GUARD = 8;

/** The same noise for the same seed. */
function noise(seed) {
  let state = seed | 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24;
}

const fonts = fc
  .record({
    pixHeight: fc.oneof(between(1, 17), between(1, 50), between(38, 80)),
    widths: fc.array(fc.oneof(between(0, 10), between(0, 20), between(0, 130)), {
      minLength: 1,
      maxLength: 8,
    }),
    firstChar: fc.constantFrom(0, 30, 248),
    density: fc.constantFrom(30, 128, 256),
    seed: fc.integer(),
  })
  .map(({ widths, density, seed, ...fields }) => {
    const next = noise(seed);
    const glyphs = widths.map((width) => glyphFrom(width, fields.pixHeight, () => next() < density));
    return strike(glyphs, { ...fields, ascent: fields.pixHeight, defaultChar: (seed >>> 4) % widths.length });
  });

const clips = fc
  .tuple(between(-10, 120), between(-10, 30), between(0, 200), between(0, 50))
  .map(([left, top, width, height]) => ({ left, top, right: left + width, bottom: top + height }));

const calls = fc.record({
  x: between(-150, 200),
  y: between(-40, 40),
  characters: fc.array(fc.record({ index: between(-1, 8), distance: between(-5, 30) }), {
    maxLength: 40,
    size: 'max',
  }),
  spaced: fc.boolean(),
  extra: sometimes(between(-12, 9)),
  ink: between(0, 255),
  background: sometimes(between(0, 255)),
  clip: sometimes(clips),
  bold: fc.boolean(),
  italic: fc.boolean(),
});

/** A display on noisy memory that starts at any byte of a word, has any pitch, and has more noise on either side. */
function noisyDisplay(display, width, height, seed) {
  const { planes, bitsPixel } = display({ width, height }).surface;
  const used = Math.ceil((width * bitsPixel) / 8);
  // A long pitch cuts tall glyphs into more bands.
  const padding = seed % 23 === 0 ? 4400 / planes : 0;
  const widthBytes = padding + (seed & 24 ? (used + 3) & ~3 : used + ((seed >> 5) & 3));
  const size = widthBytes * planes * height - (seed & 384 ? 0 : widthBytes - used);
  // Whole words have loops of their own, so they come up most.
  const start = GUARD + Math.max(0, (seed & 7) - 4);
  const memory = new Uint8Array(start + size + GUARD).map(noise(seed));
  return {
    memory,
    driver: display({ width, height, widthBytes, bits: memory.subarray(start, start + size) }),
  };
}

describe.each([
  ['hercules', win.hercules, 'gdi'],
  ['ega', win.ega, 'driver'],
  ['vga without RC_BIGFONT', (options) => win.vga({ ...options, bigFont: false }), 'driver'],
  ['vga256', win.vga256, 'gdi'],
  ['trueColor', win.trueColor, 'driver'],
])('%s', (_, display, boldMaker) => {
  test('draws what the plain reference draws, and touches nothing else', () => {
    const sizes = fc.tuple(fc.oneof(between(1, 40), between(1, 300)), between(1, 60));
    const property = fc.property(
      fonts,
      sizes,
      fc.array(calls, { minLength: 1, maxLength: 4 }),
      fc.integer(),
      (font, size, drawn, seed) => {
        const [fast, plain] = [0, 1].map(() => noisyDisplay(display, ...size, seed));
        const gdi = gdiWith(font);
        const dc = gdi.createDC(fast.driver);
        const colors = dc.surface.palette.length;
        const pixelOf = (value) => (colors ? value % colors : value * 0x9e37);
        const colorOf = colors ? win.PALETTEINDEX : (pixel) => pixel;
        // Explicit entries name pixel values directly, so every one of them is tried.
        if (colors)
          dc.selectPalette(
            gdi.createPalette(
              dc.surface.palette.map((_color, index) => ({ color: index, flags: win.PC_EXPLICIT })),
            ),
          );
        dc.realizePalette();

        for (const { characters, spaced, bold, ...call } of drawn) {
          const codes = Uint8Array.from(characters, ({ index }) => font.firstChar + index);
          const distances = spaced ? characters.map(({ distance }) => distance) : undefined;
          const [ink, background] = [
            pixelOf(call.ink),
            call.background === undefined ? undefined : pixelOf(call.background),
          ];
          dc.selectObject(
            gdi.createFont({ weight: bold ? 700 : 400, italic: call.italic, quality: win.PROOF_QUALITY }),
          );
          dc.setTextColor(colorOf(ink));
          dc.setBkColor(colorOf(background ?? 0));
          dc.setBkMode(background === undefined ? win.TRANSPARENT : win.OPAQUE);
          dc.setTextCharacterExtra(call.extra ?? 0);
          dc.extTextOut(call.x, call.y, win.ETO_CLIPPED, call.clip ?? null, codes, distances);
          plainTextOut(plain.driver.surface, font, {
            ...call,
            codes,
            distances,
            ink,
            background,
            bold: bold ? boldMaker : undefined,
          });
        }
        expect(Buffer.compare(fast.memory, plain.memory)).toBe(0);
      },
    );
    fc.assert(property, seeded(450));
  });

  test.each([13, 40])(
    'stays right %i high when the store of prepared glyphs fills and is emptied',
    (height) => {
      const font = patternedStrike(24, height);
      const codes = Uint8Array.from({ length: 24 }, (_code, index) => 33 + index);
      const open = () => display({ width: 640, height });
      const plain = open().surface;
      plainTextOut(plain, font, { x: 3, y: 0, codes, ink: 0 });
      const file = gdiWith(font);
      for (let round = 0; round < 12; round++) {
        // Another escapement is another realization, with glyphs of its own. Every other round returns to the first.
        const dc = contextFor(
          file,
          { quality: win.PROOF_QUALITY, escapement: round % 2 ? round : 0 },
          open(),
        );
        dc.setBkMode(win.TRANSPARENT);
        if (round % 3 === 2) for (const was = tableGeneration(); tableGeneration() === was;) newTable();
        // Room for only some of the string's glyphs.
        else keepGlyph(Math.max(roomForGlyph(0), storedGlyphs.length - 150 * round - 50));
        dc.textOut(3, 0, codes);
        expect(Buffer.compare(dc.surface.bits, plain.bits)).toBe(0);
      }
    },
  );
});
