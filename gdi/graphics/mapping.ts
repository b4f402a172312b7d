// A mapping mode takes a program's logical units to pixels. It lays one rectangle, the window, on another, the
// viewport, and each is given by an origin and an extent. The rounding is that of the recordings of mapping modes.

import type { GdiInfo } from '../../drivers/gdi-info.js';
import { setRect, type Rect } from '../../drivers/rect.js';
import { MM_ANISOTROPIC, MM_ISOTROPIC, MM_LOMETRIC, MM_TEXT } from '../constants.js';
import { clamp, MAX_COORDINATE, mulDiv, whole } from '../numbers.js';

/**
 * `a * b / c` as GDI rounds it: it adds half of `c`, but halves with a signed shift, so that half of -3 counts as 2.
 * For -1 that would be off by one, and our choice is to divide exactly.
 */
export function scale(a: number, b: number, c: number): number {
  const half = c === -1 ? 0 : Math.abs(c >> 1);
  const size = Math.floor((Math.abs(a * b) + half) / Math.abs(c));
  return clamp(Math.sign(a * b * c) * size, MAX_COORDINATE);
}

/** How one axis of the window lies on that of the viewport. */
export class Axis {
  constructor(
    readonly windowOrg = 0,
    readonly windowExt = 1,
    readonly viewportOrg = 0,
    readonly viewportExt = 1,
  ) {}

  with(change: Partial<Pick<Axis, 'windowOrg' | 'windowExt' | 'viewportOrg' | 'viewportExt'>>): Axis {
    const { windowOrg = this.windowOrg, windowExt = this.windowExt } = change;
    const { viewportOrg = this.viewportOrg, viewportExt = this.viewportExt } = change;
    return new Axis(windowOrg, windowExt, viewportOrg, viewportExt);
  }

  /** -1 where logical coordinates run against the device's. */
  get direction(): number {
    return Math.sign(this.windowExt * this.viewportExt);
  }

  get isScaled(): boolean {
    return Math.abs(this.windowExt) !== Math.abs(this.viewportExt);
  }

  toDevice(logical: number): number {
    const { windowOrg, windowExt, viewportOrg, viewportExt } = this;
    if (windowExt === 1 && viewportExt === 1) return logical - windowOrg + viewportOrg;
    return scale(logical - windowOrg, viewportExt, windowExt) + viewportOrg;
  }

  toLogical(device: number): number {
    return scale(device - this.viewportOrg, this.windowExt, this.viewportExt) + this.windowOrg;
  }

  lengthToDevice(length: number): number {
    return this.isScaled ? scale(length, Math.abs(this.viewportExt), Math.abs(this.windowExt)) : length;
  }

  lengthToLogical(length: number): number {
    return this.isScaled ? scale(length, Math.abs(this.windowExt), Math.abs(this.viewportExt)) : length;
  }
}

/** A mapping mode with its origins and extents. It never changes. */
export class Mapping {
  constructor(
    readonly mode: number = MM_TEXT,
    readonly x = new Axis(),
    readonly y = new Axis(),
  ) {}

  get takesExtents(): boolean {
    return this.mode === MM_ISOTROPIC || this.mode === MM_ANISOTROPIC;
  }

  withMode(mode: number, info: GdiInfo): Mapping {
    if (mode === MM_ANISOTROPIC) return new Mapping(mode, this.x, this.y);
    const [windowX, windowY, viewportX, viewportY] =
      mode === MM_TEXT ? [1, 1, 1, 1] : info.mapModes[mode === MM_ISOTROPIC ? 0 : mode - MM_LOMETRIC];
    return new Mapping(
      mode,
      this.x.with({ windowExt: windowX, viewportExt: viewportX }),
      this.y.with({ windowExt: windowY, viewportExt: viewportY }),
    );
  }

  /** In the isotropic mode, shrinks one side of the viewport until a logical unit is as long each way. */
  evened({ aspectX, aspectY }: GdiInfo): Mapping {
    const { mode, x, y } = this;
    if (mode !== MM_ISOTROPIC) return this;
    const across = Math.abs(x.viewportExt * y.windowExt) * aspectX;
    const down = Math.abs(y.viewportExt * x.windowExt) * aspectY;
    const shrunk = (axis: Axis, by: number, over: number): Axis =>
      axis.with({ viewportExt: mulDiv(axis.viewportExt, by, over) || Math.sign(axis.viewportExt) });
    return across > down
      ? new Mapping(mode, shrunk(x, down, across), y)
      : new Mapping(mode, x, shrunk(y, across, down));
  }

  /** Checks the caller's rectangle, maps both corners and puts them in order. */
  rectToDevice(into: Rect, rect: Readonly<Rect>): Rect {
    const left = this.x.toDevice(whole(rect.left, 'left'));
    const top = this.y.toDevice(whole(rect.top, 'top'));
    const right = this.x.toDevice(whole(rect.right, 'right'));
    const bottom = this.y.toDevice(whole(rect.bottom, 'bottom'));
    return setRect(
      into,
      Math.min(left, right),
      Math.min(top, bottom),
      Math.max(left, right),
      Math.max(top, bottom),
    );
  }
}
