import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { writeBdf } from '../../../src/interchange/bdf/write.js';
import { FONT_FORMATS, UNICODE_BDF } from '../../../src/interchange/outputs.js';
import { writeYaff } from '../../../src/interchange/yaff/write.js';
import { abcFonts, damagedCopies, seeded } from '../../support/random-fonts.js';
import { BDF, imported, STROKE_YAFF, YAFF } from './samples.js';

const WORDS = [
  '',
  '0',
  '-1',
  '-9',
  '255',
  '256',
  '300',
  '32768',
  '-32768',
  '9999999999',
  '1.5',
  '1e9',
  'NaN',
];
const MARKS = ['\n', '\n ', ':', '"', '-', '\n---\n', '@', 'FF', 'ENDCHAR', 'u+110000', '__proto__', '\0'];

/** Copies of `text` with a few of its words replaced, and a line lost or doubled. */
function editedCopies(text) {
  const words = text.split(/(\s+)/);
  const edits = fc.tuple(fc.noBias(fc.nat(words.length - 1)), fc.constantFrom(...WORDS, ...MARKS));
  const choices = fc.tuple(fc.array(edits, { maxLength: 3 }), fc.noBias(fc.nat(60)), fc.nat(2));
  return choices.map(([changes, line, copies]) => {
    const lines = Object.assign([...words], Object.fromEntries(changes))
      .join('')
      .split('\n');
    return lines.flatMap((one, index) => Array(index === line ? copies : 1).fill(one)).join('\n');
  });
}

const [abcFont] = fc.sample(abcFonts, { numRuns: 1, seed: 31 });

it.each([
  ['a BDF', BDF],
  ['a yaff', YAFF],
  ['a yaff of strokes', STROKE_YAFF],
  ['our own BDF', writeBdf(abcFont)],
  ['our own yaff', writeYaff(abcFont)],
])('%s that is damaged gives a Gdi16Error, or a font that every writer takes or refuses', async (_, text) => {
  const outcomes = new Set();
  const copies = fc.oneof(editedCopies(text), damagedCopies(Buffer.from(text)));
  const overhangs = fc.constantFrom('widen', 'clip', 'abc');
  // WOFF2 only compresses the TrueType file.
  const formats = [...FONT_FORMATS.filter(({ extension }) => extension !== '.woff2'), UNICODE_BDF];
  const property = fc.asyncProperty(copies, overhangs, fc.boolean(), async (copy, overhang, keepsUnicode) => {
    // `attempt` lets any other error through.
    const result = attempt(() => imported(copy, { overhang, keepsUnicode }));
    outcomes.add(result instanceof Gdi16Error);
    if (result instanceof Gdi16Error) return;
    for (const { write } of formats) {
      const written = async () => write([result.font], { name: 'a', unicode: result.unicode });
      await written().catch((error) => expect(error).toBeInstanceOf(Gdi16Error));
    }
  });
  await fc.assert(property, seeded(300));
  expect(outcomes.size).toBe(2);
});
