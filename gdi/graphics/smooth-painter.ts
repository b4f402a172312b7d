// Shapes on a supersampled surface. Windows' own rules would make lines one sample wide there, and so all but
// invisible. These keep each pen its size in the picture. Where a logical unit is a whole number of pixels, level and
// upright edges come out as they would unsmoothed.

import { NO_PIXEL, type PhysicalBrush } from '../../drivers/driver.js';
import type { Spans } from '../../drivers/framebuffers/spans.js';
import { SOLID_DASHES } from '../../drivers/line.js';
import { isEmpty, makeRect, type Point, type Rect } from '../../drivers/rect.js';
import { ROP_PATTERN, solidBrush } from '../../drivers/rop.js';
import { PS_INSIDEFRAME } from '../constants.js';
import { MAX_WORD } from '../numbers.js';
import { isInvisible } from '../objects.js';
import { arcPath, centerOf } from './arc.js';
import type { Axis } from './mapping.js';
import { outline } from './outline.js';
import { closed, withoutRepeats, type Path } from './polygon.js';
import { inset, ShapePainter, type ArcKind, type ShapeContext } from './shape-painter.js';
import { isRectilinear, SmoothStroke } from './smooth-stroke.js';
import { realizePen } from './tools.js';

/** Even a plain fill takes this much more, since the samples are far too many for the processor's cache. */
const SAMPLE_COST = 0.1;

/** The samples from `start` up to `end`; or if that is less than a pixel, the whole pixel, so that no rule vanishes. */
export function atLeastAPixel(start: number, end: number, samples: number): [start: number, end: number] {
  if (end - start >= samples) return [start, end];
  const middle = Math.floor((start + end) / 2 / samples);
  return [middle * samples, (middle + 1) * samples];
}

const unitOf = ({ viewportExt, windowExt }: Axis): number => Math.abs(viewportExt / windowExt);

export class SmoothPainter extends ShapePainter {
  /** Whether logical coordinates name pixels, rather than places that fall anywhere. */
  private readonly namesPixels: boolean;
  /** The pen's width in the unsmoothed picture. */
  private readonly penPixels: number;
  /** The length of a logical unit, but no more than a pixel. */
  private readonly unit: number;

  constructor(
    context: ShapeContext,
    private readonly samples: number,
  ) {
    super(context);
    const { x, y } = context.state.mapping;
    this.namesPixels = [x, y].every(
      (axis) => unitOf(axis) % samples === 0 && axis.viewportOrg % samples === 0,
    );
    this.penPixels = Math.max(1, Math.round(Math.min(this.pen.width * unitOf(x), MAX_WORD) / samples));
    this.unit = Math.min(samples, Math.ceil(Math.min(unitOf(x), unitOf(y))));
  }

  override pixelAt({ x, y }: Point): Rect {
    const { samples } = this;
    const [left, top] = [x, y].map((place) => Math.floor(place / samples) * samples);
    return makeRect(left, top, left + samples, top + samples);
  }

  override polyline(path: Path): void {
    const points = [...withoutRepeats(path)];
    const end = points.length - 2;
    // As ever, a thin line leaves out its last pixel. Dashes do so by themselves.
    if (this.namesPixels && this.penPixels === 1 && !this.isDashed) {
      if (end <= 0) return;
      const [dx, dy] = [points[end] - points[end - 2], points[end + 1] - points[end - 1]];
      if (dx === 0) points[end + 1] -= Math.sign(dy) * this.samples;
      if (dy === 0) points[end] -= Math.sign(dx) * this.samples;
    }
    this.stroke(end === 0 ? path : points, true);
  }

  override polygons(paths: readonly Path[], byWinding = this.fillsByWinding): void {
    this.figure(paths, byWinding, true);
  }

  override rectangle(rect: Rect): void {
    if (this.misses(rect)) return;
    const { samples } = this;
    const { left, top, right, bottom } = this.boxOf(rect);
    if (this.isDashed) {
      const side = (middle: number): number => this.strokeFor(true).sharpSide(middle);
      this.fillRect(makeRect(side(left) + samples, side(top) + samples, side(right), side(bottom)));
      this.stroke([right, top, left, top, left, bottom, right, bottom, right, top], true);
    } else if (!isInvisible(this.pen)) {
      this.roundRect(rect, 0, 0);
    } else if (this.unit < samples || (left < right && top < bottom)) {
      const [across, down] = [atLeastAPixel(left, right, samples), atLeastAPixel(top, bottom, samples)];
      this.fillRect(makeRect(across[0], down[0], across[1], down[1]));
    }
  }

  override roundRect(rect: Rect, cornerWidth: number, cornerHeight: number): void {
    if (this.misses(rect)) return;
    const box = this.boxOf(rect);
    const { budget } = this.output;
    const isSquare = cornerWidth === 0 || cornerHeight === 0;
    if (isInvisible(this.pen) || this.isDashed)
      return this.figure([outline(box, cornerWidth, cornerHeight, budget)], false, isSquare);

    // An ellipse has no straight side to keep sharp, and a small one would lose its shape.
    const sharpens = cornerWidth < Infinity;
    const pen = this.strokeFor(sharpens);
    const { width } = pen;
    const side = (middle: number): number => (sharpens ? pen.sharpSide(middle) : pen.side(middle));
    const edge = makeRect(side(box.left), side(box.top), side(box.right) + width, side(box.bottom) + width);
    const outer = this.isInsideFrame ? rect : edge;
    const inner = inset(outer, width, width, width, width);
    const grown = isSquare || this.isInsideFrame ? 0 : width;
    const [across, down] = [cornerWidth + grown, cornerHeight + grown];
    this.fillFrame(
      outline(outer, across, down, budget),
      isEmpty(inner) ? [] : outline(inner, across - 2 * width, down - 2 * width, budget),
    );
  }

  override arc(kind: ArcKind, rect: Rect, start: Point, end: Point): void {
    if (this.misses(rect)) return;
    const half = this.isInsideFrame ? this.penWidth >> 1 : 0;
    const box = inset(this.boxOf(rect), half, half, half, half);
    const path = arcPath(box, start, end, this.output.budget);
    if (path.length === 0) return;
    const { x, y } = centerOf(box);
    if (kind === 'arc') this.stroke(path, false);
    else this.figure([kind === 'pie' ? path.concat(x, y) : path], this.fillsByWinding, false);
  }

  /** A shape too small to have a sample of its own may still have an outline. */
  protected override misses(rect: Rect): boolean {
    return super.misses(inset(rect, -this.samples, -this.samples, -this.samples, -this.samples));
  }

  protected override paint(spans: Spans, pixels: number, brush: PhysicalBrush | null): void {
    this.output.budget.spend(SAMPLE_COST * pixels);
    super.paint(spans, pixels, brush);
  }

  private get isInsideFrame(): boolean {
    return this.pen.style === PS_INSIDEFRAME && this.penPixels > 1;
  }

  private get isDashed(): boolean {
    const { toolSettings, colors } = this.context;
    return this.penPixels === 1 && realizePen(this.pen, toolSettings, colors).dashes !== SOLID_DASHES;
  }

  /** A shape stops short of its right and bottom. With no pen, less than a pixel would only show as a seam. */
  private boxOf(rect: Rect): Rect {
    const short = isInvisible(this.pen) && this.unit < this.samples ? 0 : this.unit;
    const { left, top, right, bottom } = rect;
    return makeRect(left, top, Math.max(left, right - short), Math.max(top, bottom - short));
  }

  private strokeFor(sharpens: boolean): SmoothStroke {
    const { samples, penPixels } = this;
    const width = sharpens || penPixels === 1 ? penPixels * samples : this.penWidth;
    const shift = this.namesPixels && penPixels % 2 === 1 ? samples >> 1 : 0;
    return new SmoothStroke(this.output, samples, width, shift);
  }

  private figure(paths: readonly Path[], byWinding: boolean, sharpens: boolean): void {
    // The fill goes with a pen that is shifted, or else its edge would show beside it.
    const hidesEdge =
      this.namesPixels && !isInvisible(this.pen) && !this.isDashed && this.rop === ROP_PATTERN;
    const shift = hidesEdge ? this.strokeFor(false).shift : 0;
    const filled = shift === 0 ? paths : paths.map((path) => path.map((value) => value + shift));
    this.fill(filled, byWinding, this.context.brush());
    for (const path of paths) this.stroke(closed(path), sharpens);
  }

  private stroke(path: Path, maySharpen: boolean): void {
    if (isInvisible(this.pen)) return;
    const sharpens = maySharpen && (this.penPixels === 1 || isRectilinear(path));
    const pen = this.strokeFor(sharpens);
    const placed = pen.place(path, sharpens);
    if (!this.isDashed) return this.fill(pen.sweep(placed), true, this.penBrush());

    const {
      pixel,
      dashes: pattern,
      gapPixel,
    } = realizePen(this.pen, this.context.toolSettings, this.context.colors);
    const { dashes, gaps } = pen.dash(placed, pattern);
    const swept = (pieces: Path[]): Path[] => pieces.flatMap((piece) => pen.sweep(piece));
    if (gapPixel !== NO_PIXEL) this.fill(swept(gaps), true, solidBrush(gapPixel));
    this.fill(swept(dashes), true, solidBrush(pixel));
  }
}
