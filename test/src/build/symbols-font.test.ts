import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SYMBOLS_TTF } from '../../../gdi/builtin/compiled.js';
import { SYMBOL } from '../../../gdi/charsets/symbol-faces.js';
import { openTrueType } from '../../../gdi/truetype/tables/open.js';
import { compileOutlines } from '../../../src/build/outline-source.js';
import { lacksShared, sharedPath } from '../../support/shared.js';

const boxOf = ({ contours }) => {
  const [xs, ys] = [0, 1].map((axis) => contours.flat().map((point) => Math.round(point[axis]) + 0));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
};

/** Clockwise counts as ink. */
const areaOf = ({ contours }) =>
  contours
    .flatMap((points) => points.map(([x, y], at) => points.at(at - 1)[1] * x - points.at(at - 1)[0] * y))
    .reduce((sum, twice) => sum + twice / 2, 0);

describe('a source of outlines', () => {
  const PARTS = 'bar 0 M0,0 H100 V10 H0 Z\n';

  test.each([
    ['bar', [0, 0, 100, 10], 1000],
    ['bar/90*2,-1@5,0', [-15, -100, 5, 0], 2000],
    ['bar + -bar*0.5,0.5@1,1', [0, 0, 100, 10], 750],
    ['20:M0,0 H100 V100', [0, -10, 110, 100], 4000],
    ['20,10:M0,0 H100 V100 H0 Z', [-10, -5, 110, 105], 6000],
  ])('draws %s', (terms, box, area) => {
    const [glyph] = compileOutlines(`${PARTS}a,U+0062 500 ${terms}`);
    expect([glyph.codePoints, glyph.advance, boxOf(glyph)]).toEqual([[97, 98], 500, box]);
    expect(areaOf(glyph)).toBeCloseTo(area);
  });

  test('names what is wrong with it', () => {
    expect(() => compileOutlines('a 1 b')).toThrow('"b"');
    expect(() => compileOutlines(PARTS + PARTS)).toThrow('"bar" is drawn twice');
  });
});

describe.skipIf(lacksShared("Windows' Symbol"))('our symbols', () => {
  test("have the advances of Windows' Symbol, and start where its glyphs do", () => {
    const [ours] = openTrueType(Buffer.from(SYMBOLS_TTF, 'base64'));
    const [theirs] = openTrueType(readFileSync(sharedPath('fonts', 'win31-vga-truetype', 'SYMBOL.TTF')));
    const codes = Array.from({ length: 223 }, (_, at) => 32 + at).filter((code) =>
      ours.cmap.glyphOf(SYMBOL(code).codePointAt(0)),
    );
    expect(codes.length).toBeGreaterThan(95);
    for (const code of codes) {
      const [own, other] = [
        ours.cmap.glyphOf(SYMBOL(code).codePointAt(0)),
        theirs.cmap.glyphOf(0xf000 + code),
      ];
      const inUnits = (length) => (length * 1000) / theirs.head.unitsPerEm;
      expect(ours.advanceWidth(own), SYMBOL(code)).toBeCloseTo(inUnits(theirs.advanceWidth(other)), 0);
      expect(
        Math.abs(ours.leftSideBearing(own) - inUnits(theirs.leftSideBearing(other))),
        SYMBOL(code),
      ).toBeLessThan(30);
    }
  });
});
