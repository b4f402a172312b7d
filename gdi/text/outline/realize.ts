import { TC_EA_DOUBLE, type GdiInfo } from '../../../drivers/gdi-info.js';
import type { OutlineEntry } from '../../fonts/entry.js';
import { imageVersionFor } from '../../fonts/image.js';
import { FAMILY_BITS } from '../../fonts/logical-font.js';
import type { Candidate } from '../../fonts/mapper.js';
import { styledMetrics } from '../../fonts/metrics.js';
import { sizeOutline, type OutlineSize } from '../../fonts/outline-size.js';
import { mulDiv } from '../../numbers.js';
import { defaultRules, rulesToDraw, type FontFacts } from '../realized-font.js';
import type { Rule } from '../text-call.js';
import { Angle } from './angle.js';
import type { GlyphMemory } from './glyph-memory.js';
import type { OutlineRealization } from './outline-font.js';
import type { Repertoire } from './repertoire.js';
import type { SheetPlan } from './sheet.js';
import { TurnedRealization } from './turned-font.js';
import { UprightRealization } from './upright-font.js';

/** The font's own tables place them. */
function rulesOf(
  { font, header }: OutlineEntry,
  { ppem, metrics }: OutlineSize,
): ReturnType<typeof defaultRules> {
  const pixels = (units: number): number => Math.round((units * ppem) / header.em);
  const ruleAt = (below: number, thickness: number): Rule => ({
    top: metrics.ascent + below,
    thickness: Math.max(1, pixels(thickness)),
  });
  const { post, os2 } = font;
  return {
    ...defaultRules(metrics),
    ...(post && { underline: ruleAt(pixels(-post.underlinePosition), post.underlineThickness) }),
    ...(os2 && { strikeOut: ruleAt(-pixels(os2.yStrikeoutPosition), os2.yStrikeoutSize) }),
  };
}

/** The styles are all in the glyphs, so a driver is asked for none. */
function sheetPlanOf(
  { asked, font }: Candidate,
  { metrics }: FontFacts,
  angle: Angle,
  info: GdiInfo,
): SheetPlan {
  const { height, aveCharWidth: width, weight, italic, internalLeading, externalLeading, charSet } = metrics;
  const { outPrecision, clipPrecision } = asked;
  const version = imageVersionFor(info);
  return {
    version,
    header: {
      version,
      copyright: '',
      face: font.face.slice(0, 31).replace(/[^ -\xff]/g, '?'),
      device: '',
      points: mulDiv(height - internalLeading, 72, info.logPixelsY),
      vertRes: info.logPixelsY,
      horizRes: info.logPixelsX,
      internalLeading,
      externalLeading,
      italic,
      underline: 0,
      strikeOut: 0,
      weight,
      charSet,
      pixWidth: 0,
      pitchAndFamily: (font.pitchAndFamily & FAMILY_BITS) | 1,
      avgWidth: width,
      defaultChar: 0,
      breakChar: 0,
    },
    xform: {
      height,
      width,
      escapement: 0,
      orientation: 0,
      weight,
      italic,
      underline: 0,
      strikeOut: 0,
      outPrecision,
      clipPrecision,
      accelerator: 0,
      overhang: 0,
    },
    ascent: angle.isTurned ? 0 : metrics.ascent,
    descent: angle.isTurned ? 0 : metrics.descent,
  };
}

export function realizeOutline(
  winner: Candidate,
  repertoire: Repertoire,
  memory: GlyphMemory,
  info: GdiInfo,
): OutlineRealization {
  const { asked, simulated, name, shortcut } = winner;
  const { entry, charSet, codePage } = repertoire;
  const { header, font } = entry;
  const size = sizeOutline(entry, asked, simulated.italic, info);
  const angle = new Angle(asked.escapement, info);
  const bold = simulated.bold ? 1 : 0;
  const driverDoubles = (info.text & TC_EA_DOUBLE) !== 0;
  const metrics = { ...styledMetrics(size.metrics, asked, simulated, bold, 0, 255), charSet };

  // The font's box holds its own glyphs. Two ems more allow for hinting, a slant and borrowed glyphs.
  const { xMin, xMax, yMin, yMax } = font.head;
  const farthest = Math.max(-xMin, xMax, -yMin, yMax, font.hhea.advanceWidthMax) / header.em + 2;
  const widest = Math.ceil(farthest * Math.max(size.ppem, size.xppem)) + 8;
  const isFullName = name === 'exact' && header.face.toLowerCase() !== asked.faceName.toLowerCase();
  const facts: FontFacts = {
    faceName: shortcut === 'supplied' ? asked.faceName : isFullName ? header.fullName : header.face,
    codePage,
    missingChar: metrics.defaultChar,
    source: entry,
    metrics,
    simulated,
    endWidth: driverDoubles ? 0 : bold,
    margin: widest,
  };
  const rules = rulesToDraw(facts, rulesOf(entry, size));
  const sheets = sheetPlanOf(winner, facts, angle, info);
  const plan = { repertoire, size, angle, simulated, sheets, rules, widest, driverDoubles };
  return new (angle.isTurned ? TurnedRealization : UprightRealization)(facts, plan, memory);
}
