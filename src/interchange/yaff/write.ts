import { type Font, hasInk, type RasterGlyph, type VectorGlyph } from '../../../gdi/fontfile/font.js';
import { defaultCodeOf } from '../../../gdi/fonts/entry.js';
import { printable } from '../../text/printable.js';
import { hex, nameOfCodePage, notedCharacters, statedCodePage } from '../encodings.js';
import { bearingsOf, checkExport, checkTextSize, type ExportOptions } from '../export.js';
import { formatSpacing, type OwnEntry, withOwnFields } from '../own-fields.js';
import { nameOfWeight } from '../weights.js';
import { OWN_PREFIX } from './properties.js';
import { readYaff } from './read.js';

const INDENT = '    ';
const NO_PIXELS = '-';

const codeLabel = (code: number): string => `0x${hex(code, 2)}`;

/** A raster or stroke font as yaff. A raster glyph's rows are its whole cell. */
export function writeYaff(font: Font, options: ExportOptions = {}): string {
  checkExport(font, 'yaff', options);
  if (!font.vector) checkTextSize(font, (width) => INDENT.length + width + 1);
  const codePage = statedCodePage(font, options.oemCodePage);
  const characters = notedCharacters(codePage);
  const bodies = font.vector
    ? font.glyphs.map((glyph) => strokeLines(glyph, font.ascent))
    : font.glyphs.map((glyph) => pixelLines(glyph, font.pixHeight));
  const glyphs = bodies.map((body, index) => {
    const code = font.firstChar + index;
    const character = characters[code];
    const labels = [...(character === undefined ? [] : [`u+${hex(character, 4)}:`]), `${codeLabel(code)}:`];
    return [...labels, ...body.map((line) => line && INDENT + line)].join('\n');
  });
  const write = (own: readonly OwnEntry[]): string => {
    const properties = [
      ...propertiesOf(font, codePage),
      ...own.map(([key, value]): OwnEntry => [OWN_PREFIX + key, value]),
    ];
    const header = properties.map(([key, value]) => `${key}: ${literal(value)}`).join('\n');
    return `${[header, ...glyphs].join('\n\n')}\n`;
  };
  return withOwnFields(font, write, (text) => readYaff(text)[0].font);
}

/** Quotes guard whatever a reader might trim, or take for a label or a row. */
function literal(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = printable(value);
  return /^[\p{L}\p{N}(©]/u.test(text) && /[\p{L}\p{N}.)]$/u.test(text) ? text : `"${text}"`;
}

function propertiesOf(font: Font, codePage: number | undefined): OwnEntry[] {
  const { ascent, pixHeight } = font;
  const decoration = [font.underline && 'underline', font.strikeOut && 'strikethrough']
    .filter(Boolean)
    .join(' ');
  return Object.entries({
    name: `${font.face} ${font.points}`,
    family: font.face,
    ...(font.copyright && { copyright: font.copyright }),
    'point-size': font.points,
    dpi: `${font.horizRes} ${font.vertRes}`,
    weight: nameOfWeight(font.weight),
    slant: font.italic ? 'italic' : 'roman',
    ...(decoration && { decoration }),
    ...(codePage !== undefined && { encoding: nameOfCodePage(codePage) }),
    ascent: ascent - Math.max(0, Math.min(font.internalLeading, pixHeight - 1, ascent)),
    descent: pixHeight - ascent,
    'shift-up': ascent - pixHeight,
    'line-height': pixHeight + font.externalLeading,
    'default-char': codeLabel(defaultCodeOf(font)),
    ...(font.breakChar < font.glyphs.length && {
      'word-boundary': codeLabel(font.firstChar + font.breakChar),
    }),
  });
}

function pixelLines(glyph: RasterGlyph, height: number): string[] {
  const { width, spacing } = glyph;
  function row(y: number): string {
    let pixels = '';
    for (let x = 0; x < width; x++) pixels += hasInk(glyph, height, x, y) ? '@' : '.';
    return pixels;
  }
  const rows = width === 0 ? [NO_PIXELS] : Array.from({ length: height }, (_, y) => row(y));
  if (!spacing) return rows;
  const { left, advance } = bearingsOf(glyph);
  return [
    ...rows,
    '',
    `left-bearing: ${left}`,
    `right-bearing: ${advance - left - width}`,
    `${OWN_PREFIX}abc: ${formatSpacing(spacing)}`,
  ];
}

/** One polyline a line. */
function strokeLines({ width, runs }: VectorGlyph, ascent: number): string[] {
  let [x, y] = [0, ascent];
  const lines = runs.map((run) => {
    const steps: string[] = [];
    for (let at = 0; at < run.length; at += 2) {
      steps.push(`${at === 0 ? 'm' : 'l'} ${run[at] - x} ${y - run[at + 1]}`);
      [x, y] = [run[at], run[at + 1]];
    }
    return INDENT + steps.join(' ');
  });
  return [
    NO_PIXELS,
    '',
    `right-bearing: ${width}`,
    ...(lines.length > 0 ? ['path:', ...lines] : ['path: m 0 0']),
  ];
}
