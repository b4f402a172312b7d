import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { builtInFonts } from '../../../gdi/builtin/fonts.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { writeBdf } from '../../../src/interchange/bdf/write.js';
import { writeYaff } from '../../../src/interchange/yaff/write.js';
import { abcFonts, colorFonts, rasterFonts, seeded, vectorFonts } from '../../support/random-fonts.js';
import { picturesOf } from '../../support/sample-fnt.js';
import { lacksShared, sharedPath } from '../../support/shared.js';
import { imported, YAFF } from './samples.js';

/** Comparing text is many times quicker than comparing thousands of small arrays. */
const comparable = ({ glyphs, ...header }) => ({
  ...header,
  glyphs: JSON.stringify(
    glyphs.map(({ bits, ...glyph }) => ({ ...glyph, bits: bits && Buffer.from(bits).toString('hex') })),
  ),
});

/** Each once, though several files hold it. */
function realFonts() {
  const fonts = readdirSync(sharedPath('fonts'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => attempt(() => readFontFile(readFileSync(`${entry.parentPath}/${entry.name}`))))
    .flatMap((file) => (file instanceof Gdi16Error ? [] : file.fonts));
  return [...new Map(fonts.map((font) => [JSON.stringify(comparable(font)), font])).values()];
}

describe.each([
  ['BDF', writeBdf, (font) => !font.vector],
  ['yaff', writeYaff, () => true],
])('%s', (_, write, holds) => {
  const comesBack = (font) => {
    const back = imported(write(font));
    expect(comparable(back.font)).toEqual(comparable(font));
    expect(back.warnings).toEqual([]);
  };

  it('keeps every field and glyph of any font', () => {
    fc.assert(
      fc.property(fc.oneof(rasterFonts, abcFonts, vectorFonts).filter(holds), comesBack),
      seeded(200),
    );
  });

  it('keeps the built-in fonts', () => builtInFonts().filter(holds).forEach(comesBack));

  it.skipIf(lacksShared('round trips of real fonts'))('keeps real fonts', () => {
    const fonts = realFonts().filter(holds);
    expect(fonts.length).toBeGreaterThan(200);
    fonts.forEach(comesBack);
  });

  it('keeps any name, and writes it as one harmless line', () => {
    const { font } = imported(YAFF);
    const pieces = ['\n', '\r', '"', ':', ' ', '#', '-', '@', '\\u0041', '\x1b[2J', '\u202e', 'Ж', 'ENDFONT'];
    const names = fc.string({ unit: fc.constantFrom(...pieces) });
    const property = fc.property(names, names, (face, copyright) => {
      expect(write({ ...font, face, copyright })).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
      comesBack({ ...font, face, copyright });
    });
    fc.assert(property, seeded(200));
  });

  it('keeps the ink of a colour font, and reports the colours', () => {
    for (const font of fc.sample(colorFonts, seeded(10))) {
      const warnings = [];
      const text = write(font, { onWarning: (message) => warnings.push(message) });
      expect(picturesOf(imported(text).font)).toEqual(picturesOf(font));
      expect(warnings).toEqual([expect.stringContaining('colours are left out')]);
    }
  });

  it('keeps the code page of an OEM font', () => {
    const font = { ...imported(YAFF).font, charSet: 255 };
    expect(imported(write(font, { oemCodePage: 866 })).oemCodePage).toBe(866);
  });

  it('needs no key of ours where the standard ones tell all', () => {
    expect(write(imported('65:\n @.\n').font)).not.toMatch(/windows\.|_WINDOWS_/);
  });
});

it.skipIf(lacksShared("other tools' text fonts"))('reads what other tools made of the same fonts', () => {
  const read = (name) => imported(readFileSync(sharedPath('fonts', name))).font;
  // The yaff has lost the BDF's DEFAULT_CHAR.
  const yaff = `default-char: 0\n${readFileSync(sharedPath('fonts/text/4x6.yaff'), 'utf8')}`;
  expect(comparable(imported(yaff).font)).toEqual(comparable(read('text/4x6.bdf')));
  const { glyphs, face, ascent, internalLeading, points, defaultChar, charSet } =
    read('win31-vga/SSERIFE.FON');
  const converted = read('text/MS_Sans_Serif_8.yaff');
  expect(converted).toMatchObject({ glyphs, face, ascent, internalLeading, points, defaultChar, charSet });
});
