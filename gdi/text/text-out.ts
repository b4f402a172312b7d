// ExtTextOut, above the font: checking, encoding, mapping, alignment and clipping. Nothing here allocates.

import { intersect, makeRect, setRect, type Rect } from '../../drivers/rect.js';
import { CodeBuffer } from '../charsets/encoder.js';
import * as win from '../constants.js';
import type { Canvas } from '../context/canvas.js';
import type { Axis } from '../graphics/mapping.js';
import { badArgument, clamp, whole } from '../numbers.js';
import type { RealizedFont } from './realized-font.js';
import type { TextCall } from './text-call.js';

/** A string, which is encoded in the font's character set, or character codes, which pass as they are. */
export type Text = string | Uint8Array;

const MAX_DISTANCE = 0xffff;
const HORIZONTAL_ALIGNMENT = win.TA_CENTER;
const VERTICAL_ALIGNMENT = win.TA_BASELINE;

const buffer = new CodeBuffer();
const rectangle = makeRect();
const clip = makeRect();
let deviceDistances = new Int32Array(256);

export function checkText(text: Text): void {
  if (typeof text !== 'string' && !(text instanceof Uint8Array))
    throw badArgument('text', 'a string or a Uint8Array', text);
}

export function checkDistances(distances: ArrayLike<number>, count: number): void {
  if (!(distances.length >= count))
    throw badArgument('the number of distances', `${count}, one a character`, distances.length);
}

function setText(call: TextCall, font: RealizedFont, text: Text): void {
  const isString = typeof text === 'string';
  call.count = isString ? font.encoder.encode(text, buffer, font.facts.missingChar) : text.length;
  call.codes = isString ? buffer.codes : text;
  call.distances = null;
  call.laidOut = false;
}

/** The running sums are mapped, not each distance, so that rounding does not add up. */
function setDistances(call: TextCall, distances: ArrayLike<number>, axis: Axis): void {
  const { count } = call;
  checkDistances(distances, count);
  if (deviceDistances.length < count) deviceDistances = new Int32Array(2 * count);
  const mapped = deviceDistances;
  for (let index = 0; index < count; index++) {
    const distance = distances[index];
    mapped[index] =
      typeof distance === 'number' && (distance << 16) >> 16 === distance
        ? distance
        : clamp(whole(distance, 'a distance'), MAX_DISTANCE);
  }
  call.distances = mapped;
  if (!axis.isScaled) return;
  for (let index = 0, sum = 0, reached = 0; index < count; index++) {
    sum += mapped[index];
    mapped[index] = clamp(axis.lengthToDevice(sum) - reached, MAX_DISTANCE);
    reached += mapped[index];
  }
}

/** A copy of the codes that `text` stands for in the context's font. */
export function encodeText(canvas: Canvas, text: Text): Uint8Array {
  checkText(text);
  setText(canvas.call, canvas.font(), text);
  return canvas.call.codes.slice(0, canvas.call.count);
}

/** In pixels. Measuring leaves the justification's error as it is. */
export function measureText(canvas: Canvas, text: Text): number {
  checkText(text);
  const font = canvas.font();
  setText(canvas.call, font, text);
  return canvas.call.count === 0 ? 0 : font.measure(canvas.call) + font.facts.tail;
}

/** Whether the text is sure to miss the clip, as far as can be told without reading it. */
function isOutOfSight(call: TextCall, font: RealizedFont, align: number, longest: number): boolean {
  const { x, y, bounds } = call;
  const { reach, metrics } = font.facts;
  if (font.isTurned) return false;
  if (y - reach >= bounds.bottom || y + metrics.height + reach <= bounds.top) return true;
  if ((align & HORIZONTAL_ALIGNMENT) !== win.TA_LEFT) return false;
  return x - reach >= bounds.right || x + longest + reach <= bounds.left;
}

function alignDown(call: TextCall, font: RealizedFont, align: number): void {
  const vertical = align & VERTICAL_ALIGNMENT;
  if (vertical === win.TA_BOTTOM) call.y -= font.facts.metrics.height;
  else if (vertical === win.TA_BASELINE) call.y -= font.facts.metrics.ascent;
}

function alignAcross(call: TextCall, font: RealizedFont, align: number): void {
  const extent = font.runOf(call) + font.facts.tail;
  const horizontal = align & HORIZONTAL_ALIGNMENT;
  if (horizontal === win.TA_RIGHT) call.x -= extent;
  else if (horizontal === win.TA_CENTER) call.x -= extent >> 1;
}

function moveCurrentPosition({ call, state }: Canvas, font: RealizedFont): void {
  const horizontal = state.textAlign & HORIZONTAL_ALIGNMENT;
  if (horizontal === win.TA_CENTER) return;
  const [dx, dy] = font.moveAlong(
    horizontal === win.TA_RIGHT ? call.x - call.originX : font.layOut(call).total,
  );
  const { x, y } = state.mapping;
  state.x = whole(state.x + x.direction * x.lengthToLogical(dx), 'x');
  state.y = whole(state.y + y.direction * y.lengthToLogical(dy), 'y');
}

export function extTextOut(
  canvas: Canvas,
  x: number,
  y: number,
  options: number,
  rect: Readonly<Rect> | null,
  text: Text,
  distances: ArrayLike<number> | null,
): void {
  checkText(text);
  const font = canvas.font();
  const { state, call, colors } = canvas;
  const { mapping, mode, textAlign } = state;
  const updatesPosition = (textAlign & win.TA_UPDATECP) !== 0;
  call.x = call.originX = mapping.x.toDevice(updatesPosition ? state.x : whole(x, 'x'));
  call.y = call.originY = mapping.y.toDevice(updatesPosition ? state.y : whole(y, 'y'));
  alignDown(call, font, textAlign);
  mode.textColor = colors.pixelOf(state.textColor);
  mode.bkColor = colors.pixelOf(state.bkColor);

  const { box, rects } = call.output.clip;
  setRect(call.bounds, box.left, box.top, box.right, box.bottom);
  call.opaqueRect = null;
  if (rect && options & (win.ETO_OPAQUE | win.ETO_CLIPPED)) {
    mapping.rectToDevice(rectangle, rect);
    if (options & win.ETO_OPAQUE) call.opaqueRect = rectangle;
    if (options & win.ETO_CLIPPED) intersect(call.bounds, call.bounds, rectangle);
  }

  const justified = mode.tBreakExtra !== 0;
  // A character can be two codes, and an ABC font's advance a little over its rounded value.
  const longest = 2 * text.length * (font.widest + 1 + Math.max(0, mode.charExtra));
  const skipped =
    !updatesPosition && !justified && isOutOfSight(call, font, textAlign, distances ? 2 ** 30 : longest);
  setText(call, font, skipped ? '' : text);
  if (call.count > 0) {
    if (distances) setDistances(call, distances, mapping.x);
    if (textAlign & HORIZONTAL_ALIGNMENT) alignAcross(call, font, textAlign);
  }

  for (let index = 0; index < rects.length; index++) {
    if (!intersect(clip, rects[index], call.bounds)) continue;
    if (call.count > 0) font.draw(call, clip);
    else call.fillOpaqueRect(clip);
  }

  if (call.count === 0) return;
  if (updatesPosition) moveCurrentPosition(canvas, font);
  // So that a line drawn in pieces is spaced like the whole.
  if (justified) mode.breakErr = font.layOut(call).breakErr;
}
