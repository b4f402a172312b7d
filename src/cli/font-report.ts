import { FIXED_ONE, VARIABLE_PITCH_BIT } from '../../gdi/fontfile/fnt/format.js';
import {
  type AbcSpacing,
  type Font,
  type FontHeader,
  hasInk,
  type RasterFont,
  type RasterGlyph,
} from '../../gdi/fontfile/font.js';
import type { OutlineEntry } from '../../gdi/fonts/entry.js';
import type { Summary } from './font-summary.js';
import { type Column, tableLines } from './table.js';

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

function styleOf({ weight, italic, underline, strikeOut }: FontHeader): string {
  return [weight, italic && 'italic', underline && 'underline', strikeOut && 'strikeout']
    .filter((word, index) => index === 0 || word)
    .join(' ');
}

const widthOf = ({ pitchAndFamily, avgWidth, pixWidth }: FontHeader): string =>
  pitchAndFamily & VARIABLE_PITCH_BIT ? `~${avgWidth}` : `${pixWidth || avgWidth}`;

const charSetNameOf = ({ charSet }: FontHeader): string => `${charSet} ${CHARSET_NAMES[charSet] ?? ''}`;

const COLUMNS: readonly Column<Font>[] = [
  ['Face', (font) => font.face],
  ['Points', (font) => font.points],
  ['Height', (font) => font.pixHeight],
  ['Ascent', (font) => font.ascent],
  ['Width', widthOf],
  ['Weight', styleOf],
  ['Charset', charSetNameOf],
  ['Codes', (font) => `${font.firstChar}-${font.lastChar}`],
  ['DPI', (font) => `${font.horizRes}x${font.vertRes}`],
  ['Format', (font) => `${font.version >> 8}.0 ${kindOf(font)}`],
];

/** Whether the font has programs that fit its glyphs to the pixels. */
const isHinted = ({ font }: OutlineEntry): boolean => font.tables.has('fpgm');

const OUTLINE_COLUMNS: readonly Column<OutlineEntry>[] = [
  ['Face', ({ header }) => header.face],
  ['Style', ({ header }) => header.style],
  ['Em', ({ header }) => header.em],
  ['Height', ({ header }) => header.pixHeight],
  ['Ascent', ({ header }) => header.ascent],
  ['Width', ({ header }) => widthOf(header)],
  ['Weight', ({ header }) => styleOf(header)],
  ['Charset', ({ header }) => charSetNameOf(header)],
  ['Glyphs', ({ font }) => font.maxp.numGlyphs],
  ['Format', (entry) => `TrueType outline${isHinted(entry) ? ', hinted' : ''}`],
];

/** What `info` shows of a file, a line at a time. */
export function* reportLines(path: string, summary: Summary, withGlyphs: boolean): Generator<string> {
  const { container, compression, description, fonts, outlines = [], trueTypeFile, warnings } = summary;
  const headers = [...fonts, ...outlines.map(({ header }) => header)];
  const count = `${headers.length} font${headers.length === 1 ? '' : 's'}`;
  const form = trueTypeFile
    ? ` stub for ${trueTypeFile.path}`
    : compression
      ? ` compressed with ${compression}`
      : '';
  yield `${path}: ${count}, ${container}${form}`;
  const notes = new Set([
    description,
    ...headers.map(({ copyright }) => copyright.trim().replace(/\s*[\r\n]\s*/g, ' ')),
  ]);
  const tables = [...tableLines(COLUMNS, fonts), ...tableLines(OUTLINE_COLUMNS, outlines)];
  for (const line of [...notes, ...tables]) if (line) yield `  ${line}`;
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
export function reportJson(path: string, summary: Summary, withGlyphs: boolean): object {
  const { container, compression, description, outlines = [], trueTypeFile, warnings } = summary;
  const fonts = [...summary.fonts.map((font) => fontJson(font, withGlyphs)), ...outlines.map(outlineJson)];
  return {
    file: path,
    container,
    compression,
    description,
    trueTypeFile: trueTypeFile?.path,
    fonts,
    warnings,
  };
}

function outlineJson(entry: OutlineEntry): object {
  const { face, ...fields } = entry.header;
  return { face, outline: true, ...fields, glyphCount: entry.font.maxp.numGlyphs, hinted: isHinted(entry) };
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
