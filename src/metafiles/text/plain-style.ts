// The fallback for a Gdi without outlines: a strike of the nearest family that fits, or else strokes.

import type { LogFont } from '../../../drivers/font-structures.js';
import { charactersOf, UNKNOWN } from '../../../gdi/charsets/decode.js';
import { lookalikeOf, symbolByteOf } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import { sameName } from '../../../gdi/fonts/entry.js';
import { inPixels, type Face, type Fonts, type Spelling } from './face.js';
import { familyOf, isCommonFace, isPictureFace, measuresOf, SYMBOLS } from './families.js';
import { passesFor, type Glyph } from './line.js';

/** A strike fits if its em is within these multiples of the one wanted, and likewise its alphabet's length. */
const [SHORTEST, TALLEST, NARROWEST, WIDEST] = [0.8, 1.15, 0.7, 1.1];
/** Below this em, doubled strokes would close the letters up. */
const SMALLEST_BOLD_STROKES = 14;
const ALPHABET = Uint8Array.from({ length: 26 }, (_, at) => 0x61 + at);

const lengthOf = (font: Face): number => ALPHABET.reduce((sum, code) => sum + font.advanceOf(code), 0) || 1;
const nearestStrike = (fonts: readonly Face[], distance: (font: Face) => number): Face | undefined =>
  fonts.filter((it) => it.isStrike).sort((one, other) => distance(one) - distance(other))[0];

export function plainStyle(fonts: Fonts, asked: LogFont, stretch: number, samples: number) {
  const { faceName, height, charSet, italic, underline, strikeOut } = asked;
  const [family, isPictures] = [familyOf(asked), isPictureFace(asked)];
  const isBold = asked.weight >= win.FW_SEMIBOLD;
  // No other face can pass for a rare one, so its strikes are enlarged for smoothing.
  const timesOf = (font: Face): number =>
    sameName(font.faceName, faceName) && !isCommonFace(faceName) ? samples : 1;
  const misfitOf = (font: Face): number =>
    Math.abs(timesOf(font) * (height < 0 ? font.em : font.metrics.height) - Math.abs(height));
  const model = nearestStrike(fonts.listed(faceName), misfitOf) ?? fonts.listed(faceName).at(0);
  // Symbol is nearly always the TrueType one, whose cell is not that of the others.
  const own = family === SYMBOLS ? undefined : model;
  const { em, width, ascent, descent } = measuresOf(asked, family, own);
  // Windows took a width as no more than a hint for a strike.
  const emAcross = (!own?.isStrike && width) || em * stretch * (isBold && !model ? family.bolder : 1);
  const likenessOf = (text: string): string => (isPictures ? lookalikeOf(text) : text);

  /** In ems. An accented letter is as wide as its base, and a family with no table has one width. */
  function trueWidthOf(text: string, code: number, isWide: boolean): number {
    if (model) return model.advanceOf(code) / model.across;
    if (isWide || family.widths.length === 0) return isWide ? 1 : family.average;
    return (family.widths[likenessOf(text).normalize('NFD').charCodeAt(0) - 0x20] ?? 600) / 1000;
  }

  /** `lists` are faces' fonts, the best first. `wanted` is the alphabet's length in pixels. */
  function choose(lists: readonly Face[][], wanted: number) {
    const scaleOf = (font: Face): number => (timesOf(font) * font.em) / em;
    function fits(font: Face): boolean {
      const isFirst = lists[0].includes(font);
      if (isFirst && Math.round(em) === font.em) return true;
      if (!font.isStrike || scaleOf(font) < SHORTEST || scaleOf(font) > TALLEST) return false;
      const smear = isBold && font.metrics.weight < win.FW_SEMIBOLD && !isFirst ? ALPHABET.length : 0;
      const length = (timesOf(font) * lengthOf(font) + smear) / wanted;
      return length >= NARROWEST && length <= WIDEST;
    }
    const strikeOf = (list: Face[]) => nearestStrike(list.filter(fits), (it) => Math.abs(scaleOf(it) - 1));
    const takesStrike = asked.escapement === 0 && lists[0].every((it) => it.isStrike);
    const strike = takesStrike ? lists.map(strikeOf).find(Boolean) : undefined;
    const font =
      strike ?? lists.flat().find((it) => !it.isStrike) ?? [...lists.flat(), ...fonts.listed(null)].at(0);
    const isStrokes = font?.isStrike === false;
    const weight = isBold && !(isStrokes && em < SMALLEST_BOLD_STROKES) ? win.FW_BOLD : win.FW_NORMAL;
    const look = { faceName: font?.faceName, charSet: font?.charSet, weight, italic, underline, strikeOut };
    const size = strike
      ? { height: strike.height * timesOf(strike), quality: timesOf(strike) > 1 ? 0 : win.PROOF_QUALITY }
      : isStrokes && {
          width: inPixels((font.width * wanted) / lengthOf(font)),
          outPrecision: win.OUT_STROKE_PRECIS,
        };
    const face = fonts.face({ ...look, height: -inPixels(em), ...size });
    const passes = isStrokes && {
      columns: passesFor(em * Math.max(1, Math.floor(stretch)), 4),
      rows: passesFor(em, 4),
    };
    // GDI slants these from the bottom of their cell, and further than a true italic leans.
    const lean =
      italic && !font?.italic ? Math.round((face.metrics.descent + face.metrics.ascent / 6) / 2) : 0;
    return { face, lean, ...passes, isStrokes, isExact: !!strike && misfitOf(strike) <= 0.5 };
  }

  const answer = fonts.face({ faceName, height: -inPixels(em), quality: win.PROOF_QUALITY }).explain();
  const alias = (answer.name === faceName && answer.chosen?.face) || '';
  const kin = isPictures && model ? [] : [alias, family.strikes, 'Small Fonts', family.strokes, 'Modern'];
  const lists = [faceName, ...kin].map((name) => fonts.listed(name));
  // Letters that can be read matter more than their style or size.
  const isLatin = isPictures || charSet <= win.DEFAULT_CHARSET || charSet === win.OEM_CHARSET;
  const inSet = [...lists, fonts.listed(null)].map((list) => list.filter((it) => it.charSet === charSet));
  const alphabet = charactersOf(ALPHABET, asked).reduce(
    (sum, it) => sum + trueWidthOf(it.text, it.code, false),
    0,
  );
  const main = choose(isLatin || inSet.at(-1)?.length === 0 ? lists : inSet, alphabet * emAcross);
  const isOwn = sameName(main.face.faceName, faceName);
  const isSameSet = charSet === main.face.charSet;
  const takesBytes = isOwn
    ? isSameSet || charSet <= win.SYMBOL_CHARSET
    : isSameSet && !main.isStrokes && !isPictures;

  function glyphOf(text: string, code: number, isWide: boolean): Glyph {
    function glyph(drawn: typeof main, spelling: Spelling): Glyph {
      const advance = drawn.face.advanceOf(spelling);
      const room = isOwn && !main.isStrokes ? advance : trueWidthOf(text, code, isWide) * emAcross;
      return {
        ...drawn,
        spelling,
        advance,
        room,
        used: spelling === UNKNOWN ? undefined : drawn.face.faceName,
      };
    }
    if (takesBytes) return glyph(main, Math.max(0x20, code));
    const symbols = fonts.listed('Symbol');
    for (const wanted of [likenessOf(text), lookalikeOf(text)]) {
      if (!main.face.hasSymbols && main.face.ownerOf(wanted)) return glyph(main, wanted);
      const byte = symbols.length > 0 && symbolByteOf(wanted);
      if (byte) return glyph(choose([symbols], (lengthOf(symbols[0]) / symbols[0].across) * emAcross), byte);
    }
    return glyph(main, UNKNOWN);
  }
  // A common face's strike must have the very size to beat its family's outlines, which can have any.
  const beatsOutlines = isOwn && (main.isExact || !isCommonFace(faceName));
  return { ascent, descent, glyphOf, slack: 0.06, centres: main.isStrokes && !isOwn, beatsOutlines };
}
