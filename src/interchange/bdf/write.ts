import { Gdi16Error } from '../../../drivers/error.js';
import { OEM_CODE_PAGES, SYMBOL_CODE_PAGE } from '../../../gdi/charsets/code-pages.js';
import type { Font, RasterFont, RasterGlyph } from '../../../gdi/fontfile/font.js';
import { defaultCodeOf } from '../../../gdi/fonts/entry.js';
import { printable } from '../../text/printable.js';
import { hex, notedCharacters, statedCodePage } from '../encodings.js';
import { bearingsOf, checkExport, checkTextSize, type ExportOptions } from '../export.js';
import { formatSpacing, type OwnEntry, withOwnFields } from '../own-fields.js';
import { nameOfWeight } from '../weights.js';
import { ABC_COMMENT, ownProperty, readBdf, XLFD_FIELDS } from './read.js';

type Properties = Record<string, string | number>;

/** A raster font as BDF 2.1. Each glyph keeps its code, and its box is its whole cell. */
export function writeBdf(font: Font, options: ExportOptions = {}): string {
  if (font.vector) {
    throw new Gdi16Error(
      'unsupported',
      'BDF holds only bitmaps: save a stroke font as yaff, SVG, FNT or FON',
    );
  }
  checkExport(font, 'BDF', options);
  checkTextSize(font, (width) => 2 * ((width + 7) >> 3) + 1);
  const codePage = statedCodePage(font, options.oemCodePage);
  const characters = notedCharacters(codePage);
  const glyphs = font.glyphs.map((glyph, index) => {
    const code = font.firstChar + index;
    return glyphLines(font, glyph, code, characters[code]).join('\n');
  });
  const write = (own: readonly OwnEntry[]): string => {
    const ownProperties = Object.fromEntries(own.map(([key, value]) => [ownProperty(key), value]));
    const header = headerLines(font, { ...propertiesOf(font, codePage), ...ownProperties });
    return [...header, ...glyphs, 'ENDFONT', ''].join('\n');
  };
  return withOwnFields(font, write, (text) => readBdf(text).font);
}

/** Readers divide by these, and some Windows fonts leave them 0. */
const nominalSize = ({ points, pixHeight, horizRes, vertRes }: Font) => ({
  points: points || pixHeight,
  across: horizRes || 96,
  down: vertRes || 96,
});

function propertiesOf(font: RasterFont, codePage: number | undefined): Properties {
  const { points, across, down } = nominalSize(font);
  const advances = font.glyphs.map((glyph) => bearingsOf(glyph).advance);
  const weight = nameOfWeight(font.weight).replace('regular', 'medium');
  const [registry, encoding] = registryOf(font, codePage);
  return {
    FOUNDRY: 'Misc',
    FAMILY_NAME: font.face,
    WEIGHT_NAME: weight.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase()),
    SLANT: font.italic ? 'I' : 'R',
    SETWIDTH_NAME: 'Normal',
    ADD_STYLE_NAME: '',
    PIXEL_SIZE: Math.max(1, font.pixHeight - Math.max(0, font.internalLeading)),
    POINT_SIZE: 10 * points,
    RESOLUTION_X: across,
    RESOLUTION_Y: down,
    SPACING: new Set(advances).size > 1 ? 'P' : font.glyphs[0].spacing ? 'M' : 'C',
    AVERAGE_WIDTH: Math.round((10 * advances.reduce((sum, one) => sum + Math.abs(one), 0)) / advances.length),
    CHARSET_REGISTRY: registry,
    CHARSET_ENCODING: encoding,
    FONT_ASCENT: font.ascent,
    FONT_DESCENT: font.pixHeight - font.ascent,
    DEFAULT_CHAR: defaultCodeOf(font),
    ...(font.copyright && { COPYRIGHT: font.copyright }),
  };
}

function registryOf({ charSet }: Font, codePage: number | undefined): [string, string] {
  if (codePage === undefined) return ['Microsoft', `Charset${charSet}`];
  if (codePage === SYMBOL_CODE_PAGE) return ['Microsoft', 'Symbol'];
  return [OEM_CODE_PAGES.includes(codePage) ? 'IBM' : 'Microsoft', `CP${codePage}`];
}

function headerLines(font: RasterFont, properties: Properties): string[] {
  const { points, across, down } = nominalSize(font);
  const lefts = font.glyphs.map((glyph) => bearingsOf(glyph).left);
  const left = Math.min(...lefts);
  const right = Math.max(...font.glyphs.map(({ width }, index) => lefts[index] + width));
  const nameParts = XLFD_FIELDS.map((field) =>
    String(properties[field])
      .replace(/[^\w .]/g, ' ')
      .slice(0, 64),
  );
  const literal = (value: string | number): string =>
    typeof value === 'number' ? String(value) : `"${printable(value).replaceAll('"', '""')}"`;
  return [
    'STARTFONT 2.1',
    `FONT -${nameParts.join('-')}`,
    `SIZE ${points} ${across} ${down}`,
    `FONTBOUNDINGBOX ${right - left} ${font.pixHeight} ${left} ${font.ascent - font.pixHeight}`,
    `STARTPROPERTIES ${Object.keys(properties).length}`,
    ...Object.entries(properties).map(([key, value]) => `${key} ${literal(value)}`),
    'ENDPROPERTIES',
    `CHARS ${font.glyphs.length}`,
  ];
}

function glyphLines(
  font: RasterFont,
  glyph: RasterGlyph,
  code: number,
  character: number | undefined,
): string[] {
  const { width, bits, spacing } = glyph;
  const { left, advance } = bearingsOf(glyph);
  const { points, across } = nominalSize(font);
  const height = width === 0 ? 0 : font.pixHeight;
  const row = (y: number): string =>
    Array.from({ length: (width + 7) >> 3 }, (_, column) => hex(bits[column * height + y], 2)).join('');
  return [
    `STARTCHAR ${character === undefined ? `char${code}` : `uni${hex(character, 4).toUpperCase()}`}`,
    `ENCODING ${code}`,
    ...(spacing ? [`${ABC_COMMENT} ${formatSpacing(spacing)}`] : []),
    `SWIDTH ${Math.round((72_000 * advance) / (points * across))} 0`,
    `DWIDTH ${advance} 0`,
    `BBX ${width} ${height} ${left} ${height === 0 ? 0 : font.ascent - height}`,
    'BITMAP',
    ...Array.from({ length: height }, (_, y) => row(y).toUpperCase()),
    'ENDCHAR',
  ];
}
