import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtInFonts } from '../../../gdi/builtin/fonts.js';
import { writeBdf } from '../../../src/interchange/bdf/write.js';
import { scratchFolder } from '../../support/command.js';
import { rasterFonts, seeded } from '../../support/random-fonts.js';
import { picturesOf } from '../../support/sample-fnt.js';
import { buildWithFreeType, lacksFreeType } from '../../support/witnesses.js';
import { BUILT_IN, expectFreeTypeToDrawBdf, ODD } from './drawn.js';
import { bdfGlyph, bdfOf, imported } from './samples.js';

const isSkipped = lacksFreeType('BDF against FreeType');

function readByFreeType(texts) {
  const cwd = scratchFolder();
  const reader = buildWithFreeType(new URL('freetype-bdf.c', import.meta.url), cwd);
  texts.forEach((text, index) => writeFileSync(join(cwd, `${index}`), text));
  const output = execFileSync(reader, Object.keys(texts), { cwd, maxBuffer: 1 << 28 });
  return output.toString().trimEnd().split('\n');
}

/** What freetype-bdf.c should print. */
function linesOf(font) {
  const glyphs = picturesOf(font).map((rows, index) => {
    const ink = rows.flatMap((row, y) =>
      Array.from(row.matchAll(/#/g), (at) => `${at.index},${font.ascent - y}`),
    );
    return [font.firstChar + index, font.glyphs[index].width, ...ink].join(' ');
  });
  return [`${font.face}: ${font.pixHeight}`, ...glyphs];
}

it.skipIf(isSkipped)('FreeType reads our BDF glyph for glyph', () => {
  const random = fc
    .sample(rasterFonts, seeded(60))
    .map((font) => ({ ...font, face: 'A face', ascent: font.ascent % 30 }));
  const fonts = [...builtInFonts().filter((font) => !font.vector), ...random];
  expect(readByFreeType(fonts.map((font) => writeBdf(font)))).toEqual(fonts.flatMap(linesOf));
});

it.skipIf(isSkipped)('negative bearings survive an ABC font, as FreeType sees them', () => {
  const glyphs = [bdfGlyph(102, 2, '4 2 -1 -1', 'D0', '20'), bdfGlyph(103, 0, '2 1 -3 2', 'C0')];
  const text = bdfOf(glyphs, { properties: ['FAMILY_NAME "Sample"', 'FONT_ASCENT 3', 'FONT_DESCENT 1'] });
  const lines = readByFreeType([text, writeBdf(imported(text, { overhang: 'abc' }).font)]);
  expect(lines.slice(3)).toEqual(lines.slice(0, 3));
  expect(lines[2]).toBe('103 0 -3,3 -2,3');
});

it.skipIf(isSkipped)('FreeType finds each glyph of a Unicode BDF by its character', () =>
  expectFreeTypeToDrawBdf([...BUILT_IN, ...ODD]),
);
