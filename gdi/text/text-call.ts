import { OPAQUE, type DrawMode } from '../../drivers/driver.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import { Layout } from '../../drivers/text/layout.js';
import type { Colors } from '../graphics/colors.js';
import type { Output } from '../graphics/output.js';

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
}
