// ExtTextOut, above the font: checking, encoding, mapping, alignment and clipping. Nothing here allocates.

import type { ColorRef } from '../../drivers/color.js';
import { intersect, makeRect, setRect, type Rect } from '../../drivers/rect.js';
import type { Characters, Text } from '../charsets/text.js';
import * as win from '../constants.js';
import type { Axis, Mapping } from '../graphics/mapping.js';
import { badArgument, clamp, whole } from '../numbers.js';
import type { RealizedFont } from './realized-font.js';
import type { TextCall } from './text-call.js';

/** What drawing text needs of a device context. */
export interface TextTarget {
  readonly call: TextCall;
  readonly state: {
    readonly mapping: Mapping;
    readonly textAlign: number;
    readonly textColor: ColorRef;
    readonly bkColor: ColorRef;
    /** The current position, in logical units. */
    x: number;
    y: number;
  };
  font(): RealizedFont;
}

const MAX_DISTANCE = 0xffff;
const HORIZONTAL_ALIGNMENT = win.TA_CENTER;
const VERTICAL_ALIGNMENT = win.TA_BASELINE;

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
  call.distances = null;
  call.laidOut = false;
  font.setText(call, text);
}

/** The running sums are mapped to pixels, not each distance, so that rounding does not add up: our choice. */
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
  call.laidOut = false;
  if (!axis.isScaled) return;
  for (let index = 0, sum = 0, mappedSum = 0; index < count; index++) {
    sum += mapped[index];
    mapped[index] = clamp(axis.lengthToDevice(sum) - mappedSum, MAX_DISTANCE);
    mappedSum += mapped[index];
  }
}

/** A copy of the characters that `text` stands for in the context's font. */
export function encodeText(target: TextTarget, text: Text): Characters {
  checkText(text);
  return target.font().charactersOf(text);
}

/** In pixels. As recorded, measuring justified text does not use up any of the pixels that are to be shared out. */
export function measureText(target: TextTarget, text: Text): number {
  checkText(text);
  const font = target.font();
  setText(target.call, font, text);
  return target.call.count === 0 ? 0 : font.measure(target.call) + font.facts.endWidth;
}

/** Whether the text is sure to miss the clip, without reading it. `longest` is -1 if its steps may go back. */
function isOutOfSight(call: TextCall, font: RealizedFont, align: number, longest: number): boolean {
  const { x, y, bounds } = call;
  const { margin, metrics } = font.facts;
  if (font.isTurned) return false;
  if (y - margin >= bounds.bottom || y + metrics.height + margin <= bounds.top) return true;
  if ((align & HORIZONTAL_ALIGNMENT) !== win.TA_LEFT || longest < 0) return false;
  return x - margin >= bounds.right || x + longest + margin <= bounds.left;
}

function alignDown(call: TextCall, font: RealizedFont, align: number): void {
  const vertical = align & VERTICAL_ALIGNMENT;
  if (vertical === win.TA_BOTTOM) call.y -= font.facts.metrics.height;
  else if (vertical === win.TA_BASELINE) call.y -= font.facts.metrics.ascent;
}

/** Recorded for plain text. That the overhang, character extra and distances count in the width is our choice. */
function alignAcross(call: TextCall, font: RealizedFont, align: number): void {
  const extent = font.alignedWidth(call);
  const horizontal = align & HORIZONTAL_ALIGNMENT;
  if (horizontal === win.TA_RIGHT) call.x -= extent;
  else if (horizontal === win.TA_CENTER) call.x -= extent >> 1;
}

/** For `TA_UPDATECP`. As recorded, the position goes to the text's far end, and centred text leaves it alone. */
function moveCurrentPosition({ call, state }: TextTarget, font: RealizedFont): void {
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
  target: TextTarget,
  x: number,
  y: number,
  options: number,
  rect: Readonly<Rect> | null,
  text: Text,
  distances: ArrayLike<number> | null,
): void {
  checkText(text);
  const font = target.font();
  const { state, call } = target;
  const { mode, colors } = call;
  const { mapping, textAlign } = state;
  const updatesPosition = (textAlign & win.TA_UPDATECP) !== 0;
  call.x = call.originX = mapping.x.toDevice(updatesPosition ? state.x : whole(x, 'x'));
  call.y = call.originY = mapping.y.toDevice(updatesPosition ? state.y : whole(y, 'y'));
  alignDown(call, font, textAlign);
  mode.textColor = colors.pixelOf(state.textColor);
  mode.bkColor = colors.pixelOf(state.bkColor);

  const { box, rects } = call.output.clip;
  setRect(call.bounds, box.left, box.top, box.right, box.bottom);
  call.opaqueRect = null;
  call.asksOpaque = (options & win.ETO_OPAQUE) !== 0;
  if (rect && options & (win.ETO_OPAQUE | win.ETO_CLIPPED)) {
    mapping.rectToDevice(rectangle, rect);
    if (call.asksOpaque) call.opaqueRect = rectangle;
    if (options & win.ETO_CLIPPED && font.obeysClipRect) intersect(call.bounds, call.bounds, rectangle);
  }

  const justified = mode.tBreakExtra !== 0;
  // A character can be two codes, and an ABC font's advance a little over its rounded value.
  const longest = distances || mode.charExtra < 0 ? -1 : 2 * text.length * (font.widest + 1 + mode.charExtra);
  const skipped = !updatesPosition && !justified && isOutOfSight(call, font, textAlign, longest);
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
  if (updatesPosition) moveCurrentPosition(target, font);
  // Justification's rounding error carries on to the next call, as recorded, so a line drawn in pieces is spaced like
  // the whole.
  if (justified) mode.breakErr = font.layOut(call).breakErr;
}
