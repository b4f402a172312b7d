import type { TextMetric } from '../../drivers/font-structures.js';
import type { Rect } from '../../drivers/rect.js';
import type { Layout, Spacing } from '../../drivers/text/layout.js';
import { encoderFor, type Encoder } from '../charsets/encoder.js';
import type { AbcSpacing } from '../fontfile/font.js';
import type { FontEntry } from '../fonts/entry.js';
import type { Simulations } from '../fonts/metrics.js';
import type { TextCall } from './text-call.js';

export interface FontIdentity {
  /** What `getTextFace` answers. */
  readonly faceName: string;
  readonly codePage: number;
  readonly missingChar: number;
  /** Absent for a device font. */
  readonly source?: FontEntry;
}

/** What every kind of font knows once it is realized. Lengths are in pixels. */
export interface FontFacts extends FontIdentity {
  readonly metrics: TextMetric;
  /** The styles that GDI is to add, rather than the font or the driver. */
  readonly simulated: Simulations;
  /** For each of the 256 codes. */
  readonly advances: Int32Array;
  /** What a string's extent has beyond its steps. */
  readonly tail: number;
  /** How far ink, ground or rules may lie outside the cells, on any side. */
  readonly reach: number;
}

/** A logical font, made ready for one kind of driver. */
export abstract class RealizedFont implements Spacing {
  readonly advances: Int32Array;
  readonly breakChar: number;
  readonly widest: number;
  readonly encoder: Encoder;
  /** Roughly how much memory it may come to hold. */
  abstract readonly bytes: number;

  constructor(readonly facts: FontFacts) {
    this.advances = facts.advances;
    this.breakChar = facts.metrics.breakChar;
    this.widest = Math.max(...facts.advances);
    this.encoder = encoderFor(facts.codePage);
  }

  /** Draws the rectangle, the ground, the glyphs and the rules, as far as they lie in `clip`. */
  abstract draw(call: TextCall, clip: Rect): void;

  /** The width by which a string is aligned, less the tail. */
  runOf(call: TextCall): number {
    return this.layOut(call).total;
  }

  /** The sum of the steps, for `getTextExtent`. */
  measure(call: TextCall): number {
    return this.layOut(call).total;
  }

  /** Whether the string goes at an angle, and so may be anywhere. */
  get isTurned(): boolean {
    return false;
  }

  /** The move on the device that a length along the baseline makes. */
  moveAlong(length: number): readonly [number, number] {
    return [length, 0];
  }

  /** In pixels, fractions included. */
  spacingOf(code: number): AbcSpacing {
    return { a: 0, b: this.advances[code], c: 0 };
  }

  layOut(call: TextCall): Layout {
    if (!call.laidOut) this.place(call);
    call.laidOut = true;
    return call.layout;
  }

  protected place({ layout, codes, count, distances, mode }: TextCall): void {
    layout.place(this, codes, count, distances, mode);
  }

  protected drawRules(call: TextCall, clip: Rect, width: number): void {
    const { metrics, simulated } = this.facts;
    const thickness = Math.max(1, Math.floor(metrics.height / 12));
    if (simulated.underline) this.drawRule(call, clip, metrics.ascent + 1, thickness, width);
    if (!simulated.strikeOut) return;
    const middle = Math.floor((2 * metrics.ascent + metrics.internalLeading) / 3);
    this.drawRule(call, clip, middle - (thickness >> 1), thickness, width);
  }

  protected drawRule(call: TextCall, clip: Rect, top: number, thickness: number, width: number): void {
    call.fill(clip, 0, top, width, top + thickness, call.mode.textColor);
  }
}

/** An underline may fall below a shallow cell. */
export const ruleReach = ({ ascent, height }: TextMetric): number =>
  Math.max(0, ascent - height) + Math.floor(height / 12) + 2;
