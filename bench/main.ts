// It runs from the project's root, as tsc compiles it and in plain Node: a TypeScript loader would slow what is timed.

import { cpus } from 'node:os';
import { Argument, Command } from 'commander';
import { writeWhole } from '../src/node/files.js';
import { SECTIONS, type Row } from './sections.js';
import { settings } from './timing.js';
import { prepareWine } from './wine.js';
import { hasWineFonts } from './workload.js';

const figure = (value: string | number): string =>
  typeof value === 'string' ? value : value.toFixed(value >= 100 ? 0 : value >= 3 ? 1 : 2);

/** As Markdown, ready for docs/performance.md. */
function table(rows: readonly Row[]): string {
  const columns = Object.keys(rows[0]);
  const cells = [columns, ...rows.map((row) => columns.map((column) => figure(row[column])))];
  const widths = columns.map((_, column) => Math.max(3, ...cells.map((line) => line[column].length)));
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column === 0 ? '-' : ':'));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return [cells[0], rule, ...cells.slice(1)].map((line) => `| ${line.map(pad).join(' | ')} |`).join('\n');
}

const command = new Command('npm run bench --')
  .addArgument(new Argument('[section...]', 'the default is all').choices(Object.keys(SECTIONS)))
  .option('--json <file>', 'also write the figures as JSON')
  .option('--seconds <number>', 'how long to time each thing', Number, settings.seconds)
  .option('--no-wine', 'leave Wine out')
  .parse();
const options = command.opts<{ json?: string; seconds: number; wine: boolean }>();
settings.seconds = options.seconds;

const machine = {
  processor: cpus().at(0)?.model,
  node: process.version,
  fonts: hasWineFonts ? "Wine's" : 'built-in',
  wine: options.wine ? prepareWine() : null,
};
console.log(
  `${machine.processor}, Node ${machine.node}, ${machine.fonts} fonts, ${machine.wine ?? 'no Wine'}`,
);

const sections: Record<string, Row[]> = {};
for (const name of command.args.length > 0 ? command.args : Object.keys(SECTIONS)) {
  console.log(`\n${SECTIONS[name].title}\n`);
  sections[name] = SECTIONS[name].measure(machine.wine !== null);
  console.log(table(sections[name]));
}
if (options.json) writeWhole(options.json, `${JSON.stringify({ machine, sections }, null, 2)}\n`);
