// It runs from the project's root, as tsc compiles it and in plain Node: a TypeScript loader would slow what is timed.

import { cpus } from 'node:os';
import { Argument, Command, Option } from 'commander';
import { writeWhole } from '../src/node/files.js';
import { SECTIONS, type Row, type Run } from './sections.js';
import { settings } from './timing.js';
import { Wine } from './wine.js';
import { FRAMEBUFFERS, hasWineFonts } from './workload.js';

interface Options {
  readonly json?: string;
  readonly seconds: number;
  readonly case?: string[];
  readonly bits?: string[];
  readonly fonts?: string;
  readonly wine: boolean;
}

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
  .option('--case <name...>', 'only the cases whose names hold one of these')
  .addOption(
    new Option('--bits <depth...>', 'only these depths').choices(FRAMEBUFFERS.map(({ bits }) => `${bits}`)),
  )
  .option('--fonts <folder>', 'SSERIFE.FON, ARIAL.TTF and TIMES.TTF for the pages of text')
  .option('--no-wine', 'leave Wine out')
  .parse();
const options = command.opts<Options>();
settings.seconds = options.seconds;

const run: Run = {
  wine: options.wine ? Wine.start() : null,
  framebuffers: FRAMEBUFFERS.filter(({ bits }) => options.bits?.includes(`${bits}`) ?? true),
  wants: (name) => options.case?.some((part) => name.includes(part)) ?? true,
  fonts: options.fonts,
};
const machine = {
  processor: cpus().at(0)?.model,
  node: process.version,
  fonts: hasWineFonts ? "Wine's" : 'built-in',
  wine: run.wine?.version ?? null,
};
console.log(
  `${machine.processor}, Node ${machine.node}, ${machine.fonts} fonts, ${machine.wine ?? 'no Wine'}`,
);

const sections: Record<string, Row[]> = {};
try {
  for (const name of command.args.length > 0 ? command.args : Object.keys(SECTIONS)) {
    const rows = (sections[name] = await SECTIONS[name].measure(run));
    console.log(
      `\n${SECTIONS[name].title}\n\n${rows.length > 0 ? table(rows) : 'No case, or no font for one.'}`,
    );
  }
} finally {
  run.wine?.stop();
}
if (options.json) writeWhole(options.json, `${JSON.stringify({ machine, sections }, null, 2)}\n`);
