import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FUNCTIONS } from '../../../gdi/metafiles/records.js';
import { Gdi16Error, readMetaFile, renderMetafile } from '../../../src/index.js';
import { HOSTILE, SIDE } from '../../support/hostile-metafiles.js';
import { inkBox } from '../../support/pixels.js';
import { brush, call, font, metafile, pen, raw, select, textOut } from '../../support/sample-metafiles.js';
import { lacksShared, sharedPath } from '../../support/shared.js';

/** A small budget runs out in the same way as the usual one, only sooner. */
const effort = 0.05;

test.each(Object.entries(HOSTILE))('%s come to a reported skip', (_, [name, records]) => {
  const { skipped } = renderMetafile(metafile(records(), { box: [0, 0, SIDE, SIDE] }), { effort });
  expect(skipped[name]).toBeGreaterThan(0);
});

test('one absurd record does not stop those after it', () => {
  const [name, records] = HOSTILE['tangled polygons'];
  const picture = renderMetafile(
    metafile([records()[0], call('Rectangle', 0, 0, 20, 20)], { box: [0, 0, 30, SIDE] }),
  );
  expect([picture.skipped, inkBox(picture)]).toEqual([{ [name]: 1 }, [0, 0, 20, 20]]);
});

test('a large, honest drawing is within the budget', () => {
  const shapes = Array.from({ length: 30_000 }, (_, at) => {
    const [x, y] = [(at * 37) % 1000, (at * 91) % 1000];
    return at % 10
      ? raw('Polygon', 4, x, y, x + 30, y + 5, x + 25, y + 30, x - 5, y + 20)
      : textOut(x, y, 'A label');
  });
  const tools = [brush(0x336699), pen(0, 2), font('Arial', -20), select(0), select(1), select(2)];
  expect(renderMetafile(metafile([...tools, ...shapes], { box: [0, 0, 1000, 1000] })).skipped).toEqual({});
});

const options = fc.record({ strict: fc.boolean(), display: fc.constantFrom('hercules', 'vga', 'vga256') });

function expectPictureOrError(bytes, chosen) {
  try {
    const { surface } = renderMetafile(bytes, { ...chosen, effort });
    expect(Math.max(surface.width, surface.height)).toBeLessThanOrEqual(2560);
  } catch (error) {
    // Only a header can be so bad that nothing is drawn.
    if (!(error instanceof Gdi16Error)) throw error;
    expect(() => readMetaFile(bytes)).toThrow(error.message);
  }
}

test('records of extreme numbers give a picture', () => {
  const word = fc.oneof(
    fc.constantFrom(0, 0, 1, 2, 8, -1, 32767, -32768),
    fc.integer({ min: -300, max: 300 }),
  );
  const common = ['SelectObject', 'CreateFontIndirect', 'TextOut', 'ExtTextOut', 'SetWindowExt'];
  const name = fc.oneof(fc.constantFrom(...Object.keys(FUNCTIONS).slice(1)), fc.constantFrom(...common));
  const record = fc.tuple(name, fc.array(word, { minLength: 8, maxLength: 24 })).map((it) => raw(...it));
  const header = fc.option(fc.record({ box: fc.tuple(word, word, word, word), inch: word }), {
    nil: undefined,
  });
  const property = fc.property(
    fc.array(record, { maxLength: 60, size: 'max' }),
    header,
    options,
    (records, chosen, how) => expectPictureOrError(metafile(records, chosen), how),
  );
  fc.assert(property, { numRuns: 400, seed: 7 });
});

describe.skipIf(lacksShared('mutated real metafiles'))('real files', () => {
  test('with bytes changed or cut off give a picture or a clear error', () => {
    const names = readdirSync(sharedPath('metafiles')).filter((name) => name.endsWith('.wmf'));
    const changes = fc.array(
      fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(0, 0x7f, 0x80, 0xff), fc.nat(255))),
      { minLength: 1, maxLength: 12 },
    );
    const property = fc.property(
      fc.constantFrom(...names),
      changes,
      fc.option(fc.nat(), { freq: 2 }),
      options,
      (name, made, cut, how) => {
        const bytes = readFileSync(sharedPath('metafiles', name));
        for (const [at, value] of made) bytes[at % bytes.length] = value;
        expectPictureOrError(cut === null ? bytes : bytes.subarray(0, cut % bytes.length), how);
      },
    );
    fc.assert(property, { numRuns: 400, seed: 16 });
  });
});
