import { OPAQUE } from '../../../drivers/driver.js';
import { makeRect, setRect, type Rect } from '../../../drivers/rect.js';
import type { Text } from '../../charsets/text.js';
import type { GlyphBox } from '../../truetype/scan/fill.js';
import { placer } from '../glyph-placer.js';
import { idBuffer } from '../id-buffer.js';
import type { TextCall } from '../text-call.js';
import type { AsciiRun } from './ascii-run.js';
import { drawGlyph } from './draw-glyph.js';
import { OutlineRealization } from './outline-font.js';

/** Left of every column. */
const NOWHERE = -0x40000000;

const narrowed = makeRect();

/** TrueType text along a row. The rules for its background and for the end of bold text are recorded on the VGA. */
export class UprightRealization extends OutlineRealization {
  /** The present string's glyphs, if they were gathered as it was read. */
  private gathered: AsciiRun | null = null;

  override setText(call: TextCall, text: Text): void {
    const { ascii } = this.cache;
    const { mode, layout } = call;
    const isPlain = typeof text === 'string' && mode.tBreakExtra === 0;
    call.laidOut = isPlain && ascii.gather(text, this.boldStep + mode.charExtra, layout);
    this.gathered = call.laidOut ? ascii : null;
    if (!call.laidOut) return super.setText(call, text);
    call.count = text.length;
    layout.offsets = idBuffer.offsets;
  }

  draw(call: TextCall, clip: Rect): void {
    const { placed, total } = this.layOut(call);
    call.fillOpaqueRect(clip);
    const backgroundEnd = call.mode.bkMode === OPAQUE ? this.drawBackground(call, clip) : NOWHERE;
    if (this.bold > this.gdiBold) {
      this.drawGlyphs(call, clip, 0, placed - 1);
      this.drawGlyphs(call, this.clipForLastBold(call, clip, backgroundEnd), placed - 1, placed);
    } else if (this.gathered !== null && call.distances === null) {
      this.drawGathered(call, clip, this.gathered);
    } else {
      this.drawGlyphs(call, clip, 0, placed);
    }
    call.fillRules(clip, this.plan.rules, total);
  }

  protected uprightBoxOf(id: number): GlyphBox {
    return this.cache.glyphOf(id);
  }

  private drawGathered(call: TextCall, clip: Rect, { sheet, count, firstX }: AsciiRun): void {
    if (sheet === null || count === 0) return;
    placer.begin(call, clip);
    placer.putGathered(sheet, count, call.x + firstX, call.y + this.facts.metrics.ascent);
    placer.end();
  }

  private drawGlyphs(call: TextCall, clip: Rect, first: number, end: number): void {
    const { cache } = this;
    const { x } = call;
    const { ids } = idBuffer;
    const { offsets } = call.layout;
    const { budget } = call.output;
    const baseline = call.y + this.facts.metrics.ascent;
    placer.begin(call, clip);
    for (let index = first; index < end; index = placer.putRun(call, index + 1, end, cache.packed))
      drawGlyph(cache, cache.glyphOf(ids[index], budget), (x + offsets[index]) | 0, baseline, call, clip);
    placer.end();
  }

  /** It covers the steps and the ink, or after `ETO_OPAQUE` the ink alone. Returns its right edge, from `call.x`. */
  private drawBackground(call: TextCall, clip: Rect): number {
    const { cache, gdiBold } = this;
    const { mode, output } = call;
    const { ids } = idBuffer;
    const { offsets, placed, total } = call.layout;
    const { height } = this.facts.metrics;
    let left = cache.glyphOf(ids[0], output.budget).left;
    let right = NOWHERE;
    // Where no step goes back, only the last few glyphs can end furthest right.
    const goesOn = call.distances === null && mode.charExtra >= 0 && mode.tBreakExtra >= 0;
    for (let index = placed - 1; index >= 0 && !(goesOn && offsets[index] + this.widest < right); index--) {
      const glyph = cache.glyphOf(ids[index], output.budget);
      if (glyph.hasOutline) right = Math.max(right, offsets[index] + glyph.left + glyph.width);
    }
    if (!call.asksOpaque) {
      // A character alone is painted further than the same character in a string.
      right = Math.max(right, placed === 1 ? left + total : total);
      left = Math.min(0, left);
    }
    if (gdiBold) call.fill(clip, 0, 0, this.boldSpaceWidth(call), height, mode.bkColor);
    call.fill(clip, left + gdiBold, 0, right + gdiBold, height, mode.bkColor);
    return right;
  }

  /**
   * The driver smears into a buffer, and copies that out only as far as the last bitmap's edge; or, over a
   * background, on to the end of that byte. So the same string gains or loses a column as it moves.
   */
  private clipForLastBold(call: TextCall, clip: Rect, backgroundEnd: number): Rect {
    const { x, y, opaqueRect: rect, layout } = call;
    const last = this.cache.glyphOf(idBuffer.ids[layout.placed - 1], call.output.budget);
    const edge = x + layout.offsets[layout.placed - 1] + last.left + last.width;
    const isOverRect = rect !== null && rect.top <= y && rect.bottom >= y + this.facts.metrics.height;
    const keepsColumn = (edge & 7) !== 0 && edge < (isOverRect ? rect.right : x + backgroundEnd);
    if (keepsColumn || edge >= clip.right) return clip;
    return setRect(narrowed, clip.left, clip.top, Math.max(clip.left, edge), clip.bottom);
  }
}
