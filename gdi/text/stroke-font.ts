// Text in a stroke font, whose glyphs are thin lines. Each recording of vector text has one upright character. So the
// spacing, background, underline and turning are our choice: as for strikes, or for turned TrueType text.

import { OPAQUE } from '../../drivers/driver.js';
import type { GdiInfo } from '../../drivers/gdi-info.js';
import type { Rect } from '../../drivers/rect.js';
import { ROP_PATTERN } from '../../drivers/rop.js';
import type { Path } from '../graphics/polygon.js';
import { clamp, MAX_COORDINATE, roundAway } from '../numbers.js';
import { ByteFont, type ByteFontFacts } from './byte-font.js';
import { solidPen, type TextCall } from './text-call.js';

/**
 * A rotation by `escapement`, in tenths of a degree anticlockwise. It allows for pixels that are not square, so that
 * letters keep their shape on the screen.
 */
export class Turn {
  readonly upright: boolean;
  private readonly cos: number;
  private readonly sin: number;
  private readonly aspect: number;

  constructor(escapement: number, info: Pick<GdiInfo, 'aspectX' | 'aspectY'>) {
    // Rounded, so that a sine of exactly one half is not a hair under it.
    const exact = (value: number): number => Math.round(value * 2 ** 40) / 2 ** 40;
    this.upright = escapement % 3600 === 0;
    this.cos = exact(Math.cos((escapement * Math.PI) / 1800));
    this.sin = exact(Math.sin((escapement * Math.PI) / 1800));
    this.aspect = info.aspectY / info.aspectX;
  }

  x(along: number, down: number): number {
    return this.upright
      ? along
      : clamp(roundAway(along * this.cos + down * this.sin * this.aspect), MAX_COORDINATE);
  }

  y(along: number, down: number): number {
    return this.upright
      ? down
      : clamp(roundAway(down * this.cos - (along * this.sin) / this.aspect), MAX_COORDINATE);
  }
}

export interface StrokePlan {
  /** A glyph's runs in pixels, upright, from its cell's top left. */
  readonly runsOf: (code: number) => readonly Path[];
  /** Bold draws each run again at every offset up to this. */
  readonly smear: number;
  readonly turn: Turn;
}

/** A vector font: GDI plays its strokes to the driver as polylines. */
export class StrokeRealization extends ByteFont {
  readonly bytes = 128 * 1024;
  /** By code, each of a glyph's polylines, with an array of the same length to hold its points on the device. */
  private readonly glyphs = new Map<number, { run: Path; placed: number[] }[]>();
  private pen = solidPen(0);

  constructor(
    facts: ByteFontFacts,
    private readonly plan: StrokePlan,
  ) {
    super(facts);
  }

  override get isTurned(): boolean {
    return !this.plan.turn.upright;
  }

  override moveAlong(length: number): readonly [number, number] {
    return [this.plan.turn.x(length, 0), this.plan.turn.y(length, 0)];
  }

  draw(call: TextCall, clip: Rect): void {
    const { offsets, placed, total } = this.layOut(call);
    const { turn } = this.plan;
    const { margin, endWidth, metrics } = this.facts;
    if (this.pen.pixel !== call.mode.textColor) this.pen = solidPen(call.mode.textColor);
    call.fillOpaqueRect(clip);
    if (call.mode.bkMode === OPAQUE) this.drawBackground(call, clip, total + endWidth);

    const [left, top] = [this.cornerX(call), this.cornerY(call)];
    // Twice over, since turning may stretch a length by the pixels' aspect.
    const radius = 2 * (this.widest + metrics.height + margin);
    for (let index = 0; index < placed; index++) {
      const x = left + turn.x(offsets[index], 0);
      const y = top + turn.y(offsets[index], 0);
      const near =
        x + radius > clip.left &&
        x - radius < clip.right &&
        y + radius > clip.top &&
        y - radius < clip.bottom;
      if (near) this.drawGlyph(call, clip, x, y, call.codes[index]);
    }
    this.drawRules(call, clip, total);
  }

  /**
   * Our choice: a glyph never starts left of the one before, as GDI is known to rule wherever it spaces text itself.
   */
  protected override place(call: TextCall): void {
    super.place(call);
    const { layout } = call;
    if (!layout.goesBack) return;
    let regained = 0;
    for (let index = 1; index < layout.placed; index++) {
      regained = Math.max(regained, layout.offsets[index - 1] - layout.offsets[index]);
      layout.offsets[index] += regained;
    }
    layout.total += regained;
  }

  private drawRules(call: TextCall, clip: Rect, width: number): void {
    if (!this.isTurned) return call.fillRules(clip, this.rules, width);
    for (const { top, thickness } of this.rules) {
      for (let row = top; row < top + thickness; row++) {
        const line = this.turned(call, [0, row, width, row]);
        call.output.polylineWithin(clip, call.bounds, line, this.pen, ROP_PATTERN);
      }
    }
  }

  private drawGlyph(call: TextCall, clip: Rect, x: number, y: number, code: number): void {
    let runs = this.glyphs.get(code);
    if (!runs)
      this.glyphs.set(code, (runs = this.plan.runsOf(code).map((run) => ({ run, placed: [...run] }))));
    for (const { run, placed } of runs) {
      for (let offset = 0; offset <= this.plan.smear; offset++) {
        this.placePath(run, x, y, offset, placed);
        call.output.polylineWithin(clip, call.bounds, placed, this.pen, ROP_PATTERN);
      }
    }
  }

  private drawBackground(call: TextCall, clip: Rect, width: number): void {
    const { height } = this.facts.metrics;
    const pixel = call.mode.bkColor;
    if (!this.isTurned) return call.fill(clip, 0, 0, width, height, pixel);
    call.fillPolygon(clip, this.turned(call, [0, 0, width, 0, width, height, 0, height]), pixel);
  }

  private cornerX({ x, y, originX, originY }: TextCall): number {
    return originX + this.plan.turn.x(x - originX, y - originY);
  }

  private cornerY({ x, y, originX, originY }: TextCall): number {
    return originY + this.plan.turn.y(x - originX, y - originY);
  }

  private turned(call: TextCall, path: Path): number[] {
    return this.placePath(path, this.cornerX(call), this.cornerY(call), 0, []);
  }

  private placePath(path: Path, x: number, y: number, offset: number, into: number[]): number[] {
    const { turn } = this.plan;
    for (let at = 0; at < path.length; at += 2) {
      into[at] = x + turn.x(path[at] + offset, path[at + 1]);
      into[at + 1] = y + turn.y(path[at] + offset, path[at + 1]);
    }
    return into;
  }
}
