import type { Point } from '../../../drivers/rect.js';
import * as win from '../../../gdi/constants.js';
import { DeviceContext } from '../../../gdi/context/device-context.js';
import type { TextRecord } from '../../../gdi/metafiles/parameters.js';
import { drawTextRecord, realizeFont } from '../../../gdi/metafiles/text-cost.js';
import { Turn } from '../../../gdi/text/stroke-font.js';
import type { FontReport } from './report.js';

/** A way to put a metafile's text on a context. */
export interface Typesetter {
  draw(dc: DeviceContext, text: TextRecord): void;
  /** The corners of the text, in pixels. It moves the current position as drawing would. */
  measure(dc: DeviceContext, text: TextRecord): Point[];
}

/** The room that a line of text takes, in pixels. */
export interface LineBox {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly turn: Turn;
}

/** Finds the points of a line from the place and alignment that a record gives it. */
export class Baseline {
  private readonly anchor: Point;
  private readonly start: number;
  private readonly drop: number;

  constructor(
    private readonly dc: DeviceContext,
    text: Point,
    private readonly box: LineBox,
  ) {
    const align = dc.getTextAlign();
    const [across, down] = [align & win.TA_CENTER, align & win.TA_BASELINE];
    [this.anchor] = dc.lpToDP([align & win.TA_UPDATECP ? dc.getCurrentPosition() : text]);
    this.start = across === win.TA_CENTER ? -box.width / 2 : across === win.TA_RIGHT ? -box.width : 0;
    this.drop = down === win.TA_BASELINE ? 0 : down === win.TA_BOTTOM ? -box.descent : box.ascent;
  }

  /** From the start of the baseline. */
  at(along: number, down: number): Point {
    const [x, y] = [Math.round(this.start + along), Math.round(this.drop + down)];
    return { x: this.anchor.x + this.box.turn.x(x, y), y: this.anchor.y + this.box.turn.y(x, y) };
  }

  get corners(): Point[] {
    const { width, ascent, descent } = this.box;
    return [0, width].flatMap((along) => [this.at(along, -ascent), this.at(along, descent)]);
  }

  /** With `TA_UPDATECP`. It goes by logical units, so that a line drawn in pieces does not drift. */
  moveOn(rise = 0): void {
    const { dc, box } = this;
    const align = dc.getTextAlign();
    if (!(align & win.TA_UPDATECP) || (align & win.TA_CENTER) === win.TA_CENTER) return;
    const { x, y } = DeviceContext.canvasOf(dc).state.mapping;
    const step = this.start < 0 ? -box.width : box.width;
    const [dx, dy] = [box.turn.x(step, -rise), box.turn.y(step, -rise)];
    const from = dc.getCurrentPosition();
    dc.moveTo(from.x + (dx * x.windowExt) / x.viewportExt, from.y + (dy * y.windowExt) / y.viewportExt);
  }
}

/** Leaves it all to Windows' font mapper. */
export function strictTypesetter(report: FontReport): Typesetter {
  return {
    draw(dc, text) {
      drawTextRecord(dc, text);
      if (text.codes.length === 0) return;
      const canvas = DeviceContext.canvasOf(dc);
      const { source, faceName } = canvas.font().facts;
      report.use(canvas.state.font.logFont, source?.header.face ?? faceName);
    },
    measure(dc, text) {
      const canvas = DeviceContext.canvasOf(dc);
      const font = realizeFont(canvas);
      const length = text.distances?.reduce((sum, step) => sum + step, 0) ?? dc.getTextExtent(text.codes).cx;
      const turn = new Turn(font.isTurned ? canvas.state.font.logFont.escapement : 0, canvas.driver.info);
      const width = canvas.state.mapping.x.lengthToDevice(length);
      const line = new Baseline(dc, text, { ...font.facts.metrics, width, turn });
      line.moveOn();
      return line.corners;
    },
  };
}
