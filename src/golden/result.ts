import type { Rect } from '../../drivers/rect.js';

const WORDS = {
  passed: 'passed',
  written: 'written',
  different: 'different',
  missing: 'missing',
  orphaned: 'orphaned',
  error: 'with an error',
};

/** What became of one golden. */
export interface GoldenResult {
  /** Its path from the suite's folder, without `.png`: `text/bold.vga`. */
  readonly name: string;
  readonly path: string;
  /** The scene's or metafile's path, and in a .jsonl file the line. An orphan has none. */
  readonly source?: string;
  readonly status: 'passed' | 'written' | 'different' | 'missing' | 'orphaned' | 'error';
  /** Why it failed, in one line. Null if it passed or was written. */
  readonly failure: string | null;
  /** The number of differing pixels, and the box around them. */
  readonly difference?: { readonly count: number; readonly box: Rect };
  /** The paths of the pictures that were written for a failure. */
  readonly pictures: { readonly expected?: string; readonly actual?: string; readonly diff?: string };
}

/** "12 goldens: 10 passed, 2 different". */
export function tally(results: readonly GoldenResult[]): string {
  const counts = Object.entries(WORDS).flatMap(([kind, word]) => {
    const count = results.filter(({ status }) => status === kind).length;
    return count === 0 ? [] : `${count} ${word}`;
  });
  return `${results.length} golden${results.length === 1 ? '' : 's'}: ${counts.join(', ')}`;
}
