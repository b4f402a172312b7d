import type { BlitSource } from '../../drivers/driver.js';
import { makeRect, type Rect } from '../../drivers/rect.js';
import type { Budget } from '../budget.js';

/** Something to blit from, already in the destination's pixel values. */
export interface PixelSource {
  readonly width: number;
  readonly height: number;
  readonly pixelAt: (x: number, y: number) => number;
  /** The work of one `pixelAt`, where that is more than a look at a table. */
  readonly cost?: number;
  /** When pixels are merged by shrinking, this value wins over any other. */
  readonly dominant?: number;
}

/** For a run of destination pixels along one axis: the first source pixel of each, and the one after its last. */
interface Samples {
  start: number;
  readonly from: number[];
  readonly to: number[];
}

type Range = readonly [from: number, to: number];

/** Either range may run backwards, which mirrors. Pixels whose source is outside `0..size` are left out. */
function sample([d0, d1]: Range, [s0, s1]: Range, [low, high]: Range, size: number, budget: Budget): Samples {
  const samples: Samples = { start: 0, from: [], to: [] };
  const sourceAt = (edge: number): number => s0 + ((edge - d0) * (s1 - s0)) / (d1 - d0);
  const end = s0 === s1 ? low : Math.min(high, Math.max(d0, d1));
  budget.spend(20 * Math.max(0, end - Math.max(low, Math.min(d0, d1))));
  for (let at = Math.max(low, Math.min(d0, d1)); at < end; at++) {
    const middle = Math.floor(sourceAt(at + 0.5));
    if (middle < 0 || middle >= size) continue;
    if (samples.from.length === 0) samples.start = at;
    const edges = [Math.round(sourceAt(at)), Math.round(sourceAt(at + 1))];
    const shrinks = Math.abs(s1 - s0) > Math.abs(d1 - d0);
    samples.from.push(shrinks ? Math.max(0, Math.min(...edges, middle)) : middle);
    samples.to.push(shrinks ? Math.min(size, Math.max(...edges)) : middle + 1);
  }
  return samples;
}

const repeats = ({ from, to }: Samples, at: number): boolean =>
  at > 0 && from[at] === from[at - 1] && to[at] === to[at - 1];

function mergedPixel(
  { pixelAt, dominant }: PixelSource,
  left: number,
  top: number,
  right: number,
  bottom: number,
): number {
  for (let y = top; dominant !== undefined && y < bottom; y++) {
    for (let x = left; x < right; x++) if (pixelAt(x, y) === dominant) return dominant;
  }
  return pixelAt(left, top);
}

/** The part of `from`, stretched onto `to`, that falls inside `bounds`. Neither rectangle need be in order. */
export function stretched(
  source: PixelSource,
  from: Rect,
  to: Rect,
  bounds: Rect,
  budget: Budget,
): BlitSource {
  const columns = sample(
    [to.left, to.right],
    [from.left, from.right],
    [bounds.left, bounds.right],
    source.width,
    budget,
  );
  const rows = sample(
    [to.top, to.bottom],
    [from.top, from.bottom],
    [bounds.top, bounds.bottom],
    source.height,
    budget,
  );
  const [width, height] = [columns.from.length, rows.from.length];
  const merges = source.dominant !== undefined;
  const reads =
    (merges ? source.width : Math.min(width, source.width)) *
    (merges ? source.height : Math.min(height, source.height));
  budget.spend(width * height + (source.cost ?? 2) * reads);
  const pixels = new Uint8Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    const rowRepeats = repeats(rows, y);
    for (let x = 0; x < width; x++, at++) {
      if (rowRepeats) pixels[at] = pixels[at - width];
      else if (repeats(columns, x)) pixels[at] = pixels[at - 1];
      else pixels[at] = mergedPixel(source, columns.from[x], rows.from[y], columns.to[x], rows.to[y]);
    }
  }
  return { rect: makeRect(columns.start, rows.start, columns.start + width, rows.start + height), pixels };
}
