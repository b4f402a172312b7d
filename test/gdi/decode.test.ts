import { describe, expect, test } from 'vitest';
import { charactersOf, decodedFont, UNKNOWN } from '../../gdi/charsets/decode.js';

const read = (bytes, charSet, faceName = '') =>
  charactersOf(Buffer.from(bytes, 'latin1'), { faceName, charSet });
const textOf = (...given) => read(...given).reduce((all, { text }) => all + text, '');

test.each([
  [0, '\x80\x92\xe9', '€’é'],
  [77, '\x8e\xd5', 'é’'],
  [161, '\xe1\xd9', 'αΩ'],
  [162, '\xf0\xdd', 'ğİ'],
  [163, 'Vi\xea\xf2t', 'Việt'],
  [186, '\xe0\xfe', 'ąž'],
  [204, '\xc6\xff', 'Жя'],
  [222, '\xa1\xd2', 'กา'],
  [238, '\xf8\xb3', 'řł'],
  [255, '\x82\xc9', 'é╔'],
  [128, 'A\x93\xfa\xb1\x95\x5c\x87\x40', 'A日ｱ表①'],
  [129, '\xc7\xd1A\x81\x41\x8c\x63\xc6\x52', '한A갂똠힣'],
  [134, '\xd6\xd0\x81\x40\x80', '中丂€'],
  [136, '\xb4\xfa\xb3\x5c\xc6\xe7\xc7\x7a\xc7\x7b\xc7\xf2', '測許ぁんァヶ'],
])('character set %i is decoded', (charSet, bytes, text) => {
  expect(textOf(bytes, charSet)).toBe(text);
});

test('the plotter fonts are ANSI, though they say OEM', () => {
  expect(textOf('\xe9', 255, 'Modern')).toBe('é');
});

test('a byte that stands for nothing, or half a pair, is one unknown character', () => {
  expect([textOf('a\x81b', 0), textOf('a\x93', 128), textOf('\x81\x21', 129)]).toEqual([
    `a${UNKNOWN}b`,
    `a${UNKNOWN}`,
    UNKNOWN,
  ]);
});

describe('right to left', () => {
  test('Hebrew is turned round, but not the numbers in it or the Latin beside it', () => {
    expect(textOf('ab \xe0\xe1 (12) \xe2 c', 177)).toBe('ab \u05d2 (12) \u05d1\u05d0 c');
    expect(read('a\xe0\xe1', 177).map(({ offset }) => offset)).toEqual([0, 2, 1]);
  });

  test('Arabic is joined too', () => {
    // Kaf, teh, alef, beh: initial, medial, final, and alone since alef joins nothing after it.
    expect(textOf('\xdf\xca\xc7\xc8', 178)).toBe('\ufe8f\ufe8e\ufe98\ufedb');
  });
});

test.each([
  ['Symbol', 'afj\xe5\xe6', 'αϕφ∑⎛'],
  ['Euclid Symbol', 'a', 'α'],
  ['MT Extra', 'LQhr', '⋯∵ℏ\ue072'],
  ['Fences', 'FHGbglq', '⎛⎝⎜(){}'],
  ['Wingdings', '\xa7\xfc\xd8', '▪✓⮚'],
  ['WEBDINGS', 'n', '⬤'],
  ['ZapfDingbats', '4l\xe2', '✔●➢'],
])('%s holds symbols, whatever the character set', (face, bytes, text) => {
  for (const charSet of [0, 1, 2, 134]) expect(textOf(bytes, charSet, face)).toBe(text);
});

test.each([
  ['Arial Cyr', 0, 'Arial Cyr', 204],
  ['\xcb\xce\xcc\xe5', 1, '宋体', 134],
  ['\xbc\xd0\xb7\xa2\xc5\xe9', 136, '標楷體', 136],
  ['\xcb\xce\xcc\xe5', 0, '宋体', 134],
  ['MS Mincho', 0, 'MS Mincho', 0],
])('%j in set %i is %s in set %i', (faceName, charSet, name, set) => {
  expect(decodedFont({ faceName, charSet })).toEqual({ faceName: name, charSet: set });
});
