// USER is the part of Windows that has windows and controls. It lays out lines and tabs itself, and draws through GDI.
// This is what its DrawText and its tabbed calls are both built on.

import type { ColorRef } from '../../drivers/color.js';
import type { TextMetric } from '../../drivers/font-structures.js';
import type { Rect, Size } from '../../drivers/rect.js';
import type { Characters, Text } from '../charsets/text.js';
import { ETO_OPAQUE } from '../constants.js';

export const TAB = 0x09;

/** USER has no way into GDI but the calls that any program has. These are the ones that it uses. */
export interface UserContext {
  textOut(x: number, y: number, text: Text): void;
  extTextOut(x: number, y: number, options: number, rect: Rect | null, text: Text): void;
  getTextExtent(text: Text): Size;
  getTextMetrics(): TextMetric;
  getTextColor(): ColorRef;
  setBkColor(color: ColorRef): ColorRef;
  getBkMode(): number;
  getWindowExt(): Size;
  getViewportExt(): Size;
}

/** The characters as GDI's calls take them. */
export function textOf(codes: Characters): Text {
  if (codes instanceof Uint8Array) return codes;
  let text = '';
  for (const codePoint of codes) text += String.fromCodePoint(codePoint);
  return text;
}

const LETTERS = Uint8Array.from({ length: 52 }, (_, index) =>
  index < 26 ? 0x61 + index : 0x41 + index - 26,
);

/**
 * The unit of tab stops and dialogs: the rounded mean width of the 52 letters, not `aveCharWidth`. The formula is from
 * winbox.js's study, and gives the 8 that is recorded for System.
 */
export function averageWidth(dc: UserContext): number {
  const { pitchAndFamily, aveCharWidth } = dc.getTextMetrics();
  return pitchAndFamily & 1 ? (Math.floor(dc.getTextExtent(LETTERS).cx / 26) + 1) >> 1 : aveCharWidth;
}

/** 1 where logical coordinates run the device's way, -1 where against it. */
export function directionsOf(dc: UserContext): Size {
  const [window, viewport] = [dc.getWindowExt(), dc.getViewportExt()];
  return { cx: Math.sign(window.cx * viewport.cx), cy: Math.sign(window.cy * viewport.cy) };
}

export function splitAtTabs(codes: Characters): Characters[] {
  const runs: Characters[] = [];
  let start = 0;
  for (let tab = codes.indexOf(TAB); tab >= 0; start = tab + 1, tab = codes.indexOf(TAB, start)) {
    runs.push(codes.subarray(start, tab));
  }
  return [...runs, codes.subarray(start)];
}

/** USER fills a rectangle by drawing no text in it. */
export function fillWithBackground(dc: UserContext, rect: Rect): void {
  dc.extTextOut(0, 0, ETO_OPAQUE, rect, '');
}
