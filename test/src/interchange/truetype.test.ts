import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { traceContours } from '../../../src/interchange/truetype/contours.js';
import { seeded } from '../../support/random-fonts.js';
import { chromiumPath, lacksFreeType } from '../../support/witnesses.js';
import { BUILT_IN, expectChromiumToDraw, expectFreeTypeToDrawTtf, ODD } from './drawn.js';

describe('contours', () => {
  const trace = (rows) => traceContours(rows[0].length, rows.length, (x, y) => rows.at(-1 - y)[x] === '#');
  const asText = (contours) => contours.map((corners) => corners.map(({ x, y }) => `${x},${y}`).join(' '));

  it('merge pixels, and run clockwise around ink and anticlockwise around holes', () => {
    expect(asText(trace(['####', '#..#', '####']))).toEqual(['0,0 0,3 4,3 4,0', '1,1 3,1 3,2 1,2']);
  });

  it('part pixels that touch at a corner', () => {
    expect(asText(trace(['.#', '#.']))).toEqual(['0,0 0,1 1,1 1,0', '1,1 1,2 2,2 2,1']);
  });

  it('wind once around each inked pixel and no other, and have only corners, none twice', () => {
    const row = fc.string({ unit: fc.constantFrom('#', '#', '.'), minLength: 7, maxLength: 7 });
    const property = fc.property(fc.array(row, { minLength: 1, maxLength: 7 }), (rows) => {
      const windings = rows.map(() => Array.from({ length: 7 }, () => 0));
      for (const corners of trace(rows)) {
        expect(new Set(corners.map(({ x, y }) => `${x},${y}`)).size).toBe(corners.length);
        corners.forEach((to, index) => {
          const [before, from] = [corners.at(index - 2), corners.at(index - 1)];
          expect([from.x === to.x, from.y === to.y]).toEqual([before.y === from.y, before.x === from.x]);
          for (let y = Math.min(from.y, to.y); y < Math.max(from.y, to.y); y++)
            for (let x = to.x; x < 7; x++) windings.at(-1 - y)[x] += Math.sign(to.y - from.y);
        });
      }
      expect(windings.map((turns) => turns.map((count) => '.#'[count] ?? '?').join(''))).toEqual(rows);
    });
    fc.assert(property, seeded(60));
  });
});

it.skipIf(lacksFreeType('TrueType against FreeType'))("FreeType draws the strike's pixels and advances", () =>
  expectFreeTypeToDrawTtf(
    [...BUILT_IN, ...ODD],
    [
      [1, 'default'],
      [1, 'mono'],
      [1, 'light'],
      [2, 'unhinted'],
      [3, 'default'],
    ],
  ),
);

if (!chromiumPath) console.warn('Skipped TrueType against Chromium: set CHROMIUM to its path.');

it.skipIf(!chromiumPath)("Chromium draws the strike's pixels and advances", async () => {
  const browser = await chromium.launch({ executablePath: chromiumPath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  for (const [index, font] of [
    ...BUILT_IN.filter(({ face }) => /System|Terminal/.test(face)),
    ...ODD,
  ].entries())
    await expectChromiumToDraw(page, font, index % 2 ? 'woff2' : 'truetype', [1, 2, 3]);
});
