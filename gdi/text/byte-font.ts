import type { Spacing } from '../../drivers/text/layout.js';
import { CodeBuffer, type Encoder } from '../charsets/encoder.js';
import type { Text } from '../charsets/text.js';
import type { AbcSpacing } from '../fontfile/font.js';
import { missingCharacters } from './coverage.js';
import { RealizedFont, rulesToDraw, type FontFacts } from './realized-font.js';
import type { Rule, TextCall } from './text-call.js';

export interface ByteFontFacts extends FontFacts {
  /** For each of the 256 codes. */
  readonly advances: Int32Array;
}

const buffer = new CodeBuffer();

/** A font with a glyph for each byte and no others: a strike, a stroke font or a device's own. */
export abstract class ByteFont extends RealizedFont implements Spacing {
  readonly advances: Int32Array;
  readonly breakChar: number;
  readonly widest: number;
  protected readonly rules: readonly Rule[];
  private readonly toBytes: Encoder;

  constructor(facts: ByteFontFacts) {
    super(facts);
    this.advances = facts.advances;
    this.breakChar = facts.metrics.breakChar;
    this.widest = Math.max(...facts.advances);
    this.rules = rulesToDraw(facts);
    this.toBytes = this.encoder;
  }

  setText(call: TextCall, text: Text): void {
    const isString = typeof text === 'string';
    call.count = isString ? this.toBytes.encode(text, buffer, this.facts.missingChar) : text.length;
    call.codes = isString ? buffer.codes : text;
  }

  charactersOf(text: Text): Uint8Array {
    if (typeof text !== 'string') return new Uint8Array(text);
    const count = this.toBytes.encode(text, buffer, this.facts.missingChar);
    return buffer.codes.slice(0, count);
  }

  missingCharacters(text: string): string[] {
    return missingCharacters(this, text);
  }

  advanceOf(code: number): number {
    return this.advances[code];
  }

  spacingOf(code: number): AbcSpacing {
    return { a: 0, b: this.advances[code], c: 0 };
  }

  protected place({ layout, codes, count, distances, mode }: TextCall): void {
    layout.place(this, codes, count, distances, mode);
  }
}
