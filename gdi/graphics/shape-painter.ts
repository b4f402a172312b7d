import type { PhysicalBrush } from '../../drivers/driver.js';
import type { Spans } from '../../drivers/framebuffers/spans.js';
import { isEmpty, makeRect, type Point, type Rect } from '../../drivers/rect.js';
import { ROP_PATTERN, ropOfRop2, solidBrush } from '../../drivers/rop.js';
import { PS_INSIDEFRAME, PS_SOLID, WINDING } from '../constants.js';
import { clamp, MAX_WORD, mulDiv } from '../numbers.js';
import { isInvisible, makeBrush, type Brush, type Pen } from '../objects.js';
import { arcPath, centerOf } from './arc.js';
import type { Colors } from './colors.js';
import { withFarEdges } from './inside-frame.js';
import type { Mapping } from './mapping.js';
import { outline } from './outline.js';
import type { Output } from './output.js';
import { closed, scanInBatches, withoutRepeats, type Path } from './polygon.js';
import { roundSpans } from './round-spans.js';
import { realizePen, type ToolSettings } from './tools.js';
import { nibOf, sweptPolygon } from './wide-pen.js';

export type ArcKind = 'arc' | 'chord' | 'pie';

/** What shapes need of a device context. */
export interface ShapeContext {
  readonly output: Output;
  readonly colors: Colors;
  readonly toolSettings: ToolSettings;
  readonly state: {
    readonly pen: Pen;
    readonly rop2: number;
    readonly polyFillMode: number;
    readonly mapping: Mapping;
  };
  /** The given brush, or else the selected one, in pixel values. Null for the null brush. */
  brush(brush?: Brush): PhysicalBrush | null;
}

function lineCost(path: Path, { left, top, right, bottom }: Rect): number {
  let cost = 0;
  for (let at = 2; at < path.length; at += 2) {
    const length = Math.max(Math.abs(path[at] - path[at - 2]), Math.abs(path[at + 1] - path[at - 1]));
    cost += 20 + 3 * Math.min(length, Math.max(right - left, bottom - top));
  }
  return cost;
}

export const inset = (box: Rect, left: number, top: number, right: number, bottom: number): Rect =>
  makeRect(box.left + left, box.top + top, box.right - right, box.bottom - bottom);

/** Draws shapes, in pixels, with the pen, brush and drawing mode that a context has at one moment. */
export class ShapePainter {
  protected readonly pen: Pen;
  protected readonly rop: number;
  protected readonly penWidth: number;
  private readonly penHeight: number;
  protected readonly output: Output;
  private readonly rop2: number;
  private readonly mapping: Mapping;

  constructor(protected readonly context: ShapeContext) {
    const { pen, rop2, mapping } = context.state;
    const { aspectX, aspectY } = context.output.driver.info;
    this.output = context.output;
    this.pen = pen;
    this.rop2 = rop2;
    this.mapping = mapping;
    this.rop = ropOfRop2(rop2);
    this.penWidth = isInvisible(pen) ? 0 : clamp(mapping.x.lengthToDevice(pen.width), MAX_WORD);
    this.penHeight = this.penWidth > 1 ? Math.max(1, mulDiv(this.penWidth, aspectX, aspectY)) : 1;
  }

  /** Whether the context is still as it was, so that this can draw its next shape too. */
  get isCurrent(): boolean {
    const { state, output } = this.context;
    return (
      state.pen === this.pen &&
      state.rop2 === this.rop2 &&
      state.mapping === this.mapping &&
      output === this.output
    );
  }

  /** What the pixel at a point covers of the driver's surface. */
  pixelAt({ x, y }: Point): Rect {
    return makeRect(x, y, x + 1, y + 1);
  }

  polyline(path: Path): void {
    const { context, output, pen } = this;
    if (isInvisible(pen)) return;
    if (this.penWidth > 1) {
      const swept = sweptPolygon(path, nibOf(this.penWidth, this.penHeight), output.budget);
      return this.fill([swept], true, this.penBrush());
    }
    const { budget, clip } = output;
    if (budget.left < Infinity) budget.spend(clip.rects.length * lineCost(path, clip.box));
    output.polyline(withoutRepeats(path), realizePen(pen, context.toolSettings, context.colors), this.rop);
  }

  /**
   * The fill leaves out a polygon's right and bottom edges, as recorded. The pen then draws every edge, and so adds
   * them.
   */
  polygons(paths: readonly Path[], byWinding = this.fillsByWinding): void {
    this.fill(paths, byWinding, this.context.brush());
    for (const path of paths) this.polyline(closed(path));
  }

  /** Unlike the other shapes, it touches no pixel twice with a thin pen, as a recording under `R2_NOT` shows. */
  rectangle(rect: Rect): void {
    if (this.misses(rect)) return;
    const box = inset(rect, 0, 0, 1, 1);
    if (this.penWidth > 1) return this.frame(this.wideEdge(rect), 0, 0);
    if (isInvisible(this.pen)) return this.fillRect(box);
    const { left, top, right, bottom } = box;
    if (left === right && top === bottom) return;
    if (left === right) return this.polyline([left, top, left, bottom + 1]);
    if (top === bottom) return this.polyline([right, top, left - 1, top]);
    this.fillRect(inset(box, 1, 1, 0, 0));
    this.polyline([right, top, left, top, left, bottom, right, bottom, right, top]);
  }

  /** Infinite corners give an ellipse. */
  roundRect(rect: Rect, cornerWidth: number, cornerHeight: number): void {
    if (this.misses(rect)) return;
    const box = inset(rect, 0, 0, 1, 1);
    if (this.penWidth <= 1) return this.thinRoundRect(box, cornerWidth, cornerHeight);
    if (cornerWidth === 0 || cornerHeight === 0) return this.rectangle(rect);
    if (this.pen.style === PS_INSIDEFRAME) return this.roundedInsideFrame(box, cornerWidth, cornerHeight);
    this.frame(this.wideEdge(rect), cornerWidth + this.penWidth, cornerHeight + this.penHeight);
  }

  arc(kind: ArcKind, rect: Rect, start: Point, end: Point): void {
    if (this.misses(rect)) return;
    const [across, down] =
      this.pen.style === PS_INSIDEFRAME ? [this.penWidth >> 1, this.penHeight >> 1] : [0, 0];
    const box = inset(rect, across, down, across + 1, down + 1);
    const path = arcPath(box, start, end, this.output.budget);
    if (path.length === 0) return;
    const { x, y } = centerOf(box);
    if (kind === 'arc') this.polyline(path);
    else this.polygons([kind === 'pie' ? path.concat(x, y) : path]);
  }

  protected get fillsByWinding(): boolean {
    return this.context.state.polyFillMode === WINDING;
  }

  private thinRoundRect(box: Rect, cornerWidth: number, cornerHeight: number): void {
    const { budget, clip } = this.output;
    const coversEdge = this.pen.style === PS_SOLID && this.rop === ROP_PATTERN;
    const spans = coversEdge && roundSpans(box, cornerWidth, cornerHeight, clip.box, budget);
    if (!spans) return this.polygons([outline(box, cornerWidth, cornerHeight, budget)], false);
    this.paint(spans.brush, spans.brush.pixels, this.context.brush());
    this.paint(spans.pen, spans.pen.pixels, this.penBrush());
  }

  /** The outer edge of what a wide pen covers round `rect`. As recorded, the pen straddles the thin pen's outline. */
  private wideEdge(rect: Rect): Rect {
    const { penWidth: width, penHeight: height } = this;
    if (this.pen.style === PS_INSIDEFRAME) return rect;
    return inset(rect, -(width >> 1), -(height >> 1), 1 - ((width + 1) >> 1), 1 - ((height + 1) >> 1));
  }

  /** A wide pen's border, from its outer edge and corner, and the brush inside. */
  private frame(outer: Rect, cornerWidth: number, cornerHeight: number): void {
    const { penWidth: width, penHeight: height } = this;
    const { budget } = this.output;
    const [innerWidth, innerHeight] = [cornerWidth - 2 * width, cornerHeight - 2 * height];
    // Recorded: a corner smaller than the pen leaves a plain rectangle inside, a pixel larger than it should be.
    const extra = cornerWidth > 0 && (innerWidth < 0 || innerHeight < 0) ? 1 : 0;
    const inner = inset(outer, width, height, width - extra, height - extra);
    this.fillFrame(
      outline(outer, cornerWidth, cornerHeight, budget),
      isEmpty(inner) ? [] : outline(inner, innerWidth, innerHeight, budget),
    );
  }

  private roundedInsideFrame(box: Rect, cornerWidth: number, cornerHeight: number): void {
    const { penWidth: width, penHeight: height } = this;
    const { budget, clip } = this.output;
    const edgeOf = (shape: Rect, across: number, down: number): Path =>
      shape.left > shape.right || shape.top > shape.bottom
        ? []
        : withFarEdges(outline(shape, across, down, budget), clip.box, budget);
    this.fillFrame(
      edgeOf(box, cornerWidth, cornerHeight),
      edgeOf(inset(box, width, height, width, height), cornerWidth - 2 * width, cornerHeight - 2 * height),
    );
  }

  protected fillFrame(outer: Path, inner: Path): void {
    this.fill([inner], false, this.context.brush());
    this.fill([outer, inner], false, this.penBrush());
  }

  protected misses(rect: Rect): boolean {
    const { left, top, right, bottom } = this.output.clip.box;
    const margin = Math.max(this.penWidth, this.penHeight);
    return (
      isEmpty(rect) ||
      rect.right + margin <= left ||
      rect.left - margin >= right ||
      rect.bottom + margin <= top ||
      rect.top - margin >= bottom
    );
  }

  /** Pens are solid colours, as recorded, but for `PS_INSIDEFRAME`, which is dithered as a brush is. */
  protected penBrush(): PhysicalBrush | null {
    const { context, pen } = this;
    if (pen.style === PS_INSIDEFRAME) return context.brush(makeBrush({ color: pen.color }));
    return solidBrush(context.colors.pixelOf(pen.color));
  }

  protected fillRect({ left, top, right, bottom }: Rect): void {
    if (left >= right || top >= bottom) return;
    this.fill([[right, top, left, top, left, bottom, right, bottom]], false, this.context.brush());
  }

  protected fill(paths: readonly Path[], byWinding: boolean, brush: PhysicalBrush | null): void {
    const { budget, clip } = this.output;
    if (brush)
      scanInBatches(paths, byWinding, clip.box, (spans, pixels) => this.paint(spans, pixels, brush), budget);
  }

  protected paint(spans: Spans, pixels: number, brush: PhysicalBrush | null): void {
    const { output, rop } = this;
    if (!brush) return;
    output.budget.spend(spans.length * output.clip.rects.length);
    output.budget.spendOnPaint(pixels, brush, rop);
    output.spans(spans, brush, rop);
  }
}
