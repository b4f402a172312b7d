import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { Gdi16Error } from '../../drivers/error.js';
import { addConvertCommand } from './commands/convert.js';
import { addExtractCommand } from './commands/extract.js';
import { addGoldenCommand } from './commands/golden.js';
import { addInfoCommand } from './commands/info.js';
import { addMetafileCommand } from './commands/metafile.js';
import { addPlayCommand } from './commands/play.js';
import { addRenderCommand } from './commands/render.js';
import { addSpecimenCommand } from './commands/specimen.js';
import { fail, warn } from './terminal.js';

const WRONG_CALL = 2;

const program = new Command('gdi16')
  .description('Draws text exactly as Windows 3.1 did, and opens its fonts and metafiles.')
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    outputError: (message) =>
      warn(
        message
          .trim()
          .replace(/^error: /, '')
          .replace('\n(', ' ('),
      ),
  })
  .addHelpText('after', '\nExample:\n  gdi16 render "Hello" -o hello.png');

addRenderCommand(program);
addInfoCommand(program);
addSpecimenCommand(program);
addConvertCommand(program);
addExtractCommand(program);
addPlayCommand(program);
addMetafileCommand(program);
addGoldenCommand(program);

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(`cannot write to standard output: ${error.message}`);
  process.exit();
});

try {
  program.parse();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else if (error instanceof Gdi16Error) fail(error.message);
  else throw error;
}
