import { printable } from '../text/printable.js';

/** One line on standard output. Control characters in it are shown, never obeyed. */
export function print(line = ''): void {
  process.stdout.write(`${printable(line)}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

/** One line on standard error, for what the user should know although the command goes on. */
export function warn(message: string): void {
  process.stderr.write(`gdi16: ${printable(message)}\n`);
}

/** Reports bad input and sets the exit status, leaving the command to go on with its other files. */
export function fail(message: string): void {
  warn(message);
  process.exitCode = 1;
}
