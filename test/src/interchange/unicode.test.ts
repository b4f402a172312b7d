import { expect, it } from 'vitest';
import { glyphFrom } from '../../../gdi/fontfile/font.js';
import { readBdf } from '../../../src/interchange/bdf/read.js';
import { writeUnicodeBdf } from '../../../src/interchange/bdf/write.js';
import { defaultGlyphOf, unicodeGlyphs } from '../../../src/interchange/unicode.js';
import { strike } from '../../support/fonts.js';
import { BUILT_IN } from './drawn.js';
import { bdfGlyph, bdfOf, imported } from './samples.js';

/** A font of all 256 codes. A glyph's width is its code plus 1, unless it is one of those `alike`. */
function numbered(fields = {}, alike = []) {
  const glyphs = Array.from({ length: 256 }, (_, code) =>
    glyphFrom(alike.includes(code) ? 300 : code + 1, 8, () => true),
  );
  return strike(glyphs, { firstChar: 0, defaultChar: 32, ...fields });
}

function mapOf(font, options = {}) {
  const warnings = [];
  const glyphs = unicodeGlyphs(font, { ...options, onWarning: (message) => warnings.push(message) });
  const find = (text) =>
    glyphs.find(({ character, aliases }) => [character, ...aliases].includes(text.codePointAt(0)));
  return { codesOf: (text) => Array.from(text, (one) => find(one) && find(one).glyph.width - 1), warnings };
}

it.each([
  ['ANSI', {}, {}, 'A€’ÿ\x81', [0x41, 0x80, 0x92, 0xff, undefined]],
  ['Cyrillic', { charSet: 204 }, {}, 'Жÿ', [0xc6, undefined]],
  ['OEM', { charSet: 255 }, {}, '☺░é¶', [1, 0xb0, 0x82, 0x14]],
  ['OEM 850', { charSet: 255 }, { oemCodePage: 850 }, 'ø¶', [0x9b, 0xf4]],
  ['Symbol, whatever its header says', { face: 'Symbol' }, {}, 'αa\uf061×', [0x61, 0x61, 0x61, 0xb4]],
  ['pictures', { charSet: 2 }, {}, 'αa\uf061×', [undefined, 0x61, 0x61, 0xd7]],
])('finds the characters of %s', (_, fields, options, text, codes) => {
  expect(mapOf(numbered(fields), options).codesOf(text)).toEqual(codes);
});

it('puts a glyph that has no character in the private area, and says so', () => {
  const { codesOf, warnings } = mapOf(numbered());
  expect(codesOf('\uf001\uf081')).toEqual([1, 0x81]);
  expect(warnings).toEqual([expect.stringMatching(/U\+F000 plus their code: 0x00, 0x01, .* and 33 more$/)]);
});

it("leaves out Windows 3.1's placeholders, so that another font can supply those characters", () => {
  expect(mapOf(numbered({}, [0x80, 0x81])).codesOf('€\uf080’')).toEqual([undefined, undefined, 0x92]);
});

it('says when it has to guess the code page', () => {
  expect(mapOf(numbered({ charSet: 136 })).warnings[0]).toContain('character set 136');
});

it('has nothing to report of the built-in fonts, whose missing character is no euro sign', () => {
  for (const font of BUILT_IN) {
    expect(mapOf(font).warnings).toEqual([]);
    expect(font.glyphs.indexOf(defaultGlyphOf(font)) + font.firstChar).not.toBe(0x80);
  }
});

it('a Unicode BDF comes back in its character set', () => {
  const font = numbered({ charSet: 204, externalLeading: 2 });
  const back = readBdf(writeUnicodeBdf(font)).font;
  expect(back).toMatchObject({ charSet: 204, externalLeading: 2, lastChar: 255 });
  expect(back.glyphs.slice(-64)).toEqual(font.glyphs.slice(-64));
});

it('keeps all of a Unicode font, and adds nothing to it', () => {
  const characters = [0x41, 0x43, 0x416, 0x4e00, 0x1f600];
  const text = bdfOf([...characters, -1].map((code) => bdfGlyph(code, 1, '1 1 0 0', '80')));
  const { font, unicode, warnings } = imported(text, { keepsUnicode: true });
  const written = writeUnicodeBdf(font, { unicode });
  expect(written.match(/(?<=^ENCODING ).*/gm).map(Number)).toEqual(characters);
  expect(warnings).toEqual([expect.stringContaining('left out 1 of 6 glyphs')]);
});
