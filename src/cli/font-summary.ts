// What `info` finds in a file or under a face's name.

import { parse } from 'node:path';
import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import { type FontFile, readFontFile, type ReadOptions } from '../../gdi/fontfile/read.js';
import type { OutlineEntry } from '../../gdi/fonts/entry.js';
import { outlineEntryFor, readOutlines, wholeFile } from '../../gdi/fonts/read-outlines.js';
import { findTrueTypeFile } from '../folders/dos-paths.js';
import type { Entry } from '../folders/entry.js';
import { designNamed, TWINS } from '../fonts/families.js';
import type { FontSupply } from '../fonts/supply.js';
import { importFonts } from '../interchange/formats.js';
import { groupBy } from '../text/lists.js';

export interface Summary extends Omit<FontFile, 'failures'> {
  readonly outlines?: readonly OutlineEntry[];
  /** The file that a .FOT stub names. */
  readonly trueTypeFile?: Entry;
}

function summarizeOutlines(file: Entry, windows: Entry | undefined): Summary | undefined {
  const warnings: string[] = [];
  let trueTypeFile: Entry | undefined;
  const outlines = readOutlines(file.open(), {
    onFailure: ({ message }) => warnings.push(message),
    findFile: (path) => (trueTypeFile = findTrueTypeFile(path, file, windows))?.open(),
  });
  if (!outlines) return undefined;
  const container = trueTypeFile ? 'FOT' : outlines[0].font.container;
  return { container, fonts: [], outlines, trueTypeFile, warnings };
}

/**
 * A file that is named by itself may be anything that `convert` takes. One of a `folder` is taken only as
 * `--fonts` would take it.
 */
export function summarizeFile(file: Entry, options: ReadOptions, folder?: Entry): Summary {
  const opened = file.open();
  return within(file.path, () => {
    const windows = opened instanceof Uint8Array ? attempt(() => readFontFile(opened, options)) : undefined;
    if (windows && !(windows instanceof Gdi16Error)) return windows;
    if (windows && windows.code !== 'not-a-font') throw windows;
    const outlines = summarizeOutlines({ ...file, open: () => opened }, folder);
    if (outlines) return outlines;
    if (windows && folder) throw windows;

    const warnings: string[] = [];
    const onWarning = (message: string): void => void warnings.push(`as a Windows font: ${message}`);
    const { kind, fonts } = importFonts(wholeFile(opened), {
      fallbackFace: parse(file.name).name,
      settlesForHeader: true,
      onWarning,
    });
    return { container: kind, fonts: fonts.map(({ font }) => font), warnings };
  });
}

/** The styles of the family that answers to a name which no built-in font has. */
export function summarizeSupplied(face: string, { system, standIns }: FontSupply): Summary | undefined {
  const design = designNamed(face);
  const names = [face, ...(design ? TWINS[design] : [])];
  for (const [container, stock] of [
    ['system', system],
    ['stand-in', standIns],
  ] as const) {
    const offers = names.map((name) => stock?.named(name) ?? []).find((found) => found.length > 0);
    if (!offers) continue;
    // A stand-in has a file for each script, and the first is the Latin one.
    const styles = groupBy(offers, ({ weight, italic }) => `${weight} ${italic}`);
    const outlines = Array.from(styles.values(), ([first]) => outlineEntryFor(first.font()));
    return { container, fonts: [], outlines, warnings: [] };
  }
  return undefined;
}
