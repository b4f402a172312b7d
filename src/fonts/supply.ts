import type { LogFont } from '../../drivers/font-structures.js';
import { BUILT_IN_SUBSTITUTES } from '../../gdi/builtin/fonts.js';
import { SYMBOLS_FACE } from '../../gdi/builtin/symbols-face.js';
import { FW_NORMAL } from '../../gdi/constants.js';
import type { FontHeader } from '../../gdi/fontfile/font.js';
import { sameName } from '../../gdi/fonts/entry.js';
import type { FontSupplier } from '../../gdi/fonts/supplier.js';
import { Gdi } from '../../gdi/gdi.js';
import { badArgument } from '../../gdi/numbers.js';
import type { TrueTypeFont } from '../../gdi/truetype/tables/font.js';
import { designNamed, designOfFace, TWINS } from './families.js';
import { canDraw, nearestFirst, offerOf, type FontStock, type Offer, type Style } from './offers.js';

const SMALL_E = 0x65;

const sameStyle = (one: Style, other: Style): boolean =>
  one.weight === other.weight && one.italic === other.italic;

/** A stock of a few fonts whose names are all known. */
export const stockOf = (offers: readonly Offer[]): FontStock => ({
  named: (face) => offers.filter(({ family }) => sameName(family, face)),
  all: () => offers,
});

/** The fonts of each name in turn, from one stock and then from the next. */
function* familiesIn(
  stocks: readonly (FontStock | undefined)[],
  names: readonly string[],
): Generator<readonly Offer[]> {
  for (const stock of stocks) for (const name of names) yield stock?.named(name) ?? [];
}

/** Answers GDI for the faces and characters that it lacks: with the user's fonts, the system's, or a stand-in. */
export class FontSupply implements FontSupplier {
  private constructor(
    readonly system: FontStock | undefined,
    readonly standIns: FontStock | undefined,
  ) {}

  static of(gdi: Gdi): FontSupply | undefined {
    if (!(gdi instanceof Gdi)) throw badArgument('the first argument', 'a Gdi', gdi);
    return gdi.fontSupplier instanceof FontSupply ? gdi.fontSupplier : undefined;
  }

  /** Gives `gdi` one stock, and keeps the other if it has that. */
  static install(gdi: Gdi, stocks: { system?: FontStock; standIns?: FontStock }): void {
    const old = FontSupply.of(gdi);
    gdi.fontSupplier = new FontSupply(stocks.system ?? old?.system, stocks.standIns ?? old?.standIns);
  }

  /** All the styles of the family that answers to a name, or none. */
  familyFor(faceName: string, added: readonly TrueTypeFont[] = []): readonly Offer[] {
    const design = designNamed(faceName);
    // Helv, Tms Rmn and the like are other names of built-in fonts, whatever the machine has.
    if (!design && BUILT_IN_SUBSTITUTES.has(faceName.toLowerCase())) return [];
    const names = design ? [faceName, ...TWINS[design]] : [faceName];
    const system = sameName(faceName, SYMBOLS_FACE) ? undefined : this.system;
    for (const offers of familiesIn([stockOf(added.map(offerOf)), system, this.standIns], names))
      if (offers.length > 0) return offers;
    return [];
  }

  fontFor({ faceName, weight, italic }: LogFont, added: readonly TrueTypeFont[]): TrueTypeFont | undefined {
    const wanted = { weight: weight || FW_NORMAL, italic: italic !== 0 };
    const ranked = nearestFirst(this.familyFor(faceName, added), wanted);
    // Of a face in several files, the Latin one has the space and the average width.
    const parts = ranked.filter((offer) => sameStyle(offer, ranked[0]));
    const latin = parts.length > 1 ? parts.find((part) => canDraw(part, SMALL_E)) : undefined;
    return (latin ?? parts.at(0))?.font();
  }

  fontWith(codePoint: number, like: FontHeader, added: readonly TrueTypeFont[]): TrueTypeFont | undefined {
    const style = { weight: like.weight || FW_NORMAL, italic: like.italic !== 0 };
    const design = designOfFace(like.face, like.pitchAndFamily);
    const { system, standIns } = this;
    // Each group is opened only if none before it has the character.
    function* groups(): Generator<readonly Offer[]> {
      yield standIns?.named(like.face).filter((part) => sameStyle(part, style)) ?? [];
      yield added.map(offerOf);
      // What a private code means differs from font to font, so the machine's glyph would be a wrong one.
      if (!/\p{Co}/u.test(String.fromCodePoint(codePoint))) {
        yield* familiesIn([system, standIns], TWINS[design]);
        yield system?.all() ?? [];
      }
      yield standIns?.all() ?? [];
    }
    for (const offers of groups()) {
      const lender = nearestFirst(offers, style, design).find((offer) => canDraw(offer, codePoint));
      if (lender) return lender.font();
    }
    return undefined;
  }
}
