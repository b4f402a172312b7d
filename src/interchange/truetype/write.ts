// A strike as TrueType outlines that trace its pixels. The package that lays out the file is slow to load, so only
// a call loads it.

import type { TTF } from 'fonteditor-core';
import { Gdi16Error } from '../../../drivers/error.js';
import { codePageOf } from '../../../gdi/charsets/code-pages.js';
import { FF_ROMAN, FF_SWISS } from '../../../gdi/constants.js';
import {
  type Font,
  glyphFrom,
  hasInk,
  type RasterFont,
  type RasterGlyph,
} from '../../../gdi/fontfile/font.js';
import { checkCount } from '../../../gdi/limits.js';
import { charSetOf } from '../../../gdi/fonts/entry.js';
import { bearingsOf, emOf, type ExportOptions, lineOf, strikeFor, warnOfFractions } from '../export.js';
import type { UnicodeGlyph } from '../import/options.js';
import { defaultGlyphOf, unicodeGlyphs } from '../unicode.js';
import { traceContours } from './contours.js';
import { namesOf, styleOf } from './names.js';

/** Font units to a pixel. A power of two scales without rounding in every rasterizer's fixed point. */
const USUAL_UNIT = 64;
/** The limit of the em, and half that of the distance between two points. */
const MAX_UNITS = 16383;
/** What FreeType takes in one glyph. */
const MAX_POINTS = 32767;
const MAX_GLYPHS = 65534;
/** Of neighbouring characters: each takes 8 bytes of the character map's 64 KB. */
const MAX_RUNS = 8188;
/** The release of Windows 3.1: a fixed date makes the same font give the same file. */
const CREATED = Date.UTC(1992, 3, 6);
/** In `head`: the baseline is at y = 0, the pen at x = 0, and sizes are whole pixels. */
const HEAD_FLAGS = 0b1011;
/** In the order of their bits in `ulCodePageRange1`. */
const CODE_PAGE_BITS = [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258];
/** A program that does nothing (SVTCA, eight times). With none, or a shorter one, FreeType hints the font itself. */
const IDLE_PROGRAM = Array.from({ length: 8 }, () => 0x00);

export async function writeTtf(font: Font, options: ExportOptions = {}): Promise<Uint8Array> {
  const strike = strikeFor(font, 'traced TrueType', options);
  warnOfFractions(strike, 'TrueType', options);
  const { createFont } = await import('fonteditor-core');
  const file = createFont();
  file.set(describe(strike, file.get(), options));
  return file.write({ type: 'ttf', hinting: true, toBuffer: true });
}

export async function writeWoff2(font: Font, options: ExportOptions = {}): Promise<Uint8Array> {
  const ttf = await writeTtf(font, options);
  const { woff2 } = await import('fonteditor-core');
  return (await woff2.init()).encode(Uint8Array.from(ttf).buffer);
}

function checkCharacterMap(glyphs: readonly UnicodeGlyph[]): void {
  checkCount(glyphs.length, MAX_GLYPHS, 'glyphs');
  const runs = glyphs.filter(({ character }, index) => character !== glyphs[index - 1]?.character + 1);
  checkCount(runs.length, MAX_RUNS, 'separate runs of characters');
}

function unitOf(font: RasterFont, glyphs: readonly RasterGlyph[]): number {
  const extents = glyphs.flatMap((glyph) => {
    const { left, advance } = bearingsOf(glyph);
    return [left, left + glyph.width, advance];
  });
  const heights = [font.pixHeight, font.ascent, font.pixHeight - font.ascent, font.externalLeading];
  const largest = [...extents, ...heights].reduce((most, pixels) => Math.max(most, Math.abs(pixels)), 0);
  let unit = USUAL_UNIT;
  while (unit > 1 && unit * largest > MAX_UNITS) unit /= 2;
  if (unit * largest <= MAX_UNITS && unit * emOf(font) >= 16) return unit;
  throw new Gdi16Error('too-large', `the font measures ${largest} pixels, which is too large for TrueType`);
}

function outlineOf(font: RasterFont, glyph: RasterGlyph, unit: number): Omit<TTF.Glyph, 'name' | 'unicode'> {
  const { pixHeight, ascent } = font;
  const { left, advance } = bearingsOf(glyph);
  const inked = (x: number, y: number): boolean => hasInk(glyph, pixHeight, x, pixHeight - 1 - y);
  const contours = traceContours(glyph.width, pixHeight, inked).map((corners) =>
    corners.map(({ x, y }) => ({ x: (left + x) * unit, y: (y + ascent - pixHeight) * unit, onCurve: true })),
  );
  const points = contours.flat();
  if (points.length > MAX_POINTS) {
    throw new Gdi16Error(
      'too-large',
      `a glyph has ${points.length} corners, over the limit of ${MAX_POINTS}`,
    );
  }
  const rangeOf = (values: number[]): number[] =>
    values.length === 0 ? [0, 0] : [Math.min(...values), Math.max(...values)];
  const [xMin, xMax] = rangeOf(points.map(({ x }) => x));
  const [yMin, yMax] = rangeOf(points.map(({ y }) => y));
  return {
    contours,
    xMin,
    xMax,
    yMin,
    yMax,
    leftSideBearing: xMin,
    advanceWidth: Math.max(0, advance) * unit,
  };
}

/** The tables of the font. The package works out the rest from the glyphs. */
function describe(font: RasterFont, blank: TTF.TTFObject, options: ExportOptions): TTF.TTFObject {
  const [defaultGlyph, glyphs] = [defaultGlyphOf(font), unicodeGlyphs(font, options)];
  checkCharacterMap(glyphs);
  const unit = unitOf(font, [defaultGlyph, ...glyphs.map(({ glyph }) => glyph)]);
  const em = emOf(font) * unit;
  const glyf: TTF.Glyph[] = [
    { ...outlineOf(font, defaultGlyph, unit), name: '.notdef', unicode: [] },
    ...glyphs.map(({ glyph, character, aliases }) => ({
      ...outlineOf(font, glyph, unit),
      name: '',
      unicode: [character, ...aliases],
    })),
  ];
  if (glyf.every(({ contours }) => contours.length === 0)) {
    // Browsers refuse a font with no outlines, so it gets one that no character uses.
    const dot = glyphFrom(1, font.pixHeight, (_, y) => y === 0);
    glyf.push({ ...outlineOf(font, dot, unit), advanceWidth: 0, name: '', unicode: [] });
  }
  const topOf = (letter: string): number =>
    glyf.find(({ unicode }) => unicode.includes(letter.charCodeAt(0)))?.yMax ?? 0;
  const line = lineOf(font, options);
  const toUnits = (pixels: number): number => Math.max(0, pixels) * unit;
  const [ascent, descent, lineGap] = [line.ascent, line.descent, font.externalLeading].map(toUnits);
  const isFixedPitch = new Set(glyf.map(({ advanceWidth }) => advanceWidth).filter(Boolean)).size === 1;
  const { weight, macStyle, fsSelection } = styleOf(font);
  const wholePixels = (share: number): number => Math.max(1, Math.round((em * share) / unit)) * unit;

  const tables = {
    ...blank,
    glyf,
    prep: IDLE_PROGRAM,
    name: namesOf(font),
    head: {
      ...blank.head,
      flags: HEAD_FLAGS,
      unitsPerEm: em,
      lowestRecPPEM: emOf(font),
      macStyle,
      created: CREATED,
      modified: CREATED,
    },
    hhea: { ...blank.hhea, ascent, descent: -descent, lineGap },
    maxp: { ...blank.maxp, maxZones: 1 },
    post: {
      ...blank.post,
      // No glyph names.
      format: 3,
      isFixedPitch: Number(isFixedPitch),
      underlinePosition: -unit,
      underlineThickness: wholePixels(1 / 16),
    },
    'OS/2': {
      ...blank['OS/2'],
      achVendID: '',
      usWeightClass: weight,
      fsSelection,
      sTypoAscender: ascent,
      sTypoDescender: -descent,
      sTypoLineGap: lineGap,
      // Windows cuts glyphs off at these two.
      usWinAscent: toUnits(font.ascent),
      usWinDescent: toUnits(font.pixHeight - font.ascent),
      sxHeight: topOf('x'),
      sCapHeight: topOf('H'),
      yStrikeoutSize: wholePixels(1 / 16),
      yStrikeoutPosition: wholePixels(1 / 3),
      ySubscriptXSize: wholePixels(2 / 3),
      ySubscriptYSize: wholePixels(2 / 3),
      ySubscriptYOffset: wholePixels(1 / 7),
      ySuperscriptXSize: wholePixels(2 / 3),
      ySuperscriptYSize: wholePixels(2 / 3),
      ySuperscriptYOffset: wholePixels(1 / 2),
      ...panoseOf(font, isFixedPitch),
      ulCodePageRange1: codePageFlag(font),
    },
  };
  return tables;
}

/** A font with no Windows code page claims ANSI, since it has ASCII, and Windows hides a font that claims nothing. */
function codePageFlag(font: RasterFont): number {
  return 1 << Math.max(0, CODE_PAGE_BITS.indexOf(codePageOf({ ...font, charSet: charSetOf(font) })));
}

/** What Windows reads the font's family from. 0 means "any". */
function panoseOf({ pitchAndFamily }: RasterFont, isFixedPitch: boolean) {
  const family = pitchAndFamily & 0xf0;
  const [latinText, cove, normalSans, monospaced] = [2, 2, 11, 9];
  return {
    bFamilyType: latinText,
    bSerifStyle: family === FF_ROMAN ? cove : family === FF_SWISS ? normalSans : 0,
    bWeight: 0,
    bProportion: isFixedPitch ? monospaced : 0,
  };
}
