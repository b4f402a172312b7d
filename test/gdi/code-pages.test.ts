import CodepageEncoder from '@point-of-sale/codepage-encoder';
import { expect, test } from 'vitest';
import { codePointsOf, OEM_CODE_PAGES } from '../../gdi/charsets/code-pages.js';

test("Shift-JIS's bytes of their own are ASCII and half-width katakana", () => {
  const points = codePointsOf(932);
  expect([0x7e, 0xa0, 0xa1, 0xdf, 0xe0].map((byte) => points[byte])).toEqual([
    0x7e,
    undefined,
    0xff61,
    0xff9f,
    undefined,
  ]);
});

test.each([...OEM_CODE_PAGES, 874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258])(
  "code page %i is the same as in someone else's tables",
  (page) => {
    const theirs = CodepageEncoder.getCodepoints(page >= 1250 ? `windows${page}` : `cp${page}`, true);
    expect(codePointsOf(page).map((point) => point ?? 0xfffd)).toEqual(theirs);
  },
);
