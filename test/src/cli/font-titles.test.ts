import { expect, test } from 'vitest';
import { titlesOf } from '../../../src/cli/font-titles.js';
import { glyph, strike } from '../../support/fonts.js';

test('fonts that would read alike are told apart, by no more than it takes', () => {
  const fields = [
    {},
    { avgWidth: 7 },
    { weight: 700 },
    { italic: 1 },
    { italic: 1, charSet: 204 },
    { points: 12 },
  ];
  expect(titlesOf(fields.map((each) => strike([glyph('#')], each)))).toEqual([
    'Test 10 pt, 8 px, regular, 1 wide',
    'Test 10 pt, 8 px, regular, 7 wide',
    'Test 10 pt, 8 px, bold',
    'Test 10 pt, 8 px, italic, character set 0',
    'Test 10 pt, 8 px, italic, character set 204',
    'Test 12 pt, 8 px',
  ]);
});
