import type { ColorRef } from '../../drivers/color.js';
import type { DisplayName } from '../../drivers/displays/by-name.js';
import { Gdi16Error } from '../../drivers/error.js';
import { FW_BOLD } from '../../gdi/constants.js';
import type { FontRequest } from '../../gdi/fonts/logical-font.js';
import type { Gdi } from '../../gdi/gdi.js';
import { badArgument, roundAway } from '../../gdi/numbers.js';
import type { FontExplanation } from '../../gdi/text/explain.js';
import type { Alignment } from './text-block.js';

/** For `renderText`. */
export interface RenderOptions {
  /** A face's name, a LOGFONT, or a font file, from whose fonts one is then chosen. The default is System. */
  readonly font?: string | FontRequest | Uint8Array;
  /** The fonts to choose from. The default is the built-in ones. */
  readonly gdi?: Gdi;
  /** The cell's height in pixels. With neither this nor `points`, a font comes at a size of its own. */
  readonly height?: number;
  readonly points?: number;
  /** The average character's width in pixels, which tells apart strikes of one height. */
  readonly width?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikeout?: boolean;
  /** A COLORREF, `#RRGGBB`, or a name such as `navy`. The defaults are black on white. */
  readonly color?: ColorRef | string;
  /** Likewise, or `transparent`, which gives a true-colour surface with opacity, whatever the display. */
  readonly background?: ColorRef | string;
  /** The default is `vga256`, on which every colour is exact. */
  readonly display?: DisplayName;
  /** The widest that a line may be, in pixels before scaling. */
  readonly wrap?: number;
  readonly align?: Alignment;
  /** Degrees anticlockwise. Outlines and stroke fonts turn, and strikes do not. */
  readonly angle?: number;
  /** Anti-aliases outlines and stroke fonts, in the same places. The display is then `truecolor`. */
  readonly smooth?: boolean;
  /** Enlarges each pixel this many times. */
  readonly scale?: number;
  /** Hears of a substituted face, of characters that the font lacks, and of options that could not be met. */
  readonly onWarning?: (message: string) => void;
  /** Is told why the mapper chose the font. */
  readonly onExplain?: (explanation: FontExplanation) => void;
}

export const ALIGNMENTS: readonly Alignment[] = ['left', 'center', 'right'];

export function displayOf({ display, smooth }: Pick<RenderOptions, 'display' | 'smooth'>): DisplayName {
  if (!smooth) return display ?? 'vga256';
  if (display === undefined || display === 'truecolor') return 'truecolor';
  throw new Gdi16Error('bad-argument', `smooth text needs the truecolor display, not ${display}`);
}

/** The LOGFONT fields that the options set, over those of `font`. */
export function requestOf(options: RenderOptions, logPixelsY: number): FontRequest {
  const { font, height, width, points, bold, italic, underline, strikeout, angle } = options;
  const isWrongBytes =
    font instanceof ArrayBuffer || (ArrayBuffer.isView(font) && !(font instanceof Uint8Array));
  if (isWrongBytes || !['undefined', 'string', 'object'].includes(typeof font))
    throw badArgument('the font', "a face's name, a LOGFONT, or a Uint8Array of a font file", font);
  if (height !== undefined && points !== undefined)
    throw new Gdi16Error('bad-argument', 'give a height or points, not both');
  if (points !== undefined && !(points > 0 && points < Infinity))
    throw badArgument('points', 'a number above 0', points);
  if (angle !== undefined && !Number.isFinite(angle))
    throw badArgument('the angle', 'a finite number', angle);
  return {
    ...(typeof font === 'string' ? { faceName: font } : font instanceof Uint8Array ? {} : font),
    ...(height !== undefined && { height }),
    ...(width !== undefined && { width }),
    ...(points !== undefined && { height: -Math.max(1, Math.round((points * logPixelsY) / 72)) }),
    ...(angle !== undefined && { escapement: roundAway(angle * 10) % 3600 }),
    ...(bold && { weight: FW_BOLD }),
    ...(italic && { italic }),
    ...(underline && { underline }),
    ...(strikeout && { strikeOut: true }),
  };
}
