import { BLACK, WHITE } from '../../drivers/color.js';
import { vga256 } from '../../drivers/displays/vga256.js';
import type { Driver } from '../../drivers/driver.js';
import type { Surface } from '../../drivers/surface.js';
import { ANSI_VAR_FONT, PROOF_QUALITY, TRANSPARENT } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { FontEntry } from '../../gdi/fonts/entry.js';
import { logFontOf } from '../../gdi/fonts/enumerate.js';
import { Gdi } from '../../gdi/gdi.js';
import { clearSurface, colorsOf, paletteOf } from './exact-colors.js';

const PAPER = 0xc0c0c0;
const MARGIN = 8;
const GAP = 3;
const LABEL_WIDTH = 20;
const LABEL_HEIGHT = 13;
const HEADING_HEIGHT = LABEL_HEIGHT + 4;
const WIDE_SHEET = 1024;

const hex = (code: number): string => code.toString(16).toUpperCase().padStart(2, '0');

function headingOf({ header }: FontEntry): string {
  const { face, vector, points, pixHeight, weight, italic, charSet } = header;
  const size = vector ? `strokes, ${pixHeight} high` : `${points} points, ${pixHeight} pixels`;
  return `${face}: ${size}, weight ${weight}${italic ? ', italic' : ''}, character set ${charSet}`;
}

/** One font's part of the sheet: a heading, and each glyph on its own ground in a grid. */
class GlyphGrid {
  readonly width: number;
  readonly height: number;
  private readonly gdi: Gdi;
  private readonly cellWidth: number;
  private readonly cellHeight: number;
  private readonly columns: number;
  private readonly firstRow: number;

  constructor(
    private readonly entry: FontEntry,
    labels: DeviceContext,
    model: Driver,
  ) {
    const { firstChar, lastChar } = entry.header;
    this.gdi = Gdi.withOnly(entry);
    const dc = this.open(model);
    this.cellWidth = Math.max(...dc.getCharWidth(firstChar, lastChar)) + GAP;
    this.cellHeight = Math.max(dc.getTextMetrics().height, LABEL_HEIGHT) + GAP;
    this.columns = 32 * this.cellWidth > WIDE_SHEET ? 16 : 32;
    this.firstRow = Math.floor(firstChar / this.columns);
    this.width = Math.max(
      LABEL_WIDTH + this.columns * this.cellWidth,
      labels.getTextExtent(headingOf(entry)).cx,
    );
    this.height =
      HEADING_HEIGHT + (Math.floor(lastChar / this.columns) - this.firstRow + 1) * this.cellHeight + MARGIN;
  }

  draw(driver: Driver, labels: DeviceContext, top: number, colors: readonly number[]): void {
    const { firstChar, lastChar } = this.entry.header;
    const dc = this.open(driver);
    dc.selectPalette(paletteOf(this.gdi, colors));
    dc.realizePalette();
    labels.textOut(MARGIN, top, headingOf(this.entry));
    for (let code = firstChar; code <= lastChar; code++) {
      const column = code % this.columns;
      const y = top + HEADING_HEIGHT + (Math.floor(code / this.columns) - this.firstRow) * this.cellHeight;
      if (column === 0 || code === firstChar) labels.textOut(MARGIN, y, hex(code - column));
      dc.textOut(MARGIN + LABEL_WIDTH + column * this.cellWidth, y, Uint8Array.of(code));
    }
  }

  private open(driver: Driver): DeviceContext {
    const dc = this.gdi.createDC(driver);
    dc.selectObject(
      this.gdi.createFont({ ...logFontOf(this.entry), width: 0, weight: 1, quality: PROOF_QUALITY }),
    );
    return dc;
  }
}

/** Every glyph of every font on one sheet. The white behind a glyph is its cell. */
export function drawSpecimen(entries: readonly FontEntry[]): Surface {
  const gdi = new Gdi();
  const openLabels = (driver: Driver): DeviceContext => {
    const dc = gdi.createDC(driver);
    dc.selectObject(gdi.getStockObject(ANSI_VAR_FONT));
    dc.setBkColor(PAPER);
    dc.setBkMode(TRANSPARENT);
    return dc;
  };
  const model = vga256({ width: 1, height: 1 });
  const grids = entries.map((entry) => new GlyphGrid(entry, openLabels(model), model));
  const width = 2 * MARGIN + Math.max(...grids.map((grid) => grid.width));
  const height = grids.reduce((sum, grid) => sum + grid.height, MARGIN);
  const driver = vga256({ width, height });
  const labels = openLabels(driver);
  const colors = [BLACK, WHITE, ...entries.flatMap((entry) => colorsOf(entry.load()))];
  clearSurface(labels);
  let top = MARGIN;
  for (const grid of grids) {
    grid.draw(driver, labels, top, colors);
    top += grid.height;
  }
  return driver.surface;
}
