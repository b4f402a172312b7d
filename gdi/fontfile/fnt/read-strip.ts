import { glyphFrom, type RasterGlyph } from '../font.js';
import { glyphArea } from '../limits.js';
import { FIELD_AT, HEADER_1_SIZE } from './format.js';
import { glyphMemory } from './glyph-memory.js';
import { checkWidth, type FntSource, type PendingGlyphs } from './read-header.js';

/** A raster font of version 1.0: all the glyphs side by side in one bitmap, `dfWidthBytes` a row. */
export function findStripGlyphs(source: FntSource): PendingGlyphs<RasterGlyph[]> {
  const { file, header, glyphCount, widthBytes } = source;
  const { pixWidth, pixHeight, firstChar } = header;

  // Only a proportional font has a table: the column at which each glyph starts, and where the last ends.
  file.seek(HEADER_1_SIZE);
  const edges = Array.from({ length: glyphCount + 1 }, (_, index) =>
    pixWidth === 0 ? file.u16('dfCharOffset') : index * pixWidth,
  );
  const tableEnd = file.position;
  source.end = Math.max(source.end, tableEnd);
  const widths = edges.slice(1).map((edge, index) => edge - edges[index]);
  widths.forEach((width, index) => {
    checkWidth(
      file,
      width,
      firstChar + index,
      pixWidth === 0 ? HEADER_1_SIZE + 2 * index : FIELD_AT.dfPixWidth,
    );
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
