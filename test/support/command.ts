import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject, onTestFinished } from 'vitest';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the bundled command as a user would. Options are spawnSync's: `cwd`, `input`, `env`. */
export function gdi16(args, options = {}) {
  const settings = { encoding: 'utf8', maxBuffer: 1 << 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [inject('command'), ...args], settings);
  return { status, stdout, stderr };
}

/** An empty folder that goes away when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gdi16-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
