// The font mapper answers every request with some font. It charges each font of the table a penalty for every way in
// which it differs from the request, and takes the cheapest. With TrueType on, a few short cuts come first.

import { Gdi16Error } from '../../drivers/error.js';
import type { LogFont } from '../../drivers/font-structures.js';
import type { GdiInfo } from '../../drivers/gdi-info.js';
import * as win from '../constants.js';
import { mulDiv } from '../numbers.js';
import { charSetOf, sameName, type FontEntry, type OutlineEntry, type TableEntry } from './entry.js';
import { fitsDriver, type Stretch } from './image.js';
import { PITCH_BITS } from './logical-font.js';
import { simulationsFor } from './metrics.js';
import { outlineCharSet } from './outline-charsets.js';
import { penaltiesOf, type Comparison, type NameMatch } from './penalties.js';
import { findShortcut, isNamed, type Contest, type Shortcut, type ShortcutRule } from './shortcuts.js';
import { fitStrike } from './sizing.js';
import { suppliedFor } from './supplier.js';
import type { FontTable } from './table.js';

export interface Candidate extends Comparison {
  readonly entry: TableEntry;
  readonly stretch: Stretch;
  readonly penalties: Readonly<Record<string, number>>;
  readonly total: number;
  /** Why the font is out of the running, if it is. */
  readonly excluded: string | null;
  /** The rule that chose it, if it won without scoring. */
  readonly shortcut?: ShortcutRule;
}

const TOO_BIG = 'it is over 64 KB as a 2.x image, and this driver lacks RC_BIGFONT';
const TOO_SMALL = 'it is too small to stretch to this height';
const UNSTRETCHED: Stretch = { across: 1, down: 1 };
/** A strike that stands in for a small outline is not made bold below this height, as recorded with TrueType on. */
const SMALLEST_BOLD = 11;

/**
 * A height of 0 means 12 points, as recorded. That a fixed-pitch System is Fixedsys is from winbox.js's study of GDI,
 * and that a negative width counts as positive is our choice.
 */
function withDefaults(request: LogFont, info: GdiInfo): LogFont {
  const wantsFixedsys =
    sameName(request.faceName, 'System') && (request.pitchAndFamily & PITCH_BITS) === win.FIXED_PITCH;
  return {
    ...request,
    faceName: wantsFixedsys ? 'Fixedsys' : request.faceName,
    height: request.height || -Math.max(8, mulDiv(12, info.logPixelsY, 72)),
    width: Math.abs(request.width),
  };
}

/**
 * Between equal penalties, the font that needs fewer styles simulated wins (winbox.js's study of GDI), and then the one
 * that is stretched less (the mapper's recordings).
 */
function keyOf({ total, simulated, stretch, excluded }: Candidate): number {
  if (excluded) return Number.MAX_SAFE_INTEGER;
  const simulation = (simulated.italic ? 512 : 0) + (simulated.bold ? 256 : 0);
  return 1024 * total + simulation + 8 * (stretch.down - 1) + (stretch.across - 1);
}

/** The font mapper's work on one request. */
export class Mapper implements Contest {
  readonly asked: LogFont;
  readonly alias: string | undefined;
  readonly fonts: readonly FontEntry[];
  readonly outlines: readonly OutlineEntry[];
  /** Without an outline to offer, the mapper is that of a Windows with TrueType off. */
  private readonly trueType: boolean;
  private readonly shortcut: Shortcut | undefined;

  constructor(
    private readonly table: FontTable,
    request: LogFont,
    readonly info: GdiInfo,
    private readonly oemCodePage: number,
  ) {
    const asked = (this.asked = withDefaults(request, info));
    const usable = (entry: FontEntry): boolean => fitsDriver(entry, info);
    // Windows' Symbol is a strike. Our built-in one is strokes, which scale to any size, and would win every request
    // that is too large for the strikes. So it is offered only to requests for symbols.
    const fonts = table
      .entries(usable)
      .filter(
        ({ builtIn, header }) =>
          !builtIn || charSetOf(header) !== win.SYMBOL_CHARSET || asked.charSet === win.SYMBOL_CHARSET,
      );
    const outlines = table.outlines();
    const present = [...fonts.filter(usable), ...outlines];
    this.alias = table.aliasOf(asked.faceName, present);

    const byName = this.askSupplier(present);
    // A table with no font of its own takes the supplier's Arial for any name that nobody knows. One whose fonts are
    // too big for the driver does not: `winner` says why they cannot be drawn.
    const isEmpty = fonts.length + outlines.length === 0;
    const supplied = byName ?? (isEmpty ? suppliedFor(table, { ...asked, faceName: 'Arial' }) : undefined);
    this.trueType = outlines.length > 0 || supplied !== undefined;
    const named = present.filter((entry) => isNamed(this, entry));
    const onlyOutlines = this.trueType && asked.outPrecision === win.OUT_TT_ONLY_PRECIS;
    const noOutlines =
      asked.outPrecision === win.OUT_RASTER_PRECIS && named.some(({ kind }) => kind === 'strike');
    this.fonts = onlyOutlines || supplied ? [] : fonts;
    this.outlines = supplied ? [supplied] : noOutlines ? [] : outlines;

    if (supplied) this.shortcut = { rule: byName ? 'supplied' : 'default outline', entry: supplied };
    else if (this.trueType) {
      const outlinesFirst = table.trueType.ifCollisions || asked.outPrecision === win.OUT_TT_PRECIS;
      const found = findShortcut(this, named.length > 0, outlinesFirst);
      this.shortcut = found && (found.entry.kind === 'outline' || usable(found.entry)) ? found : undefined;
    }
  }

  charSetOf(entry: TableEntry): number {
    if (entry.kind !== 'outline') return charSetOf(entry.header);
    // A face that is asked for by name keeps its place, and borrows the letters that it lacks.
    const borrows =
      this.table.supplier !== undefined && (entry === this.shortcut?.entry || isNamed(this, entry));
    return outlineCharSet(entry, this.asked.charSet, this.oemCodePage, borrows);
  }

  /**
   * Every font with its score, the best first. As recorded, the earlier in the table wins a tie, and outlines come
   * last.
   */
  ranking(): Candidate[] {
    return [...this.fonts, ...this.outlines]
      .map((entry) => this.score(entry))
      .sort((one, other) => keyOf(one) - keyOf(other));
  }

  /**
   * A short cut's font, or else the best scored. If every font is ruled out, our choice is the system font,
   * unstretched.
   */
  winner(): Candidate {
    if (this.shortcut) return this.score(this.shortcut.entry, this.shortcut.rule);
    const ranking = this.ranking();
    if (ranking.length === 0)
      throw new Gdi16Error('no-font', 'there is no font to draw with: none has been added');
    if (!ranking[0].excluded) return ranking[0];
    const drawable = ranking.filter(({ excluded }) => excluded !== TOO_BIG);
    const system = this.table.bootEntry('system');
    const winner = drawable.find(({ entry }) => entry === system) ?? drawable.at(0);
    if (winner) return winner;
    throw new Gdi16Error(
      'no-font',
      `there is no font that this display can draw with. ${ranking[0].font.face}: ${TOO_BIG}`,
    );
  }

  private askSupplier(present: readonly TableEntry[]): OutlineEntry | undefined {
    const { table, asked } = this;
    if (!table.supplier || !table.trueType.enable || asked.faceName === '') return undefined;
    // The built-in substitutes are only for want of a better font, so they do not count.
    const names = { asked, alias: table.substituteFor(asked.faceName) };
    const rivals = present.filter(
      ({ kind }) => kind === 'outline' || asked.outPrecision !== win.OUT_TT_ONLY_PRECIS,
    );
    const hasFullName = (entry: TableEntry) =>
      entry.kind === 'outline' && sameName(entry.header.fullName, asked.faceName);
    if (rivals.some((entry) => isNamed(names, entry) || hasFullName(entry))) return undefined;
    const { alias } = names;
    return (
      suppliedFor(table, asked) ?? (alias ? suppliedFor(table, { ...asked, faceName: alias }) : undefined)
    );
  }

  private matchName(entry: TableEntry): NameMatch {
    const { asked, alias } = this;
    if (asked.faceName === '') return 'unasked';
    const names = entry.kind === 'outline' ? [entry.header.face, entry.header.fullName] : [entry.header.face];
    if (names.some((name) => sameName(name, asked.faceName))) return 'exact';
    return alias !== undefined && names.some((name) => sameName(name, alias)) ? 'alias' : 'other';
  }

  private score(entry: TableEntry, shortcut?: ShortcutRule): Candidate {
    const { asked, info, trueType } = this;
    const { kind, header: font } = entry;
    const needed = simulationsFor(asked, font);
    const staysLight =
      (trueType && asked.weight === 0) || (shortcut === 'small strike' && font.pixHeight < SMALLEST_BOLD);
    const simulated = staysLight && needed.bold ? { ...needed, bold: false } : needed;
    const [name, charSet] = [this.matchName(entry), this.charSetOf(entry)];
    const fit = kind === 'strike' ? fitStrike(asked, font, info) : null;
    const isTooBig = entry.kind === 'strike' && !fitsDriver(entry, info);
    const excluded = isTooBig ? TOO_BIG : kind === 'strike' && !fit && !shortcut ? TOO_SMALL : null;
    const penalties = excluded
      ? {}
      : penaltiesOf({ asked, font, kind, name, charSet, simulated, trueType }, fit);
    const total = Object.values(penalties).reduce((sum, penalty) => sum + penalty, 0);
    const stretch = fit && !shortcut ? fit : UNSTRETCHED;
    return {
      asked,
      font,
      kind,
      name,
      charSet,
      simulated,
      trueType,
      entry,
      stretch,
      penalties,
      total,
      excluded,
      shortcut,
    };
  }
}
