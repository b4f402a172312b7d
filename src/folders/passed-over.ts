import type { ErrorCode, Gdi16Error } from '../../drivers/error.js';
import { PATH_FIELD } from '../../gdi/fontfile/stub.js';
import { groupBy, listOf } from '../text/lists.js';

/** Something that a folder offers and that is not loaded, or not as it stands. */
export interface Omission {
  /** Short, for a list. */
  readonly name: string;
  /** The line to print if it is the only one of its kind. */
  readonly message: string;
  /** What several of them are, in words that follow their count: "files that are damaged". */
  readonly kind: string;
  /** What was done with them, if they were not passed over whole. */
  readonly verb?: string;
}

const MISSING_TRUETYPE = '.FOT stubs whose TrueType files are not there';
const DAMAGED = 'files that are damaged';
const KINDS: Partial<Record<ErrorCode, string>> = {
  'not-a-font': 'files that are not Windows fonts',
  truncated: DAMAGED,
  corrupt: DAMAGED,
  'too-large': 'files that are over a limit',
  'needs-rom': 'files whose glyphs are in a ROM',
};

/** `error` starts with the file's path, or with "cannot read" and the path. */
export function failedFile({ name, path }: { name: string; path: string }, error: Gdi16Error): Omission {
  const kind = error.field === PATH_FIELD ? MISSING_TRUETYPE : KINDS[error.code];
  const cause = error.message.slice(error.message.indexOf(path) + path.length).replace(/^:? /, '');
  return { name, message: `passed over ${error.message}`, kind: kind ?? `files for one cause (${cause})` };
}

/** One line for each kind, so that a hundred missing files do not bury the warning that matters. */
export function summaryOf(omissions: readonly Omission[]): string[] {
  return Array.from(
    groupBy(omissions, ({ kind }) => kind),
    ([kind, alike]) =>
      alike.length === 1
        ? alike[0].message
        : `${alike[0].verb ?? 'passed over'} ${alike.length} ${kind}: ${listOf(alike, ({ name }) => name)}`,
  );
}
