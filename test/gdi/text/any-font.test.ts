// From a font file of any kind, sound or damaged, through to the pixels.

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { writeFnt } from '../../../gdi/fontfile/write.js';
import { entryFor } from '../../../gdi/fonts/entry.js';
import * as win from '../../../src/index.js';
import { contextFor, rowsOf } from '../../support/fonts.js';
import { anyFonts, damagedCopies, seeded } from '../../support/random-fonts.js';
import { lacksShared, sharedPath } from '../../support/shared.js';

const DISPLAYS = [win.hercules, win.ega, win.vga, win.vga256];
const EVERY_CODE = Uint8Array.from({ length: 256 }, (_, code) => code);

const word = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -60, max: 60 }),
  fc.integer({ min: -32768, max: 32767 }),
);
const requests = fc.record({
  height: word,
  width: word,
  escapement: word,
  weight: word,
  italic: fc.boolean(),
  underline: fc.boolean(),
  strikeOut: fc.boolean(),
});

/** Throws anything but the project's own error. */
function tolerate(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof win.Gdi16Error) return null;
    throw error;
  }
}

function exercise(bytes, request, display, align) {
  const gdi = new win.Gdi({ builtInFonts: false });
  gdi.addFontResource(bytes);
  const dc = contextFor(gdi, request, display({ width: 70, height: 30 }));
  dc.setTextAlign(align);
  dc.textOut(5, 5, EVERY_CODE);
  dc.drawText('a &b\tc d', { left: 0, top: 0, right: 70, bottom: 30 }, win.DT_WORDBREAK | win.DT_EXPANDTABS);
  const measures = [
    dc.getTextMetrics(),
    dc.getTextExtent(EVERY_CODE),
    dc.getTabbedTextExtent('a\tb'),
    dc.getCharWidth(0, 255),
    dc.getCurrentPosition(),
  ];
  expect(measures.flatMap(Object.values).filter((value) => !Number.isInteger(value))).toEqual([]);
}

const settings = [requests, fc.constantFrom(...DISPLAYS), fc.nat(31)];

test('any font that can be written draws at any size and style', () => {
  fc.assert(
    fc.property(anyFonts, ...settings, (font, ...rest) => exercise(writeFnt(font), ...rest)),
    seeded(200),
  );
});

test("a damaged font draws, or is refused with the project's error", () => {
  const files = anyFonts.chain((font) => damagedCopies(writeFnt(font)));
  let drawn = 0;
  const property = fc.property(files, ...settings, (bytes, ...rest) => {
    if (tolerate(() => exercise(bytes, ...rest)) !== null) drawn++;
    tolerate(() => win.renderText('Hello', { font: bytes }));
  });
  fc.assert(property, seeded(200));
  expect(drawn).toBeGreaterThan(20);
});

test.skipIf(lacksShared('drawing with real fonts'))(
  'every real font draws its own glyphs on every display that can take it',
  () => {
    const paths = ['win31-vga', 'win31-ega', 'wild', 'wild/converted'].flatMap((folder) =>
      readdirSync(sharedPath('fonts', folder), { withFileTypes: true })
        .filter((entry) => entry.isFile() && !/\.(ini|json|md)$/i.test(entry.name))
        .map(({ name }) => sharedPath('fonts', folder, name)),
    );
    expect(paths.length).toBeGreaterThan(80);
    for (const path of paths) {
      for (const font of readFontFile(readFileSync(path)).fonts) {
        const inkOf = (glyph) =>
          glyph.runs?.flat().length ??
          glyph.bits.reduce((sum, byte) => sum + byte.toString(2).replaceAll('0', '').length, 0);
        const inks = font.glyphs.map(inkOf);
        const fullest = inks.indexOf(Math.max(...inks));
        for (const display of DISPLAYS) {
          const request = { height: font.pixHeight, weight: 1, quality: win.PROOF_QUALITY };
          const driver = display({
            width: 2 * font.maxWidth + font.glyphs[fullest].width,
            height: font.pixHeight,
          });
          const dc = contextFor(win.Gdi.withOnly(entryFor(font)), request, driver);
          if (display === win.hercules && tolerate(() => dc.getTextFace()) === null) continue;
          dc.textOut(0, 0, Uint8Array.of(font.firstChar + fullest));
          const ink = rowsOf(dc.surface).join('').replaceAll('.', '').length;
          if (font.vector) expect(ink, path).toBeGreaterThan(0);
          else expect(ink, path).toBe(inks[fullest]);
        }
      }
    }
  },
);
