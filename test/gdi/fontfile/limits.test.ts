import { describe, expect, it } from 'vitest';
import { extractResources } from '../../../gdi/fontfile/extract.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { kwajFile, szddFile } from '../../support/sample-compression.js';
import { neFile, res16File } from '../../support/sample-containers.js';
import {
  errorOf,
  joined,
  patched,
  rasterFnt,
  sampleFnt,
  sharedBitsFnt,
  u32,
} from '../../support/sample-fnt.js';

const MEGABYTE = 1024 * 1024;
const copies = (count, bytes, type = 8) => Array.from({ length: count }, (_, id) => ({ type, id, bytes }));

describe('limits', () => {
  it.each([
    ['the file is over the limit of 64 MB', patched(new Uint8Array(64 * MEGABYTE + 1), 0, sampleFnt())],
    ['the expanded size, 4294967295 bytes', patched(szddFile(sampleFnt()), 10, u32(-1))],
    ['the expanded size, 67108865 bytes', patched(kwajFile(sampleFnt(), 3), 14, u32(64 * MEGABYTE + 1))],
    ['the glyphs come to 1024 Mpixels', sharedBitsFnt(2048, 2048)],
    ['the glyphs come to 192 Mpixels', neFile(copies(3, sharedBitsFnt(512, 512)))],
    ['more fonts than the limit of 1024', neFile(copies(1025, sampleFnt()))],
    ['more resources than the limit of 65536', res16File(Array(65_537).fill({ type: 10, id: 1, bytes: [] }))],
  ])('refuses before allocating: %s', (message, bytes) => {
    const before = process.memoryUsage().arrayBuffers;
    const error = errorOf(() => readFontFile(bytes));
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(MEGABYTE);
    expect(error).toMatchObject({ code: 'too-large', message: expect.stringContaining(message) });
  });

  it('takes what is just within them', () => {
    expect(readFontFile(neFile(copies(1024, sampleFnt()))).fonts.length).toBe(1024);
    expect(readFontFile(neFile(copies(2, sharedBitsFnt(512, 512)))).fonts.length).toBe(2);
  });

  it('keeps a one-colour glyph at a bit a pixel while it reads it', () => {
    const glyph = { width: 2048, height: 1, abc: [0, 1, 0], bits: new Uint8Array(256) };
    const bytes = rasterFnt([glyph], { version: 0x300, flags: 0x18, pixHeight: 2048 });
    const before = process.memoryUsage().arrayBuffers;
    expect(readFontFile(bytes).fonts[0].glyphs[0].bits.length).toBe(MEGABYTE / 2);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(MEGABYTE);
  });

  it('stops expanding at 64 MB where no size is stated', () => {
    const file = kwajFile(new Uint8Array(0x8000), 4, { statesSize: false });
    const [header, block] = [file.subarray(0, 18), file.subarray(18, -2)];
    const bomb = joined(header, ...Array(2049).fill(block));
    expect(errorOf(() => readFontFile(bomb)).message).toBe('the expanded file is over the limit of 64 MB');
  });

  it('does not extract over 64 MB from resources that share their bytes', () => {
    const padded = patched(new Uint8Array(MEGABYTE / 2), 0, sampleFnt({ size: MEGABYTE / 2 }));
    expect(errorOf(() => extractResources(neFile(copies(129, padded)))).code).toBe('too-large');
  });
});
