import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layOutRasterFnt, rasterFntSize } from '../../../gdi/fontfile/fnt/raster-layout.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { writeFnt, writeFon, writeRes } from '../../../gdi/fontfile/write.js';
import {
  abcFonts,
  anyFonts,
  colorFonts,
  rasterFonts,
  seeded,
  vectorFonts,
} from '../../support/random-fonts.js';
import { errorOf, sampleFnt, sharedBitsFnt, readFnt } from '../../support/sample-fnt.js';
import { lacksShared, sharedPath } from '../../support/shared.js';

const SAMPLE = readFnt(sampleFnt());
const LARGE = readFnt(sharedBitsFnt(64, 64));
const strokeFont = (...runs) => ({ ...SAMPLE, vector: true, lastChar: 65, glyphs: [{ width: 5, runs }] });

/** The font as it reads back, and what the writer said. */
function rewritten(font) {
  const warnings = [];
  return { ...readFnt(writeFnt(font, { onWarning: (warning) => warnings.push(warning) })), warnings };
}

describe('writing and then reading', () => {
  it.each(Object.entries({ rasterFonts, vectorFonts, abcFonts, colorFonts }))('keeps %s', (_, fonts) => {
    fc.assert(
      fc.property(fonts, (font) => {
        expect(rewritten(font)).toEqual({ ...font, warnings: [] });
      }),
      seeded(100),
    );
  });

  it.each([
    ['NE', writeFon],
    ['RES16', writeRes],
  ])('keeps the fonts of %s, with a FONTDIR that agrees', (container, write) => {
    const keepsAll = fc.property(fc.array(anyFonts, { minLength: 1, maxLength: 4 }), (fonts) => {
      const file = readFontFile(write(fonts));
      expect([file.container, file.fonts]).toEqual([container, fonts]);
      expect(file.warnings.join()).not.toMatch(/FONTDIR|dfSize/);
    });
    fc.assert(keepsAll, seeded(30));
  });

  it.skipIf(lacksShared('writing real fonts'))('keeps every real font', () => {
    const folders = ['win31-vga', 'win31-ega', 'wild', 'wild/converted'].map((name) =>
      sharedPath('fonts', name),
    );
    const paths = folders.flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));
    const fontPaths = paths.filter((path) => /\.(fon|fnt|fo_|res)$/i.test(path));
    expect(fontPaths.length).toBeGreaterThan(80);
    // A deep comparison of so many typed arrays is slow.
    const textOf = (fonts) =>
      JSON.stringify(fonts, (key, value) => (key === 'bits' ? value.join() : key === 'version' ? 0 : value));
    for (const path of fontPaths) {
      const { fonts } = readFontFile(readFileSync(path));
      expect(textOf(readFontFile(writeFon(fonts)).fonts) === textOf(fonts), path).toBe(true);
    }
  });
});

describe('writeFnt', () => {
  it('knows the size of a raster font beforehand', () => {
    const agrees = (font) => rasterFntSize(font, font.version) === layOutRasterFnt(font, font.version).length;
    fc.assert(fc.property(rasterFonts, agrees), seeded(30));
  });

  it('chooses the lowest version that holds the font, unless it is told', () => {
    expect(rewritten({ ...SAMPLE, version: 0x100 }).version).toBe(0x200);
    expect(rewritten(LARGE).version).toBe(0x300);
    expect(readFnt(writeFnt(SAMPLE, { version: 0x300 }))).toEqual({ ...SAMPLE, version: 0x300 });
  });

  it('writes strokes as 1.0, and reads them under the later labels too', () => {
    const font = strokeFont([1, 0, 3, 2]);
    expect(rewritten(font)).toMatchObject({ version: 0x100, warnings: [] });
    for (const version of [0x200, 0x300]) {
      const warnings = [];
      const bytes = writeFnt(font, { version, onWarning: (warning) => warnings.push(warning) });
      expect(readFnt(bytes)).toEqual({ ...font, version });
      expect(warnings).toEqual([expect.stringContaining('1.0')]);
    }
  });

  it('refuses version 2.0 for a font that it cannot hold', () => {
    const fonts = [
      LARGE,
      ...[abcFonts, colorFonts].flatMap((kind) => fc.sample(kind, { numRuns: 1, seed: 1 })),
    ];
    expect(fonts.map((font) => errorOf(() => writeFnt(font, { version: 0x200 })).message)).toEqual([
      expect.stringContaining('version 2.0 holds 64 KB'),
      expect.stringContaining('cannot hold ABC spaces'),
      expect.stringContaining('cannot hold colours'),
    ]);
  });

  it('reports the names that it has to change', () => {
    const { face, copyright, warnings } = rewritten({ ...SAMPLE, face: 'aЖ\0b', copyright: 'c'.repeat(61) });
    expect([face, copyright.length, warnings.length]).toEqual(['a??b', 60, 2]);
  });

  it('splits a long stroke only where that does not bend it', () => {
    expect(rewritten(strokeFont([200, 0, 0, 100])).glyphs[0].runs).toEqual([[200, 0, 74, 63, 0, 100]]);
    expect(rewritten(strokeFont([0, 0, 200, 1]))).toMatchObject({
      glyphs: [{ runs: [[0, 0, 200, 1]] }],
      warnings: [expect.stringContaining('dfMaxWidth is raised')],
    });
  });

  it.each([
    ['weight is 70000', { ...SAMPLE, weight: 70_000 }],
    ['pixHeight is 1.5', { ...SAMPLE, pixHeight: 1.5 }],
    ['2 glyphs for characters 65 to 70', { ...SAMPLE, lastChar: 70 }],
    ['character 65 has 2 bytes of bits, not 3', { ...SAMPLE, pixHeight: 3 }],
    ['has no partner', strokeFont([0, 0, 1])],
  ])('refuses a font that would not read back: %s', (message, font) => {
    expect(errorOf(() => writeFnt(font))).toMatchObject({
      code: 'bad-argument',
      message: expect.stringContaining(message),
    });
  });
});

describe('writeFon', () => {
  it('describes its fonts as Control Panel expects', () => {
    const ega = [12, 8].map((points) => ({ ...SAMPLE, points, vertRes: 72 }));
    expect(readFontFile(writeFon(ega)).description).toBe('FONTRES 133,96,72 : Sample 8,12');
    expect(readFontFile(writeFon([strokeFont()])).description).toBe('FONTRES CONTINUOUSSCALING : Sample');
  });

  it('holds more than the 1 MB that the usual alignment reaches', () => {
    const fonts = Array.from({ length: 9 }, (_, points) => ({ ...LARGE, points }));
    expect(readFontFile(writeFon(fonts)).fonts.map(({ points }) => points)).toEqual([...fonts.keys()]);
  });

  it('names the font that it cannot write', () => {
    expect(() => writeFon([SAMPLE, LARGE], { version: 0x200 })).toThrow(/^font 2 \(Sample\): /);
    expect(() => writeFon([])).toThrow('no fonts');
  });
});
