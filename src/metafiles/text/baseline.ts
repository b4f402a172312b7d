import type { Point } from '../../../drivers/rect.js';
import * as win from '../../../gdi/constants.js';
import type { DeviceContext } from '../../../gdi/context/device-context.js';
import { Turn } from '../../../gdi/text/stroke-font.js';
import { axesOf } from '../settings.js';

/** The room that a line of text takes, in pixels. `rise` is how far above its start it ends. */
type LineBox = Record<'width' | 'ascent' | 'descent' | 'rise', number>;

/** Puts a line where a record's point and the context's alignment say, and moves the current position past it. */
export function placeLine(dc: DeviceContext, point: Point, escapement: number, box: LineBox) {
  const { width, ascent, descent, rise } = box;
  const align = dc.getTextAlign();
  const [across, vertical] = [align & win.TA_CENTER, align & win.TA_BASELINE];
  const left = across === win.TA_CENTER ? width / 2 : across === win.TA_RIGHT ? width : 0;
  const drop = vertical === win.TA_BASELINE ? 0 : vertical === win.TA_BOTTOM ? -descent : ascent;
  const from = align & win.TA_UPDATECP ? dc.getCurrentPosition() : point;
  const [anchor] = dc.lpToDP([from]);
  const [aspectX, aspectY] = [win.ASPECTX, win.ASPECTY].map((index) => dc.getDeviceCaps(index));
  const turn = new Turn(escapement, { aspectX, aspectY });

  if (align & win.TA_UPDATECP && across !== win.TA_CENTER) {
    // It goes by logical units, so that a line drawn in pieces does not drift.
    const [{ x, y }, step] = [axesOf(dc), across === win.TA_RIGHT ? -width : width];
    const [dx, dy] = [turn.x(step, -rise), turn.y(step, -rise)];
    dc.moveTo(from.x + (dx * x.windowExt) / x.viewportExt, from.y + (dy * y.windowExt) / y.viewportExt);
  }

  /** From the start of the baseline, to pixels. */
  function at(along: number, down: number): Point {
    const [x, y] = [Math.round(along - left), Math.round(down + drop)];
    return { x: anchor.x + turn.x(x, y), y: anchor.y + turn.y(x, y) };
  }
  return { at, corners: [0, width].flatMap((along) => [at(along, -ascent), at(along, descent)]) };
}
