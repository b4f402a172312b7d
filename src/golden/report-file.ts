// A test runner checks goldens in many processes, and all their failures belong in one report. So the page ends with
// the results that it shows, in a comment, and each check in its turn replaces its own among them.

import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withFile, writeWhole } from '../node/files.js';
import { reportPage } from './report.js';
import type { GoldenResult } from './result.js';

export const DEFAULT_OUT = 'golden-report';

/** A lock that is held for longer was left by a process that died. */
const LONGEST_TURN_MS = 10_000;
const PAUSE_MS = 10;

type ResultsByCheck = Record<string, readonly GoldenResult[]>;

function resultsIn(report: string): ResultsByCheck {
  try {
    const encoded = /<!-- results (\S*) -->/.exec(readFileSync(report, 'latin1'))?.[1] ?? '';
    return JSON.parse(Buffer.from(encoded, 'base64').toString()) as ResultsByCheck;
  } catch {
    return {};
  }
}

/** Only one process can make a folder, so that is the lock. */
function inTurn(lock: string, action: () => void): void {
  for (let waited = 0; waited < LONGEST_TURN_MS; waited += PAUSE_MS) {
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && error.code === 'EEXIST')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
  try {
    action();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

/**
 * Puts `results` in the place of those that `check` last reported, and returns the report's path. If nothing has
 * failed and there is no report to correct, it writes nothing and returns null.
 */
export function updateReport(
  out: string,
  check: string,
  folder: string,
  results: readonly GoldenResult[],
): string | null {
  const report = join(out, 'golden-report.html');
  if (results.every(({ failure }) => failure === null) && !existsSync(report)) return null;
  withFile('write', report, () => {
    mkdirSync(out, { recursive: true });
    inTurn(join(out, '.lock'), () => {
      const all = { ...resultsIn(report), [check]: results };
      const encoded = Buffer.from(JSON.stringify(all)).toString('base64');
      writeWhole(report, `${reportPage(folder, Object.values(all).flat())}<!-- results ${encoded} -->\n`);
    });
  });
  return report;
}
