import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readOutlines } from '../../../gdi/fonts/read-outlines.js';
import { Gdi, readFontFile, renderText, TRANSPARENT, vga, writeFon } from '../../../src/index.js';
import { writeUnicodeBdf } from '../../../src/interchange/bdf/write.js';
import { bearingsOf, emOf } from '../../../src/interchange/export.js';
import { rasterize } from '../../../src/interchange/rasterize.js';
import { writeTtf } from '../../../src/interchange/truetype/write.js';
import { unicodeGlyphs } from '../../../src/interchange/unicode.js';
import { comparePictures } from '../../../src/node.js';
import { gdi16, scratchFolder } from '../../support/command.js';
import { lacksShared, sharedPath } from '../../support/shared.js';
import { blockGlyph, buildCollection, buildTrueType, rectangle } from '../../support/truetype.js';
import { BUILT_IN, ODD, runsOf } from './drawn.js';

function rasterized(file, height, options = {}) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  return { ...rasterize(readOutlines(file)[0], height, { ...options, onWarning }), warnings };
}

it.each(
  [...BUILT_IN.slice(2, 4), ...ODD].map((font) => [`${font.face.slice(0, 13)} ${font.pixHeight}`, font]),
)('gdi16 reads the TrueType that it traces from %j, and draws the same pixels', async (_, font) => {
  const back = rasterized(await writeTtf(font), -emOf(font), { keepsUnicode: true, overhang: 'abc' });
  const drawn = new Map(back.unicode.map(({ character, glyph }) => [character, runsOf(back.font, glyph)]));
  const glyphs = unicodeGlyphs(font, {});
  expect(glyphs.map(({ character }) => drawn.get(character))).toEqual(
    glyphs.map(({ glyph }) => runsOf(font, glyph)),
  );
  expect(back.font).toMatchObject({ pixHeight: font.pixHeight, ascent: font.ascent });
});

it('keeps, widens or clips ink outside the advance', async () => {
  const file = await writeTtf(ODD[0]);
  const results = ['abc', 'widen', 'clip'].map((overhang) => rasterized(file, 3, { overhang }));
  expect(results.map(({ font }) => ({ ...bearingsOf(font.glyphs[1]), width: font.glyphs[1].width }))).toEqual(
    [
      { left: -2, width: 5, advance: 2 },
      { left: 0, width: 5, advance: 5 },
      { left: 0, width: 2, advance: 2 },
    ],
  );
  expect(results.map(({ warnings }) => warnings.join().match(/widened|clipped/)?.[0])).toEqual([
    undefined,
    'widened',
    'clipped',
  ]);
});

const TALL = buildTrueType({
  glyphs: [0x41, 0x416].map((code) => ({
    code,
    advance: 1024,
    bearing: 0,
    contours: [rectangle(0, 0, 512, 4096)],
  })),
  os2: { version: 3 },
});

it('cuts a tall glyph to the cell and says so, unless the format can hold it', () => {
  const { font, warnings } = rasterized(TALL, -16);
  expect(warnings).toEqual([
    expect.stringMatching(/left out 1 of 2 .* U\+0416$/),
    expect.stringMatching(/cut off: 0x41$/),
  ]);
  const whole = rasterized(TALL, -16, { keepsUnicode: true, holdsBearings: true });
  expect([whole.warnings, whole.font.ascent > font.ascent]).toEqual([[], true]);
  expect(writeUnicodeBdf(whole.font, whole)).toContain(`FONT_ASCENT ${font.ascent}\n`);
});

it('fills the character set that is asked for', () => {
  const { font, oemCodePage } = rasterized(TALL, -16, { charSet: 'cp866' });
  expect([font.charSet, oemCodePage, font.lastChar]).toEqual([255, 866, 0x86]);
});

it('the command makes a strike for each height, of outlines or strokes, and picks among bitmaps', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'A.TTF'), buildTrueType());
  const convert = (line) => gdi16(['convert', ...line.split(' ')], { cwd });
  expect(convert('A.TTF a.fon')).toMatchObject({ status: 1, stderr: expect.stringContaining('--height') });
  expect(convert('A.TTF Modern Courier a.fon --height 13,16').status).toBe(0);
  const { fonts } = readFontFile(readFileSync(join(cwd, 'a.fon')));
  expect(fonts.map(({ face, pixHeight, vector }) => `${face} ${pixHeight} ${vector}`)).toEqual(
    ['Sample', 'Modern', 'Courier'].flatMap((face) => [`${face} 13 false`, `${face} 16 false`]),
  );
  const drawn = (font) => renderText('Hello', { font, height: 16 });
  expect(comparePictures(drawn(writeFon(fonts.slice(2, 4))), drawn('Modern'))?.summary).toBeUndefined();
  expect(convert('Courier a.fon --height 14').stderr).toContain('no height of 14, only 13, 16');
});

it.skipIf(lacksShared("rasterizing Windows' outlines")).each(['TIMESBI', 'WINGDING'])(
  'every byte of %s, rasterized with ABC spaces, draws as the outline does',
  (name) => {
    const file = readFileSync(sharedPath('fonts', 'win31-vga-truetype', `${name}.TTF`));
    const { font } = rasterized(file, 16, { overhang: 'abc' });
    const [outline, strike] = [file, writeFon([font])].map((bytes) => {
      const gdi = new Gdi({ builtInFonts: false });
      gdi.addFontResource(bytes);
      const dc = gdi.createDC(vga({ width: 3000, height: 20 }));
      const { face: faceName, charSet, weight, italic } = font;
      dc.selectObject(gdi.createFont({ faceName, charSet, weight, italic, height: 16 }));
      dc.setBkMode(TRANSPARENT);
      dc.textOut(
        4,
        2,
        Uint8Array.from({ length: 224 }, (_, index) => 32 + index),
      );
      return dc.surface;
    });
    expect(comparePictures(outline, strike)?.summary).toBeUndefined();
  },
);

it("reports a symbol font's codes below 32", () => {
  const glyphs = [0x10, 0x20, 0x41].map(blockGlyph);
  const { warnings } = rasterized(buildTrueType({ glyphs, symbol: true, os2: { first: 0xf020 } }), 16);
  expect(warnings).toEqual([expect.stringMatching(/left out 1 of 3 .* U\+F010$/)]);
});

it('reports glyphs that have no character, unless they are blank or part of another', () => {
  const contours = [rectangle(0, 0, 512, 512)];
  const glyphs = [
    { code: 'A', components: [{ glyph: 2, offset: [0, 0] }] },
    { contours },
    { contours },
    { contours: [] },
  ];
  for (const keepsUnicode of [false, true]) {
    expect(rasterized(buildTrueType({ glyphs }), 16, { keepsUnicode }).warnings).toEqual([
      expect.stringMatching(/no printing character.*: #3$/),
    ]);
  }
});

it('--pick rasterizes only its own face of a collection, and reports only its losses', () => {
  const cwd = scratchFolder();
  const lossy = { family: 'First', glyphs: ['A', 'Ж'].map(blockGlyph) };
  writeFileSync(join(cwd, 'c.ttc'), buildCollection([lossy, { family: 'Second' }]));
  const outcome = gdi16(['convert', 'c.ttc', 'c.fnt', '--height', '18', '--pick', '2'], { cwd });
  expect(outcome).toMatchObject({ status: 0, stderr: '' });
  expect(readFontFile(readFileSync(join(cwd, 'c.fnt'))).fonts[0].face).toBe('Second');
});
