import { Allowance } from '../allowance.js';
import { MAX_CELLS, MAX_HEAVY_SIZES, MAX_PROGRAM_BYTES, MAX_TWILIGHT_POINTS } from '../limits.js';
import type { FontFile } from '../tables/directory.js';
import type { TrueTypeFont } from '../tables/font.js';
import { GlyphReader, type Glyph } from '../tables/glyf.js';
import type { Machine } from './machine.js';
import { NO_DEFINITIONS, Program, type Definitions } from './program.js';
import { runProgram } from './run.js';

/** Something large that can be made again. */
interface Forgettable {
  forget(): void;
}

/** Time and memory are bounded for a whole file, so that a collection of many fonts gets no more than one font. */
interface FileShare {
  readonly allowance: Allowance;
  readonly glyphs: GlyphReader;
  readonly heavySizes: Forgettable[];
}

const shares = new WeakMap<FontFile, FileShare>();
const hintedFonts = new WeakMap<TrueTypeFont, HintedFont>();

/** What all the sizes of a font share. */
export class HintedFont {
  readonly allowance: Allowance;
  /** In font units. */
  readonly controlValues: Int16Array;
  readonly storageCount: number;
  readonly twilightCount: number;
  readonly prep: Program;
  private readonly share: FileShare;
  private readonly fpgm: Program;
  private readonly fpgmOnlyDefines: boolean;
  private definitions: Definitions | undefined;

  static of(font: TrueTypeFont): HintedFont {
    const hinted = hintedFonts.get(font) ?? new HintedFont(font);
    hintedFonts.set(font, hinted);
    return hinted;
  }

  private constructor(readonly font: TrueTypeFont) {
    const { tables, maxp } = font;
    this.share = shares.get(tables.file) ?? {
      allowance: new Allowance(),
      glyphs: new GlyphReader(),
      heavySizes: [],
    };
    shares.set(tables.file, this.share);
    this.allowance = this.share.allowance;
    const cvt = tables.view('cvt ');
    this.controlValues = new Int16Array(Math.min(cvt.length >> 1, MAX_CELLS)).map((_, at) => cvt.i16(2 * at));
    this.storageCount = Math.min(maxp.maxStorage, MAX_CELLS);
    this.twilightCount = Math.min(maxp.maxTwilightPoints, MAX_TWILIGHT_POINTS);
    [this.fpgm, this.prep] = [tables.view('fpgm'), tables.view('prep')].map(
      (table) => new Program(table.bytes(0, Math.min(table.length, MAX_PROGRAM_BYTES)), true),
    );
    this.fpgmOnlyDefines = this.fpgm.onlyDefines();
  }

  glyph(number: number): Glyph {
    return this.share.glyphs.glyph(this.font, number);
  }

  addHeavySize(size: Forgettable): void {
    const { heavySizes } = this.share;
    if (heavySizes.push(size) > MAX_HEAVY_SIZES) heavySizes.shift()?.forget();
  }

  /** How many functions a size would hold that the other sizes do not share. */
  countUnshared(definitions: Definitions): number {
    return definitions === this.definitions ? 0 : definitions.functions.length;
  }

  /** Windows runs `fpgm` for each size. Once is the same, if all that it does is define functions. */
  defineFunctions(m: Machine): void {
    m.definitions = this.definitions ?? NO_DEFINITIONS;
    if (this.definitions) return;
    runProgram(m, this.fpgm);
    if (this.fpgmOnlyDefines) this.definitions = m.definitions;
  }
}
