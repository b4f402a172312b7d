import { WHITE, type ColorRef } from '../../drivers/color.js';
import { displayNamed, type DisplayName } from '../../drivers/displays/by-name.js';
import { Gdi16Error } from '../../drivers/error.js';
import { MAX_TRUE_COLOR_PIXELS } from '../../drivers/framebuffers/framebuffer.js';
import type { Surface } from '../../drivers/surface.js';
import { OVER_BUDGET } from '../../gdi/budget.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import type { Gdi } from '../../gdi/gdi.js';
import { playerOf } from '../../gdi/metafiles/play.js';
import { enumMetaFile, readMetaFile } from '../../gdi/metafiles/read.js';
import { MAX_WORD, ranged } from '../../gdi/numbers.js';
import { defaultGdi } from '../render/default-gdi.js';
import { parseColor } from '../render/parse-color.js';
import { openSheet } from '../render/sheet.js';
import { drawSmoothly, needsTiles } from '../render/smooth.js';
import { FittedPlayback } from './fitted-playback.js';
import { chooseSize, frameOf, legibleMultiple, naturalSize, sizeOf } from './frame.js';
import { choosePalette } from './palette.js';
import { survey } from './survey.js';
import { strictTypesetter } from './text/strict.js';
import { legibleTypesetter } from './text/typesetter.js';
import { BLANK, FontReport, isBlank, warningsOf, type FontUse } from './warnings.js';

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
  /** Leaves fonts to Windows' mapper and blits to its rules, however the picture then looks. */
  readonly strict?: boolean;
  /** Anti-aliases text and shapes. The display is then `truecolor`. It does not go with `strict`. */
  readonly smooth?: boolean;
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
  /** How many characters no font had. `renderMetafile` always says; a result of the user's making need not. */
  readonly missing?: number;
}

/** Smoothing may take this many times the usual work. Far more would let a hostile file run for a minute. */
const SMOOTH_EFFORT = 3;

/** What one playing of the file left out or changed. */
interface Outcome {
  readonly report: FontReport;
  readonly skipped: Record<string, number>;
  /** For each name of record, why one was skipped. */
  readonly reasons: Map<string, string>;
  ranOutOfWork: boolean;
}

function checkSmooth({ smooth, strict, display = 'truecolor' }: MetafileOptions): void {
  if (!smooth || (!strict && display === 'truecolor')) return;
  const why = strict
    ? 'be strict too, since Windows 3.1 smoothed nothing'
    : `be on ${display}, only on truecolor`;
  throw new Gdi16Error('bad-argument', `a smooth picture cannot ${why}`);
}

/** Plays a .WMF on a new surface. */
export function renderMetafile(bytes: Uint8Array, options: MetafileOptions = {}): Required<RenderedMetafile> {
  const { gdi = defaultGdi(), display = 'vga256', strict = false, effort, onWarning } = options;
  const scale = ranged(options.scale ?? 1, 'the scale', 1, MAX_WORD);
  const background = parseColor(options.background ?? WHITE);
  const device = displayNamed(display, { width: 1, height: 1 });
  checkSmooth(options);
  const { info } = device;
  const metafile = readMetaFile(bytes);
  const frame = frameOf(metafile);
  const measurer = strict ? strictTypesetter(new FontReport()) : legibleTypesetter(new FontReport());
  const { page, inks, shades, blends, readsBack, smallText } = survey(gdi, metafile, frame, measurer, effort);

  const natural = naturalSize(frame, page, info);
  const multiple = legibleMultiple(natural, (smallText * natural.cy) / sizeOf(page).cy);
  const flattening = frame.placeable?.inch ? info.logPixelsY / info.logPixelsX : 1;
  const shape = { cx: natural.cx * multiple, cy: natural.cy * multiple * flattening };
  const { width, height } = chooseSize(shape, options.width, options.height);
  const sheet = { width, height, scale, background };

  function play(dc: DeviceContext, samples: number): Outcome {
    const report = new FontReport();
    const zoom = { cx: (samples * width) / natural.cx, cy: (samples * height) / natural.cy };
    const typesetter = strict ? strictTypesetter(report) : legibleTypesetter(report, zoom, samples);
    const fitting = { frame, page, width, height, samples, strict };
    const player = playerOf(new FittedPlayback(gdi, dc, metafile, fitting, typesetter), {
      effort: (effort ?? 1) * (samples > 1 ? SMOOTH_EFFORT : 1),
      pixels: (dc.surface.width * dc.surface.height) / samples ** 2,
      onSkip({ name, damage }, reason) {
        outcome.ranOutOfWork ||= reason === OVER_BUDGET;
        // Escapes are comments and printers' commands. Nearly every file has some, and loses nothing by them.
        if (damage || (name !== 'Escape' && !outcome.reasons.has(name))) outcome.reasons.set(name, reason);
      },
    });
    const outcome: Outcome = { report, skipped: player.skipped, reasons: new Map(), ranOutOfWork: false };
    for (const record of enumMetaFile(metafile)) {
      player.playMetaFileRecord(record);
      if (samples > 1 && outcome.ranOutOfWork) break;
    }
    return outcome;
  }

  function drawPlain(on: DisplayName): [Surface, Outcome] {
    const palette = gdi.createPalette(choosePalette(background, inks, shades, blends));
    const { dc, finish } = openSheet(gdi, { ...sheet, display: on, palette });
    const outcome = play(dc, 1);
    return [finish(), outcome];
  }

  /** Smoothing is given up before any of the picture is. */
  function drawSmooth(): [Surface, Outcome] {
    function giveUp(why: string, on: DisplayName): [Surface, Outcome] {
      onWarning?.(`the picture is not smoothed: ${why}`);
      return drawPlain(on);
    }
    if (width * height * scale ** 2 > MAX_TRUE_COLOR_PIXELS)
      return giveUp('it is too large for true colour; ask for a smaller one', display);
    if (readsBack && needsTiles(width, height))
      return giveUp('the file floods or copies what it drew, which needs a smaller picture', 'truecolor');
    const tiles: Outcome[] = [];
    const surface = drawSmoothly(gdi, sheet, (dc, samples) => {
      if (!tiles.at(-1)?.ranOutOfWork) tiles.push(play(dc, samples));
    });
    return tiles.at(-1)?.ranOutOfWork ? giveUp(OVER_BUDGET, 'truecolor') : [surface, tiles[0]];
  }

  const [surface, { report, skipped, reasons }] = options.smooth ? drawSmooth() : drawPlain(display);
  for (const warning of warningsOf(report, skipped, reasons)) onWarning?.(warning);
  if (onWarning && isBlank(surface, [background, gdi.createDC(device).getNearestColor(background)]))
    onWarning(BLANK);
  return { surface, skipped, fonts: report.fonts, missing: report.missing };
}
