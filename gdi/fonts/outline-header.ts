// The entry of a bare TrueType file, as CreateScalableFontResource would write it into a stub. These rules give the
// values of the fourteen stubs that came with Windows.

import * as win from '../constants.js';
import type { OutlineHeader } from '../fontfile/stub.js';
import type { TrueTypeFont } from '../truetype/tables/font.js';
import { NameId } from '../truetype/tables/names.js';

/** The bits of the OS/2 table's `fsSelection`. */
export const Style = { italic: 0x01, underline: 0x02, strikeOut: 0x10, bold: 0x20, regular: 0x40 } as const;
/** The values of PANOSE's digits that Windows looks for. */
const Panose = {
  script: 3,
  decorative: 4,
  pictorial: 5,
  firstSerif: 2,
  firstSans: 11,
  monospaced: 9,
} as const;
const SYMBOL_AREA = 0xf000;

/** The FNT header's fields that are the same in every stub. The default and break characters count from the first. */
const CONSTANT_FIELDS = {
  version: 0x200,
  device: '',
  vector: true,
  vertRes: 72,
  horizRes: 72,
  pixWidth: 0,
  firstChar: 30,
  defaultChar: 1,
  breakChar: 2,
  hidden: false,
};

/** How often English uses the space and each small letter, in a thousand characters. */
const COMMON_CHARACTERS = ' abcdefghijklmnopqrstuvwxyz';
const FREQUENCIES = [
  166, 64, 14, 27, 35, 100, 20, 14, 42, 63, 3, 6, 35, 20, 56, 56, 17, 4, 49, 56, 71, 31, 10, 18, 3, 18, 2,
];

/** From version 3 the OS/2 table holds the mean of all glyphs, with which an asked width comes out too narrow. */
function averageWidthOf(font: TrueTypeFont): number {
  const { os2, cmap, head } = font;
  const glyphs = Array.from(COMMON_CHARACTERS, (character) => cmap.glyphOf(character.charCodeAt(0)));
  const weighed = (sum: number, glyph: number, index: number) =>
    sum + FREQUENCIES[index] * font.advanceWidth(glyph);
  const recompute = os2 !== undefined && os2.version >= 3 && !glyphs.includes(0);
  const average = recompute ? Math.floor(glyphs.reduce(weighed, 0) / 1000) : (os2?.xAvgCharWidth ?? 0);
  return average > 0 ? average : head.unitsPerEm >> 1;
}

export function familyOf([kind, serifs, , proportion]: readonly number[]): number {
  if (kind === Panose.script) return win.FF_SCRIPT;
  if (kind === Panose.decorative) return win.FF_DECORATIVE;
  if (proportion === Panose.monospaced) return win.FF_MODERN;
  return serifs >= Panose.firstSans ? win.FF_SWISS : serifs >= Panose.firstSerif ? win.FF_ROMAN : 0;
}

export function styleFlagsOf({ os2, head }: TrueTypeFont): number {
  const fromMac = (head.macStyle & 1 ? Style.bold : 0) | (head.macStyle & 2 ? Style.italic : 0);
  return os2?.fsSelection ?? (fromMac || Style.regular);
}

export function weightOf(font: TrueTypeFont): number {
  const weight = font.os2?.usWeightClass || (styleFlagsOf(font) & Style.bold ? win.FW_BOLD : win.FW_NORMAL);
  return weight < 10 ? 100 * weight : weight;
}

/**
 * Windows took any font that starts above code 255 for a symbol font. Today that may as well be a font of one
 * script, and its table of styles may give any first code, so a newer font is judged by its character map.
 */
function symbolBaseOf(font: TrueTypeFont): number {
  if (!font.isNewer) return font.symbolBase;
  const { encoding, firstCode, lastCode } = font.cmap;
  const page = encoding === 'symbol' ? lastCode : firstCode;
  return (page & ~0xff) === SYMBOL_AREA ? SYMBOL_AREA : encoding === 'symbol' ? firstCode & 0xff00 : 0;
}

function namesOf(font: TrueTypeFont) {
  const face = font.name(NameId.family) ?? font.name(NameId.full) ?? '';
  const style = font.name(NameId.style) ?? 'Regular';
  const fullName = font.name(NameId.full) ?? (style === 'Regular' ? face : `${face} ${style}`);
  return { face, style, fullName, copyright: font.name(NameId.copyright) ?? '' };
}

export function outlineHeaderOf(font: TrueTypeFont): OutlineHeader {
  const { head, hhea, os2, post } = font;
  const em = head.unitsPerEm;
  // A font that states no height has that of its glyphs.
  const hasHeight = hhea.ascender > hhea.descender;
  const ascent = hasHeight ? hhea.ascender : head.yMax;
  const pixHeight = Math.max(1, ascent - (hasHeight ? hhea.descender : head.yMin));
  const panose = os2?.panose ?? [];
  const isFixed = os2 ? panose[3] === Panose.monospaced : post?.isFixedPitch;
  const styleFlags = styleFlagsOf(font) & 0xff;
  const symbolBase = symbolBaseOf(font);
  const isSymbol = symbolBase !== 0 || panose[0] === Panose.pictorial;
  return {
    ...CONSTANT_FIELDS,
    ...namesOf(font),
    em,
    points: em,
    ascent,
    pixHeight,
    internalLeading: pixHeight - em,
    externalLeading: Math.max(0, hhea.lineGap),
    styleFlags,
    italic: styleFlags & Style.italic ? 255 : 0,
    underline: styleFlags & Style.underline ? 255 : 0,
    strikeOut: styleFlags & Style.strikeOut ? 255 : 0,
    weight: weightOf(font),
    charSet: isSymbol ? win.SYMBOL_CHARSET : win.ANSI_CHARSET,
    pitchAndFamily: familyOf(panose) | win.TMPF_VECTOR | win.TMPF_TRUETYPE | (isFixed ? 0 : 1),
    avgWidth: averageWidthOf(font),
    maxWidth: Math.max(0, head.xMax - head.xMin),
    symbolBase,
    lastChar: Math.max(32, Math.min(255, (os2?.usLastCharIndex || font.cmap.lastCode) - symbolBase)),
  };
}
