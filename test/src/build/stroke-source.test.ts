import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { glyphNames } from '../../../src/build/characters.js';
import { compileStrokes } from '../../../src/build/stroke-source.js';

const read = (name) =>
  readFileSync(new URL(`../../../gdi/builtin/sources/${name}.strokes`, import.meta.url), 'utf8');
const MODERN = read('modern');

/** Modern's header, for a font of one character. */
function sourceOf(lines, character = 'A') {
  const header = MODERN.match(/^[a-z]\w+: .+$/gm).join('\n');
  return `${header.replace(/(firstChar|lastChar): \d+/g, `$1: ${character.charCodeAt(0)}`)}\n${lines}`;
}

const runsOf = (lines, fineness = 1) => compileStrokes(sourceOf(lines), fineness).glyphs[0].runs;
const pointsOf = (run) => run.flatMap((x, index) => (index % 2 ? [] : [[x, run[index + 1]]]));
const BOX = 'M0,0 H4 V6 H0 Z';

describe('compileStrokes', () => {
  it('multiplies every length by the fineness, but not the aspect', () => {
    expect(compileStrokes(sourceOf('A 9 M1,2 H3.5 L2,4 Z'), 8)).toMatchObject({
      vector: true,
      pixHeight: 256,
      ascent: 200,
      internalLeading: 32,
      externalLeading: 16,
      avgWidth: 136,
      maxWidth: 240,
      horizRes: 3,
      vertRes: 2,
      glyphs: [{ width: 72, runs: [[8, 16, 28, 16, 16, 32, 8, 16]] }],
    });
  });

  it('drops repeated points and those inside a straight line', () => {
    expect(runsOf('A 9 M0,0 H2 H2.2 H4 V6 H0 Z')).toEqual([[0, 0, 4, 0, 4, 6, 0, 6, 0, 0]]);
  });

  it('doubles back from a loose end, and not from one that meets a stem', () => {
    expect(runsOf('A 9 M1,5 V25 M8,15 H1')).toEqual([
      [1, 5, 1, 25, 1, 5],
      [8, 15, 1, 15],
    ]);
  });

  it('doubles back past a last step that a small cell would lose', () => {
    expect(runsOf('A 9 M1,5 V25 H2')).toEqual([[1, 5, 1, 25, 2, 25, 1, 25, 1, 5]]);
  });

  it('keeps a fine circle within one grid unit, with few points', () => {
    const points = pointsOf(runsOf('A 20 M0,10 Y10,0 X20,10 Y10,20 X0,10', 8)[0]);
    const middles = points.slice(1).map(([x, y], i) => [(x + points[i][0]) / 2, (y + points[i][1]) / 2]);
    for (const [x, y] of [...points, ...middles]) {
      expect(Math.abs(Math.hypot(x - 80, y - 80) - 80)).toBeLessThan(1);
    }
    expect(points.length).toBeLessThan(60);
  });

  it('keeps a bowl of odd width symmetrical', () => {
    const points = pointsOf(runsOf('A 19 M3,16 Y8.5,11 X14,16 Z')[0]);
    expect(new Set(points.map(([x, y]) => `${17 - x},${y}`))).toEqual(new Set(points.map(String)));
  });

  it('scales a part, then moves it', () => {
    expect(runsOf(`box 0 ${BOX}\nA 9 box*-1,2@5,1`)).toEqual([[5, 1, 1, 1, 1, 13, 5, 13, 5, 1]]);
  });

  it("centres a capital's accent on its base", () => {
    const source = sourceOf(`E 9 M1,9 H9 V20 Z\nacute 0 M0,7 H1\nacute.cap 0 ${BOX}`, 'É');
    const [{ width, runs }] = compileStrokes(source, 1).glyphs;
    expect([width, runs[1]]).toEqual([9, [3, 0, 7, 0, 7, 6, 3, 6, 3, 0]]);
  });

  it('borrows what it does not draw, and the glyph that a line of the same name uses', () => {
    const borrowing = (lines) => compileStrokes(sourceOf(lines), 1, `A 5 ${BOX}`).glyphs[0];
    expect(borrowing('')).toEqual({ width: 5, runs: runsOf(`A 5 ${BOX}`) });
    expect(borrowing('A 7 A@1,0')).toEqual({ width: 7, runs: [[1, 0, 5, 0, 5, 6, 1, 6, 1, 0]] });
  });

  it.each([
    ['', 'nothing draws "A"'],
    ['A wide', 'cannot read the line "A wide"'],
    ['A 9\nA 9', '"A" is drawn twice'],
    ['A 9 M1,1 L2', 'cannot read "L2"'],
    ['A 9 M1,1 S2,2', 'cannot read "S2,2"'],
    ['A 9 B C', 'cannot read the part "B C"'],
    ['A 9 B\nB 9 A', '"A" is a part of itself'],
    ['A 9 M1,1 V33', '"A" has ink outside its cell'],
    ['A 9 M1,1 H1.2', '"A" has a stroke of no length'],
  ])('rejects %j', (lines, message) => {
    expect(() => runsOf(lines)).toThrow(message);
  });
});

describe.each([
  ['Modern', () => compileStrokes(MODERN, 1)],
  ['Symbol', () => compileStrokes(read('symbol'), 2, MODERN)],
])('%s', (_, compile) => {
  const font = compile();
  const namesWhere = (test) => glyphNames(font).filter((_name, index) => test(font.glyphs[index]));

  it('draws every character but the spaces, within maxWidth', () => {
    const blanks = namesWhere(({ runs }) => runs.length === 0);
    expect(blanks.join('').trim()).toBe('');
    expect(Math.max(...font.glyphs.map(({ width }) => width))).toBe(font.maxWidth);
  });

  it('loses no stroke on a VGA in cells of 12 to 48', () => {
    const lost = [];
    for (let cell = 12; cell <= 48; cell++) {
      const ave = Math.floor((font.avgWidth * cell * font.vertRes) / (font.pixHeight * font.horizRes));
      const pixel = ([x, y]) =>
        `${Math.round((x * ave) / font.avgWidth)},${Math.min(cell - 1, Math.round((y * cell) / font.pixHeight))}`;
      const vanishes = (run) => new Set(pointsOf(run).map(pixel)).size === 1;
      lost.push(...namesWhere(({ runs }) => runs.some(vanishes)).map((name) => `${name} at ${cell}`));
    }
    expect(lost).toEqual([]);
  });
});
