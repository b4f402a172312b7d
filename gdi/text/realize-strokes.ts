// Makes a stroke font ready to draw with. The scaling, the slant and a bold of one pixel are those of the recordings of
// vector text. A wider bold, drawn at each offset in turn, is our choice.

import type { GdiInfo } from '../../drivers/gdi-info.js';
import type { VectorFont } from '../fontfile/font.js';
import { glyphOf, type FontEntry } from '../fonts/entry.js';
import type { Candidate } from '../fonts/mapper.js';
import { metricsOf, styledMetrics, type Scale } from '../fonts/metrics.js';
import { vectorAverage, vectorCell } from '../fonts/sizing.js';
import { withoutRepeats, type Path } from '../graphics/polygon.js';
import { clamp, mulDiv } from '../numbers.js';
import { ruleMargin, type FontIdentity } from './realized-font.js';
import { StrokeRealization, Turn } from './stroke-font.js';

/** Above this height a built-in font's coarse grid would show as corners. */
const DETAIL_CELL = 48;
const MAX_LENGTH = 2 ** 20;
/** Only a font with an absurd header is emboldened by more. */
const MAX_SMEAR = 1024;

function scalesOf(font: VectorFont, cell: number, average: number): [across: Scale, down: Scale] {
  return [
    (length) => clamp(mulDiv(length, average, font.avgWidth), MAX_LENGTH),
    (length) => clamp(mulDiv(length, cell, font.pixHeight), MAX_LENGTH),
  ];
}

/** Each point is scaled from its place in the cell, not from the point before, so that rounding does not add up. */
function scaleRun(run: Path, [across, down]: Scale[], cell: number, italic: boolean): Path {
  const points: number[] = [];
  for (let at = 0; at < run.length; at += 2) {
    // Descenders touch the design's bottom line, which is one row below the cell. Windows pulls them up into it.
    const y = Math.min(down(run[at + 1]), cell - 1);
    points.push(across(run[at]) + (italic ? (cell - y) >> 1 : 0), y);
  }
  return withoutRepeats(points);
}

function farthestPoint({ glyphs }: VectorFont): number {
  let farthest = 0;
  for (const { runs } of glyphs) {
    for (const run of runs) for (const value of run) farthest = Math.max(farthest, Math.abs(value));
  }
  return farthest;
}

export function realizeStrokes(
  font: VectorFont,
  entry: FontEntry,
  winner: Candidate,
  identity: FontIdentity,
  info: GdiInfo,
): StrokeRealization {
  const { asked, simulated } = winner;
  const cell = vectorCell(asked, font);
  const average = vectorAverage(asked, font, info);
  const [across, down] = scalesOf(font, cell, average);
  const boldWidth = simulated.bold ? across(1) : 0;
  const smear = simulated.bold ? Math.max(1, boldWidth) : 0;
  const lean = simulated.italic ? cell >> 1 : 0;
  const metrics = styledMetrics(metricsOf(font, across, down), asked, simulated, boldWidth, lean);

  const detail = cell > DETAIL_CELL ? entry.loadDetail?.() : undefined;
  const shapes = detail?.vector ? detail : font;
  const scales = scalesOf(shapes, cell, average);
  const farthest = farthestPoint(font) + 1;
  return new StrokeRealization(
    {
      ...identity,
      metrics,
      simulated,
      advances: Int32Array.from({ length: 256 }, (_, code) => across(glyphOf(font, code, entry).width)),
      endWidth: smear + lean,
      margin: across(farthest) + down(farthest) + smear + lean + ruleMargin(metrics),
    },
    {
      runsOf: (code) =>
        glyphOf(shapes, code, entry)
          .runs.map((run) => scaleRun(run, scales, cell, simulated.italic))
          .filter((run) => run.length > 2),
      smear: Math.min(smear, MAX_SMEAR),
      turn: new Turn(asked.escapement, info),
    },
  );
}
