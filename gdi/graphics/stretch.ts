// GDI stretches and converts pictures itself, a row at a time, by tables that are made once a call.

import { RowBuffer, RowSource } from '../../drivers/framebuffers/blit-source.js';
import { isMono } from '../../drivers/framebuffers/create.js';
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
const sourceRow = new RowBuffer();
const nextRow = new RowBuffer();
const stretchedRow = new RowBuffer();

/** Null if the last pixel alone counts, as in `COLORONCOLOR` and, by our choice, in any mode that Windows did not name. */
function mergingOf({ darker }: PixelSource, { driver, state }: BlitContext): Merging | null {
  const mode = state.stretchBltMode;
  if (mode !== BLACKONWHITE && mode !== WHITEONBLACK) return null;
  const { planes, bitsPixel } = driver.surface;
  if (planes * bitsPixel <= 4) return { byOr: mode === WHITEONBLACK, translated: true };
  // Our choice: with more colours, merged values would be noise. So only a picture of two colours is merged.
  return darker === null ? null : { byOr: (mode === WHITEONBLACK) === (darker === 0), translated: false };
}

function pickColumns(from: Int32Array, origin: number, entry: number, count: number, into: Int32Array): void {
  const { last } = columns;
  for (let x = 0; x < count; x++) into[x] = from[(last[(entry + x) | 0] - origin) | 0];
}

function mergeColumns(
  from: Int32Array,
  origin: number,
  entry: number,
  count: number,
  byOr: boolean,
): Int32Array {
  const { first, last } = columns;
  const into = stretchedRow.withRoomFor(count);
  for (let x = 0; x < count; x++) {
    let value = byOr ? 0 : -1;
    for (let at = first[entry + x] - origin, end = last[entry + x] - origin; at <= end; at++)
      value = byOr ? value | from[at] : value & from[at];
    into[x] = value;
  }
  return into;
}

class StretchedSource extends RowSource {
  constructor(
    target: Surface,
    private readonly source: PixelSource,
    private readonly merging: Merging | null,
    /** Whether the columns are taken just as they come. */
    private readonly keepsColumns: boolean,
  ) {
    super(makeRect(columns.start, rows.start, columns.end, rows.end), target);
  }

  override repeats(y: number): boolean {
    return rows.last[y - rows.start] === rows.last[y - rows.start - 1];
  }

  row(y: number, left: number, right: number): Int32Array {
    const { source, merging } = this;
    const count = right - left;
    const entry = left - columns.start;
    const origin = columns.lowest(entry, entry + count);
    const length = columns.beyond(entry, entry + count) - origin;
    // Translate where there are fewer pixels, unless merging decides it.
    const translatesFirst = merging ? merging.translated : length <= count;
    const read = (line: number, buffer: RowBuffer): Int32Array => {
      const into = buffer.withRoomFor(length);
      source.readRow(line, origin, origin + length, into);
      if (translatesFirst) source.translate?.(into, length);
      return into;
    };

    const lastLine = rows.last[y - rows.start];
    let values = read(lastLine, sourceRow);
    if (merging) {
      const { byOr } = merging;
      for (let line = rows.first[y - rows.start]; line < lastLine; line++) {
        const more = read(line, nextRow);
        for (let x = 0; x < length; x++) values[x] = byOr ? values[x] | more[x] : values[x] & more[x];
      }
      values = mergeColumns(values, origin, entry, count, byOr);
    } else if (!this.keepsColumns) {
      const picked = stretchedRow.withRoomFor(count);
      pickColumns(values, origin, entry, count, picked);
      values = picked;
    }
    if (!translatesFirst) source.translate?.(values, count);
    return values;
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
  const result = new StretchedSource(surface, source, merging, lessX === 0 && !mirrorsX);
  if (isEmpty(result.rect)) return null;

  const [width, height] = [columns.end - columns.start, rows.end - rows.start];
  const [across, down] = [columns.beyond() - columns.lowest(), rows.beyond() - rows.lowest()];
  const translated = merging ? across * down : Math.min(width, across) * Math.min(height, down);
  target.budget.spend(
    (width * height + across * Math.max(height, merging ? down : 0)) / 2 + source.cost * translated,
  );
  return result;
}
