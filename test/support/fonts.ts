import { glyphFrom } from '../../gdi/fontfile/font.js';
import { writeFnt } from '../../gdi/fontfile/write.js';
import { Gdi, vga } from '../../src/index.js';
import { art } from './pixels.js';

/** A strike with sensible header values. `glyphs` starts at `firstChar`. */
export function strike(glyphs, fields = {}) {
  const { pixHeight = 8, firstChar = 32 } = fields;
  const widths = glyphs.map(({ width }) => width);
  return {
    version: 0x300,
    copyright: '',
    face: 'Test',
    device: '',
    vector: false,
    points: 10,
    vertRes: 96,
    horizRes: 96,
    ascent: pixHeight - 2,
    internalLeading: 0,
    externalLeading: 0,
    italic: 0,
    underline: 0,
    strikeOut: 0,
    weight: 400,
    charSet: 0,
    pixWidth: 0,
    pixHeight,
    pitchAndFamily: 0x21,
    avgWidth: widths[0],
    maxWidth: Math.max(...widths),
    firstChar,
    lastChar: firstChar + glyphs.length - 1,
    defaultChar: 0,
    breakChar: 0,
    glyphs,
    ...fields,
  };
}

/** A strike from code 32 to 255, each glyph with a pattern of its own. */
export function patternedStrike(width, pixHeight, fields = {}) {
  const glyphs = Array.from({ length: 224 }, (_, index) =>
    glyphFrom(width, pixHeight, (x, y) => index > 0 && (x * 7 + y * 3 + index) % 5 < 2),
  );
  return strike(glyphs, { pixHeight, ...fields });
}

/** A glyph from rows of `#` and `.`. */
export const glyph = (...rows) => glyphFrom(rows[0].length, rows.length, (x, y) => rows[y][x] === '#');

/** A Gdi with these fonts and no others. */
export function gdiWith(...fonts) {
  const gdi = new Gdi({ builtInFonts: false });
  for (const font of fonts) gdi.addFontResource(writeFnt(font));
  return gdi;
}

/** A context with a font selected. */
export function contextFor(gdi, request, driver = vga({ width: 64, height: 24 })) {
  const dc = gdi.createDC(driver);
  dc.selectObject(gdi.createFont(request));
  return dc;
}

/** The rows of a surface: `.` for white, `#` for black, `+` for any other colour. */
export const rowsOf = (surface) => art({ surface }).map((row) => row.replace(/[^#.]/g, '+'));
