import type { TextMetric } from '../../drivers/font-structures.js';
import type { Rect, Size } from '../../drivers/rect.js';
import { enumerateFonts, type FontCallback } from '../fonts/enumerate.js';
import { badArgument, clamp, MAX_WORD, ranged, signedWord } from '../numbers.js';
import { missingCharacters } from '../text/coverage.js';
import { explainFont, type FontExplanation } from '../text/explain.js';
import { extTextOut, measureText, type Text } from '../text/text-out.js';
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

  /** The font's own name; or, if it stands in through a substitute, the name that was asked for. */
  getTextFace(): string {
    return this.canvas.font().facts.faceName;
  }

  /** Each is the extent of that character alone, so it includes the overhang. */
  getCharWidth(first: number, last: number): number[] {
    const { advances, tail } = this.canvas.font().facts;
    return codesBetween(first, last).map((code) => this.mapping.x.lengthToLogical(advances[code] + tail));
  }

  /** An ABC font's spaces, which may have fractions. In any other font A and C are 0. */
  getCharABCWidths(first: number, last: number): Abc[] {
    const font = this.canvas.font();
    const unit = Math.abs(this.mapping.x.windowExt / this.mapping.x.viewportExt);
    return codesBetween(first, last).map((code) => {
      const { a, b, c } = font.spacingOf(code);
      return { a: a * unit, b: b * unit, c: c * unit };
    });
  }

  /** With a name, every font of that face; with null, one font of each face. Returns the last callback's result. */
  enumFonts(faceName: string | null, callback: FontCallback): number {
    if (typeof callback !== 'function') throw badArgument('the callback', 'a function', callback);
    return enumerateFonts(this.canvas.realizer.table, this.canvas.driver, faceName, callback);
  }

  /** Without TrueType, the same as `enumFonts`. */
  enumFontFamilies(faceName: string | null, callback: FontCallback): number {
    return this.enumFonts(faceName, callback);
  }

  /** Not in Windows: every font that the mapper weighed for the selected one, with its penalties. */
  explainFont(): FontExplanation {
    return explainFont(this.canvas);
  }

  /** Not in Windows: the characters of `text` that the selected font has no glyph for, each once. */
  getMissingCharacters(text: string): string[] {
    if (typeof text !== 'string') throw badArgument('text', 'a string', text);
    return missingCharacters(this.canvas.font(), text);
  }
}
