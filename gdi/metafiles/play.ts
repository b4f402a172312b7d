import { attempt, Gdi16Error } from '../../drivers/error.js';
import { OVER_BUDGET } from '../budget.js';
import { checkContext, type DeviceContext } from '../context/device-context.js';
import type { Gdi } from '../gdi.js';
import { badArgument } from '../numbers.js';
import { handlerFor } from './handlers.js';
import { RecordReader } from './parameters.js';
import { Playback } from './playback.js';
import { checkMetaFile, enumMetaFile, type MetaFile } from './read.js';
import { RECORD_HEAD_SIZE, type MetaRecord } from './records.js';

/** For `playMetaFile` and `createMetaFilePlayer`. */
export interface PlayOptions {
  /** Hears of each record that is skipped, and why. */
  readonly onSkip?: (record: MetaRecord, reason: string) => void;
  /** How many times the usual work the file may ask for. `Infinity` is for files that you trust. */
  readonly effort?: number;
}

/** Plays the records of one metafile, and keeps its handle table. */
export interface MetaFilePlayer {
  /** How many records of each name have been skipped. */
  readonly skipped: Readonly<Record<string, number>>;
  /** Returns false if the record was skipped. */
  playMetaFileRecord(record: MetaRecord): boolean;
}

const BASE_WORK = 150_000_000;
const WORK_A_PIXEL = 25;
const WORK_A_BYTE = 250;
/** A .WMZ earns work as if it were packed no better than this, or a small one could ask for that of 16 MB. */
const USUAL_PACKING = 8;
const RECORD_COST = 200;
/** Most of it is the making of an error. */
const SKIP_COST = 3000;

/** A player of records on any kind of playback. `pixels` is the picture's size, where that is not the surface's. */
export function playerOf(
  playback: Playback,
  { onSkip, effort = 1, pixels }: PlayOptions & { readonly pixels?: number },
  choose = handlerFor,
): MetaFilePlayer {
  if (!(effort > 0)) throw badArgument('effort', 'a number above 0', effort);
  const { width, height } = playback.dc.surface;
  const { budget, metafile } = playback;
  const size = Math.min(metafile.bytes.length, USUAL_PACKING * (metafile.packedSize ?? Infinity));
  let allowance = effort * (BASE_WORK + WORK_A_PIXEL * (pixels ?? width * height) + WORK_A_BYTE * size);
  const skipped: Record<string, number> = {};

  /** Returns why the record was skipped, if it was. */
  function play(record: MetaRecord): string | undefined {
    const handler = choose(record);
    if (!handler)
      return record.name === 'Escape' ? 'a display takes no escapes' : 'Windows 3.1 has no such record';
    if (allowance < RECORD_COST) return OVER_BUDGET;
    // The limit holds for this record alone: between records, the caller may draw on the context too.
    const outer = budget.left;
    budget.left = allowance - RECORD_COST;
    try {
      const outcome = attempt(() => handler(playback, new RecordReader(record, budget), record));
      if (!(outcome instanceof Gdi16Error)) return undefined;
      budget.spendAfter(SKIP_COST);
      return outcome.message;
    } finally {
      allowance = budget.left;
      budget.left = outer;
    }
  }

  return {
    skipped,
    playMetaFileRecord(record) {
      // The rows of a bitmap stand alone, so one that the end of the file cuts is drawn as far as it goes.
      if (record.damage && /Dib.*Blt|DIBits/.test(record.name))
        play({ ...record, parameters: metafile.bytes.subarray(record.offset + RECORD_HEAD_SIZE) });
      const reason = record.damage ?? play(record);
      if (reason === undefined) return true;
      skipped[record.name] = (skipped[record.name] ?? 0) + 1;
      onSkip?.(record, reason);
      return false;
    },
  };
}

/** For playing record by record: pass it those of `enumMetaFile`, leaving out or changing any that you like. */
export function createMetaFilePlayer(
  gdi: Gdi,
  dc: DeviceContext,
  metafile: MetaFile,
  options: PlayOptions = {},
): MetaFilePlayer {
  return playerOf(new Playback(gdi, checkContext(dc), checkMetaFile(metafile)), options);
}

/**
 * Plays a metafile as Windows did: in the context's own mapping, and leaving it as the last record left it.
 * Returns how many records of each name were skipped.
 */
export function playMetaFile(
  gdi: Gdi,
  dc: DeviceContext,
  metafile: MetaFile,
  options: PlayOptions = {},
): Record<string, number> {
  const player = createMetaFilePlayer(gdi, dc, metafile, options);
  for (const record of enumMetaFile(metafile)) player.playMetaFileRecord(record);
  return player.skipped;
}
