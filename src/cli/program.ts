import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { Gdi16Error } from '../../drivers/error.js';
import { fail, warn } from './terminal.js';

const WRONG_CALL = 2;

const given = process.argv.slice(2);
const flags = given.includes('--') ? given.slice(0, given.indexOf('--')) : given;

/** Text such as "-Version 2" or "-- draft --" is read as options, and fails in ways that would not say why. */
function withDashHint(message: string): string {
  const suspect = flags.find((flag) => {
    const seemsText = /^-[^-].|^--[^=]*\s|^---/s.test(flag) && !/^-[\d.,]+$|^-[io].*\.\w+$/.test(flag);
    const isBlamed = message.startsWith('unknown option') && message.includes(`'${flag}'`);
    return seemsText || (isBlamed && !message.includes('Did you mean'));
  });
  if (given[0] !== 'render' || suspect === undefined) return message;
  return `${message.replace(/\.$/, '')}; to draw text that starts with "-", put it last, after --`;
}

/** Runs the command line, with the commands that these functions add. */
export function runProgram(commands: readonly ((program: Command) => void)[]): void {
  const program = new Command('gdi16')
    .description('Draws text exactly as Windows 3.1 did, and opens its fonts and metafiles.')
    .version(manifest.version)
    // Otherwise any argument that starts with -V would ask for the version.
    .enablePositionalOptions(!flags.includes('-V') && !flags.includes('--version'))
    .exitOverride()
    .configureOutput({
      outputError: (message) =>
        warn(
          withDashHint(
            message
              .trim()
              .replace(/^error: /, '')
              .replace('\n(', ' ('),
          ),
        ),
    })
    .addHelpText('after', '\nExample:\n  gdi16 render "Hello" -o hello.png');
  for (const addCommand of commands) addCommand(program);

  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(`cannot write to standard output: ${error.message}`);
    process.exit();
  });

  program.parseAsync().catch((error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
    else if (error instanceof Gdi16Error) fail(withDashHint(error.message));
    else throw error;
  });
}
