// Chooses among the fonts of one file. The mapper alone would not do: it knows nothing of the text, and it may
// prefer a strike of the wrong size to one that was made for pixels of another shape.

import { displayNamed } from '../../drivers/displays/by-name.js';
import { codePageOf } from '../../gdi/charsets/code-pages.js';
import { encoderFor } from '../../gdi/charsets/encoder.js';
import { PROOF_QUALITY, SYMBOL_CHARSET } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import type { Font } from '../../gdi/fontfile/font.js';
import { charSetOf, entryFor, sameName, type OutlineEntry, type TableEntry } from '../../gdi/fonts/entry.js';
import { fitsDriver } from '../../gdi/fonts/image.js';
import type { FontRequest } from '../../gdi/fonts/logical-font.js';
import { Gdi } from '../../gdi/gdi.js';
import { completeRequest, sampleOf } from './choose-font.js';
import { displayOf, requestOf, type RenderOptions } from './options.js';

interface Choice {
  readonly gdi: Gdi;
  readonly font: FontRequest;
}

/** The fonts that pass a test, or all of them if none does. */
function preferring(fonts: readonly Font[], test: (font: Font) => boolean): readonly Font[] {
  const passing = fonts.filter(test);
  return passing.length > 0 ? passing : fonts;
}

/** How many of the characters a font has no ink for. */
function countLacking(font: Font, characters: readonly string[], oemCodePage: number | undefined): number {
  const encoder = encoderFor(codePageOf({ charSet: charSetOf(font), vector: font.vector }, oemCodePage));
  const isBlank = (code: number): boolean => {
    const glyph = code < font.firstChar ? undefined : font.glyphs.at(code - font.firstChar);
    return !glyph || ('bits' in glyph ? glyph.bits.every((byte) => byte === 0) : glyph.runs.length === 0);
  };
  return characters.filter((character) => encoder.bytesOf(character)?.some(isBlank) ?? true).length;
}

/** The fonts of the first face that lacks the least of the text, in the size asked for if it has that. */
function suitable(
  fonts: readonly Font[],
  text: string,
  asked: FontRequest,
  oemCodePage?: number,
): readonly Font[] {
  const characters = Array.from(sampleOf(text).replace(/\s/g, ''));
  const counts = new Map(fonts.map((font) => [font, countLacking(font, characters, oemCodePage)]));
  const lacks = (font: Font): number => counts.get(font) ?? 0;
  const bestOf = (some: readonly Font[]): Font[] => {
    const least = Math.min(...some.map(lacks));
    return some.filter((font) => lacks(font) === least);
  };
  const hasHeight = (font: Font): boolean => font.vector || font.pixHeight === asked.height;
  const hasWidth = (font: Font): boolean => (font.avgWidth || font.pixWidth) === asked.width;

  const sized = preferring(fonts, (font) => hasWidth(font) && (!asked.height || hasHeight(font)));
  const drawing = preferring(sized, (font) => lacks(font) < characters.length);
  // A symbol font has a glyph for any Latin letter, but not that letter.
  const isSymbol = (font: Font): boolean => charSetOf(font) === SYMBOL_CHARSET;
  const lettered = preferring(drawing, (font) => isSymbol(drawing[0]) || !isSymbol(font));
  const best = bestOf(lettered);
  const face = (some: readonly Font[]): Font[] => some.filter((font) => sameName(font.face, best[0].face));
  if (!asked.height) return face(best);

  // A size that was asked for counts for more than a character that one strike lacks.
  const sameSet = face(lettered).filter((font) => face(best).some(({ charSet }) => charSet === font.charSet));
  const exact = sameSet.filter((font) => !font.vector && hasHeight(font));
  return exact.length > 0 ? bestOf(exact) : sameSet;
}

function chooseAmongFonts(
  fonts: readonly Font[],
  text: string,
  options: Omit<RenderOptions, 'font'>,
  oemCodePage?: number,
): Choice {
  const model = displayNamed(displayOf(options), { width: 1, height: 1 });
  const asked = requestOf({ ...options, font: undefined }, model.info.logPixelsY);
  const usable = preferring(fonts, (font) => fitsDriver(entryFor(font), model.info));
  const wanted = suitable(usable, text, asked, oemCodePage);
  // With a width alone, the default height would stretch the strike that has it.
  const isOwnSize = !asked.height && wanted[0].avgWidth === asked.width;
  const font = { faceName: wanted[0].face, ...(isOwnSize && { quality: PROOF_QUALITY }) };

  // The whole file stays on offer if the mapper agrees, so that an explanation shows all its fonts.
  const gdi = Gdi.withOnly(fonts.map(entryFor), oemCodePage);
  const dc = gdi.createDC(model);
  dc.selectObject(gdi.createFont(completeRequest(gdi, dc, { ...font, ...asked }, text)));
  const agrees = wanted.some((each) => each === DeviceContext.fontOf(dc));
  return { gdi: agrees ? gdi : Gdi.withOnly(wanted.map(entryFor), oemCodePage), font };
}

/** Of a collection, the first family that lacks the least of the text. The mapper picks its style. */
function chooseAmongOutlines(outlines: readonly OutlineEntry[], text: string, oemCodePage?: number): Choice {
  const codePoints = Array.from(sampleOf(text), (character) => character.codePointAt(0) ?? 0);
  const lacking = outlines.map(({ font }) => codePoints.filter((code) => !font.cmap.glyphOf(code)).length);
  const { face } = outlines[lacking.indexOf(Math.min(...lacking))].header;
  const family = outlines.filter(({ header }) => sameName(header.face, face));
  return { gdi: Gdi.withOnly(family, oemCodePage), font: { faceName: face } };
}

/**
 * A Gdi with no fonts but the file's, and the request that gets the one for this text and these options. It borrows
 * missing characters as `options.gdi` does.
 */
export function chooseInFile(
  entries: readonly TableEntry[],
  text: string,
  options: Omit<RenderOptions, 'font'>,
  oemCodePage?: number,
): Choice {
  const outlines = entries.filter((entry) => entry.kind === 'outline');
  const fonts = entries.flatMap((entry) => (entry.kind === 'outline' ? [] : entry.load()));
  const choice =
    outlines.length > 0
      ? chooseAmongOutlines(outlines, text, oemCodePage)
      : chooseAmongFonts(fonts, text, options, oemCodePage);
  if (options.gdi) choice.gdi.borrowFrom(options.gdi);
  return choice;
}
