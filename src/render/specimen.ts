import { BLACK, WHITE } from '../../drivers/color.js';
import { vga256 } from '../../drivers/displays/vga256.js';
import type { Driver } from '../../drivers/driver.js';
import type { Surface } from '../../drivers/surface.js';
import { ANSI_VAR_FONT, PROOF_QUALITY, TRANSPARENT } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { TableEntry } from '../../gdi/fonts/entry.js';
import { logFontOf } from '../../gdi/fonts/enumerate.js';
import { Gdi } from '../../gdi/gdi.js';
import { clearSurface, colorsOf, paletteOf } from './exact-colors.js';
import { type Contents, contentsOf } from './specimen-contents.js';

const PAPER = 0xc0c0c0;
const MARGIN = 8;
const GAP = 3;
const LABEL_HEIGHT = 13;
const HEADING_HEIGHT = LABEL_HEIGHT + 4;
const BATCH = 256;
const WIDE_SHEET = 1024;
/** A grid with more rows than this for each column gets twice the columns. */
const TALLEST_SHAPE = 3;

const hex = (code: number): string => code.toString(16).toUpperCase().padStart(2, '0');

/** The first code of each row that has a glyph. */
const rowsOf = (codes: readonly number[], columns: number): number[] => [
  ...new Set(codes.map((code) => code - (code % columns))),
];

/** One font's part of the sheet: a heading, lines of sample text, and each glyph on its own background in a grid. */
class GlyphGrid {
  readonly width: number;
  readonly height: number;
  private readonly gdi: Gdi;
  private readonly cellWidth: number;
  private readonly cellHeight: number;
  private readonly labelWidth: number;
  private readonly columns: number;
  private readonly rows: readonly number[];

  constructor(
    private readonly entry: TableEntry,
    private readonly contents: Contents,
    labels: DeviceContext,
    model: Driver,
  ) {
    const { codes, heading, samples } = contents;
    this.gdi = Gdi.withOnly(entry);
    const dc = this.gdi.createDC(model);
    const lines = samples.map(({ text, em }) => this.select(dc, em).getTextExtent(text));
    this.select(dc, contents.em);
    this.cellWidth = contents.widest(dc) + GAP;
    this.cellHeight = Math.max(dc.getTextMetrics().height, LABEL_HEIGHT) + GAP;
    this.labelWidth = 6 + 7 * hex(codes.at(-1) ?? 0).length;
    this.columns = 32 * this.cellWidth > WIDE_SHEET && codes.length <= 256 ? 16 : 32;
    while (rowsOf(codes, this.columns).length > TALLEST_SHAPE * this.columns) this.columns *= 2;
    this.rows = rowsOf(codes, this.columns);
    this.width = Math.max(
      this.labelWidth + Math.max(this.columns * this.cellWidth, ...lines.map(({ cx }) => cx)),
      labels.getTextExtent(heading).cx,
    );
    const samplesHeight = lines.reduce((sum, { cy }) => sum + Math.max(cy, LABEL_HEIGHT) + GAP, 0);
    this.height = HEADING_HEIGHT + samplesHeight + this.rows.length * this.cellHeight + MARGIN;
  }

  draw(driver: Driver, labels: DeviceContext, top: number, colors: readonly number[]): void {
    const { contents, columns, cellWidth, cellHeight } = this;
    const dc = this.gdi.createDC(driver);
    dc.selectPalette(paletteOf(this.gdi, colors));
    dc.realizePalette();
    labels.textOut(MARGIN, top, contents.heading);
    const left = MARGIN + this.labelWidth;
    let y = top + HEADING_HEIGHT;
    for (const { text, em, label } of contents.samples) {
      labels.textOut(MARGIN, y, label);
      this.select(dc, em).textOut(left, y, text);
      y += Math.max(dc.getTextMetrics().height, LABEL_HEIGHT) + GAP;
    }

    this.select(dc, contents.em);
    const tops = new Map(this.rows.map((first, row) => [first, y + row * cellHeight]));
    for (const [first, rowTop] of tops) labels.textOut(MARGIN, rowTop, hex(first));
    for (const [index, code] of contents.codes.entries()) {
      // Measuring fits an outline's glyphs. Without it, the driver would get a new font image for each one.
      if (index % BATCH === 0)
        for (const next of contents.codes.slice(index, index + BATCH))
          dc.getTextExtent(contents.textOf(next));
      const column = code % columns;
      dc.textOut(left + column * cellWidth, tops.get(code - column) ?? y, contents.textOf(code));
    }
  }

  /** With no `em`, the font's own size. The least weight keeps the mapper from making it bold. */
  private select(dc: DeviceContext, em: number | undefined): DeviceContext {
    const size = em === undefined ? {} : { height: -em };
    const request = { ...logFontOf(this.entry), ...size, width: 0, weight: 1, quality: PROOF_QUALITY };
    dc.selectObject(this.gdi.createFont(request));
    return dc;
  }
}

/** Every glyph of every font on one sheet, or each font's first `mostGlyphs`. The white behind a glyph is its cell. */
export function drawSpecimen(entries: readonly TableEntry[], mostGlyphs = Infinity): Surface {
  const gdi = new Gdi();
  const openLabels = (driver: Driver): DeviceContext => {
    const dc = gdi.createDC(driver);
    dc.selectObject(gdi.getStockObject(ANSI_VAR_FONT));
    dc.setBkColor(PAPER);
    dc.setBkMode(TRANSPARENT);
    return dc;
  };
  const model = vga256({ width: 1, height: 1 });
  const grids = entries.map(
    (entry) => new GlyphGrid(entry, contentsOf(entry, mostGlyphs), openLabels(model), model),
  );
  const width = 2 * MARGIN + Math.max(...grids.map((grid) => grid.width));
  const height = grids.reduce((sum, grid) => sum + grid.height, MARGIN);
  const driver = vga256({ width, height });
  const labels = openLabels(driver);
  const colors = [
    BLACK,
    WHITE,
    ...entries.flatMap((entry) => (entry.kind === 'outline' ? [] : colorsOf(entry.load()))),
  ];
  clearSurface(labels);
  let top = MARGIN;
  for (const grid of grids) {
    grid.draw(driver, labels, top, colors);
    top += grid.height;
  }
  return driver.surface;
}
