// DrawText breaks text into lines, and aligns them in a rectangle. Unless a comment says otherwise, the rules are those
// of the recordings of DrawText, which are all in the System font.

import type { Rect } from '../../drivers/rect.js';
import type { Characters } from '../charsets/text.js';
import * as win from '../constants.js';
import { whole } from '../numbers.js';
import { LinePainter } from './line-painter.js';
import { directionsOf, TAB, type UserContext } from './basics.js';

const [LINE_FEED, RETURN, SPACE] = [0x0a, 0x0d, 0x20];
const DEFAULT_TAB_LENGTH = 8;

const isLineEnd = (code: number): boolean => code === RETURN || code === LINE_FEED;

/** A piece is one tab, one space if lines may break there, or a word. It is empty at a line end. */
function endOfPiece(codes: Characters, start: number, wraps: boolean): number {
  const standsAlone = (code: number): boolean => code === TAB || (wraps && code === SPACE);
  if (standsAlone(codes[start])) return start + 1;
  let end = start;
  while (end < codes.length && !standsAlone(codes[end]) && !isLineEnd(codes[end])) end++;
  return end;
}

/** The lines of the text. The last is what remains at its end, even if that is nothing. */
function* breakLines(
  codes: Characters,
  painter: LinePainter,
  format: number,
  width: number,
): Generator<Characters> {
  const wraps = (format & win.DT_WORDBREAK) !== 0;
  // Left-aligned text loses one space at the start of a line, and no more.
  const dropsSpace = wraps && !(format & (win.DT_CENTER | win.DT_RIGHT));
  let start = 0;
  let lineWidth = 0;
  for (let at = 0; at < codes.length;) {
    const end = endOfPiece(codes, at, wraps);
    lineWidth = wraps ? painter.advance(lineWidth, codes.subarray(at, end)) : 0;
    if (wraps && at > start && lineWidth + painter.metrics.overhang > width) {
      yield codes.subarray(start, at);
    } else if (isLineEnd(codes[end])) {
      yield codes.subarray(start, end);
      at = end + (isLineEnd(codes[end + 1]) && codes[end + 1] !== codes[end] ? 2 : 1);
    } else {
      at = end;
      continue;
    }
    if (dropsSpace && codes[at] === SPACE) at++;
    start = at;
    lineWidth = 0;
  }
  yield codes.subarray(start);
}

/** One call of DrawText. Vertical lengths count from the rectangle's top, the way that lines go. */
class TextBlock {
  private readonly painter: LinePainter;
  private readonly lineHeight: number;
  private readonly direction: number;
  private readonly height: number;
  /** Of the lines laid out so far. */
  widest = 0;

  constructor(
    dc: UserContext,
    private readonly rect: Rect,
    private readonly format: number,
    tabLength: number,
  ) {
    this.painter = new LinePainter(dc, format, tabLength);
    const { height, externalLeading } = this.painter.metrics;
    this.lineHeight = height + (format & win.DT_EXTERNALLEADING ? externalLeading : 0);
    this.direction = directionsOf(dc).cy;
    this.height = this.direction * (rect.bottom - rect.top);
  }

  /** Returns how far down the last line ends. */
  layOut(codes: Characters, width: number): number {
    const { format, lineHeight } = this;
    if (format & win.DT_SINGLELINE) {
      const room = this.height - this.painter.metrics.height;
      const vertical = format & (win.DT_VCENTER | win.DT_BOTTOM);
      // Which way this rounds when the text is taller than the rectangle is our choice.
      const y = vertical === win.DT_VCENTER ? Math.trunc(room / 2) : vertical === win.DT_BOTTOM ? room : 0;
      this.addLine(codes, y, width);
      return y + lineHeight;
    }
    let y = 0;
    for (const line of breakLines(codes, this.painter, format, width)) {
      // Windows stops below the rectangle, but its answer still counts the first line that it did not draw.
      if (y > 0 && y > this.height && !(format & (win.DT_NOCLIP | win.DT_CALCRECT))) return y + lineHeight;
      this.addLine(line, y, width);
      y += lineHeight;
    }
    return y;
  }

  private addLine(line: Characters, y: number, width: number): void {
    const { format, rect } = this;
    const lineWidth = this.painter.widthOf(line);
    this.widest = Math.max(this.widest, lineWidth);
    if (format & win.DT_CALCRECT) return;
    const room = width - lineWidth;
    const indent = format & win.DT_CENTER ? room >> 1 : format & win.DT_RIGHT ? room : 0;
    this.painter.advance(0, line, { x: rect.left + indent, y: rect.top + this.direction * y });
  }
}

export function drawText(dc: UserContext, codes: Characters, given: Rect, flags: number): number {
  const [left, top, right, bottom] = (['left', 'top', 'right', 'bottom'] as const).map((edge) =>
    whole(given[edge], edge),
  );
  const width = right - left;
  // By winbox.js's study, Windows draws nothing in this case, and answers as though the text had ended at y = 0.
  if (width === 0) return 0 - top;
  // With DT_TABSTOP the high byte is the tab length, so the flags that live in that byte cannot be given.
  const [format, tabLength] =
    flags & win.DT_TABSTOP ? [flags & 0xff, flags >> 8] : [flags, DEFAULT_TAB_LENGTH];
  const block = new TextBlock(dc, { left, top, right, bottom }, format, tabLength);

  if (format & win.DT_CALCRECT) {
    let height = block.layOut(codes, width);
    // By winbox.js's study, a word that is too long widens the rectangle, and the text is laid out again in that.
    if (block.widest > width) height = block.layOut(codes, block.widest);
    given.right = left + block.widest;
    given.bottom = top + directionsOf(dc).cy * height;
    return height;
  }
  return block.layOut(codes, width);
}

/** Whether DrawText confines its drawing to the rectangle. */
export const clipsToRect = (flags: number): boolean =>
  (flags & win.DT_TABSTOP) !== 0 || !(flags & (win.DT_NOCLIP | win.DT_CALCRECT));
