import { Gdi16Error } from '../../../drivers/error.js';
import { checkCount } from '../../limits.js';
import { MAX_COMPONENTS, MAX_COMPOSITE_BYTES, MAX_COMPOSITE_DEPTH, MAX_POINTS } from '../limits.js';
import type { Component, Glyph } from '../tables/glyf.js';
import { roundToPixel, timesPart } from './arithmetic.js';
import type { Machine } from './machine.js';
import { PHANTOM_POINTS } from './points.js';
import { Program, programError } from './program.js';
import { runProgram } from './run.js';
import type { Size } from './size.js';

/** Laying a point out for a program is as slow as so many instructions. */
const STEPS_TO_LAY_OUT = 3;

/** How far a glyph is taken: left in font units, scaled to 64ths of a pixel, or also fitted by its programs. */
export type Treatment = 'design' | 'scaled' | 'fitted';

/** Builds one glyph in the machine's points, from 0. A composite's components are fitted where they will stay. */
export class Assembly {
  pointCount = 0;
  contourCount = 0;
  private componentCount = 0;
  private byteCount = 0;

  constructor(
    private readonly m: Machine,
    private readonly size: Size,
    private readonly treatment: Treatment,
  ) {}

  /** Appends a glyph and returns its advance, in the units of its points. Throws if it is damaged. */
  add(glyph: Glyph, depth = 0): number {
    if (glyph.components.length > 0) return this.addComposite(glyph, depth);
    // Charged first, so that a glyph which cannot pay for its program costs little.
    const runsProgram = this.treatment === 'fitted' && glyph.program.length > 0;
    if (runsProgram && (this.m.stepsLeft -= STEPS_TO_LAY_OUT * glyph.x.length) < 0)
      throw programError('takes too many steps');
    const start = this.pointCount;
    const firstContour = this.contourCount;
    this.addContours(glyph);
    if (this.treatment === 'fitted') return this.fitSimple(glyph, start, firstContour);

    const { x, y } = this.m.points;
    const { xScale, yScale } = this.size.sizing;
    const isScaled = this.treatment === 'scaled';
    // Without fitting, Windows applies the side bearing in whole pixels only (recorded).
    const bearing = roundToPixel(0 - xScale.of(glyph.penX));
    for (let index = 0; index < glyph.x.length; index++) {
      x[start + index] = isScaled ? xScale.of(glyph.x[index]) + bearing : glyph.x[index];
      y[start + index] = isScaled ? yScale.of(glyph.y[index]) : glyph.y[index];
    }
    return this.plainAdvance(glyph);
  }

  private plainAdvance({ advanceWidth }: Glyph): number {
    return this.treatment === 'design'
      ? advanceWidth
      : roundToPixel(this.size.sizing.xScale.of(advanceWidth));
  }

  /** The pixel edge nearest to a glyph's pen, in its own scaled coordinates. */
  private penEdge(glyph: Glyph): number {
    return roundToPixel(this.size.sizing.xScale.of(glyph.penX));
  }

  private addContours(glyph: Glyph): void {
    const { onCurve, contourEnds } = this.m.points;
    const start = this.pointCount;
    const count = glyph.x.length;
    checkCount(Math.max(start + count, this.contourCount + glyph.contourEnds.length), MAX_POINTS, 'points');
    onCurve.set(glyph.onCurve, start);
    for (const end of glyph.contourEnds) contourEnds[this.contourCount++] = start + end;
    this.pointCount += count;
    this.m.stepsLeft -= count;
  }

  /** The outline is slid so that the pen is on a pixel edge. The pen's whole pixels are taken off at the end. */
  private fitSimple(glyph: Glyph, start: number, firstContour: number): number {
    const { points } = this.m;
    const { x, y, scaledX, scaledY, designX, designY, touchedX, touchedY } = points;
    const { xScale, yScale } = this.size.sizing;
    const { penX, advanceWidth, xMin } = glyph;
    const edge = this.penEdge(glyph);
    const slide = edge - xScale.of(penX);
    const end = this.pointCount;
    for (let point = start, index = 0; point < end; point++, index++) {
      x[point] = scaledX[point] = xScale.of(glyph.x[index]) + slide;
      y[point] = scaledY[point] = yScale.of(glyph.y[index]);
      designX[point] = glyph.x[index] - penX;
      designY[point] = glyph.y[index];
      touchedX[point] = touchedY[point] = 0;
    }
    // The last two are not vertical metrics, as they are in later scalers.
    this.setPhantom(0, edge, edge, 0);
    this.setPhantom(1, edge + this.plainAdvance(glyph), xScale.of(penX + advanceWidth) + slide, advanceWidth);
    this.setPhantom(2, edge, edge, 0);
    this.setPhantom(3, xScale.of(xMin), xScale.of(xMin), xMin);
    this.run(glyph, start, firstContour);

    const advance = x[end + 1] - x[end];
    const origin = roundToPixel(x[end]);
    if (origin !== 0) for (let point = start; point < end; point++) x[point] -= origin;
    return advance;
  }

  private setPhantom(index: number, current: number, scaled: number, design: number): void {
    const { points } = this.m;
    const point = this.pointCount + index;
    points.plant(point, scaled, 0);
    points.x[point] = current;
    points.designX[point] = design;
  }

  private addComposite(glyph: Glyph, depth: number): number {
    const { hinted } = this.size;
    checkCount(depth + 1, MAX_COMPOSITE_DEPTH, 'composites inside each other');
    checkCount((this.componentCount += glyph.components.length), MAX_COMPONENTS, 'components');
    const start = this.pointCount;
    const firstContour = this.contourCount;
    const leader = glyph.components.findLast((component) => component.leads);
    const edge = this.penEdge(leader ? hinted.glyph(leader.glyph) : glyph);
    let advance = this.plainAdvance(glyph);
    for (const component of glyph.components) {
      const part = hinted.glyph(component.glyph);
      if (part.isDamaged) throw new Gdi16Error('corrupt', 'a composite has a damaged component');
      checkCount((this.byteCount += part.byteLength), MAX_COMPOSITE_BYTES, 'bytes of components');
      const partStart = this.pointCount;
      const partAdvance = this.add(part, depth + 1);
      if (component === leader) advance = partAdvance;
      this.transform(component, partStart);
      if (component.hasOffset) this.offset(component, partStart, this.penEdge(part) - edge);
      else this.joinPoints(component, start, partStart);
    }
    if (this.treatment !== 'fitted') return advance;
    const fittedAdvance = this.fitComposite(glyph, start, firstContour, advance);
    // The leader's advance stands, whatever the program did: `hdmx` shows it for Times New Roman Italic's "û".
    return leader ? advance : fittedAdvance;
  }

  /** After the component's own fitting. It does not apply to the offset. */
  private transform({ matrix }: Component, start: number): void {
    if (!matrix) return;
    const { x, y } = this.m.points;
    const [xx, xy, yx, yy] = matrix;
    for (let point = start; point < this.pointCount; point++) {
      const oldX = x[point];
      x[point] = timesPart(oldX, xx) + timesPart(y[point], yx);
      y[point] = timesPart(oldX, xy) + timesPart(y[point], yy);
    }
  }

  private offset({ first, second, roundsOffset }: Component, start: number, penShift: number): void {
    const dx = this.size.sizing.xScale.of(first);
    const dy = this.size.sizing.yScale.of(second);
    if (this.treatment === 'design') this.shift(start, first, second);
    else if (roundsOffset) this.shift(start, roundToPixel(dx) + penShift, roundToPixel(dy));
    else this.shift(start, dx + penShift, dy);
  }

  private joinPoints({ first, second }: Component, compositeStart: number, start: number): void {
    const { x, y } = this.m.points;
    const fixed = compositeStart + first;
    const moved = start + second;
    if (fixed >= start || moved >= this.pointCount)
      throw new Gdi16Error('corrupt', 'a composite joins points that do not exist');
    this.shift(start, x[fixed] - x[moved], y[fixed] - y[moved]);
  }

  private shift(start: number, dx: number, dy: number): void {
    if (dx === 0 && dy === 0) return;
    const { x, y } = this.m.points;
    for (let point = start; point < this.pointCount; point++) {
      x[point] += dx;
      y[point] += dy;
    }
  }

  /** The program sees the assembled points as if they had been designed so. The outline is not moved afterwards. */
  private fitComposite(glyph: Glyph, start: number, firstContour: number, advance: number): number {
    const { points } = this.m;
    const { x, y } = points;
    const { xScale } = this.size.sizing;
    const end = this.pointCount;
    for (let point = start; point < end; point++) points.plant(point, x[point], y[point]);
    this.m.stepsLeft -= end - start;
    const scaledAdvance = xScale.of(glyph.advanceWidth);
    const left = xScale.of(glyph.xMin);
    this.setPhantom(0, 0, 0, 0);
    this.setPhantom(1, advance, scaledAdvance, scaledAdvance);
    this.setPhantom(2, 0, 0, 0);
    this.setPhantom(3, left, left, left);
    this.run(glyph, start, firstContour);
    return x[end + 1] - x[end];
  }

  /** Leaves the scan converter's switches in the machine's settings, even if there is no program. */
  private run(glyph: Glyph, start: number, firstContour: number): void {
    const { m, size } = this;
    m.settings.copyFrom(size.settings);
    if (glyph.program.length === 0) return;
    const { maxPoints, maxCompositePoints } = size.hinted.font.maxp;
    const count = this.pointCount - start;
    const room = Math.min(Math.max(count, maxPoints, maxCompositePoints), MAX_POINTS);
    m.glyph.place(start, count, count + PHANTOM_POINTS, room + PHANTOM_POINTS);
    m.glyph.firstContour = firstContour;
    m.glyph.contourCount = this.contourCount - firstContour;
    m.isComposite = glyph.components.length > 0;
    m.definitions = size.definitions;
    runProgram(m, new Program(glyph.program));
    m.stepsLeft -= 4 * (m.glyph.used - count - PHANTOM_POINTS);
  }
}
