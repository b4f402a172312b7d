import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { ANSI_CHARSET, OEM_CHARSET } from '../../../gdi/constants.js';
import { VARIABLE_PITCH_BIT } from '../../../gdi/fontfile/fnt/format.js';
import type { Font, FontHeader, RasterGlyph } from '../../../gdi/fontfile/font.js';
import { checkGlyphArea, glyphArea, MAX_EXTENT, STROKE_BYTE_AREA } from '../../../gdi/fontfile/limits.js';
import { listOf } from '../../text/lists.js';
import { hex } from '../encodings.js';
import { bearingsOf, checkFont } from '../export.js';
import { excerpt } from '../lines.js';
import type { Label, LooseFont, LooseGlyph } from '../loose-font.js';
import { NORMAL_WEIGHT, weightNamed } from '../weights.js';
import {
  type Cell,
  cellOf,
  inkBox,
  overhangs,
  rasterGlyph,
  type Span,
  spanOf,
  vectorGlyph,
} from './cells.js';
import {
  assignCharacters,
  assignCodes,
  CHARACTER_SET_FIELD,
  type CodedGlyphs,
  glyphLabelled,
} from './codes.js';
import { type ImportedFont, type ImportOptions, type LineMetrics, OVERHANGS } from './options.js';

const SPACE = 0x20;
const SMALL_X = 0x78;
const FF_MODERN = 0x30;
const SCREEN_DPI = 96;
const MOST_NAMED = 30;

/** The Windows font that comes nearest to what a text file describes. */
export function assemble(loose: LooseFont, options: ImportOptions): ImportedFont {
  if (loose.unheld?.length)
    options.onWarning?.(
      `left out, as a Windows font has no place for it: ${loose.unheld.slice(0, MOST_NAMED).join(', ')}`,
    );
  const characters = options.keepsUnicode ? assignCharacters(loose, options) : undefined;
  const made = characters ? assembleUnicode(loose, characters, options) : codedOrHeader(loose, options);
  const line = statedLine(loose, options);
  return { ...made, ...(line && { line }) };
}

function codedOrHeader(loose: LooseFont, options: ImportOptions): ImportedFont {
  const made = attempt(() => assembleCoded(loose, options));
  if (!(made instanceof Gdi16Error)) return made;
  if (!options.settlesForHeader || made.field !== CHARACTER_SET_FIELD) throw made;
  options.onWarning?.(made.message);
  // The glyphs are only measured, so any numbers will do for them.
  return {
    font: assembleUnicode(loose, new Map(loose.glyphs.entries()), { ...options, onWarning: undefined }).font,
  };
}

function statedLine(
  { ascent = -1, descent = -1 }: LooseFont,
  options: ImportOptions,
): LineMetrics | undefined {
  const isSound = ascent >= 0 && descent >= 0 && ascent + descent > 0;
  return options.holdsBearings && isSound ? { ascent, descent } : undefined;
}

/** The Windows font is then only a header, with one glyph: the default. */
function assembleUnicode(
  loose: LooseFont,
  characters: ReadonlyMap<number, LooseGlyph>,
  options: ImportOptions,
): ImportedFont {
  const stated = loose.defaultChar && glyphLabelled(loose, loose.defaultChar);
  const missing = stated ?? characters.get(SPACE) ?? blank(0);
  const body = bodyOf(loose, [missing, ...characters.values()], characters, options);
  if (body.vector) return assembleCoded(loose, options);
  const [defaultGlyph, ...glyphs] = body.glyphs;
  const font: Font = {
    ...namesOf(loose, options),
    ...sizesOf(loose, body, options),
    ...widthsOf(
      loose,
      glyphs.map((glyph) => bearingsOf(glyph).advance),
    ),
    charSet: ANSI_CHARSET,
    ...loose.own,
    ...body,
    glyphs: [defaultGlyph],
    firstChar: SPACE,
    lastChar: SPACE,
    defaultChar: 0,
    breakChar: 0,
  };
  checkFont(font);
  const unicode = Array.from(characters.keys(), (character, index) => ({
    character,
    glyph: glyphs[index],
    aliases: [],
  }));
  return { font, unicode };
}

function assembleCoded(loose: LooseFont, options: ImportOptions): ImportedFont {
  const coded = assignCodes(loose, options);
  const { slots, ...range } = fillRange(loose, coded, options);
  const body = bodyOf(loose, slots, coded.glyphs, options);
  const { ascent, pixHeight } = body;
  const advances = body.glyphs.map((glyph) => bearingsOf(glyph).advance);
  // Our keys for these two count from the first code, which another character set moves.
  const { defaultChar, breakChar } = options.charSet === undefined ? { ...range, ...loose.own } : range;
  const font: Font = {
    ...namesOf(loose, options),
    ...sizesOf(loose, { ascent, pixHeight }, options),
    ...widthsOf(loose, advances, advances[SMALL_X - range.firstChar]),
    ...loose.own,
    ...range,
    ...body,
    charSet: coded.charSet,
    defaultChar,
    breakChar,
  };
  checkFont(font);
  return { font, ...(coded.charSet === OEM_CHARSET && !font.vector && { oemCodePage: coded.codePage }) };
}

type Range = Pick<FontHeader, 'firstChar' | 'lastChar' | 'defaultChar' | 'breakChar'>;

/** A Windows font has a glyph for every code from its first to its last. The default glyph fills the gaps. */
function fillRange(
  loose: LooseFont,
  { glyphs, codeOf }: CodedGlyphs,
  { onWarning }: ImportOptions,
): Range & { slots: LooseGlyph[] } {
  const [firstChar, lastChar] = [Math.min(...glyphs.keys()), Math.max(...glyphs.keys())];
  const found = Array.from({ length: lastChar - firstChar + 1 }, (_, index) => glyphs.get(firstChar + index));
  const indexOf = (label: Label | undefined): number | undefined => {
    const code = label && codeOf(label);
    return code !== undefined && glyphs.has(code) ? code - firstChar : undefined;
  };
  const space = glyphs.has(SPACE) ? SPACE - firstChar : 0;
  const statedIndex = indexOf(loose.defaultChar);
  const stated =
    statedIndex === undefined
      ? loose.defaultChar && glyphLabelled(loose, loose.defaultChar)
      : found[statedIndex];
  const gap = found.indexOf(undefined);
  if (stated && statedIndex === undefined && gap < 0) {
    onWarning?.('the default glyph has no place in the character set, so another is the default');
  }
  const filler = stated ?? blank(found[space]?.advance ?? 0);
  return {
    slots: found.map((glyph) => glyph ?? filler),
    firstChar,
    lastChar,
    defaultChar: statedIndex ?? (stated && gap >= 0 ? gap : space),
    breakChar: indexOf(loose.breakChar) ?? space,
  };
}

function blank(advance: number): LooseGlyph {
  return { labels: [], advance, box: { left: 0, bottom: 0, width: 0, height: 0 }, inked: () => false };
}

function bodyOf(
  loose: LooseFont,
  slots: LooseGlyph[],
  byCode: CodedGlyphs['glyphs'],
  options: ImportOptions,
) {
  const { overhang = 'widen', onWarning } = options;
  if (!OVERHANGS.includes(overhang)) {
    throw new Gdi16Error('bad-argument', `unknown overhang "${overhang}": use ${OVERHANGS.join(', ')}`);
  }
  const report = (what: string, applies: (glyph: LooseGlyph) => boolean): boolean => {
    const codes = [...byCode].filter(([, glyph]) => applies(glyph));
    if (codes.length > 0) onWarning?.(`${what}: ${listOf(codes, ([code]) => `0x${hex(code, 2)}`)}`);
    return codes.length > 0;
  };
  const inks = new Map([...new Set(slots)].map((glyph) => [glyph, inkBox(glyph)]));
  const boxes = Array.from(inks, ([{ box }, ink]) => (loose.boxesAreCells && box.height > 0 ? box : ink));
  const filled = boxes.filter((box) => box !== undefined);

  if (slots.some(({ runs }) => runs)) {
    const lengths = slots.map(({ runs = [] }) => runs.reduce((sum, run) => sum + run.length, 0));
    checkGlyphArea(lengths.reduce((sum, length) => sum + length * STROKE_BYTE_AREA, 0));
    report(
      'a stroke font has no pixels, so glyphs with no path are blank',
      (one) => !one.runs && !!inks.get(one),
    );
    const cell = cellOf(loose, [...inks.keys()], filled);
    const glyphs = slots.map((glyph) => vectorGlyph(glyph, cell));
    return { ...cell, vector: true as const, glyphs };
  }

  const cell = cellOf(loose, [], filled);
  const sticksOut = (glyph: LooseGlyph): boolean => overhangs(glyph, inks.get(glyph));
  const abc = slots.some((glyph) => glyph.spacing ?? (overhang === 'abc' && sticksOut(glyph)));
  if (!abc)
    report(
      `glyphs with ink outside their advance are ${overhang === 'clip' ? 'clipped' : 'widened'}`,
      sticksOut,
    );
  const spanned = (glyph: LooseGlyph): Span => spanOf(glyph, inks.get(glyph), overhang);
  checkGlyphArea(slots.reduce((area, glyph) => area + glyphArea(spanned(glyph).width, cell.pixHeight), 0));
  // One glyph may fill many slots.
  const painted = new Map<LooseGlyph, RasterGlyph>();
  const glyphs = slots.map((glyph) => {
    const raster = painted.get(glyph) ?? rasterGlyph(glyph, spanned(glyph), cell, abc);
    painted.set(glyph, raster);
    return raster;
  });
  return {
    ...cell,
    vector: false as const,
    glyphs,
    ...(abc && loose.own.version === undefined && { version: 0x300 }),
  };
}

function namesOf(
  { face, copyright = '', weight, italic, underline, strikeOut }: LooseFont,
  options: ImportOptions,
) {
  const known = weight ? weightNamed(weight) : NORMAL_WEIGHT;
  if (known === undefined)
    options.onWarning?.(`the weight "${excerpt(weight ?? '')}" is unknown, so it is normal`);
  return {
    version: 0x200,
    face: face || (options.fallbackFace ?? 'Unnamed'),
    copyright,
    device: '',
    weight: known ?? NORMAL_WEIGHT,
    italic: italic ? 1 : 0,
    underline: underline ? 1 : 0,
    strikeOut: strikeOut ? 1 : 0,
  };
}

function resolutionOf({ dpi, pixelAspect }: LooseFont, { onWarning }: ImportOptions): number[] {
  if (!dpi) return [Math.max(1, Math.round(SCREEN_DPI / (pixelAspect ?? 1))), SCREEN_DPI];
  const [across, down] = dpi.map((each) => each || SCREEN_DPI);
  if (pixelAspect && Math.abs((pixelAspect * across) / down - 1) > 0.1)
    onWarning?.('the pixel aspect is left out: it disagrees with the dpi, by which Windows goes');
  return [across, down];
}

function externalLeadingOf(
  loose: LooseFont,
  { ascent, pixHeight }: Cell,
  { onWarning }: ImportOptions,
): number {
  const em = (loose.ascent ?? ascent) + Math.abs(loose.descent ?? pixHeight - ascent);
  const lineHeight = loose.lineHeight ?? (loose.leading === undefined ? pixHeight : em + loose.leading);
  if (lineHeight < pixHeight && loose.own.externalLeading === undefined)
    onWarning?.(`lines are ${pixHeight} pixels apart, not ${lineHeight}: in Windows, cells do not overlap`);
  return Math.max(0, Math.min(lineHeight - pixHeight, MAX_EXTENT));
}

function sizesOf(loose: LooseFont, { ascent, pixHeight }: Cell, options: ImportOptions) {
  const [horizRes, vertRes] = resolutionOf(loose, options);
  const leading = loose.pixelSize ? pixHeight - loose.pixelSize : ascent - (loose.ascent ?? ascent);
  const line = statedLine(loose, options);
  const internalLeading = Math.max(0, Math.min(leading, pixHeight - 1));
  return {
    horizRes,
    vertRes,
    internalLeading,
    externalLeading: externalLeadingOf(
      loose,
      { ascent, pixHeight: line ? line.ascent + line.descent : pixHeight },
      options,
    ),
    points: loose.points || Math.max(1, Math.round(((pixHeight - internalLeading) * 72) / vertRes)),
  };
}

function widthsOf({ family }: LooseFont, advances: readonly number[], ofSmallX = 0) {
  const maxWidth = advances.reduce((most, advance) => Math.max(most, advance), 0);
  const spacing = advances.filter((advance) => advance > 0);
  const fixed = maxWidth > 0 && spacing.every((advance) => advance === maxWidth);
  const mean = Math.round(spacing.reduce((sum, advance) => sum + advance, 0) / Math.max(1, spacing.length));
  return {
    maxWidth,
    avgWidth: ofSmallX > 0 ? ofSmallX : mean,
    pixWidth: fixed ? maxWidth : 0,
    pitchAndFamily: fixed ? (family ?? FF_MODERN) : (family ?? 0) | VARIABLE_PITCH_BIT,
  };
}
