import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundleCommand } from '../../src/build/command.js';

/** Bundles the command afresh, so that its tests never run a stale build. */
export default function setup(project) {
  const command = fileURLToPath(new URL(`../../out/gdi16-${process.pid}.cjs`, import.meta.url));
  bundleCommand(command);
  project.provide('command', command);
  return () => rmSync(command, { force: true });
}
