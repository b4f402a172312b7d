import { glyphFrom, type RasterGlyph } from '../font.js';
import { glyphArea } from '../limits.js';
import { FIELD_AT, HEADER_1_SIZE } from './format.js';
import { glyphMemory } from './glyph-memory.js';
import { checkWidth, type FntSource, type PendingGlyphs } from './read-header.js';

/** A raster font of version 1.0: all the glyphs side by side in one bitmap, `dfWidthBytes` a row. */
export function findStripGlyphs(source: FntSource): PendingGlyphs<RasterGlyph[]> {
  const { file, header, glyphCount, widthBytes } = source;
  const { pixHeight, firstChar } = header;
  const pitch = pitchOf(source);
  if (pitch !== header.pixWidth) {
    const followed =
      pitch === 0 ? 'the character table is followed' : `the glyphs are taken as ${pitch} wide`;
    source.corrections.add(`dfPixWidth is ${header.pixWidth}, which does not fit the bitmap: ${followed}`);
  }

  const edges =
    pitch === 0 ? readEdges(source) : Array.from({ length: glyphCount + 1 }, (_, index) => index * pitch);
  const tableEnd = pitch === 0 ? tableEndOf(source) : HEADER_1_SIZE;
  source.end = Math.max(source.end, tableEnd);
  const widths = edges.slice(1).map((edge, index) => edge - edges[index]);
  widths.forEach((width, index) => {
    checkWidth(file, width, firstChar + index, pitch === 0 ? HEADER_1_SIZE + 2 * index : FIELD_AT.dfPixWidth);
  });
  if (edges[glyphCount] > 8 * widthBytes) {
    const problem = `is ${widthBytes}, too few for glyphs of ${edges[glyphCount]} pixels in all`;
    throw file.corrupt('dfWidthBytes', FIELD_AT.dfWidthBytes, problem);
  }

  const memory = glyphMemory(source);
  if (!memory.inRom && memory.start < tableEnd) {
    throw file.corrupt('dfBitsOffset', FIELD_AT.dfBitsOffset, `is ${memory.start}, inside the header`);
  }
  const strip = memory.take(memory.start, widthBytes * pixHeight, 'the bitmap');
  const glyphAt = (width: number, index: number): RasterGlyph =>
    glyphFrom(width, pixHeight, (x, y) => {
      const column = edges[index] + x;
      return (strip[y * widthBytes + (column >> 3)] & (0x80 >> (column & 7))) !== 0;
    });
  return {
    area: widths.reduce((area, width) => area + glyphArea(width, pixHeight), 0),
    read: () => widths.map(glyphAt),
  };
}

const tableEndOf = ({ glyphCount }: FntSource): number => HEADER_1_SIZE + 2 * (glyphCount + 1);

/** The table of a proportional font: the column at which each glyph starts, and where the last ends. */
function readEdges({ file, glyphCount }: FntSource): number[] {
  file.seek(HEADER_1_SIZE);
  return Array.from({ length: glyphCount + 1 }, () => file.u16('dfCharOffset'));
}

/**
 * The width of every glyph, or 0 if a table gives the widths. That is `dfPixWidth`, unless the data agrees
 * better with another reading: some editors left the field at a stale value.
 */
function pitchOf(source: FntSource): number {
  const { file, header, glyphCount, widthBytes, bitsOffset, faceOffset } = source;
  const { pixWidth, maxWidth, avgWidth } = header;
  // A row is padded to a whole number of words, and may end with one glyph more.
  const fillsRow = (columns: number): boolean =>
    columns <= 8 * widthBytes && columns + 16 + columns / glyphCount > 8 * widthBytes;
  const hasRoom = [bitsOffset, faceOffset || Infinity, file.length].every((at) => at >= tableEndOf(source));
  if (hasRoom) {
    if (pixWidth === 0) return 0;
    const edges = readEdges(source);
    const isTable = edges[0] === 0 && edges.every((edge, index) => index === 0 || edge >= edges[index - 1]);
    const differs = edges.some((edge, index) => edge !== index * pixWidth);
    if (isTable && differs && edges[glyphCount] > 0 && fillsRow(edges[glyphCount])) return 0;
  }
  const holdsAllInk = (width: number): boolean =>
    glyphCount * width <= 8 * widthBytes && !hasInkPast(source, (glyphCount + 1) * width);
  if (pixWidth > 0 && holdsAllInk(pixWidth)) return pixWidth;
  return [maxWidth, avgWidth].find((width) => width > 0 && fillsRow(glyphCount * width)) ?? pixWidth;
}

function hasInkPast(source: FntSource, column: number): boolean {
  const { widthBytes, header } = source;
  const memory = glyphMemory({ ...source });
  const strip = memory.take(memory.start, widthBytes * header.pixHeight, 'the bitmap');
  return strip.some(
    (byte, at) => (byte & (0xff >> Math.min(8, Math.max(0, column - 8 * (at % widthBytes))))) !== 0,
  );
}
