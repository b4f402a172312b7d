import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { enumMetaFile, Gdi16Error, isMetafile, readMetaFile } from '../../../src/index.js';
import { call, metafile, raw } from '../../support/sample-metafiles.js';

const recordsOf = (bytes) => [...enumMetaFile(readMetaFile(bytes))];
const sample = metafile([call('MoveTo', 1, 2), call('Rectangle', 2, 2, 20, 14)]);

test('enumerates the records with their names, places and parameters', () => {
  expect(recordsOf(sample)).toEqual([
    { name: 'MoveTo', function: 0x214, offset: 18, parameters: Uint8Array.of(2, 0, 1, 0) },
    { name: 'Rectangle', function: 0x41b, offset: 28, parameters: Uint8Array.of(14, 0, 20, 0, 2, 0, 2, 0) },
  ]);
});

test('reads a placeable header, whatever its checksum', () => {
  const { placeable } = readMetaFile(metafile([], { box: [-5, 6, 70, -80], inch: 1440 }));
  expect(placeable).toEqual({ box: { left: -5, top: 6, right: 70, bottom: -80 }, inch: 1440 });
  expect(readMetaFile(sample).placeable).toBeNull();
});

test('knows a function by its low byte, and names an unknown one by its number', () => {
  const names = recordsOf(metafile([0x001b, 0x0400, 0x04f5, 0x0100].map((it) => raw(it)))).map(
    (it) => it.name,
  );
  expect(names).toEqual(['Rectangle', 'ScaleWindowExt', '0x04F5', '0x0100']);
});

test('stops at the closing record, and does not trust the size in the header', () => {
  const padded = Uint8Array.from([...sample, 1, 2, 3, 4, 5, 6, 7, 8]);
  padded[6] = 200;
  expect(recordsOf(padded)).toEqual(recordsOf(sample));
});

test('every cut is an error or a damaged last record', () => {
  for (let length = 0; length < sample.length; length++) {
    const cut = sample.subarray(0, length);
    if (length < 24) expect(() => readMetaFile(cut)).toThrow(/not a Windows metafile|cut off/);
    else expect(recordsOf(cut).at(-1).damage).toBe(`the file is cut off after ${length} bytes`);
  }
});

test('a file that was written without a closing record is whole', () => {
  const unclosed = sample.slice(0, -6);
  unclosed[6] -= 3;
  expect(recordsOf(unclosed)).toEqual(recordsOf(sample));
});

test('a record of no size ends the file rather than repeating for ever', () => {
  expect(recordsOf(metafile([[0, 0, 0x214]])).map(({ damage }) => damage)).toEqual([
    'the record at offset 18 is shorter than any can be',
  ]);
});

test.each([
  ['empty', new Uint8Array(0)],
  ['gzip more than once', gzipSync(gzipSync(sample))],
  ['PNG', gzipSync(Buffer.from('\x89PNG\r\n', 'latin1'))],
  ['EMF', Buffer.from(`\x01\0\0\0${'\0'.repeat(36)} EMF`)],
  ['PNG', Buffer.from('\x89PNG\r\n', 'latin1')],
])('says what a file is instead: %s', (what, bytes) => {
  expect(isMetafile(bytes)).toBe(false);
  expect(() => readMetaFile(bytes)).toThrow(what);
});

describe('a .WMZ', () => {
  const packed = gzipSync(sample);

  test('opens, whatever fields its header has', () => {
    const fields = Buffer.from('\x02\0xyimage1.wmf\0a comment\0\x12\x34', 'latin1');
    const full = Buffer.concat([packed.subarray(0, 10).with(3, 30), fields, packed.subarray(10)]);
    for (const bytes of [packed, full, gzipSync(sample, { level: 0 })])
      expect(readMetaFile(bytes)).toEqual({ ...readMetaFile(sample), packedSize: bytes.length });
  });

  test('that is cut off has the records before the cut', () => {
    const whole = gzipSync(metafile(Array.from({ length: 500 }, (_, at) => call('LineTo', at, 7 * at))));
    const records = recordsOf(whole.subarray(0, whole.length >> 1));
    expect(records.length).toBeGreaterThan(150);
    expect(records.at(-1).damage).toContain('cut off');
    expect(() => readMetaFile(whole.subarray(0, 12))).toThrow(Gdi16Error);
  });

  test('cannot unpack without end', () => {
    expect(() => readMetaFile(gzipSync(Buffer.alloc(17 << 20), { level: 1 }))).toThrow('over 16 MB');
    const emptyBlocks = Buffer.from('\0\0\0\xff\xff'.repeat(5000), 'latin1');
    expect(() => readMetaFile(Buffer.concat([packed.subarray(0, 10), emptyBlocks]))).toThrow(
      'deflate blocks',
    );
  });
});
