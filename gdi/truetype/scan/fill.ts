import { Gdi16Error } from '../../../drivers/error.js';
import type { Rect } from '../../../drivers/rect.js';
import { checkCount } from '../../limits.js';
import { MAX_BITMAP_PIXELS, MAX_BOX_SIDE, MAX_FILL_STEPS, STEPS_PER_GLYPH } from '../limits.js';
import type { Outline } from '../outline.js';
import { centreAtOrPast, Crossings } from './crossings.js';
import { inkColumnDropouts, inkRowDropouts } from './dropouts.js';
import type { Lines } from './lines.js';
import { Raster } from './raster.js';

/** In pixels. It may have blank edges. */
export interface GlyphBox {
  /** From the pen to the left edge. */
  readonly left: number;
  /** From the baseline up to the top edge. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface GlyphBitmap extends GlyphBox {
  /** As in a FNT: the pixel `x, y` is in byte `(x >> 3) * height + y`, the top row first and the high bit leftmost. */
  readonly bits: Uint8Array;
}

interface Measures extends GlyphBox {
  /** The glyph lies between the centres of two columns. Its box is one pixel wide all the same. */
  readonly isNarrow: boolean;
  /** The way through all its points, in pixels along the axes. The closed contours are at most twice as long. */
  readonly length: number;
}

/** From this size up, on square pixels, Windows does not mend rows. It is recorded, and its cause is not known. */
const NO_ROW_DROPOUTS_FROM = 48;

let sharedCrossings: Crossings | undefined;

/** The box of all the points, those off the curve too. The one in the glyph's header plays no part. */
export const boxOf = (outline: Outline): GlyphBox => measure(outline);

/**
 * Inks each pixel whose centre is inside the outline or on it, and then applies dropout control.
 * With a `window`, in pixels from the pen with y downward, the bitmap is only the part of the box that lies in it.
 * Throws 'too-large' for a glyph beyond the limits.
 */
export function fillOutline(outline: Outline, window?: Readonly<Rect>): GlyphBitmap {
  const box = measure(outline);
  const { width, height, isNarrow } = box;
  const boxBottom = box.top - height;
  const left = window ? Math.max(0, window.left - box.left) : 0;
  const right = window ? Math.min(width, window.right - box.left) : width;
  const bottom = window ? Math.max(0, -window.bottom - boxBottom) : 0;
  const top = window ? Math.min(height, -window.top - boxBottom) : height;
  if (right <= left || top <= bottom) {
    return { left: box.left, top: box.top, width: window ? 0 : width, height: 0, bits: new Uint8Array() };
  }
  chargeFor(outline, box, (right - left) * (top - bottom));

  const crossings = (sharedCrossings ??= new Crossings());
  crossings.find(outline, box.left, boxBottom, outline.dropoutControl ? width : 0, height);
  // Dropout control looks at the pixel to the right of the one that it inks, or the one above.
  let raster = new Raster(left, bottom, Math.min(right + 1, width), Math.min(top + 1, height));
  fillRows(crossings.rows, raster);
  if (outline.dropoutControl) controlDropouts(outline, crossings, raster, isNarrow);
  if (raster.right > right || raster.top > top) raster = raster.cropped(right, top);
  return {
    left: box.left + left,
    top: boxBottom + top,
    width: right - left,
    height: top - bottom,
    bits: raster.bits,
  };
}

function measure({ x, y, pointCount, isNewer }: Outline): Measures {
  if (pointCount === 0) return { left: 0, top: 0, width: 0, height: 0, isNarrow: false, length: 0 };
  let xMin = x[0];
  let yMin = y[0];
  let xMax = xMin;
  let yMax = yMin;
  let length = 0;
  for (let point = 1; point < pointCount; point++) {
    xMin = Math.min(xMin, x[point]);
    xMax = Math.max(xMax, x[point]);
    yMin = Math.min(yMin, y[point]);
    yMax = Math.max(yMax, y[point]);
    length += Math.abs(x[point] - x[point - 1]) + Math.abs(y[point] - y[point - 1]);
  }
  const left = centreAtOrPast(xMin);
  const bottom = centreAtOrPast(yMin);
  const columns = Math.floor((xMax + 32) / 64) - left;
  // Windows draws nothing of a glyph that lies between two rows. Our choice: a later font's thin "-" gets a row.
  const height = Math.max(Math.floor((yMax + 32) / 64) - bottom, isNewer ? 1 : 0);
  return {
    left,
    top: bottom + height,
    width: Math.max(columns, 1),
    height,
    isNarrow: columns === 0,
    length: Math.ceil(length / 64),
  };
}

function chargeFor(outline: Outline, box: Measures, pixels: number): void {
  const { allowance, xSize, ySize, pointCount } = outline;
  checkCount(Math.max(box.width, box.height), MAX_BOX_SIDE, 'pixels along the side of a glyph');
  checkCount(pixels, MAX_BITMAP_PIXELS, 'pixels in a glyph');
  const steps = pointCount + 2 * box.length + Math.floor(pixels / 64);
  // A large size is the caller's wish, and not the font's doing. At text sizes there is room for ornate fonts too.
  const forLength = 32 * (xSize + ySize) + 128 * Math.min(xSize + ySize, 512);
  const usual = STEPS_PER_GLYPH + forLength + Math.floor(Math.min(pixels, 2 * xSize * ySize) / 64);
  if (steps > allowance.grant(usual, MAX_FILL_STEPS)) {
    throw new Gdi16Error('too-large', "a glyph's outline takes more work to fill than is allowed");
  }
  allowance.spend(steps);
}

/** A pair that closes before it opens is filled too, so overlapping and reversed contours keep their ink. */
function fillRows(rows: Lines, raster: Raster): void {
  for (let row = raster.bottom; row < raster.top; row++) {
    // The lists are sorted, so what lies before the end of one span is never needed by the next.
    let done = 0;
    for (let pair = 0, pairs = rows.pairCount(row); pair < pairs; pair++) {
      const open = rows.open(row, pair);
      const close = rows.close(row, pair);
      const start = Math.max(Math.min(open, close), done);
      done = Math.max(open, close);
      raster.inkSpan(start, done, row);
    }
  }
}

/** The exceptions for narrow and large glyphs are recorded. Our choice: later fonts are spared two of them. */
function controlDropouts(outline: Outline, crossings: Crossings, raster: Raster, isNarrow: boolean): void {
  const { xSize, ySize, omitStubs, isNewer } = outline;
  if (isNarrow && !isNewer) {
    // One dropout in any row inks the whole column.
    const { rows } = crossings;
    let hasInk = false;
    for (let row = 0; row < rows.lineCount; row++) hasInk ||= rows.pairCount(row) > 0;
    if (hasInk) raster.bits.fill(0x80);
    return;
  }
  if (isNewer || xSize !== ySize || ySize < NO_ROW_DROPOUTS_FROM) {
    inkRowDropouts(crossings, raster, omitStubs && !isNarrow);
  }
  inkColumnDropouts(crossings, raster, omitStubs);
}
