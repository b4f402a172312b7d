import { OPAQUE } from '../../../drivers/driver.js';
import type { Rect } from '../../../drivers/rect.js';
import { ROP_PATTERN } from '../../../drivers/rop.js';
import type { GlyphBox } from '../../truetype/scan/fill.js';
import { placer } from '../glyph-placer.js';
import { idBuffer } from '../id-buffer.js';
import { solidPen, type TextCall } from '../text-call.js';
import { Angle } from './angle.js';
import { drawGlyph } from './draw-glyph.js';
import { GlyphCache } from './glyph-cache.js';
import { OutlineRealization } from './outline-font.js';

/** TrueType text at an angle. Recorded on the VGA and the Hercules. */
export class TurnedRealization extends OutlineRealization {
  private upright: GlyphCache | undefined;

  override get isTurned(): boolean {
    return true;
  }

  override get obeysClipRect(): boolean {
    return false;
  }

  override moveAlong(length: number): readonly [number, number] {
    const { fine } = this.plan.angle;
    return [fine.x(length, 0), fine.y(length, 0)];
  }

  draw(call: TextCall, clip: Rect): void {
    const { total } = this.layOut(call);
    const { fine } = this.plan.angle;
    // The first cell's top left corner, once the alignment has been turned about the point that the caller named.
    const x = call.originX + fine.x(call.x - call.originX, call.y - call.originY);
    const y = call.originY + fine.y(call.x - call.originX, call.y - call.originY);
    call.fillOpaqueRect(clip);
    if (call.mode.bkMode === OPAQUE) {
      if (this.gdiBold) this.drawBackground(call, clip, x, y, this.boldSpaceWidth(call));
      this.drawBackground(call, clip, x + this.gdiBold, y, total);
    }
    this.drawGlyphs(call, clip, x, y);
    for (const { top, thickness } of this.plan.rules)
      this.drawRule(call, clip, x + fine.x(0, top), y + fine.y(0, top), thickness);
  }

  protected uprightBoxOf(id: number): GlyphBox {
    const { plan } = this;
    this.upright ??= new GlyphCache({ ...plan, angle: new Angle(0, plan.angle.info) }, this.memory);
    return this.upright.glyphOf(id);
  }

  private drawGlyphs(call: TextCall, clip: Rect, cornerX: number, cornerY: number): void {
    const { cache } = this;
    const { coarse } = this.plan.angle;
    const { ascent } = this.facts.metrics;
    const { offsets, placed } = call.layout;
    placer.begin(call, clip);
    for (let index = 0; index < placed; index++) {
      const glyph = cache.glyphOf(idBuffer.ids[index], call.output.budget);
      const x = cornerX + coarse.x(offsets[index], ascent);
      const y = cornerY + coarse.y(offsets[index], ascent);
      if (y - glyph.top < clip.bottom && y - glyph.top + glyph.height > clip.top)
        drawGlyph(cache, glyph, x, y, call, clip);
    }
    placer.end();
  }

  private drawBackground(call: TextCall, clip: Rect, x: number, y: number, width: number): void {
    const corners = this.plan.angle.coarse.corners(x, y, width, this.facts.metrics.height);
    call.fillPolygon(clip, corners, call.mode.bkColor);
  }

  /** It is a polygon with an outline, so it is a pixel longer than an upright rule. */
  private drawRule(call: TextCall, clip: Rect, x: number, y: number, thickness: number): void {
    const { textColor } = call.mode;
    const corners = this.plan.angle.fine.corners(x, y, call.layout.total, thickness - 1);
    call.fillPolygon(clip, corners, textColor);
    call.output.polylineWithin(clip, call.bounds, [...corners, x, y], solidPen(textColor), ROP_PATTERN);
  }
}
