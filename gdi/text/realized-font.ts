import type { TextMetric } from '../../drivers/font-structures.js';
import type { Rect } from '../../drivers/rect.js';
import type { Layout } from '../../drivers/text/layout.js';
import { encoderFor, type Encoder } from '../charsets/encoder.js';
import type { Characters, Text } from '../charsets/text.js';
import type { AbcSpacing } from '../fontfile/font.js';
import type { TableEntry } from '../fonts/entry.js';
import type { Simulations } from '../fonts/metrics.js';
import type { Rule, TextCall } from './text-call.js';

export interface FontIdentity {
  /** What `getTextFace` answers. */
  readonly faceName: string;
  readonly codePage: number;
  readonly missingChar: number;
  /** Absent for a device font. */
  readonly source?: TableEntry;
}

/** What every kind of font knows once it is realized. Lengths are in pixels. */
export interface FontFacts extends FontIdentity {
  readonly metrics: TextMetric;
  /** The styles that GDI is to add, rather than the font or the driver. */
  readonly simulated: Simulations;
  /** What a string's width has beyond the sum of its steps: the overhang of simulated bold and italic. */
  readonly endWidth: number;
  /** How far ink, background or an underline may lie outside the cells, on any side. */
  readonly margin: number;
}

/**
 * Where the underline and strikeout go in a font that does not say. Recorded for strikes; our choice for the others.
 */
export function defaultRules({
  height,
  ascent,
  internalLeading,
}: TextMetric): Record<'underline' | 'strikeOut', Rule> {
  const thickness = Math.max(1, Math.floor(height / 12));
  const middle = Math.floor((2 * ascent + internalLeading) / 3);
  return {
    underline: { top: ascent + 1, thickness },
    strikeOut: { top: middle - (thickness >> 1), thickness },
  };
}

/** Those that GDI is to draw. */
export const rulesToDraw = ({ simulated, metrics }: FontFacts, rules = defaultRules(metrics)): Rule[] => [
  ...(simulated.underline ? [rules.underline] : []),
  ...(simulated.strikeOut ? [rules.strikeOut] : []),
];

/** How far an underline may fall below the cell. Our choice is to draw it there. */
export const ruleMargin = ({ ascent, height }: TextMetric): number =>
  Math.max(0, ascent - height) + Math.floor(height / 12) + 2;

/** A logical font, made ready for one kind of driver. */
export abstract class RealizedFont {
  /** Roughly how much memory it may come to hold. */
  abstract readonly bytes: number;
  /** No advance is greater. */
  abstract readonly widest: number;

  constructor(readonly facts: FontFacts) {}

  get encoder(): Encoder {
    return encoderFor(this.facts.codePage);
  }

  /** Whether the string goes at an angle, and so may be anywhere. */
  get isTurned(): boolean {
    return false;
  }

  /** Whether `ETO_CLIPPED` confines its text. */
  get obeysClipRect(): boolean {
    return true;
  }

  /** Puts the text's characters into the call, and counts them. */
  abstract setText(call: TextCall, text: Text): void;

  /** The text as a list that may be cut between any two entries. It is a copy. */
  abstract charactersOf(text: Text): Characters;

  /** The characters of `text` for which there is no glyph, each once. */
  abstract missingCharacters(text: string): string[];

  /** Of the byte `code`, with what simulated bold adds to it. */
  abstract advanceOf(code: number): number;

  /** Of the byte `code`, fractions included. */
  abstract spacingOf(code: number): AbcSpacing;

  /** Draws the rectangle, the background, the glyphs and the rules, as far as they lie in `clip`. */
  abstract draw(call: TextCall, clip: Rect): void;

  /** Fills in the call's layout. */
  protected abstract place(call: TextCall): void;

  /** The width by which a string is aligned. */
  alignedWidth(call: TextCall): number {
    return this.layOut(call).total + this.facts.endWidth;
  }

  /** For `getTextExtent`, which adds the end width. */
  measure(call: TextCall): number {
    return this.layOut(call).total;
  }

  /** The move on the device that a length along the baseline makes. */
  moveAlong(length: number): readonly [number, number] {
    return [length, 0];
  }

  layOut(call: TextCall): Layout {
    if (!call.laidOut) this.place(call);
    call.laidOut = true;
    return call.layout;
  }
}
