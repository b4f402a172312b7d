import { makeRect, type Point, type Rect, type Size } from '../../drivers/rect.js';
import { MM_ANISOTROPIC, MM_TEXT, RGN_AND, RGN_DIFF } from '../constants.js';
import { Mapping, scale } from '../graphics/mapping.js';
import { Region } from '../graphics/region.js';
import { badArgument, checkRect, MAX_COORDINATE, whole } from '../numbers.js';
import { AttributeCalls } from './attributes.js';

type Origin = 'windowOrg' | 'viewportOrg';
type Extent = 'windowExt' | 'viewportExt';

const EVERYWHERE = Region.of([makeRect(-MAX_COORDINATE, -MAX_COORDINATE, MAX_COORDINATE, MAX_COORDINATE)]);

/** Mapping modes and clipping. */
export abstract class CoordinateCalls extends AttributeCalls {
  getMapMode(): number {
    return this.mapping.mode;
  }

  /** Returns 0, and changes nothing, for an unknown mode. */
  setMapMode(mode: number): number {
    const { mapping } = this;
    const wanted = whole(mode, 'the mapping mode');
    if (wanted < MM_TEXT || wanted > MM_ANISOTROPIC) return 0;
    this.canvas.setMapping(mapping.withMode(wanted, this.canvas.driver.info));
    return mapping.mode;
  }

  getWindowOrg(): Point {
    return this.origin('windowOrg');
  }

  setWindowOrg(x: number, y: number): Point {
    return this.moveOrigin('windowOrg', { x: 0, y: 0 }, x, y);
  }

  offsetWindowOrg(dx: number, dy: number): Point {
    return this.moveOrigin('windowOrg', this.getWindowOrg(), dx, dy);
  }

  getViewportOrg(): Point {
    return this.origin('viewportOrg');
  }

  setViewportOrg(x: number, y: number): Point {
    return this.moveOrigin('viewportOrg', { x: 0, y: 0 }, x, y);
  }

  offsetViewportOrg(dx: number, dy: number): Point {
    return this.moveOrigin('viewportOrg', this.getViewportOrg(), dx, dy);
  }

  getWindowExt(): Size {
    return this.extent('windowExt');
  }

  /** Only `MM_ISOTROPIC` and `MM_ANISOTROPIC` take extents. One of 0 is refused, and gives 0 by 0. */
  setWindowExt(cx: number, cy: number): Size {
    return this.setExtent('windowExt', whole(cx, 'cx'), whole(cy, 'cy'));
  }

  scaleWindowExt(xNum: number, xDenom: number, yNum: number, yDenom: number): Size {
    return this.scaleExtent('windowExt', [xNum, xDenom, yNum, yDenom]);
  }

  getViewportExt(): Size {
    return this.extent('viewportExt');
  }

  setViewportExt(cx: number, cy: number): Size {
    return this.setExtent('viewportExt', whole(cx, 'cx'), whole(cy, 'cy'));
  }

  scaleViewportExt(xNum: number, xDenom: number, yNum: number, yDenom: number): Size {
    return this.scaleExtent('viewportExt', [xNum, xDenom, yNum, yDenom]);
  }

  /** Logical points to pixels. */
  lpToDP(points: readonly Point[]): Point[] {
    const { x: across, y: down } = this.mapping;
    return points.map(({ x, y }) => ({ x: across.toDevice(whole(x, 'x')), y: down.toDevice(whole(y, 'y')) }));
  }

  /** Pixels to logical points. */
  dpToLP(points: readonly Point[]): Point[] {
    const { x: across, y: down } = this.mapping;
    return points.map(({ x, y }) => ({
      x: across.toLogical(whole(x, 'x')),
      y: down.toLogical(whole(y, 'y')),
    }));
  }

  /** Like every clipping call, it returns `NULLREGION`, `SIMPLEREGION` or `COMPLEXREGION` for what is left. */
  intersectClipRect(left: number, top: number, right: number, bottom: number): number {
    return this.combineClip({ left, top, right, bottom }, RGN_AND);
  }

  excludeClipRect(left: number, top: number, right: number, bottom: number): number {
    return this.combineClip({ left, top, right, bottom }, RGN_DIFF);
  }

  /** The region is in pixels. Null lifts the clip. */
  selectClipRgn(region: Region | null): number {
    if (region !== null && !(region instanceof Region))
      throw badArgument('the clip', 'a region or null', region);
    this.canvas.setClip(region);
    return this.canvas.output.clip.complexity;
  }

  offsetClipRgn(dx: number, dy: number): number {
    const { x, y } = this.mapping;
    const across = x.direction * x.lengthToDevice(whole(dx, 'dx'));
    const down = y.direction * y.lengthToDevice(whole(dy, 'dy'));
    return this.selectClipRgn(this.canvas.state.clip?.offset(across, down, this.canvas.budget) ?? null);
  }

  /** The smallest logical rectangle around all that can be drawn on. */
  getClipBox(): Rect {
    const { left, top, right, bottom } = this.canvas.output.clip.box;
    const { x, y } = this.mapping;
    return makeRect(x.toLogical(left), y.toLogical(top), x.toLogical(right), y.toLogical(bottom));
  }

  protected get mapping(): Mapping {
    return this.canvas.state.mapping;
  }

  protected deviceRect(rect: Readonly<Rect>): Rect {
    return this.mapping.rectToDevice(makeRect(), checkRect(rect));
  }

  private combineClip(rect: Rect, mode: number): number {
    const clip = this.canvas.state.clip ?? EVERYWHERE;
    return this.selectClipRgn(clip.combine(Region.of([this.deviceRect(rect)]), mode, this.canvas.budget));
  }

  private origin(which: Origin): Point {
    return { x: this.mapping.x[which], y: this.mapping.y[which] };
  }

  private moveOrigin(which: Origin, from: Point, dx: number, dy: number): Point {
    const old = this.origin(which);
    const { mode, x, y } = this.mapping;
    const [newX, newY] = [whole(from.x + whole(dx, 'x'), 'x'), whole(from.y + whole(dy, 'y'), 'y')];
    this.canvas.setMapping(new Mapping(mode, x.with({ [which]: newX }), y.with({ [which]: newY })));
    return old;
  }

  private extent(which: Extent): Size {
    return { cx: this.mapping.x[which], cy: this.mapping.y[which] };
  }

  private setExtent(which: Extent, cx: number, cy: number): Size {
    const old = this.extent(which);
    const { mode, x, y, takesExtents } = this.mapping;
    if (!takesExtents) return old;
    if (cx === 0 || cy === 0) return { cx: 0, cy: 0 };
    const mapping = new Mapping(mode, x.with({ [which]: cx }), y.with({ [which]: cy }));
    this.canvas.setMapping(mapping.evened(this.canvas.driver.info));
    return old;
  }

  private scaleExtent(which: Extent, factors: number[]): Size {
    const [xNum, xDenom, yNum, yDenom] = factors.map((factor) => whole(factor, 'a factor'));
    const { cx, cy } = this.extent(which);
    return this.setExtent(which, xDenom && scale(cx, xNum, xDenom), yDenom && scale(cy, yNum, yDenom));
  }
}
