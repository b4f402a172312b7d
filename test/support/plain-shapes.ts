// Fills and ellipses the plain way: straight from the rules, a pixel at a time. They share no code with gdi16.

import { pairsOf } from './plain-lines.js';

/** The pixels of a `width` by `height` surface that the polygons fill. */
export function plainFill(paths, byWinding, width, height) {
  const edges = paths.map(pairsOf).flatMap((all) => all.map((to, at) => [all.at(at - 1), to]));
  const pixels = [];
  for (let y = 0; y < height; y++) {
    const turns = Array(width).fill(0);
    for (const [from, to] of edges) {
      const [[x0, y0], [x1, y1]] = from[1] < to[1] ? [from, to] : [to, from];
      if (y < y0 || y >= y1) continue;
      const [row, dx, dy] = [y - y0, x1 - x0, y1 - y0];
      const steep = Math.floor((2 * row * dx + dy) / (2 * dy));
      const shallow = Math.sign(dx) * Math.floor(((2 * row + 1) * Math.abs(dx) - 1) / (2 * dy));
      const crossing = x0 + (row === 0 ? 0 : Math.abs(dx) <= dy ? steep : shallow);
      for (let x = Math.max(0, crossing); x < width; x++) turns[x] += Math.sign(to[1] - from[1]);
    }
    turns.forEach((count, x) => (byWinding ? count : count % 2) && pixels.push([x, y]));
  }
  return pixels;
}

/** Every point of a quarter of an ellipse, from (A, 0) to (0, B). */
function plainQuarter(A, B) {
  if (A < B)
    return plainQuarter(B, A)
      .map(([x, y]) => [y, x])
      .reverse();
  const [a, b, points] = [A * A, B * B, []];
  let [x, y, e] = [A, 0, a - A * b + Math.floor(b / 4)];
  do {
    points.push([x, y]);
    if (e >= 0) [x, e] = [x - 1, e - 2 * b * (x - 1)];
    y += 1;
    e += a * (2 * y + 1);
  } while (a * y < b * x);
  e += Math.floor((b - a + Math.floor((b - a) / 2)) / 2) - a * y - b * x;
  while (x >= 0) {
    if (e < 0 || points.at(-1)[0] !== x) points.push([x, y]);
    if (e < 0) [y, e] = [y + 1, e + 2 * a * (y + 1)];
    x -= 1;
    e += b * (1 - 2 * x);
  }
  return points;
}

/** The polygon that RoundRect draws with a thin pen, or Ellipse if no corner is given. */
export function plainOutline(left, top, right, bottom, width = Infinity, height = Infinity) {
  const [r, b] = [right - 1, bottom - 1];
  const [A, B] = [Math.min(width, r - left) >> 1, Math.min(height, b - top) >> 1];
  if (A === 0 || B === 0) return [r, top, left, top, left, b, r, b];
  const quarter = plainQuarter(A, B);
  return [
    ...quarter.flatMap(([x, y]) => [r - A + x, top + B - y]),
    ...quarter.toReversed().flatMap(([x, y]) => [left + A - x, top + B - y]),
    ...quarter.flatMap(([x, y]) => [left + A - x, b - B + y]),
    ...quarter.toReversed().flatMap(([x, y]) => [r - A + x, b - B + y]),
  ];
}
