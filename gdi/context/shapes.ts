import type { ColorRef } from '../../drivers/color.js';
import type { Point } from '../../drivers/rect.js';
import { ropOfRop2, solidBrush } from '../../drivers/rop.js';
import { colorOfPixel } from '../../drivers/surface.js';
import { FLOODFILLBORDER, FLOODFILLSURFACE } from '../constants.js';
import { centerOf } from '../graphics/arc.js';
import { scanFlood } from '../graphics/flood-fill.js';
import type { Path } from '../graphics/polygon.js';
import { ShapePainter, type ArcKind, type ShapeContext } from '../graphics/shape-painter.js';
import { checkColor, whole } from '../numbers.js';
import { checkFloodType, checkPoints } from './arguments.js';
import type { Canvas } from './canvas.js';
import { TextCalls } from './text.js';

/** What `getPixel` and `setPixel` answer outside the clip. */
const NO_COLOR = -1;

/** The box, and a point on each of the two radials. */
export type ArcArguments = [
  left: number,
  top: number,
  right: number,
  bottom: number,
  xStart: number,
  yStart: number,
  xEnd: number,
  yEnd: number,
];

/** Lines and shapes: the brush fills, and then the pen outlines. */
export abstract class ShapeCalls extends TextCalls {
  private makePainter = (context: ShapeContext): ShapePainter => new ShapePainter(context);
  private lastPainter: ShapePainter | null = null;

  /** @internal For smoothing, which draws shapes by rules of its own. */
  static paintWith(dc: ShapeCalls, makePainter: (context: ShapeContext) => ShapePainter): void {
    dc.makePainter = makePainter;
    dc.lastPainter = null;
  }

  /** @internal For the metafile player, which must know more of a context than its calls tell. */
  static canvasOf({ canvas }: ShapeCalls): Canvas {
    return canvas;
  }

  getCurrentPosition(): Point {
    return { x: this.canvas.state.x, y: this.canvas.state.y };
  }

  /** Returns the old position. */
  moveTo(x: number, y: number): Point {
    const [newX, newY] = [whole(x, 'x'), whole(y, 'y')];
    const { state } = this.canvas;
    const old = { x: state.x, y: state.y };
    state.x = newX;
    state.y = newY;
    return old;
  }

  /** A thin line leaves out its end point. */
  lineTo(x: number, y: number): void {
    const { state } = this.canvas;
    const { x: across, y: down } = state.mapping;
    const from = this.moveTo(x, y);
    this.painter().polyline([
      across.toDevice(from.x),
      down.toDevice(from.y),
      across.toDevice(state.x),
      down.toDevice(state.y),
    ]);
  }

  polyline(points: readonly Point[]): void {
    this.painter().polyline(this.devicePath(points));
  }

  polygon(points: readonly Point[]): void {
    this.polyPolygon([points]);
  }

  polyPolygon(polygons: readonly (readonly Point[])[]): void {
    this.painter().polygons(polygons.map((points) => this.devicePath(points)));
  }

  rectangle(left: number, top: number, right: number, bottom: number): void {
    this.painter().rectangle(this.deviceRect({ left, top, right, bottom }));
  }

  roundRect(
    left: number,
    top: number,
    right: number,
    bottom: number,
    cornerWidth: number,
    cornerHeight: number,
  ): void {
    const width = this.mapping.x.lengthToDevice(Math.abs(whole(cornerWidth, "the corner's width")));
    const height = this.mapping.y.lengthToDevice(Math.abs(whole(cornerHeight, "the corner's height")));
    this.painter().roundRect(this.deviceRect({ left, top, right, bottom }), width, height);
  }

  ellipse(left: number, top: number, right: number, bottom: number): void {
    this.painter().roundRect(this.deviceRect({ left, top, right, bottom }), Infinity, Infinity);
  }

  /** Anticlockwise on the device, in any mapping mode. */
  arc(...arc: ArcArguments): void {
    this.cutEllipse('arc', arc);
  }

  chord(...arc: ArcArguments): void {
    this.cutEllipse('chord', arc);
  }

  pie(...arc: ArcArguments): void {
    this.cutEllipse('pie', arc);
  }

  /** -1 outside the clip. */
  getPixel(x: number, y: number): ColorRef {
    const [at] = this.lpToDP([{ x, y }]);
    const { output, driver } = this.canvas;
    output.budget.spend(2 * output.clip.rects.length);
    return output.clip.contains(at.x, at.y)
      ? colorOfPixel(driver.surface, driver.getPixel(at.x, at.y))
      : NO_COLOR;
  }

  /** Returns the colour that the pixel has now, or -1 outside the clip. */
  setPixel(x: number, y: number, color: ColorRef): ColorRef {
    const [at] = this.lpToDP([{ x, y }]);
    const { output, colors, state } = this.canvas;
    const { left, top, right, bottom } = this.painter().pixelAt(at);
    const brush = solidBrush(colors.pixelOf(checkColor(color)));
    for (let row = top; row < bottom; row++) output.span(row, left, right, brush, ropOfRop2(state.rop2));
    return this.getPixel(x, y);
  }

  /** Fills with the brush up to a border of `color`. Returns false if there was nothing to fill. */
  floodFill(x: number, y: number, color: ColorRef): boolean {
    return this.extFloodFill(x, y, color, FLOODFILLBORDER);
  }

  /** With `FLOODFILLSURFACE`, `color` is that of the area rather than of its border. */
  extFloodFill(x: number, y: number, color: ColorRef, type: number): boolean {
    const [at] = this.lpToDP([{ x, y }]);
    const { output, colors, state } = this.canvas;
    const bySurface = checkFloodType(type) === FLOODFILLSURFACE;
    const [named, brush] = [colors.pixelOf(checkColor(color)), this.canvas.brush()];
    const floods = (pixel: number): boolean => (pixel === named) === bySurface;
    const seed = centerOf(this.painter().pixelAt(at));
    return scanFlood(output, seed.x, seed.y, floods, (row, left, right) => {
      if (brush) output.span(row, left, right, brush, ropOfRop2(state.rop2));
    });
  }

  private devicePath(points: readonly Point[]): Path {
    checkPoints(points);
    const { x: across, y: down } = this.mapping;
    const path: number[] = [];
    for (const { x, y } of points) path.push(across.toDevice(whole(x, 'x')), down.toDevice(whole(y, 'y')));
    return path;
  }

  private painter(): ShapePainter {
    if (!this.lastPainter?.isCurrent) this.lastPainter = this.makePainter(this.canvas);
    return this.lastPainter;
  }

  private cutEllipse(
    kind: ArcKind,
    [left, top, right, bottom, xStart, yStart, xEnd, yEnd]: ArcArguments,
  ): void {
    const [start, end] = this.lpToDP([
      { x: xStart, y: yStart },
      { x: xEnd, y: yEnd },
    ]);
    this.painter().arc(kind, this.deviceRect({ left, top, right, bottom }), start, end);
  }
}
