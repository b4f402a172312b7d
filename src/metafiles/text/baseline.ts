import type { Point } from '../../../drivers/rect.js';
import * as win from '../../../gdi/constants.js';
import type { DeviceContext } from '../../../gdi/context/device-context.js';
import { Turn } from '../../../gdi/text/stroke-font.js';
import { axesOf } from '../settings.js';

/** The room that a line of text takes, in pixels. `rise` is how far above its start it ends. */
export interface LineBox {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly rise?: number;
}

/** Finds the points of a line from the place and alignment that a record gives it. */
export class Baseline {
  box: LineBox = { width: 0, ascent: 0, descent: 0 };
  private readonly anchor: Point;
  private readonly align: number;
  private readonly turn: Turn;

  constructor(
    private readonly dc: DeviceContext,
    text: Point,
    escapement: number,
  ) {
    this.align = dc.getTextAlign();
    [this.anchor] = dc.lpToDP([this.align & win.TA_UPDATECP ? dc.getCurrentPosition() : text]);
    const [aspectX, aspectY] = [win.ASPECTX, win.ASPECTY].map((index) => dc.getDeviceCaps(index));
    this.turn = new Turn(escapement, { aspectX, aspectY });
  }

  /** From the start of the baseline. */
  at(along: number, down: number): Point {
    const { width, ascent, descent } = this.box;
    const [across, vertical] = [this.align & win.TA_CENTER, this.align & win.TA_BASELINE];
    const x = Math.round(
      along - (across === win.TA_CENTER ? width / 2 : across === win.TA_RIGHT ? width : 0),
    );
    const y = Math.round(
      down + (vertical === win.TA_BASELINE ? 0 : vertical === win.TA_BOTTOM ? -descent : ascent),
    );
    return { x: this.anchor.x + this.turn.x(x, y), y: this.anchor.y + this.turn.y(x, y) };
  }

  get corners(): Point[] {
    const { width, ascent, descent } = this.box;
    return [0, width].flatMap((along) => [this.at(along, -ascent), this.at(along, descent)]);
  }

  /** With `TA_UPDATECP`. It goes by logical units, so that a line drawn in pieces does not drift. */
  moveOn(): void {
    const { dc, align, turn } = this;
    if (!(align & win.TA_UPDATECP) || (align & win.TA_CENTER) === win.TA_CENTER) return;
    const { width, rise = 0 } = this.box;
    const step = align & win.TA_RIGHT ? -width : width;
    const [{ x, y }, from] = [axesOf(dc), dc.getCurrentPosition()];
    const [dx, dy] = [turn.x(step, -rise), turn.y(step, -rise)];
    dc.moveTo(from.x + (dx * x.windowExt) / x.viewportExt, from.y + (dy * y.windowExt) / y.viewportExt);
  }
}
