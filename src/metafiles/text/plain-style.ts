// The fallback for a Gdi without outlines: a strike of the nearest family that fits, or else strokes.

import type { LogFont } from '../../../drivers/font-structures.js';
import { charactersOf, UNKNOWN, type Character } from '../../../gdi/charsets/decode.js';
import { lookalikeOf, symbolByteOf } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import { sameName } from '../../../gdi/fonts/entry.js';
import { inPixels, remembering, type Fonts, type Listed } from './face.js';
import { familyOf, isPictureFace, SYMBOLS, usualWidthOf } from './families.js';
import { passesFor, type Glyph, type Style } from './line.js';

/** A strike fits if its em is within these multiples of the one wanted, and likewise its alphabet's length. */
const [SHORTEST, TALLEST, NARROWEST, WIDEST] = [0.8, 1.15, 0.7, 1.1];
/** Below this em, doubled strokes would close the letters up. */
const SMALLEST_BOLD_STROKES = 14;
const ALPHABET = Array.from({ length: 26 }, (_, at) => 0x61 + at);

const alphabetOf = (widthOf: (code: number) => number): number =>
  ALPHABET.reduce((sum, code) => sum + widthOf(code), 0);
const emOf = ({ metrics }: Listed): number => Math.max(1, metrics.height - metrics.internalLeading);
/** The em across, in a font that was made for pixels of another shape. */
const acrossOf = (font: Listed): number =>
  emOf(font) * (font.metrics.digitizedAspectY / font.metrics.digitizedAspectX || 1);
const least = (fonts: readonly Listed[], cost: (font: Listed) => number): Listed | undefined =>
  fonts.toSorted((one, other) => cost(one) - cost(other))[0];

export function plainStyle(
  fonts: Fonts,
  asked: LogFont,
  stretch: number,
): Style & { isOwn: boolean; isExact: boolean } {
  const { faceName, height, charSet, escapement, italic, underline, strikeOut } = asked;
  const [family, isBold, isPictures] = [
    familyOf(asked),
    asked.weight >= win.FW_SEMIBOLD,
    isPictureFace(asked),
  ];
  const widthIn = ({ logFont }: Listed, code: number): number =>
    fonts.face({ ...logFont, quality: win.PROOF_QUALITY }).advanceOf(code);
  const sizeOf = (font: Listed): number => (height < 0 ? emOf(font) : font.metrics.height);
  const model = least(fonts.listed(faceName), (it) =>
    it.isStrike ? Math.abs(sizeOf(it) - Math.abs(height)) : Infinity,
  );
  // Symbol is nearly always the TrueType one, whose cell is not that of the others.
  const own = family === SYMBOLS ? undefined : model;
  const [ascent, descent] = own
    ? [own.metrics.ascent / emOf(own), own.metrics.descent / emOf(own)]
    : [family.ascent, family.descent];
  const em = height < 0 ? -height : height / (ascent + descent);
  const average = own ? Math.max(1, own.metrics.aveCharWidth) / acrossOf(own) : family.average;
  // Windows took a width as no more than a hint for a strike.
  const emAcross =
    asked.width && !own?.isStrike
      ? asked.width / average
      : em * stretch * (isBold && !model ? family.bolder : 1);

  /** `names` are faces, the best first. Letters that can be read matter more than their style or size. */
  function choose(names: readonly string[], set: number | undefined, widthOf: (code: number) => number) {
    const inSet = (list: Listed[]): Listed[] => list.filter(({ logFont }) => logFont.charSet === set);
    const all = fonts.listed(null);
    const lists =
      inSet(all).length > 0 ? [...names.map(fonts.listed), all].map(inSet) : names.map(fonts.listed);
    const wanted = alphabetOf(widthOf) * emAcross;
    const lengthOf = (font: Listed): number =>
      Math.max(
        1,
        alphabetOf((code) => widthIn(font, code)),
      );
    function fits(font: Listed): boolean {
      const isOwn = sameName(font.logFont.faceName, names[0]);
      if (isOwn && Math.round(em) === emOf(font)) return true;
      if (emOf(font) / em < SHORTEST || emOf(font) / em > TALLEST) return false;
      const smear = isBold && font.metrics.weight < win.FW_SEMIBOLD && !isOwn ? ALPHABET.length : 0;
      return (lengthOf(font) + smear) / wanted >= NARROWEST && (lengthOf(font) + smear) / wanted <= WIDEST;
    }
    const strikeOf = (list: Listed[]) =>
      least(
        list.filter((it) => it.isStrike && fits(it)),
        (it) => Math.abs(emOf(it) / em - 1),
      );
    const strike =
      escapement === 0 && lists[0].every((it) => it.isStrike) ? lists.map(strikeOf).find(Boolean) : undefined;
    const font = strike ?? lists.flat().find((it) => !it.isStrike) ?? lists.flat().at(0) ?? all.at(0);
    const isStrokes = font?.isStrike === false;
    const weight = isBold && !(isStrokes && em < SMALLEST_BOLD_STROKES) ? win.FW_BOLD : win.FW_NORMAL;
    const size = strike
      ? { height: strike.metrics.height, quality: win.PROOF_QUALITY }
      : isStrokes && {
          width: inPixels((font.metrics.aveCharWidth * wanted) / lengthOf(font)),
          escapement,
          outPrecision: win.OUT_STROKE_PRECIS,
        };
    const look = {
      faceName: font?.logFont.faceName,
      charSet: font?.logFont.charSet,
      weight,
      italic,
      underline,
      strikeOut,
    };
    const face = fonts.face({ ...look, height: -inPixels(em), ...size });
    const passes = isStrokes
      ? { columns: passesFor(em * Math.max(1, Math.floor(stretch)), 4), rows: passesFor(em, 4) }
      : {};
    // GDI slants these from the bottom of their cell, and further than a true italic leans.
    const lean =
      italic && !font?.metrics.italic ? Math.round((face.metrics.descent + face.metrics.ascent / 6) / 2) : 0;
    return {
      ...look,
      isStrokes,
      isExact: strike && sizeOf(strike) === Math.round(Math.abs(height)),
      drawn: { face, lean, ...passes },
    };
  }

  const likenessOf = (text: string): string => (isPictures ? lookalikeOf(text) : text);
  const idealOf = ({ text, code, isWide }: Character): number =>
    model ? widthIn(model, code) / acrossOf(model) : isWide ? 1 : usualWidthOf(family, likenessOf(text));
  const answer = fonts.face({ faceName, height: -inPixels(em), quality: win.PROOF_QUALITY });
  const alias = answer.selected(0).getTextFace() === faceName ? (answer.explain().chosen?.face ?? '') : '';
  const names =
    isPictures && model
      ? [faceName]
      : [faceName, alias, family.strikes, 'Small Fonts', family.strokes, 'Modern'];
  const isLatin = isPictures || charSet <= win.DEFAULT_CHARSET || charSet === win.OEM_CHARSET;
  const main = choose(names, isLatin ? undefined : charSet, (code) =>
    idealOf(charactersOf(Uint8Array.of(code), asked)[0]),
  );
  const symbols = remembering((font: Listed) =>
    choose(['Symbol'], undefined, (code) => widthIn(font, code) / acrossOf(font)),
  );
  const isOwn = sameName(main.faceName ?? '', faceName);
  const takesBytes = isOwn
    ? charSet <= win.SYMBOL_CHARSET || charSet === main.charSet
    : charSet === main.charSet && !main.isStrokes && !isPictures;

  function glyphOf(character: Character): Glyph {
    const glyph = ({ drawn, faceName: used }: typeof main, spelling: string | number): Glyph => {
      const advance = drawn.face.advanceOf(spelling);
      const room = isOwn && !main.isStrokes ? advance : idealOf(character) * emAcross;
      return { ...drawn, spelling, advance, room, used: spelling === UNKNOWN ? undefined : used };
    };
    if (takesBytes) return glyph(main, Math.max(0x20, character.code));
    const symbol = fonts.listed('Symbol').at(0);
    for (const wanted of [likenessOf(character.text), lookalikeOf(character.text)]) {
      if (main.charSet !== win.SYMBOL_CHARSET && main.drawn.face.ownerOf(wanted)) return glyph(main, wanted);
      const byte = symbolByteOf(wanted);
      if (symbol && byte !== undefined) return glyph(symbols(symbol), byte);
    }
    return glyph(main, UNKNOWN);
  }
  const box = { asked, ascent: ascent * em, descent: descent * em };
  return {
    ...box,
    glyphOf,
    slack: 0.06,
    centres: main.isStrokes && !isOwn,
    isOwn,
    isExact: main.isExact === true,
  };
}
