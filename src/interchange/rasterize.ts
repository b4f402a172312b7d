// A strike made of an outline or of strokes: the bitmaps that GDI draws at one height.

import { codePointsOf, SYMBOL_CODE_PAGE } from '../../gdi/charsets/code-pages.js';
import { SYMBOL_CHARSET } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { VARIABLE_PITCH_BIT } from '../../gdi/fontfile/fnt/format.js';
import { charSetOf, type OutlineEntry, type TableEntry } from '../../gdi/fonts/entry.js';
import { logFontOf } from '../../gdi/fonts/enumerate.js';
import { Gdi } from '../../gdi/gdi.js';
import { GlyphReader } from '../../gdi/truetype/tables/glyf.js';
import { type DrawnGlyph, drawGlyphs } from '../render/drawn-glyphs.js';
import { codePointsIn } from '../render/specimen-contents.js';
import { Typeset } from '../render/typeset.js';
import { type CharacterSet, characterSetNamed, hex, nameOfCodePage } from './encodings.js';
import { assemble } from './import/assemble.js';
import { listOf } from '../text/lists.js';
import type { ImportedFont, ImportOptions, LineMetrics } from './import/options.js';
import type { Label, LooseFont, LooseGlyph } from './loose-font.js';

const FAMILY_BITS = 0xf0;
/** Where Windows has a symbol font's bytes in Unicode. */
const SYMBOL_BASE = 0xf000;
/** No font has this character, so it draws the font's picture of a missing one. */
const NO_CHARACTER = '\uffff';
const REPLACEMENT_CHARACTER = 0xfffd;
/** What Windows 3.1's own fonts draw for the middle dot. */
const OLD_MIDDLE_DOT = 0x2219;
const DELETE = 0x7f;

/** The characters to draw, each with its place in the strike. */
type Wanted = readonly (readonly [character: string, label: Label])[];

const isControl = (character: string): boolean => /[\p{Cc}\p{Cs}]/u.test(character);

/** `height` is a LOGFONT's: that of the cell, or if negative that of the em. A sample has the header and one glyph. */
export function rasterize(
  entry: TableEntry,
  height: number,
  options: ImportOptions,
  isSample = false,
): ImportedFont {
  const font = { ...logFontOf(entry), height, width: 0 };
  const typeset = new Typeset('', {
    gdi: Gdi.withOnly(entry),
    font,
    display: 'truecolor',
    background: 'transparent',
  });
  const { dc } = typeset;
  const metrics = dc.getTextMetrics();
  const isSymbol = charSetOf(entry.header) === SYMBOL_CHARSET;
  const keepsUnicode = options.keepsUnicode && entry.kind === 'outline' && !isSymbol;
  const set = characterSetNamed(options.charSet ?? (isSymbol ? 'symbol' : 'ansi'));
  const wanted = (keepsUnicode ? allOf(entry) : inCharacterSet(dc, set, isSymbol)).slice(
    0,
    isSample ? 1 : undefined,
  );
  if (entry.kind === 'outline' && !isSample) {
    if (!keepsUnicode) reportLeftOut(entry, wanted, set, options);
    reportUnmapped(entry, options);
  }

  const isTaken = (value: number): boolean => wanted.some(([, label]) => label.value === value);
  const defaultChar: Label = keepsUnicode
    ? { kind: 'unicode', value: REPLACEMENT_CHARACTER }
    : { kind: 'code', value: isTaken(DELETE) ? 0 : DELETE };
  const all: Wanted =
    keepsUnicode && isTaken(REPLACEMENT_CHARACTER) ? wanted : [...wanted, [NO_CHARACTER, defaultChar]];
  const glyphs = drawGlyphs(
    typeset,
    all.map(([character]) => character),
  );
  if (glyphs.some(({ isRounded }) => isRounded))
    options.onWarning?.('the advances are rounded to whole pixels');
  // A stroke font's ascent and descent are rounded apart, and may not add up to its height.
  const line = { ascent: metrics.ascent, descent: metrics.height - metrics.ascent };
  const whole = glyphs.map((glyph, index) => looseGlyph(glyph, all[index][1], line.ascent));
  const loose: LooseFont = {
    glyphs: options.holdsBearings ? whole : cutToLine(whole, line, options),
    defaultChar,
    encoding: keepsUnicode ? 'unicode' : nameOfCodePage(set.codePage),
    face: entry.header.face,
    copyright: entry.header.copyright,
    italic: metrics.italic !== 0,
    ...line,
    boxesAreCells: false,
    pixelSize: metrics.height - metrics.internalLeading,
    lineHeight: metrics.height + metrics.externalLeading,
    own: { weight: metrics.weight, avgWidth: metrics.aveCharWidth },
  };
  const made = assemble(loose, { ...options, keepsUnicode });
  const pitchAndFamily =
    (made.font.pitchAndFamily & VARIABLE_PITCH_BIT) | (metrics.pitchAndFamily & FAMILY_BITS);
  return { ...made, font: { ...made.font, pitchAndFamily } };
}

function charactersOf(entry: TableEntry): string[] {
  return entry.kind === 'outline' ? codePointsIn(entry).map((point) => String.fromCodePoint(point)) : [];
}

const pointOf = (character: string): number => character.codePointAt(0) ?? 0;

const allOf = (entry: TableEntry): Wanted =>
  charactersOf(entry).map((character) => [character, { kind: 'unicode', value: pointOf(character) }]);

function inCharacterSet(dc: DeviceContext, { codePage }: CharacterSet, isSymbol: boolean): Wanted {
  return codePointsOf(codePage).flatMap((point, code) => {
    const isOwnByte = isSymbol && codePage === SYMBOL_CODE_PAGE && code >= 0x20;
    const character = String.fromCodePoint(isOwnByte ? SYMBOL_BASE + code : (point ?? 0));
    if (isControl(character) || dc.getMissingCharacters(character).length > 0) return [];
    return [[character, { kind: 'code', value: code }] as const];
  });
}

function reportLeftOut(
  entry: OutlineEntry,
  wanted: Wanted,
  set: CharacterSet,
  { onWarning }: ImportOptions,
): void {
  const [{ cmap, isNewer }, { symbolBase }] = [entry.font, entry.header];
  const isSymbol = charSetOf(entry.header) === SYMBOL_CHARSET;
  const kept = new Set(
    wanted.map(([character, { value }]) =>
      cmap.glyphOf(isSymbol ? symbolBase + Number(value) : pointOf(character)),
    ),
  );
  if (!isNewer) kept.add(cmap.glyphOf(OLD_MIDDLE_DOT));
  const all = charactersOf(entry);
  const lost = all.filter((character) => !kept.has(cmap.glyphOf(pointOf(character))));
  if (lost.length === 0) return;
  const names = listOf(lost, (character) => `U+${hex(pointOf(character), 4).toUpperCase()}`);
  const setName = `character set ${set.charSet} (${nameOfCodePage(set.codePage)})`;
  onWarning?.(`left out ${lost.length} of ${all.length} characters, outside ${setName}: ${names}`);
}

/** Glyphs that no character draws, whole or as a part of its own. */
function reportUnmapped(entry: OutlineEntry, { onWarning }: ImportOptions): void {
  const { font } = entry;
  const reader = new GlyphReader();
  const used = new Set([0, ...codePointsIn(entry).map((point) => font.cmap.glyphOf(point))]);
  for (const glyph of used) for (const part of reader.glyph(font, glyph).components) used.add(part.glyph);
  const all = Array.from({ length: font.maxp.numGlyphs }, (_, glyph) => glyph);
  const lost = all.filter((glyph) => !used.has(glyph) && font.hasOutline(glyph));
  if (lost.length > 0)
    onWarning?.(
      `left out the glyphs that have no printing character, such as ligatures: ${listOf(lost, (glyph) => `#${glyph}`)}`,
    );
}

/** As Windows 3.1 did. Its own fonts fit their cells, but a newer one's accents may not. */
function cutToLine(
  glyphs: LooseGlyph[],
  { ascent, descent }: LineMetrics,
  { onWarning }: ImportOptions,
): LooseGlyph[] {
  const tall = glyphs.filter(
    ({ box }) => box.height > 0 && (box.bottom < -descent || box.bottom + box.height > ascent),
  );
  if (tall.length > 0) {
    const codes = listOf(tall, ({ labels }) => `0x${hex(Number(labels[0].value), 2)}`);
    onWarning?.(`ink above or below the cell of ${ascent + descent} pixels is cut off: ${codes}`);
  }
  return glyphs.map((glyph) => {
    const top = glyph.box.bottom + glyph.box.height;
    return { ...glyph, inked: (x, y) => top - y <= ascent && top - y > -descent && glyph.inked(x, y) };
  });
}

function looseGlyph({ sprite, left, top, advance }: DrawnGlyph, label: Label, ascent: number): LooseGlyph {
  const { width, height, alpha } = sprite;
  return {
    labels: [label],
    advance,
    box: { left, bottom: ascent - top - height, width, height },
    inked: (x, y) => alpha[y * width + x] !== 0,
  };
}
