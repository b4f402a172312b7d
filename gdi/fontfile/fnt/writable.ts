import { Gdi16Error } from '../../../drivers/error.js';
import type { Font, RasterFont, VectorFont } from '../font.js';
import { glyphArea, MAX_EXTENT, MAX_NAME_LENGTH, STROKE_BYTE_AREA } from '../limits.js';
import { columnBytes, COPYRIGHT_LENGTH } from './format.js';

const BYTE_FIELDS = [
  'italic',
  'underline',
  'strikeOut',
  'charSet',
  'pitchAndFamily',
  'firstChar',
  'lastChar',
  'defaultChar',
  'breakChar',
] as const;
const WORD_FIELDS = ['points', 'vertRes', 'horizRes', 'weight', 'pixWidth', 'avgWidth', 'maxWidth'] as const;
const SIGNED_FIELDS = ['ascent', 'internalLeading', 'externalLeading'] as const;

/** The font with its names cut to what a FNT holds. Throws if any of its numbers would not read back. */
export function writable(font: Font, warn: (message: string) => void): Font {
  for (const field of BYTE_FIELDS) checkRange(font[field], 0, 0xff, field);
  for (const field of WORD_FIELDS) checkRange(font[field], 0, 0xffff, field);
  for (const field of SIGNED_FIELDS) checkRange(font[field], -0x8000, 0x7fff, field);
  checkRange(font.pixHeight, 1, MAX_EXTENT, 'pixHeight');
  const { glyphs, firstChar, lastChar } = font;
  if (glyphs.length === 0 || glyphs.length !== lastChar - firstChar + 1) {
    throw new Gdi16Error(
      'bad-argument',
      `${glyphs.length} glyphs for characters ${firstChar} to ${lastChar}`,
    );
  }
  glyphs.forEach(({ width }, index) => {
    checkRange(width, 0, MAX_EXTENT, `the width of character ${firstChar + index}`);
  });
  if (font.vector) checkStrokes(font);
  else checkBitmaps(font);

  const storable = (text: string, length: number, what: string): string => {
    const bytes = Array.from(text, (character) =>
      character > '\xff' || character === '\0' ? '?' : character,
    );
    const stored = bytes.slice(0, length).join('');
    if (stored !== text)
      warn(`the ${what} is written as "${stored}": a FNT holds ${length} Latin-1 characters`);
    return stored;
  };
  return {
    ...font,
    face: storable(font.face, MAX_NAME_LENGTH, 'face name'),
    device: storable(font.device, MAX_NAME_LENGTH, 'device name'),
    copyright: storable(font.copyright, COPYRIGHT_LENGTH, 'copyright'),
  };
}

/** What the font counts for against the limit on glyph area; for strokes, the least that it can. */
export function areaOf(font: Font): number {
  const areas = font.vector
    ? font.glyphs.map(({ runs }) => runs.reduce((count, run) => count + run.length, 0) * STROKE_BYTE_AREA)
    : font.glyphs.map(({ width }) => glyphArea(width, font.pixHeight, font.color?.bitsPerPixel));
  return areas.reduce((sum, area) => sum + area, 0);
}

function checkRange(value: number, low: number, high: number, what: string): void {
  if (Number.isInteger(value) && value >= low && value <= high) return;
  throw new Gdi16Error(
    'bad-argument',
    `${what} is ${value}, and a FNT holds whole numbers from ${low} to ${high}`,
  );
}

function checkStrokes(font: VectorFont): void {
  font.glyphs.forEach(({ runs }, index) => {
    const what = `a coordinate of character ${font.firstChar + index}`;
    for (const run of runs) {
      if (run.length % 2 !== 0) throw new Gdi16Error('bad-argument', `${what} has no partner`);
      for (const coordinate of run) checkRange(coordinate, -MAX_EXTENT, MAX_EXTENT, what);
    }
  });
}

function checkBitmaps(font: RasterFont): void {
  font.glyphs.forEach(({ width, bits, spacing }, index) => {
    const character = `character ${font.firstChar + index}`;
    const size = columnBytes(width, font.pixHeight);
    if (bits.length !== size) {
      throw new Gdi16Error('bad-argument', `${character} has ${bits.length} bytes of bits, not ${size}`);
    }
    for (const space of spacing ? [spacing.a, spacing.b, spacing.c] : []) {
      checkRange(space, -0x80000000, 0x7fffffff, `a 16.16 space of ${character}`);
    }
  });
}
