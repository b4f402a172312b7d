import { expect, it } from 'vitest';
import { errorOf } from '../../support/sample-fnt.js';
import { imported, SAVED_AS, STROKE_YAFF, YAFF } from './samples.js';

it('reads the properties, the labels and the bearings', () => {
  const { font, at, warnings } = imported(YAFF);
  expect(at(65)).toEqual(['....', '.#.#', '..#.', '....']);
  expect(at(66)).toEqual(['..', '..', '#.', '#.']);
  expect(at(32)).toEqual(['...', '...', '...', '...']);
  expect(font).toMatchObject({ face: 'Sample', copyright: '© Café, and others', weight: 700, italic: 1 });
  expect(font).toMatchObject({ points: 3, horizRes: 100, vertRes: 75, defaultChar: 34, breakChar: 0 });
  expect(font).toMatchObject({ pixHeight: 4, ascent: 3, internalLeading: 1, externalLeading: 2 });
  expect(warnings).toEqual([]);
});

it.each(Object.keys(SAVED_AS))('reads the same font from %s', (way) => {
  expect(imported(SAVED_AS[way](YAFF)).font).toEqual(imported(YAFF).font);
});

it('takes keys in any case, with underscores, and passes over an empty one', () => {
  const shouted = YAFF.replace(/^ *[a-z-]+:|^u\+/gm, (key) => key.toUpperCase().replace('-', '_'));
  expect(imported(`notice:\n${shouted}`).font).toEqual(imported(YAFF).font);
});

it("adds a glyph's shift and bearings to the font's", () => {
  const text = 'shift-up: -1\nright-bearing: 1\n65:\n @\n66:\n @\n\n shift-up: 2\n right-bearing: 1\n';
  const { at } = imported(text);
  expect([at(65), at(66)]).toEqual([
    ['..', '..', '#.'],
    ['#..', '...', '...'],
  ]);
});

it('gives a glyph each of its labels, and leaves out sequences and tags', () => {
  const { font, at, warnings } = imported("':':\n'<':\n @@\nu+0066, u+0069:\n @\nlogo:\n @\n");
  expect([font.firstChar, at(58), at(60)]).toEqual([58, ['##'], ['##']]);
  expect(warnings).toEqual([expect.stringMatching(/^left out 2 of 3 .*"u\+0066, u\+0069", "logo"$/)]);
});

it.each([
  ['windows-ansi-2.0', 0x8e],
  ['mac-roman', 0xe9],
])('goes by the code in a Windows encoding, and by Unicode in another: %s', (encoding, code) => {
  expect(imported(`encoding: ${encoding}\nu+00e9:\n0x8e:\n @\n`).font.firstChar).toBe(code);
});

it('makes a stroke font of paths', () => {
  const { font } = imported(STROKE_YAFF);
  expect(font).toMatchObject({ vector: true, ascent: 8, pixHeight: 10, firstChar: 0x4c });
  expect(font.glyphs).toEqual([
    {
      width: 6,
      runs: [
        [1, 0, 1, 8, 5, 8],
        [0, 10, 6, 10],
      ],
    },
  ]);
});

it('reads each font of a file', () => {
  expect(imported(`${YAFF}---\n${STROKE_YAFF}`).fonts.map(({ font }) => font.vector)).toEqual([false, true]);
});

it.each([
  ['kerning', '65:\n @\n\n right-kerning:\n  66 -1\n'],
  ['no path are blank: 0x41', `${STROKE_YAFF}65:\n @\n`],
  ['weight "wobbly"', 'weight: wobbly\n65:\n @\n'],
  ['default glyph has no place', '65:\n @\ndefault:\n .\n'],
])('reports what it cannot keep: %s', (words, text) => {
  expect(imported(text).warnings).toContainEqual(expect.stringContaining(words));
});

it.each([
  ['corrupt', 'line 19: "@." is 2 wide', YAFF.replace('@.@', '@.')],
  ['corrupt', 'line 19: "@#@" is not a row', YAFF.replace('@.@', '@#@')],
  ['corrupt', 'line 19: "@.@" is not a property', YAFF.replace('    @.@', '@.@')],
  ['corrupt', '"0x43" has no rows', `${YAFF}0x43:\n`],
  ['corrupt', 'line 6: "three" is not a number', YAFF.replace('size: 3', 'size: three')],
  ['corrupt', '"q 4 0" is not a step', STROKE_YAFF.replace('l 4', 'q 4')],
  ['corrupt', 'no FNT version', `windows.version: 5\n${YAFF}`],
  ['bad-argument', 'points is 99999', YAFF.replace('size: 3', 'size: 99999')],
  ['too-large', 'more lines', YAFF + '\n'.repeat(4e6)],
  ['too-large', 'more labels', '65:\n @\n'.repeat(3e5)],
  ['too-large', 'more fonts', '65:\n @\n---\n'.repeat(1025)],
  ['too-large', 'Mpixels', 'ascent: 8000\nright-bearing: 8000\n65:\n @\n---\n'.repeat(1000)],
  ['not-a-font', 'not a Windows, BDF or yaff font', 'name: value\nlist:\n  - item\n'],
])('refuses as %s: %s', (code, words, text) => {
  expect(errorOf(() => imported(text))).toMatchObject({ code, message: expect.stringContaining(words) });
});

const TWO_ROWS = '65:\n @\n @\n';

it.each([
  ['ascent: 2\ndescent: 0\nleading: 4', { externalLeading: 4 }],
  ['leading: 4', { externalLeading: 4 }],
  ['ascent: 1\ndescent: 0\nleading: 4', { internalLeading: 1, externalLeading: 3 }],
  ['leading: 4\nline-height: 3', { externalLeading: 1 }],
  ['decoration: underline', { underline: 1, strikeOut: 0 }],
  ['decoration: strikethrough underline', { underline: 1, strikeOut: 1 }],
  ['weight: semi-light', { weight: 350 }],
  ['style: sans serif', { pitchAndFamily: 0x20 }],
  ['pixel-aspect: 1 2', { horizRes: 192, vertRes: 96 }],
  ['levels: 2\ndirection: left-to-right\ntop-bearing: 0\nfoundry: Any\nmac/id: 3', { pixWidth: 1 }],
])('takes %j', (properties, fields) => {
  const { font, warnings } = imported(`${properties}\n${TWO_ROWS}`);
  expect([font, warnings]).toMatchObject([fields, []]);
});

it('takes the older offset and tracking, of the font and of a glyph', () => {
  const { font, at } = imported(
    'offset: 2 -1\ntracking: 1\n65:\n @\n66:\n @\n\n offset: -1 1\n tracking: 2\n',
  );
  expect([at(65), at(66), font.ascent]).toEqual([['....', '..#.'], ['.#...', '.....'], 1]);
});

it.each([
  ['direction: right-to-left', 'direction'],
  ['underline-descent: 2\nbold-smear: 2', 'underline-descent, bold-smear'],
  ['decoration: underline shadow', 'the decoration "shadow"'],
  ['line-height: 1', 'lines are 2 pixels apart, not 1'],
  ['dpi: 72\npixel-aspect: 2 1', 'the pixel aspect'],
  ['66:\n @\n\n kern-to:\n  65 -1', 'the kerning'],
  ['66:\n @\n\n top-bearing: 2\n67:\n @\n\n top-bearing: 3', 'top-bearing'],
])('reports %j in one line', (text, words) => {
  expect(imported(`${text}\n${TWO_ROWS}`).warnings).toEqual([expect.stringContaining(words)]);
});

it.each(['levels: 4\n65:\n 12\n', 'levels: 16\n65:\n .A@\n', 'levels: 256\n65:\n ..@@\n'])(
  'refuses the greys of %j',
  (text) => {
    expect(errorOf(() => imported(text))).toMatchObject({
      code: 'unsupported',
      message: expect.stringContaining('shades of grey'),
    });
  },
);

it('knows the Macintosh encoding without Unicode labels', () => {
  expect(imported('encoding: mac-roman\n0x8e:\n @\n').font.firstChar).toBe(0xe9);
});

it('does not take binary data for yaff, but names its format', () => {
  const file = Buffer.concat([Buffer.from('\x01fcp'), Buffer.alloc(40, 3), Buffer.from('\nA:\n .@\n')]);
  expect(errorOf(() => imported(file)).message).toBe(
    'not a Windows, BDF or yaff font: it is an X11 PCF font',
  );
});
