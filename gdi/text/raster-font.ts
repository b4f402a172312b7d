import { OPAQUE, TRANSPARENT, type DrawMode, type Driver } from '../../drivers/driver.js';
import type { TextXform } from '../../drivers/font-structures.js';
import { RC_GDI20_OUTPUT, RC_OP_DX_OUTPUT } from '../../drivers/gdi-info.js';
import { intersect, makeRect, setRect, type Rect } from '../../drivers/rect.js';
import { leanOfRow } from '../fonts/image.js';
import { RealizedFont, type FontFacts } from './realized-font.js';
import { varyMode, type TextCall } from './text-call.js';

/** What the driver is given, and how much of the style that leaves to GDI. */
export interface RasterPlan {
  readonly buildImage: () => Uint8Array;
  readonly imageSize: number;
  readonly xform: TextXform;
  /** 1 if bold is simulated, by either. */
  readonly bold: number;
  /** GDI's share: 1 if it makes the bold, and how far it leans the top row. */
  readonly smear: number;
  readonly lean: number;
  /**
   * Windows made those by drawing twice, and by shearing a scratch bitmap. The same pixels come from styling
   * the image once, which is done whenever the result is small enough for the driver.
   */
  readonly inImage: boolean;
}

const band = makeRect();
const oneCode = new Uint8Array(1);

const hasExtTextOut = (driver: Driver): driver is Driver & Required<Pick<Driver, 'extTextOut'>> =>
  (driver.info.raster & RC_GDI20_OUTPUT) !== 0 && driver.extTextOut !== undefined;

/** The driver's own width for a string. */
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
export class RasterRealization extends RealizedFont {
  readonly bytes: number;
  private built: Uint8Array | null = null;

  constructor(
    facts: FontFacts,
    protected readonly plan: RasterPlan,
  ) {
    super(facts);
    this.bytes = plan.imageSize;
  }

  get image(): Uint8Array {
    return (this.built ??= this.plan.buildImage());
  }

  override measure({ output, codes, count, mode }: TextCall): number {
    const spaced = varyMode(mode, mode.bkMode, this.extraFor(false));
    return askWidth(output.driver, codes, count, this.image, spaced, this.plan.xform);
  }

  /** With distances, a run ends with the last glyph's own width. */
  override runOf(call: TextCall): number {
    const { offsets, placed, total } = this.layOut(call);
    const last = call.count - 1;
    if (call.distances === null || placed <= last) return total;
    return offsets[last] + this.advances[call.codes[last]] - this.plan.bold;
  }

  draw(call: TextCall, clip: Rect): void {
    const { plan } = this;
    const { mode, distances } = call;
    const { driver } = call.output;
    const driverCanGround = distances === null || (driver.info.raster & RC_OP_DX_OUTPUT) !== 0;
    if (plan.smear + plan.lean === 0 && driverCanGround && hasExtTextOut(driver)) {
      const { x, y, codes, count, opaqueRect } = call;
      driver.extTextOut(x, y, clip, codes, count, this.image, mode, plan.xform, distances, opaqueRect);
    } else {
      this.simulate(call, clip);
    }
    this.finish(call, clip);
  }

  protected override place({ layout, codes, count, distances, mode }: TextCall): void {
    // GDI's bold raises the character extra, which goes on top of distances too.
    const spaced = distances === null ? mode : varyMode(mode, mode.bkMode, this.plan.smear);
    layout.place(this, codes, count, distances, spaced);
  }

  protected finish(call: TextCall, clip: Rect): void {
    const { underline, strikeOut } = this.facts.simulated;
    if (underline || strikeOut) this.drawRules(call, clip, this.runOf(call) + this.plan.bold);
  }

  /** The ground by GDI, and then the glyphs, transparently. */
  protected simulate(call: TextCall, clip: Rect): void {
    const { smear, lean, inImage } = this.plan;
    call.fillOpaqueRect(clip);
    if (call.mode.bkMode === OPAQUE) this.drawGround(call, clip);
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
    if (distances !== null && !hasExtTextOut(driver)) {
      const { offsets, placed } = this.layOut(call);
      for (let index = 0; index < placed; index++)
        this.drawGlyph(call, clip, x + offsets[index], codes[index]);
      return;
    }
    const mode = varyMode(call.mode, TRANSPARENT, this.extraFor(distances !== null));
    if (hasExtTextOut(driver))
      driver.extTextOut(x, y, clip, codes, count, this.image, mode, this.plan.xform, distances, null);
    else driver.strBlt(x, y, clip, codes, count, this.image, mode, this.plan.xform);
  }

  protected drawGlyph(call: TextCall, clip: Rect, x: number, code: number): void {
    oneCode[0] = code;
    const mode = varyMode(call.mode, TRANSPARENT, 0);
    call.output.driver.strBlt(x, call.y, clip, oneCode, 1, this.image, mode, this.plan.xform);
  }

  /** What to add to the character extra so that the driver's steps come out right. */
  private extraFor(withDistances: boolean): number {
    const { smear, lean, inImage } = this.plan;
    return inImage && !withDistances ? 0 - lean : smear;
  }

  private drawGround(call: TextCall, clip: Rect): void {
    const { bold, smear, lean } = this.plan;
    const { height } = this.facts.metrics;
    // To fill the column that its bold leaves, GDI first draws a space.
    const width = Math.max(this.runOf(call) + bold, smear ? this.advances[0x20] + call.mode.charExtra : 0);
    const rows = lean > 0 ? 2 : height;
    for (let row = 0; row < height; row += rows) {
      const left = leanOfRow(lean, row);
      call.fill(clip, left, row, left + width, Math.min(height, row + rows), call.mode.bkColor);
    }
  }
}
