// Text in a strike. A driver says which styles it can simulate, and GDI simulates the rest: bold by inking each pixel's
// right neighbour too (the smear), and italic by moving each row to the right (the lean). Unless a comment says
// otherwise, the rules are those of the recordings of raster text.

import { OPAQUE, TRANSPARENT, type DrawMode, type Driver } from '../../drivers/driver.js';
import type { TextXform } from '../../drivers/font-structures.js';
import { RC_OP_DX_OUTPUT } from '../../drivers/gdi-info.js';
import { intersect, makeRect, setRect, type Rect } from '../../drivers/rect.js';
import { leanOfRow } from '../fonts/image.js';
import { ByteFont, type ByteFontFacts } from './byte-font.js';
import { hasExtTextOut, placer, type GlyphSheet } from './glyph-placer.js';
import { varyMode, type TextCall } from './text-call.js';

/** What the driver is given, and how much of the style that leaves to GDI. */
export interface RasterPlan {
  readonly buildImage: () => Uint8Array;
  readonly imageSize: number;
  readonly xform: TextXform;
  /** 1 if bold is simulated, whether by the driver or by GDI. */
  readonly bold: number;
  /** What is left to GDI: 1 if it makes the bold, and how far its italic moves the top row. */
  readonly smear: number;
  readonly lean: number;
  /**
   * Whether those two are already in the image. Windows made bold by drawing twice, and italic by shearing a scratch
   * bitmap. Styling the image once gives the same pixels sooner, so we do that whenever the result fits the driver.
   */
  readonly inImage: boolean;
}

const band = makeRect();
const rightOfStart = makeRect();

/** The driver's own width for a string. A negative count asks a driver to measure rather than draw. */
export function askWidth(
  driver: Driver,
  codes: Uint8Array,
  count: number,
  image: Uint8Array,
  mode: DrawMode,
  xform: TextXform,
): number {
  if (hasExtTextOut(driver))
    return driver.extTextOut(0, 0, band, codes, -count, image, mode, xform, null, null);
  return driver.strBlt(0, 0, band, codes, -count, image, mode, xform);
}

/** A strike or a device font: the driver draws its glyphs. */
export class RasterRealization extends ByteFont implements GlyphSheet {
  readonly bytes: number;
  readonly xform: TextXform;
  readonly rowsAbove = 0;
  readonly number = 1;
  private built: Uint8Array | null = null;

  constructor(
    facts: ByteFontFacts,
    protected readonly plan: RasterPlan,
  ) {
    super(facts);
    this.bytes = plan.imageSize;
    this.xform = plan.xform;
  }

  get image(): Uint8Array {
    return (this.built ??= this.plan.buildImage());
  }

  override measure({ output, codes, count, mode }: TextCall): number {
    const spaced = varyMode(mode, mode.bkMode, this.extraFor(false));
    return askWidth(output.driver, codes, count, this.image, spaced, this.plan.xform);
  }

  override alignedWidth(call: TextCall): number {
    return this.runOf(call) + this.facts.endWidth;
  }

  /** The length of an underline or strikeout. With distances, the last one is not used: that glyph's own width is. */
  private runOf(call: TextCall): number {
    const { offsets, placed, total } = this.layOut(call);
    const last = call.count - 1;
    if (call.distances === null || placed <= last) return total;
    return offsets[last] + this.advances[call.codes[last]] - this.plan.bold;
  }

  draw(call: TextCall, clip: Rect): void {
    const { plan } = this;
    const { mode, distances } = call;
    const { driver } = call.output;
    const driverPaintsBackground = distances === null || (driver.info.raster & RC_OP_DX_OUTPUT) !== 0;
    if (plan.smear + plan.lean === 0 && driverPaintsBackground && hasExtTextOut(driver)) {
      const { x, y, codes, count, opaqueRect } = call;
      driver.extTextOut(x, y, clip, codes, count, this.image, mode, plan.xform, distances, opaqueRect);
    } else {
      this.simulate(call, clip);
    }
    this.finish(call, clip);
  }

  protected override place({ layout, codes, count, distances, mode }: TextCall): void {
    // GDI makes room for its bold by raising the character extra, which is added to the caller's distances too. No
    // recording has bold with distances, so this is our choice.
    const spaced = distances === null ? mode : varyMode(mode, mode.bkMode, this.plan.smear);
    layout.place(this, codes, count, distances, spaced);
  }

  /** Draws the underline and strikeout. That bold lengthens them and italic does not is our choice. */
  protected finish(call: TextCall, clip: Rect): void {
    if (this.rules.length > 0) call.fillRules(clip, this.rules, this.runOf(call) + this.plan.bold);
  }

  /** The background by GDI, and then the glyphs, transparently. */
  protected simulate(call: TextCall, clip: Rect): void {
    const { smear, lean, inImage } = this.plan;
    call.fillOpaqueRect(clip);
    if (call.mode.bkMode === OPAQUE) this.drawBackground(call, clip);
    if (inImage) return this.drawGlyphs(call, clip, call.x);

    const { height } = this.facts.metrics;
    const rows = lean > 0 ? 2 : height;
    for (let row = 0; row < height; row += rows) {
      if (!intersect(band, setRect(band, clip.left, call.y + row, clip.right, call.y + row + rows), clip))
        continue;
      for (let offset = 0; offset <= smear; offset++)
        this.drawGlyphs(call, band, call.x + leanOfRow(lean, row) + offset);
    }
  }

  protected drawGlyphs(call: TextCall, clip: Rect, x: number): void {
    const { y, codes, count, distances } = call;
    const { driver } = call.output;
    if (distances !== null && !hasExtTextOut(driver)) return this.placeGlyphs(call, clip, x);
    const mode = varyMode(call.mode, TRANSPARENT, this.extraFor(distances !== null));
    if (hasExtTextOut(driver))
      driver.extTextOut(x, y, clip, codes, count, this.image, mode, this.plan.xform, distances, null);
    else driver.strBlt(x, y, clip, codes, count, this.image, mode, this.plan.xform);
  }

  /** For a driver that takes no distances. Like one that does, it draws nothing left of the string's start. */
  private placeGlyphs(call: TextCall, clip: Rect, x: number): void {
    const { offsets, placed } = this.layOut(call);
    if (!intersect(rightOfStart, setRect(rightOfStart, x, clip.top, clip.right, clip.bottom), clip)) return;
    placer.begin(call, rightOfStart);
    for (let index = 0; index < placed; index++)
      placer.put(this, call.codes[index], x + offsets[index], call.y);
    placer.end();
  }

  /** What to add to the character extra so that the driver's steps come out right. */
  private extraFor(withDistances: boolean): number {
    const { smear, lean, inImage } = this.plan;
    return inImage && !withDistances ? 0 - lean : smear;
  }

  /** Every recording of italic text is on white, so that the background leans with it is our choice. */
  private drawBackground(call: TextCall, clip: Rect): void {
    const { bold, smear, lean } = this.plan;
    const { height } = this.facts.metrics;
    // By winbox.js's study, GDI's bold starts a pixel to the right, and first draws a space to paint the column that
    // this leaves. So the background is never narrower than a space.
    const space = smear ? this.advances[0x20] + call.mode.charExtra : 0;
    const width = Math.max(this.runOf(call) + bold, this.layOut(call).farthestEdge(this, call.codes), space);
    const rows = lean > 0 ? 2 : height;
    for (let row = 0; row < height; row += rows) {
      const left = leanOfRow(lean, row);
      call.fill(clip, left, row, left + width, Math.min(height, row + rows), call.mode.bkColor);
    }
  }
}
