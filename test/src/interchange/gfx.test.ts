import { expect, it } from 'vitest';
import { glyphFrom } from '../../../gdi/fontfile/font.js';
import { writeGfx } from '../../../src/interchange/gfx.js';
import { glyph, strike } from '../../support/fonts.js';
import { lacksProgram } from '../../support/witnesses.js';
import { BUILT_IN, expectCToDraw, ODD } from './drawn.js';

it.skipIf(lacksProgram('the C header', 'cc', '--version'))(
  "compiles without a warning, and a C program draws the strike's pixels",
  () => expectCToDraw([...BUILT_IN, ...ODD]),
);

it("stores only the ink's box, from a cursor on the last row above the baseline", () => {
  const header = writeGfx(strike([glyph('....', '.##.', '..#.', '.#..')], { pixHeight: 4, ascent: 3 }), 'a');
  expect(header).toContain('  0xd8,\n');
  expect(header.replaceAll(' ', '')).toContain('{0,2,3,4,1,-1},');
  expect(header).toContain('setCursor(left, top + 2)');
});

const solid = (width, pixHeight, count = 1) =>
  strike(Array(count).fill(glyphFrom(width, pixHeight, () => true)), { pixHeight });

it.each([
  ['width of character 32 would be 256', solid(256, 8)],
  ['yAdvance would be 256', solid(1, 256)],
  ['yOffset of character 32 would be -129', solid(1, 132)],
  ['bitmapOffset of character 85 would be 66250', solid(100, 100, 54)],
])('refuses a font whose %s', (words, font) => {
  expect(() => writeGfx(font, 'a')).toThrow(words);
});

it('reports fractions of pixels and colours', () => {
  const spaced = { ...glyph('#'), spacing: { a: 0x8000, b: 0x10000, c: 0 } };
  const warnings = [];
  const font = strike([spaced], { pixHeight: 1, color: { bitsPerPixel: 1, table: [] } });
  writeGfx(font, 'a', { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining('colours'), expect.stringContaining('rounded')]);
});
