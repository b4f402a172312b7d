import { attempt, Gdi16Error } from '../../drivers/error.js';
import { pictureOf } from '../../gdi/bitmaps/picture.js';
import { replaceFailurePictures } from './failure-pictures.js';
import { findGoldens, type Golden } from './find.js';
import { judge, type Verdict } from './judge.js';
import { DEFAULT_OUT, updateReport } from './report-file.js';
import type { GoldenResult } from './result.js';

/** For `checkGoldens`. */
export interface GoldenOptions {
  /** Writes each golden that is missing or differs. Orphans are never deleted. */
  readonly update?: boolean;
  /** The folder for the report and the pictures of failures. The default is `golden-report`. */
  readonly out?: string;
  /** Hears of each result as it comes, with how many are done and how many there are. */
  readonly onResult?: (result: GoldenResult, done: number, total: number) => void;
  /** Hears of font files that are passed over, and of a metafile's skipped records and substituted faces. */
  readonly onWarning?: (message: string) => void;
}

/** The outcome of checking one folder. */
export interface GoldenRun {
  /** At least one. */
  readonly results: GoldenResult[];
  /** The path of the HTML report. Null if nothing failed and there was no earlier report to replace. */
  readonly report: string | null;
}

function checkOne({ path, draw }: Golden, update: boolean): Verdict {
  if (!draw) return { status: 'orphaned', failure: `${path}: orphaned: no scene or metafile draws it` };
  return judge(path, pictureOf(draw()), update);
}

/** Checks the scenes and metafiles of a folder and its subfolders against their PNGs. Throws if there are none. */
export function checkGoldens(folder: string, options: GoldenOptions = {}): GoldenRun {
  const { update = false, out = DEFAULT_OUT, onResult, onWarning } = options;
  const goldens = findGoldens(folder, onWarning);
  const seen = new Set<string>();
  const results = goldens.map((golden, index) => {
    const { name, path, source } = golden;
    const outcome = attempt(() => checkOne(golden, update));
    const { evidence, ...verdict }: Verdict =
      outcome instanceof Gdi16Error ? { status: 'error', failure: outcome.message } : outcome;
    // The second scene of a name must not clear away the pictures of the first.
    const isRepeat = !evidence && seen.has(name.toLowerCase());
    seen.add(name.toLowerCase());
    const pictures = isRepeat ? {} : replaceFailurePictures(out, name, evidence ?? {});
    const result = { name, path, source, ...verdict, pictures };
    onResult?.(result, index + 1, goldens.length);
    return result;
  });
  return { results, report: updateReport(out, 'scenes', folder, results) };
}
