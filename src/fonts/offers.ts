// Fonts on offer, and how the best of them is picked.

import { attempt, Gdi16Error } from '../../drivers/error.js';
import { familyOf, Style as StyleFlag, styleFlagsOf, weightOf } from '../../gdi/fonts/outline-header.js';
import type { TrueTypeFont } from '../../gdi/truetype/tables/font.js';
import { NameId } from '../../gdi/truetype/tables/names.js';
import { designOfFace, type Design } from './families.js';

export interface Style {
  readonly weight: number;
  readonly italic: boolean;
}

/** A font that need not be read until it is wanted. */
export interface Offer extends Style {
  readonly family: string;
  readonly design: Design;
  /** If known, it has no character that this does not match. */
  readonly blocks?: RegExp;
  /** Always the same object. */
  font(): TrueTypeFont;
}

/** Where fonts are to be had. A face that is split by script has an offer for each of its files. */
export interface FontStock {
  named(face: string): readonly Offer[];
  all(): readonly Offer[];
}

function designOf({ os2, post }: TrueTypeFont, family: string): Design {
  const pitch = post?.isFixedPitch ? 0 : 1;
  return designOfFace(family, familyOf(os2?.panose ?? []) | pitch);
}

const offers = new WeakMap<TrueTypeFont, Offer>();

/** It reads the font's names, and not yet its character map. */
export function offerOf(font: TrueTypeFont): Offer {
  let offer = offers.get(font);
  if (!offer) {
    const family = font.name(NameId.family) ?? '';
    const italic = (styleFlagsOf(font) & StyleFlag.italic) !== 0;
    offer = { family, design: designOf(font, family), weight: weightOf(font), italic, font: () => font };
    offers.set(font, offer);
  }
  return offer;
}

/** GDI can slant a font but not straighten one, so a slant that was not asked for is the worst fault. */
function distance(offer: Style, wanted: Style): number {
  const slant = offer.italic === wanted.italic ? 0 : offer.italic ? 2000 : 250;
  // Windows takes weights up to 550 as plain, as the mapper's recordings show.
  const tieBreak = offer.weight > wanted.weight ? 1 : 0;
  return slant + Math.abs(offer.weight - wanted.weight) + tieBreak;
}

/** The nearest in style first, and with `design` all of that design before the others. Ties keep their order. */
export function nearestFirst(candidates: readonly Offer[], wanted: Style, design?: Design): Offer[] {
  const cost = (offer: Offer): number =>
    distance(offer, wanted) + (design && offer.design !== design ? 1500 : 0);
  return candidates.toSorted((one, other) => cost(one) - cost(other));
}

/** A colour emoji font maps its characters to empty outlines, and a symbol font's codes are not Unicode. */
export function canDraw(offer: Offer, codePoint: number): boolean {
  const character = String.fromCodePoint(codePoint);
  if (offer.blocks?.test(character) === false) return false;
  const font = offer.font();
  const drawn = attempt(() => {
    const glyph = font.cmap.encoding === 'symbol' ? 0 : font.cmap.glyphOf(codePoint);
    if (glyph === 0) return false;
    return font.hasOutline(glyph) || /[\p{Z}\p{DI}]/u.test(character);
  });
  return !(drawn instanceof Gdi16Error) && drawn;
}
