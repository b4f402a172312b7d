import { WHITE, type ColorRef } from '../../drivers/color.js';
import { displayNamed, type DisplayName } from '../../drivers/displays/by-name.js';
import type { Surface } from '../../drivers/surface.js';
import type { Gdi } from '../../gdi/gdi.js';
import { playerOf } from '../../gdi/metafiles/play.js';
import { enumMetaFile, readMetaFile } from '../../gdi/metafiles/read.js';
import { MAX_WORD, ranged } from '../../gdi/numbers.js';
import { defaultGdi } from '../render/default-gdi.js';
import { parseColor } from '../render/parse-color.js';
import { openSheet } from '../render/sheet.js';
import { FittedPlayback } from './fitted-playback.js';
import { chooseSize, frameOf, legibleMultiple, naturalSize, sizeOf } from './frame.js';
import { choosePalette } from './palette.js';
import { survey } from './survey.js';
import { LegibleTypesetter } from './text/legible.js';
import { FontReport, type FontUse } from './text/report.js';
import { strictTypesetter } from './text/typesetter.js';
import { BLANK, isBlank, warningsOf } from './warnings.js';

export { isMetafile } from '../../gdi/metafiles/read.js';

/** For `renderMetafile`. */
export interface MetafileOptions {
  /** The fonts to choose from. The default is the built-in ones. */
  readonly gdi?: Gdi;
  /** The default is `vga256`, with a palette of the file's own colours. */
  readonly display?: DisplayName;
  /** In pixels. Give one, and the other keeps the picture's shape; give neither, and it has its own size. */
  readonly width?: number;
  readonly height?: number;
  /** Enlarges each pixel this many times, after drawing. */
  readonly scale?: number;
  /** Leaves the choice of fonts to Windows' mapper, however the text then looks. */
  readonly strict?: boolean;
  /** A COLORREF, `#RRGGBB`, or a name such as `navy`. The default is white. */
  readonly background?: ColorRef | string;
  /** How many times the usual work the file may ask for. */
  readonly effort?: number;
  /** Hears of substituted faces, of characters that no font has, of why records were skipped, and of a blank picture. */
  readonly onWarning?: (message: string) => void;
}

/** The picture, and how it departs from the file. */
export interface RenderedMetafile {
  readonly surface: Surface;
  /** How many records of each name were not played. */
  readonly skipped: Record<string, number>;
  /** Each face that the text was in, with each face that drew it. */
  readonly fonts: FontUse[];
  /** How many characters no font had. */
  readonly missing: number;
}

/** Plays a .WMF on a new surface. */
export function renderMetafile(bytes: Uint8Array, options: MetafileOptions = {}): RenderedMetafile {
  const { gdi = defaultGdi(), display = 'vga256', strict, effort, onWarning } = options;
  const scale = ranged(options.scale ?? 1, 'the scale', 1, MAX_WORD);
  const background = parseColor(options.background ?? WHITE);
  const device = displayNamed(display, { width: 1, height: 1 });
  const { info } = device;
  const metafile = readMetaFile(bytes);
  const frame = frameOf(metafile);
  const report = new FontReport();
  const measurer = strict ? strictTypesetter(report) : new LegibleTypesetter(report);
  const { page, inks, shades, smallText } = survey(gdi, metafile, frame, measurer, effort);

  const natural = naturalSize(frame, page, info);
  const multiple = legibleMultiple(natural, (smallText * natural.cy) / sizeOf(page).cy);
  const flattening = frame.placeable?.inch ? info.logPixelsY / info.logPixelsX : 1;
  const shape = { cx: natural.cx * multiple, cy: natural.cy * multiple * flattening };
  const { width, height } = chooseSize(shape, options.width, options.height);
  const palette = gdi.createPalette(choosePalette(background, inks, shades));
  const { dc, finish } = openSheet(gdi, { display, width, height, scale, palette, background });

  const zoom = { cx: width / natural.cx, cy: height / natural.cy };
  const typesetter = strict ? measurer : new LegibleTypesetter(report, zoom);
  const reasons = new Map<string, string>();
  const player = playerOf(new FittedPlayback(gdi, dc, metafile, frame, page, typesetter), {
    effort,
    onSkip({ name, damage }, reason) {
      // Escapes are comments and printers' commands. Nearly every file has some, and loses nothing by them.
      if (damage || (name !== 'Escape' && !reasons.has(name))) reasons.set(name, reason);
    },
  });
  for (const record of enumMetaFile(metafile)) player.playMetaFileRecord(record);

  const { skipped } = player;
  for (const warning of warningsOf(report, skipped, reasons)) onWarning?.(warning);
  const surface = finish();
  if (onWarning && isBlank(surface, [background, gdi.createDC(device).getNearestColor(background)]))
    onWarning(BLANK);
  return { surface, skipped, fonts: report.fonts, missing: report.missingCount };
}
