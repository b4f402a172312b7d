import type { Rect } from '../../drivers/rect.js';
import { FIXED_ONE } from '../fontfile/fnt/format.js';
import type { AbcSpacing, RasterFont, RasterGlyph } from '../fontfile/font.js';
import { forEachInk, type GlyphStyle } from '../fonts/image.js';
import { THROUGH_PALETTE } from '../graphics/colors.js';
import type { ByteFontFacts } from './byte-font.js';
import { placer } from './glyph-placer.js';
import { RasterRealization, type RasterPlan } from './raster-font.js';
import type { TextCall } from './text-call.js';

/** A glyph's spaces in pixels, fractions included. */
export function spacingIn({ width, spacing }: RasterGlyph, across: number): AbcSpacing {
  if (!spacing) return { a: 0, b: width * across, c: 0 };
  const pixels = (fixed: number): number => (fixed * across) / FIXED_ONE;
  return { a: pixels(spacing.a), b: pixels(spacing.b), c: pixels(spacing.c) };
}

export const advanceOf = ({ a, b, c }: AbcSpacing): number => Math.max(0, a + b + c);

/**
 * A 3.0 font with colours or with ABC spaces: room before (A) and after (C) each glyph's bitmap (B). Microsoft
 * specified these, but no driver of Windows 3.1 drew them, so the rules are our choice. GDI places each glyph, and
 * paints the colours.
 */
export class AbcRealization extends RasterRealization {
  private readonly spacings: AbcSpacing[];
  /** What rounding took from each advance. */
  private readonly remainders: number[];

  constructor(
    facts: ByteFontFacts,
    plan: RasterPlan,
    private readonly font: RasterFont,
    /** For each of the 256 codes. */
    private readonly glyphs: readonly RasterGlyph[],
    private readonly style: GlyphStyle,
  ) {
    super(facts, plan);
    this.spacings = glyphs.map((glyph) => spacingIn(glyph, style.across));
    this.remainders = this.spacings.map((spacing) => advanceOf(spacing) - Math.round(advanceOf(spacing)));
  }

  override spacingOf(code: number): AbcSpacing {
    return { ...this.spacings[code], b: this.spacings[code].b + this.plan.bold };
  }

  override measure(call: TextCall): number {
    return this.layOut(call).total;
  }

  override draw(call: TextCall, clip: Rect): void {
    this.simulate(call, clip);
    this.finish(call, clip);
  }

  protected override place(call: TextCall): void {
    super.place(call);
    if (call.distances !== null) return;
    let drift = 0;
    for (let index = 0; index < call.layout.placed; index++) drift += this.remainders[call.codes[index]];
    call.layout.total += Math.round(drift);
  }

  protected override drawGlyphs(call: TextCall, clip: Rect, x: number): void {
    const { offsets, placed } = this.layOut(call);
    // Fractions add up, and are rounded only where a glyph is put down.
    let drift = 0;
    placer.begin(call, clip);
    for (let index = 0; index < placed; index++) {
      const code = call.codes[index];
      const left = x + offsets[index] + Math.round(drift + this.spacings[code].a);
      if (this.glyphs[code].colors) this.paintGlyph(call, clip, left - call.x, this.glyphs[code]);
      else placer.put(this, code, left, call.y);
      if (call.distances === null) drift += this.remainders[code];
    }
    placer.end();
  }

  private paintGlyph(call: TextCall, clip: Rect, x: number, glyph: RasterGlyph): void {
    const { across, smear, lean } = this.style;
    if (call.x + x >= clip.right || call.x + x + glyph.width * across + smear + lean <= clip.left) return;
    forEachInk(glyph, this.font.pixHeight, this.style, (left, right, row, source) => {
      const pixel = call.colors.pixelOf(THROUGH_PALETTE | (glyph.colors?.[source] ?? 0));
      call.fill(clip, x + left, row, x + right, row + 1, pixel);
    });
  }
}
