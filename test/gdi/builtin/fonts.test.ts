import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { COMPILED_FONTS } from '../../../gdi/builtin/compiled.js';
import { BUILT_IN_ENTRIES, builtInFonts } from '../../../gdi/builtin/fonts.js';
import { codePointsOf } from '../../../gdi/charsets/code-pages.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { writeFon } from '../../../gdi/fontfile/write.js';
import { fontsFromSources } from '../../../src/build/built-in-fonts.js';
import * as win from '../../../src/index.js';
import { contextFor, rowsOf } from '../../support/fonts.js';
import { lacksShared, sharedPath } from '../../support/shared.js';

const fonts = builtInFonts();
const gdi = new win.Gdi();

test.skipIf(lacksShared("the built-in fonts' measures"))(
  "the headers and widths are those of Windows' fonts",
  () => {
    const measures = JSON.parse(readFileSync(sharedPath('spec', 'stock-metrics.json'), 'utf8'));
    expect(measures.length).toBeGreaterThan(10);
    for (const { widths, type, ...header } of measures) {
      const font = fonts.find(
        ({ face, pixHeight }) => face === header.face && pixHeight === header.pixHeight,
      );
      expect(font).toMatchObject({ ...header, vector: type % 2 === 1 });
      // From 0x80 to 0x9F the originals hold placeholders, and we hold Windows-1252.
      const shared = (_, index) => header.face === 'Terminal' || (header.firstChar + index) >> 5 !== 4;
      expect(font.glyphs.map(({ width }) => width).filter(shared)).toEqual(widths.filter(shared));
    }
  },
);

test.each(fonts.filter(({ face }) => !/Terminal|Symbol/.test(face)))(
  '$face $pixHeight covers Windows-1252',
  (font) => {
    const printable = String.fromCodePoint(...codePointsOf(1252).filter(Boolean)).replace(/[\p{Cc}\s]/gu, '');
    const dc = contextFor(gdi, { faceName: font.face, height: font.pixHeight, charSet: font.charSet });
    expect([printable.length, dc.getTextFace(), dc.getMissingCharacters(printable)]).toEqual([
      216,
      font.face,
      [],
    ]);
    const blank = font.glyphs.flatMap((glyph, index) =>
      glyph.runs?.length || glyph.bits?.some(Boolean) ? [] : font.firstChar + index,
    );
    expect(blank).toEqual([0x20, 0xa0]);
  },
);

test("Terminal's boxes join", () => {
  const rows = rowsOf(win.renderText('┌──┐\n│  │\n└──┘', { font: 'Terminal' })).filter((row) =>
    row.includes('#'),
  );
  expect([rows[0], rows.at(-1)].map((row) => /^\.+#{24,}\.+$/.test(row))).toEqual([true, true]);
  expect(rows.length).toBeGreaterThan(24);
  expect(new Set(rows.map((row) => `${row.indexOf('#')} ${row.lastIndexOf('#')}`)).size).toBe(1);
});

describe.each([win.hercules, win.ega, win.vga, win.vga256])('on %o', (display) => {
  test.each([
    [win.OEM_FIXED_FONT, 'Terminal'],
    [win.ANSI_FIXED_FONT, 'Courier'],
    [win.ANSI_VAR_FONT, 'Helv'],
    [win.SYSTEM_FONT, 'System'],
    // Twelve points is 16 pixels at 96 dots an inch, and 12 at 72.
    [win.DEVICE_DEFAULT_FONT, display().info.logPixelsY === 96 ? 'Courier' : 'Fixedsys'],
    [win.SYSTEM_FIXED_FONT, 'Fixedsys'],
  ])('stock font %i is %s', (index, face) => {
    const dc = gdi.createDC(display({ width: 20, height: 20 }));
    dc.selectObject(gdi.getStockObject(index));
    dc.textOut(0, 0, 'A');
    expect([dc.getTextFace(), rowsOf(dc.surface).join('').includes('#')]).toEqual([face, true]);
  });
});

test.each([
  ['Helv', 'MS Sans Serif'],
  ['Arial', 'MS Sans Serif'],
  ['Helvetica', 'MS Sans Serif'],
  ['Tms Rmn', 'MS Serif'],
  ['Times', 'MS Serif'],
  ['Times New Roman', 'MS Serif'],
  ['Courier New', 'Courier'],
  ['Roman', 'Modern'],
  ['Script', 'Modern'],
])('%s is answered by %s', (faceName, face) => {
  const charSet = face === 'Modern' ? win.OEM_CHARSET : win.ANSI_CHARSET;
  expect(contextFor(gdi, { faceName, height: 16, charSet }).explainFont().chosen.face).toBe(face);
});

test('they save as a .FON, whole', () => {
  expect(readFontFile(writeFon(fonts)).fonts.map(({ glyphs }) => glyphs)).toEqual(
    fonts.map(({ glyphs }) => glyphs),
  );
});

test('they unpack to just what their sources say', () => {
  const unpacked = BUILT_IN_ENTRIES.map((entry) =>
    entry.loadDetail ? [entry.load(), entry.loadDetail()] : [entry.load()],
  );
  expect(unpacked).toEqual(fontsFromSources());
});

test('they add under 60 KB gzipped', () => {
  expect(gzipSync(JSON.stringify(COMPILED_FONTS)).length).toBeLessThan(60_000);
});
