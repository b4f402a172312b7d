import type { Crossings } from './crossings.js';
import type { Lines } from './lines.js';
import type { Raster } from './raster.js';

// A pair that opens and closes at the same pixel is a dropout: a stroke that passed between that pixel's centre
// and the one before. Unless the pixel is inked, the one before it is: the left one, or the lower one.

export function inkRowDropouts({ rows, columns }: Crossings, raster: Raster, omitStubs: boolean): void {
  for (let row = raster.bottom; row < raster.top; row++) {
    for (let pair = 0, pairs = rows.pairCount(row); pair < pairs; pair++) {
      const column = rows.open(row, pair);
      if (column !== rows.close(row, pair) || raster.isInked(column, row)) continue;
      if (!omitStubs || !isStub(rows, columns, row, column)) raster.ink(Math.max(column - 1, 0), row);
    }
  }
}

export function inkColumnDropouts({ rows, columns }: Crossings, raster: Raster, omitStubs: boolean): void {
  for (let column = raster.left; column < raster.right; column++) {
    for (let pair = 0, pairs = columns.pairCount(column); pair < pairs; pair++) {
      const row = columns.open(column, pair);
      if (row !== columns.close(column, pair) || raster.isInked(column, row)) continue;
      if (!omitStubs || !isStub(columns, rows, column, row)) raster.ink(column, Math.max(row - 1, 0));
    }
  }
}

/**
 * Whether the stroke ends on either side of the line. On each side lies a square of four centres, and a stroke that
 * goes on crosses its three far sides at least twice. GDI.EXE reads the lists for this, never the pixels.
 */
function isStub(lines: Lines, across: Lines, line: number, pixel: number): boolean {
  const beyond =
    lines.crossingsAt(line + 1, pixel) +
    across.crossingsAt(pixel - 1, line + 1) +
    across.crossingsAt(pixel, line + 1);
  if (beyond < 2) return true;
  return (
    lines.crossingsAt(line - 1, pixel) +
      across.crossingsAt(pixel - 1, line) +
      across.crossingsAt(pixel, line) <
    2
  );
}
