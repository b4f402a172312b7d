import type { OutlineSize } from '../../fonts/outline-size.js';
import { mulDiv } from '../../numbers.js';
import { GlyphScaler } from '../../truetype/hinting/scaler.js';
import type { TrueTypeFont } from '../../truetype/tables/font.js';
import type { Angle } from './angle.js';

/** One TrueType font at one size: its advances, and the scalers that fit its glyphs. */
export class SizedFont {
  /** Gives the glyphs that are drawn, turned and slanted. */
  readonly drawn: GlyphScaler;
  /** Gives the advances. It is the same one unless the glyphs are turned or slanted. */
  readonly upright: GlyphScaler;
  private readonly deviceWidths: Uint8Array | undefined;

  constructor(
    private readonly font: TrueTypeFont,
    private readonly size: OutlineSize,
    angle: Angle,
    private readonly slanted: boolean,
    /** 1 if a borrowed font must be made bold to go with the selected one. */
    readonly smear: number,
  ) {
    const { ppem, xppem } = size;
    this.upright = new GlyphScaler(font, [xppem, 0, 0, ppem]);
    this.drawn =
      slanted || angle.isTurned ? new GlyphScaler(font, angle.matrixFor(size, slanted)) : this.upright;
    this.deviceWidths = xppem === ppem ? font.deviceWidths(ppem) : undefined;
  }

  /**
   * The advance, if it can be had without fitting the glyph. The font's tables are more than a short cut: they give
   * other numbers than its programs do, and Windows' are the tables'.
   */
  listedAdvance(glyph: number): number | undefined {
    const { font } = this;
    const { ppem, xppem } = this.size;
    const em = font.head.unitsPerEm;
    const design = font.advanceWidth(glyph);
    if (this.slanted) {
      const in64ths = (units: number): number => Math.round((units * xppem * 64) / em);
      const pen = font.penPosition(glyph);
      return Math.floor((in64ths(pen + design) - in64ths(pen) + 32) / 64);
    }
    if (this.deviceWidths) return this.deviceWidths[glyph];
    const isLinear =
      xppem === 0 || ppem >= (font.linearThreshold(glyph) ?? Infinity) || !font.hasOutline(glyph);
    return isLinear ? mulDiv(design, xppem, em) : undefined;
  }
}
