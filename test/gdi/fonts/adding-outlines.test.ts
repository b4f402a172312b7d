import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readOutlines } from '../../../gdi/fonts/read-outlines.js';
import * as win from '../../../src/index.js';
import { contextFor, patternedStrike } from '../../support/fonts.js';
import { gdiWithOutlines, stubFile } from '../../support/outlines.js';
import { inkBox } from '../../support/pixels.js';
import { szddFile } from '../../support/sample-compression.js';
import { lacksShared, sharedPath } from '../../support/shared.js';
import {
  blockGlyph,
  buildCollection,
  buildTrueType,
  buildWoff,
  trueTypeTables,
} from '../../support/truetype.js';

const SAMPLE = buildTrueType();
const faceFor = (gdi, request) => contextFor(gdi, request).getTextFace();
const headerOf = (description) => readOutlines(buildTrueType(description))[0].header;

function listed(gdi, name = null, method = 'enumFontFamilies') {
  const fonts = [];
  gdi
    .createDC(win.vga())
    [method](name, (logFont, metrics, type) => fonts.push({ ...logFont, metrics, type }));
  return fonts;
}
const namesOf = (fonts) => fonts.map(({ faceName }) => faceName);

describe('addFontResource', () => {
  test.each([
    ['a TTF', SAMPLE, 1],
    ['a WOFF', buildWoff(), 1],
    ['a TTC', buildCollection([{}, { style: 'Bold' }]), 2],
    ['a TTF from a setup disk', szddFile(SAMPLE), 1],
  ])('takes %s', (_, file, count) => {
    const gdi = new win.Gdi();
    expect(gdi.addFontResource(file)).toBe(count);
    expect(faceFor(gdi, { faceName: 'sample' })).toBe('Sample');
    expect(gdi.removeFontResource(file)).toBe(true);
    expect(faceFor(gdi, { faceName: 'sample' })).not.toBe('Sample');
  });

  test.each([
    ['OTTO', /CFF/],
    ['wOF2', /WOFF2/],
  ])('refuses %s by name', (signature, message) => {
    const file = Buffer.concat([Buffer.from(signature), SAMPLE.subarray(4)]);
    expect(() => new win.Gdi().addFontResource(file)).toThrow(message);
  });

  test('keeps no hold on the bytes', () => {
    const bytes = SAMPLE.slice();
    const gdi = gdiWithOutlines(bytes);
    bytes.fill(0);
    expect(contextFor(gdi, { height: -16 }).getTextExtent('abc').cx).toBe(24);
  });

  test('reads of a large source only what one word needs', () => {
    const bytes = buildTrueType({ tables: { DSIG: Buffer.alloc(4 << 20) } });
    let read = 0;
    const source = {
      length: bytes.length,
      read: (at, count) => ((read += count), bytes.subarray(at, at + count)),
    };
    const gdi = new win.Gdi();
    gdi.addFontResource(source);
    const dc = contextFor(gdi, { faceName: 'Sample', height: 18 });
    dc.textOut(0, 0, 'word');
    expect(inkBox(dc)).toEqual([1, 3, 31, 14]);
    expect(read).toBeLessThan(8192);
    expect(gdi.removeFontResource(source)).toBe(true);
  });

  test('adds nothing for a full name that is there, until the first is removed', () => {
    const gdi = gdiWithOutlines(SAMPLE);
    expect(gdi.addFontResource(buildTrueType({ lineGap: 512 }))).toBe(0);
    const leading = () => contextFor(gdi, { height: -16 }).getTextMetrics().externalLeading;
    expect([listed(gdi, 'Sample').length, leading()]).toEqual([1, 0]);
    gdi.removeFontResource(SAMPLE);
    expect(leading()).toBe(4);
  });

  test('hides the built-in font of that name, and lets Helvetica find Arial', () => {
    const gdi = new win.Gdi();
    for (const family of ['Courier', 'Arial']) gdi.addFontResource(buildTrueType({ family }));
    expect(listed(gdi, 'Courier').map(({ type }) => type)).toEqual([win.TRUETYPE_FONTTYPE]);
    expect(faceFor(gdi, { faceName: 'Helvetica', height: 16 })).toBe('Arial');
  });
});

describe('a .FOT stub', () => {
  test('gives the entry, and names the file that gives the glyphs', () => {
    const gdi = new win.Gdi();
    const findFile = (path) => (path === 'C:\\FONTS\\S.TTF' ? szddFile(SAMPLE) : undefined);
    const stub = stubFile({ path: 'C:\\FONTS\\S.TTF', face: 'Renamed', weight: 500 });
    expect(gdi.addFontResource(szddFile(stub), { findFile })).toBe(1);
    const dc = contextFor(gdi, { faceName: 'Renamed', height: -16 });
    expect([dc.getTextFace(), dc.getTextMetrics().weight, dc.getTextExtent('ab').cx]).toEqual([
      'Renamed',
      500,
      16,
    ]);
  });

  test.each([
    [undefined, /only names SAMPLE.TTF, so add that file/],
    [() => undefined, /SAMPLE.TTF, which is not there/],
    [() => SAMPLE.subarray(0, 300), /SAMPLE.TTF: cut off/],
  ])('says what is wrong with that file', (findFile, message) => {
    expect(() => new win.Gdi().addFontResource(stubFile(), { findFile })).toThrow(message);
  });

  test('that is hidden can be asked for, but is not listed', () => {
    const gdi = new win.Gdi();
    gdi.addFontResource(stubFile({ hidden: true }), { findFile: () => SAMPLE });
    expect([faceFor(gdi, { faceName: 'Sample' }), listed(gdi, 'Sample')]).toEqual(['Sample', []]);
  });

  test.skipIf(lacksShared("Windows' stubs"))("of Windows' own holds what we make of its TTF", () => {
    const read = (name) => readFileSync(sharedPath('fonts/win31-vga-truetype', name));
    const stubs = readdirSync(sharedPath('fonts/win31-vga-truetype')).filter((name) => name.endsWith('.FOT'));
    expect(stubs).toHaveLength(14);
    for (const name of stubs) {
      const [{ header: stated }] = readOutlines(read(name), { findFile: read });
      const [{ header: made }] = readOutlines(read(name.replace('FOT', 'TTF')));
      expect({ ...made, copyright: '' }).toEqual({ ...stated, copyright: '' });
    }
  });
});

describe("a bare font's entry", () => {
  test.each([
    [[2, 2, 6, 4], 0x17],
    [[2, 11, 6, 9], 0x36],
    [[3, 11, 6, 4], 0x47],
    [[4, 0, 6, 4], 0x57],
    [[0, 0, 0, 0], 0x07],
  ])('takes its pitch and family from PANOSE %j', (start, pitchAndFamily) => {
    expect(headerOf({ os2: { panose: [...start, 0, 0, 0, 0, 0, 0] } })).toMatchObject({ pitchAndFamily });
  });

  test('does without an OS/2 table', () => {
    const expected = { weight: 700, italic: 255, pitchAndFamily: 6, avgWidth: 1024, lastChar: 126 };
    expect(headerOf({ style: 'Bold Italic', fixedPitch: true, os2: null })).toMatchObject(expected);
  });

  test('weighs the small letters for its average from version 3 of that table', () => {
    const averages = [2, 3].map((version) => headerOf({ os2: { version, avgWidth: 1500 } }).avgWidth);
    expect(averages).toEqual([1500, 1024]);
  });

  test('is no symbol font for starting above 255, unless it is as old as Windows 3.1', () => {
    const glyphs = [blockGlyph('Ж')];
    expect([0, 1].map((version) => headerOf({ glyphs, os2: { version } }).charSet)).toEqual([2, 0]);
  });

  test('is refused without a character map that can be read', () => {
    const file = buildTrueType({ tables: { cmap: trueTypeTables().cmap.slice(0, 20) } });
    expect(() => new win.Gdi().addFontResource(file)).toThrow(/cmap/);
  });
});

describe('enumeration', () => {
  const strike = (face) => win.writeFnt(patternedStrike(8, 16, { face }));
  const installed = () =>
    gdiWithOutlines(
      {},
      { style: 'Bold' },
      { style: 'Light', os2: { weight: 300 } },
      strike('Sample'),
      strike('Plain'),
    );

  test('lists outlines last, in place of a strike of their family', () => {
    expect(namesOf(listed(installed()))).toEqual(['Plain', 'Sample']);
    expect(listed(installed(), 'Sample').map(({ style }) => style)).toEqual([
      undefined,
      'Regular',
      'Bold',
      'Light',
    ]);
  });

  test('describes an outline at 24 points', () => {
    const metrics = { height: 36, ascent: 28, internalLeading: 4, flags: 32, sizeEM: 2048, cellHeight: 2304 };
    expect(listed(installed(), 'Sample')[2]).toMatchObject({
      height: 36,
      width: 16,
      fullName: 'Sample Bold',
      metrics,
    });
  });

  test('by EnumFonts gives a repeated style a face of its own', () => {
    const fonts = listed(installed(), null, 'enumFonts');
    expect(namesOf(fonts)).toEqual(['Plain', 'Sample', 'Sample Light']);
    expect(fonts[1]).not.toHaveProperty('fullName');
  });

  test('has outlines alone with TTOnly', () => {
    const gdi = installed();
    gdi.setTrueTypeOptions({ only: true });
    expect([namesOf(listed(gdi)), faceFor(gdi, { faceName: 'Plain', height: 16 })]).toEqual([
      ['Sample'],
      'Plain',
    ]);
  });

  test('reads a name up to its NUL, as createFont does', () => {
    expect(namesOf(listed(installed(), 'Plain\0junk'))).toEqual(['Plain']);
    expect(faceFor(installed(), { faceName: 'Plain\0junk', height: 17 })).toBe('Plain');
  });

  test('reads both names of a substitute up to their NULs', () => {
    const gdi = installed();
    gdi.setFontSubstitute('Other\0\0', 'Plain\0junk');
    // Only a strike that answers through a substitute takes the name that was asked for.
    expect(faceFor(gdi, { faceName: 'Other', height: 17 })).toBe('Other');
  });
});

test('with TrueType off no outline is added or chosen, and getRasterizerCaps says so', () => {
  const gdi = new win.Gdi();
  const flags = [gdi.getRasterizerCaps().flags];
  gdi.addFontResource(SAMPLE);
  const dc = contextFor(gdi, { faceName: 'Sample', height: 16 });
  expect(dc.getTextFace()).toBe('Sample');
  flags.push(gdi.getRasterizerCaps().flags);
  gdi.setTrueTypeOptions({ enable: false });
  expect([...flags, gdi.getRasterizerCaps().flags, dc.getTextFace()]).toEqual([0, 3, 0, 'MS Sans Serif']);
  expect(() => gdi.addFontResource(buildWoff())).toThrow(/TTEnable=0/);
});
