import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hercules } from '../../../drivers/displays/hercules.js';
import { vga } from '../../../drivers/displays/vga.js';
import { vga256 } from '../../../drivers/displays/vga256.js';
import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { extractResources } from '../../../gdi/fontfile/extract.js';
import { readFontFile } from '../../../gdi/fontfile/read.js';
import { writeFnt } from '../../../gdi/fontfile/write.js';
import { Gdi } from '../../../gdi/gdi.js';
import {
  abcFonts,
  colorFonts,
  damagedCopies,
  rasterFonts,
  seeded,
  vectorFonts,
} from '../../support/random-fonts.js';
import { COMPRESSORS } from '../../support/sample-compression.js';
import { CONTAINERS, fontResources, iconGroup, iconImage } from '../../support/sample-containers.js';
import { fntOf, romFnt, sampleFnt, u16 } from '../../support/sample-fnt.js';

const rom = { address: 0xf0000, bytes: new Uint8Array(64).fill(0x55) };
const written = (fonts) => fc.sample(fonts, { numRuns: 12, seed: 1 }).map((font) => writeFnt(font));
const RESOURCES = [
  ...fontResources(sampleFnt(), sampleFnt({ version: 0x300 })),
  { type: 3, id: 1, bytes: iconImage(1) },
  iconGroup('ICON', 1),
];

const SOUND_FONTS = {
  'FNT 1.0': [fntOf({ version: 0x100, tableAt: 117, table: u16(0, 9), widthBytes: 2, bits: [1, 2, 3, 4] })],
  'raster fonts': written(rasterFonts),
  'vector fonts': written(vectorFonts),
  'ABC fonts': written(abcFonts),
  'colour fonts': written(colorFonts),
  'a font in ROM': [romFnt(rom.address)],
};
const SOUND_FILES = [
  ...Object.entries(SOUND_FONTS),
  ...Object.entries(CONTAINERS).map(([name, pack]) => [name, [pack(RESOURCES)]]),
  ...Object.entries(COMPRESSORS).map(([name, compress]) => [name, [compress(CONTAINERS.NE(RESOURCES))]]),
];

function expectPlaced({ code, field, offset, message }) {
  if (code !== 'corrupt' && code !== 'truncated') return;
  expect(field, message).toBeTypeOf('string');
  expect(Number.isInteger(offset) && offset >= 0, message).toBe(true);
  expect(message).toContain(`offset ${offset}`);
}

function expectWhole({ glyphs, firstChar, lastChar, vector, pixHeight }) {
  const isWhole = ({ width, runs, bits, colors }) =>
    vector
      ? runs.every((run) => run.length >= 4 && run.every((coordinate) => Math.abs(coordinate) < 0x8000))
      : bits.length === Math.ceil(width / 8) * pixHeight && (!colors || colors.length === width * pixHeight);
  expect(glyphs.length).toBe(lastChar - firstChar + 1);
  expect(glyphs.every(isWhole)).toBe(true);
}

describe('a damaged file gives whole fonts, or a Gdi16Error with the field and offset', () => {
  it.each(SOUND_FILES)('%s', (_, files) => {
    const outcomes = new Set();
    const holds = fc.property(fc.oneof(...files.map(damagedCopies)), (bytes) => {
      // `attempt` lets any other error through.
      const [read, extracted] = [readFontFile, extractResources].map((open) =>
        attempt(() => open(bytes, { rom })),
      );
      for (const result of [read, extracted]) (result.failures ?? [result]).forEach(expectPlaced);
      read.fonts?.forEach(expectWhole);
      outcomes.add(read instanceof Gdi16Error ? 'refused' : 'read');
    });
    fc.assert(holds, seeded(300));
    expect(outcomes).toEqual(new Set(['read', 'refused']));
  });
});

describe('a damaged font that loads is drawn, or refused with a Gdi16Error', () => {
  const EVERY_CODE = Uint8Array.from({ length: 256 }, (_, code) => code);

  function leavesInk(bytes, display, style) {
    const [{ face, charSet, firstChar }] = readFontFile(bytes, { rom }).fonts;
    const gdi = new Gdi({ builtInFonts: false });
    gdi.addFontResource(bytes, { rom });
    const dc = gdi.createDC(display({ width: 64, height: 32 }));
    const blank = Buffer.from(dc.surface.bits);
    dc.selectObject(gdi.createFont({ faceName: face, charSet, ...style }));
    dc.extTextOut(3, 2, 0, null, EVERY_CODE.subarray(firstChar));
    return !blank.equals(dc.surface.bits);
  }

  it.each(Object.entries(SOUND_FONTS))('%s', (_, files) => {
    const displays = fc.constantFrom(hercules, vga, vga256);
    const styles = fc.constantFrom({}, { height: 40, weight: 700, italic: 1, underline: 1, strikeOut: 1 });
    let inked = 0;
    const holds = fc.property(fc.oneof(...files.map(damagedCopies)), displays, styles, (...drawing) => {
      if (attempt(() => leavesInk(...drawing)) === true) inked++;
    });
    fc.assert(holds, seeded(100));
    expect(inked).toBeGreaterThan(5);
  });
});
