import { WHITE, type ColorRef } from '../../drivers/color.js';
import { displayNamed, type DisplayName } from '../../drivers/displays/by-name.js';
import type { Surface } from '../../drivers/surface.js';
import { MM_ANISOTROPIC } from '../../gdi/constants.js';
import { Gdi } from '../../gdi/gdi.js';
import { playMetaFile } from '../../gdi/metafiles/play.js';
import { readMetaFile } from '../../gdi/metafiles/read.js';
import { clearSurface } from '../render/exact-colors.js';
import { parseColor } from '../render/parse-color.js';

export { isMetafile } from '../../gdi/metafiles/read.js';

export interface MetafileOptions {
  readonly gdi?: Gdi;
  readonly display?: DisplayName;
  readonly width?: number;
  readonly height?: number;
  readonly strict?: boolean;
  readonly background?: ColorRef | string;
}

export interface RenderedMetafile {
  readonly surface: Surface;
  readonly skipped: Record<string, number>;
  readonly fonts: { asked: string; used: string }[];
}

/** Plays a .WMF on a new surface. */
export function renderMetafile(bytes: Uint8Array, options: MetafileOptions = {}): RenderedMetafile {
  const { gdi = new Gdi(), display = 'vga256', width = 640, height = 480 } = options;
  const dc = gdi.createDC(displayNamed(display, { width, height }));
  dc.setBkColor(parseColor(options.background ?? WHITE));
  clearSurface(dc);
  dc.setMapMode(MM_ANISOTROPIC);
  dc.setWindowExt(width, height);
  dc.setViewportExt(width, height);
  return { surface: dc.surface, skipped: playMetaFile(gdi, dc, readMetaFile(bytes)), fonts: [] };
}
