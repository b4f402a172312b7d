import { describe, expect, test } from 'vitest';
import { GlyphScaler } from '../../../gdi/truetype/hinting/scaler.js';
import { NameId } from '../../../gdi/truetype/tables/names.js';
import { isTrueType, openTrueType } from '../../../gdi/truetype/tables/open.js';
import { blockGlyph, buildCollection, buildTrueType, buildWoff, cmapOf } from '../../support/truetype.js';
import { fileOf, longs, namesOf, rectangle, trueTypeTables, words } from '../../support/truetype.js';
import { drawn, fitted, fontOf } from './support.js';

const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });
const letter = (font, character) =>
  drawn(new GlyphScaler(font, [16, 0, 0, 16]), font.cmap.glyphOf(character.codePointAt(0)));

describe('files', () => {
  test('a TTF, a WOFF and a member of a collection give the same glyphs', () => {
    const fonts = [
      buildTrueType(),
      buildWoff(),
      buildCollection([{ family: 'One' }, { family: 'Two' }]),
    ].flatMap((file) => openTrueType(file));
    expect(fonts.map((font) => `${font.container} ${font.index} ${font.name(NameId.family)}`)).toEqual([
      'TTF 0 Sample',
      'WOFF 0 Sample',
      'TTC 0 One',
      'TTC 1 Two',
    ]);
    const rows = ['#...', '#...', '#.##', '#.##'];
    expect(letter(fonts[0], 'A').slice(-4)).toEqual(rows);
    for (const font of fonts) expect(letter(font, 'A')).toEqual(letter(fonts[0], 'A'));
  });

  test('other kinds of outline are refused by name', () => {
    const cff = trueTypeTables({ tables: { glyf: null, loca: null, 'CFF ': [1, 0, 4, 1] } });
    const woff2 = buildWoff().with(3, 0x32);
    const wrapped = { tables: { glyf: null, 'CFF ': [1] } };
    for (const file of [fileOf(cff, 0, 'OTTO'), buildWoff(wrapped), buildCollection([wrapped])]) {
      expect(() => openTrueType(file)).toThrow(refusal('unsupported', /CFF/));
    }
    expect(() => openTrueType(woff2)).toThrow(refusal('unsupported', /WOFF2/));
    expect(() => fontOf({ tables: { glyf: null, CBDT: [0] } })).toThrow(refusal('unsupported', /bitmaps/));
  });

  test('damage is named', () => {
    expect(isTrueType(new Uint8Array())).toBe(false);
    expect(() => openTrueType(new Uint8Array(99))).toThrow(refusal('not-a-font', /TTF, TTC or WOFF/));
    expect(() => openTrueType(buildTrueType().subarray(0, 3000))).toThrow(refusal('truncated', /cut off/));
    expect(() => fontOf({ tables: { hmtx: null } })).toThrow(refusal('corrupt', /no 'hmtx' table/));
    expect(() => fontOf({ unitsPerEm: 0 })).toThrow(refusal('corrupt', /0 units per em/));
  });

  test('a damaged font of a collection does not lose the others', () => {
    const fonts = openTrueType(buildCollection([{ tables: { head: [0] } }, { family: 'Sound' }]));
    expect(fonts.map((font) => [font.index, font.name(NameId.family)])).toEqual([[1, 'Sound']]);
  });

  test('drawing a word from a file of 20 MB reads a few kilobytes', () => {
    const tables = trueTypeTables();
    const file = fileOf({ ...tables, glyf: Buffer.concat([tables.glyf, Buffer.alloc(20 << 20)]) });
    let bytesRead = 0;
    const read = (offset, length) => file.slice(offset, offset + ((bytesRead += length), length));
    const [font] = openTrueType({ length: file.length, read });
    expect(bytesRead).toBeLessThan(512);
    for (const character of 'word') expect(letter(font, character)).toEqual(letter(fontOf(), character));
    expect(bytesRead).toBeLessThan(4096);
  });

  test('raw data is a table, expanded, or the whole file', () => {
    const file = buildWoff({ cvt: Array(99).fill(258) });
    const [font] = openTrueType(file);
    expect([font.rawData('cvt ').length, ...font.rawData('cvt ').read(3, 3)]).toEqual([198, 2, 1, 2]);
    expect(font.rawData().length).toBe(file.length);
    expect(font.rawData('kern')).toBeUndefined();
  });
});

describe('cmap', () => {
  const mapOf = (...subtables) => fontOf({ tables: { cmap: cmapOf(...subtables) } }).cmap;
  const trimmed = (first, ...glyphs) => words(6, 0, 0, first, glyphs.length, glyphs);

  test('format 4, by differences and by lists', () => {
    const segments = words(
      4,
      0,
      0,
      6,
      0,
      0,
      0,
      [66, 99, 0xffff],
      0,
      [65, 97, 0xffff],
      [-60, 1, 1],
      [0, 4, 0],
      [7, 0, 4],
    );
    const cmap = mapOf([3, 1, segments]);
    expect([64, 65, 66, 67, 97, 98, 99, 0xffff, 0x10041].map((code) => cmap.glyphOf(code))).toEqual([
      0, 5, 6, 0, 8, 0, 5, 0, 0,
    ]);
    expect([cmap.firstCode, cmap.lastCode, cmap.codeOf(5), cmap.codeOf(9)]).toEqual([65, 99, 99, undefined]);
  });

  test('format 12 is preferred, and reaches past 16 bits', () => {
    const cmap = mapOf(
      [3, 1, trimmed(65, 9)],
      [3, 10, longs(12 << 16, 0, 0, 2, [65, 65, 1], [0x1f600, 0x1f6ff, 2])],
    );
    expect([65, 0x1f5ff, 0x1f601, 0x1f6ff].map((code) => cmap.glyphOf(code))).toEqual([1, 0, 3, 0]);
  });

  test('a Macintosh map is asked in Unicode', () => {
    const cmap = mapOf([1, 0, [...words(0, 262, 0), ...Array(256).fill(0).with(0x8e, 7).with(0x41, 3)]]);
    expect([cmap.encoding, ...[0xe9, 0x41, 0x8e, 0x416].map((code) => cmap.glyphOf(code))]).toEqual([
      'mac',
      7,
      3,
      0,
      0,
    ]);
  });

  test('a symbol font has its codes at 0xF000', () => {
    const font = fontOf({ symbol: true });
    expect([font.cmap.encoding, font.symbolBase, font.cmap.glyphOf(0xf021)]).toEqual(['symbol', 0xf000, 2]);
    expect(fontOf({ symbol: true, os2: null }).symbolBase).toBe(0xf000);
  });

  test('a subtable that cannot be read gives way to the next', () => {
    expect(
      mapOf([3, 10, longs(12 << 16, 0, 0, -1)], [3, 1, words(2)], [0, 3, trimmed(65, 9)]).glyphOf(65),
    ).toBe(9);
    expect(() => mapOf([3, 2, trimmed(65, 9)])).toThrow(refusal('unsupported', /no Unicode/));
  });
});

describe('names and metrics', () => {
  test("Windows' US English comes first, then its other languages, then Macintosh", () => {
    const records = [
      [1, 0, 0, 1, [0x43, 0x8e]],
      [3, 1, 0x411, 1, words(0x65e5)],
      [3, 1, 0x409, 1, words(0x55)],
    ];
    const familyOf = (count) => fontOf({ tables: { name: namesOf(...records.slice(0, count)) } }).name(1);
    expect([0, 1, 2, 3].map(familyOf)).toEqual([undefined, 'Cé', '日', 'U']);
  });

  test('OS/2 says whether a font is newer, and which code pages it covers', () => {
    const [old, newer, none] = [{}, { version: 1, codePages: [5, 1 << 31] }, null].map((os2) =>
      fontOf({ os2 }),
    );
    expect([old, newer, none].map((font) => font.isNewer)).toEqual([false, true, true]);
    expect(newer.os2).toMatchObject({ ulCodePageRange1: 5, ulCodePageRange2: 2 ** 31, usWinDescent: 512 });
    expect(old.os2).toMatchObject({ ulCodePageRange1: 0, usWeightClass: 400, yStrikeoutPosition: 512 });
    expect(fontOf({ style: 'Italic' }).post).toEqual({
      italicAngle: -12,
      underlinePosition: -256,
      underlineThickness: 128,
      isFixedPitch: false,
    });
  });

  test('glyphs after the last full entry of hmtx share its advance', () => {
    const { hhea } = trueTypeTables();
    const font = fontOf({ tables: { hhea: hhea.with(35, 2), hmtx: words(500, 1, 600, 2, -3, 4) } });
    const metrics = [0, 1, 2, 3, 4].map((glyph) => [font.advanceWidth(glyph), font.leftSideBearing(glyph)]);
    expect(metrics).toEqual([
      [500, 1],
      [600, 2],
      [600, -3],
      [600, 4],
      [600, 0],
    ]);
    expect([font.hasOutline(1), font.hasOutline(2), font.penPosition(1), font.penPosition(2)]).toEqual([
      false,
      true,
      0,
      131,
    ]);
  });

  test('hdmx, LTSH, VDMX and kern', () => {
    const font = fontOf({
      glyphs: [blockGlyph('A')],
      hdmx: { 11: [5, 6], 13: [7, 8] },
      ltsh: [1, 40],
      vdmx: [{ ratio: [4, 3, 3], rows: [[8, 7, 2]] }, { rows: [[8, 9, 3]] }],
      kerning: [[1, 0, -70]],
    });
    expect([[...font.deviceWidths(13)], font.deviceWidths(12), font.linearThreshold(1)]).toEqual([
      [7, 8],
      undefined,
      40,
    ]);
    expect(font.verticalMetrics(2048, 1536)).toEqual([{ ppem: 8, ascent: 7, descent: 2 }]);
    expect(font.verticalMetrics(1, 1)).toEqual([{ ppem: 8, ascent: 9, descent: 3 }]);
    expect(font.kerningPairs).toEqual([{ left: 1, right: 0, amount: -70 }]);
  });

  test('a font does without those tables if they are damaged', () => {
    const font = fontOf({ tables: { hdmx: [0], LTSH: [0], VDMX: [0], kern: [0], post: [0], 'OS/2': [0] } });
    const answers = [
      font.deviceWidths(9),
      font.linearThreshold(1),
      font.verticalMetrics(1, 1),
      font.post,
      font.os2,
    ];
    expect([answers.filter(Boolean), font.kerningPairs]).toEqual([[], []]);
  });
});

describe('glyf', () => {
  test('short steps, repeated flags and unchanged coordinates', () => {
    const data = [...words(1, 10, 0, 0, 0, 3, 0), 0x37, 0x08 | 0x22, 1, 0x11, 10, 3, 4, 20, ...words(-300)];
    const font = fontOf({ glyphs: [{ data, bearing: 10 }] });
    expect(fitted(font, 1).points).toEqual([
      [10, 20],
      [7, 20, 'off'],
      [3, 20, 'off'],
      [3, -280],
    ]);
  });

  test('byte offsets of components are signed, and short offsets in loca are doubled', () => {
    const description = {
      glyphs: [{ contours: [rectangle(0, 0, 9, 9)] }, { data: [...words(-1, 0, 0, 0, 0, 2, 1), 0xfe, 3] }],
    };
    const { head, loca } = trueTypeTables(description);
    const halves = [0, 4, 8, 12].map((at) => Buffer.from(loca).readUInt32BE(at) / 2);
    const font = fontOf({ ...description, tables: { head: head.with(51, 0), loca: words(halves) } });
    expect(fitted(font, 2).points).toEqual(rectangle(-2, 3, 7, 12));
  });
});
