import type { Text } from '../charsets/text.js';
import type { Canvas } from '../context/canvas.js';
import { DeviceContext } from '../context/device-context.js';
import { OutlineRealization } from '../text/outline/outline-font.js';
import type { RealizedFont } from '../text/realized-font.js';
import { StrokeRealization } from '../text/stroke-font.js';
import type { TextRecord } from './parameters.js';

const REALIZED_FONT_COST = 40_000;
/** About how many times a glyph's strokes cross its cell, and what it takes to set out on them all. */
const STROKES = 8;
const STROKES_COST = 300;

const paidFor = new WeakSet<RealizedFont>();

/** The context's font, charged for if it has only now been realized. */
function realizeFont(canvas: Canvas): RealizedFont {
  canvas.budget.spend(100);
  const font = canvas.font();
  if (!paidFor.has(font)) {
    paidFor.add(font);
    canvas.budget.spendAfter(REALIZED_FONT_COST + (font instanceof StrokeRealization ? 0 : 4 * font.bytes));
  }
  return font;
}

export function payForFont(dc: DeviceContext): void {
  realizeFont(DeviceContext.canvasOf(dc));
}

/** The text path is too hot to count its own work, so this is the most that `count` characters could take. */
function spendOnText(canvas: Canvas, count: number, fillsRect: boolean): void {
  const font = realizeFont(canvas);
  const { metrics, simulated, endWidth, margin } = font.facts;
  const { rects, box } = canvas.output.clip;
  const [across, down] = [box.right - box.left, box.bottom - box.top];
  const [width, height] = [
    font instanceof OutlineRealization ? 2 * metrics.aveCharWidth : font.widest + endWidth,
    metrics.height,
  ];
  const smears = simulated.bold ? 2 + metrics.aveCharWidth / 4 : 1;
  const glyph =
    font instanceof StrokeRealization
      ? smears * (STROKES_COST + STROKES * Math.min(margin, across + down))
      : 10 + (width * height) / 8;
  const backbackgroundAndRules =
    Math.min(height, across + down) * (20 + (across + down) / (font.isTurned ? 4 : 64));
  canvas.budget.spend(
    rects.length * (count * glyph + backbackgroundAndRules) + (fillsRect ? (across * down) / 64 : 0),
  );
}

export function drawTextRecord(
  dc: DeviceContext,
  { x, y, options, rect, codes, distances }: Omit<TextRecord, 'codes' | 'rises'> & { codes: Text },
): void {
  spendOnText(DeviceContext.canvasOf(dc), codes.length, rect !== null);
  dc.extTextOut(x, y, options, rect, codes, distances);
}
