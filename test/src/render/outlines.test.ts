import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readEntries } from '../../../gdi/fonts/read-entries.js';
import { Gdi, renderText, TRANSPARENT, vga256 } from '../../../src/index.js';
import { loadPicture } from '../../../src/node.js';
import { explanationLines } from '../../../src/render/explanation.js';
import { drawSpecimen } from '../../../src/render/specimen.js';
import { gdi16 } from '../../support/command.js';
import { contextFor } from '../../support/fonts.js';
import { writeFiles } from '../../support/scene-folder.js';
import { blockGlyph, buildCollection, buildTrueType, buildWoff, rectangle } from '../../support/truetype.js';

/** Its f sticks out of the cell on every side. */
const glyphs = [
  ...Array.from(' ab日', blockGlyph),
  { code: 'f', advance: 1024, bearing: -512, contours: [rectangle(-512, -1024, 1536, 2560)] },
];
// A font of Windows 3.1, with version 0, would be cut to its cell.
const font = buildTrueType({ glyphs, os2: { version: 4 } });

function gdiOf(file) {
  const gdi = new Gdi();
  gdi.addFontResource(file);
  return gdi;
}

/** How dark each pixel is, from 0 to 1. */
const darkness = (surface) =>
  Array.from(
    surface.toRgba().filter((_, at) => at % 4 === 1),
    (green) => 1 - green / 255,
  );
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Each inked pixel, from the first. */
function shapeOf(surface) {
  const points = darkness(surface).flatMap((dark, at) =>
    dark ? [[at % surface.width, Math.floor(at / surface.width)]] : [],
  );
  return points.map(([x, y]) => [x - points[0][0], y - points[0][1]].join());
}

describe('renderText with an outline', () => {
  test.each([0, 30, 90, 200, -45])('holds all that textOut draws at %i degrees', (angle) => {
    const gdi = gdiOf(font);
    const request = { faceName: 'Sample', height: -24, escapement: 10 * angle, weight: 700, underline: 1 };
    const dc = contextFor(gdi, request, vga256({ width: 240, height: 240 }));
    dc.setBkMode(TRANSPARENT);
    dc.textOut(120, 120, 'fa日f');
    const surface = renderText('fa日f', { font, points: 18, angle, bold: true, underline: true });
    expect(shapeOf(surface)).toEqual(shapeOf(dc.surface));
  });

  test('fits the cells and the ink, whatever was drawn before', () => {
    const options = { gdi: gdiOf(font), font: 'Sample', height: -16 };
    const sizeOf = (text) => [renderText(text, options).width, renderText(text, options).height];
    expect([sizeOf('f'), sizeOf('ab'), sizeOf('')]).toEqual([
      [16, 28],
      [16, 18],
      [1, 18],
    ]);
  });

  test('takes a WOFF, and of a collection the face that has the text', () => {
    const expected = shapeOf(renderText('a日', { font }));
    for (const file of [buildWoff({ glyphs }), buildCollection([{ family: 'Latin' }, { glyphs }])])
      expect(shapeOf(renderText('a日', { font: file }))).toEqual(expected);
  });

  test('explains its choice and its size', () => {
    let lines;
    const onExplain = (explanation) => (lines = explanationLines(explanation).join('\n'));
    renderText('a', { gdi: gdiOf(font), font: 'Sample', points: 18, display: 'ega', onExplain });
    expect(lines).toMatch(
      /^\* +0 +Sample \(TrueType\)[^]*an outline has that name[^]*24 x 18 pixels per em/m,
    );
  });
});

describe('smooth text', () => {
  test.each([
    { font },
    { font, angle: 30 },
    { font, bold: true, wrap: 60, align: 'right' },
    { font: 'Modern', bold: true },
  ])('has greys, and the size, ink and place of the unsmoothed (%#)', (more) => {
    const [plain, smooth] = [false, true].map((on) =>
      renderText('ab ba abba', { points: 20, ...more, display: 'truecolor', smooth: on }),
    );
    expect([smooth.width, smooth.height]).toEqual([plain.width, plain.height]);
    const [before, after] = [plain, smooth].map(darkness);
    expect(new Set(after).size).toBeGreaterThan(4);
    expect(Math.abs(sum(after) / sum(before) - 1)).toBeLessThan(0.25);
    const middle = (dark, of) => sum(dark.map((value, at) => value * of(at))) / sum(dark);
    for (const of of [(at) => at % plain.width, (at) => Math.floor(at / plain.width)])
      expect(Math.abs(middle(after, of) - middle(before, of))).toBeLessThan(1);
  });

  test('leaves a strike as it is, and refuses a display with a palette', () => {
    const warnings = [];
    const surface = renderText('a', { smooth: true, onWarning: (warning) => warnings.push(warning) });
    expect([darkness(surface), warnings]).toEqual([
      darkness(renderText('a')),
      [expect.stringContaining('not smoothed')],
    ]);
    expect(() => renderText('a', { smooth: true, display: 'vga' })).toThrow(/needs the truecolor display/);
  });

  test('comes from the command, with a font file', () => {
    const cwd = writeFiles({ 'a.woff': buildWoff({ glyphs }) });
    const { stderr } = gdi16('render ab --font a.woff --angle 30 --smooth -o a.png'.split(' '), { cwd });
    const picture = loadPicture(join(cwd, 'a.png'));
    expect([stderr, picture.width]).toEqual(['', renderText('ab', { font, angle: 30 }).width]);
    expect(new Set(picture.pixels).size).toBeGreaterThan(4);
  });
});

test("a specimen has every character of an outline's map", () => {
  const inkOf = (bottom) => {
    const contours = [rectangle(0, bottom, 512, 1024)];
    const file = buildTrueType({
      glyphs: Array.from('AЖ日😀', (code) => ({ code, advance: 1024, contours })),
    });
    return darkness(drawSpecimen(readEntries(file, {}, true))).filter((dark) => dark === 1).length;
  };
  // At 20 pixels per em, 512 units are 5 pixels.
  expect(inkOf(0) - inkOf(512)).toBe(4 * 5 * 5);
});
