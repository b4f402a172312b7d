import { FAR, type Layout, type Spacing } from '../../../drivers/text/layout.js';
import type { Characters, Text } from '../../charsets/text.js';
import type { AbcSpacing } from '../../fontfile/font.js';
import type { GlyphBox } from '../../truetype/scan/fill.js';
import { idBuffer } from '../id-buffer.js';
import { RealizedFont, type FontFacts } from '../realized-font.js';
import type { Rule, TextCall } from '../text-call.js';
import { GlyphCache, UNMEASURED, type GlyphPlan } from './glyph-cache.js';
import type { GlyphMemory } from './glyph-memory.js';
import { composed, SPACE } from './repertoire.js';

export interface OutlinePlan extends GlyphPlan {
  readonly rules: readonly Rule[];
  /** No advance is greater. */
  readonly widest: number;
  /** Whether the driver can make bold. If so, its pixel is in every advance, even where GDI then makes the bold. */
  readonly driverDoubles: boolean;
}

/** With distances, all that a layout needs to know of a character is whether it is the space. */
const BY_DISTANCES: Spacing = { advances: new Int32Array(256), breakChar: SPACE };
const STRING = idBuffer;
let breaks = new Uint8Array(256);
let steps = new Int32Array(256);

/** Goes on with a layout. It calls nothing, so that it runs in registers: true means it met an unmeasured character. */
function placeMeasured(layout: Layout, count: number, advances: Int32Array, extra: number): boolean {
  const { ids, offsets } = STRING;
  const far = FAR | 0;
  const unmeasured = UNMEASURED | 0;
  let offset = layout.total | 0;
  let index = layout.placed | 0;
  count |= 0;
  extra |= 0;
  for (; index < count && offset < far && offset > -far; index++) {
    const id = ids[index];
    const advance = id < advances.length ? advances[id] : unmeasured;
    if (advance === unmeasured) break;
    offsets[index] = offset;
    offset = (offset + advance + extra) | 0;
  }
  layout.placed = index;
  layout.total = offset;
  return index < count && Math.abs(offset) < far;
}

/** A TrueType font: what upright and turned text have in common, which is all but the drawing. */
export abstract class OutlineRealization extends RealizedFont {
  /** Its glyphs are counted apart, since they come as they are drawn. */
  readonly bytes = 4096;
  readonly widest: number;
  readonly cache: GlyphCache;
  /** 1 if bold is simulated. */
  protected readonly bold: number;
  /** 1 if GDI makes it, by drawing the string twice with a character extra that is one greater. */
  protected readonly gdiBold: number;
  /** What bold adds to each step. */
  protected readonly boldStep: number;

  constructor(
    facts: FontFacts,
    readonly plan: OutlinePlan,
    protected readonly memory: GlyphMemory,
  ) {
    super(facts);
    this.widest = plan.widest;
    this.cache = new GlyphCache(plan, memory);
    this.bold = plan.simulated.bold ? 1 : 0;
    this.gdiBold = plan.driverDoubles && !plan.angle.isTurned ? 0 : this.bold;
    this.boldStep = this.gdiBold + (plan.driverDoubles ? this.bold : 0);
  }

  setText(call: TextCall, text: Text): void {
    call.count = this.plan.repertoire.encode(text);
    call.layout.offsets = STRING.offsets;
  }

  charactersOf(text: Text): Characters {
    if (typeof text === 'string') return Uint32Array.from(composed(text), (one) => one.codePointAt(0) ?? 0);
    const { decoder } = this.plan.repertoire;
    if (!decoder) return new Uint8Array(text);
    const codePoints: number[] = [];
    decoder.decode(text, (codePoint) => codePoints.push(codePoint));
    return Uint32Array.from(codePoints);
  }

  missingCharacters(text: string): string[] {
    const { repertoire } = this.plan;
    return [...new Set(composed(text))].filter(
      (character) => repertoire.characterAt(repertoire.idOf(character.codePointAt(0) ?? 0)).missing,
    );
  }

  advanceOf(code: number): number {
    return this.cache.advanceOf(code) + this.bold;
  }

  /** A and C are kept as signed bytes, and B is what they leave. */
  spacingOf(code: number): AbcSpacing {
    const advance = this.cache.advanceOf(code);
    const { left, width } = this.uprightBoxOf(code);
    if (width === 0) return { a: 0, b: 0, c: advance };
    const [a, c] = [left, advance - left - width].map((space) => (space << 24) >> 24);
    return { a, b: advance - a - c, c };
  }

  /** The extent has one bold pixel for each character, even where the steps have two. */
  override measure(call: TextCall): number {
    const { angle, driverDoubles } = this.plan;
    const { total, placed } = this.layOut(call);
    const extent = total - placed * (this.boldStep - this.bold);
    if (!angle.scalesExtents) return extent;
    let advances = driverDoubles ? placed * this.bold : 0;
    for (let index = 0; index < placed; index++) advances += this.cache.advanceOf(STRING.ids[index]);
    return extent - advances + angle.extentOf(advances);
  }

  override alignedWidth(call: TextCall): number {
    return call.distances === null ? this.measure(call) + this.facts.endWidth : this.layOut(call).total;
  }

  /** The glyph's box if the text were not turned. */
  protected abstract uprightBoxOf(id: number): GlyphBox;

  /** To fill the column that drawing twice leaves, GDI's bold first draws a space. This is its width. */
  protected boldSpaceWidth({ mode, output }: TextCall): number {
    return this.cache.advanceOf(SPACE, output.budget) + this.boldStep + mode.charExtra;
  }

  protected place(call: TextCall): void {
    if (call.distances === null && call.mode.tBreakExtra === 0) this.placeEvenly(call);
    else this.placeSpaced(call);
  }

  private placeEvenly({ count, layout, mode, output }: TextCall): void {
    const extra = this.boldStep + mode.charExtra;
    layout.placed = layout.total = 0;
    while (placeMeasured(layout, count, this.cache.advances, extra)) {
      // Making room for an advance may lose the others, so this character is placed here and now.
      const advance = this.cache.advanceOf(STRING.ids[layout.placed], output.budget);
      layout.offsets[layout.placed++] = layout.total;
      layout.total += advance + extra;
    }
  }

  private placeSpaced({ count, layout, mode, distances, output }: TextCall): void {
    if (steps.length < count) [steps, breaks] = [new Int32Array(2 * count), new Uint8Array(2 * count)];
    for (let index = 0; index < count; index++) {
      const id = STRING.ids[index];
      breaks[index] = id === SPACE ? SPACE : 0;
      steps[index] =
        distances === null
          ? this.cache.advanceOf(id, output.budget) + this.boldStep
          : distances[index] + this.gdiBold;
    }
    layout.place(BY_DISTANCES, breaks, count, steps, mode);
  }
}
