// TEXTMETRIC, the measures that a program is told of its font. The rules are those of the recordings of metrics.

import type { LogFont, TextMetric } from '../../drivers/font-structures.js';
import { FW_NORMAL, TMPF_VECTOR } from '../constants.js';
import type { FontHeader } from '../fontfile/font.js';

/** Takes a length in the font's design to pixels. */
export type Scale = (length: number) => number;

const unscaled: Scale = (length) => length;

export function metricsOf(font: FontHeader, across = unscaled, down = unscaled): TextMetric {
  return {
    height: down(font.pixHeight),
    ascent: down(font.ascent),
    descent: down(font.pixHeight - font.ascent),
    internalLeading: down(font.internalLeading),
    externalLeading: down(font.externalLeading),
    aveCharWidth: across(font.avgWidth),
    maxCharWidth: across(font.maxWidth),
    weight: font.weight,
    italic: font.italic,
    underlined: font.underline,
    struckOut: font.strikeOut,
    firstChar: font.firstChar,
    lastChar: font.lastChar,
    defaultChar: (font.firstChar + font.defaultChar) & 0xff,
    breakChar: (font.firstChar + font.breakChar) & 0xff,
    pitchAndFamily: font.pitchAndFamily | (font.vector ? TMPF_VECTOR : 0),
    charSet: font.charSet,
    overhang: 0,
    // X is the vertical resolution and Y the horizontal, as in the recordings of enumeration. For a selected font, the
    // same is our choice.
    digitizedAspectX: font.vertRes,
    digitizedAspectY: font.horizRes,
  };
}

/** The styles that were asked for and are not in the font. */
export interface Simulations {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeOut: boolean;
}

/** As recorded, bold is simulated from 151 over the font's weight: a normal font (400) turns bold at 551. */
export function simulationsFor(
  request: LogFont,
  font: Pick<LogFont, keyof Omit<Simulations, 'bold'> | 'weight'>,
): Simulations {
  return {
    bold: (request.weight || FW_NORMAL) > font.weight + 150,
    italic: request.italic !== 0 && font.italic === 0,
    underline: request.underline !== 0 && font.underline === 0,
    strikeOut: request.strikeOut !== 0 && font.strikeOut === 0,
  };
}

/** What the metrics become when bold widens each glyph by `smear` and italic leans it by `lean`. */
export function styledMetrics(
  plain: TextMetric,
  request: LogFont,
  simulated: Simulations,
  smear: number,
  lean: number,
  /** What `italic` reports for a simulated slant. As recorded, it is 1, or 255 where an outline was asked for. */
  italicFlag = 1,
): TextMetric {
  return {
    ...plain,
    aveCharWidth: plain.aveCharWidth + smear,
    maxCharWidth: plain.maxCharWidth + smear,
    weight: plain.weight + (simulated.bold ? 300 : 0),
    overhang: plain.overhang + smear + lean,
    italic: simulated.italic ? italicFlag : plain.italic,
    underlined: request.underline ? 255 : plain.underlined,
    struckOut: request.strikeOut ? 255 : plain.struckOut,
  };
}
