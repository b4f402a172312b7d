import { Gdi16Error } from '../../../drivers/error.js';
import { columnBytes, FIXED_ONE } from '../../../gdi/fontfile/fnt/format.js';
import type { RasterGlyph, VectorGlyph } from '../../../gdi/fontfile/font.js';
import { MAX_EXTENT } from '../../../gdi/fontfile/limits.js';
import type { Box, LooseFont, LooseGlyph } from '../loose-font.js';
import type { Overhang } from './options.js';

// Every glyph of a Windows font fills a cell of the font's height and the glyph's advance.

export interface Cell {
  readonly ascent: number;
  readonly pixHeight: number;
}

/** The columns that a glyph's bitmap covers, from the pen. */
export interface Span {
  readonly left: number;
  readonly width: number;
}

type Bitmap = Pick<LooseGlyph, 'box' | 'inked'>;

function forEachInk({ box, inked }: Bitmap, visit: (x: number, y: number) => void): void {
  const { left, bottom, width, height } = box;
  for (let row = 0; row < height && width > 0; row++) {
    for (let column = 0; column < width; column++) {
      if (inked(column, row)) visit(left + column, bottom + height - 1 - row);
    }
  }
}

/** The least box around a glyph's ink, if it has any. */
export function inkBox(glyph: Bitmap): Box | undefined {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  forEachInk(glyph, (x, y) => {
    left = Math.min(left, x);
    right = Math.max(right, x + 1);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y + 1);
  });
  return left < right ? { left, bottom, width: right - left, height: top - bottom } : undefined;
}

/** The cell that the font states, grown to hold every box. Strokes may stray outside a cell that is stated. */
export function cellOf(font: LooseFont, glyphs: readonly LooseGlyph[], boxes: readonly Box[]): Cell {
  const { own } = font;
  const ascent = own.ascent ?? font.ascent;
  const descent = ascent === undefined || own.pixHeight === undefined ? font.descent : own.pixHeight - ascent;
  const strokeHeights = glyphs.flatMap(({ runs = [] }) => runs.flat().filter((_, index) => index % 2 === 1));
  const tops = boxes.map((box) => box.bottom + box.height);
  const top = greatest([...tops, ...(ascent === undefined ? strokeHeights : [ascent])]);
  const depths = boxes.map((box) => 0 - box.bottom);
  const depth = greatest([
    ...depths,
    ...(descent === undefined ? strokeHeights.map((y) => 0 - y) : [descent]),
  ]);
  return { ascent: top, pixHeight: checkedExtent(Math.max(1, top + depth), 'the cell is', 'high') };
}

const greatest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), values.at(0) ?? 0);

function checkedExtent(size: number, subject: string, way: string): number {
  if (size <= MAX_EXTENT) return size;
  throw new Gdi16Error('too-large', `${subject} ${size} pixels ${way}, over the limit of ${MAX_EXTENT}`);
}

export const overhangs = ({ advance }: LooseGlyph, ink: Box | undefined): boolean =>
  advance < 0 || (ink !== undefined && (ink.left < 0 || ink.left + ink.width > advance));

export function spanOf(glyph: LooseGlyph, ink: Box | undefined, overhang: Overhang): Span {
  const kept = overhang === 'clip' ? undefined : ink;
  const left = Math.min(0, kept?.left ?? 0);
  const right = Math.max(0, glyph.advance, kept ? kept.left + kept.width : 0);
  const span = glyph.spacing ? glyph.box : { left, width: right - left };
  checkedExtent(span.width, 'a glyph is', 'wide');
  return span;
}

export function rasterGlyph(glyph: LooseGlyph, { left, width }: Span, cell: Cell, abc: boolean): RasterGlyph {
  const bits = new Uint8Array(columnBytes(width, cell.pixHeight));
  forEachInk(glyph, (x, y) => {
    const column = x - left;
    if (column < 0 || column >= width) return;
    bits[(column >> 3) * cell.pixHeight + cell.ascent - 1 - y] |= 0x80 >> (column & 7);
  });
  if (!abc) return { width, bits };
  const [a, b, c] = [left, width, glyph.advance - left - width].map((space) => space * FIXED_ONE);
  return { width, bits, spacing: glyph.spacing ?? { a, b, c } };
}

export function vectorGlyph({ advance, runs = [] }: LooseGlyph, { ascent }: Cell): VectorGlyph {
  return {
    width: advance,
    runs: runs.map((run) => run.map((value, index) => (index % 2 === 0 ? value : ascent - value))),
  };
}
