import type { PhysicalBrush } from '../../drivers/driver.js';
import { intersect, isEmpty, makeRect, type Point, type Rect } from '../../drivers/rect.js';
import { ropOfRop2, solidBrush } from '../../drivers/rop.js';
import { PS_INSIDEFRAME, PS_NULL, WINDING } from '../constants.js';
import type { Canvas } from '../context/canvas.js';
import { clamp, MAX_WORD, mulDiv } from '../numbers.js';
import { makeBrush, type Pen } from '../objects.js';
import { arcPath, centerOf, outline } from './outline.js';
import { scanPolygons, withoutRepeats, type Path } from './polygon.js';
import { realizePen } from './tools.js';
import { sweptPolygons } from './wide-pen.js';

export type ArcKind = 'arc' | 'chord' | 'pie';

function lineCost(path: Path, { left, top, right, bottom }: Rect): number {
  let cost = 0;
  for (let at = 2; at < path.length; at += 2) {
    const length = Math.max(Math.abs(path[at] - path[at - 2]), Math.abs(path[at + 1] - path[at - 1]));
    cost += 20 + 3 * Math.min(length, Math.max(right - left, bottom - top));
  }
  return cost;
}

const inset = (box: Rect, left: number, top: number, right: number, bottom: number): Rect =>
  makeRect(box.left + left, box.top + top, box.right - right, box.bottom - bottom);

/** Draws shapes, in pixels, with the pen, brush and drawing mode that a context has at one moment. */
export class ShapePainter {
  private readonly pen: Pen;
  private readonly rop: number;
  private readonly penWidth: number;
  private readonly penHeight: number;

  constructor(private readonly canvas: Canvas) {
    const { pen, rop2, mapping } = canvas.state;
    const { aspectX, aspectY } = canvas.driver.info;
    this.pen = pen;
    this.rop = ropOfRop2(rop2);
    this.penWidth = pen.style === PS_NULL ? 0 : clamp(mapping.x.lengthToDevice(pen.width), MAX_WORD);
    this.penHeight = Math.max(1, mulDiv(this.penWidth, aspectX, aspectY));
  }

  polyline(path: Path): void {
    const { canvas, pen } = this;
    if (pen.style === PS_NULL) return;
    if (this.penWidth > 1)
      return this.fill(
        sweptPolygons(path, this.penWidth, this.penHeight, canvas.budget),
        true,
        this.penBrush(),
      );
    const { box, rects } = canvas.output.clip;
    canvas.budget.spend(rects.length * lineCost(path, box));
    canvas.output.polyline(
      withoutRepeats(path),
      realizePen(pen, canvas.toolSettings, canvas.colors),
      this.rop,
    );
  }

  /** The outline is not inside the fill: it adds the right and bottom. */
  polygons(paths: readonly Path[], byWinding = this.canvas.state.polyFillMode === WINDING): void {
    this.fill(paths, byWinding, this.canvas.brush());
    for (const path of paths) this.polyline([...path, ...path.slice(0, 2)]);
  }

  /** A rectangle with no corner, or an ellipse with an infinite one. */
  roundRect(rect: Rect, cornerWidth: number, cornerHeight: number): void {
    if (this.misses(rect)) return;
    const { budget } = this.canvas;
    const box = inset(rect, 0, 0, 1, 1);
    const { penWidth: width, penHeight: height } = this;
    if (width <= 1) return this.polygons([outline(box, cornerWidth, cornerHeight, budget)], false);

    const insideFrame = this.pen.style === PS_INSIDEFRAME;
    const outer = insideFrame
      ? rect
      : inset(box, -(width >> 1), -(height >> 1), -((width + 1) >> 1), -((height + 1) >> 1));
    const inner = inset(outer, width, height, width, height);
    const grown = insideFrame || cornerWidth === 0 || cornerHeight === 0 ? 0 : 1;
    const outerPath = outline(outer, cornerWidth + grown * width, cornerHeight + grown * height, budget);
    const innerPaths = isEmpty(inner)
      ? []
      : [outline(inner, cornerWidth + (grown - 2) * width, cornerHeight + (grown - 2) * height, budget)];
    this.fill(innerPaths, false, this.canvas.brush());
    this.fill([outerPath, ...innerPaths], false, this.penBrush());
  }

  arc(kind: ArcKind, rect: Rect, start: Point, end: Point): void {
    if (this.misses(rect)) return;
    const [across, down] =
      this.pen.style === PS_INSIDEFRAME ? [this.penWidth >> 1, this.penHeight >> 1] : [0, 0];
    const box = inset(rect, across, down, across + 1, down + 1);
    const path = arcPath(box, start, end, this.canvas.budget);
    if (kind === 'arc') this.polyline(path);
    else this.polygons([kind === 'pie' ? [...path, ...centerOf(box)] : path], false);
  }

  private misses(rect: Rect): boolean {
    const margin = -this.penWidth;
    return (
      isEmpty(rect) ||
      !intersect(makeRect(), inset(rect, margin, margin, margin, margin), this.canvas.output.clip.box)
    );
  }

  /** Only a pen inside the frame is dithered. */
  private penBrush(): PhysicalBrush | null {
    const { canvas, pen } = this;
    if (pen.style === PS_INSIDEFRAME) return canvas.brush(makeBrush({ color: pen.color }));
    return solidBrush(canvas.colors.pixelOf(pen.color));
  }

  private fill(paths: readonly Path[], byWinding: boolean, brush: PhysicalBrush | null): void {
    const { output } = this.canvas;
    if (!brush) return;
    scanPolygons(
      paths,
      byWinding,
      output.clip.box,
      (y, left, right) => {
        output.budget.spend(output.clip.rects.length);
        output.budget.spendOnPaint(right - left, brush, this.rop);
        output.span(y, left, right, brush, this.rop);
      },
      output.budget,
    );
  }
}
