import { Gdi16Error } from '../../drivers/error.js';
import type { Font, VectorFont, VectorGlyph } from '../../gdi/fontfile/font.js';
import { printable } from '../text/printable.js';
import { notedCharacters, statedCodePage } from './encodings.js';
import { checkFont } from './export.js';

const COLUMNS = 16;
/** A cell's height on the page, in CSS pixels and in widths of the pen. */
const CELL_PIXELS = 48;
const CELL_PENS = 32;

/** Markup is escaped, and so is all that is not ASCII. What XML forbids outright becomes U+FFFD. */
const xmlText = (text: string): string =>
  printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);

/** A stroke font as a sheet of paths, sixteen to a row. Each is in the font's own units, from its cell's top left. */
export function writeSvg(font: Font): string {
  if (!font.vector) {
    throw new Gdi16Error(
      'unsupported',
      'SVG holds only strokes: save a raster font as BDF, yaff, FNT or FON',
    );
  }
  checkFont(font);
  const pen = font.pixHeight / CELL_PENS;
  const margin = Math.ceil(2 * pen);
  const { left, top, right, bottom } = boundsOf(font);
  const [across, down] = [right - left + 2 * margin, bottom - top + 2 * margin];
  const [width, height] = [COLUMNS * across, Math.ceil(font.glyphs.length / COLUMNS) * down];
  const onPage = (units: number): number => Math.ceil((units * CELL_PIXELS) / font.pixHeight);
  const characters = notedCharacters(statedCodePage(font));

  const paths = font.glyphs.map((glyph, index) => {
    const code = font.firstChar + index;
    const character = characters[code];
    const x = (index % COLUMNS) * across + margin - left;
    const y = Math.floor(index / COLUMNS) * down + margin - top;
    const data = character === undefined ? '' : ` data-char="${xmlText(String.fromCodePoint(character))}"`;
    const place = `data-advance="${glyph.width}" transform="translate(${x} ${y})"`;
    return `    <path id="char-${code}"${data} ${place} d="${pathData(glyph)}"/>`;
  });
  const size = `width="${onPage(width)}" height="${onPage(height)}" viewBox="0 0 ${width} ${height}"`;
  const stroke = `stroke="black" stroke-width="${pen}" stroke-linecap="round" stroke-linejoin="round"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}>`,
    `  <title>${xmlText(font.face)}</title>`,
    `  <desc>${xmlText(font.copyright)}</desc>`,
    `  <g data-height="${font.pixHeight}" data-ascent="${font.ascent}" fill="none" ${stroke}>`,
    ...paths,
    '  </g>',
    '</svg>',
    '',
  ].join('\n');
}

function pathData({ runs }: VectorGlyph): string {
  const polyline = (run: readonly number[]): string =>
    run.map((value, at) => `${at === 0 ? 'M' : at % 2 === 0 ? 'L' : ' '}${value}`).join('');
  return runs.map(polyline).join('');
}

/** The box that holds any of the font's cells, with the strokes that stray outside them. */
function boundsOf({ glyphs, pixHeight }: VectorFont): Record<'left' | 'top' | 'right' | 'bottom', number> {
  const least = [0, 0];
  const most = [Math.max(...glyphs.map(({ width }) => width)), pixHeight];
  for (const run of glyphs.flatMap(({ runs }) => runs)) {
    run.forEach((value, at) => {
      least[at % 2] = Math.min(least[at % 2], value);
      most[at % 2] = Math.max(most[at % 2], value);
    });
  }
  return { left: least[0], top: least[1], right: most[0], bottom: most[1] };
}
