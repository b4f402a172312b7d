// Finds, for a font that a metafile asks for, the fonts here that draw its characters.

import type { LogFont } from '../../../drivers/font-structures.js';
import { SYMBOLS_FACE } from '../../../gdi/builtin/symbols-face.js';
import { SYMBOL, symbolMapOf, type SymbolMap } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import type { FontRequest } from '../../../gdi/fonts/logical-font.js';
import { clamp, MAX_WORD } from '../../../gdi/numbers.js';
import { UNKNOWN, type Character } from '../../../gdi/charsets/decode.js';
import type { Face, Spelling } from './face.js';
import { familyOf, GREEK_WIDTHS, knownFamily, type Family } from './families.js';

/** Outlines are measured at this em, where whole pixels are fine enough. */
const MODEL_EM = 1000;
/** A strike fits if its em is within these multiples of the one wanted, and likewise its alphabet's length. */
const [SHORTEST, TALLEST, NARROWEST, WIDEST] = [0.8, 1.15, 0.7, 1.1];
/** Below this em, doubled strokes would close the letters up. */
const SMALLEST_BOLD_STROKES = 14;
const ALPHABET = Array.from({ length: 26 }, (_, at) => 0x61 + at);
/** What a symbol face takes from Times. The rest is in our own symbols. */
const IN_TIMES = /[\p{Script=Greek}\d !#%&(),./:;?[\]_{|}€⁄ƒ°…®©™]/u;
/** Each character that a font may well lack, with one that can pass for it. */
const LOOKALIKES = '⚫•◼•▪•⬤•◆♦∙·⮚>🗶×✓√🡨←🡪→🡩↑🡫↓🡸←🡺→⋯…∘°∓±⋂∩⋃∪∵∴\ue072→\ue076→\ue026·\ue024^\ue025~\xad-';

export interface Glyph {
  readonly face: Face;
  readonly spelling: Spelling;
  /** In pixels: this glyph's width, and that of the one that the file meant. */
  readonly advance: number;
  readonly room: number;
  readonly isMissing?: boolean;
}

const size = (length: number): number => Math.max(1, clamp(Math.round(length), MAX_WORD));

export class Style {
  /** Whether a font here has the very widths of the one asked for. */
  readonly isOwnFace: boolean;
  /** In pixels. */
  readonly em: number;
  readonly ascent: number;
  readonly descent: number;
  private readonly emAcross: number;
  private readonly family: Family;
  private readonly symbols: SymbolMap | undefined;
  private readonly look: FontRequest;
  /** The face's own outlines and its family's, at MODEL_EM; and its own strike or strokes, at its size. */
  private readonly ownModel: Face | undefined;
  private readonly model: Face | undefined;
  private readonly ownPlain: Face | undefined;
  private readonly glyphs = new Map<string, Glyph>();

  /** `asked` is in pixels, fractions included. `stretch` is how much wider than high the picture is drawn. */
  constructor(
    private readonly faceFor: (request: FontRequest) => Face,
    readonly asked: LogFont,
    stretch: number,
  ) {
    const { faceName, height, width, underline, strikeOut, escapement } = asked;
    const family = (this.family = familyOf(asked));
    this.symbols = symbolMapOf(asked);
    // Converters from PostScript and the Macintosh put the style in the name.
    const isBold = asked.weight >= win.FW_SEMIBOLD || /bold|black|heavy|^impact|^chicago/i.test(faceName);
    const italic = asked.italic !== 0 || /italic|oblique/i.test(faceName);
    this.look = { weight: isBold ? win.FW_BOLD : win.FW_NORMAL, italic, underline, strikeOut, escapement };

    const [own, kin] = [faceName, family.faces[0]].map((name) => this.modelOf(name));
    this.ownModel = own?.isNamed ? own : undefined;
    this.model = kin?.hasSymbols ? undefined : kin;
    const { ascent, descent, average } = this.ownModel ? this.proportionsOf(this.ownModel) : family;
    const bolder = isBold && !this.ownModel ? family.bolder : 1;
    this.em = height < 0 ? -height : height / (ascent + descent);
    this.emAcross = width ? width / average / bolder : this.em * stretch;
    this.ownPlain = this.ownModel ? undefined : this.findOwnPlain();
    this.isOwnFace = (this.ownModel ?? this.ownPlain) !== undefined;
    this.ascent = this.ownPlain?.metrics.ascent ?? ascent * this.em;
    this.descent = this.ownPlain?.metrics.descent ?? descent * this.em;
  }

  /** Whether the distances of a record say more of the face's widths than is known of it. */
  get mayBeSqueezed(): boolean {
    return this.model !== undefined && !this.isOwnFace && !this.symbols;
  }

  /** `squeeze` narrows or widens another face's outlines. */
  glyphOf(character: Character, squeeze = 1): Glyph {
    const key = `${character.text}${character.code} ${squeeze}`;
    let glyph = this.glyphs.get(key);
    if (!glyph) this.glyphs.set(key, (glyph = this.findGlyph(character, squeeze)));
    return glyph;
  }

  private findGlyph({ text, code, isWide }: Character, squeeze: number): Glyph {
    const across = this.emAcross * (isWide || this.ownModel ? 1 : squeeze * (this.family.narrowing ?? 1));
    const greek = this.symbols === SYMBOL ? GREEK_WIDTHS[code - 0x41] : undefined;
    const usual = isWide ? 1 : (greek ?? this.usualWidthOf(text)) / 1000;
    const lookalike = Array.from(LOOKALIKES).find((_, at, all) => at % 2 && all[at - 1] === text);
    // Failing all else, without its accent, or in its ordinary width.
    for (const wanted of new Set([text, lookalike ?? Array.from(text.normalize('NFKD'))[0]])) {
      for (const found of this.candidatesFor(wanted)) {
        const meansSame =
          found === this.ownPlain ||
          (found.hasSymbols && (found === this.ownModel || this.symbols === SYMBOL));
        const spelling = meansSame && !isWide && text !== ' ' ? code : found.spell(wanted);
        const width = spelling === undefined ? undefined : found.advanceOf(spelling);
        if (spelling === undefined || width === undefined) continue;
        if (found.kind !== 'outline') {
          const room = found === this.ownPlain || (found.hasSymbols && !greek) ? width : usual * across;
          return { face: found, spelling, advance: width, room };
        }
        const face = this.sized(found, across);
        const room =
          (greek && found !== this.ownModel ? usual : width / found.em / this.aspectOf(found)) * across;
        return { face, spelling, advance: face.advanceOf(spelling) ?? 0, room };
      }
    }
    const face = this.model ? this.sized(this.model, across) : this.plain(this.family.faces);
    return { face, spelling: UNKNOWN, advance: usual * across, room: usual * across, isMissing: true };
  }

  /** The best first. Outlines come as their models. */
  private *candidatesFor(text: string): Generator<Face> {
    const { symbols, model, asked } = this;
    const own = this.ownModel ?? this.ownPlain;
    if (own) yield own;
    const ours = symbols && !IN_TIMES.test(text) ? this.modelOf(SYMBOLS_FACE) : undefined;
    if (ours?.isNamed) yield ours;
    if (model) yield model;
    else if (symbols !== SYMBOL) yield this.plain(this.family.faces);
    const symbol = this.modelOf('Symbol');
    yield symbol?.hasSymbols && symbol.isNamed ? symbol : this.plain(['', 'Symbol', 'Symbol']);
    // Letters that can be read matter more than their style or size.
    if (!symbols) yield this.faceFor({ ...this.look, height: -size(this.em), charSet: asked.charSet });
  }

  private modelOf(faceName: string): Face | undefined {
    const { weight, italic } = this.look;
    const face = this.faceFor({
      faceName,
      weight,
      italic,
      height: -MODEL_EM,
      charSet: win.DEFAULT_CHARSET,
      outPrecision: win.OUT_TT_ONLY_PRECIS,
      quality: win.PROOF_QUALITY,
    });
    return face.kind === 'outline' ? face : undefined;
  }

  /** GDI widens outlines on a display whose pixels are tall. */
  private aspectOf({ metrics }: Face): number {
    return metrics.digitizedAspectY / metrics.digitizedAspectX;
  }

  private proportionsOf(model: Face): Pick<Family, 'ascent' | 'descent' | 'average'> {
    const { ascent, descent, aveCharWidth } = model.metrics;
    const average = Math.max(1, aveCharWidth) / this.aspectOf(model) / model.em;
    return { ascent: ascent / model.em, descent: descent / model.em, average };
  }

  private sized(model: Face, across: number): Face {
    const [em, aspect] = [size(this.em), this.aspectOf(model)];
    // GDI stretches by the ratio of the width to the average in whole pixels.
    const natural = size((model.metrics.aveCharWidth * em) / model.em);
    const width = size((natural * across) / (this.em * aspect));
    return this.faceFor({
      ...model.font.logFont,
      ...this.look,
      height: -em,
      width: width === natural ? 0 : width,
    });
  }

  /** The face's own strike or strokes, unless other outlines would serve better. */
  private findOwnPlain(): Face | undefined {
    const { asked, model } = this;
    if (asked.faceName === '' || /^symbol$/i.test(asked.faceName)) return undefined;
    const height = Math.sign(asked.height) * size(Math.abs(asked.height));
    const face = this.faceFor({ ...asked, height, width: asked.width && size(asked.width), orientation: 0 });
    if (!face.isNamed || face.kind === 'outline') return undefined;
    const mayBeOwn = !model || !knownFamily(asked.faceName);
    if (face.kind === 'strokes' || this.symbols) return mayBeOwn ? face : undefined;
    const ratio = (height < 0 ? face.em : face.metrics.height) / Math.abs(height);
    const fits = ratio === 1 || (!knownFamily(asked.faceName) && ratio >= SHORTEST && ratio <= TALLEST);
    return fits && asked.escapement === 0 ? face : undefined;
  }

  /** In thousandths of an em. An accented letter is as wide as its base. */
  private usualWidthOf(text: string): number {
    const bolder = this.look.weight === win.FW_BOLD ? this.family.bolder : 1;
    return bolder * (this.family.widths[text.normalize('NFD').charCodeAt(0) - 0x20] ?? 600);
  }

  /** For a Gdi without outlines: a strike that fits, or else strokes. */
  private plain([, strikes, strokes]: Family['faces']): Face {
    const { em, look } = this;
    const sum = (widthOf: (code: number) => number): number =>
      ALPHABET.reduce((total, code) => total + widthOf(code), 0);
    const usual = (code: number): number =>
      strokes === 'Symbol' ? GREEK_WIDTHS[code - 0x41] : this.usualWidthOf(String.fromCharCode(code));
    const wanted = (sum(usual) / 1000) * this.emAcross * (this.family.narrowing ?? 1);
    const lengthOf = (face: Face): number => sum((code) => face.advanceOf(code) ?? 0) / wanted;
    const fits = (face: Face): boolean =>
      face.isNamed &&
      face.kind === 'strike' &&
      face.em >= SHORTEST * em &&
      face.em <= TALLEST * em &&
      lengthOf(face) >= NARROWEST &&
      lengthOf(face) <= WIDEST;

    for (const faceName of look.escapement
      ? []
      : strokes === 'Symbol'
        ? [strikes]
        : [strikes, 'Small Fonts']) {
      const sizes = [em, Math.floor(TALLEST * em)].map((it) =>
        this.faceFor({ ...look, faceName, height: -size(it), quality: win.PROOF_QUALITY }),
      );
      const [nearest] = sizes
        .filter(fits)
        .sort((one, other) => Math.abs(one.em - em) - Math.abs(other.em - em));
      if (nearest) return nearest;
    }
    const request = { faceName: strokes, charSet: win.OEM_CHARSET, outPrecision: win.OUT_STROKE_PRECIS };
    const width = MODEL_EM / lengthOf(this.faceFor({ ...request, height: -MODEL_EM, width: MODEL_EM }));
    const weight = em < SMALLEST_BOLD_STROKES ? win.FW_NORMAL : look.weight;
    return this.faceFor({ ...request, ...look, weight, height: -size(em), width: size(width) });
  }
}
