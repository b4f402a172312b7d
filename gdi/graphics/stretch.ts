// GDI stretches and converts pictures itself, a row at a time, by tables that are made once a call.

import { ahead } from '../../drivers/fixed-memory.js';
import { RowSource } from '../../drivers/framebuffers/blit-source.js';
import { startBytes } from '../../drivers/framebuffers/bulk-copy.js';
import { packDoubled } from '../../drivers/framebuffers/double.js';
import type { Framebuffer } from '../../drivers/framebuffers/framebuffer.js';
import { isMono } from '../../drivers/framebuffers/create.js';
import { checkRowLength, newRow, pixelRow, rowValues } from '../../drivers/framebuffers/pixel-row.js';
import { isEmpty, makeRect, type Rect } from '../../drivers/rect.js';
import type { Surface } from '../../drivers/surface.js';
import { BLACKONWHITE, WHITEONBLACK } from '../constants.js';
import type { BlitContext, PixelSource } from './blit-sources.js';
import {
  AxisTable,
  colorColumn,
  colorRow,
  monoColumn,
  monoRow,
  nearlySame,
  type Extent,
} from './stretch-axis.js';

/** A rectangle that may run backwards either way. */
export interface Area {
  readonly x: Extent;
  readonly y: Extent;
}

/** How the pixels that fall together in shrinking become one. */
interface Merging {
  /** Their values are ORed, or else ANDed. */
  readonly byOr: boolean;
  /** The values are the target's, or else the source's own. */
  readonly translated: boolean;
}

const TABLE_ENTRY_COST = 20;

// Drawing is synchronous, and a driver that is not ours gets a copy, so one of each serves every call.
const columns = new AxisTable();
const rows = new AxisTable();
/** A row of the source, or several merged. */
const sourceRow = newRow();

const MEMORY = {
  row: ahead(pixelRow),
  source: ahead(sourceRow),
  first: ahead(columns.first),
  last: ahead(columns.last),
};

/** Null if the last pixel alone counts, as in `COLORONCOLOR` and, by our choice, in any mode that Windows did not name. */
function mergingOf({ darker }: PixelSource, { driver, state }: BlitContext): Merging | null {
  const mode = state.stretchBltMode;
  if (mode !== BLACKONWHITE && mode !== WHITEONBLACK) return null;
  const { planes, bitsPixel } = driver.surface;
  if (planes * bitsPixel <= 4) return { byOr: mode === WHITEONBLACK, translated: true };
  // Our choice: with more colours, merged values would be noise. So only a picture of two colours is merged.
  return darker === null ? null : { byOr: (mode === WHITEONBLACK) === (darker === 0), translated: false };
}

/** From `pixelRow` to `sourceRow`, keeping the bits of `kept` in that. Values are XORed with `flip` on the way. */
function gatherRow(count: number, kept: number, flip: number): void {
  const { row, source } = MEMORY;
  for (let x = 0; x < count; x = (x + 4) | 0) {
    source[0][x] = (source[0][x] & kept) | (row[0][x] ^ flip);
    source[1][x] = (source[1][x] & kept) | (row[1][x] ^ flip);
    source[2][x] = (source[2][x] & kept) | (row[2][x] ^ flip);
    source[3][x] = (source[3][x] & kept) | (row[3][x] ^ flip);
  }
}

/** These two go back to `pixelRow`, by the table's entries from `entry`. `sourceRow` starts with column `origin`. */
function pickColumns(origin: number, entry: number, count: number): void {
  const { row, source, last } = MEMORY;
  origin |= 0;
  entry |= 0;
  // The mask proves to V8 that an index is in range, and makes entries past the end harmless.
  for (let x = 0; x < count; x = (x + 8) | 0, entry = (entry + 8) | 0) {
    row[0][x] = source[0][(last[0][entry] - origin) & 0xffff];
    row[1][x] = source[0][(last[1][entry] - origin) & 0xffff];
    row[2][x] = source[0][(last[2][entry] - origin) & 0xffff];
    row[3][x] = source[0][(last[3][entry] - origin) & 0xffff];
    row[4][x] = source[0][(last[4][entry] - origin) & 0xffff];
    row[5][x] = source[0][(last[5][entry] - origin) & 0xffff];
    row[6][x] = source[0][(last[6][entry] - origin) & 0xffff];
    row[7][x] = source[0][(last[7][entry] - origin) & 0xffff];
  }
}

function mergeColumns(origin: number, entry: number, count: number, flip: number): void {
  const { row, source, first, last } = MEMORY;
  for (let x = 0; x < count; x++, entry = (entry + 1) | 0) {
    const start = (first[0][entry] - origin) | 0;
    const end = (last[0][entry] - origin) | 0;
    let value = source[0][start] | source[0][end];
    for (let at = (start + 1) | 0; at < end; at++) value |= source[0][at];
    row[0][x] = value ^ flip;
  }
}

class StretchedSource extends RowSource {
  constructor(
    target: Surface,
    private readonly source: PixelSource,
    private readonly merging: Merging | null,
    /** The target's width over the source's; 0 if the columns are mirrored, or the last is dropped or repeated. */
    private readonly zoom: number,
  ) {
    super(makeRect(columns.start, rows.start, columns.end, rows.end), target);
  }

  override repeats(y: number): boolean {
    return rows.last[y - rows.start] === rows.last[y - rows.start - 1];
  }

  override pack(format: Framebuffer, rect: Rect, into: Uint8Array, at: number, planePitch: number): void {
    const { alike } = this.source;
    const entry = rect.left - columns.start;
    const first = columns.last[entry];
    const count = rect.right - rect.left;
    // The row must start with both pixels of a pair.
    if (
      this.zoom === 2 &&
      !this.merging &&
      alike &&
      startBytes(alike, first) &&
      count > 1 &&
      columns.last[entry + 1] === first
    )
      packDoubled(alike, rows.last[rect.top - rows.start], first, count, into, at, planePitch);
    else super.pack(format, rect, into, at, planePitch);
  }

  readRow(y: number, left: number, right: number): void {
    const { source, merging } = this;
    const count = right - left;
    const entry = left - columns.start;
    const origin = columns.lowest(entry, entry + count);
    const length = columns.beyond(entry, entry + count) - origin;
    // Translate where there are fewer pixels, unless merging decides it.
    const translatesFirst = merging ? merging.translated : length <= count;
    // ANDing is ORing with every bit turned over, before and after.
    const flip = merging?.byOr === false ? -1 : 0;
    const firstLine = rows.first[y - rows.start];
    for (let line = firstLine; line <= rows.last[y - rows.start]; line++) {
      source.readRow(line, origin, origin + length);
      if (translatesFirst) source.translate?.(length);
      if (merging) gatherRow(length, line === firstLine ? 0 : -1, flip);
    }
    if (merging) {
      mergeColumns(origin, entry, count, flip);
    } else if (this.zoom !== 1) {
      sourceRow.set(rowValues(length));
      pickColumns(origin, entry, count);
    }
    if (!translatesFirst) source.translate?.(count);
  }
}

/** The part of `from`, stretched onto `to`, that falls inside `bounds`; or null if none does. It lasts until the next call. */
export function stretched(
  source: PixelSource,
  from: Area,
  to: Area,
  bounds: Rect,
  target: BlitContext,
): RowSource | null {
  const { surface } = target.driver;
  const [mirrorsX, mirrorsY] = [from.x.backwards !== to.x.backwards, from.y.backwards !== to.y.backwards];
  const [lessX, lessY] = [from.x.size - to.x.size, from.y.size - to.y.size];
  const isNear = Math.abs(lessX) <= 1 && Math.abs(lessY) <= 1;
  const inMono = (source.monochrome || isMono(surface)) && !mirrorsX && !mirrorsY;
  const zoom = isNear && lessX !== 0 ? 0 : to.x.size / from.x.size;
  const merging = isNear || (lessX <= 0 && lessY <= 0) ? null : mergingOf(source, target);

  const longest =
    Math.min(to.x.size, bounds.right - bounds.left) + Math.min(to.y.size, bounds.bottom - bounds.top);
  target.budget.spend(TABLE_ENTRY_COST * longest);
  columns.fill(
    {
      from: from.x,
      to: to.x,
      rule: isNear ? nearlySame : inMono ? monoColumn : colorColumn,
      merges: merging !== null && lessX > 0,
      mirrors: mirrorsX ? 'source' : null,
    },
    bounds.left,
    bounds.right,
    source.width,
  );
  rows.fill(
    {
      from: from.y,
      to: to.y,
      rule: isNear ? nearlySame : inMono ? monoRow : colorRow,
      merges: merging !== null && lessY > 0,
      mirrors: mirrorsY ? 'destination' : null,
    },
    bounds.top,
    bounds.bottom,
    source.height,
  );
  const result = new StretchedSource(surface, source, merging, mirrorsX ? 0 : zoom);
  if (isEmpty(result.rect)) return null;

  const [width, height] = [columns.end - columns.start, rows.end - rows.start];
  const [across, down] = [columns.beyond() - columns.lowest(), rows.beyond() - rows.lowest()];
  checkRowLength(across);
  const translated = merging ? across * down : Math.min(width, across) * Math.min(height, down);
  target.budget.spend(
    (width * height + across * Math.max(height, merging ? down : 0)) / 2 + source.cost * translated,
  );
  return result;
}
