import { Gdi16Error } from '../../../drivers/error.js';
import { areaOf } from '../../../gdi/fontfile/fnt/writable.js';
import { checkCount } from '../../../gdi/limits.js';
import { checkGlyphArea, MAX_FONTS } from '../../../gdi/fontfile/limits.js';
import { assemble } from '../import/assemble.js';
import type { ImportedFont, ImportOptions } from '../import/options.js';
import { integerIn, type Line, linesOf, MAX_GLYPHS, mistake } from '../lines.js';
import type { LooseFont, LooseGlyph } from '../loose-font.js';
import { parseSpacing } from '../own-fields.js';
import { describe, metricsIn, OWN_PREFIX, unheldIn } from './properties.js';
import { type Block, blocksOf, labelOf, type Properties, propertiesOf, runsOf } from './syntax.js';

const FONT_SEPARATOR = '---';
const LABELS_A_GLYPH = 2;
const ROW = /^\s*([.@]+|-)$/;
/** Between no ink and full ink, a shade is written in hex digits. */
const GREY_ROW = /^\s+[.@\da-f]+$/i;

/** yaff has no signature. A line that ends in a colon with pixels or a path below it is sign enough. */
export function isYaff(text: string): boolean {
  let [afterLabel, hasLevels] = [false, false];
  for (const line of linesOf(text)) {
    if (afterLabel && (ROW.test(line.text) || /^\s+path:/i.test(line.text))) return true;
    if (afterLabel && hasLevels && GREY_ROW.test(line.text)) return true;
    hasLevels ||= /^levels:/i.test(line.text);
    afterLabel = line.text.endsWith(':');
  }
  return false;
}

/** The fonts of a yaff file as Windows fonts. There is one, unless `---` lines part several. */
export function readYaff(text: string, options: ImportOptions = {}): ImportedFont[] {
  const sections: Line[][] = [[]];
  let labels = 0;
  for (const line of linesOf(text)) {
    if (/^\S.*:$/.test(line.text)) checkCount(++labels, LABELS_A_GLYPH * MAX_GLYPHS, 'labels');
    if (line.text === FONT_SEPARATOR) sections.push([]);
    else if (!line.text.startsWith('#')) sections[sections.length - 1].push(line);
  }
  const fonts = sections.filter((lines) => lines.length > 0);
  if (fonts.length === 0) throw new Gdi16Error('not-a-font', 'not a yaff font: it has no glyphs');
  checkCount(fonts.length, MAX_FONTS, 'fonts');
  let area = 0;
  return fonts.map((lines) => {
    const imported = assemble(parse(lines), options);
    checkGlyphArea((area += areaOf(imported.font)));
    return imported;
  });
}

function isGlyph({ keys, body, inline }: Block): boolean {
  if (keys.some(({ text }) => labelOf(text).kind !== 'tag' && text.length > 1)) return true;
  return !inline && body.length > 0 && ROW.test(body[0].text);
}

function parse(lines: readonly Line[]): LooseFont {
  const blocks = blocksOf(lines, 0);
  const properties = propertiesOf(blocks.filter((block) => !isGlyph(block)));
  const levels = integerIn(properties.get('levels')) ?? 2;
  if (levels > 2)
    throw new Gdi16Error(
      'unsupported',
      `the yaff has ${levels} shades of grey, and only 1 bit a pixel is read`,
    );
  const unheld = new Set(unheldIn(properties));
  const shared = metricsIn(properties);
  const glyphs = blocks.filter(isGlyph).map((block) => {
    const end = block.body.findIndex(({ text }) => text.includes(':'));
    const own = propertiesOf(end < 0 ? [] : blocksOf(block.body.slice(end)));
    for (const name of unheldIn(own)) unheld.add(name);
    return glyphOf(block.keys, end < 0 ? block.body : block.body.slice(0, end), own, shared);
  });
  return { ...describe(properties), glyphs, unheld: [...unheld] };
}

function glyphOf(
  keys: readonly Line[],
  lines: readonly Line[],
  own: Properties,
  font: ReturnType<typeof metricsIn>,
): LooseGlyph {
  const path = own.get('path');
  if (lines.length === 0 && !path)
    throw mistake(keys[keys.length - 1], 'has no rows: write "-" for no pixels');
  const all = lines.map(({ text }) => text.trimStart());
  const rows = all.length === 1 && all[0] === '-' ? [] : all;
  const width = rows.at(0)?.length ?? 0;
  rows.forEach((row, index) => {
    if (!/^[.@]+$/.test(row)) throw mistake(lines[index], 'is not a row of "@" and "."');
    if (row.length !== width)
      throw mistake(lines[index], `is ${row.length} wide, and the first row ${width}`);
  });
  const metrics = metricsIn(own);
  const [left, right, bottom] = [
    font.left + metrics.left,
    font.right + metrics.right,
    font.bottom + metrics.bottom,
  ];
  const spacing = own.get(`${OWN_PREFIX}abc`);
  return {
    labels: keys.filter(({ text }) => text !== '').map(({ text }) => labelOf(text)),
    advance: left + width + right,
    box: { left, bottom, width, height: rows.length },
    inked: (x, y) => rows[y][x] === '@',
    runs: path && runsOf(path),
    spacing: spacing && parseSpacing(spacing),
  };
}
