// A font for the Adafruit GFX library: a C header with the glyphs' bits, a table of their boxes, and a GFXfont.

import { Gdi16Error } from '../../drivers/error.js';
import { type Font, hasInk, type RasterFont, type RasterGlyph } from '../../gdi/fontfile/font.js';
import { printable } from '../text/printable.js';
import { hex, nameOfCodePage, notedCharacters, statedCodePage } from './encodings.js';
import { bearingsOf, type ExportOptions, lineOf, strikeFor, warnOfFractions } from './export.js';
import { inkBox } from './import/cells.js';

const BYTES_PER_LINE = 16;

/** The fields of a GFXglyph in their order, with the range of each one's type. */
const FIELDS = [
  ['bitmapOffset', 0, 0xffff],
  ['width', 0, 0xff],
  ['height', 0, 0xff],
  ['xAdvance', 0, 0xff],
  ['xOffset', -0x80, 0x7f],
  ['yOffset', -0x80, 0x7f],
] as const;

type GfxGlyph = Record<(typeof FIELDS)[number][0], number>;

/** For a `//` comment. The closing quote keeps a backslash, or the trigraph for one, from joining the next line. */
const quoted = (text: string): string => `"${printable(text)}"`;

function checked(value: number, low: number, high: number, what: string): number {
  if (value >= low && value <= high) return value;
  throw new Gdi16Error('too-large', `${what} would be ${value}, and Adafruit GFX holds ${low} to ${high}`);
}

/** Adds the glyph's ink to `bytes`: row after row with no padding between them, the first pixel in the highest bit. */
function pack(font: RasterFont, glyph: RasterGlyph, bytes: number[]): GfxGlyph {
  const { left, advance } = bearingsOf(glyph);
  const inked = (x: number, y: number): boolean => hasInk(glyph, font.pixHeight, x, y);
  const ink = inkBox({ box: { left: 0, bottom: 0, width: glyph.width, height: font.pixHeight }, inked });
  const xAdvance = Math.max(0, advance);
  if (!ink) return { bitmapOffset: 0, width: 0, height: 0, xAdvance, xOffset: 0, yOffset: 0 };

  const { width, height } = ink;
  const [bitmapOffset, top] = [bytes.length, font.pixHeight - ink.bottom - height];
  for (let bit = 0; bit < width * height; bit++) {
    if (bit % 8 === 0) bytes.push(0);
    if (inked(ink.left + (bit % width), top + Math.floor(bit / width)))
      bytes[bytes.length - 1] |= 0x80 >> (bit % 8);
  }
  return {
    bitmapOffset,
    width,
    height,
    xAdvance,
    xOffset: left + ink.left,
    yOffset: top - cursorRow(font.ascent),
  };
}

/** As in the library's own fonts, the cursor is on the last row above the baseline. */
const cursorRow = (ascent: number): number => ascent - 1;

/** The names in C start with `name`, as far as C allows: `sans` gives `sansFont`. */
export function writeGfx(source: Font, name: string, options: ExportOptions = {}): string {
  const font = strikeFor(source, 'Adafruit GFX', options);
  warnOfFractions(font, 'Adafruit GFX', options);
  const { ascent, descent } = lineOf(font, options);
  const lineHeight = checked(ascent + descent, 1, 0xff, 'yAdvance');
  const prefix = name.replace(/\W+/g, '_').replace(/^(?![a-z])/i, 'font');
  const codePage = statedCodePage(font, options.oemCodePage);
  const characters = notedCharacters(codePage);

  const bytes: number[] = [];
  const table = font.glyphs.map((glyph, index) => {
    const [code, packed] = [font.firstChar + index, pack(font, glyph, bytes)];
    const fields = FIELDS.map(([field, low, high]) =>
      String(checked(packed[field], low, high, `${field} of character ${code}`)).padStart(4),
    );
    const character = characters[code];
    const note = character === undefined ? '' : ` ${quoted(String.fromCharCode(character))}`;
    return `  {${fields.join(', ')}}, // 0x${hex(code, 2)}${note}`;
  });
  // C has no empty arrays.
  const literals = (bytes.length > 0 ? bytes : [0]).map((byte) => `0x${hex(byte, 2)},`);
  const rows = Array.from({ length: Math.ceil(literals.length / BYTES_PER_LINE) }, (_, row) =>
    literals.slice(row * BYTES_PER_LINE, (row + 1) * BYTES_PER_LINE).join(' '),
  );
  const encoding = codePage === undefined ? `character set ${font.charSet}` : nameOfCodePage(codePage);

  return [
    `// ${quoted(font.face)}, ${lineHeight} pixels high, for Adafruit GFX. Text is in ${encoding}.`,
    ...(font.copyright ? [`// ${quoted(font.copyright)}`] : []),
    '//',
    `//   display.setFont(&${prefix}Font);`,
    `//   display.setCursor(left, top + ${cursorRow(ascent)});`,
    '',
    `#ifndef GFX_FONT_${prefix}_H`,
    `#define GFX_FONT_${prefix}_H`,
    '',
    '#include <stdint.h>',
    '#ifdef ARDUINO',
    '#include <Adafruit_GFX.h>',
    '#endif',
    '#ifndef PROGMEM',
    '#define PROGMEM',
    '#endif',
    '',
    `const uint8_t ${prefix}Bitmaps[] PROGMEM = {`,
    ...rows.map((row) => `  ${row}`),
    '};',
    '',
    `// ${FIELDS.map(([field]) => field).join(', ')}`,
    `const GFXglyph ${prefix}Glyphs[] PROGMEM = {`,
    ...table,
    '};',
    '',
    `const GFXfont ${prefix}Font PROGMEM = {`,
    `  (uint8_t *)${prefix}Bitmaps, (GFXglyph *)${prefix}Glyphs, 0x${hex(font.firstChar, 2)}, 0x${hex(font.lastChar, 2)}, ${lineHeight}`,
    '};',
    '',
    '#endif',
    '',
  ].join('\n');
}
