import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Gdi, renderText } from '../../../src/index.js';
import { layOutText } from '../../../src/render/text-block.js';
import { contextFor } from '../../support/fonts.js';

const dc = contextFor(new Gdi(), { faceName: 'System' });
const widthOf = (run) => dc.getTextExtent(run).cx;
const linesOf = (text, wrap) =>
  layOutText({ dc, widthOf }, text, { wrap, align: 'left', upright: true }).runs.map((run) => run.text);

test('a wrapped line takes every word that fits', () => {
  fc.assert(
    fc.property(
      fc.stringMatching(/^[iW ]{0,300}$/, { size: 'large' }),
      fc.integer({ min: 1, max: 900 }),
      (text, wrap) => {
        const lines = [];
        for (const [word] of text.matchAll(/ *[^ ]+/g)) {
          if (lines.length === 0) lines.push(word);
          else if (dc.getTextExtent(lines.at(-1) + word).cx <= wrap) lines[lines.length - 1] += word;
          else lines.push(word.trim());
        }
        expect(linesOf(text, wrap)).toEqual(lines);
      },
    ),
  );
});

test.each([
  ['too many lines', 'a\n'.repeat(3e6), undefined, /more than 2047 lines.*in parts/],
  ['too many lines once wrapped', 'word '.repeat(3e6), 400, /more than 2047 lines/],
  ['a line that is too long', 'word '.repeat(3e6), undefined, /line 1 is at least \d+ pixels wide.*wrap/],
  ['a word that is too long', `a ${'w'.repeat(3e6)}`, 400, /line 2 .*never split/],
  ['too many tabs', '\t'.repeat(3e6), undefined, /line 1 is at least/],
])('text of %s is refused after measuring only its start', (_, text, wrap, message) => {
  let measured = 0;
  const counting = { dc, widthOf: (run) => ((measured += 1 + run.length), widthOf(run)) };
  expect(() => layOutText(counting, text, { wrap, align: 'left', upright: true })).toThrow(message);
  expect(measured).toBeLessThan(text.length / 5);
});

test('text that just fits a picture is drawn', () => {
  expect(renderText('i\n'.repeat(2046), { display: 'hercules' }).height).toBe(2047 * 16);
});
