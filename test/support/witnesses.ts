// Other people's programs, which read what we write. A test skips where its witness is absent.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

/** True when a program is missing, after saying which tests are skipped for that reason. */
export function lacksProgram(what, program, ...args) {
  const lacks = spawnSync(program, args).status !== 0;
  if (lacks) console.warn(`Skipped ${what}: \`${[program, ...args].join(' ')}\` fails.`);
  return lacks;
}

export const lacksFreeType = (what) =>
  lacksProgram(what, 'cc', '--version') || lacksProgram(what, 'pkg-config', '--exists', 'freetype2');

/** Compiles a C file against FreeType, and returns the program's path. */
export function buildWithFreeType(sourceUrl, folder) {
  const flags = execFileSync('pkg-config', ['--cflags', '--libs', 'freetype2'], { encoding: 'utf8' });
  const program = join(folder, 'reader');
  execFileSync('cc', [fileURLToPath(sourceUrl), '-o', program, ...flags.trim().split(/\s+/)]);
  return program;
}

export const chromiumPath = [process.env.CHROMIUM, '/usr/bin/chromium', chromium.executablePath()].find(
  (path) => path && existsSync(path),
);
