import { describe, expect, it } from 'vitest';
import { errorOf } from '../../support/sample-fnt.js';
import { BDF, bdfGlyph, bdfOf, imported, SAVED_AS } from './samples.js';

const dot = (code, advance = 1) => bdfGlyph(code, advance, '1 1 0 0', '80');

it('puts each box in its cell, and takes the header from the properties and the X11 name', () => {
  const { font, at, warnings } = imported(BDF);
  expect(at(65)).toEqual(['....', '.#.#', '..#.', '....']);
  expect(at(66)).toEqual(['..', '..', '#.', '#.']);
  expect(font).toMatchObject({ face: 'Sample', copyright: '© "Café"', weight: 700, italic: 1, charSet: 0 });
  expect(font).toMatchObject({ points: 3, horizRes: 100, vertRes: 75, ascent: 3, pixHeight: 4 });
  expect(font).toMatchObject({ firstChar: 32, lastChar: 66, breakChar: 0, pixWidth: 0, pitchAndFamily: 1 });
  expect(warnings).toEqual([]);
});

it.each(Object.keys(SAVED_AS))('reads the same font from %s', (way) => {
  expect(imported(SAVED_AS[way](BDF)).font).toEqual(imported(BDF).font);
});

it('takes keywords and hex digits in either case, indented or not', () => {
  expect(imported(BDF.replace(/^[A-Z_\d]+/gm, (word) => `  ${word.toLowerCase()}`)).font).toEqual(
    imported(BDF).font,
  );
});

it('grows the cell for ink above or below it, and counts that as internal leading', () => {
  const tall = bdfGlyph(65, 1, '1 7 0 -2', '00', '80', '00', '00', '00', '00', '80');
  const { font, at } = imported(bdfOf([tall], { properties: ['PIXEL_SIZE 4'] }));
  expect(font).toMatchObject({ ascent: 4, pixHeight: 6, internalLeading: 2 });
  expect(at(65).join('')).toBe('#....#');
});

it("takes a missing DWIDTH from the font's, and ignores the padding of a row", () => {
  const text = bdfOf([bdfGlyph(65, 9, '2 1 0 0', 'FF00')]).replace('DWIDTH 9 0\n', '');
  expect(imported(text.replace('CHARS', 'DWIDTH 3 0\nCHARS')).at(65)[2]).toBe('##.');
});

it('reports in one line what bears on the look and is not taken', () => {
  const text = bdfOf([dot(65).replace('DWIDTH 1 0', 'DWIDTH 1 2')], {
    properties: ['UNDERLINE_POSITION 2', 'X_HEIGHT 2'],
  });
  expect(imported(text).warnings).toEqual([
    expect.stringMatching(/: DWIDTH's vertical part, UNDERLINE_POSITION$/),
  ]);
});

describe('ink outside the advance', () => {
  const text = bdfOf([bdfGlyph(102, 2, '4 1 -1 0', 'D0'), bdfGlyph(103, 2, '4 1 -1 0', '60')]);

  it('widens the glyph, with a warning', () => {
    const { at, warnings } = imported(text);
    expect([at(102)[2], at(103)[2]]).toEqual(['##.#', '##']);
    expect(warnings).toEqual(['glyphs with ink outside their advance are widened: 0x66']);
  });

  it('is clipped on request, with a warning', () => {
    const { at, warnings } = imported(text, { overhang: 'clip' });
    expect(at(102)[2]).toBe('#.');
    expect(warnings).toEqual(['glyphs with ink outside their advance are clipped: 0x66']);
  });

  it('is kept exactly by an ABC font', () => {
    const { font, at, warnings } = imported(text, { overhang: 'abc' });
    expect([font.version, at(102)[2], warnings]).toEqual([0x300, '##.#', []]);
    expect(font.glyphs[0].spacing).toEqual({ a: -1 << 16, b: 4 << 16, c: -1 << 16 });
  });
});

describe('character sets', () => {
  const unicode = bdfOf([dot(0x41, 1), dot(0x20ac, 2), dot(0x416, 3), dot(0x2591, 4), dot(-1)]);

  it.each([
    [undefined, 0, 0x80, 2, 'U+0416, U+2591, "c-1"'],
    ['cp1251', 204, 0xc6, 3, 'U+2591, "c-1"'],
    ['204', 204, 0x88, 2, 'U+2591, "c-1"'],
    ['OEM', 255, 0xb0, 4, 'U+20AC, U+0416, "c-1"'],
    ['866', 255, 0x86, 3, 'U+20AC, "c-1"'],
  ])('fills %s from Unicode, and names what is left out', (charSet, number, code, width, lost) => {
    const { font, at, warnings } = imported(unicode, { charSet });
    expect([font.charSet, at(code)[2]]).toEqual([number, '#'.padEnd(width, '.')]);
    expect(warnings.map((warning) => warning.split(': ')[1])).toEqual([lost]);
  });

  it.each([
    ['ISO8859-1', 0x85, 0, 0x85],
    ['ISO8859-2', 0xa9, 238, 0x8a],
    ['ISO8859-15', 0xa4, 0, 0x80],
    ['KOI8-R', 0xf6, 204, 0xc6],
    ['IBM-CP850', 0x9b, 255, 0x9b],
    ['Adobe-FontSpecific', 0xf0, 2, 0xf0],
    ['FontSpecific-0', 0xf0, 2, 0xf0],
    ['JISX0201.1976-0', 0xb1, 128, 0xb1],
  ])('gives %s the Windows set that suits it', (encoding, code, charSet, firstChar) => {
    const { font, warnings } = imported(bdfOf([dot(code)], { encoding }));
    expect([font.charSet, font.firstChar, warnings]).toEqual([charSet, firstChar, []]);
  });

  it('keeps the codes of an unknown encoding, and says so', () => {
    const { font, warnings } = imported(bdfOf([dot(200)], { encoding: 'DEC-DECtech' }));
    expect([font.firstChar, warnings]).toEqual([200, [expect.stringContaining('"DEC-DECtech" is unknown')]]);
  });

  it('fills gaps with the default glyph, even one from outside the set', () => {
    const glyphs = [dot(65, 2), dot(68, 2), bdfGlyph(0xfffd, 2, '2 1 0 0', 'C0')];
    const { font, at } = imported(bdfOf(glyphs, { properties: ['DEFAULT_CHAR 65533'] }));
    expect([at(66)[2], at(67)[2], font.defaultChar, font.pixWidth]).toEqual(['##', '##', 1, 2]);
  });

  it('takes the code that follows ENCODING -1, unless a standard glyph has it', () => {
    const { font, warnings } = imported(bdfOf([dot('-1 65', 2), dot('-1 66', 3), dot(66, 4)]));
    expect([font.firstChar, font.glyphs.map(({ width }) => width), warnings.length]).toEqual([65, [2, 4], 1]);
  });

  it('reports a code that is used twice', () => {
    const { font, warnings } = imported(bdfOf([dot(65, 2), dot(65, 3)]));
    expect([font.maxWidth, warnings]).toEqual([2, [expect.stringContaining('an earlier glyph has: U+0041')]]);
  });
});

it.each([
  ['truncated', 'before ENDFONT', BDF.replace('ENDFONT', '')],
  ['truncated', 'the ENDCHAR of the glyph at line 12', BDF.slice(0, BDF.indexOf('40\n'))],
  ['corrupt', 'line 12: "STARTCHAR c65" has 1 rows', BDF.replace('A0\n', '')],
  ['corrupt', 'line 17: "AZ" is not a row', BDF.replace('A0', 'AZ')],
  ['corrupt', 'too short for a row of 9', BDF.replace('3 2 1 0', '9 2 1 0')],
  ['corrupt', 'line 15: "3 2" is not 4 numbers', BDF.replace('3 2 1 0', '3 2')],
  ['corrupt', 'has no ENCODING', BDF.replace('ENCODING 65', '')],
  ['corrupt', 'has no ENDCHAR', BDF.replace('ENDCHAR', '')],
  ['corrupt', 'a second font', BDF + BDF],
  ['corrupt', 'no glyphs', bdfOf([])],
  ['unsupported', 'it has U+4E00', bdfOf([dot(0x4e00)])],
  ['unsupported', 'shades of grey', BDF.replace('SIZE 3 100 75', 'SIZE 3 100 75 4')],
  ['too-large', '2000000000 pixels wide', bdfOf([dot(65, 2e9)])],
  ['too-large', 'pixels high', bdfOf([bdfGlyph(65, 1, '1 1 0 99999', '80')])],
  ['too-large', 'Mpixels', bdfOf([dot(32, 30000), dot(255)], { properties: ['FONT_ASCENT 30000'] })],
])('refuses as %s: %s', (code, words, text) => {
  expect(errorOf(() => imported(text))).toMatchObject({ code, message: expect.stringContaining(words) });
});

it.each([
  [0x416, 'ISO10646-1', 'convert it with --charset 204, which is windows-1251'],
  [0x65e5, 'ISO10646-1', 'a .ttf or .woff2 can hold them'],
  [0x3021, 'JISX0208.1983-0', 'Unicode labels, or codes below 256'],
])('names the way out for a font that has only code %i of %s', (code, encoding, advice) => {
  expect(() => imported(bdfOf([bdfGlyph(code, 1, '1 1 0 0', '80')], { encoding }))).toThrow(advice);
});
