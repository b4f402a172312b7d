import type { Command } from 'commander';
import { DEFAULT_OUT } from '../../golden/report-file.js';
import { tally, type GoldenResult } from '../../golden/result.js';
import { fail, print, warn } from '../terminal.js';

const EXAMPLES = `
Examples:
  gdi16 golden tests/pictures --update
  gdi16 golden tests/pictures`;

export function addGoldenCommand(program: Command): void {
  program
    .command('golden')
    .summary('check scenes and metafiles against their PNGs')
    .description(
      'Draws each .json, .jsonl and .wmf file of a folder and its subfolders, and compares the pixels with ' +
        'the PNG beside it: <id>.png, or for a scene that names no display <id>.<display>.png on all four.',
    )
    .argument('<dir>', 'the folder of scenes, metafiles and goldens')
    .option('-u, --update', 'write the goldens that are missing or differ')
    .option('-o, --out <dir>', 'where the report and the pictures of failures go', DEFAULT_OUT)
    .addHelpText('after', EXAMPLES)
    .action(golden);
}

/** Replaces the terminal's last line. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

async function golden(folder: string, { update, out }: { update?: boolean; out: string }): Promise<void> {
  const { checkGoldens } = await import('../../golden/check.js');
  const told = new Set<string>();

  function onResult({ path, status, failure }: GoldenResult, done: number, total: number): void {
    showProgress('');
    if (status === 'written') print(`wrote ${path}`);
    // A mistake in a scene is the same on every display.
    if (failure !== null && !told.has(failure)) fail(failure);
    if (failure !== null) told.add(failure);
    if (done < total) showProgress(`${done} of ${total} checked `);
  }
  function onWarning(message: string): void {
    showProgress('');
    warn(message);
  }

  const { results, report } = checkGoldens(folder, { update, out, onResult, onWarning });
  print(tally(results));
  if (told.size > 0) print(`Report: ${report}`);
  if (results.some(({ status }) => status === 'missing' || status === 'different'))
    print('If the new pictures are right, run again with --update.');
}
