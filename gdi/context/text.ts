import type { TextMetric } from '../../drivers/font-structures.js';
import type { Rect, Size } from '../../drivers/rect.js';
import type { Text } from '../charsets/text.js';
import { enumerateFonts, type FontCallback, type FontFamilyCallback } from '../fonts/enumerate.js';
import { badArgument, clamp, MAX_WORD, ranged, signedWord } from '../numbers.js';
import { explainFont, type FontExplanation } from '../text/explain.js';
import { fontData, kerningPairs, outlineTextMetrics } from '../text/outline/font-queries.js';
import type { KerningPair, OutlineTextMetric } from '../text/outline/font-queries.js';
import {
  glyphOutline,
  IDENTITY,
  type GlyphMatrix,
  type GlyphOutline,
} from '../text/outline/glyph-outline.js';
import { OutlineRealization } from '../text/outline/outline-font.js';
import { extTextOut, measureText } from '../text/text-out.js';
import { checkTextAlign } from './arguments.js';
import { CoordinateCalls } from './coordinates.js';

/** The room before, of and after a glyph. */
export interface Abc {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

function codesBetween(first: number, last: number): number[] {
  const length = ranged(last, 'the last code', 0, 255) - ranged(first, 'the first code', 0, 255) + 1;
  return Array.from({ length }, (_, index) => first + index);
}

/** GDI's text calls. */
export abstract class TextCalls extends CoordinateCalls {
  /** @internal How the context's font is drawn, if it is an outline. */
  static outlineOf(dc: TextCalls): OutlineRealization | null {
    return dc.askOutline((font) => font);
  }

  textOut(x: number, y: number, text: Text): void {
    extTextOut(this.canvas, x, y, 0, null, text, null);
  }

  /**
   * `ETO_OPAQUE` fills `rect` first and `ETO_CLIPPED` confines the text to it.
   * `distances` has one entry for each character drawn, to use in place of its width.
   */
  extTextOut(
    x: number,
    y: number,
    options: number,
    rect: Readonly<Rect> | null,
    text: Text,
    distances: ArrayLike<number> | null = null,
  ): void {
    extTextOut(this.canvas, x, y, options, rect, text, distances);
  }

  getTextAlign(): number {
    return this.canvas.state.textAlign;
  }

  /** `TA_` flags. */
  setTextAlign(align: number): number {
    return this.exchange('textAlign', checkTextAlign(align));
  }

  getTextCharacterExtra(): number {
    return this.canvas.state.charExtra;
  }

  setTextCharacterExtra(extra: number): number {
    const old = this.exchange('charExtra', signedWord(extra, 'the character extra'));
    this.canvas.setMapping(this.mapping);
    return old;
  }

  /** Shares `extra` among the next `breakCount` spaces, and goes on so until it is set to 0. */
  setTextJustification(extra: number, breakCount: number): void {
    const { mode } = this.canvas.state;
    const total = clamp(this.mapping.x.lengthToDevice(signedWord(extra, 'the extra')), MAX_WORD);
    const count = Math.max(0, signedWord(breakCount, 'the break count'));
    mode.tBreakExtra = count && total;
    mode.breakCount = count;
    mode.breakExtra = count && (total / count) | 0;
    mode.breakRem = count && total - mode.breakExtra * count;
    mode.breakErr = (count >> 1) + 1;
  }

  /** It counts character extra, justification and overhang. Empty text measures 0 by 0. */
  getTextExtent(text: Text): Size {
    const width = measureText(this.canvas, text);
    const height = text.length === 0 ? 0 : this.canvas.font().facts.metrics.height;
    return { cx: this.mapping.x.lengthToLogical(width), cy: this.mapping.y.lengthToLogical(height) };
  }

  getTextMetrics(): TextMetric {
    const { metrics } = this.canvas.font().facts;
    const { x, y } = this.mapping;
    return {
      ...metrics,
      height: y.lengthToLogical(metrics.height),
      ascent: y.lengthToLogical(metrics.ascent),
      descent: y.lengthToLogical(metrics.descent),
      internalLeading: y.lengthToLogical(metrics.internalLeading),
      externalLeading: y.lengthToLogical(metrics.externalLeading),
      aveCharWidth: x.lengthToLogical(metrics.aveCharWidth),
      maxCharWidth: x.lengthToLogical(metrics.maxCharWidth),
      overhang: x.lengthToLogical(metrics.overhang),
    };
  }

  /** The font's own name; or, if a strike or stroke font stands in through a substitute, the name that was asked for. */
  getTextFace(): string {
    return this.canvas.font().facts.faceName;
  }

  /** Each is the extent of that character alone, so it includes the overhang. */
  getCharWidth(first: number, last: number): number[] {
    const font = this.canvas.font();
    const { endWidth } = font.facts;
    return codesBetween(first, last).map((code) =>
      this.mapping.x.lengthToLogical(font.advanceOf(code) + endWidth),
    );
  }

  /** An outline's spaces, or an ABC font's, which may have fractions. In any other font A and C are 0. */
  getCharABCWidths(first: number, last: number): Abc[] {
    const font = this.canvas.font();
    const { x } = this.mapping;
    const unit = Math.abs(x.windowExt / x.viewportExt);
    const toLogical = (length: number): number =>
      font instanceof OutlineRealization ? x.lengthToLogical(length) : length * unit;
    return codesBetween(first, last).map((code) => {
      const { a, b, c } = font.spacingOf(code);
      return { a: toLogical(a), b: toLogical(b), c: toLogical(c) };
    });
  }

  /** Null unless the selected font is an outline, as with the two calls below. */
  getOutlineTextMetrics(): OutlineTextMetric | null {
    return this.askOutline(({ plan }) => outlineTextMetrics(plan, this.getTextMetrics(), this.mapping));
  }

  /** One glyph, named by its byte or its character, in one of the `GGO_` formats. It is upright and in pixels. */
  getGlyphOutline(
    character: number | string,
    format: number,
    matrix: GlyphMatrix = IDENTITY,
  ): GlyphOutline | null {
    return this.askOutline((font) => glyphOutline(font, character, format, matrix));
  }

  /** The bytes of a table such as "head", or with null of the whole file. Null too if there are none at `offset`. */
  getFontData(table: string | null = null, offset = 0, size = Infinity): Uint8Array | null {
    return this.askOutline(({ plan }) => fontData(plan, table, offset, size));
  }

  /** An outline's pairs of bytes; other fonts have none. GDI never kerns: add them to `extTextOut`'s distances. */
  getKerningPairs(): KerningPair[] {
    return this.askOutline(({ plan }) => kerningPairs(plan, this.mapping)) ?? [];
  }

  /** With a name, every font of that face; with null, one font of each face. Returns the last callback's result. */
  enumFonts(faceName: string | null, callback: FontCallback): number {
    return this.enumerate(faceName, false, callback);
  }

  /** As `enumFonts`, but it tells more of an outline, and lists all its styles under the family's name. */
  enumFontFamilies(faceName: string | null, callback: FontFamilyCallback): number {
    return this.enumerate(faceName, true, callback);
  }

  /** Not in Windows: every font that the mapper weighed for the selected one, with its penalties. */
  explainFont(): FontExplanation {
    const { canvas } = this;
    return explainFont(canvas.font(), canvas.fontRequest(), canvas.realizer, canvas.driver.info);
  }

  /** Not in Windows: the characters of `text` that the selected font has no glyph for, each once. */
  getMissingCharacters(text: string): string[] {
    if (typeof text !== 'string') throw badArgument('text', 'a string', text);
    return this.canvas.font().missingCharacters(text);
  }

  private askOutline<Answer>(ask: (font: OutlineRealization) => Answer): Answer | null {
    const font = this.canvas.font();
    return font instanceof OutlineRealization ? ask(font) : null;
  }

  private enumerate(faceName: string | null, byFamily: boolean, callback: FontFamilyCallback): number {
    if (typeof callback !== 'function') throw badArgument('the callback', 'a function', callback);
    if (faceName && typeof faceName !== 'string')
      throw badArgument('the face name', 'a string or null', faceName);
    return enumerateFonts(this.canvas.realizer.table, this.canvas.driver, faceName, byFamily, callback);
  }
}
