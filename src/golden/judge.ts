// One picture against one PNG.

import { existsSync } from 'node:fs';
import { attempt, Gdi16Error, within } from '../../drivers/error.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { loadPicture, savePicture } from '../node/picture-files.js';
import { checkPngSize } from '../node/png.js';
import { comparePictures } from './compare.js';
import type { PictureKind } from './failure-pictures.js';
import type { GoldenResult } from './result.js';

export interface Verdict extends Pick<GoldenResult, 'status' | 'failure' | 'difference'> {
  readonly evidence?: Partial<Record<PictureKind, Picture>>;
}

export const WRITTEN: Verdict = { status: 'written', failure: null };

function compareWith(path: string, actual: Picture): Verdict {
  if (!existsSync(path))
    return { status: 'missing', failure: `${path}: the golden is missing`, evidence: { actual } };
  const expected = attempt(() => loadPicture(path));
  if (expected instanceof Gdi16Error)
    return { status: 'error', failure: expected.message, evidence: { actual } };
  const difference = comparePictures(expected, actual);
  if (!difference) return { status: 'passed', failure: null };
  const { count, box, summary, picture: diff } = difference;
  return {
    status: 'different',
    failure: `${path}: ${summary}`,
    difference: { count, box },
    evidence: { expected, actual, diff },
  };
}

/** With `update`, a golden that does not pass is written. */
export function judge(path: string, actual: Picture, update: boolean): Verdict {
  within(`${path}: the picture is too large for a golden, which could not be read back`, () =>
    checkPngSize(actual.width, actual.height),
  );
  const verdict = compareWith(path, actual);
  if (!update || verdict.status === 'passed') return verdict;
  savePicture(path, actual);
  return WRITTEN;
}
