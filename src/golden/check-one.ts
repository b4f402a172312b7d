import { dirname, isAbsolute, parse, relative, resolve, sep } from 'node:path';
import type { Surface } from '../../drivers/surface.js';
import type { Picture } from '../../gdi/bitmaps/picture.js';
import { badArgument } from '../../gdi/numbers.js';
import type { GoldenOptions } from './check.js';
import { asPicture } from './compare.js';
import { isFailurePicture, replaceFailurePictures } from './failure-pictures.js';
import { judge, WRITTEN } from './judge.js';
import { isMarked, mark } from './mark.js';
import { DEFAULT_OUT, updateReport } from './report-file.js';
import type { GoldenResult } from './result.js';

/** Its path from the working folder, so that goldens of one name in two folders keep their pictures apart. */
function nameOf(path: string): string {
  const fromHere = relative('.', path);
  const isOutside = isAbsolute(fromHere) || fromHere.startsWith(`..${sep}`);
  return isOutside ? parse(path).name : fromHere.slice(0, -'.png'.length).replaceAll(sep, '/');
}

/**
 * Holds what your own code drew against the PNG at `path`. If they differ, it writes the three pictures and the
 * report, and throws an `Error` whose `result` is the `GoldenResult`. So it fails a test under any runner.
 */
export function checkGolden(
  path: string,
  drawn: Surface | Picture,
  { update = false, out = DEFAULT_OUT }: Pick<GoldenOptions, 'update' | 'out'> = {},
): GoldenResult {
  if (typeof path !== 'string' || !/\.png$/i.test(path) || isFailurePicture(path))
    throw badArgument("a golden's path", 'a .png, other than .expected.png, .actual.png or .diff.png', path);
  if (!(drawn instanceof Object && ('pixels' in drawn || 'bits' in drawn)))
    throw badArgument('what was drawn', "a picture or a surface, such as a context's `surface`", drawn);

  const { evidence = {}, ...verdict } = judge(path, asPicture(drawn), update);
  const needsMark = update && !isMarked(path);
  if (needsMark) mark(path);
  const name = nameOf(path);
  const pictures = replaceFailurePictures(out, name, evidence);
  const result: GoldenResult = { name, path, ...(needsMark ? WRITTEN : verdict), pictures };
  const report = updateReport(out, resolve(path), dirname(path), [result]);
  if (result.failure === null) return result;
  const advice = `See ${report}. If the new picture is right, run again with { update: true }.`;
  throw Object.assign(new Error(`${result.failure}. ${advice}`), { result });
}
