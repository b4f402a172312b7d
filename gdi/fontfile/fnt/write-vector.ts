import { Gdi16Error } from '../../../drivers/error.js';
import { ByteWriter } from '../../byte-writer.js';
import type { VectorFont, VectorGlyph } from '../font.js';
import { hasWordStrokes, HEADER_1_SIZE, MAX_BYTE_GRID } from './format.js';
import { frameFnt, type Placement } from './write-header.js';

const MAX_STROKE_BYTES = 0xffff;

export function layOutVectorFnt(
  font: VectorFont,
  version: Placement['version'],
  warn: (message: string) => void,
): Uint8Array<ArrayBuffer> {
  const words = hasWordStrokes(font);
  const lists = font.glyphs.map((glyph) => strokeList(glyph, words ? 0x7fff : 0x7f));
  if (!lists.every((list) => list !== undefined)) {
    if (words) throw new Gdi16Error('too-large', 'a stroke is too long for 16-bit coordinates');
    const maxWidth = MAX_BYTE_GRID + 1;
    warn(`dfMaxWidth is raised from ${font.maxWidth} to ${maxWidth}, as a stroke needs 16-bit coordinates`);
    return layOutVectorFnt({ ...font, maxWidth }, version, warn);
  }

  if (version !== 0x100) warn('other programs may misread a stroke font of any version but 1.0');
  // A table without widths is all that a dfPixWidth other than 0 allows.
  const fixed = font.pixWidth !== 0 && font.glyphs.every((glyph) => glyph.width === font.pixWidth);
  if (!fixed && font.pixWidth !== 0) warn('dfPixWidth is written as 0, as the glyphs are not all that wide');
  const table = new ByteWriter();
  const strokes = new ByteWriter();
  for (let index = 0; index <= lists.length; index++) {
    table.u16(strokes.position);
    if (!fixed) table.u16(font.glyphs.at(index)?.width ?? 0);
    for (const number of lists.at(index) ?? []) {
      if (words) strokes.u16(number);
      else strokes.u8(number);
    }
  }
  if (strokes.position > MAX_STROKE_BYTES) {
    const message = `the strokes take ${strokes.position} bytes, and a FNT of any version holds 64 KB of them`;
    throw new Gdi16Error('too-large', message);
  }

  // The table starts at an odd offset, and dfBitsOffset must be even.
  const bitsOffset = HEADER_1_SIZE + table.position + 1;
  const placement = { version, widthBytes: 0, bitsOffset, namesOffset: bitsOffset + strokes.position };
  const image = frameFnt(fixed ? font : { ...font, pixWidth: 0 }, placement);
  image.set(table.toBytes(), HEADER_1_SIZE);
  image.set(strokes.toBytes(), bitsOffset);
  return image;
}

/** A glyph's numbers, none beyond `limit` but the pen-up mark; undefined if that would bend a line. */
function strokeList(glyph: VectorGlyph, limit: number): number[] | undefined {
  const list: number[] = [];
  const clamp = (distance: number): number => Math.max(-limit, Math.min(limit, distance));
  let [x, y] = [0, 0];
  const step = (dx: number, dy: number): void => {
    list.push(dx, dy);
    x += dx;
    y += dy;
  };

  for (const run of glyph.runs.filter((points) => points.length >= 4)) {
    do {
      list.push(-limit - 1);
      step(clamp(run[0] - x), clamp(run[1] - y));
    } while (x !== run[0] || y !== run[1]);

    for (let index = 2; index < run.length; index += 2) {
      // A long line is split only at the grid points that lie exactly on it.
      const [dx, dy] = [run[index] - x, run[index + 1] - y];
      const parts = greatestCommonDivisor(Math.abs(dx), Math.abs(dy)) || 1;
      const [unitX, unitY] = [dx / parts, dy / parts];
      const most = Math.floor(limit / Math.max(Math.abs(unitX), Math.abs(unitY), 1));
      if (most === 0) return undefined;
      for (let left = parts; left > 0; left -= most) {
        step(unitX * Math.min(left, most), unitY * Math.min(left, most));
      }
    }
  }
  return list;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
