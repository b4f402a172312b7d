import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { kerningAmong } from '../../src/atlas/kerning.js';
import { Gdi, vga } from '../../src/index.js';
import { damagedCopies, seeded } from '../support/random-fonts.js';
import { blockGlyph, buildTrueType, longs, words } from '../support/truetype.js';
import { chromiumPath } from '../support/witnesses.js';

/** By pair, at a size at which a pixel is a font unit. */
function kerningOf(file, text, onWarning) {
  const gdi = new Gdi({ builtInFonts: false });
  gdi.addFontResource(file);
  const dc = gdi.createDC(vga({ width: 1, height: 1 }));
  dc.selectObject(gdi.createFont({ height: -2048 }));
  const pairs = kerningAmong(
    dc,
    Array.from(text, (one) => one.charCodeAt(0)),
    onWarning,
  );
  return Object.fromEntries(
    pairs.map(({ first, second, kernAmount }) => [String.fromCharCode(first, second), kernAmount]),
  );
}

// A, B and C are glyphs 1, 2 and 3.
/** AB is -10, and AC is 0. */
const BY_GLYPH = words(1, 26, 5, 0, 1, 12, [2, [2, 99, -10], [3, 99, 0]].flat(), [1, 1, 1]);
/** A and B before B and C are -20. */
const BY_CLASS = words(
  2,
  24,
  4,
  0,
  34,
  44,
  2,
  2,
  [0, 0, 0, -20],
  [2, 1, 1, 2, 0],
  [1, 1, 2, 1, 1],
  [2, 1, 2, 3, 1],
);
const extension = (offset) => [...words(1, 2), ...longs(offset)];
const GPOS = [
  ...words(1, 0, 0, 10, 24),
  ...[words(1), Array.from(Buffer.from('kern')), words(8, 0, 1, 0)].flat(),
  ...words(1, 4, 9, 0, 2, 10, 18),
  ...[extension(16), extension(8 + BY_GLYPH.length), BY_GLYPH, BY_CLASS].flat(),
];

const fontWith = (gpos) =>
  buildTrueType({ glyphs: Array.from('ABC', blockGlyph), tables: { GPOS: Array.from(gpos) } });

it('takes each pair from the first subtable of GPOS that has it', () => {
  expect(kerningOf(fontWith(GPOS), 'ABC')).toEqual({ AB: -10, BB: -20, BC: -20 });
});

it('reports a damaged GPOS table, and goes on', () => {
  const warnings = [];
  const read = (copy) => void kerningOf(fontWith(copy), 'ABC', (message) => warnings.push(message));
  fc.assert(fc.property(damagedCopies(Uint8Array.from(GPOS)), read), seeded(40));
  expect(warnings).toContainEqual(expect.stringContaining('the kerning is left out'));
});

it.skipIf(!chromiumPath)("finds the kerning that Chromium does in Tinos' GPOS", async () => {
  const path = createRequire(import.meta.url).resolve('@fontsource/tinos/files/tinos-latin-400-normal.woff');
  const [file, text] = [readFileSync(path), 'AFLPTVWYavwyeor.,-1é'];
  const browser = await chromium.launch({ executablePath: chromiumPath });
  onTestFinished(() => browser.close());
  const measured = await (
    await browser.newPage()
  ).evaluate(
    async ([bytes, characters]) => {
      document.fonts.add(await new FontFace('a', Uint8Array.from(bytes)).load());
      const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: '2048px a' });
      const width = (string) => context.measureText(string).width;
      return characters.flatMap((one) =>
        characters.map((other) => [one + other, Math.round(width(one + other) - width(one) - width(other))]),
      );
    },
    [Array.from(file), Array.from(text)],
  );
  const expected = Object.fromEntries(measured.filter(([, amount]) => amount !== 0));
  expect(expected.AV).toBeLessThan(0);
  expect(kerningOf(file, text)).toEqual(expected);
});
