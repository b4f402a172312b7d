import { OEM_CODE_PAGES, SYMBOL_CODE_PAGE } from '../../../gdi/charsets/code-pages.js';
import { ANSI_CHARSET } from '../../../gdi/constants.js';
import type { Font, RasterFont, RasterGlyph } from '../../../gdi/fontfile/font.js';
import { defaultCodeOf } from '../../../gdi/fonts/entry.js';
import { printable } from '../../text/printable.js';
import { hex, notedCharacters, statedCodePage } from '../encodings.js';
import {
  bearingsOf,
  checkTextSize,
  emOf,
  type ExportOptions,
  familyOf,
  lineOf,
  strikeFor,
} from '../export.js';
import { formatSpacing, type OwnEntry, withOwnFields } from '../own-fields.js';
import { defaultGlyphOf, unicodeGlyphs } from '../unicode.js';
import { nameOfWeight } from '../weights.js';
import { ABC_COMMENT, ownProperty, readBdf, XLFD_FIELDS } from './read.js';

type Properties = Record<string, string | number>;

/** A glyph with its place in the file's encoding. */
interface Entry {
  readonly glyph: RasterGlyph;
  readonly encoding: number;
  readonly character: number | undefined;
}

/** A raster font as BDF 2.1. Each glyph keeps its code, and its box is its whole cell. */
export function writeBdf(source: Font, options: ExportOptions = {}): string {
  const font = strikeFor(source, 'BDF', options);
  const codePage = statedCodePage(font, options.oemCodePage);
  const characters = notedCharacters(codePage);
  const entries = font.glyphs.map((glyph, index) => {
    const code = font.firstChar + index;
    return { glyph, encoding: code, character: characters[code] };
  });
  const write = writerOf(font, entries, propertiesOf(font, registryOf(font, codePage), defaultCodeOf(font)));
  return withOwnFields(font, write, (text) => readBdf(text).font);
}

/** Likewise, with each glyph at its Unicode value, which fontconfig and FreeType need in order to use the font. */
export function writeUnicodeBdf(source: Font, options: ExportOptions = {}): string {
  const strike = strikeFor(source, 'BDF', options);
  const glyphs = unicodeGlyphs(strike, options);
  const font = { ...strike, glyphs: glyphs.map(({ glyph }) => glyph) };
  const entries = glyphs.map(({ glyph, character }) => ({ glyph, encoding: character, character }));
  const { ascent, descent } = lineOf(font, options);
  const defaultGlyph = defaultGlyphOf(strike);
  const defaultChar = (glyphs.find(({ glyph }) => glyph === defaultGlyph) ?? glyphs[0]).character;
  const write = writerOf(font, entries, {
    ...propertiesOf(font, ['ISO10646', '1'], defaultChar),
    FAMILY_NAME: familyOf(font),
    FONT_ASCENT: ascent,
    FONT_DESCENT: descent,
  });
  // What a Windows font that is made of this file could not work out.
  return write([
    ...(font.charSet === ANSI_CHARSET ? [] : [['char-set', font.charSet] as const]),
    ...(font.externalLeading === 0 ? [] : [['external-leading', font.externalLeading] as const]),
  ]);
}

function writerOf(
  font: RasterFont,
  entries: readonly Entry[],
  properties: Properties,
): (own: readonly OwnEntry[]) => string {
  checkTextSize(font, (width) => 2 * ((width + 7) >> 3) + 1);
  const glyphs = entries.map((entry) => glyphLines(font, entry).join('\n'));
  return (own) => {
    const ownProperties = Object.fromEntries(own.map(([key, value]) => [ownProperty(key), value]));
    const header = headerLines(font, { ...properties, ...ownProperties });
    return [...header, `CHARS ${glyphs.length}`, ...glyphs, 'ENDFONT', ''].join('\n');
  };
}

/** Readers divide by these, and some Windows fonts leave them 0. */
const nominalSize = ({ points, pixHeight, horizRes, vertRes }: Font) => ({
  points: points || pixHeight,
  across: horizRes || 96,
  down: vertRes || 96,
});

function propertiesOf(
  font: RasterFont,
  [registry, encoding]: [string, string],
  defaultChar: number,
): Properties {
  const { points, across, down } = nominalSize(font);
  const advances = font.glyphs.map((glyph) => bearingsOf(glyph).advance);
  const weight = nameOfWeight(font.weight).replace('regular', 'medium');
  return {
    FOUNDRY: 'Misc',
    FAMILY_NAME: font.face,
    WEIGHT_NAME: weight.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase()),
    SLANT: font.italic ? 'I' : 'R',
    SETWIDTH_NAME: 'Normal',
    ADD_STYLE_NAME: '',
    PIXEL_SIZE: emOf(font),
    POINT_SIZE: 10 * points,
    RESOLUTION_X: across,
    RESOLUTION_Y: down,
    SPACING: new Set(advances).size > 1 ? 'P' : font.glyphs[0].spacing ? 'M' : 'C',
    AVERAGE_WIDTH: Math.round((10 * advances.reduce((sum, one) => sum + Math.abs(one), 0)) / advances.length),
    CHARSET_REGISTRY: registry,
    CHARSET_ENCODING: encoding,
    FONT_ASCENT: font.ascent,
    FONT_DESCENT: font.pixHeight - font.ascent,
    DEFAULT_CHAR: defaultChar,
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
  const left = lefts.reduce((least, one) => Math.min(least, one));
  const right = font.glyphs.reduce((most, { width }, index) => Math.max(most, lefts[index] + width), left);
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
  ];
}

function glyphLines(font: RasterFont, { glyph, encoding, character }: Entry): string[] {
  const { width, bits, spacing } = glyph;
  const { left, advance } = bearingsOf(glyph);
  const { points, across } = nominalSize(font);
  const height = width === 0 ? 0 : font.pixHeight;
  function row(y: number): string {
    let digits = '';
    for (let column = 0; 8 * column < width; column++) digits += hex(bits[column * height + y], 2);
    return digits;
  }
  return [
    `STARTCHAR ${character === undefined ? `char${encoding}` : `uni${hex(character, 4).toUpperCase()}`}`,
    `ENCODING ${encoding}`,
    ...(spacing ? [`${ABC_COMMENT} ${formatSpacing(spacing)}`] : []),
    `SWIDTH ${Math.round((72_000 * advance) / (points * across))} 0`,
    `DWIDTH ${advance} 0`,
    `BBX ${width} ${height} ${left} ${height === 0 ? 0 : font.ascent - height}`,
    'BITMAP',
    ...Array.from({ length: height }, (_, y) => row(y).toUpperCase()),
    'ENDCHAR',
  ];
}
