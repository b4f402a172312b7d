import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { codePointsOf } from '../../../gdi/charsets/code-pages.js';
import { GlyphScaler } from '../../../gdi/truetype/hinting/scaler.js';
import { boxOf, fillOutline } from '../../../gdi/truetype/scan/fill.js';
import { openTrueType } from '../../../gdi/truetype/tables/open.js';
import { lacksShared, sharedPath } from '../../support/shared.js';

// The fourteen fonts of Windows 3.1 carry the results of fitting, in `hdmx` and `VDMX`. Checking them all takes a
// million glyphs, so a plain run takes a share of the sizes, and a run with GDI16_FUZZ set takes every one.
const isThorough = Boolean(process.env.GDI16_FUZZ);
const share = (items, oneIn, phase) => items.filter((_, at) => isThorough || (at + phase) % oneIn === 0);
const range = (first, last) => Array.from({ length: last + 1 - first }, (_, at) => first + at);

const FILES = ['ARIAL', 'COUR', 'TIMES']
  .flatMap((family) => ['', 'BD', 'BI', 'I'].map((style) => family + style))
  .concat('SYMBOL', 'WINGDING')
  .map((name) => `${name}.TTF`);
const open = (file) => openTrueType(readFileSync(sharedPath('fonts/win31-vga-truetype', file)))[0];

/** The glyphs of the bytes 32 to 255. */
function glyphsOf(font) {
  const codes = codePointsOf(1252);
  codes[183] = 0x2219;
  return range(32, 255).map((byte) =>
    font.cmap.glyphOf(font.symbolBase ? font.symbolBase + byte : (codes[byte] ?? byte)),
  );
}

function digestOf({ left, top, width, height, bits }) {
  const inked = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (bits[(x >> 3) * height + y] & (0x80 >> (x & 7))) inked.push(`${left + x},${y - top}`);
    }
  }
  return createHash('sha256').update(inked.join(' ')).digest('hex').slice(0, 4);
}

describe.skipIf(lacksShared("the checks against Windows' own TrueType fonts"))("Windows' own fonts", () => {
  test('give every advance of their hdmx tables', () => {
    const wrong = [];
    let count = 0;
    for (const font of FILES.map(open)) {
      for (const size of range(1, 255).filter((ppem) => font.deviceWidths(ppem))) {
        const scaler = new GlyphScaler(font, [size, 0, 0, size]);
        font.deviceWidths(size).forEach((width, glyph) => {
          count++;
          if (scaler.fit(glyph).advance !== width) wrong.push(`${font.name(4)} ${size} glyph ${glyph}`);
        });
      }
    }
    expect(wrong).toEqual([]);
    expect(count).toBe(52_272);
  });

  test.each([
    { x: 1, y: 1, largest: 255, total: 3224 + 248 },
    { x: 4, y: 3, largest: 72, total: 845 },
    { x: 5, y: 3, largest: 72, total: 845 },
    { x: 2, y: 1, largest: 72, total: 845 },
  ])('give the heights of their VDMX tables at $x:$y', ({ x, y, largest, total }) => {
    const wrong = [];
    let count = 0;
    // Wingdings' 4:3 group is a mere copy of its 1:1 group.
    for (const [index, file] of FILES.filter((name) => x === y || name !== 'WINGDING.TTF').entries()) {
      const font = open(file);
      const glyphs = glyphsOf(font);
      const rows = font.verticalMetrics(x, y).filter((row) => row.ppem <= largest);
      count += rows.length;
      for (const row of share(rows, 128, 9 * index)) {
        const matrix = [Math.round((row.ppem * x) / y), 0, 0, row.ppem];
        const scaler = new GlyphScaler(font, matrix, { halving: false });
        const boxes = glyphs.map((glyph) => boxOf(scaler.fit(glyph)));
        const ascent = Math.max(...boxes.map((box) => box.top));
        const descent = Math.max(...boxes.map((box) => box.height - box.top));
        if (ascent !== row.ascent || descent !== row.descent) wrong.push(`${file} ${row.ppem}`);
      }
    }
    expect(wrong).toEqual([]);
    expect(count).toBe(total);
  });

  test('agree with two other implementations, with the glyphs asked for backwards', () => {
    const opinions = JSON.parse(readFileSync(sharedPath('spec/truetype-second-opinion.json'), 'utf8'));
    expect(Object.keys(opinions).sort()).toEqual(FILES.toSorted());
    const wrong = [];
    for (const file of FILES) {
      const font = open(file);
      for (const [size, digests] of Object.entries(opinions[file])) {
        const scaler = new GlyphScaler(font, [+size, 0, 0, +size]);
        for (const [at, glyph] of [...glyphsOf(font).entries()].reverse()) {
          const digest = digestOf(fillOutline(scaler.fit(glyph)));
          if (digest !== digests.slice(4 * at, 4 * at + 4)) wrong.push(`${file} ${size} byte ${32 + at}`);
        }
      }
    }
    expect(wrong).toEqual([]);
  });
});
