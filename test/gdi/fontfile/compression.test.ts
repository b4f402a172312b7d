import { constants } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ByteReader } from '../../../gdi/byte-reader.js';
import { expand } from '../../../gdi/fontfile/compression/expand.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { seeded } from '../../support/random-fonts.js';
import { COMPRESSORS, kwajFile, szddFile } from '../../support/sample-compression.js';
import {
  errorOf,
  joined,
  latin1,
  patched,
  PICTURES,
  picturesOf,
  sampleFnt,
  u16,
  u32,
} from '../../support/sample-fnt.js';

const expanded = (bytes) => Buffer.from(expand(new ByteReader(bytes)).bytes).toString('latin1');
const bytesOf = (text) => joined(latin1(text));

/** Longer than any window, with matches both near and far. */
const LONG = Array.from({ length: 16_000 }, (_, index) => ((index * index) % 1999).toString(36)).join(
  '\xff\0',
);

describe.each(Object.entries(COMPRESSORS))('%s', (name, compress) => {
  it('holds a font', () => {
    const { compression, fonts } = readFontFile(compress(sampleFnt()));
    expect(name).toContain(compression);
    expect(picturesOf(fonts[0])).toEqual(PICTURES);
  });

  it('expands to what was compressed', () => {
    const pieces = fc.array(fc.tuple(fc.uint8Array({ maxLength: 70, size: 'max' }), fc.nat(9)));
    const texts = pieces.map((all) =>
      all.map(([bytes, times]) => String.fromCharCode(...bytes).repeat(times)).join(''),
    );
    const roundTrip = fc.property(texts, (text) => expanded(compress(bytesOf(text))) === text);
    fc.assert(roundTrip, { ...seeded(40), examples: [[LONG]] });
  });

  it('is found out wherever it is cut', () => {
    const bytes = compress(sampleFnt());
    // Method 4 ends in a word that is not needed.
    for (let length = 8; length < bytes.length - 2; length++) {
      expect(errorOf(() => expanded(bytes.subarray(0, length))).code, `${length}`).toBe('truncated');
    }
  });
});

describe('SZDD', () => {
  it('starts 16 bytes before the end of a ring of spaces', () => {
    const data = [0b0110, 0, 0, ...latin1('ab'), 0xf3, 0xf2];
    expect(expanded(joined(latin1('SZDD\x88\xf0\x27\x33A\0'), u32(10), data))).toBe('   abababa');
  });

  it('says that the offset of damage counts in the expanded data', () => {
    const { message } = errorOf(() => readFontFile(szddFile(sampleFnt({ pixHeight: 0 }))));
    expect(message).toMatch(/^expanded from SZDD: dfPixHeight at offset 88/);
  });
});

describe('KWAJ', () => {
  it.each([0, 1, 2, 3, 4])('needs no stated size for method %d', (method) => {
    const { fonts } = readFontFile(kwajFile(sampleFnt(), method, { statesSize: false }));
    expect(picturesOf(fonts[0])).toEqual(PICTURES);
  });

  it.each([0, 1, 2, 3])('reads Huffman tables of kind %d', (kind) => {
    const text = LONG.slice(0, 9000);
    expect(expanded(kwajFile(bytesOf(text), 3, { tableKinds: Array(5).fill(kind) }))).toBe(text);
  });

  it.each([
    ['stored', { level: 0 }],
    ['fixed', { strategy: constants.Z_FIXED }],
    ['many small', { memLevel: 1 }],
  ])('reads %s deflate blocks', (_, zlib) => {
    const text = LONG + ' '.repeat(1000);
    expect(expanded(kwajFile(bytesOf(text), 4, { zlib }))).toBe(text);
  });

  it('refuses an unknown method', () => {
    const error = errorOf(() => readFontFile(patched(kwajFile(sampleFnt(), 0), 8, u16(5))));
    expect(error).toMatchObject({ code: 'corrupt', field: 'the KWAJ method', offset: 8 });
  });
});
