import { expect, it } from 'vitest';
import { writeSvg } from '../../../src/interchange/svg.js';
import { imported, STROKE_YAFF } from './samples.js';

const { font } = imported(STROKE_YAFF);

it("writes a glyph as one path in the font's units", () => {
  expect(writeSvg(font)).toMatch(
    /<path id="char-76" data-char="L" data-advance="6" .* d="M1 0L1 8L5 8M0 10L6 10"\/>/,
  );
});

it('leaves room for strokes outside the cell', () => {
  const svg = writeSvg({ ...font, glyphs: [{ width: 6, runs: [[-20, -30, 0, 0]] }] });
  expect(svg).toContain('translate(21 31)');
});

it('keeps names and characters as text that XML allows', () => {
  const svg = writeSvg({
    ...font,
    face: '</title><script>&\x01\uffff',
    copyright: ']]>',
    firstChar: 34,
    lastChar: 34,
  });
  expect(svg).toContain('<title>&#60;/title&#62;&#60;script&#62;&#38;\\u0001&#65533;</title>');
  expect(svg).toContain('<desc>]]&#62;</desc>');
  expect(svg).toContain('data-char="&#34;"');
});
