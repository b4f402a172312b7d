// The size at which an outline answers a request. Every rule here is recorded, on the VGA and the EGA.

import type { LogFont, TextMetric } from '../../drivers/font-structures.js';
import type { GdiInfo } from '../../drivers/gdi-info.js';
import { clamp, MAX_WORD, mulDiv } from '../numbers.js';
import type { VdmxRow } from '../truetype/tables/device-metrics.js';
import type { OutlineEntry } from './entry.js';
import { metricsOf } from './metrics.js';

/** A stretch counts in 256ths. */
const UNSTRETCHED = 256;
const MIN_PPEM = 2;
/** Our limit: a font that claims a cell far shorter than its em could turn any request into a gigantic one. */
const MAX_EM_IN_CELLS = 4;
/** Windows never uses a row of the VDMX table for this size or a larger one. */
const FIRST_UNLISTED = 255;

export interface OutlineSize {
  /** Pixels in an em, down and across. */
  readonly ppem: number;
  readonly xppem: number;
  /** What an asked width does to the size across. */
  readonly stretch: number;
  /** With no style simulated. */
  readonly metrics: TextMetric;
}

type Cell = Pick<VdmxRow, 'ascent' | 'descent'>;

/** The font's own heights, scaled, which hinted glyphs may pass by a pixel. */
const scaledCell = ({ header }: OutlineEntry, ppem: number): Cell => ({
  ascent: mulDiv(header.ascent, ppem, header.em),
  descent: mulDiv(header.pixHeight - header.ascent, ppem, header.em),
});

const heightOf = ({ ascent, descent }: Cell): number => ascent + descent;

const rowFor = (rows: readonly VdmxRow[], ppem: number): Cell | undefined =>
  ppem < FIRST_UNLISTED ? rows.find((row) => row.ppem === ppem && heightOf(row) > 0) : undefined;

/** The largest size whose cell is no taller than `height`. */
function ppemForCell(entry: OutlineEntry, rows: readonly VdmxRow[], height: number): number {
  const listed = height < FIRST_UNLISTED ? rows.find((row) => heightOf(row) >= height) : undefined;
  if (listed && heightOf(listed) === height && listed.ppem < FIRST_UNLISTED)
    return Math.max(MIN_PPEM, listed.ppem);

  const cellAt = (ppem: number): number => heightOf(rowFor(rows, ppem) ?? scaledCell(entry, ppem));
  const largest = Math.min(MAX_WORD, MAX_EM_IN_CELLS * height);
  let ppem = Math.max(MIN_PPEM, Math.min(largest, mulDiv(height, entry.header.em, entry.header.pixHeight)));
  while (ppem > MIN_PPEM && cellAt(ppem) > height) ppem--;
  while (ppem < largest && cellAt(ppem) < height && cellAt(ppem + 1) <= height) ppem++;
  return ppem;
}

/** `asked` has a height that is not 0, and a width that is not negative. */
export function sizeOutline(
  entry: OutlineEntry,
  asked: LogFont,
  slanted: boolean,
  info: GdiInfo,
): OutlineSize {
  const { header, font } = entry;
  const { em } = header;
  const { logPixelsX, logPixelsY } = info;
  /** What widths are divided by: the em, made smaller by a stretch and by pixels that are narrow. */
  const emAcross = (stretch: number): number => {
    const divisor = Math.floor((logPixelsX * stretch) / UNSTRETCHED);
    return divisor === 0 ? 0x8000 : Math.min(0x8000, mulDiv(em, logPixelsY, divisor));
  };
  // The VDMX table has the heights of the hinted glyphs, for each shape of pixel. They hold for upright text alone.
  const rowsFor = (stretch: number) => font.verticalMetrics(em, emAcross(stretch)) ?? [];

  const ppem =
    asked.height < 0
      ? Math.max(MIN_PPEM, -asked.height)
      : ppemForCell(entry, asked.escapement === 0 ? rowsFor(UNSTRETCHED) : [], asked.height);
  const natural = mulDiv(header.avgWidth, ppem, emAcross(UNSTRETCHED));
  const stretch =
    asked.width === 0 || natural === 0 ? UNSTRETCHED : mulDiv(UNSTRETCHED, asked.width, natural);
  const xppem = clamp(
    mulDiv(Math.floor((ppem * stretch) / UNSTRETCHED), logPixelsX, logPixelsY),
    2 * MAX_WORD,
  );

  const isUpright = !slanted && asked.escapement % 3600 === 0;
  const { ascent, descent } =
    (isUpright ? rowFor(rowsFor(stretch), ppem) : undefined) ?? scaledCell(entry, ppem);
  const metrics = {
    ...outlineMetrics(entry, ppem, { ascent, descent }, info),
    aveCharWidth: asked.width || natural,
    maxCharWidth: mulDiv(header.maxWidth, ppem, emAcross(stretch)),
  };
  return { ppem, xppem, stretch, metrics };
}

function outlineMetrics({ header }: OutlineEntry, ppem: number, cell: Cell, info: GdiInfo): TextMetric {
  return {
    ...metricsOf(header),
    ...cell,
    height: heightOf(cell),
    internalLeading: heightOf(cell) - ppem,
    externalLeading: mulDiv(header.externalLeading, ppem, header.em),
    digitizedAspectX: info.logPixelsY,
    digitizedAspectY: info.logPixelsX,
  };
}

/** Enumeration describes an outline at 24 points, from its entry alone. */
export function enumeratedMetrics(entry: OutlineEntry, info: GdiInfo): TextMetric {
  const { avgWidth, maxWidth, em } = entry.header;
  const [across, down] = [info.logPixelsX, info.logPixelsY].map((perInch) => Math.floor(perInch / 3));
  return {
    ...outlineMetrics(entry, down, scaledCell(entry, down), info),
    aveCharWidth: mulDiv(avgWidth, across, em),
    maxCharWidth: mulDiv(maxWidth, across, em),
  };
}
