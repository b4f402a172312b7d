// Finds, for a font that a metafile asks for, the fonts here that draw its characters.

import type { LogFont } from '../../../drivers/font-structures.js';
import { SYMBOLS_FACE } from '../../../gdi/builtin/symbols-face.js';
import { UNKNOWN, type Character } from '../../../gdi/charsets/decode.js';
import { lookalikeOf, SYMBOL, symbolByteOf, symbolMapOf } from '../../../gdi/charsets/symbol-faces.js';
import * as win from '../../../gdi/constants.js';
import type { FontRequest } from '../../../gdi/fonts/logical-font.js';
import { inPixels, type Face, type FaceFinder, type Spelling } from './face.js';
import { familyOf, knownFamily, SYMBOLS, usualWidthOf, type Family } from './families.js';
import { isNearInSize, plainFace } from './plain-face.js';

/** A model is an outline at this em, where whole pixels are fine enough to measure it by. */
const MODEL = { height: -1000, charSet: win.DEFAULT_CHARSET, outPrecision: win.OUT_TT_ONLY_PRECIS };
/** What a symbol face takes from Times. The rest is in our own symbols. */
const IN_TIMES = /[\p{Script=Greek}\w !#%&(),./:;?[\]{|}€⁄ƒ°…®©™]/u;

export interface Glyph {
  readonly face: Face;
  readonly spelling: Spelling;
  /** The name of the font that has it, if any has. */
  readonly used?: string;
  /** In pixels: this glyph's width, and that of the one that the file meant. */
  readonly advance: number;
  readonly room: number;
}

export class Style {
  /** In pixels. */
  readonly em: number;
  readonly emAcross: number;
  readonly ascent: number;
  readonly descent: number;
  readonly isBold: boolean;
  /** A name that starts with @ is for columns: its wide characters stand across the line. */
  readonly isVertical: boolean;
  /** The face itself, if it is here: a model, or a strike or strokes at their size. */
  readonly own: Face | undefined;
  /** The model of the nearest family, if there are outlines. */
  readonly kin: Face | undefined;
  private readonly family: Family;
  private readonly look: FontRequest;
  private readonly plains = new Map<Family, Face>();
  private readonly glyphs = new Map<string, Glyph>();

  /** `asked` is in pixels, fractions included. `stretch` is how much wider than high the picture is drawn. */
  constructor(
    private readonly find: FaceFinder,
    readonly asked: LogFont,
    stretch: number,
  ) {
    const { faceName, height, width, weight, underline, strikeOut, escapement } = asked;
    // Converters from PostScript and the Macintosh put the style in the name.
    const italic = asked.italic !== 0 || /italic|oblique|chancery|corsiva/i.test(faceName);
    this.isBold = weight >= win.FW_SEMIBOLD || /bold|black|heavy|^impact|^chicago/i.test(faceName);
    this.isVertical = faceName.startsWith('@');
    this.look = {
      weight: this.isBold ? win.FW_BOLD : win.FW_NORMAL,
      italic,
      underline,
      strikeOut,
      escapement,
    };
    this.family = familyOf(asked);
    const [own, kin] = [faceName.replace(/^@/, ''), this.family.outlines].map((name) => this.modelOf(name));
    this.kin = kin?.hasSymbols ? undefined : kin;
    this.own = own?.isNamed ? own : this.ownStrikeOrStrokes();

    let { ascent, descent, average } = this.family;
    if (this.own)
      [ascent, descent] = [this.own.metrics.ascent / this.own.em, this.own.metrics.descent / this.own.em];
    if (own?.isNamed) average = Math.max(1, own.metrics.aveCharWidth) / own.emAcross;
    else if (this.isBold) average *= this.family.bolder;
    const cell = Math.max(0.1, ascent + descent);
    this.em = this.own && this.own !== own ? this.own.em : height < 0 ? -height : height / cell;
    this.emAcross = width ? width / average : this.em * stretch;
    [this.ascent, this.descent] = [ascent * this.em, descent * this.em];
  }

  /** `squeeze` narrows or widens another face's outlines. */
  glyphOf(character: Character, squeeze = 1): Glyph {
    const key = `${character.text}${character.code} ${squeeze}`;
    const glyph = this.glyphs.get(key) ?? this.findGlyph(character, squeeze);
    this.glyphs.set(key, glyph);
    return glyph;
  }

  private findGlyph({ text, code, isWide }: Character, squeeze: number): Glyph {
    const { own, family } = this;
    const isSymbol = symbolMapOf(this.asked) === SYMBOL;
    const across = this.emAcross * (isWide || own ? 1 : squeeze * family.narrowing);
    const angle = this.asked.escapement + (this.isVertical && isWide ? 900 : 0);
    const ascii = isSymbol ? code : text.normalize('NFD').charCodeAt(0);
    const usual = across * (isWide ? 1 : usualWidthOf(family, ascii) * (this.isBold ? family.bolder : 1));
    for (const wanted of [text, lookalikeOf(text)]) {
      for (const found of this.candidatesFor(wanted)) {
        const takesByte = found === own ? found.hasSymbols || found.kind !== 'outline' : false;
        const byte = takesByte || (found.hasSymbols && isSymbol) ? code : symbolByteOf(wanted);
        const spelling = (takesByte && !isWide && text !== ' ') || found.hasSymbols ? byte : wanted;
        const measured = spelling === undefined ? undefined : found.measure(spelling);
        if (spelling === undefined || !measured) continue;
        // Times' Greek is narrower than Symbol's, and strikes and strokes have widths of their own altogether.
        const hasOwnRoom =
          found === own || (isSymbol ? !/\p{L}/u.test(text) : found.kind === 'outline' && !isWide);
        if (found.kind !== 'outline')
          return { ...measured, face: found, spelling, room: hasOwnRoom ? measured.advance : usual };
        const room = hasOwnRoom ? (measured.advance * across) / found.emAcross : usual;
        // Turning changes no width, and a map's labels each have an angle of their own.
        const upright = this.sized(found, across, 0).measure(spelling) ?? measured;
        return { ...upright, face: this.sized(found, across, angle), spelling, room };
      }
    }
    const face = this.kin ? this.sized(this.kin, across, angle) : this.plain(family);
    return { face, spelling: UNKNOWN, advance: usual, room: usual };
  }

  /** The best first. */
  private *candidatesFor(text: string): Generator<Face> {
    const { own, kin, asked } = this;
    const symbols = symbolMapOf(asked);
    if (own) yield own;
    if (text === UNKNOWN) return;
    const ours = symbols && !IN_TIMES.test(text) ? this.modelOf(SYMBOLS_FACE) : undefined;
    if (ours?.isNamed) yield ours;
    yield kin ?? this.plain(this.family);
    const symbol = this.modelOf('Symbol');
    yield symbol?.isNamed ? symbol : this.plain(SYMBOLS);
    // Letters that can be read matter more than their style or size.
    if (!symbols) yield this.find({ ...this.look, height: -inPixels(this.em), charSet: asked.charSet });
  }

  private modelOf(faceName: string): Face | undefined {
    const { weight, italic } = this.look;
    const face = this.find({ ...MODEL, faceName, weight, italic, quality: win.PROOF_QUALITY });
    return face.kind === 'outline' ? face : undefined;
  }

  private sized(model: Face, across: number, escapement: number): Face {
    const height = inPixels(this.em);
    // GDI stretches an outline by the ratio of the width to its average, in whole pixels.
    const natural = inPixels((model.metrics.aveCharWidth * height) / model.em);
    const width = inPixels((natural * across * model.em) / (this.em * model.emAcross));
    const size = { height: -height, width: width === natural ? 0 : width, escapement };
    return this.find({ ...model.font.logFont, ...this.look, ...size });
  }

  private plain(family: Family): Face {
    const across = this.emAcross * family.narrowing * (this.isBold ? family.bolder : 1);
    const face = this.plains.get(family) ?? plainFace(this.find, family, this.look, this.em, across);
    this.plains.set(family, face);
    return face;
  }

  /** A strike of a common face must have the very size, since its family's outlines can have any. */
  private ownStrikeOrStrokes(): Face | undefined {
    const { faceName, height, width, escapement } = this.asked;
    // Symbol is nearly always the TrueType one, whose cell is not that of the others.
    if (/^(symbol)?$/i.test(faceName)) return undefined;
    const isCommon = knownFamily(faceName) !== undefined;
    const size = inPixels(Math.abs(height));
    const sizes = { height: Math.sign(height) * size, width: width && inPixels(width) };
    const face = this.find({ ...this.asked, ...sizes, quality: isCommon ? win.PROOF_QUALITY : 0 });
    if (!face.isNamed || face.kind === 'outline') return undefined;
    if (face.kind === 'strokes' || face.hasSymbols) return isCommon && this.kin ? undefined : face;
    const ratio = (height < 0 ? face.em : face.metrics.height) / size;
    return escapement === 0 && (isCommon ? ratio === 1 : isNearInSize(ratio)) ? face : undefined;
  }
}
