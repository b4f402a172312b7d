import { describe, expect, test } from 'vitest';
import { renderMetafile, SRCCOPY } from '../../../src/index.js';
import { art } from '../../support/pixels.js';
import { dibHeader, long, metafile, raw, repeated } from '../../support/sample-metafiles.js';

const BLACK_WHITE = [0, 0, 0xffff, 0xff];
/** In the file's order, each row has one more black pixel. */
const rows = (count) => repeated(count, (row) => [0xff >> (row + 1), 0]);
const dib = (height, bits, depth = 1, compression = 0) => [
  ...dibHeader(4, height, depth, { compression, colors: 2 }),
  ...BLACK_WHITE,
  ...bits,
];
const RECORDS = {
  StretchDIBits: (...it) => raw('StretchDIBits', long(SRCCOPY), 0, 4, 4, 0, 0, 4, 4, 0, 0, dib(...it)),
  DibStretchBlt: (...it) => raw('DibStretchBlt', long(SRCCOPY), 4, 4, 0, 0, 4, 4, 0, 0, dib(...it)),
  SetDIBitsToDevice: (...it) => raw('SetDIBitsToDevice', 0, 4, 0, 0, 0, 4, 4, 0, 0, dib(...it)),
};
const fileOf = (record) => metafile([record], { box: [0, 0, 4, 4] });
const render = (record) => renderMetafile(fileOf(record));

describe('a bitmap that is a few bytes short', () => {
  test.each(Object.keys(RECORDS))('is drawn as far as it goes by %s', (name) => {
    const [upward, downward] = [4, -4].map((height) => render(RECORDS[name](height, rows(3))));
    expect([art(upward), upward.skipped]).toEqual([['....', '###.', '##..', '#...'], {}]);
    expect(art(downward)).toEqual(['#...', '##..', '###.', '....']);
  });

  test('is in its place if the header claims more rows than the record uses', () => {
    expect(art(render(RECORDS.DibStretchBlt(6, rows(4))))).toEqual(['####', '###.', '##..', '#...']);
  });

  test("is an icon's mask, in black and white, if it also has no colours", () => {
    const mask = [...dibHeader(4, 6, 1), 0, 0, 0, 0, ...rows(4)];
    const record = raw('DibStretchBlt', long(SRCCOPY), 4, 4, 0, 0, 4, 4, 0, 0, mask);
    expect(art(render(record))).toEqual(['####', '###.', '##..', '#...']);
  });

  test('has its last row completed from the one before', () => {
    const bits = [0x100, 0x100, 0x100, 0x100, 0x100, 0x100, 0x001];
    expect(art(render(RECORDS.StretchDIBits(4, bits, 8))).slice(0, 2)).toEqual(['.##.', '#.#.']);
  });

  test('keeps its runs if it is compressed', () => {
    expect(art(render(RECORDS.StretchDIBits(4, [0x104, 0, 0x102], 8, 1))).slice(2)).toEqual(['..##', '....']);
  });

  test('is drawn if the file ends in it, which is reported', () => {
    const picture = renderMetafile(fileOf(RECORDS.StretchDIBits(4, rows(4))).slice(0, -10));
    expect([art(picture), picture.skipped]).toEqual([['....', '###.', '##..', '#...'], { StretchDIBits: 1 }]);
  });
});

test('a bitmap that lacks most of its bytes is skipped', () => {
  expect(render(RECORDS.StretchDIBits(400, rows(4))).skipped).toEqual({ StretchDIBits: 1 });
});
