// A metafile leaves it to the player to say where the picture goes. This finds that from the file's hints: the box in
// its "placeable" header, and the window that it sets. How they are weighed is our choice.

import { vga } from '../../drivers/displays/vga.js';
import type { GdiInfo } from '../../drivers/gdi-info.js';
import { intersect, isEmpty, makeRect, type Rect, type Size } from '../../drivers/rect.js';
import { MM_ANISOTROPIC, MM_TEXT } from '../../gdi/constants.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { ByteReader } from '../../gdi/byte-reader.js';
import { readArguments } from '../../gdi/metafiles/parameters.js';
import { enumMetaFile, type MetaFile, type Placeable } from '../../gdi/metafiles/read.js';
import type { MetaRecord } from '../../gdi/metafiles/records.js';
import { MAX_WORD, ranged } from '../../gdi/numbers.js';
import { union } from './drawn-box.js';
import { isScalable } from './settings.js';

/** A placeable picture is shrunk to this, so that a few bytes cannot claim all of memory. */
const LONGEST_PLACED = 2560;
/** The units of any other are taken for pixels, as long as that makes its longer side reasonable. */
const LONGEST_PLAIN = 1280;
const SHORTEST_WINDOW = 32;
const LEGIBLE_HEIGHT = 10.5;
/** Lines along a frame's edge may pass it by this many units. */
const EDGE = 2;

export const draws = ({ name }: MetaRecord): boolean =>
  /TextOut$|Blt$|DIBits|FloodFill$|^Poly|^(Fill|Frame|Invert|Paint)Region$/.test(name) ||
  ['LineTo', 'Rectangle', 'RoundRect', 'Ellipse', 'Arc', 'Chord', 'Pie', 'SetPixel'].includes(name);

export const sizeOf = ({ left, top, right, bottom }: Rect): Size => ({ cx: right - left, cy: bottom - top });

export function around(xs: readonly number[], ys: readonly number[]): Rect {
  return makeRect(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
}

export interface Frame {
  /** Null if there is none, or its box is empty. */
  readonly placeable: Placeable | null;
  /** The window extent that the picture starts with, if the file sets one. */
  readonly window: Size | null;
  readonly setsViewport: boolean;
  /** The file sets a mode of fixed scale after its window, which undoes the window. */
  readonly dropsWindow: boolean;
}

/** Writers set 1 x 1 to say that nothing is scaled, and not how large the picture is. */
export const isWindow = ({ cx, cy }: Size): boolean => Math.abs(cx * cy) > 1;

export function frameOf(metafile: MetaFile): Frame {
  const box = metafile.placeable?.box ?? makeRect();
  const placeable = isEmpty(around([box.left, box.right], [box.top, box.bottom])) ? null : metafile.placeable;
  let window: Size | null = null;
  let [setsViewport, dropsWindow, hasDrawn] = [false, false, false];
  for (const record of enumMetaFile(metafile)) {
    const reader = new ByteReader(record.parameters);
    if (draws(record)) {
      if (placeable ?? window) return { placeable, window, setsViewport, dropsWindow };
      hasDrawn = true;
    } else if (record.name === 'SetViewportExt') setsViewport = true;
    else if (record.name === 'SetMapMode' && reader.remaining >= 2)
      dropsWindow = window !== null && !isScalable(reader.i16('the mode'));
    else if (record.name === 'SetWindowExt' && reader.remaining >= 4) {
      const [cx, cy] = readArguments(reader, 2);
      if (isWindow({ cx, cy })) [window, dropsWindow] = [{ cx, cy }, false];
    }
  }
  // A window that comes after all the drawing only puts the context back as the writer found it.
  return { placeable, window: hasDrawn ? null : window, setsViewport, dropsWindow };
}

const areaOf = (rect: Rect): number => sizeOf(rect).cx * sizeOf(rect).cy;

/**
 * The page of a file that states the frame `stated`, but draws over `drawn` at a fixed scale, which no frame governs.
 * Office programs' previews do: their window is in a screen's pixels, and their drawing in a printer's.
 */
export function pageHolding(stated: Rect, drawn: Rect, { dropsWindow }: Frame): Rect {
  const shown = makeRect();
  const overlaps = intersect(shown, stated, drawn);
  const both = union(stated, drawn);
  const [own, needed] = [sizeOf(stated), sizeOf(both)];
  if (Math.max(needed.cx - own.cx, needed.cy - own.cy) <= EDGE) return stated;
  // A frame that stands may be meant to crop a little.
  if (!dropsWindow && overlaps && 2 * areaOf(shown) >= areaOf(drawn)) return stated;
  // It keeps its shape, so that nothing is stretched.
  const times = Math.max(needed.cx / own.cx, needed.cy / own.cy);
  const { left, top } = both;
  return makeRect(left, top, left + Math.round(own.cx * times), top + Math.round(own.cy * times));
}

/** One logical unit to a pixel, in a mode that lets the file set its own window. */
function startMapping(reference: DeviceContext, { placeable, window }: Frame): void {
  const { cx, cy } = window ?? (placeable ? sizeOf(placeable.box) : { cx: 1, cy: 1 });
  reference.setMapMode(MM_ANISOTROPIC);
  reference.setWindowExt(cx, cy);
  reference.setViewportExt(Math.abs(cx), Math.abs(cy));
}

/** The reference device is the one that the file believes it draws on. It only holds settings. */
export function openReference(gdi: Gdi, frame: Frame): DeviceContext {
  const reference = gdi.createDC(vga({ width: 1, height: 1 }));
  startMapping(reference, frame);
  // A file that sets its own window counts on an origin of 0.
  const { placeable, window } = frame;
  if (placeable && !window) reference.setWindowOrg(placeable.box.left, placeable.box.top);
  return reference;
}

/** A file that sets no viewport expects the player's to outlast a change to a scalable mode. */
export function setReferenceMode(reference: DeviceContext, frame: Frame, mode: number): void {
  if (!isScalable(mode) || frame.setsViewport) reference.setMapMode(mode);
  else if (reference.getMapMode() === MM_TEXT) startMapping(reference, frame);
  else reference.setMapMode(MM_ANISOTROPIC);
}

/** The picture's own size, in pixels as high as they are wide. `page` is its place on the reference device. */
export function naturalSize({ placeable, window }: Frame, page: Rect, { logPixelsX }: GdiInfo): Size {
  const inch = placeable?.inch;
  const units = placeable ? sizeOf(placeable.box) : sizeOf(page);
  const [cx, cy] = [units.cx, units.cy].map((side) => Math.abs(side) * (inch ? logPixelsX / inch : 1));
  const longer = Math.max(cx, cy);
  const least = window && !inch ? SHORTEST_WINDOW : 1;
  const fitted = Math.min(Math.max(longer, least), inch ? LONGEST_PLACED : LONGEST_PLAIN);
  return { cx: (cx * fitted) / longer, cy: (cy * fitted) / longer };
}

/** The least whole multiple of its own size at which a picture's text, `textHeight` pixels high, can be read. */
export function legibleMultiple({ cx, cy }: Size, textHeight: number): number {
  const most = Math.floor(LONGEST_PLACED / Math.max(cx, cy));
  return Math.max(1, Math.min(most, Math.ceil(LEGIBLE_HEIGHT / textHeight)));
}

/** What is left out follows from `shape`. */
export function chooseSize(shape: Size, width?: number, height?: number): { width: number; height: number } {
  ranged(width ?? 1, 'the width', 1, MAX_WORD);
  ranged(height ?? 1, 'the height', 1, MAX_WORD);
  const zoom = width ? width / shape.cx : height ? height / shape.cy : 1;
  const side = (length: number): number => Math.max(1, Math.round(length * zoom));
  return { width: width ?? side(shape.cx), height: height ?? side(shape.cy) };
}
