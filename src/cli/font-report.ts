import { FIXED_ONE, VARIABLE_PITCH_BIT } from '../../gdi/fontfile/fnt/format.js';
import {
  type AbcSpacing,
  type Font,
  hasInk,
  type RasterFont,
  type RasterGlyph,
} from '../../gdi/fontfile/font.js';
import type { FontFile } from '../../gdi/fontfile/read.js';
import { printable } from '../text/printable.js';

const CHARSET_NAMES: Readonly<Record<number, string>> = {
  0: 'ANSI',
  1: 'default',
  2: 'Symbol',
  77: 'Mac',
  128: 'Japanese',
  129: 'Korean',
  130: 'Johab',
  134: 'GB2312',
  136: 'Big5',
  161: 'Greek',
  162: 'Turkish',
  163: 'Vietnamese',
  177: 'Hebrew',
  178: 'Arabic',
  186: 'Baltic',
  204: 'Cyrillic',
  222: 'Thai',
  238: 'East European',
  255: 'OEM',
};

const hasAbcSpaces = (font: Font): boolean => !font.vector && font.glyphs[0].spacing !== undefined;

function kindOf(font: Font): string {
  if (font.vector) return 'vector';
  if (!font.color) return hasAbcSpaces(font) ? 'ABC' : 'raster';
  return { 1: '1-colour', 4: '16-colour', 8: '256-colour', 32: 'RGB' }[font.color.bitsPerPixel];
}

function styleOf({ weight, italic, underline, strikeOut }: Font): string {
  return [weight, italic && 'italic', underline && 'underline', strikeOut && 'strikeout']
    .filter((word, index) => index === 0 || word)
    .join(' ');
}

const COLUMNS: readonly (readonly [string, (font: Font) => string | number])[] = [
  ['Face', (font) => printable(font.face)],
  ['Points', (font) => font.points],
  ['Height', (font) => font.pixHeight],
  ['Ascent', (font) => font.ascent],
  [
    'Width',
    (font) =>
      font.pitchAndFamily & VARIABLE_PITCH_BIT ? `~${font.avgWidth}` : `${font.pixWidth || font.avgWidth}`,
  ],
  ['Weight', styleOf],
  ['Charset', (font) => `${font.charSet} ${CHARSET_NAMES[font.charSet] ?? ''}`],
  ['Codes', (font) => `${font.firstChar}-${font.lastChar}`],
  ['DPI', (font) => `${font.horizRes}x${font.vertRes}`],
  ['Format', (font) => `${font.version >> 8}.0 ${kindOf(font)}`],
];

/** A line of headings and a line for each font, with numbers set to the right. */
function fontTable(fonts: readonly Font[]): string[] {
  const columns = COLUMNS.map(([heading, valueOf]) => {
    const values = fonts.map(valueOf);
    const cells = [heading, ...values.map(String)];
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) => (typeof values[0] === 'number' ? cell.padStart(width) : cell.padEnd(width)));
  });
  return columns[0].map((_, row) =>
    columns
      .map((cells) => cells[row])
      .join('  ')
      .trimEnd(),
  );
}

/** What `info` shows of a file, a line at a time. */
export function* reportLines(path: string, file: FontFile, withGlyphs: boolean): Generator<string> {
  const { container, compression, description, fonts, warnings } = file;
  const count = `${fonts.length} font${fonts.length === 1 ? '' : 's'}`;
  yield `${path}: ${count}, ${container}${compression ? ` compressed with ${compression}` : ''}`;
  const notes = new Set([description, ...fonts.map((font) => font.copyright.trim())]);
  for (const line of [...notes, ...fontTable(fonts)]) if (line) yield `  ${line}`;
  for (const warning of warnings) yield `  warning: ${warning}`;
  for (const font of withGlyphs ? fonts : []) if (!font.vector) yield* glyphPictures(font);
}

function* glyphPictures(font: RasterFont): Generator<string> {
  const { face, points, pixHeight, firstChar } = font;
  for (const [index, glyph] of font.glyphs.entries()) {
    yield '';
    yield `  ${face} ${points}, code ${firstChar + index}, width ${glyph.width}`;
    for (let y = 0; y < pixHeight && glyph.width > 0; y++) {
      const pixels = Array.from({ length: glyph.width }, (_, x) =>
        hasInk(glyph, pixHeight, x, y) ? '#' : '.',
      );
      yield `  ${pixels.join('')}`;
    }
  }
}

/** What `info --json` prints of a file. */
export function reportJson(path: string, file: FontFile, withGlyphs: boolean): object {
  const { container, compression, description, warnings } = file;
  const fonts = file.fonts.map((font) => fontJson(font, withGlyphs));
  return { file: path, container, compression, description, fonts, warnings };
}

function fontJson(font: Font, withGlyphs: boolean): object {
  const { face, glyphs: _, ...fields } = font;
  if (font.vector) return { face, ...fields };
  const glyphJson = (glyph: RasterGlyph, index: number): object => ({
    code: font.firstChar + index,
    width: glyph.width,
    rows: hexRows(glyph, font.pixHeight),
    spacing: glyph.spacing && inPixels(glyph.spacing),
  });
  // JSON leaves out what is undefined.
  return {
    face,
    ...fields,
    color: undefined,
    abc: hasAbcSpaces(font) || undefined,
    bitsPerPixel: font.color?.bitsPerPixel,
    glyphs: withGlyphs ? font.glyphs.map(glyphJson) : undefined,
  };
}

function inPixels({ a, b, c }: AbcSpacing): object {
  return { a: a / FIXED_ONE, b: b / FIXED_ONE, c: c / FIXED_ONE };
}

function hexRows({ width, bits }: RasterGlyph, height: number): string[] {
  const columns = Buffer.from(bits).toString('hex');
  return Array.from({ length: width === 0 ? 0 : height }, (_, y) => {
    const bytes: string[] = [];
    for (let at = y; at < bits.length; at += height) bytes.push(columns.slice(2 * at, 2 * at + 2));
    return bytes.join('');
  });
}
