import type { BlitSource, PhysicalBrush } from '../../drivers/driver.js';
import { Gdi16Error } from '../../drivers/error.js';
import { intersect, makeRect, type Rect } from '../../drivers/rect.js';
import { ROP_PATTERN, ropOfRop2, solidBrush, usesPattern, usesSource } from '../../drivers/rop.js';
import type { Picture } from '../bitmaps/picture.js';
import { DSTINVERT, RGN_AND, RGN_DIFF, SRCCOPY } from '../constants.js';
import { pictureSource } from '../graphics/blit-sources.js';
import { Region } from '../graphics/region.js';
import { extentOf } from '../graphics/stretch-axis.js';
import { stretched, type Area } from '../graphics/stretch.js';
import { copiedSurface, stretchedSurface } from '../graphics/surface-blit.js';
import { badArgument, whole } from '../numbers.js';
import type { Brush } from '../objects.js';
import { checkRop } from './arguments.js';
import { ShapeCalls } from './shapes.js';

const truthTable = (rop: number): number => (checkRop(rop) >>> 16) & 0xff;

const ordered = ({ left, top, right, bottom }: Rect): Rect =>
  makeRect(Math.min(left, right), Math.min(top, bottom), Math.max(left, right), Math.max(top, bottom));

const areaOf = ({ left, top, right, bottom }: Rect): Area => ({
  x: extentOf(left, right),
  y: extentOf(top, bottom),
});

/** Rectangles, regions and pictures, through raster operations. */
export abstract class BlitCalls extends ShapeCalls {
  patBlt(x: number, y: number, width: number, height: number, rop: number): void {
    const table = truthTable(rop);
    if (usesSource(table))
      throw new Gdi16Error('bad-argument', `the raster operation 0x${rop.toString(16)} needs a source`);
    this.blit(ordered(this.deviceCorners(x, y, width, height)), table, null);
  }

  fillRect(rect: Readonly<Rect>, brush: Brush): void {
    this.blit(this.deviceRect(rect), ROP_PATTERN, null, brush);
  }

  /** The source may be this context, or null if `rop` uses none. It is stretched if the two are mapped differently. */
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
    const table = truthTable(rop);
    if (!source || !usesSource(table)) return this.patBlt(x, y, width, height, rop);
    const from = checkSource(source).deviceCorners(sourceX, sourceY, width, height);
    const to = this.deviceCorners(x, y, width, height);
    if (from.right - from.left !== to.right - to.left || from.bottom - from.top !== to.bottom - to.top)
      return this.stretchBlt(x, y, width, height, source, sourceX, sourceY, width, height, rop);
    const { canvas } = this;
    const [dx, dy] = [from.left - to.left, from.top - to.top];
    this.blitFrom(copiedSurface(source.canvas, dx, dy, canvas, ordered(to), canvas.output.clip.box), table);
  }

  /** A negative width or height on one side mirrors, and starts with the pixel that `x` or `y` names. */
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
    const table = truthTable(rop);
    if (!source || !usesSource(table)) return this.patBlt(x, y, width, height, rop);
    const { canvas } = this;
    const from = areaOf(checkSource(source).deviceCorners(sourceX, sourceY, sourceWidth, sourceHeight));
    const to = areaOf(this.deviceCorners(x, y, width, height));
    this.blitFrom(stretchedSurface(source.canvas, from, canvas, to, canvas.output.clip.box), table);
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
    this.blitPicture(picture, from, areaOf(this.deviceCorners(x, y, width, height)), rop);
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
    const to = makeRect(at.x, at.y, at.x + whole(width, 'the width'), at.y + whole(height, 'the height'));
    this.blitPicture(picture, from, areaOf(to), SRCCOPY);
  }

  /** These four take a region in logical units. */
  fillRgn(region: Region, brush: Brush): void {
    const table = ropOfRop2(this.getROP2());
    this.blitRegion(region, usesPattern(table) ? this.canvas.brush(brush) : solidBrush(0), table);
  }

  paintRgn(region: Region): void {
    this.fillRgn(region, this.canvas.state.brush);
  }

  invertRgn(region: Region): void {
    this.blitRegion(region, solidBrush(0), truthTable(DSTINVERT));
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

  /** As recorded for PatBlt and FillRect, a hatch's gaps are painted even in `TRANSPARENT` mode. */
  protected blit(rect: Rect, table: number, source: BlitSource | null, brush?: Brush): void {
    this.paint(rect, usesPattern(table) ? this.canvas.brush(brush, true) : solidBrush(0), table, source);
  }

  private blitFrom(source: BlitSource | null, table: number): void {
    if (source) this.blit(source.rect, table, source);
  }

  private blitPicture(picture: Picture, from: Area, to: Area, rop: number): void {
    const { canvas } = this;
    const table = truthTable(rop);
    this.blitFrom(stretched(pictureSource(picture, canvas), from, to, canvas.output.clip.box, canvas), table);
  }

  private blitRegion(region: Region, brush: PhysicalBrush | null, table: number): void {
    const { output, budget } = this.canvas;
    const mapped = Region.of(
      region.rects.map((rect) => this.deviceRect(rect)),
      budget,
    );
    for (const rect of mapped.combine(output.clip, RGN_AND, budget).rects)
      this.paint(rect, brush, table, null);
  }

  /** The null brush leaves everything as it is. */
  private paint(rect: Rect, brush: PhysicalBrush | null, table: number, source: BlitSource | null): void {
    const { output, budget } = this.canvas;
    const visible = makeRect();
    if (!brush || !intersect(visible, rect, output.clip.box)) return;
    budget.spend(2 * output.clip.rects.length);
    // A row has a cost of its own.
    budget.spendOnPaint((visible.right - visible.left + 32) * (visible.bottom - visible.top), brush, table);
    output.blit(visible, brush, table, source);
  }

  /** Two corners, mapped and left in the order given. */
  private deviceCorners(x: number, y: number, width: number, height: number): Rect {
    const { x: across, y: down } = this.mapping;
    const left = whole(x, 'x');
    const top = whole(y, 'y');
    const right = whole(left + whole(width, 'the width'), 'x');
    const bottom = whole(top + whole(height, 'the height'), 'y');
    return makeRect(across.toDevice(left), down.toDevice(top), across.toDevice(right), down.toDevice(bottom));
  }
}

function checkSource(source: BlitCalls): BlitCalls {
  if (source instanceof BlitCalls) return source;
  throw badArgument('the source', 'a context or null', source);
}

function partOf(picture: Picture, x: number, y: number, width: number, height: number): Area {
  if (Number.isNaN(picture?.width * picture?.height * picture?.pixels?.length))
    throw badArgument('the picture', '{ width, height, palette, pixels }', picture);
  const [left, bottom] = [whole(x, "the source's x"), whole(y, "the source's y")];
  const upward = extentOf(bottom, bottom + whole(height, "the source's height"));
  return {
    x: extentOf(left, left + whole(width, "the source's width")),
    y: { ...upward, start: picture.height - upward.start - upward.size },
  };
}
