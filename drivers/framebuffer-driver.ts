import { BLACK, WHITE, type ColorRef } from './color.js';
import {
  OPAQUE,
  WRONG_FONT_VERSION,
  type BlitSource,
  type DrawMode,
  type Driver,
  type PhysicalBrush,
  type PhysicalColor,
  type PhysicalPen,
} from './driver.js';
import type { TextXform } from './font-structures.js';
import { blitRect } from './framebuffers/blit.js';
import { framebufferOf, isMono } from './framebuffers/create.js';
import type { Framebuffer } from './framebuffers/framebuffer.js';
import { paintSpans } from './framebuffers/spans.js';
import { RC_BIGFONT, TC_EA_DOUBLE, type GdiInfo } from './gdi-info.js';
import { LineDrawer, type TieRule } from './line.js';
import { intersect, isEmpty, makeRect, type Rect } from './rect.js';
import { deviceBrush, usesSource } from './rop.js';
import type { Surface } from './surface.js';
import { GlyphRun } from './text/glyph-run.js';
import { prepareFont, type PreparedFont } from './text/prepared-font.js';

/** How colours become the pixel values of one kind of surface. */
export interface ColorRules {
  readonly match: (color: ColorRef) => PhysicalColor;
  /** The 64 pixel values of a solid brush. */
  readonly dither: (color: ColorRef) => ArrayLike<number>;
}

export const MONO_COLORS: readonly PhysicalColor[] = [
  { pixel: 0, color: BLACK },
  { pixel: 1, color: WHITE },
];

/** All that sets one display's driver apart from another's. */
export interface DisplayRules {
  readonly color: ColorRules;
  /** For monochrome bitmaps. */
  readonly mono: ColorRules;
  readonly tieRule: TieRule;
}

const run = new GlyphRun();
const filled = makeRect();
const oneSpan = { values: new Int32Array(3), length: 3 };

/** The driver of every built-in display, and of memory bitmaps. */
export class FramebufferDriver implements Driver {
  private readonly colors: ColorRules;
  private readonly fontVersion: number;
  private lastImage: Uint8Array | null = null;
  private lastFont: PreparedFont | null = null;

  constructor(
    readonly info: GdiInfo,
    readonly surface: Framebuffer,
    private readonly rules: DisplayRules,
  ) {
    this.colors = isMono(surface) ? rules.mono : rules.color;
    this.fontVersion = info.raster & RC_BIGFONT ? 0x300 : 0x200;
  }

  colorInfo(color: ColorRef): PhysicalColor {
    return this.colors.match(color);
  }

  getPixel(x: number, y: number): number {
    this.surface.checkMemory();
    return this.surface.getPixel(x, y);
  }

  setPixel(x: number, y: number, pixel: number): void {
    this.surface.checkMemory();
    this.surface.setPixel(x, y, pixel);
  }

  /** No display has fonts of its own. */
  realizeObject(): null {
    return null;
  }

  realizeBrush(color: ColorRef): ArrayLike<number> {
    return this.colors.dither(color);
  }

  strBlt(
    x: number,
    y: number,
    clip: Rect,
    codes: Uint8Array,
    count: number,
    image: Uint8Array,
    mode: DrawMode,
    xform: TextXform,
  ): number {
    return this.extTextOut(x, y, clip, codes, count, image, mode, xform, null, null);
  }

  extTextOut(
    x: number,
    y: number,
    clip: Rect,
    codes: Uint8Array,
    count: number,
    image: Uint8Array,
    mode: DrawMode,
    xform: TextXform,
    distances: Int32Array | null,
    opaqueRect: Rect | null,
  ): number {
    const font = this.prepare(image, (xform.accelerator & this.info.text & TC_EA_DOUBLE) !== 0);
    if (font.image.version !== this.fontVersion) return WRONG_FONT_VERSION;
    const { layout, box } = run;
    if (count < 0) {
      layout.place(font, codes, -count, distances, mode);
      return layout.total;
    }
    this.surface.checkMemory();
    if (opaqueRect !== null && intersect(filled, opaqueRect, clip)) {
      this.surface.fill(filled.left, filled.top, filled.right, filled.bottom, mode.bkColor);
    }

    box.left = Math.max(x, clip.left);
    box.top = Math.max(y, clip.top);
    box.right = clip.right;
    box.bottom = Math.min(y + font.image.height, clip.bottom);
    if (count === 0 || box.left >= box.right || box.top >= box.bottom) return 0;

    layout.place(font, codes, count, distances, mode, box.right - x);
    run.backgroundRight =
      mode.bkMode === OPAQUE
        ? Math.min(box.right, x + backgroundWidth(font, codes, count, distances, mode))
        : x;
    run.codes = codes;
    run.x = x;
    run.y = y;
    run.textPixel = mode.textColor;
    run.backgroundPixel = mode.bkColor;
    if (!layout.goesBack) this.drawGlyphs(font, 0, layout.placed);
    // The blitters need their glyphs in order, so each of these goes alone. None shows left of the string's start.
    for (let index = 0; layout.goesBack && index < layout.placed; index++) {
      this.drawGlyphs(font, index, index + 1);
      run.backgroundRight = x;
    }
    return 0;
  }

  /** The run's background, and those of these glyphs that can be seen. */
  private drawGlyphs(font: PreparedFont, first: number, end: number): void {
    const { x, box } = run;
    const { offsets } = run.layout;
    while (end > first && x + offsets[end - 1] >= box.right) end--;
    while (first < end && x + offsets[first] + font.widest <= box.left) first++;
    run.first = first;
    run.end = end;
    this.surface.drawText(font, run);
  }

  private prepare(image: Uint8Array, bold: boolean): PreparedFont {
    if (image !== this.lastImage || this.lastFont === null || this.lastFont.bold !== bold) {
      this.lastFont = prepareFont(image, bold);
      this.lastImage = image;
    }
    return this.lastFont;
  }

  polyline(points: ArrayLike<number>, pen: PhysicalPen, rop: number, clip: Rect): void {
    this.surface.checkMemory();
    new LineDrawer(this, this.surface, pen, rop, clip).polyline(points, this.rules.tieRule);
  }

  scanLine(y: number, left: number, right: number, brush: PhysicalBrush, rop: number): void {
    this.surface.checkMemory();
    oneSpan.values[0] = y;
    oneSpan.values[1] = left;
    oneSpan.values[2] = right;
    if (left < right) paintSpans(this.surface, oneSpan, deviceBrush(brush, this.surface), rop);
  }

  bitBlt(rect: Rect, brush: PhysicalBrush, rop: number, source: BlitSource | null): void {
    const { surface } = this;
    surface.checkMemory();
    if (isEmpty(rect)) return;
    if (source && usesSource(rop)) blitRect(surface, rect, deviceBrush(brush, surface), rop, source);
    else surface.paint(rect.left, rect.top, rect.right, rect.bottom, brush, rop);
  }

  setPalette(index: number, color: ColorRef): void {
    // Read-only to everyone but the driver.
    Object.assign(this.surface.palette, { [index]: color });
  }

  openBitmap(bitmap: Surface): Driver {
    return new FramebufferDriver(this.info, framebufferOf(bitmap), this.rules);
  }
}

/** The memory that a built-in driver draws on. Null for any other, or one that a program has given entries of its own. */
export function framebufferBehind(driver: Driver): Framebuffer | null {
  if (!(driver instanceof FramebufferDriver)) return null;
  const { prototype } = FramebufferDriver;
  return driver.bitBlt === prototype.bitBlt && driver.getPixel === prototype.getPixel ? driver.surface : null;
}

/**
 * The background goes as far as any glyph does, as recorded with overlapping text. Without distances it also covers
 * the last step, and one column more for bold; the last of the distances counts for nothing.
 */
function backgroundWidth(
  font: PreparedFont,
  codes: Uint8Array,
  count: number,
  distances: Int32Array | null,
  mode: DrawMode,
): number {
  const { layout } = run;
  if (distances !== null) return layout.farthestEdge(font, codes);
  const steps = font.bold && layout.placed === count ? layout.total + 1 : layout.total;
  const overlaps = mode.charExtra < 0 || mode.tBreakExtra < 0;
  return overlaps ? Math.max(steps, layout.farthestEdge(font, codes)) : steps;
}
