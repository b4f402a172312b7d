// A font for games: one picture of its glyphs, and a description of where they are.

import { codePageOf, codePointsOf, SYMBOL_CODE_PAGE } from '../../gdi/charsets/code-pages.js';
import { FW_SEMIBOLD } from '../../gdi/constants.js';
import { DeviceContext } from '../../gdi/context/device-context.js';
import { drawGlyphs, type Sprite } from '../render/drawn-glyphs.js';
import type { RenderOptions } from '../render/options.js';
import { Typeset } from '../render/typeset.js';
import { writeBmFont } from './bmfont.js';
import { kerningAmong } from './kerning.js';
import { packSprites } from './pack.js';

export interface AtlasOptions extends RenderOptions {
  /** In any order, and repeated or not. The default is all that the font has of its code page. */
  readonly characters?: string;
  /** That of `gdi`. */
  readonly oemCodePage?: number;
  readonly kerning?: boolean;
  /** What the description calls the picture's file. */
  readonly pictureName: string;
}

/** The text by which a font is chosen when no characters are given. */
export const SAMPLE = 'The quick brown fox 0123456789';

/** Each once and in order, with the space, and without what only lays text out. */
function distinct(text: string): string[] {
  return [...new Set(` ${text}`)]
    .filter((character) => !/[\p{Cc}\p{Cs}\u2028\u2029\ufeff]/u.test(character))
    .sort((one, other) => (one.codePointAt(0) ?? 0) - (other.codePointAt(0) ?? 0));
}

function repertoireOf({ dc }: Typeset, oemCodePage: number | undefined): string[] {
  const { chosen } = dc.explainFont();
  const codePage = codePageOf(chosen ?? { charSet: 0, vector: false }, oemCodePage);
  const points = codePointsOf(codePage).map((point) => point ?? 0);
  // In a symbol font, `a` draws the glyph that has the code of `a`.
  const codes = codePage === SYMBOL_CODE_PAGE ? points.keys() : [];
  // A lender of the same face is only another file of a stand-in.
  const isLent = (character: string): boolean =>
    [...DeviceContext.lendersOf(dc, character).values()].some(({ face }) => face !== chosen?.face);
  return distinct(String.fromCodePoint(...points, ...codes)).filter(
    (character) => dc.getMissingCharacters(character).length === 0 && !isLent(character),
  );
}

export async function makeAtlas(options: AtlasOptions): Promise<{ picture: Sprite; description: string }> {
  const given = options.characters === undefined ? undefined : distinct(options.characters.normalize('NFC'));
  const typeset = new Typeset(given?.join('') ?? SAMPLE, { ...options, background: 'transparent' });
  const characters = given ?? repertoireOf(typeset, options.oemCodePage);
  typeset.reportOn(characters.join(''));
  const glyphs = drawGlyphs(typeset, characters);
  if (glyphs.some(({ isRounded }) => isRounded)) {
    options.onWarning?.('the font advances by fractions of a pixel, which are rounded: BMFont has none');
  }

  const { picture, places } = await packSprites(glyphs.map(({ sprite }) => sprite));
  const { dc, scale } = typeset;
  const { height, ascent, weight, italic } = dc.getTextMetrics();
  const kerned = options.kerning === false ? [] : glyphs.map(({ character }) => character);
  const description = writeBmFont({
    face: dc.getTextFace(),
    bold: weight >= FW_SEMIBOLD,
    italic: italic !== 0,
    lineHeight: height * scale,
    base: ascent * scale,
    picture,
    pictureName: options.pictureName,
    glyphs: glyphs.map((glyph, index) => ({ ...glyph, place: places[index] })),
    kerning: kerningAmong(dc, kerned, options.onWarning).map((pair) => ({
      ...pair,
      kernAmount: pair.kernAmount * scale,
    })),
  });
  return { picture, description };
}
