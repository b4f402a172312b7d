// With TrueType on, Windows tries four short cuts before it scores any font. Each is in the recordings of the TrueType
// mapper, but for the default faces Arial and Courier New, which are from winbox.js's study of GDI.

import type { LogFont } from '../../drivers/font-structures.js';
import type { GdiInfo } from '../../drivers/gdi-info.js';
import * as win from '../constants.js';
import { isVariablePitch, sameName, type FontEntry, type OutlineEntry, type TableEntry } from './entry.js';
import { FAMILY_BITS, PITCH_BITS } from './logical-font.js';

export type ShortcutRule =
  'exact strike' | 'outline by name' | 'small strike' | 'default outline' | 'supplied';

export interface Shortcut {
  readonly rule: ShortcutRule;
  readonly entry: TableEntry;
}

/** A request, and the fonts that may answer it. */
export interface Contest {
  readonly asked: LogFont;
  readonly alias: string | undefined;
  readonly info: GdiInfo;
  /** Strikes and strokes. */
  readonly fonts: readonly FontEntry[];
  readonly outlines: readonly OutlineEntry[];
  /** The character set in which a font would answer. */
  charSetOf(entry: TableEntry): number;
}

export const isNamed = (
  { asked, alias }: Pick<Contest, 'asked' | 'alias'>,
  { header }: TableEntry,
): boolean => sameName(header.face, asked.faceName) || (alias !== undefined && sameName(header.face, alias));

const isInStyle = (asked: LogFont, { header }: TableEntry): boolean =>
  header.weight === (asked.weight || win.FW_NORMAL) && (header.italic !== 0) === (asked.italic !== 0);

const asksForText = ({ charSet }: LogFont): boolean =>
  charSet === win.ANSI_CHARSET || charSet === win.DEFAULT_CHARSET;

/** Whether the text is so small that Windows prefers a strike, since an outline would be hard to read. */
const isSmall = (asked: LogFont): boolean =>
  asked.height >= -10 && asked.height <= 11 && asked.escapement === 0 && asksForText(asked);

/** Whether it is a strike that was made for this display, at this height. */
function fits({ asked, info }: Contest, { kind, header }: FontEntry): boolean {
  const height = asked.height < 0 ? header.internalLeading - asked.height : asked.height;
  const isForDisplay = header.horizRes === info.logPixelsX && header.vertRes === info.logPixelsY;
  return kind === 'strike' && isForDisplay && header.pixHeight === height;
}

const by = (rule: ShortcutRule, entry: TableEntry | undefined): Shortcut | undefined =>
  entry && { rule, entry };

function exactStrike(contest: Contest): Shortcut | undefined {
  const { asked } = contest;
  if (asked.italic || asked.underline || asked.strikeOut || asked.escapement || asked.orientation)
    return undefined;
  const isExact = (entry: FontEntry): boolean =>
    fits(contest, entry) &&
    isNamed(contest, entry) &&
    isInStyle(asked, entry) &&
    contest.charSetOf(entry) === asked.charSet &&
    (asked.width === 0 || asked.width === entry.header.avgWidth);
  return by('exact strike', contest.fonts.find(isExact));
}

function smallStrike(contest: Contest): Shortcut | undefined {
  const { asked, fonts } = contest;
  if (!isSmall(asked) || asked.width !== 0) return undefined;
  const of = (face: string) =>
    fonts.find((entry) => sameName(entry.header.face, face) && fits(contest, entry));
  const isSwiss = (asked.pitchAndFamily & FAMILY_BITS) === win.FF_SWISS;
  return by('small strike', (isSwiss ? undefined : of('MS Serif')) ?? of('Small Fonts'));
}

function outlineByName(contest: Contest): Shortcut | undefined {
  const { asked } = contest;
  const outline = contest.outlines.find(
    (entry) =>
      (isNamed(contest, entry) || sameName(entry.header.fullName, asked.faceName)) &&
      isInStyle(asked, entry) &&
      (asked.charSet === win.DEFAULT_CHARSET || asked.charSet === contest.charSetOf(entry)),
  );
  if (!outline) return undefined;
  const isLikeSmallStrikes =
    contest.charSetOf(outline) === win.ANSI_CHARSET && isVariablePitch(outline.header);
  return (isLikeSmallStrikes ? smallStrike(contest) : undefined) ?? by('outline by name', outline);
}

function defaultFamily({ pitchAndFamily }: LogFont): string | undefined {
  const family = pitchAndFamily & FAMILY_BITS;
  if ((pitchAndFamily & PITCH_BITS) === win.FIXED_PITCH || family === win.FF_MODERN) return 'Courier New';
  if (family === win.FF_SWISS) return 'Arial';
  return family === win.FF_DONTCARE || family === win.FF_ROMAN ? 'Times New Roman' : undefined;
}

function forUnknownName(contest: Contest): Shortcut | undefined {
  const { asked, outlines } = contest;
  if (isSmall(asked)) return smallStrike(contest);
  const family = asksForText(asked) ? defaultFamily(asked) : undefined;
  if (family === undefined) return undefined;
  const outline = outlines.find((entry) => sameName(entry.header.face, family) && isInStyle(asked, entry));
  return by('default outline', outline);
}

/** `isKnown` says that some font has the name, even one that the request has ruled out. */
export function findShortcut(
  contest: Contest,
  isKnown: boolean,
  outlinesFirst: boolean,
): Shortcut | undefined {
  if (contest.asked.faceName === '') return undefined;
  const named = outlinesFirst
    ? (outlineByName(contest) ?? exactStrike(contest))
    : (exactStrike(contest) ?? outlineByName(contest));
  return named ?? (isKnown ? undefined : forUnknownName(contest));
}
