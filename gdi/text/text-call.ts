import { NO_PIXEL, OPAQUE, type DrawMode, type PhysicalPen } from '../../drivers/driver.js';
import { SOLID_DASHES } from '../../drivers/line.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { Layout } from '../../drivers/text/layout.js';
import type { Colors } from '../graphics/colors.js';
import type { Output } from '../graphics/output.js';
import { scanPolygons, type Path } from '../graphics/polygon.js';

/** An underline or a strikeout. `top` counts down from the top of the cell. */
export interface Rule {
  readonly top: number;
  readonly thickness: number;
}

export const solidPen = (pixel: number): PhysicalPen => ({ pixel, dashes: SOLID_DASHES, gapPixel: NO_PIXEL });

export const newDrawMode = (): DrawMode => ({
  bkMode: OPAQUE,
  bkColor: 0,
  textColor: 0,
  charExtra: 0,
  tBreakExtra: 0,
  breakExtra: 0,
  breakRem: 0,
  breakCount: 0,
  breakErr: 0,
});

const variant = newDrawMode();

/** `mode` with another background mode and character extra. It lasts until the next is made. */
export function varyMode(mode: DrawMode, bkMode: number, moreExtra: number): DrawMode {
  variant.bkMode = bkMode;
  variant.bkColor = mode.bkColor;
  variant.textColor = mode.textColor;
  variant.charExtra = mode.charExtra + moreExtra;
  variant.tBreakExtra = mode.tBreakExtra;
  variant.breakExtra = mode.breakExtra;
  variant.breakRem = mode.breakRem;
  variant.breakCount = mode.breakCount;
  variant.breakErr = mode.breakErr;
  return variant;
}

/** One string on its way to a font, in pixels. A context fills in the same one at every call. */
export class TextCall {
  /** An outline font has more characters than a byte can name, and keeps them in `idBuffer` instead. */
  codes: Uint8Array = new Uint8Array(0);
  count = 0;
  distances: Int32Array | null = null;
  /** The top left of the first cell, if the text is upright. */
  x = 0;
  y = 0;
  /** The point that the caller named, about which turned text turns. */
  originX = 0;
  originY = 0;
  /** To be filled before anything else. */
  opaqueRect: Rect | null = null;
  /** Whether `ETO_OPAQUE` was given, even without a rectangle. */
  asksOpaque = false;
  /** The box of the whole clip. */
  readonly bounds = makeRect();
  /** Most strings are drawn without GDI ever measuring them, so this holds only once `laidOut` says so. */
  readonly layout = new Layout();
  laidOut = false;

  constructor(
    public output: Output,
    public colors: Colors,
    public mode: DrawMode,
  ) {}

  fillOpaqueRect(clip: Rect): void {
    const rect = this.opaqueRect;
    if (rect) this.output.fillWithin(clip, rect.left, rect.top, rect.right, rect.bottom, this.mode.bkColor);
  }

  /** A rectangle given from the top left of the first cell. */
  fill(clip: Rect, left: number, top: number, right: number, bottom: number, pixel: number): void {
    this.output.fillWithin(clip, this.x + left, this.y + top, this.x + right, this.y + bottom, pixel);
  }

  fillRules(clip: Rect, rules: readonly Rule[], width: number): void {
    for (let index = 0; index < rules.length; index++) {
      const { top, thickness } = rules[index];
      this.fill(clip, 0, top, width, top + thickness, this.mode.textColor);
    }
  }

  /** `corners` are on the device. */
  fillPolygon(clip: Rect, corners: Path, pixel: number): void {
    const { output } = this;
    const span = (y: number, left: number, right: number) =>
      output.fillWithin(clip, left, y, right, y + 1, pixel);
    scanPolygons([corners], false, clip, span, output.budget);
  }
}
