// Chooses, for a font that a metafile asks for, one of those that are here.

import type { LogFont } from '../../../drivers/font-structures.js';
import * as win from '../../../gdi/constants.js';
import { DeviceContext } from '../../../gdi/context/device-context.js';
import type { Font } from '../../../gdi/fontfile/font.js';
import { charSetOf, sameName, type FontEntry } from '../../../gdi/fonts/entry.js';
import { fitsDriver } from '../../../gdi/fonts/image.js';
import { completeLogFont, type FontRequest } from '../../../gdi/fonts/logical-font.js';
import { clamp, MAX_WORD } from '../../../gdi/numbers.js';
import type { LogicalFont } from '../../../gdi/objects.js';
import { charactersOf, isPictureFace } from './characters.js';
import { emOf, familyOf, proportionsOf, SYMBOL, type Proportions } from './families.js';

/** A strike fits if its em is within these multiples of the one wanted, and likewise its alphabet's length. */
const SHORTEST = 0.8;
const TALLEST = 1.15;
const NARROWEST = 0.7;
const WIDEST = 1.1;
/** Below this em, doubled strokes would close the letters up. */
const SMALLEST_BOLD_STROKES = 14;
const ALPHABET = Uint8Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => letter.charCodeAt(0));

/** How the font that was asked for would have looked. */
export interface Ideal {
  /** With its height and width in pixels, fractions included. */
  readonly asked: LogFont;
  readonly proportions: Proportions;
  /** Pixels to the em, down and across. */
  readonly em: number;
  readonly emAcross: number;
}

export interface StandIn extends Ideal {
  readonly font: LogicalFont;
  /** Whether the face is the one asked for, and whether the record's bytes mean the same in it. */
  readonly isOwnFace: boolean;
  readonly takesCodes: boolean;
}

const least = <Item>(items: readonly Item[], cost: (item: Item) => number): Item | undefined =>
  items.toSorted((one, other) => cost(one) - cost(other))[0];

const alphabetOf = ({ widthOf }: Proportions, asked: LogFont): number =>
  charactersOf(ALPHABET, asked).reduce((sum, character) => sum + widthOf(character), 0);

const alphabetIn = ({ glyphs, firstChar, avgWidth }: Font): number =>
  ALPHABET.reduce<number>((sum, code) => sum + (glyphs[code - firstChar]?.width ?? avgWidth), 0);

/** The fonts that one context can draw with. */
export class FontStock {
  private readonly entries: readonly FontEntry[];

  constructor(private readonly dc: DeviceContext) {
    const { realizer, driver } = DeviceContext.canvasOf(dc);
    const usable = (entry: FontEntry): boolean => fitsDriver(entry, driver.info);
    this.entries = realizer.table.entries(usable).filter(usable);
  }

  /** `stretch` is how much wider than high the picture's own pixels are drawn. */
  standInFor(asked: LogFont, stretch: number): StandIn {
    const family = familyOf(asked);
    // Symbol is nearly always the TrueType one, whose cell is not that of ours.
    const model = least(this.named(asked.faceName), ({ header }) => {
      const own = header.pixHeight - (asked.height < 0 ? header.internalLeading : 0);
      return Math.abs(own - Math.abs(asked.height)) + (header.vector ? Infinity : 0);
    })?.load();
    const own = model && proportionsOf(model);
    const proportions = family === SYMBOL ? { ...family, widthOf: (own ?? family).widthOf } : (own ?? family);
    const em = asked.height < 0 ? -asked.height : asked.height / (proportions.ascent + proportions.descent);
    const bolder = !own && asked.weight >= win.FW_SEMIBOLD ? family.bolder : 1;
    // Windows took a width as no more than a hint for a strike.
    const heedsWidth = asked.width !== 0 && (family === SYMBOL || !model || model.vector);
    const emAcross = heedsWidth ? asked.width / proportions.average : em * stretch * bolder;
    return this.choose({ asked, proportions, em, emAcross });
  }

  /** For the Greek and the mathematics that a stand-in lacks. */
  symbolsFor(standIn: StandIn): LogicalFont | null {
    const model = this.named('Symbol').at(0)?.load();
    if (!model) return null;
    const asked = { ...standIn.asked, faceName: 'Symbol', charSet: win.SYMBOL_CHARSET };
    return this.choose({ ...standIn, asked, proportions: proportionsOf(model) }).font;
  }

  private named(face: string): FontEntry[] {
    return this.entries.filter(({ header }) => sameName(header.face, face));
  }

  /** Lists of fonts, the best first. Letters that can be read matter more than their style or size. */
  private candidates(asked: LogFont): FontEntry[][] {
    const { faceName, charSet } = asked;
    const { strikes, strokes } = familyOf(asked);
    const { table } = DeviceContext.canvasOf(this.dc).realizer;
    const own = this.named(faceName);
    const faces = [
      faceName,
      table.aliasOf(faceName, this.entries) ?? strikes,
      strikes,
      'Small Fonts',
      strokes,
      'Modern',
    ];
    const lists = faces.map((face) => this.named(face));
    if (isPictureFace(faceName)) return own.length > 0 ? [own] : lists;
    const inCharSet = ({ header }: FontEntry): boolean => charSetOf(header) === charSet;
    const isLatin = charSet <= win.DEFAULT_CHARSET || charSet === win.OEM_CHARSET;
    if (isLatin || !this.entries.some(inCharSet)) return lists;
    return [...lists, [...this.entries]].map((list) => list.filter(inCharSet));
  }

  private choose(ideal: Ideal): StandIn {
    const { asked, em } = ideal;
    const lists = this.candidates(asked);
    const alphabet = alphabetOf(ideal.proportions, asked) * ideal.emAcross;
    const bold = asked.weight >= win.FW_SEMIBOLD;

    const misfit = (entry: FontEntry): number => {
      const font = entry.load();
      const isOwn = sameName(font.face, asked.faceName);
      const smear = bold && font.weight < win.FW_SEMIBOLD && !isOwn ? ALPHABET.length : 0;
      const [height, width] = [emOf(font) / em, (alphabetIn(font) + smear) / alphabet];
      const fits = height >= SHORTEST && height <= TALLEST && width >= NARROWEST && width <= WIDEST;
      return fits || (isOwn && Math.round(em) === emOf(font)) ? Math.abs(height - 1) : Infinity;
    };
    const strikeOf = (list: FontEntry[]): FontEntry | undefined =>
      least(
        list.filter((entry) => !entry.header.vector && misfit(entry) < Infinity),
        misfit,
      );
    const strokesOf = (list: FontEntry[]): FontEntry | undefined => list.find(({ header }) => header.vector);
    const mayStrike = asked.escapement % 3600 === 0 && !strokesOf(lists[0]);
    const strike = mayStrike ? lists.map(strikeOf).find(Boolean) : undefined;
    const entry = strike ?? lists.map(strokesOf).find(Boolean) ?? lists.flat().at(0) ?? this.entries.at(0);
    const font = entry?.load();

    const size = (length: number): number => Math.max(1, clamp(Math.round(length), MAX_WORD));
    let request: FontRequest = { height: -size(em), weight: bold ? win.FW_BOLD : win.FW_NORMAL };
    if (strike) request = { ...request, height: strike.header.pixHeight, quality: win.PROOF_QUALITY };
    else if (font?.vector) {
      request = {
        height: -size(em),
        width: size((font.avgWidth * alphabet) / Math.max(1, alphabetIn(font))),
        weight: em < SMALLEST_BOLD_STROKES ? win.FW_NORMAL : request.weight,
        escapement: asked.escapement,
        outPrecision: win.OUT_STROKE_PRECIS,
      };
    }
    const { italic, underline, strikeOut } = asked;
    const identity = font && { faceName: font.face, charSet: charSetOf(font) };
    const logFont = completeLogFont({ ...request, ...identity, italic, underline, strikeOut });
    const isOwnFace = sameName(logFont.faceName, asked.faceName);
    const sameCharSet = logFont.charSet === asked.charSet && !font?.vector && !isPictureFace(asked.faceName);
    const takesCodes =
      sameCharSet ||
      (isOwnFace && (asked.charSet <= win.SYMBOL_CHARSET || asked.charSet === logFont.charSet));
    // As a stock font it is in pixels, whatever the mapping.
    return { ...ideal, font: { kind: 'font', stock: true, logFont }, isOwnFace, takesCodes };
  }
}
