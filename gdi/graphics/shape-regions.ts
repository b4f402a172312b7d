// Regions of what shapes fill.

import { makeRect, type Rect } from '../../drivers/rect.js';
import { MAX_COORDINATE, signedWord } from '../numbers.js';
import { outline } from './outline.js';
import { scanPolygons, type Path } from './polygon.js';
import { Region } from './region.js';

const EVERYWHERE = makeRect(-MAX_COORDINATE, -MAX_COORDINATE, MAX_COORDINATE, MAX_COORDINATE);

/** Checks the caller's left, top, right and bottom, and puts them in order. */
export function orderedRect(...edges: number[]): Rect {
  const [left, top, right, bottom] = edges.map((edge) => signedWord(edge, "a region's edge"));
  return makeRect(Math.min(left, right), Math.min(top, bottom), Math.max(left, right), Math.max(top, bottom));
}

export function polygonRegion(path: Path, byWinding: boolean): Region {
  const spans: Rect[] = [];
  scanPolygons([path], byWinding, EVERYWHERE, (y, left, right) =>
    spans.push(makeRect(left, y, right, y + 1)),
  );
  return Region.of(spans);
}

/**
 * What RoundRect fills with no pen, and so a pixel short on the right and bottom, as recorded. With no corner it is all
 * of `rect`, by winbox.js's study.
 */
export function roundRectRegion(rect: Rect, cornerWidth: number, cornerHeight: number): Region {
  if (cornerWidth === 0 || cornerHeight === 0) return Region.of([rect]);
  const box = { ...rect, right: rect.right - 1, bottom: rect.bottom - 1 };
  if (box.right <= box.left || box.bottom <= box.top) return Region.of([]);
  return polygonRegion(outline(box, cornerWidth, cornerHeight), false);
}
