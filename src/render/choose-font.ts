// Turns what a person means into the LOGFONT that gets it from Windows' mapper.

import * as win from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { sameName } from '../../gdi/fonts/entry.js';
import type { EnumLogFont } from '../../gdi/fonts/enumerate.js';
import { completeLogFont, type FontRequest } from '../../gdi/fonts/logical-font.js';
import type { Gdi } from '../../gdi/gdi.js';

interface Listed extends EnumLogFont {
  readonly isStrokes: boolean;
  /** The name that was asked for is its full name, such as "Arial Bold", and so says its style too. */
  readonly isNamedInFull?: boolean;
}

function listFonts(dc: DeviceContext, face: string | null): Listed[] {
  const fonts: Listed[] = [];
  dc.enumFontFamilies(face, (font, _, type) => {
    fonts.push({ ...font, isStrokes: !(type & (win.RASTER_FONTTYPE | win.TRUETYPE_FONTTYPE)) });
  });
  return fonts;
}

const SAMPLED = 0x10000;

/** The characters by which a font is chosen for a text, each once. Of a long text, the start is enough. */
export const sampleOf = (text: string): string =>
  [...new Set(text.slice(0, SAMPLED).normalize('NFC'))].join('');

/** The fonts of the face with this name, the outline with this full name, or the fonts of the name's substitute. */
function fontsAnswering(gdi: Gdi, dc: DeviceContext, faceName: string): Listed[] {
  const own = listFonts(dc, faceName);
  if (own.length > 0) return own;
  // No font has DEFAULT_CHARSET, so the name alone decides.
  dc.selectObject(gdi.createFont({ faceName, charSet: win.DEFAULT_CHARSET, quality: win.PROOF_QUALITY }));
  const { candidates, shortcut } = dc.explainFont();
  if (shortcut === 'supplied') return [];
  const hasName = ({ fullName = '' }: { fullName?: string } = {}): boolean => sameName(fullName, faceName);
  const named = candidates.find(({ outline }) => hasName(outline));
  const inFull = named && listFonts(dc, named.face).find(hasName);
  if (inFull) return [{ ...inFull, isNamedInFull: true }];
  const substitute = candidates.find(({ penalties }) => 'substitute' in penalties);
  return substitute ? listFonts(dc, substitute.face) : [];
}

function defaultFace(gdi: Gdi, dc: DeviceContext, asked: FontRequest): string {
  const strokes = listFonts(dc, null).filter((font) => font.isStrokes && font.charSet !== win.SYMBOL_CHARSET);
  const plainest = strokes.find(({ faceName }) => sameName(faceName, 'Modern')) ?? strokes.at(0);
  if (asked.escapement && plainest) return plainest.faceName;
  // With a size and no name, the mapper finds the face that has that size.
  return asked.height ? '' : gdi.getStockObject(win.SYSTEM_FONT).logFont.faceName;
}

/** Of a face's fonts, one in the character set that lacks the least of the text. */
function bestCovering(gdi: Gdi, dc: DeviceContext, fonts: readonly Listed[], text: string): Listed {
  const charSets = fonts.filter(
    (font, index) => fonts.findIndex(({ charSet }) => charSet === font.charSet) === index,
  );
  if (charSets.length === 1) return charSets[0];
  const missing = charSets.map((font) => {
    dc.selectObject(gdi.createFont(font));
    return dc.getMissingCharacters(sampleOf(text)).length;
  });
  return charSets[missing.indexOf(Math.min(...missing))];
}

/** Fills in what `asked` leaves out: the face, its character set, its own weight and, with no height, its own size. */
export function completeRequest(gdi: Gdi, dc: DeviceContext, asked: FontRequest, text: string): FontRequest {
  const faceName = completeLogFont(asked).faceName || defaultFace(gdi, dc, asked);
  const fonts = faceName ? fontsAnswering(gdi, dc, faceName) : [];
  const unsized = !asked.height && !asked.width;
  const quality = asked.quality ?? (unsized ? win.PROOF_QUALITY : win.DEFAULT_QUALITY);
  if (fonts.length === 0) return { ...asked, faceName, quality };

  const font = bestCovering(gdi, dc, fonts, text);
  // The mapper would embolden a light font to reach the normal weight.
  const heaviest = Math.max(1, ...fonts.map(({ weight }) => weight));
  return {
    ...asked,
    faceName: font.faceName,
    quality,
    charSet: asked.charSet ?? font.charSet,
    weight: asked.weight || (font.isNamedInFull ? heaviest : Math.min(win.FW_NORMAL, heaviest)),
    ...(font.isNamedInFull && { italic: asked.italic || font.italic }),
    height: asked.height || (font.isStrokes ? font.height : 0),
  };
}
