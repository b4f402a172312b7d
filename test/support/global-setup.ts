import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileBuiltInFonts } from '../../src/build/built-in-fonts.js';
import { bundleCommand } from '../../src/build/command.js';

/** Compiles the fonts and the command afresh, so that tests never run a stale build. */
export default function setup(project) {
  const command = fileURLToPath(new URL(`../../out/command-${process.pid}/gdi16.cjs`, import.meta.url));
  compileBuiltInFonts();
  bundleCommand(command);
  project.provide('command', command);
  return () => rmSync(dirname(command), { recursive: true, force: true });
}
