// TabbedTextOut and GetTabbedTextExtent. Where tabs go is recorded. How their gaps are painted is from winbox.js's
// study.

import { makeRect, type Size } from '../../drivers/rect.js';
import type { Characters } from '../charsets/text.js';
import { ETO_OPAQUE, OPAQUE } from '../constants.js';
import {
  averageWidth,
  directionsOf,
  fillWithBackground,
  splitAtTabs,
  textOf,
  type UserContext,
} from './basics.js';

export interface Tabs {
  /** None for one every eight average characters; one for a stop at each multiple of it. */
  readonly stops: readonly number[];
  readonly origin: number;
}

/** Gives, for each tab of a line in turn, where it goes from `end`. */
function tabulator(dc: UserContext, { stops, origin }: Tabs): (end: number) => number {
  const interval = (stops.length === 1 ? stops[0] : 8 * averageWidth(dc)) || 1;
  let listed = stops.length > 1 ? stops : [];
  return (end) => {
    const stop = listed.find((candidate) => origin + candidate > end);
    if (stop !== undefined) return origin + stop;
    listed = [];
    // By that study, USER divides unsigned 16-bit numbers, so a position left of the origin counts as one far right of
    // it.
    const offset = end < origin ? (end - origin) & 0xffff : end - origin;
    const next = (Math.floor(offset / interval) + 1) * interval;
    return origin + (end < origin ? (next << 16) >> 16 : next);
  };
}

/** Measures the text, and draws it too if there is a `y`. */
export function tabbedText(
  dc: UserContext,
  x: number,
  y: number | null,
  codes: Characters,
  tabs: Tabs,
): Size {
  if (codes.length === 0) return { cx: 0, cy: 0 };
  const { height } = dc.getTextMetrics();
  const nextStop = tabulator(dc, tabs);
  const options = dc.getBkMode() === OPAQUE ? ETO_OPAQUE : 0;
  const runs = splitAtTabs(codes);
  let end = x;
  runs.forEach((run, index) => {
    const [previousEnd, pen] = [end, index === 0 ? x : nextStop(end)];
    end = pen + dc.getTextExtent(textOf(run)).cx;
    if (y === null) return;
    const background = makeRect(previousEnd, y, end, y + directionsOf(dc).cy * height);
    // The gap of a tab that ends the text is painted in either mode.
    if (run.length === 0 && index === runs.length - 1) fillWithBackground(dc, background);
    else dc.extTextOut(pen, y, options, background, textOf(run));
  });
  return { cx: end - x, cy: height };
}
