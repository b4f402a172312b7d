import type { Output } from './output.js';
import type { SpanCallback } from './polygon.js';

/** Each pixel is read up to three times, and painted. */
const PIXEL_COST = 8;
const SPAN_COST = 50;

/** The spans of the area about (x, y) whose pixels pass `floods`. It spreads sideways, up and down, inside the clip. */
export function scanFlood(
  output: Output,
  x: number,
  y: number,
  floods: (pixel: number) => boolean,
  span: SpanCallback,
): boolean {
  const { driver, clip, budget } = output;
  const { box } = clip;
  const width = box.right - box.left;
  budget.spend((width * (box.bottom - box.top)) / 16 + 10 * clip.rects.length);
  const unvisited = new Uint8Array(width * (box.bottom - box.top));
  const indexOf = (column: number, row: number): number => (row - box.top) * width + column - box.left;
  for (const { left, top, right, bottom } of clip.rects) {
    for (let row = top; row < bottom; row++) unvisited.fill(1, indexOf(left, row), indexOf(right, row));
  }
  const isOpen = (column: number, row: number): boolean =>
    column >= box.left &&
    column < box.right &&
    unvisited[indexOf(column, row)] === 1 &&
    floods(driver.getPixel(column, row));
  if (!isOpen(x, y)) return false;

  const seeds = [{ x, y }];
  for (let seed = seeds.pop(); seed; seed = seeds.pop()) {
    if (!isOpen(seed.x, seed.y)) continue;
    let [left, right] = [seed.x, seed.x + 1];
    while (isOpen(left - 1, seed.y)) left--;
    while (isOpen(right, seed.y)) right++;
    unvisited.fill(0, indexOf(left, seed.y), indexOf(right, seed.y));
    budget.spend(SPAN_COST + PIXEL_COST * (right - left) + clip.rects.length);
    span(seed.y, left, right);
    for (const row of [seed.y - 1, seed.y + 1]) {
      for (let column = left, wasOpen = false; column < right; column++) {
        const open = isOpen(column, row);
        if (open && !wasOpen) seeds.push({ x: column, y: row });
        wasOpen = open;
      }
    }
  }
  return true;
}
