import type { BlitSource } from '../../drivers/driver.js';
import { Gdi16Error } from '../../drivers/error.js';
import { intersect, makeRect, type Rect } from '../../drivers/rect.js';
import { ROP_PATTERN, ropOfRop2, solidBrush, usesPattern, usesSource } from '../../drivers/rop.js';
import type { Picture } from '../bitmaps/picture.js';
import { DSTINVERT, RGN_AND, RGN_DIFF, SRCCOPY } from '../constants.js';
import { contextSource, pictureSource } from '../graphics/blit-sources.js';
import { Region } from '../graphics/region.js';
import { stretched, type PixelSource } from '../graphics/stretch.js';
import { whole } from '../numbers.js';
import type { Brush } from '../objects.js';
import { checkRop } from './arguments.js';
import { ShapeCalls } from './shapes.js';

const truthTable = (rop: number): number => (checkRop(rop) >>> 16) & 0xff;

/** Rectangles, regions and pictures, through raster operations. */
export abstract class BlitCalls extends ShapeCalls {
  patBlt(x: number, y: number, width: number, height: number, rop: number): void {
    const table = truthTable(rop);
    if (usesSource(table))
      throw new Gdi16Error('bad-argument', `the raster operation 0x${rop.toString(16)} needs a source`);
    const { left, top, right, bottom } = this.deviceCorners(x, y, width, height);
    const rect = makeRect(
      Math.min(left, right),
      Math.min(top, bottom),
      Math.max(left, right),
      Math.max(top, bottom),
    );
    this.blit([rect], table, null);
  }

  fillRect(rect: Readonly<Rect>, brush: Brush): void {
    this.blit([this.deviceRect(rect)], ROP_PATTERN, null, brush);
  }

  /** The source may be this context, or null if `rop` uses none. */
  bitBlt(
    x: number,
    y: number,
    width: number,
    height: number,
    source: BlitCalls | null,
    sourceX: number,
    sourceY: number,
    rop: number,
  ): void {
    this.stretchBlt(x, y, width, height, source, sourceX, sourceY, width, height, rop);
  }

  /** A negative width or height on one side mirrors. */
  stretchBlt(
    x: number,
    y: number,
    width: number,
    height: number,
    source: BlitCalls | null,
    sourceX: number,
    sourceY: number,
    sourceWidth: number,
    sourceHeight: number,
    rop: number,
  ): void {
    if (!source || !usesSource(truthTable(rop))) return this.patBlt(x, y, width, height, rop);
    const from = source.deviceCorners(sourceX, sourceY, sourceWidth, sourceHeight);
    this.transfer(
      contextSource(source.canvas, this.canvas),
      from,
      this.deviceCorners(x, y, width, height),
      rop,
    );
  }

  /** As in a DIB, `sourceY` counts up from the picture's bottom row. */
  stretchDIBits(
    x: number,
    y: number,
    width: number,
    height: number,
    sourceX: number,
    sourceY: number,
    sourceWidth: number,
    sourceHeight: number,
    picture: Picture,
    rop: number = SRCCOPY,
  ): void {
    const from = partOf(picture, sourceX, sourceY, sourceWidth, sourceHeight);
    this.transfer(pictureSource(picture, this.canvas), from, this.deviceCorners(x, y, width, height), rop);
  }

  /** Pixel for pixel: only `x` and `y` are mapped. */
  setDIBitsToDevice(
    x: number,
    y: number,
    width: number,
    height: number,
    sourceX: number,
    sourceY: number,
    picture: Picture,
  ): void {
    const from = partOf(picture, sourceX, sourceY, width, height);
    const [at] = this.lpToDP([{ x, y }]);
    const to = makeRect(at.x, at.y, at.x + from.right - from.left, at.y + from.bottom - from.top);
    this.transfer(pictureSource(picture, this.canvas), from, to, SRCCOPY);
  }

  /** These four take a region in logical units. */
  fillRgn(region: Region, brush: Brush): void {
    this.blit(this.deviceRects(region), ropOfRop2(this.getROP2()), null, brush);
  }

  paintRgn(region: Region): void {
    this.fillRgn(region, this.canvas.state.brush);
  }

  invertRgn(region: Region): void {
    this.blit(this.deviceRects(region), truthTable(DSTINVERT), null);
  }

  frameRgn(region: Region, brush: Brush, width: number, height: number): void {
    const [dx, dy] = [whole(width, 'the width'), whole(height, 'the height')];
    const { budget } = this.canvas;
    const shrunk = (area: Region, x: number, y: number): Region =>
      area
        .offset(-x, -y, budget)
        .combine(area.offset(x, y, budget), RGN_AND, budget)
        .combine(area, RGN_AND, budget);
    this.fillRgn(region.combine(shrunk(shrunk(region, dx, 0), 0, dy), RGN_DIFF, budget), brush);
  }

  /** The null brush leaves everything as it is, if the operation uses a brush at all. */
  protected blit(rects: readonly Rect[], table: number, source: BlitSource | null, brush?: Brush): void {
    const pattern = usesPattern(table) ? this.canvas.brush(brush) : solidBrush(0);
    if (!pattern) return;
    const { output } = this.canvas;
    const visible = makeRect();
    output.budget.spend(2 * rects.length * output.clip.rects.length);
    for (const rect of rects) {
      if (!intersect(visible, rect, output.clip.box)) continue;
      // A row has a cost of its own.
      output.budget.spendOnPaint(
        (visible.right - visible.left + 32) * (visible.bottom - visible.top),
        pattern,
        table,
      );
      output.blit(rect, pattern, table, source);
    }
  }

  private transfer(pixels: PixelSource, from: Rect, to: Rect, rop: number): void {
    const source = stretched(pixels, from, to, this.canvas.output.clip.box, this.canvas.budget);
    this.blit([source.rect], truthTable(rop), source);
  }

  private deviceRects(region: Region): readonly Rect[] {
    const { output, budget } = this.canvas;
    const mapped = Region.of(
      region.rects.map((rect) => this.deviceRect(rect)),
      budget,
    );
    return mapped.combine(output.clip, RGN_AND, budget).rects;
  }
}

function partOf(picture: Picture, x: number, y: number, width: number, height: number): Rect {
  const [left, bottom] = [whole(x, "the source's x"), picture.height - whole(y, "the source's y")];
  return makeRect(
    left,
    bottom - whole(height, "the source's height"),
    left + whole(width, "the source's width"),
    bottom,
  );
}
