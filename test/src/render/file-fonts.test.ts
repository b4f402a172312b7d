import { expect, test } from 'vitest';
import { glyphFrom } from '../../../gdi/fontfile/font.js';
import { Gdi, renderText, writeFon } from '../../../src/index.js';
import { patternedStrike, rowsOf, strike } from '../../support/fonts.js';

function drawn(text, fonts, options) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const surface = renderText(text, { font: writeFon(fonts), onWarning, ...options });
  return { size: `${surface.width}x${surface.height}`, rows: rowsOf(surface), warnings };
}

const blanks = (count, fields) =>
  strike(Array(count).fill(glyphFrom(4, 12, () => false)), { pixHeight: 12, ...fields });

test.each([
  ['has only a space', blanks(1, { face: 'First' })],
  ['has only blanks', blanks(224, { face: 'First' })],
  ['has only a space, and the same name', blanks(1)],
  ['lacks one letter', { ...patternedStrike(4, 12, { face: 'First' }), charSet: 204 }],
])('a first font that %s gives way to one that has the text', (_, first) => {
  for (const options of [{}, { height: 12 }])
    expect(drawn('Hé', [first, patternedStrike(7, 12)], options)).toMatchObject({
      size: '14x12',
      warnings: [],
    });
});

test('the first face is kept where another has no more of the text, or has it only as symbols', () => {
  const first = patternedStrike(4, 12, { charSet: 204 });
  expect(drawn('Hi', [first, patternedStrike(7, 12, { face: 'Next' })]).size).toBe('8x12');
  expect(drawn('Hé', [first, patternedStrike(7, 12, { face: 'Signs', charSet: 2 })]).size).toBe('8x12');
});

test('every strike is reached by its size, whatever pixels, weight and character set it was made for', () => {
  const fonts = [
    patternedStrike(5, 12),
    patternedStrike(7, 12),
    patternedStrike(8, 13, { vertRes: 110 }),
    patternedStrike(6, 14, { charSet: 255, weight: 700 }),
    patternedStrike(3, 5, { face: 'Other' }),
  ];
  for (const { avgWidth: width, pixHeight: height } of fonts) {
    expect(drawn('A', fonts, { width, height }).size).toBe(`${width}x${height}`);
    expect(drawn('A', fonts, { width }).size).toBe(`${width}x${height}`);
  }
  expect([13, 14].map((height) => drawn('A', fonts, { height }).size)).toEqual(['8x13', '6x14']);
});

test('a Japanese font has half-width katakana at 0xA1 to 0xDF, and a yen sign at 0x5C', () => {
  const kana = drawn('｡ｱﾟ¥', [patternedStrike(6, 12, { charSet: 128 })]);
  expect(kana).toEqual(drawn('\xa1\xb1\xdf\\', [patternedStrike(6, 12)]));
  expect(kana.warnings).toEqual([]);
});

test('text that an OEM font lacks names the code page in which it would have it', () => {
  const oem = patternedStrike(6, 12, { charSet: 255 });
  expect(drawn('Привет', [oem]).warnings).toEqual([expect.stringMatching(/lacks П.*--oem-code-page 866$/)]);
  expect(drawn('日', [oem]).warnings).toEqual([expect.not.stringContaining('--oem-code-page')]);
  const gdi = new Gdi({ oemCodePage: 866 });
  gdi.addFontResource(writeFon([oem]));
  expect(drawn('Привет', [oem], { gdi, font: 'Test' }).warnings).toEqual([]);
});
